// The entry that the command reads before every subcommand: how flags write the inputs.
export { nameFlag, readRangeText } from './flags.js';

export { flagOf, INPUTS } from '../old-names.js';
export {
  INPUT_NAMES,
  type InputInfo,
  type InputName,
  type InputRows,
} from '@fpolicy/core/contract';
