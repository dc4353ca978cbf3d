export { leadingMeasure } from '@fpolicy/core/contract';
export { advice, headline } from './advice.js';
export { describeSimulation } from './comparisons.js';
export { showControls } from './controls.js';
export { amounts } from './aligned.js';
export {
  amount,
  bound,
  change,
  clockTime,
  count,
  figure,
  listed,
  percent,
  perTime,
  plain,
  sentence,
  suffix,
  wrap,
} from './format.js';
export { quantityName } from './names.js';
export { estimate, intervalText, isBound, shownNumber } from './estimates.js';
export { describeEngine, engineWords } from './engines.js';
export { describeSystem } from './system.js';
export { ENGINE_NAMES } from '../old-names.js';
export { describeNextLog, describeTrust } from './trust.js';
