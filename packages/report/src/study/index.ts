export { kindOfCost, kindOfQuantity, readAmount } from './amounts.js';
export { decodeText } from './decode.js';
export { parseStudyDocument } from './document.js';
export { FileError, isInputError, rewording } from './errors.js';
export type { Override } from './overrides.js';
export { readTimeUnit } from './read-spec.js';
export { MEASURES } from './schema.js';
export type { StudySpec } from './spec.js';
export {
  checkStudy,
  describeService,
  parseStudy,
  type SampleReader,
  type Study,
  type StudyOptions,
} from './study.js';
export { TIME_UNITS, type TimeUnit } from './units.js';
