import type { Percentiles } from '@fpolicy/core/contract';
import type { Policy } from '@fpolicy/optimizer';
import {
  breakdownTable,
  habitsTable,
  measuresTable,
  percentilesTable,
  type Cell,
  type Table,
} from '@fpolicy/report/tables';
import type { TimeUnit } from '@fpolicy/study/format';
import { chosenPolicy, readValue } from '@fpolicy/study/results';
import type { Answer, Extras } from '../../messages.js';
import { DELAYS } from '../../quantities.js';
import { element, type Child } from '../dom.js';
import { withDelays } from './readouts.js';

/** The room in pixels that a column of figures needs. */
const COLUMN = 88;

function drawRow(tag: 'th' | 'td', cells: Cell[], labels: number): HTMLElement {
  const made = cells.map(({ text, style = '', value }, i) => {
    const title = typeof value === 'number' ? String(value) : '';
    return element(tag, { className: `${i < labels ? 'label ' : ''}${style}`, title }, text);
  });
  return element('tr', {}, ...made);
}

/** A table too wide for its room is set in parts, each with the labels, so that none scrolls. */
function drawTablePanel({ id, title, head, rows, labels }: Table, width: number): HTMLElement {
  const columns = head[0].length - labels;
  const parts = Math.ceil(columns / Math.max(2, Math.floor(width / COLUMN) - 1));
  const each = Math.ceil(columns / parts);
  const tables = Array.from({ length: parts }, (_, part) => {
    const lines = (tag: 'th' | 'td', all: Cell[][]): HTMLElement[] =>
      all.map((cells) => {
        const own = cells.slice(labels + part * each, labels + (part + 1) * each);
        return drawRow(tag, [...cells.slice(0, labels), ...own], labels);
      });
    return element(
      'table',
      { ariaLabel: title },
      element('thead', {}, ...lines('th', head)),
      element('tbody', {}, ...lines('td', rows)),
    );
  });
  return element(
    'section',
    { id: `${id}-table`, className: 'panel' },
    element('h3', {}, title),
    ...tables,
  );
}

function measures({ best, given }: Answer, unit?: TimeUnit): Table {
  if (!best || !given) return measuresTable((best ?? given)!, unit);
  const table = measuresTable(best, unit, given);
  return { ...table, head: [table.head[0].with(1, { text: best.feasible ? 'Best' : 'Nearest' })] };
}

function percentiles(policy: Policy, unit?: TimeUnit): Table | undefined {
  const values = DELAYS.map(({ delay, usual }) => {
    const entries = usual.map((name) => [
      `p${name.slice(delay.length + 1)}`,
      readValue(policy, name),
    ]);
    return [delay, Object.fromEntries(entries) as Percentiles] as const;
  });
  if (values.some(([, all]) => Object.values(all).includes(undefined))) return undefined;
  return percentilesTable(Object.fromEntries(values) as never, unit, policy.intervals);
}

/** `widths` are those of a whole row and of half of one. */
export function tablePanels(answer: Answer, { delays }: Extras, [whole, half]: number[]): Child[] {
  const { best, given, habits, system } = answer;
  const policy = chosenPolicy(answer);
  const unit = system.timeUnit;
  const comparable = given?.capacity === policy.capacity ? given : undefined;
  const side = [
    policy.cost > 0 ? breakdownTable(policy, unit) : undefined,
    percentiles(withDelays(policy, delays?.[0]), unit),
  ];
  return [
    drawTablePanel(habitsTable(best, habits, comparable, unit), whole),
    element(
      'div',
      { className: 'pair' },
      drawTablePanel(measures(answer, unit), half - 40),
      element(
        'div',
        { className: 'stack' },
        ...side.map((table) => table && drawTablePanel(table, half)),
      ),
    ),
  ];
}
