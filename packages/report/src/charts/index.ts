export { CHART_CSS } from '../generated/chart-css.js';
export { figureOf, type Canvas, type Chart } from './canvas.js';
export { curveChart, statesChart } from './policy.js';
