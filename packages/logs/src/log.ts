// The reader for a program or a page that takes whatever a file holds.
import type { DataFile } from './bytes/open.js';
import type { TimeUnit } from './cells/units.js';
import { findColumns, type ColumnInfo } from './columns/columns.js';
import { readOptions, type WrittenSettings } from './options.js';
import { infoOf, readFile, summaryOf, type Reading } from './read.js';
import { filled, traceOf, type Trace } from './results.js';
import { openTable } from './rows/open-table.js';

/** How to read a log, as the fields of a trace in a study. */
export type LogFields = WrittenSettings<'readLog'>;

export interface Log extends Pick<Reading, 'columns' | 'read' | 'timeUnit' | 'notes'> {
  readonly summary: string;
  readonly trace?: Trace;
  readonly samples?: number[];
}

/** The kind and unit of each column. Of `fields`, `sheet` and `where` matter. */
export function columnsOf(file: DataFile, fields: LogFields = {}): ColumnInfo[] {
  return findColumns(openTable(file, readOptions(file.name, fields, 'readLog'))).map(infoOf);
}

/** Whatever a file holds: a trace if it has arrivals, and samples if it has service times. */
export function readLog(
  file: DataFile,
  fields: LogFields = {},
  { timeUnit }: { timeUnit?: TimeUnit } = {},
): Log {
  const options = {
    ...readOptions(file.name, fields, 'readLog'),
    timeUnit,
    usualUnit: 's' as const,
  };
  const reading = readFile(file, options, { arrivals: 'optional', service: 'optional' });
  const { columns, read, arrivals, service, weights, notes } = reading;
  return {
    columns,
    read,
    summary: summaryOf(read, file.name),
    timeUnit: reading.timeUnit,
    trace: arrivals && traceOf(reading, options, notes),
    samples: service && filled(service, weights),
    notes,
  };
}
