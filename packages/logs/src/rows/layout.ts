// Separates the titles and headings at the top of a table from its data.
import { unitNamed } from '../cells/units.js';
import { isData, isMissing, isValue } from '../cells/cells.js';
import { MAX_COLUMNS } from '../limits.js';
import { listCells } from './table.js';

export interface Row {
  readonly cells: string[];
  readonly line: number;
}

export interface Layout {
  /** For each column, whether it holds values in place of text. */
  readonly measured: boolean[];
  readonly headings?: string[];
  /** The first line of data, and the lines above the headings. */
  readonly start: number;
  readonly titles: number[];
}

const NAMES_TIMES = /time|duration|latency|service|elapsed|value|sec|min|hour/i;

/** A year, a month or a day may head a column. */
const PERIOD = /^(19|20)\d\d([-/]\d\d){0,2}$/;

export function isComment(cells: string[]): boolean {
  return (
    /^(#\s*\S|```)/.test(cells[0]) &&
    !isData(cells[0]) &&
    (cells[0][1] === '[' || !cells.slice(1).some(isValue))
  );
}

/** A heading may start like a number, as `95%`, `90th pct` and `2xx` do, or be a dash. */
function couldHead(cells: string[], measured: number[]): boolean {
  const words = measured.filter((i) => cells[i] && !isData(cells[i]));
  if (words.length > 0 && cells.every((cell) => !isValue(cell) || PERIOD.test(cell))) return true;
  // Pandas heads a series with its number.
  if (cells.length === 2 && cells.join() === ',0') return true;
  return words.length * 2 > measured.length && words.some((i) => NAMES_TIMES.test(cells[i]));
}

const unitIn = (cell = ''): string | undefined => unitNamed(cell.replace(/^[([](.*)[)\]]$/, '$1'));

/** Finds the headings where they stand above a row of units, or above a faulty first value. */
function twoLineHeading(
  upper: Row | undefined,
  lower: Row,
): { headings: string[]; lowerIsData: boolean } | undefined {
  if (upper?.line !== lower.line - 1 || upper.cells.length < lower.cells.length) return undefined;
  const word = upper.cells.length > 1 || !/\S \w/.test(upper.cells[0]);
  const isUnit = (cell: string): boolean =>
    isMissing(cell) ||
    Boolean(unitIn(cell)) ||
    /^([([].*[)\]]|[%#]|count|[kmg]?b(ytes)?)$/i.test(cell);
  if (word && lower.cells.some(unitIn) && lower.cells.every(isUnit)) {
    const headings = upper.cells.map((name, i) =>
      unitIn(lower.cells[i]) ? `${name} (${unitIn(lower.cells[i])})` : name,
    );
    return { headings, lowerIsData: false };
  }
  // Under "time", a line such as "about 3" is a faulty value and not the heading.
  const faulty =
    upper.cells.length === 1 &&
    word &&
    NAMES_TIMES.test(upper.cells[0]) &&
    !NAMES_TIMES.test(lower.cells[0]);
  return faulty ? { headings: upper.cells, lowerIsData: true } : undefined;
}

/** Tells from the first rows which columns hold values, and where titles and headings end. */
export function findLayout(rows: Row[]): Layout {
  const body = rows.map(({ cells }) => cells).filter((row) => row.some(isValue) && !isComment(row));
  const width = Math.min(MAX_COLUMNS, Math.max(0, ...body.map((row) => row.length)));
  const holdsValues = Array.from({ length: width }, (_, i) => {
    const filled = listCells(body, i);
    return filled.length > 0 && filled.filter(isValue).length * 2 >= filled.length;
  });
  const measured = holdsValues.flatMap((holds, i) => (holds ? i : []));
  const firstWith = (test: 'some' | 'every'): number =>
    rows.findIndex(
      ({ cells }) =>
        !isComment(cells) &&
        measured[test]((i) => isData(cells[i] ?? '')) &&
        !couldHead(cells, measured),
    );
  const first = firstWith('some');
  // A line such as "Year,2026" may stand above the headings, but a full row of data may not.
  const above = rows.slice(0, Math.max(first, Math.min(firstWith('every'), 20), 0));
  const heading = above.findLastIndex(({ cells }) => couldHead(cells, measured));
  const double = heading >= 0 ? twoLineHeading(rows[heading - 1], rows[heading]) : undefined;
  const start = double?.lowerIsData ? heading : Math.max(heading + 1, first);
  const headings = double?.headings ?? rows[heading]?.cells;
  while (holdsValues.length < Math.min(headings?.length ?? 0, MAX_COLUMNS)) holdsValues.push(false);
  return {
    measured: holdsValues,
    headings,
    start: rows[start]?.line ?? Infinity,
    titles: rows
      .slice(0, start)
      .filter((_, i) => i !== heading && !(double && i === heading - 1))
      .map(({ line }) => line),
  };
}
