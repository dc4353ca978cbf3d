import { FileError, quote } from '@fpolicy/core/contract';
import { fold } from '../fields.js';
import { plainText } from '../cells/numbers.js';
import { isValue } from '../cells/cells.js';
import { readDelimited } from './delimited.js';
import { readJson } from './json.js';
import { firstLines } from './lines.js';
import { listOf } from '../messages.js';
import type { DataFile } from '../bytes/open.js';
import type { ReadOptions } from '../options.js';
import { readServerLog } from './server-log.js';
import { indexOfColumn, type RowVisitor, type Table } from './table.js';

function keepingRows(table: Table, { where = {}, source }: ReadOptions): Table {
  const tests = Object.entries(where).map(([name, condition]) => ({
    index: indexOfColumn(table.headings, name, source),
    negated: 'not' in condition,
    values: ('not' in condition ? condition.not : condition).map(plainText),
    seen: new Set<string>(),
  }));
  if (tests.length === 0) return table;
  function eachRow(visit: RowVisitor): string[] {
    let passed = 0;
    const notes = table.eachRow((cells, line) => {
      const failed = tests.findIndex(
        ({ index, values, negated }) => values.includes(cells[index] ?? '') === negated,
      );
      passed = Math.max(passed, failed < 0 ? tests.length : failed);
      if (failed < 0) return visit(cells, line);
      const { index, seen } = tests[failed];
      if (seen.size < 12) seen.add(cells[index] ?? '');
    });
    if (passed === tests.length) return notes;
    const { index, values, negated, seen } = tests[passed];
    const problem = `${negated ? 'every' : 'no'} ${passed > 0 ? 'remaining ' : ''}row has ${listOf(values)} in ${quote(table.headings[index])}`;
    throw new FileError(
      source,
      'where',
      problem,
      negated ? 'Leave out fewer rows' : `Use a value such as ${listOf(seen)}`,
    );
  }
  return { ...table, eachRow };
}

function chooseSheet({ sheets }: DataFile, options: ReadOptions): DataFile['sheets'][number] {
  const { source, sheet, option } = options;
  const names = sheets.flatMap(({ name }) => name ?? []);
  if (sheet === undefined) {
    const holdsData = ({ text }: { text: string }): boolean =>
      firstLines(text, 50).filter((line) => line.split('\t').some(isValue)).length > 1;
    const filled = sheets.length > 1 ? sheets.filter(holdsData) : sheets;
    if (filled.length <= 1) return filled[0] ?? sheets[0] ?? { text: '' };
    const problem = `the workbook has several sheets: ${listOf(names)}`;
    throw new FileError(source, '', problem, `Choose one with ${option('sheet', filled[0].name!)}`);
  }
  const found = sheets.find(({ name }) => name !== undefined && fold(name) === fold(sheet));
  if (found) return found;
  const mend = names.length > 0 ? `Use one of: ${listOf(names)}` : 'Only a workbook has sheets';
  throw new FileError(source, 'sheet', `no sheet is named ${quote(sheet)}`, mend);
}

/** The rows that the options keep, whatever the file's format. */
export function openTable(file: DataFile | string, options: ReadOptions): Table {
  const { name, text } = chooseSheet(
    typeof file === 'string' ? { name: options.source, sheets: [{ text: file }] } : file,
    options,
  );
  const table =
    name === undefined
      ? (readJson(text, options) ?? readServerLog(text, options) ?? readDelimited(text, options))
      : readDelimited(text, options, '\t');
  return keepingRows(table, options);
}
