import type { Measures } from '@fpolicy/core';
import type { Simulation } from '@fpolicy/simulator';
import { disagrees, type Outcome } from '@fpolicy/study/results';
import type { Results } from '@fpolicy/study';
import { listShownMeasures, type ClientInput } from '@fpolicy/core/contract';
import { count, figure, listed } from './format.js';
import { quantityName } from './names.js';

export function describeAgreement({ sweeps, study }: Results): string[] {
  const compared = sweeps.flatMap(({ points }) => points).filter(({ printed }) => printed);
  if (!study.published || compared.length === 0) return [];
  const wrong = compared.filter(disagrees);
  const { source, decimals } = study.published;
  const lead = `${compared.length - wrong.length} of ${compared.length} cells agree with ${source}.`;
  if (wrong.length === 0) return [lead];
  const kinds = [
    [
      wrong.filter((point) => classifyDifference(point, decimals) === 'threshold').length,
      'in the best threshold',
    ],
    [wrong.filter((point) => classifyDifference(point, decimals) === 'cost').length, 'in the cost'],
    [
      wrong.filter((point) => classifyDifference(point, decimals) === 'last digit').length,
      "only by one in the cost's last digit",
    ],
  ].filter(([number]) => number);
  return [
    lead,
    `The other ${wrong.length === 1 ? 'cell differs' : `${wrong.length} differ`} from the printed values: ${listed(kinds.map((kind) => kind.join(' ')))}.`,
  ];
}

export function classifyDifference(
  { printed, cost }: Results['sweeps'][0]['points'][0],
  decimals: number,
): 'threshold' | 'cost' | 'last digit' {
  if (!printed!.thresholdAgrees) return 'threshold';
  return Math.abs(printed!.cost - cost) * 10 ** decimals < 1.5 ? 'last digit' : 'cost';
}

export interface ModelGap {
  readonly points: number;
  readonly otherPolicy: number;
  readonly largest: number;
  readonly largestShare: number;
}

export function modelGap(outcomes: (Outcome & { otherModel?: Outcome })[]): ModelGap {
  const pairs = outcomes.flatMap((one) => (one.otherModel ? [[one, one.otherModel]] : []));
  // Below this the two differ only by rounding.
  const gaps = pairs.map(([x, y]) =>
    Math.abs(x.objective / y.objective - 1) > 1e-12 ? Math.abs(x.objective - y.objective) : 0,
  );
  return {
    points: pairs.length,
    otherPolicy: pairs.filter(([x, y]) => x.threshold !== y.threshold || x.capacity !== y.capacity)
      .length,
    largest: Math.max(0, ...gaps),
    largestShare: Math.max(
      0,
      ...gaps.map((gap, i) => gap && gap / Math.max(pairs[i][0].objective, pairs[i][1].objective)),
    ),
  };
}

export function describeModels({ best, otherModel, sweeps }: Results): string[] {
  if (!best || !otherModel) return [];
  const swept = sweeps.flatMap(({ points }) => points).filter((point) => point.otherModel);
  const { points, otherPolicy, largest, largestShare } = modelGap(
    swept.length > 0 ? swept : [{ ...best, objective: best.objective.value, otherModel }],
  );
  const where =
    points === 1
      ? ''
      : otherPolicy === 0
        ? ` at all ${count(points)} points`
        : ` at ${count(otherPolicy)} of ${count(points)} points`;
  const gap =
    largest === 0
      ? 'is the same'
      : `differs by ${points === 1 ? '' : 'at most '}${figure(largest, 2)} (${figure(100 * largestShare, 2)}%)`;
  return [
    `The exact model and the paper's choose ${otherPolicy === 0 ? 'the same policy' : 'different policies'}${where}. ` +
      `Their least ${quantityName(best.objective.name)} ${gap}.`,
  ];
}

export function isInside(
  { low, high }: Simulation['measures'][keyof Measures],
  value: number,
): boolean {
  return low !== null && high !== null && low <= value && value <= high;
}

export function describeSimulation(
  { measures, arrivals, seed }: Simulation,
  exact?: Measures,
  clients?: readonly ClientInput[],
): string {
  if (!exact)
    return `A simulation of ${count(arrivals)} arrivals (seed ${seed}). No exact engine applies.`;
  const names = listShownMeasures(clients).filter((name) => name in measures);
  const inside = names.filter((name) => isInside(measures[name], exact[name])).length;
  return (
    `In a simulation of ${count(arrivals)} arrivals (seed ${seed}), ${inside} of ${names.length} computed measures lie in their 95% intervals. ` +
    'Each misses by chance in one run of twenty, often together with others.'
  );
}
