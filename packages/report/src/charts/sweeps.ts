import { spread } from '../run/landscape.js';
import type { Results } from '../run/results.js';
import type { Point, SweepResult } from '../run/sweeps.js';
import { plain, sentence } from '../words/format.js';
import { inputLabel, inputName, inputSymbol, quantityLabel, quantityName } from '../words/names.js';
import { groupBy } from '../words/trends.js';
import { extent, lineKey, lineMarks, plot, type Canvas, type Chart, type Scale } from './canvas.js';

const MOST_LEVELS = 6;

/** One chart holds the levels of a second input, or else the cases, or else the services. */
function panels(
  { across, points }: SweepResult,
  { services, cases }: Results,
): { about: string; series: Point[][]; names: string[] }[] {
  const byCase = cases.length > 1;
  const nameOf = (point: Point): string =>
    across
      ? `${inputSymbol(across.vary)} = ${plain(point.across!, 4)}`
      : byCase
        ? point.case
        : point.service;
  const aboutOf = (point: Point): string =>
    [services.length > 1 && (across || byCase) && point.service, across && byCase && point.case]
      .filter(Boolean)
      .join(', ');
  return groupBy(points, aboutOf).map((panel) => {
    const all = groupBy(panel, nameOf);
    const series = across ? spread(0, all.length - 1, MOST_LEVELS).map((i) => all[i]) : all;
    return { about: aboutOf(panel[0]), series, names: series.map(([first]) => nameOf(first)) };
  });
}

function inputScale({ vary, values }: SweepResult, canvas: Canvas): Scale {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const median = values.toSorted((x, y) => x - y)[values.length >> 1];
  const logarithmic = low > 0 && high / low >= 100 && median < high / 5;
  return {
    label: inputLabel(vary, canvas.timeUnit),
    whole: vary === 'capacity',
    ...(logarithmic
      ? { type: 'log', domain: [low / 1.2, high * 1.2] }
      : { domain: extent(values), ticks: 4 }),
  };
}

/** The best threshold, the objective and any searched capacity against one swept input. */
export function sweepCharts(canvas: Canvas, sweep: SweepResult, results: Results): Chart[] {
  const { name } = results.best!.objective;
  const dots = sweep.values.length <= 25;
  const held = Object.entries(sweep.set ?? {}).map(
    ([input, value]) => `${inputSymbol(input)} = ${plain(value)}`,
  );
  const searched = typeof results.study.capacity !== 'number' && sweep.vary !== 'capacity';
  const outputs = [
    { key: 'threshold', subject: 'F*', label: 'Best threshold F*' },
    ...(searched ? [{ key: 'capacity', subject: 'K*', label: 'Best capacity K*' } as const] : []),
    {
      key: 'objective',
      subject: `least ${quantityName(name)}`,
      label: quantityLabel(name, canvas.timeUnit),
    },
  ] as const;
  return panels(sweep, results).flatMap(({ about, series, names }) =>
    outputs.flatMap(({ key, subject, label }) => {
      const values = series.flat().flatMap((point) => (point.feasible ? [point[key]] : []));
      if (values.length === 0) return [];
      const whole = key !== 'objective';
      const domain = whole
        ? [Math.max(-0.3, Math.min(...values) - 1), Math.max(...values) + 1]
        : extent(values);
      const context = [about, ...held].filter(Boolean).join(', ');
      const caption = `${sentence(subject)} against the ${inputName(sweep.vary)}${context && ` (${context})`}.`;
      const lines = series.map((points, i) =>
        lineMarks(
          points
            .toSorted((x, y) => x.value - y.value)
            .map((point) => [point.value, point.feasible ? point[key] : NaN]),
          i,
          dots,
        ),
      );
      return [
        {
          caption,
          key: names.length > 1 ? lineKey(canvas, names, dots) : [],
          svg: plot(canvas, caption, inputScale(sweep, canvas), { label, whole, domain }, lines),
        },
      ];
    }),
  );
}
