export {
  columnsOf,
  flagOptions,
  openData,
  openPlain,
  readDecimalMark,
  readLog,
  readMeasurements,
  type ColumnInfo,
  type ColumnKind,
  type DataFile,
  type Log,
  type LogFields,
  type Measurements,
} from '@fpolicy/logs';
export { sampleReader, traceReader } from './for-study.js';
