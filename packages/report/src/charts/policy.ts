// The charts that compare the thresholds of one queue.
import { leadingMeasure } from '@fpolicy/core/contract';
import type { Optimum, Policy } from '@fpolicy/optimizer';
import * as Plot from '@observablehq/plot';
import { CHOICES, rankedBy, sampleCurve, type TradeOff } from '@fpolicy/study/results';
import type { Results } from '@fpolicy/study';
import { count, listed, sentence } from '../words/format.js';
import { inputSymbol, quantityLabel, quantityName } from '../words/names.js';
import { extent } from './axes.js';
import { fillSwatch, plot, pointKey, swatch, type Canvas, type Chart } from './canvas.js';
import { SHADE } from './colours.js';
import { bestMark, LIMIT, pointMarks, type Series } from './marks.js';

type Sampled = Pick<TradeOff['points'][number], 'capacity' | 'threshold' | 'objective'>[];

/** A percentile has no full curve, so a few solved thresholds stand in. */
function curvePoints(best: Optimum, sampled: Sampled): Series['points'] {
  if (best.curve.length > 0) return sampleCurve(best);
  return sampled
    .filter(({ capacity }) => capacity === best.capacity)
    .map((point) => [point.threshold, point.objective]);
}

/** The ring sits on the curve, which may rest on other random numbers than the policy's own value. */
function ringOn(points: Series['points'], threshold?: number): Plot.Markish {
  const point = points.find(([f]) => f === threshold);
  return point && bestMark(...point);
}

export function curveChart(canvas: Canvas, best: Optimum, sampled: Sampled = []): Chart {
  const points = curvePoints(best, sampled);
  const last = points.at(-1)![0];
  const [low, high] = extent(points.map(([, y]) => y));
  const edges = [
    -0.5,
    ...best.allowed.flatMap(({ from, to }) => [from - 0.5, to + 0.5]),
    last + 0.5,
  ];
  const barred = edges.flatMap((edge, i) =>
    i % 2 === 0 && edges[i + 1] > edge ? [[edge, edges[i + 1]]] : [],
  );
  const { name } = rankedBy(best);
  const drawn = best.intervals && best.curve.length > 0 ? ", on the search's random numbers" : '';
  const caption = `${sentence(quantityName(name))} against the threshold, at capacity ${count(best.capacity)}${drawn}.`;
  return {
    id: 'thresholds',
    caption,
    key: [
      {
        label: `${best.feasible ? 'best' : 'nearest'}, F = ${count(best.threshold)}`,
        swatch: swatch(canvas, bestMark(0, 0)),
      },
      ...(barred.length > 0
        ? [{ label: 'breaks a limit', swatch: fillSwatch(canvas, SHADE) }]
        : []),
    ],
    svg: plot(
      canvas,
      caption,
      { label: 'Threshold F', whole: true, domain: [-0.5, last + 0.5], inset: 2 },
      { label: quantityLabel(name, canvas.timeUnit), domain: [low, high], insetBottom: 4 },
      [
        Plot.rect(barred, { x1: '0', x2: '1', y1: low, y2: high, fill: SHADE, fillOpacity: 0.8 }),
        pointMarks(points, 0),
        ringOn(points, best.threshold),
      ],
    ),
  };
}

export function servicesChart(canvas: Canvas, { serviceCurves, best, study }: Results): Chart {
  const { name } = rankedBy(best!);
  const all = serviceCurves.flatMap(({ points }) => points);
  const searched = CHOICES.filter((input) => typeof study[input] === 'object');
  const own =
    searched.length > 0
      ? ` at its own ${listed(searched.map((input) => `${inputSymbol(input)}*`))}`
      : '';
  const caption = `${sentence(quantityName(name))} against the threshold, for each service time${own}. Rings mark the best.`;
  return {
    id: 'services',
    caption,
    key: pointKey(
      canvas,
      serviceCurves.map(({ service }) => service),
    ),
    svg: plot(
      canvas,
      caption,
      { label: 'Threshold F', whole: true, domain: [-0.5, Math.max(...all.map(([f]) => f)) + 0.5] },
      {
        label: quantityLabel(name, canvas.timeUnit),
        domain: extent(all.map(([, value]) => value)),
        insetBottom: 4,
      },
      serviceCurves.map(({ points, best: ringed }, i) => [
        pointMarks(points, i),
        ringOn(points, ringed?.[0]),
      ]),
    ),
  };
}

export function tradeOffChart(
  canvas: Canvas,
  { latency, points: all }: TradeOff,
  policy: Policy,
): Chart {
  const name = leadingMeasure(policy);
  const points = all.map((point) => ({ ...point, loss: point.failure ?? point.loss }));
  const capacities = [...new Set(points.map(({ capacity }) => capacity))];
  const here = points.find(
    ({ capacity, threshold }) => capacity === policy.capacity && threshold === policy.threshold,
  )!;
  const bounds = (name: string): number[] =>
    policy.limits.filter((limit) => limit.name === name).map(({ limit }) => limit);
  const [x, y] = [
    extent(points.map((point) => point.latency)),
    extent(points.map(({ loss }) => loss)),
  ];
  const within =
    ([low, high]: number[]) =>
    (value: number) =>
      low <= value && value <= high;
  const [slowest, lossiest] = [bounds(latency).filter(within(x)), bounds(name).filter(within(y))];
  const caption = policy.clients
    ? 'Failures against latency. Each point is one threshold.'
    : 'Loss against latency. Each point is one threshold, with F = 0 at the top.';
  return {
    id: 'trade-off',
    caption,
    key: [
      ...pointKey(
        canvas,
        capacities.map((capacity) => `K = ${count(capacity)}`),
      ),
      { label: `F = ${count(policy.threshold)}`, swatch: swatch(canvas, bestMark(0, 0)) },
      ...(slowest.length + lossiest.length > 0
        ? [{ label: 'limit', swatch: swatch(canvas, Plot.ruleY([0], LIMIT)) }]
        : []),
    ],
    svg: plot(
      canvas,
      caption,
      { label: quantityLabel(latency, canvas.timeUnit), domain: x },
      { label: quantityLabel(name), domain: y },
      [
        Plot.ruleX(slowest, LIMIT),
        Plot.ruleY(lossiest, LIMIT),
        ...capacities.map((k, i) =>
          pointMarks(
            points
              .filter(({ capacity }) => capacity === k)
              .map((point) => [point.latency, point.loss]),
            i,
          ),
        ),
        bestMark(here.latency, here.loss),
      ],
    ),
  };
}
