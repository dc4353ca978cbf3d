// A log of lines in one of the known formats, as a table.
import { FORMATS, type Format } from '../formats.js';
import { linesAre } from '../messages.js';
import { beginReading, sentenceLine } from './line-readers.js';
import { eachLine, firstLines } from './lines.js';
import { tabulateRecords, type RecordVisitor } from './records.js';
import type { Table } from './table.js';

/** Longer lines are not tried against every pattern. */
const LONGEST_TRIED = 10_000;

function findLineFormat(text: string): Format['lines'] {
  const first = firstLines(text, 200).filter((line) => line.length < LONGEST_TRIED);
  const dense = first.filter((line) => !line.startsWith(';')).slice(0, 20);
  const all = text.slice(0, 200_000).split(/[\r\n]+/);
  // A table with headings may hold sentences in its cells.
  const headed = first.slice(0, 5).some((line, i) =>
    [',', ';', '\t', '|'].some((mark) => {
      const width = line.split(mark).length;
      return (
        width > 1 &&
        !/\d[:.]\d|\d{5}/.test(line) &&
        (first[i + 1]?.split(mark).length ?? 0) === width
      );
    }),
  );
  return FORMATS.find(({ lines, sparse }) => {
    if (!lines) return false;
    const read = beginReading(lines);
    if (!sparse) return dense.filter((line) => read(line, true)).length * 2 > dense.length;
    return (
      !(headed && lines === sentenceLine) &&
      all.some((line) => line.length < LONGEST_TRIED && read(line, true))
    );
  })?.lines;
}

/** Nothing, if no format fits the first lines. */
export function readTextLog(text: string, source: string): Table | undefined {
  const lines = findLineFormat(text);
  if (!lines) return undefined;
  function eachRecord(visit: RecordVisitor): string[] {
    const read = beginReading(lines!);
    const others: number[] = [];
    eachLine(text, source, (content, line) => {
      const record = read(content);
      return record ? visit(record, line) : void (content.trim() && others.push(line));
    });
    return others.length > 0 ? [`${source}: ${linesAre(others)} left out as not a request.`] : [];
  }
  return { ...tabulateRecords(eachRecord, source), lines };
}
