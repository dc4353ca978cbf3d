// Makes each row of a table one request: it joins a request's events, leaves out the rows of its
// parts, and takes a duration out of its sentence.
import { classifyCell, holdsForMost } from '../cells/cells.js';
import {
  classifyHeading,
  hasSense,
  normalizeHeading,
  readHeadingUnit,
} from '../columns/headings.js';
import { linesAre } from '../messages.js';
import { findDuration } from './line-readers.js';
import { firstRows, listCells, type Table } from './table.js';

/** Finds the column and the pattern that mark the rows of whole requests, where others are of their parts. */
function findWholeMark(table: Table): readonly [number, RegExp] | undefined {
  const rows = firstRows(table);
  for (const [name, mark] of Object.entries(table.format?.whole ?? {})) {
    const index = table.headings.indexOf(name);
    if (rows.some((cells) => mark.test(cells[index] ?? ''))) return [index, mark];
  }
  // Slurm's steps show under any heading.
  const ids = table.headings.findIndex((_, i) =>
    rows.some((cells) => /^[\d_]+\.batch$/.test(cells[i])),
  );
  return ids < 0 ? undefined : [ids, /^[^.]*$/];
}

/** Leaves out a job's steps or a trace's inner spans. */
export function withoutParts(table: Table, source: string): Table {
  const [index, mark] = findWholeMark(table) ?? [-1];
  if (!mark || index < 0) return table;
  return {
    ...table,
    eachRow(visit) {
      let parts = 0;
      const notes = table.eachRow((cells, line) =>
        mark.test(cells[index] ?? '') ? visit(cells, line) : void parts++,
      );
      const note = `${source}: rows for a step or a part of a request are left out (${parts.toLocaleString('en')}).`;
      return parts > 0 ? [...notes, note] : notes;
    },
  };
}

const EVENTS = ['arrived_at', 'started_at', 'finished_at'];

/** The index in `EVENTS` of what a word such as `enqueued` or `done` reports, or -1. */
function classifyEvent(word: string): number {
  if (hasSense(word, 'end') || /^(succe\w+|fail\w*|response)$/i.test(word)) return 2;
  if (hasSense(word, 'start') || /^(dequeued?|running)$/i.test(word)) return 1;
  return hasSense(word, 'arrival') || /^(queued|enqueue|incoming|request$)/i.test(word) ? 0 : -1;
}

/** Where each request has an id, and a row for its start and one for its end, gives it one row. */
export function joinEvents(table: Table, source: string): Table {
  const { headings, format } = table;
  if (format && !format.customary) return table;
  const rows = firstRows(table);
  const valuesIn = (i: number): string[] => rows.map((cells) => cells[i] ?? '').filter(Boolean);
  const eventsIn = (i: number): number[] => {
    const words = [...new Set(valuesIn(i))];
    return words.length > 12 ? [] : [...new Set(words.map(classifyEvent))].filter((e) => e >= 0);
  };
  const event = headings.findIndex((_, i) => eventsIn(i).includes(2) && eventsIn(i).length > 1);
  if (event < 0) return table;
  // Most ids must have one row that ends a request, and another before it.
  function identifies(name: string, i: number): boolean {
    if (!/(\bid|^(jid|job|task|request|req|customer|ticket|call))$/.test(normalizeHeading(name)))
      return false;
    const histories = new Map<string, string>();
    for (const cells of rows) {
      const kind = classifyEvent(cells[event] ?? '');
      if (kind >= 0) histories.set(cells[i], (histories.get(cells[i]) ?? '') + kind);
    }
    return holdsForMost([...histories.values()], (kinds) => /^[01]+2$/.test(kinds));
  }
  const id = headings.findIndex(identifies);
  const time = headings.findIndex(
    (name, i) =>
      classifyCell(valuesIn(i)[0] ?? '') === 'stamp' ||
      /^(instant|time)$/.test(classifyHeading(name)),
  );
  if (id < 0 || time < 0) return table;

  const reported = eventsIn(event).sort();
  const others = <Cell>(cells: readonly Cell[]): Cell[] => cells.filter((_, i) => i !== time);
  const unit = readHeadingUnit(headings[time]);
  return {
    delimiter: table.delimiter,
    place: table.place,
    headings: [...reported.map((e) => EVENTS[e] + (unit ? `_${unit}` : '')), ...others(headings)],
    eachRow(visit) {
      // Classifying the word of every row anew would add about a fifth to the time.
      const known = new Map<string, number>();
      const open = new Map<string, { times: string[]; cells: string[]; line: number }>();
      const notes = table.eachRow((cells, line) => {
        const word = cells[event] ?? '';
        if (!known.has(word)) known.set(word, classifyEvent(word));
        const kind = known.get(word)!;
        if (kind < 0) return;
        const request = open.get(cells[id]) ?? { times: [], cells: [], line };
        request.times[kind] = cells[time];
        headings.forEach((_, i) => (request.cells[i] = cells[i] || (request.cells[i] ?? '')));
        if (kind < 2) return void open.set(cells[id], request);
        open.delete(cells[id]);
        const times = reported.map((e) => request.times[e] ?? '');
        return visit([...times, ...others(request.cells)], line);
      });
      const unfinished = [...open.values()].map(({ line }) => line);
      return [
        ...notes,
        `${source}: rows with the same "${headings[id]}" are joined into one request.`,
        ...(open.size > 0 ? [`${source}: ${linesAre(unfinished)} left out, with no end.`] : []),
      ];
    },
  };
}

/** Where no heading names a duration but sentences hold one, adds it as a column. */
export function withDurationsFromText(table: Table): Table {
  const { headings } = table;
  const namesTime = (name: string): boolean =>
    /^(length|service|end)$/.test(classifyHeading(name)) || readHeadingUnit(name) !== undefined;
  if (table.format?.times || headings.some(namesTime)) return table;
  const rows = firstRows(table);
  const index = headings.findIndex((_, i) => {
    const cells = listCells(rows, i);
    const timed = cells.filter((cell) => classifyCell(cell) === 'text' && findDuration(cell));
    return timed.length * 4 > cells.length;
  });
  if (index < 0) return table;
  return {
    ...table,
    headings: [...headings, 'duration'],
    eachRow: (visit) =>
      table.eachRow((cells, line) => {
        const duration = findDuration(cells[index] ?? '');
        if (duration) return visit([...headings.map((_, i) => cells[i] ?? ''), duration], line);
      }),
  };
}
