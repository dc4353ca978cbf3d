// What a passage gains from the passages above it, into which its first service can jump.
import { TINY } from '../numerics/columns.js';
import type { Queue } from '../model/queue.js';
import type { Passages } from './totals.js';

/**
 * Sums over i ≥ 1 of wᵢ times a total of the passage i levels higher. wᵢ is the probability that
 * the first service leads to that passage: either it sees i + 1 arrivals, or it sees more and the
 * count comes down. The fields that end in V are the same with the startup running.
 */
export class Jumps {
  closing = NaN;
  services = NaN;
  above = NaN;
  timeFull = NaN;
  /** w₀, the probability of another passage from the same level. */
  w = NaN;
  closingV = NaN;
  servicesV = NaN;
  aboveV = NaN;
  timeFullV = NaN;
  v = NaN;
}

/** Sets the sums of depth d from the shallower passages. It is called for d = 1, 2, … in turn. */
type JumpSummer = (passages: Passages, d: number, out: Jumps) => void;

/** For any service, in a step for each count in the band. */
export function sumOverBand(passages: Passages, d: number, out: Jumps): void {
  const { descends, closes, extra, area, full } = passages.open;
  const a = passages.counts.exactly;
  const b = passages.startup.counts.exactly;
  let closing = 0;
  let closingV = 0;
  let timeFull = 0;
  let timeFullV = 0;
  let above = 0;
  let aboveV = 0;
  let services = 0;
  let servicesV = 0;
  let w = 0;
  let v = 0;
  const highest = Math.min(d, passages.width) - 2;
  for (let i = highest; i >= 1; i--) {
    const e = d - i;
    w = a[i + 1] + w * descends[e - 1];
    v = b[i + 1] + v * descends[e - 1];
    const length = 1 + extra[e];
    const customerTime = area[e] + i * length;
    closing += w * closes[e];
    closingV += v * closes[e];
    services += w * length;
    servicesV += v * length;
    above += w * customerTime;
    aboveV += v * customerTime;
    timeFull += w * full[e];
    timeFullV += v * full[e];
  }
  out.w = highest < 0 ? 0 : a[1] + w * descends[d - 1];
  out.v = highest < 0 ? 0 : b[1] + v * descends[d - 1];
  out.closing = closing;
  out.closingV = closingV;
  out.services = services;
  out.servicesV = servicesV;
  out.above = above;
  out.aboveV = aboveV;
  out.timeFull = timeFull;
  out.timeFullV = timeFullV;
}

/** One exponential of a mixture adds `first`·`ratio`ʲ⁻¹ to aⱼ, and `firstV` in its place to bⱼ. */
interface Geometric {
  readonly ratio: number;
  readonly first: number;
  readonly firstV: number;
}

/**
 * For a mixture of exponentials, in a step for each. There wᵢ = `first`·`ratio`ⁱ·h, where h belongs
 * to the higher passage alone, so each sum follows from that of the depth before.
 */
export function sumOverExponentials(parts: readonly Geometric[]): JumpSummer {
  const carried = new Float64Array(5 * parts.length);
  return ({ open }, d, out) => {
    const closes = open.closes[d - 1];
    const full = open.full[d - 1];
    const length = 1 + open.extra[d - 1];
    const area = open.area[d - 1];
    const descends = open.descends[d - 1];
    out.closing = out.services = out.above = out.timeFull = out.w = 0;
    out.closingV = out.servicesV = out.aboveV = out.timeFullV = out.v = 0;
    for (let p = 0, at = 0; d > 1 && p < parts.length; p++, at += 5) {
      const { ratio, first, firstV } = parts[p];
      const h = carried[at];
      const closing = ratio * (h * closes + carried[at + 1]);
      const timeFull = ratio * (h * full + carried[at + 2]);
      const services = ratio * (h * length + carried[at + 3]);
      const above = ratio * (h * area + carried[at + 4]) + services;
      const next = 1 + ratio * descends * h;
      carried[at] = next;
      carried[at + 1] = closing < TINY ? 0 : closing;
      carried[at + 2] = timeFull < TINY ? 0 : timeFull;
      carried[at + 3] = services;
      carried[at + 4] = above;
      out.closing += first * closing;
      out.closingV += firstV * closing;
      out.services += first * services;
      out.servicesV += firstV * services;
      out.above += first * above;
      out.aboveV += firstV * above;
      out.timeFull += first * timeFull;
      out.timeFullV += firstV * timeFull;
      out.w += first * next;
      out.v += firstV * next;
    }
  };
}

/** A judgement: over a band narrower than this, the plain sums cost less than finding the phases. */
const NARROW = 48;

/** The parts of a service that is a mixture of exponentials, if they are the quicker way. */
export function geometricParts(queue: Queue, width: number): Geometric[] | undefined {
  const { service, arrivalRate, startupRate, model } = queue;
  const phases = width > NARROW ? service.phases?.() : undefined;
  const isMixture = phases?.generator.every((row, i) => row.every((rate, j) => i === j || !rate));
  if (!phases || !isMixture || 4 * phases.initial.length > width) return undefined;
  return phases.initial.map((weight, i) => {
    const rate = -phases.generator[i][i];
    const ratio = arrivalRate / (arrivalRate + rate);
    const first = weight * (rate / (arrivalRate + rate)) * ratio;
    // What is left of an exponential service when the door opens is like a whole one.
    const racing = model === 'paper' ? 1 / service.mean : rate;
    return { ratio, first, firstV: first / (1 + racing / startupRate) };
  });
}
