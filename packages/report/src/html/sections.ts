import { leadingMeasure, MODELS } from '@fpolicy/core/contract';
import type { Canvas } from '../charts/canvas.js';
import { capacityCharts } from '../charts/log.js';
import { mapChart } from '../charts/map.js';
import { measuredCharts } from '../charts/measured.js';
import { curveChart, servicesChart, tradeOffChart } from '../charts/policy.js';
import { statesChart } from '../charts/states.js';
import { chosenPolicy, rankedBy } from '@fpolicy/study/results';
import { type Results } from '@fpolicy/study';
import { modelsTable, variantTables } from '../tables/comparisons.js';
import {
  breakdownTable,
  fitTable,
  habitsTable,
  measuresTable,
  percentilesTable,
  rangesTable,
} from '../tables/policy.js';
import { simulationTable } from '../tables/simulation.js';
import { advice, describePolicy } from '../words/advice.js';
import { describeAgreement, describeSimulation } from '../words/comparisons.js';
import { isBound } from '../words/estimates.js';
import { count, plain, suffix } from '../words/format.js';
import { describeTrust } from '../words/trust.js';
import { model } from './model.js';
import { baseName, findings, inputs } from './opening.js';
import { alone, chartRows, type Part, type Section } from './page.js';
import { sweeps, trends } from './sweep-sections.js';

const policy: Part = (results, canvas) => {
  const { best, probabilities, percentiles, tradeOff, map, system, habits, intervals } = results;
  const chosen = chosenPolicy(results);
  const base = baseName(results);
  const { meanTimeToFirstClosing } = results;
  const tables = [
    measuresTable({ ...chosen, meanTimeToFirstClosing }, canvas.timeUnit),
    chosen.cost > 0 ? breakdownTable(chosen, canvas.timeUnit) : [],
    percentiles ? percentilesTable(percentiles, canvas.timeUnit, intervals) : [],
  ].flat();
  // A report that opens with a comparison has not yet described this policy.
  const late = best && describeAgreement(results).length > 0;
  return {
    title: !best
      ? 'The policy in detail'
      : best.feasible
        ? 'The best policy in detail'
        : 'The nearest policy in detail',
    blocks: [
      ...(late
        ? [
            {
              paragraph: [
                `At the inputs above${base && ` (${base})`}, ${describePolicy(best, system.timeUnit)}.`,
                ...advice({ system, best, habits }),
              ].join(' '),
            },
          ]
        : []),
      ...chartRows(canvas, (canvas) => [
        ...(best && !isBound(best, rankedBy(best).name)
          ? [curveChart(canvas, best, tradeOff.points)]
          : []),
        statesChart(canvas, probabilities, chosen),
        ...(map ? [mapChart(canvas, map, chosen)] : []),
        ...(!late &&
        !isBound(chosen, leadingMeasure(chosen)) &&
        tradeOff.points.some(
          ({ capacity, threshold }) =>
            capacity === chosen.capacity && threshold === chosen.threshold,
        ) &&
        tradeOff.points.length > 1 &&
        tradeOff.points.every(({ loss, boundOnly }) => loss > 1e-12 && !boundOnly)
          ? [tradeOffChart(canvas, tradeOff, chosen)]
          : []),
      ]),
      // Intervals make the tables too wide to stand side by side.
      ...(intervals ? alone(tables) : [{ tables }]),
    ],
  };
};

const trust: Part = (results, canvas) => {
  const { log, trust: checks } = results;
  if (!log || !checks) return undefined;
  const chosen = chosenPolicy(results);
  return {
    title: 'Other capacities, and how far to trust one log',
    blocks: [
      { charts: capacityCharts(canvas, log, chosen) },
      { list: describeTrust(checks, chosen, canvas.timeUnit) },
    ],
  };
};

const certainty: Part = ({ best, habits, given, stableRanges }, { timeUnit }) => {
  if (habits.length === 0 || habits[0].capacity === 1) return undefined;
  const omitted =
    best && !stableRanges && (best.engine ?? 'exact') === 'exact'
      ? ' For the ranges over which the best threshold holds, run fpolicy optimize --sensitivity.'
      : '';
  return {
    title: stableRanges?.length ? 'Against habit, and how sure' : 'Against habit',
    blocks: [
      {
        paragraph: `Low watermarks are often set to a fixed part of the capacity. These are the usual choices, rounded down.${omitted}`,
      },
      ...alone([
        habitsTable(best, habits, given, timeUnit),
        stableRanges?.length ? rangesTable(stableRanges, best!.threshold, timeUnit) : undefined,
      ]),
    ],
  };
};

const measured: Part = ({ measured, system }, canvas) => {
  if (!measured) return undefined;
  const { count: samples, mean, cv, candidates, warnings } = measured.fit;
  const summary =
    `The ${count(samples)} samples have a mean of ${plain(mean, 4)}${suffix('time', canvas.timeUnit)} and a cv of ${plain(cv, 3)}. ` +
    `The results use the samples themselves${system.stretched ? ', stretched to the service rate' : ''}; the fitted families show their shape.`;
  return {
    title: 'Measured service times',
    blocks: [
      {
        paragraph: [summary, ...warnings].join(' '),
      },
      ...chartRows(canvas, (sized) => measuredCharts(sized, measured)),
      ...alone([candidates.length > 0 ? fitTable(measured.fit) : undefined]),
    ],
  };
};

const sideBySide: Part = (results, canvas) => {
  if (results.variants.length === 0) return undefined;
  const charts =
    results.serviceCurves.length > 0 ? [{ charts: [servicesChart(canvas, results)] }] : [];
  return { title: 'Side by side', blocks: [...alone(variantTables(results)), ...charts] };
};

const models: Part = (results) =>
  results.otherModel && {
    title: "The exact model and the paper's",
    blocks: alone([modelsTable(results)]),
  };

const simulation: Part = (results, { timeUnit }) => {
  if (!results.simulation) return undefined;
  const { measures, clients } = chosenPolicy(results);
  const real = !MODELS[results.system.model].isReal
    ? ["The simulation follows the real queue, which the paper's model approximates."]
    : [];
  return {
    title: 'Check by simulation',
    blocks: [
      {
        paragraph: [
          describeSimulation(results.simulation, measures, clients),
          ...results.simulation.warnings,
          ...real,
        ].join(' '),
      },
      ...alone([simulationTable(results.simulation, measures, timeUnit, clients)]),
    ],
  };
};

/** A study that checks printed tables leads with them; any other leads with its own policy. */
export function writeSections(results: Results, canvas: Canvas): Section[] {
  const body =
    describeAgreement(results).length > 0
      ? [sweeps, trends, models, policy, measured, simulation]
      : [policy, certainty, measured, sideBySide, sweeps, trends, models, simulation];
  return [findings, trust, model, inputs, ...body].flatMap(
    (part: Part) => part(results, canvas) ?? [],
  );
}
