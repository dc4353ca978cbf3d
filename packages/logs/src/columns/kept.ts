import { FileError, quote } from '@fpolicy/core/contract';
import type { DecimalMark } from '../cells/numbers.js';
import { createCells, isMissing } from '../cells/cells.js';
import type { Column } from './columns.js';
import { findDecimalMark, sharedMark } from './decimal-mark.js';
import { MAX_ROWS } from '../limits.js';
import type { ReadOptions } from '../options.js';
import type { Table } from '../rows/table.js';

/** Refuses the cell that is being read. */
export type Refuse = (problem: string, mend?: string) => never;

/** All rows of the columns in use. */
export interface Rows {
  /** The line of the file on which each row starts. */
  readonly lines: number[];
  readonly options: ReadOptions;
  readonly notes: string[];
  markOf(column: Column): DecimalMark;
  /** What `read` makes of each cell, with NaN for an empty one. */
  map(column: Column, read: (cell: string, refuse: Refuse, row: number) => number): Float64Array;
}

export function keepRows(
  table: Table,
  columns: Column[],
  used: Column[],
  options: ReadOptions,
  watch: (cells: string[]) => void,
): Rows {
  const { source } = options;
  const kept = new Map(used.map(({ index }) => [index, createCells()]));
  const [lines, entries] = [[] as number[], [...kept]];
  const notes = table.eachRow((cells, line) => {
    if (lines.push(line) > MAX_ROWS) {
      const problem = `the file is past the limit of ${MAX_ROWS.toLocaleString('en')} rows`;
      throw new FileError(source, '', problem, 'Use a part of it');
    }
    watch(cells);
    for (const [index, column] of entries) column.add(cells[index] ?? '');
  });
  const numeric = columns.filter(({ form }) => form === 'number' || form === 'epoch');
  const mark = sharedMark(numeric.flatMap(({ cells }) => cells.slice(0, 100)));
  const file = { delimiter: table.delimiter, mark };
  return {
    lines,
    options,
    notes,
    markOf: ({ index }) => findDecimalMark(kept.get(index)!, lines, file, options),
    map({ index, name }, read) {
      const values = new Float64Array(lines.length).fill(NaN);
      let [current, line] = ['', 0];
      const refuse: Refuse = (problem, mend = 'Correct or remove the line') => {
        const field = `column ${name.slice(0, 40)}`;
        throw new FileError(`${source}:${line}`, field, `${quote(current)} ${problem}`, mend);
      };
      kept.get(index)!.forEach((cell, row) => {
        if (isMissing(cell)) return;
        current = cell;
        line = lines[row];
        values[row] = read(cell, refuse, row);
      });
      if (line > 0) return values;
      throw new FileError(source, 'column', `${quote(name)} is empty`, 'Choose another');
    },
  };
}
