// The colours of all charts.

/** A page may theme each colour with the CSS variable `--chart-NAME`. */
const themed = (name: string, fallback: string): string => `var(--chart-${name}, ${fallback})`;

export const INK = themed('ink', '#1c2630');
export const PAPER = themed('paper', '#ffffff');
export const MUTED = themed('muted', '#77808a');
export const SHADE = themed('shade', '#d9dee3');
export const BARRED = themed('barred', '#f6dcc3');
export const LIGHT = themed('light', '#b9cfe2');

export const SERIES = ['#17598c', '#b4501e', '#2a7a4b', '#6d4c9c', '#444c55', '#9a7400'].map(
  (colour, i) => themed(`series-${i + 1}`, colour),
);
export const [ACCENT] = SERIES;

/** From the best to the worst, and from dark to light. */
export const BANDS = ['#124a75', '#3f80b2', '#85b2d5', '#c2d9eb', '#eaf1f7'].map((colour, i) =>
  themed(`band-${i + 1}`, colour),
);

/** The same colour for programs that know no CSS variables. */
export function unthemed(colour: string): string {
  return colour.replace(/^var\(--chart-[\w-]+, (#\w+)\)$/, '$1');
}
