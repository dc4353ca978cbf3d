// The random times of a queue: gaps between arrivals, services, startups and the times of its clients.
import { quietFactor, type Bursts, type Queue, type ServiceTime } from '@fpolicy/core/contract';
import type { Random, Streams } from './random.js';

export type Draw = () => number;

export function exponential(rate: number, random: Random): Draw {
  return () => -Math.log(random()) / rate;
}

export function sampler(time: ServiceTime, field: string, random: Random): Draw {
  if (!time.sample) return () => time.mean;
  return () => {
    const drawn = time.sample!(random);
    if (drawn >= 0 && drawn < Infinity) return drawn;
    throw new RangeError(`${field}: its sampler returned ${drawn}. Return a time of 0 or more.`);
  };
}

/** Whether the latest arrival came in a burst (1) or between bursts (0). */
export interface BurstState {
  phase?: number;
}

/** Without a known phase, the first gap starts at a random moment of the bursts. */
function burstGaps(bursts: Bursts, arrivalRate: number, random: Random, state: BurstState): Draw {
  const { peak, share, duration } = bursts;
  const rates = [quietFactor(bursts) * arrivalRate, peak * arrivalRate];
  const lengths = [(duration * (1 - share)) / share, duration];
  const unit = exponential(1, random);
  let phase = (state.phase ??= random() < share ? 1 : 0);
  let left = unit() * lengths[phase];
  return () => {
    // An arrival comes when the integral of the rate reaches an exponential number.
    let needed = unit();
    let gap = 0;
    while (needed > left * rates[phase]) {
      needed -= left * rates[phase];
      gap += left;
      state.phase = phase = 1 - phase;
      left = unit() * lengths[phase];
    }
    left -= needed / rates[phase];
    return gap + needed / rates[phase];
  };
}

export function gapSampler(
  { arrivals, arrivalRate }: Pick<Queue, 'arrivals' | 'arrivalRate'>,
  random: Random,
  state: BurstState = {},
): Draw {
  if (arrivals?.type === 'bursts') return burstGaps(arrivals, arrivalRate, random, state);
  if (arrivals?.type !== 'renewal') return exponential(arrivalRate, random);
  const draw = sampler(arrivals.gap, 'arrivals.gap', random);
  const scale = 1 / (arrivalRate * arrivals.gap.mean);
  return () => draw() * scale;
}

export function startupSampler({ startup, startupRate }: Queue, random: Random): Draw {
  return startup ? sampler(startup, 'startup', random) : exponential(startupRate, random);
}

/** Draws a time of the clients, from the stream of its own name. One that is not given is 0. */
export function clientSampler(
  time: ServiceTime | undefined,
  field: 'patience' | 'retry.delay',
  streams: Streams,
): Draw {
  const mean = time?.mean ?? 0;
  return isRandom(time) ? sampler(time!, field, streams(field)) : () => mean;
}

export const isRandom = (time?: ServiceTime): boolean => time !== undefined && !isConstant(time);

export const hasRandomClients = ({ patience, retry }: Queue): boolean =>
  isRandom(patience) || isRandom(retry?.delay);

export const isConstant = (time: ServiceTime): boolean => time.variance === 0;

export function hasRandomStartup({ startup, startupRate }: Queue): boolean {
  return startup ? !isConstant(startup) : startupRate < Infinity;
}

export function hasRandomService({ arrivals, service }: Queue): boolean {
  return !(arrivals?.type === 'trace' && arrivals.serviceTimes) && !isConstant(service);
}
