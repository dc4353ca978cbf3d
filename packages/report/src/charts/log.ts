import type { Timeline } from '@fpolicy/core/contract';
import type { Policy } from '@fpolicy/optimizer';
import type { LogView } from '@fpolicy/study/results';
import * as Plot from '@observablehq/plot';
import { chooseClockUnit, clockTime, count, sentence } from '../words/format.js';
import { quantityLabel, quantityName, withUnit } from '../words/names.js';
import { describeConfidence } from '../words/trust.js';
import { fillSwatch, leftMargin, plot, swatch, type Canvas, type Chart } from './canvas.js';
import { ACCENT, INK, LIGHT, SERIES, SHADE } from './colours.js';
import { bestMark, LIMIT, pointMarks } from './marks.js';

const HEIGHT = 150;
const FIRST_TRIES = { stroke: INK, strokeWidth: 0.7 };

/** One band of a stacked bar chart: where it starts and ends in each span of time. */
interface Layer {
  readonly label: string;
  readonly fill: string;
  readonly low: number[];
  readonly high: number[];
}

/** The attempts of each span by what became of them, with those that succeeded at the bottom. */
function stackAttempts({ arrivals, retries, lost, timeouts, abandoned }: Timeline): Layer[] {
  const hasClients = Boolean(retries ?? timeouts ?? abandoned);
  const failures = [
    { label: hasClients ? 'refused' : 'lost', fill: SERIES[1], counts: lost },
    { label: 'left the line', fill: SERIES[2], counts: abandoned },
    { label: 'timed out', fill: SERIES[3], counts: timeouts },
  ];
  const layers: Layer[] = [];
  let high = arrivals.map((first, i) => first + (retries?.[i] ?? 0));
  for (const { label, fill, counts } of failures) {
    if (!counts) continue;
    const low = high.map((top, i) => Math.max(0, top - counts[i]));
    layers.unshift({ label, fill, low, high });
    high = low;
  }
  return [{ label: hasClients ? 'answered' : 'admitted', fill: LIGHT, low: [], high }, ...layers];
}

function describeBars({ retries, timeouts, abandoned }: Timeline, span: string): string {
  const outcome = (retries ?? timeouts ?? abandoned) ? 'what became of them' : 'those lost';
  return `${retries ? 'Attempts' : 'Arrivals'} in each ${span} of the log, and ${outcome}.`;
}

const watermark = (y: number, dashed: boolean): Plot.Markish =>
  Plot.ruleY([y], { stroke: INK, strokeWidth: 1, strokeDasharray: dashed ? '5 3' : 'none' });

/** Two charts on one axis of time: the arrivals with their losses, and the count with the door. */
export function timelineCharts(
  canvas: Canvas,
  timeline: Timeline,
  { capacity, threshold }: Pick<Policy, 'capacity' | 'threshold'>,
): Chart[] {
  const { step: ownStep, arrivals, retries, least, most, closed } = timeline;
  const layers = stackAttempts(timeline);
  const { timeUnit, pageWidth: width = canvas.width } = canvas;
  const clock = chooseClockUnit(arrivals.length * ownStep, timeUnit);
  const step = ownStep * clock.factor;
  const time = {
    label: withUnit('Time from the first arrival', 'time', clock.unit),
    domain: [0, arrivals.length * step],
  };
  const scales = [
    {
      label: retries ? 'Attempts' : 'Arrivals',
      whole: true,
      domain: [0, 1.05 * Math.max(...layers.at(-1)!.high)],
    },
    { label: 'Customers present', whole: true, grid: false, domain: [0, 1.08 * capacity] },
  ];
  const marginLeft = Math.max(...scales.map((scale) => leftMargin(scale, HEIGHT)));
  const chart = (i: number, caption: string, marks: Plot.Markish[]): Omit<Chart, 'key'> => ({
    id: ['arrivals', 'count'][i],
    caption,
    svg: plot({ ...canvas, width, height: HEIGHT }, caption, time, scales[i], marks, {
      marginLeft,
    }),
  });
  /** A bar from `low` to `high` in each span where there is a `high`. */
  const bars = (low: number[], high: number[], fill: string, stroke?: string): Plot.Markish =>
    Plot.rect(
      high.flatMap((y, i) =>
        y > (low[i] ?? 0) || (stroke && y > 0) ? [[i * step, (i + 1) * step, low[i] ?? 0, y]] : [],
      ),
      {
        x1: '0',
        x2: '1',
        y1: '2',
        y2: '3',
        fill,
        stroke,
        strokeWidth: 0.6,
        shapeRendering: 'crispEdges',
      },
    );
  const span = clockTime(+ownStep.toPrecision(3), timeUnit) + (timeUnit ? '' : ' units of time');
  return [
    {
      ...chart(0, describeBars(timeline, span), [
        ...layers.map(({ low, high, fill }) => bars(low, high, fill)),
        ...(retries
          ? [
              Plot.line(
                arrivals.map((first, i) => [(i + 0.5) * step, first]),
                { ...FIRST_TRIES, curve: 'step' },
              ),
            ]
          : []),
      ]),
      key: [
        ...layers.map(({ label, fill }) => ({ label, swatch: fillSwatch(canvas, fill) })),
        ...(retries
          ? [
              {
                label: 'first tries; those above are retries',
                swatch: swatch(canvas, Plot.ruleY([0], FIRST_TRIES)),
              },
            ]
          : []),
      ],
    },
    {
      ...chart(
        1,
        `The least and the greatest count in each ${span}, shaded where the door was closed for some of it.`,
        [
          bars(
            [],
            closed.map((share) => (share > 0 ? scales[1].domain[1] : 0)),
            SHADE,
          ),
          bars(least, most, ACCENT, ACCENT),
          watermark(capacity, false),
          watermark(threshold, true),
        ],
      ),
      key: [
        { label: 'count', swatch: fillSwatch(canvas, ACCENT) },
        { label: 'closed', swatch: fillSwatch(canvas, SHADE) },
        { label: `K = ${count(capacity)}`, swatch: swatch(canvas, watermark(0, false)) },
        { label: `F = ${count(threshold)}`, swatch: swatch(canvas, watermark(0, true)) },
      ],
    },
  ];
}

type Point = LogView['byCapacity'][number];

/** One quantity against the capacity, on a scale that `marks` and `key` may add to. */
function capacityChart(
  canvas: Canvas,
  { byCapacity }: LogView,
  policy: Policy,
  { name, value, scale, marks = [], key = [], remark = '' }: CapacityCurve,
): Omit<Chart, 'id'> {
  const here = byCapacity.find(({ capacity }) => capacity === policy.capacity)!;
  const [lowest, highest] = scale.domain as number[];
  const limits = policy.limits.flatMap((one) =>
    one.name === name && one.limit >= lowest && one.limit <= highest ? one.limit : [],
  );
  const shown = byCapacity.filter((point) => value(point) >= lowest);
  const caption = `${sentence(quantityName(name))} against the capacity, with the threshold at the same share of it.${remark}`;
  // A logarithmic scale has no place for a loss of 0, so a rule then marks the policy.
  const mark = (x: number, y: number): Plot.Markish =>
    shown.includes(here) ? bestMark(x, y) : Plot.ruleX([x], { stroke: INK });
  return {
    caption,
    key: [
      {
        label: `K = ${count(here.capacity)}, F = ${count(here.threshold)}`,
        swatch: swatch(canvas, mark(0, 0)),
      },
      ...limits.map(() => ({ label: 'limit', swatch: swatch(canvas, Plot.ruleY([0], LIMIT)) })),
      ...key,
    ],
    svg: plot(
      canvas,
      caption,
      { label: 'Capacity K', whole: true, domain: [0, byCapacity.at(-1)!.capacity] },
      { ...scale, label: quantityLabel(name, canvas.timeUnit) },
      [
        marks,
        Plot.ruleY(limits, LIMIT),
        pointMarks(
          shown.map((point) => [point.capacity, value(point)]),
          0,
        ),
        mark(here.capacity, value(here)),
      ],
    ),
  };
}

interface CapacityCurve {
  readonly name: string;
  value(point: Point): number;
  readonly scale: Plot.ScaleOptions;
  readonly marks?: Plot.Markish[];
  readonly key?: Chart['key'];
  readonly remark?: string;
}

/** The loss or the failure share, over the band that further traffic like the log's may give. */
function lossCurve(
  canvas: Canvas,
  { byCapacity, confidence, nextLog }: LogView,
  policy: Policy,
): CapacityCurve {
  const name = byCapacity[0].failure === undefined ? 'blockingProbability' : 'failureProbability';
  const value = ({ loss, failure = loss }: Point): number => failure;
  const limits = policy.limits.flatMap((one) =>
    one.name === name && one.limit > 0 ? one.limit : [],
  );
  const highest = Math.max(
    ...byCapacity.map((point) => point.band?.high ?? value(point)),
    ...limits,
  );
  // A limit near the foot of the curve takes a logarithmic scale, down to a decade below it.
  const lowest = limits[0] < highest / 10 ? 10 ** Math.floor(Math.log10(limits[0] / 10)) : 0;
  const scale: Plot.ScaleOptions =
    lowest > 0
      ? { type: 'log', domain: [lowest, 10 ** Math.ceil(Math.log10(highest))] }
      : { domain: [0, 1.05 * highest || 1] };
  if (!confidence || !byCapacity[0].band) return { name, value, scale };
  const band = byCapacity.map(({ capacity, band: ends }) => [
    capacity,
    ...[ends!.low, ends!.high].map((end) => Math.max(end, lowest)),
  ]);
  const safer =
    nextLog?.capacity !== policy.capacity && nextLog?.servers === policy.servers
      ? nextLog?.capacity
      : undefined;
  const rule = (x: number): Plot.Markish =>
    Plot.ruleX([x], { stroke: INK, strokeDasharray: '4 3' });
  return {
    name,
    value,
    scale,
    marks: [
      Plot.areaY(band, { x: '0', y1: '1', y2: '2', fill: LIGHT, fillOpacity: 0.7 }),
      safer ? rule(safer) : null,
    ],
    key: [
      { label: 'more traffic like this', swatch: fillSwatch(canvas, LIGHT) },
      ...(safer ? [{ label: `safer: K = ${count(safer)}`, swatch: swatch(canvas, rule(0)) }] : []),
    ],
    remark: ` The points are this log. More traffic like it stays below the top of the band with ${describeConfidence(confidence)}.`,
  };
}

/** Loss, and then latency, against the capacity. */
export function capacityCharts(canvas: Canvas, log: LogView, policy: Policy): Chart[] {
  const slowest = Math.max(...log.byCapacity.map(({ latency }) => latency)) || 1;
  const near = policy.limits.flatMap(({ name, limit }) =>
    name === log.latency && limit <= 2 * slowest ? limit : [],
  );
  const latency: CapacityCurve = {
    name: log.latency,
    value: (point) => point.latency,
    scale: { domain: [0, 1.05 * Math.max(slowest, ...near)] },
  };
  return [
    {
      id: 'loss-by-capacity',
      ...capacityChart(canvas, log, policy, lossCurve(canvas, log, policy)),
    },
    { id: 'latency-by-capacity', ...capacityChart(canvas, log, policy, latency) },
  ];
}
