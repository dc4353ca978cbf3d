import {
  leadingMeasure,
  listShownMeasures,
  quantityInfo,
  type Delay,
  type Measures,
  type Percentiles,
} from '@fpolicy/core/contract';
import type { Fit } from '@fpolicy/distributions';
import {
  COSTS,
  type Costs,
  type Habit,
  type Policy,
  type Quantity,
  type StableRange,
} from '@fpolicy/optimizer';
import { isPercentile, rankedBy, readValue } from '@fpolicy/study/results';
import { describeService, type TimeUnit } from '@fpolicy/study/format';
import { amounts, changes, percents, type Format } from '../words/aligned.js';
import { brief, intervalText, isBound, isUndecided, shownNumber } from '../words/estimates.js';
import {
  amount,
  count,
  figure,
  LEAST_PERCENT,
  perTime,
  plain,
  chooseUnit,
  sentence,
} from '../words/format.js';
import { describeInput, inputLabel, quantityName } from '../words/names.js';
import { cell, styled, texts, type Cell, type Table } from './table.js';

export function amountCell(name: string, value: number, unit?: TimeUnit): Cell {
  return { text: amount(name, value, unit), value };
}

type Intervals = Policy['intervals'];

/** The cell of a quantity's interval, where the figures have intervals. */
function intervalCells(intervals: Intervals, name: Quantity, unit?: TimeUnit): Cell[] {
  const interval = intervals?.[name];
  if (interval?.boundOnly) return texts('not known');
  return intervals ? texts(interval ? intervalText(name, interval, unit) : '') : [];
}

/** A bound's cell holds no number, so that a spreadsheet cannot take it for the value. */
export function estimateCell(
  known: Pick<Policy, 'intervals'>,
  name: string,
  value: number,
  format: Format,
): Cell {
  return isBound(known, name) ? { text: brief(known, name, value, format) } : cell(value, format);
}

interface Measured extends Pick<Policy, 'measures' | 'intervals' | 'clients'> {
  readonly meanTimeToFirstClosing?: number | null;
}

function valueIn(measured: Measured, name: Quantity): number {
  const isFirstClosing = name === 'meanTimeToFirstClosing';
  return (isFirstClosing ? measured[name] : measured.measures[name as keyof Measures]) ?? Infinity;
}

function measureCell(measured: Measured, name: Quantity, format: Format): Cell {
  const value = valueIn(measured, name);
  if (value === Infinity) return { text: 'over 1e308', value: null };
  if (name === 'meanBlockedDuration' && value === 0) return { text: 'none seen', value: null };
  return estimateCell(measured, name, value, format);
}

/** With the user's `own` policy, that gets a last column, written like the first. */
export function measuresTable(measured: Measured, unit?: TimeUnit, own?: Measured): Table {
  const { measures, meanTimeToFirstClosing: first } = measured;
  // Exact measures may come with the intervals of simulated percentiles.
  const intervals = measured.intervals?.meanInSystem && measured.intervals;
  const names: Quantity[] = [
    ...listShownMeasures(measured.clients).filter((name) => name in measures),
    ...(first === undefined ? [] : ['meanTimeToFirstClosing' as const]),
  ];
  const listValues = (name: Quantity): number[] =>
    [measured, own ?? []].flat().map((one) => shownNumber(one, name, valueIn(one, name)));
  // A share too small for a percentage makes every share a plain number.
  const shares = names.filter((name) => quantityInfo(name).unit === 'share');
  const isBare = shares.flatMap(listValues).some((share) => share > 0 && share < LEAST_PERCENT);
  // With clients, a refusal is only one of the ways in which an attempt is lost.
  const isRefusal = (name: Quantity): boolean =>
    name === 'blockingProbability' && Boolean(measured.clients);
  function row(name: Quantity): Cell[] {
    const format: Format = (value) =>
      isBare && shares.includes(name) ? figure(value) : amount(name, value, unit);
    const alike =
      own && quantityInfo(name).unit !== 'share' ? amounts(name, listValues(name), unit) : format;
    const cell = measureCell(measured, name, alike);
    return [
      {
        text: isRefusal(name) ? 'Share of attempts refused' : sentence(quantityName(name)),
        value: name,
      },
      cell,
      ...intervalCells(cell.value === null ? intervals && {} : intervals, name, unit),
      ...(own ? [measureCell(own, name, alike)] : []),
    ];
  }
  return {
    id: 'measures',
    title: 'Measures',
    head: [
      texts('Measure', 'Value', ...(intervals ? ['95% interval'] : []), ...(own ? ['Yours'] : [])),
    ],
    rows: names.map(row),
    labels: 1,
  };
}

export function breakdownTable({ breakdown, cost }: Policy, unit?: TimeUnit): Table {
  const parts = (Object.keys(COSTS) as (keyof Costs)[]).filter((name) => breakdown[name] > 0);
  const share = percents(parts.map((name) => breakdown[name] / cost));
  const row = (label: string, part: number): Cell[] => [
    { text: sentence(label) },
    cell(part, amounts('cost', [cost])),
    cell(part / cost, share),
  ];
  return {
    id: 'cost',
    title: `Cost ${perTime(unit)}`,
    head: [texts('Part', 'Cost', 'Share')],
    rows: [
      ...parts.map((name) => row(COSTS[name].part, breakdown[name])),
      styled(row('total', cost), 'best'),
    ],
    labels: 1,
  };
}

export function percentilesTable(
  percentiles: Record<Delay, Percentiles>,
  unit?: TimeUnit,
  intervals?: Intervals,
): Table {
  const heads = (label: string): string[] => [label, ...(intervals ? ['95% interval'] : [])];
  return {
    id: 'percentiles',
    title: `Delays of admitted customers${intervals && !intervals.meanInSystem ? ', simulated' : ''}`,
    head: [texts('Percentile', ...heads('Wait in queue'), ...heads('Time in system'))],
    rows: (['p50', 'p90', 'p95', 'p99'] as const).map((p) => [
      { text: p },
      ...(['waitInQueue', 'timeInSystem'] as const).flatMap((delay) => {
        const name = (delay + p.toUpperCase()) as Quantity;
        return [
          cell(percentiles[delay][p], amounts(name, Object.values(percentiles[delay]), unit)),
          ...intervalCells(intervals, name, unit),
        ];
      }),
    ]),
    labels: 1,
  };
}

export function habitsTable(
  best: Policy | undefined,
  habits: Habit[],
  given: Policy | undefined,
  unit?: TimeUnit,
): Table {
  const { cost, limits, clients } = best ?? given!;
  const objective = rankedBy(best ?? given!);
  const named = [objective.name, ...limits.map(({ name }) => name)];
  const shown = new Set([
    ...(cost > 0 ? ['cost'] : []),
    leadingMeasure({ clients }),
    named.find(isPercentile) ?? 'meanTimeInSystem',
    'blockingEpisodeRate',
    objective.name,
  ] as (Quantity | 'cost')[]);
  const all = [best ?? [], given ?? [], habits].flat();
  const formats = [...shown].map((name) =>
    amounts(
      name,
      all.map((policy) => shownNumber(policy, name, readValue(policy, name))),
      unit,
    ),
  );
  const change = changes(all.map((policy) => rankedBy(policy).value / objective.value));
  function againstBest(policy: Policy): Cell {
    if ([policy, best!].some((one) => isBound(one, objective.name))) return { text: 'not known' };
    return {
      text: change(rankedBy(policy).value / objective.value),
      value: rankedBy(policy).value / objective.value - 1 || 0,
    };
  }
  const row = (label: string, policy: Policy): Cell[] => [
    { text: label },
    cell(policy.threshold, count),
    ...[...shown].map((name, i) => estimateCell(policy, name, readValue(policy, name), formats[i])),
    ...(best ? [againstBest(policy)] : []),
    ...(limits.length > 0
      ? texts(policy.feasible ? 'met' : isUndecided(policy) ? 'not known' : 'broken')
      : []),
  ];
  return {
    id: 'habits',
    title: `Habitual thresholds at capacity ${count(all[0].capacity)}`,
    head: [
      texts(
        'Reopen at',
        'F',
        ...[...shown].map((name) => sentence(quantityName(name))),
        ...(best
          ? [
              `${sentence(quantityName(objective.name))} against ${best.feasible ? 'best' : 'nearest'}`,
            ]
          : []),
        ...(limits.length > 0 ? ['Limits'] : []),
      ),
    ],
    rows: [
      ...(best ? [styled(row(best.feasible ? 'Best' : 'Nearest', best), 'best')] : []),
      ...(given ? [styled(row('Yours', given), best ? undefined : 'best')] : []),
      // The paper's model has no threshold K − 1.
      ...habits.map((habit) =>
        row(habit.habit === 'K-1' ? `K-${habit.capacity - habit.threshold}` : habit.habit, habit),
      ),
    ],
    labels: 1,
  };
}

export function rangesTable(ranges: StableRange[], threshold: number, unit?: TimeUnit): Table {
  function row({ input, value, low, high }: StableRange): Cell[] {
    const known = [value, low, high].filter((x) => x !== null);
    const reading = chooseUnit(describeInput(input).kind, known, unit);
    const format = (x: number): string => figure(x * reading.factor);
    const end = (x: number | null, open: string): Cell =>
      x === null ? { text: open, value: x, style: 'muted' } : cell(x, format);
    const [isCost, shown] = [input.startsWith('costs.'), value * reading.factor];
    return [
      { text: inputLabel(input, reading.unit), value: input },
      cell(value, format),
      end(low, isCost ? '0' : `under ${plain(shown / 10, 3)}`),
      end(high, isCost ? 'any' : `over ${plain(shown * 10, 3)}`),
    ];
  }
  return {
    id: 'stable-ranges',
    title: `Ranges over which the best threshold stays ${count(threshold)}`,
    note: 'One input moves at a time, at this capacity. Rates are searched within a factor of 10.',
    head: [texts('Input', 'Value', 'From', 'To')],
    rows: ranges.map(row),
    labels: 1,
  };
}

export function fitTable({ candidates }: Fit): Table {
  return {
    id: 'fit',
    title: 'Families fitted by maximum likelihood, best first',
    note: 'A lower AIC is better. KS is the largest gap between the fitted and the measured distribution.',
    head: [texts('Distribution', 'AIC', 'AIC over best', 'KS')],
    rows: candidates.map(({ service, aic, ks }) => [
      { text: describeService(service) },
      cell(aic, (value) => value.toFixed(1)),
      cell(aic - candidates[0].aic, (value) => value.toFixed(1)),
      ks === null ? { text: 'none', value: null } : cell(ks, (value) => value.toFixed(3)),
    ]),
    labels: 1,
  };
}
