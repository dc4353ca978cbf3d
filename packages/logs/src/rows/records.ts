// Turns records with named fields, from JSON or a text log, into a table.
import { FileError } from '@fpolicy/core/contract';
import { MAX_COLUMNS, SURVEYED_ROWS } from '../limits.js';
import type { Table } from './table.js';

/** A row whose cells have names, as in JSON. */
export type NamedCells = Map<string, string>;
export type RecordVisitor = (record: NamedCells, line: number) => boolean | void;

/** A table with a column for each name in the first records. `eachRecord` returns its notes. */
export function tabulateRecords(
  eachRecord: (visit: RecordVisitor) => string[],
  source: string,
): Table {
  const names = new Set<string>();
  let count = 0;
  eachRecord((record) => {
    for (const name of record.keys()) if (names.size < MAX_COLUMNS) names.add(name);
    return ++count < SURVEYED_ROWS;
  });
  if (names.size === 0)
    throw new FileError(source, '', 'no column holds times', 'Give a list of times or of records');
  const headings = [...names];
  return {
    headings,
    eachRow: (visit) =>
      eachRecord((record, line) =>
        visit(
          headings.map((name) => record.get(name) ?? ''),
          line,
        ),
      ),
  };
}
