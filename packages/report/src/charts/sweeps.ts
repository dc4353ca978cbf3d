import * as Plot from '@observablehq/plot';
import type { Results } from '@fpolicy/study';
import { inputsOf, type Point } from '@fpolicy/study/results';
import { setting } from '../words/names.js';
import {
  describeEngines,
  describeSweep,
  describeUnseen,
  isVacant,
  type Shown,
  type SweepView,
} from '../words/outputs.js';
import { chunks, groupBy, panelOf, seriesOf } from '../words/series.js';
import { lineKey, swatch, type Canvas, type Chart } from './canvas.js';
import { heatMaps } from './heat.js';
import { colourOf, LIMIT, lineMarks } from './marks.js';
import { drawPanels, MOST_PANELS, type Panel } from './panels.js';
import { inputRuler, outputRuler, type Ruler } from './sweep-axes.js';

/** A second input is drawn as curves too, where it has no more values than this. */
const MOST_LEVELS = 6;

/** Whole values often coincide, so each series is lifted by its own small part of a step. */
function lift(series: number, count: number, { scale }: Ruler, height: number): number {
  const [low, high] = scale.domain as number[];
  const spread = Math.min(1.8 * (count - 1), (0.4 * (height - 45)) / (high - low));
  return scale.whole && count > 1 ? spread * (series / (count - 1) - 0.5) : 0;
}

function curves(lines: Point[][], shown: Shown, x: Ruler, y: Ruler, height: number): Plot.Markish {
  const sorted = lines.map((points) => points.toSorted((a, b) => a.value - b.value));
  const [floor] = y.scale.domain as number[];
  const bands = sorted.map((points, i) =>
    points.some(shown.interval)
      ? Plot.areaY(points, {
          x: ({ value }: Point) => value * x.factor,
          y1: (point: Point) =>
            Math.max(floor, (shown.interval(point)?.low ?? shown.at(point)) * y.factor),
          y2: (point: Point) => (shown.interval(point)?.high ?? shown.at(point)) * y.factor,
          fill: colourOf(i),
          fillOpacity: 0.18,
        })
      : null,
  );
  const strokes = sorted.map((points, i) =>
    lineMarks(
      points.map((point) => [point.value * x.factor, shown.at(point) * y.factor]),
      i,
      true,
      y.scale.whole ? 'step' : 'linear',
      lift(i, lines.length, y, height),
    ),
  );
  return [bands, strokes];
}

/** A scale that holds every point and interval of a sweep, or none if there is nothing to draw. */
function rulerOf(canvas: Canvas, shown: Shown, points: Point[]): Ruler | undefined {
  // A band that reaches 0 ends at the axis, and does not forbid a logarithmic one.
  const ends = (point: Point): number[] =>
    [shown.interval(point)?.low ?? 0, shown.interval(point)?.high ?? 0].filter(Boolean);
  const values = points
    .flatMap((point) => [shown.at(point), ...ends(point)])
    .filter(Number.isFinite);
  return values.length > 0 ? outputRuler(shown, values, canvas.timeUnit) : undefined;
}

/** The study's limit on what is shown, where the sweep leaves it alone and the scale reaches it. */
function limitOn({ output }: Shown, view: SweepView, { study }: Results, y: Ruler): number[] {
  const [low, high] = y.scale.domain as number[];
  const limit = (study.limits?.[output as 'throughput'] ?? NaN) * y.factor;
  return !inputsOf(view).includes(`limits.${output}`) && low <= limit && limit <= high
    ? [limit]
    : [];
}

function curveCharts(canvas: Canvas, view: SweepView, results: Results): Chart[] {
  const { vary, values, across, points } = view;
  const x = inputRuler(vary, values, canvas.timeUnit);
  const nameOf = (point: Point): string =>
    across
      ? setting(across.vary, point.across!, canvas.timeUnit, across.values)
      : seriesOf(point, results);
  const names = [...new Set(points.map(nameOf))];
  const facets = groupBy(points, (point) => panelOf(point, results));
  const outputs = view.shown.flatMap((shown) => {
    const y = rulerOf(canvas, shown, points);
    return y ? [{ shown, y, limit: limitOn(shown, view, results, y) }] : [];
  });

  function chart(rows: typeof outputs, columns: Point[][]): Chart {
    const drawn = columns.flat();
    const titles = columns.map(([first]) => panelOf(first, results));
    const about = columns.length < facets.length ? titles.join('; ') : '';
    const caption = [
      `${describeSweep(
        view,
        rows.map(({ shown }) => shown),
        canvas.timeUnit,
        about,
      )}.`,
      describeEngines(drawn),
      rows.some(({ shown }) => drawn.some(shown.interval)) && 'Bands are 95% intervals.',
      names.length > 1 &&
        rows.some(({ y }) => y.scale.whole) &&
        'Equal steps are drawn slightly apart.',
      drawn.some((point) => isVacant(point, view)) && 'In a gap, no policy meets the limits.',
      ...describeUnseen(
        rows.map(({ shown }) => shown),
        drawn,
      ),
    ]
      .filter(Boolean)
      .join(' ');
    const grid = rows.map(({ shown, y, limit }) =>
      columns.map((facet, i): Panel => {
        const lines = names.map((name) => facet.filter((point) => nameOf(point) === name));
        return {
          title: titles[i],
          x: x.scale,
          y: y.scale,
          marks: ({ height }) => [Plot.ruleY(limit, LIMIT), curves(lines, shown, x, y, height)],
        };
      }),
    );
    const limited = rows.some(({ limit }) => limit.length > 0);
    return {
      id: vary,
      caption,
      key: [
        ...(names.length > 1 || across ? lineKey(canvas, names, true) : []),
        ...(limited ? [{ label: 'limit', swatch: swatch(canvas, Plot.ruleY([0], LIMIT)) }] : []),
      ],
      svg: drawPanels(canvas, caption, grid),
    };
  }

  return chunks(outputs, facets.length > 1 ? 3 : MOST_PANELS).flatMap((rows) =>
    chunks(facets, Math.floor(MOST_PANELS / rows.length)).map((columns) => chart(rows, columns)),
  );
}

/** Curves against one input, and heat maps over two. */
export function sweepCharts(canvas: Canvas, view: SweepView, results: Results): Chart[] {
  const { across } = view;
  return [
    ...(across && across.values.length > 1 ? heatMaps(canvas, view, results) : []),
    ...(!across || across.values.length <= MOST_LEVELS ? curveCharts(canvas, view, results) : []),
  ];
}
