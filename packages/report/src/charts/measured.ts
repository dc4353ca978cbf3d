// The charts of measured service times against the families fitted to them.
import type { Measured } from '@fpolicy/study/results';
import type { Markish } from '@observablehq/plot';
import { withUnit } from '../words/names.js';
import { drawChart, type Canvas, type Chart } from './canvas.js';
import { lineKey, lineMarks, type Points } from './marks.js';

/** The body of the data on a linear scale, and its tail on a logarithmic one. */
export function measuredCharts(canvas: Canvas, { fit, times, curves }: Measured): Chart[] {
  const x = {
    label: withUnit('Service time', 'time', canvas.timeUnit),
    domain: [0, times.at(-1)!],
  };
  const floor = Math.max(1e-3, 10 ** -Math.ceil(Math.log10(fit.count + 1)));
  const names = curves.map(({ name }) => name);
  const lines = (toHeight: (share: number) => number): Markish[] =>
    curves.map(({ survival }, i) => {
      const points: Points = times.map((time, j) => [time, toHeight(survival[j])]);
      return lineMarks(points, i, i === 0 ? 'step-after' : 'linear');
    });
  return [
    drawChart(canvas, {
      id: 'measured',
      caption: 'Measured service times against fitted models.',
      key: lineKey(names, false),
      x,
      y: { label: 'Share no longer than this', domain: [0, 1] },
      marks: lines((share) => 1 - share),
    }),
    drawChart(canvas, {
      id: 'tails',
      caption:
        'The tails of the measured and fitted service times, which decide how often the queue fills.',
      key: lineKey(names, false),
      x,
      y: { label: 'Share longer than this', type: 'log', domain: [floor, 1] },
      marks: lines((share) => (share >= floor ? share : NaN)),
    }),
  ];
}
