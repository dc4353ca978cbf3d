import type { Timeline } from '@fpolicy/core/contract';
import type { Policy } from '@fpolicy/optimizer';
import type { LogView } from '@fpolicy/study/results';
import * as Plot from '@observablehq/plot';
import { clockOf, clockTime, count, sentence } from '../words/format.js';
import { quantityLabel, quantityName, withUnit } from '../words/names.js';
import { fillSwatch, leftMargin, plot, swatch, type Canvas, type Chart } from './canvas.js';
import { ACCENT, INK, LIGHT, MUTED, SERIES, SHADE } from './colours.js';
import { bestMark, lineMarks } from './marks.js';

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
  const clock = clockOf(arrivals.length * ownStep, timeUnit);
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

/** Loss, and then latency, against the capacity. */
export function capacityCharts(
  canvas: Canvas,
  { byCapacity, latency }: LogView,
  policy: Policy,
): Chart[] {
  const here = byCapacity.find(({ capacity }) => capacity === policy.capacity)!;
  const rule = { stroke: MUTED, strokeWidth: 2.5, strokeOpacity: 0.5 };
  return (
    [
      ['loss', 'blockingProbability'],
      ['latency', latency],
    ] as const
  ).map(([key, name]) => {
    const limits = policy.limits.filter((one) => one.name === name).map(({ limit }) => limit);
    const highest = Math.max(...byCapacity.map((point) => point[key])) || 1;
    const drawn = limits.filter((limit) => limit <= 2 * highest);
    const caption = `${sentence(quantityName(name))} against the capacity, with the threshold at the same share of it.`;
    return {
      id: `${key}-by-capacity`,
      caption,
      key: [
        {
          label: `K = ${count(here.capacity)}, F = ${count(here.threshold)}`,
          swatch: swatch(canvas, bestMark(0, 0)),
        },
        ...drawn.map(() => ({ label: 'limit', swatch: swatch(canvas, Plot.ruleY([0], rule)) })),
      ],
      svg: plot(
        canvas,
        caption,
        { label: 'Capacity K', whole: true, domain: [0, byCapacity.at(-1)!.capacity] },
        {
          label: quantityLabel(name, canvas.timeUnit),
          domain: [0, 1.05 * Math.max(highest, ...drawn)],
        },
        [
          Plot.ruleY(drawn, rule),
          lineMarks(
            byCapacity.map((point) => [point.capacity, point[key]]),
            0,
            false,
          ),
          bestMark(here.capacity, here[key]),
        ],
      ),
    };
  });
}
