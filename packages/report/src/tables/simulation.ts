import {
  listShownMeasures,
  quantityInfo,
  type ClientInput,
  type Measures,
} from '@fpolicy/core/contract';
import type { Simulation } from '@fpolicy/simulator';
import type { TimeUnit } from '@fpolicy/study/format';
import { isInside } from '../words/comparisons.js';
import { figure, sentence, suffix } from '../words/format.js';
import { quantityName } from '../words/names.js';
import { cell, texts, type Table } from './table.js';

/** A simulation's estimates, beside the exact values where there are any. */
export function simulationTable(
  { measures }: Simulation,
  exact?: Measures,
  unit?: TimeUnit,
  clients?: readonly ClientInput[],
): Table {
  const own = ['Simulated', '95% from', '95% to'];
  return {
    id: 'simulation',
    title: exact ? 'Simulated and computed measures' : 'Simulated measures',
    head: [texts('Measure', ...(exact ? ['Computed', ...own, 'Inside'] : own))],
    rows: listShownMeasures(clients)
      .filter((name) => name in measures)
      .map((name) => {
        const { estimate, low, high, boundOnly } = measures[name];
        const unitText = suffix(quantityInfo(name).unit, unit).trim();
        return [
          { text: sentence(quantityName(name)) + (unitText && ` (${unitText})`), value: name },
          ...[...(exact ? [exact[name]] : []), boundOnly ? null : estimate, low, high].map(
            (value) =>
              value === null
                ? { text: boundOnly ? 'not known' : 'none', value }
                : cell(value, (x) => (x < Infinity ? figure(x, 5) : 'any')),
          ),
          ...(exact ? texts(isInside(measures[name], exact[name]) ? 'yes' : 'no') : []),
        ];
      }),
    labels: 1,
  };
}
