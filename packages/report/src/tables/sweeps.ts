import { range } from 'd3-array';
import type { Results } from '@fpolicy/study';
import type { TimeUnit } from '@fpolicy/study/format';
import { disagrees, type Point } from '@fpolicy/study/results';
import { inputValues } from '../words/aligned.js';
import { count, listed, chooseUnit, sentence } from '../words/format.js';
import { describeInput, inputLabel, inputSymbol, withUnit, type Input } from '../words/names.js';
import {
  describeEngines,
  describeHeld,
  describeSweep,
  explainRangeEnds,
  type SweepView,
} from '../words/outputs.js';
import { chunks, groupBy, panelName, lineName } from '../words/series.js';
import { sweepRecords } from './sweep-records.js';
import { engineRows, outputRows, type Line } from './sweep-rows.js';
import { texts, type Cell, type Table } from './table.js';

/** What fits on a page. */
const [COLUMNS, LEVELS, ROWS] = [9, 9, 36];

/** At most `most` items at equal steps, among them the last unless that takes much longer ones. */
export function evenly<Item>(items: Item[], most: number): Item[] {
  const last = items.length - 1;
  const least = Math.max(1, Math.ceil(items.length / most));
  const step = range(least, 1.5 * least + 1e-9).find((stride) => last % stride === 0) ?? least;
  return items.filter((_, i) => i % step === 0);
}

/** The values of an input as headings, all in one unit. */
function headings(
  input: Input,
  values: number[],
  own?: TimeUnit,
): [TimeUnit | undefined, string[]] {
  const { unit, factor } = chooseUnit(describeInput(input).kind, values, own);
  const scaled = values.map((value) => value * factor);
  return [unit, scaled.map(inputValues(scaled))];
}

/** `λ at μ = 1, β = 3`, and its values. */
function headRows(view: SweepView, values: number[], alone: boolean, own?: TimeUnit): Cell[][] {
  const [unit, cells] = headings(view.input, values, own);
  const held = !alone && describeHeld(view, own);
  const symbol = withUnit(
    inputSymbol(view.input),
    unit ? describeInput(view.input).kind : '',
    unit,
  );
  const text = held ? `${symbol} at ${held}` : inputLabel(view.input, unit);
  return [[{ text, span: values.length }], texts(...cells)];
}

function writeTitle(views: SweepView[], about: string, unit?: TimeUnit): string {
  const [first] = views;
  if (views.length === 1) return describeSweep(first, first.tabulated, unit, about, true);
  const inputs = listed([...new Set(views.map(({ input }) => inputSymbol(input)))]);
  return `${sentence(listed(first.tabulated.map(({ name }) => name)))} against ${inputs}${about && ` (${about})`}`;
}

function noteFor(shown: Point[], all: number, { choices }: SweepView): string | undefined {
  const notes = [
    shown.some(disagrees) &&
      'Every number is computed. A marked one differs from the printed value, which follows in brackets.',
    shown.some(({ feasible }) => !feasible) &&
      (choices.length > 0
        ? '“none” means that no policy meets the limits.'
        : 'A marked number belongs to a policy that breaks a limit.'),
    explainRangeEnds(shown),
    describeEngines(shown),
    shown.length < all && `${count(shown.length)} of ${count(all)} points are shown.`,
  ];
  return notes.filter(Boolean).join(' ') || undefined;
}

/** The tables of sweeps that stand side by side, for the points of one panel. */
function panelTables(views: SweepView[], about: string, results: Results): Table[] {
  const { timeUnit } = results.system;
  const [first] = views;
  const { across } = first;
  const columns = views.map(({ values }) => evenly(values, COLUMNS));
  const rowKey = (point: Point): unknown => point.across ?? lineName(point, results);
  const keys = across ? evenly(across.values, LEVELS) : [...new Set(first.points.map(rowKey))];
  const lines = keys.map((key): Line =>
    views.flatMap(({ points }, s) => {
      const own = points.filter((point) => rowKey(point) === key);
      return columns[s].map((value) => own.find((point) => point.value === value));
    }),
  );
  const [levelUnit, names] = across
    ? headings(first.second!, keys as number[], timeUnit)
    : [undefined, keys as string[]];
  const labelled = Boolean(across) || lines.length > 1;
  const mixed = new Set(lines.flat().flatMap((point) => point?.engine ?? [])).size > 1;
  const outputs = first.tabulated.map((shown) => outputRows(shown, first, lines, results));
  const blocks = lines.map((line, i) => ({
    key: keys[i],
    line,
    rows: [...outputs.flatMap((rows) => rows[i]), ...(mixed ? engineRows(line) : [])].map(
      (cells, j) => (labelled ? [{ text: j === 0 ? names[i] : '' }, ...cells] : cells),
    ),
  }));
  const labels = labelled ? 2 : 1;
  const heads = views.map((view, s) => headRows(view, columns[s], views.length === 1, timeUnit));
  const tallest = Math.max(...blocks.map(({ rows }) => rows.length));
  return chunks(blocks, Math.max(1, Math.floor(ROWS / tallest))).map((some, part, parts): Table => {
    // The records of a level that is thinned out go with the last part.
    const here = (point: Point): boolean =>
      keys.includes(rowKey(point))
        ? some.some(({ key }) => key === rowKey(point))
        : part === parts.length - 1;
    const kept = views.map((view) => ({ ...view, points: view.points.filter(here) }));
    const shown = some.flatMap(({ line }) => line.flatMap((point) => point ?? []));
    const all = kept.flatMap(({ points }) => points).length;
    return {
      id: 'sweeps',
      title: writeTitle(views, about, timeUnit),
      note: noteFor(shown, all, first),
      abridged: shown.length < all,
      head: [
        [{ text: '', span: labels }, ...heads.flatMap(([groups]) => groups)],
        [
          { text: across ? inputLabel(first.second!, levelUnit) : '', span: labels },
          ...heads.flatMap(([, values]) => values),
        ],
      ],
      rows: some.flatMap(({ rows }) => rows),
      labels,
      records: sweepRecords(kept),
    };
  });
}

/** Sweeps of one input stand side by side while they fit and have the same rows. */
function packed(views: SweepView[]): SweepView[][] {
  const groups: SweepView[][] = [];
  for (const view of views) {
    const joined = [...(groups.at(-1) ?? []), view];
    const fits =
      joined.flatMap(({ values }) => values).length <= COLUMNS &&
      !joined.some(({ across }) => across) &&
      groupBy(joined, ({ tabulated }) => tabulated.map(({ name }) => name)).length === 1;
    if (fits && joined.length > 1) groups.pop();
    groups.push(fits ? joined : [view]);
  }
  return groups;
}

export function sweepTables(views: SweepView[], results: Results): Table[] {
  return packed(views).flatMap((group) =>
    [...new Set(group[0].points.map((point) => panelName(point, results)))].flatMap((about) => {
      const own = (point: Point): boolean => panelName(point, results) === about;
      return panelTables(
        group.map((view) => ({ ...view, points: view.points.filter(own) })),
        about,
        results,
      );
    }),
  );
}
