import { leadingMeasure } from '@fpolicy/core/contract';
import { COSTS, type Costs } from '@fpolicy/optimizer';
import { disagrees, type Outcome } from '@fpolicy/study/results';
import type { Results } from '@fpolicy/study';
import { figures, outputFormat, percents } from '../words/aligned.js';
import { classifyDifference, modelGap } from '../words/comparisons.js';
import { shownNumber } from '../words/estimates.js';
import { count, percent, plain, sentence, paragraph } from '../words/format.js';
import { inputSymbol, quantityName } from '../words/names.js';
import { AT_RANGE_END, explainRangeEnds, rangeEnds } from '../words/outputs.js';
import { groupBy } from '../words/series.js';
import { amountCell, estimateCell } from './policy.js';
import { cell, texts, type Cell, type Table } from './table.js';

const MOST_ROWS = 24;

export function casesTable({ cases }: Results): Table {
  const names = (Object.keys(COSTS) as (keyof Costs)[]).filter((name) =>
    cases.some(({ costs }) => costs[name]),
  );
  return {
    id: 'cases',
    title: 'Cost cases',
    head: [texts('Case', ...names.map((name) => sentence(COSTS[name].label)))],
    rows: cases.map(({ name, costs }) => [
      { text: name },
      ...names.map((cost) => cell(costs[cost] ?? 0, plain)),
    ]),
    labels: 1,
  };
}

export function differencesTable({ sweeps, study }: Results): Table | undefined {
  const decimals = study.published?.decimals ?? 2;
  const rows = sweeps.flatMap(({ vary, inputs, points }) =>
    points
      .filter(disagrees)
      .map((point) => [
        ...texts(
          point.service,
          point.case,
          `${inputSymbol(inputs?.[vary] ?? vary)} = ${plain(point.value)}`,
          classifyDifference(point, decimals),
        ),
        cell(point.printed!.threshold, count),
        cell(point.threshold, count),
        cell(point.printed!.cost, (cost) => cost.toFixed(decimals)),
        cell(point.cost, (cost) => cost.toFixed(decimals + 2)),
      ]),
  );
  if (rows.length === 0) return undefined;
  const head = [
    'Service',
    'Case',
    'Point',
    'Differs in',
    'Printed F*',
    'Computed F*',
    'Printed cost',
    'Computed cost',
  ];
  return {
    id: 'differences',
    title: 'Cells that differ from the printed values',
    note: rows.length > MOST_ROWS ? `${MOST_ROWS} of ${rows.length} are shown.` : undefined,
    abridged: rows.length > MOST_ROWS,
    head: [texts(...head)],
    rows: rows.slice(0, MOST_ROWS),
    labels: 4,
    records: [head, ...rows.map((row) => row.map(({ text, value }) => value ?? text))],
  };
}

/** One table, or one for each service where they would not fit on a page together. */
export function variantTables({ variants, services, cases, best, system }: Results): Table[] {
  const names = [
    ...new Set([
      best?.objective.name ?? leadingMeasure(variants[0] ?? {}),
      leadingMeasure(variants[0] ?? {}),
      'meanTimeInSystem',
    ] as const),
  ];
  const labels = <Item>(service: Item, name: Item): Item[] => [
    ...(services.length > 1 ? [service] : []),
    ...(cases.length > 1 ? [name] : []),
  ];
  const designs = (['servers', 'serviceRate', 'startupRate'] as const).filter(
    (name) => best?.[name],
  );
  const mixed = variants.some(({ engine }) => engine !== variants[0].engine);
  const groups = groupBy(variants, ({ service }) => variants.length > MOST_ROWS && service);
  return groups.map((group) => ({
    id: 'side-by-side',
    title: `${best ? 'Best policy' : 'The policy'} for each ${labels('service time', 'cost case').join(' and ')}`,
    note:
      paragraph(
        group.some(({ feasible }) => !feasible) &&
          'A marked policy is the nearest one, where none meets the limits.',
        explainRangeEnds(group),
      ) || undefined,
    head: [
      texts(
        ...labels('Service', 'Case'),
        'K',
        best ? 'F*' : 'F',
        ...designs.map(inputSymbol),
        ...names.map((name) => sentence(quantityName(name))),
        ...(mixed ? ['Engine'] : []),
      ),
    ],
    rows: group.map((variant) => [
      ...texts(...labels(variant.service, variant.case)),
      ...[variant.capacity, variant.threshold].map((value): Cell => ({
        text: (rangeEnds(variant).length > 0 ? AT_RANGE_END : '') + count(value),
        value,
        style: variant.feasible ? undefined : 'marked',
      })),
      ...designs.map((name) =>
        cell(
          variant[name]!,
          outputFormat(
            name,
            group.map((one) => one[name]!),
            system.timeUnit,
          ),
        ),
      ),
      ...names.map((name) => {
        const readOutcome = (one: Outcome): number =>
          name === best?.objective.name ? one.objective : one.measures[name as 'meanTimeInSystem'];
        const numbers = group.map((one) => shownNumber(one, name, readOutcome(one)));
        return estimateCell(
          variant,
          name,
          readOutcome(variant),
          outputFormat(name, numbers, system.timeUnit),
        );
      }),
      ...(mixed ? texts(variant.engine!) : []),
    ]),
    labels: labels(0, 0).length,
  }));
}

export function modelsTable({ sweeps, best, otherModel, system }: Results): Table {
  const swept = sweeps.flatMap(({ points }) => points).filter((point) => point.otherModel);
  const base = { id: 'models', title: "The exact model against the paper's", labels: 1 };
  const { name, value } = best!.objective;
  if (swept.length === 0) {
    const models = [{ ...best!, objective: value }, otherModel!];
    return {
      ...base,
      head: [texts('Model', 'K', 'F*', sentence(quantityName(name)), 'Loss')],
      rows: (system.model === 'exact' ? models : models.reverse()).map(
        ({ capacity, threshold, objective, measures }, i) => [
          { text: ['Exact', "Paper's"][i] },
          cell(capacity, count),
          cell(threshold, count),
          amountCell(name, objective, system.timeUnit),
          cell(measures.blockingProbability, percent),
        ],
      ),
    };
  }
  const byService = groupBy(swept, ({ service }) => service);
  const gaps = byService.map(modelGap);
  return {
    ...base,
    head: [
      texts(
        'Service',
        'Points',
        'With another policy',
        `Largest gap in ${quantityName(name)}`,
        'Largest relative gap',
      ),
    ],
    rows: byService.map((points, i) => {
      const gap = gaps[i];
      return [
        { text: points[0].service },
        cell(gap.points, count),
        cell(gap.otherPolicy, count),
        cell(
          gap.largest,
          figures(
            gaps.map(({ largest }) => largest),
            2,
          ),
        ),
        cell(
          gap.largestShare,
          percents(
            gaps.map(({ largestShare }) => largestShare),
            2,
          ),
        ),
      ];
    }),
  };
}
