export { openData, openPlain, type DataFile } from './bytes/open.js';
export type { ColumnInfo, ColumnKind } from './columns/columns.js';
export { columnsOf, readLog, type Log, type LogFields } from './log.js';
export { flagOptions, readDecimalMark, readOptions, type ReadOptions } from './options.js';
export { readMeasurements, readServiceTimes, readTrace, type Measurements } from './results.js';
export type { Interpretation } from './meaning/interpret.js';
