// The sections of a report on its sweeps: their tables, and their trends in words and charts.
import { sweepCharts } from '../charts/sweeps.js';
import { differencesTable } from '../tables/comparisons.js';
import { stepsTable } from '../tables/steps.js';
import { sweepTables } from '../tables/sweeps.js';
import { describeAgreement } from '../words/comparisons.js';
import { viewSweep } from '../words/outputs.js';
import { costTrends, sweepTrends } from '../words/trends.js';
import { tableRows, flow, type Part } from './page.js';

export const sweeps: Part = (results) => {
  const views = results.sweeps.map((sweep) => viewSweep(sweep, results));
  if (views.length === 0) return undefined;
  const optimized = views.every(({ choices }) => choices.includes('threshold'));
  return {
    title: `${optimized ? 'Best policy' : 'The queue'} as the inputs vary`,
    blocks: tableRows([
      ...sweepTables(views, results),
      differencesTable(results),
      ...views.map((view) => stepsTable(view, results)),
    ]),
  };
};

export const trends: Part = (results, canvas) => {
  // A report that checks printed values has the trends of its sweeps among its findings.
  const told = describeAgreement(results).length > 0;
  const list = [...(told ? [] : sweepTrends(results)), ...costTrends(results)];
  const charts = results.sweeps.flatMap((sweep) =>
    sweepCharts(canvas, viewSweep(sweep, results), results),
  );
  if (list.length + charts.length === 0) return undefined;
  return { title: 'Trends', blocks: [{ list }, ...flow(charts)] };
};
