// Detects the character that separates the cells of delimited text.
import { FileError, quote } from '@fpolicy/core/contract';
import { plainText } from '../cells/numbers.js';
import { classifyCell, countsUp, holdsForMost, isData, isValue } from '../cells/cells.js';
import { SURVEYED_ROWS } from '../limits.js';
import { firstLines } from './lines.js';
import type { ReadOptions } from '../options.js';

/** No text holds this, so it leaves each line whole. */
const NONE = '\x1f';

const commas = (line: string): number => line.split(',').length - 1;

/** In a file whose every row could be one number, whether the commas part columns all the same. */
function commasPartColumns(
  rows: string[],
  heading: string | undefined,
  options: ReadOptions,
): boolean {
  if (options.decimal || rows.some((row) => commas(row) !== commas(rows[0]))) return false;
  if (heading !== undefined && commas(heading) === commas(rows[0])) return true;
  if (rows.length >= 5 && countsUp(rows.map((row) => row.split(',')[0]))) return true;
  if (heading !== undefined || rows.some((row) => /,0\d|\d,\d+\s*[a-z]/i.test(row))) return false;
  if (options.column) return true;
  const { source, option } = options;
  const problem = `${quote(rows[0])} is ambiguous: it could be one number or two columns`;
  const mend = `Give ${option('decimal', 'comma')} for decimal commas, ${option('decimal', 'point')} for thousands, or ${option('column', '2')} for columns`;
  throw new FileError(source, '', problem, mend);
}

/** Finds the delimiter from the first rows. A space stands for any run of spaces. */
export function findDelimiter(text: string, options: ReadOptions): string {
  const lines = firstLines(text, SURVEYED_ROWS).map((line) =>
    line.replace(/"[^"]*"/g, (quoted) => (/^"\s*[\d.,-]/.test(quoted) ? '0.0' : 'text')),
  );
  const withDigits = lines.filter((line) => /\d/.test(line)).slice(0, 200);
  const most = (test: (line: string) => boolean): boolean => holdsForMost(withDigits, test);
  const marked = ['\t', ';', '|'].find((mark) =>
    most((line) => (mark === '\t' ? line.trim() : line).includes(mark)),
  );
  if (/^#Fields: \S+ /m.test(text.slice(0, 2000)) && marked !== '\t') return ' ';
  if (marked) return marked;

  const trimmed = lines.map(plainText);
  const isDated = (line: string): boolean =>
    ['date', 'stamp'].includes(classifyCell(plainText(line)));
  if (most(isDated)) {
    // The comma of `Apr 14, 2026` parts no columns, and that of `09:00:01,250` may not.
    if (!most((line) => /\d,\d/.test(line))) return NONE;
    const headed = lines.slice(0, 10).some((line) => /^\D*,/.test(line) && !isDated(line));
    if (most((line) => /:\d\d:\d\d,\d{3}$/.test(line)) && !headed) return NONE;
  } else if (most((line) => isValue(plainText(line)))) {
    const first = trimmed.findIndex(isData);
    const rows = trimmed.slice(first).filter(isData);
    return commas(rows[0]) > 0 && commasPartColumns(rows, trimmed[first - 1], options) ? ',' : NONE;
  }
  if (most((line) => line.includes(','))) return ',';
  return most((line) => /\S +\S/.test(line) && line.trim().split(/ +/).some(isValue)) ? ' ' : NONE;
}
