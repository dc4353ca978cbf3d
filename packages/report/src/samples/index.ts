export { sampleReader } from './for-study.js';
export { readDecimalMark, readMeasurements, readServiceTimes } from './read.js';
