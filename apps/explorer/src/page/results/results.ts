// Lays out an answer, and its slower parts as they come.
import {
  advice,
  describeEngine,
  describeSystem,
  describeTrust,
  suffix,
} from '@fpolicy/report/words';
import { chosenPolicy } from '@fpolicy/study/results';
import type { Answer, Extras } from '../../messages.js';
import { byId, element, fill, type Child } from '../dom.js';
import { capacityPanels, curvePanel, statesPanel, timelinePanels, type Try } from './charts.js';
import { showReadouts } from './readouts.js';
import { tablePanels } from './tables.js';

/** In pixels, as in the style sheet: a panel's padding and border, the gap, and the least for two. */
const [PADDING, GAP, TWO_ABREAST] = [26, 12, 680];
/** Charts are drawn for print, with small type, and enlarged by this. */
const ZOOM = 1.12;

/** A hidden window has no width at all. */
const measure = (): number => Math.max(byId('lead').clientWidth, 240);

let room = measure();

export function onResize(redraw: () => void): void {
  new ResizeObserver(() => {
    if (measure() === room) return;
    room = measure();
    requestAnimationFrame(redraw);
  }).observe(byId('lead'));
}

function list(id: string, title: string, lines: string[]): Child {
  const items = lines.map((line) => element('li', {}, line));
  return (
    lines.length > 0 &&
    element(
      'section',
      { className: 'panel' },
      element('h3', {}, title),
      element('ul', { id, className: 'prose' }, ...items),
    )
  );
}

const pair = (...panels: Child[]): HTMLElement => element('div', { className: 'pair' }, ...panels);

export function showResults(answer: Answer, extras: Extras, tryIt: Try): void {
  const { system, given, notes } = answer;
  const { timeUnit } = system;
  const policy = chosenPolicy(answer);
  const widths = [room, room >= TWO_ABREAST ? (room - GAP) / 2 : room].map((one) => one - PADDING);
  const [whole, half] = widths.map((width) => ({
    document,
    timeUnit,
    width: Math.round(width / ZOOM),
  }));
  const small = { ...half, height: Math.max(165, Math.min(230, Math.round(0.46 * half.width))) };
  const { sampled = [], log, trust } = extras;

  for (const kind of ['time', 'rate'] as const) {
    byId('controls').style.setProperty(`--${kind}`, JSON.stringify(suffix(kind, timeUnit).trim()));
  }
  fill(byId('reading'), answer.reading);
  showReadouts(answer, extras);
  const timeline = timelinePanels(whole, answer);
  const charts = pair(curvePanel(small, answer, sampled, tryIt), statesPanel(small, answer));
  fill(byId('lead'), ...(timeline.length > 0 ? timeline : [charts]));
  const comparable = given?.capacity === policy.capacity ? given : undefined;
  fill(
    byId('details'),
    timeline.length > 0 && charts,
    pair(
      list('advice', 'What it means', advice({ ...answer, given: comparable })),
      list('system', 'What was solved', [
        describeSystem(system),
        ...describeEngine(system, Boolean(policy.intervals)),
        ...notes,
        ...(extras.omissions ?? []),
      ]),
    ),
    log && pair(...capacityPanels(small, answer, log, tryIt)),
    trust &&
      list('trust', 'How far one log can be trusted', [
        ...describeTrust(trust, policy, timeUnit),
        ...trust.warnings,
      ]),
    ...tablePanels(answer, extras, widths),
  );
}
