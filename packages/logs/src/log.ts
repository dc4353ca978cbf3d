// The reader for a program or a page that takes whatever a file holds.
import type { DataFile } from './bytes/open.js';
import { findColumns, type ColumnInfo } from './columns/columns.js';
import { readOptions, type ReadOptions, type WrittenSettings } from './options.js';
import { toColumnInfo, readFile, summarizeReading, type Reading } from './read.js';
import { filled, buildTrace, type Trace } from './results.js';
import { openTable } from './rows/open-table.js';

/** A file, or several that are the parts of one log. */
export type LogFiles = DataFile | readonly DataFile[];

const nameFiles = (files: LogFiles): string =>
  [files]
    .flat()
    .map(({ name }) => name)
    .join(' and ');

/** How to read a log, as the fields of a trace in a study. */
export type LogFields = WrittenSettings<'readLog'>;

export interface Log extends Pick<Reading, 'columns' | 'read' | 'timeUnit' | 'notes' | 'reading'> {
  readonly summary: string;
  readonly trace?: Trace;
  readonly samples?: number[];
}

/** The kind and unit of each column. Of `fields`, `sheet` and `where` matter. */
export function columnsOf(file: LogFiles, fields: LogFields = {}): ColumnInfo[] {
  return findColumns(openTable(file, readOptions(nameFiles(file), fields, 'readLog'))).map(
    toColumnInfo,
  );
}

/** Whatever a file holds: a trace if it has arrivals, and samples if it has service times. */
export function readLog(
  file: LogFiles,
  fields: LogFields = {},
  { timeUnit, servers }: Pick<ReadOptions, 'timeUnit' | 'servers'> = {},
): Log {
  const options = {
    ...readOptions(nameFiles(file), fields, 'readLog'),
    timeUnit,
    servers,
    usualUnit: 's' as const,
  };
  const reading = readFile(file, options, { arrivals: 'optional', service: 'optional' });
  const { columns, read, arrivals, service, weights, notes } = reading;
  return {
    columns,
    read,
    reading: reading.reading,
    summary: summarizeReading(read, nameFiles(file)),
    timeUnit: reading.timeUnit,
    trace: arrivals && buildTrace(reading, options, notes),
    samples: service && filled(service, weights),
    notes,
  };
}
