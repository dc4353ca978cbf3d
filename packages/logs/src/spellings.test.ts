import { gzipSync } from 'node:zlib';
import { utcFormat } from 'd3-time-format';
import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readLog } from './results.js';
import { openData } from './bytes/open.js';

// The 14th shows the order of day and month. Every time is in whole milliseconds.
const START = Date.UTC(2026, 3, 14, 21, 55);
const dated =
  (pattern, ahead = 0) =>
  (at) =>
    utcFormat(pattern)(new Date(at + ahead * 36e5));

// prettier-ignore
const INSTANTS = [
  dated('%Y-%m-%dT%H:%M:%S.%LZ'), dated('%Y-%m-%d %H:%M:%S.%L+05:30', 5.5), dated('%d/%m/%Y %H:%M:%S.%L'),
  dated('%-m/%-d/%y %-I:%M:%S.%L %p'), dated('%d.%m.%Y %H:%M:%S,%L'), dated('%d/%b/%Y:%H:%M:%S.%L -0700', -7),
  dated('%a %b %e %H:%M:%S.%L %Y'), dated('%B %-d, %Y %H:%M:%S.%L'), dated('%H:%M:%S.%L'),
  (at) => at / 1e3, (at) => at, (at) => `${at}000`, (at) => `${at}000000`,
];

// prettier-ignore
const DURATIONS = [
  { heading: 'latency_ms', write: (ms) => ms },
  { heading: 'Service time (s)', write: (ms) => ms / 1e3 },
  { heading: 'durationMicros', write: (ms) => ms * 1e3 },
  { heading: 'Minutes', write: (ms) => ms / 6e4 },
  { heading: 'elapsed', write: (ms) => ms * 1e6, fields: { unit: 'ns' } },
  { heading: 'duration', write: (ms) => (ms < 1000 ? `${ms}ms` : `${Math.floor(ms / 1e3)}s ${ms % 1000}ms`) },
  { heading: 'Handle time', write: (ms) => new Date(ms).toISOString().slice(11, -1) },
  { heading: 'finished', write: (ms, at, instant) => instant(at + ms) },
];

const delimited = (delimiter, mark, ending) => (rows) =>
  rows
    .map((row) =>
      row
        .map((cell) => (typeof cell === 'number' ? String(cell).replace('.', mark) : cell))
        .map((cell) => (cell.includes(delimiter) ? `"${cell}"` : cell))
        .join(delimiter),
    )
    .join(ending);
const records = ([headings, ...rows]) =>
  rows.map((row) => Object.fromEntries(headings.map((name, i) => [name, row[i]])));

function workbook(rows) {
  const cell = (value, at) =>
    typeof value === 'number'
      ? `<c r="${at}"><v>${value}</v></c>`
      : `<c r="${at}" t="inlineStr"><is><t>${value}</t></is></c>`;
  const lines = rows.map(
    (row, i) =>
      `<row r="${i + 1}">${row.map((v, j) => cell(v, 'ABCD'[j] + (i + 1))).join('')}</row>`,
  );
  const schema = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  return zipSync({
    'xl/workbook.xml': strToU8(
      `<workbook xmlns:r="${schema}"><sheets><sheet name="Log" sheetId="1" r:id="r1"/></sheets></workbook>`,
    ),
    'xl/_rels/workbook.xml.rels': strToU8(
      `<Relationships><Relationship Id="r1" Type="${schema}/worksheet" Target="worksheets/sheet1.xml"/></Relationships>`,
    ),
    'xl/worksheets/sheet1.xml': strToU8(
      `<worksheet><sheetData>${lines.join('')}</sheetData></worksheet>`,
    ),
  });
}

const TEXTS = [
  delimited(',', '.', '\n'),
  delimited(';', ',', '\r\n'),
  delimited('\t', '.', '\r\n'),
  (rows) => JSON.stringify(records(rows), null, 1),
  (rows) =>
    records(rows)
      .map((record) => JSON.stringify(record))
      .join('\n'),
];
const ENCODINGS = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\ufeff${text}`),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  (text) => gzipSync(text),
];
const FILES = [
  workbook,
  ...TEXTS.flatMap((text) => ENCODINGS.map((bytes) => (rows) => bytes(text(rows)))),
];

test('one log gives one trace, however it is spelled', { timeout: 120_000 }, async () => {
  const property = fc.asyncProperty(
    fc.record({
      requests: fc.array(
        fc.tuple(fc.integer({ min: 1, max: 900_000 }), fc.integer({ min: 1, max: 600_000 })),
        { minLength: 15, maxLength: 40 },
      ),
      instant: fc.constantFrom(...INSTANTS),
      heading: fc.constantFrom('timestamp', 'Arrival Time', 'received_at', 'start'),
      duration: fc.constantFrom(...DURATIONS),
      order: fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }),
      save: fc.constantFrom(...FILES),
      newestFirst: fc.boolean(),
      timeUnit: fc.constantFrom('ms', 's', 'min'),
    }),
    async ({ requests, instant, heading, duration, order, save, newestFirst, timeUnit }) => {
      let now = START;
      const log = requests.map(([gap, ms]) => ({ at: (now += gap), ms }));
      const rows = log.map(({ at, ms }, i) => [
        instant(at),
        duration.write(ms, at, instant),
        200 + (i % 3),
        '/cart',
      ]);
      if (newestFirst) rows.reverse();
      const table = [[heading, duration.heading, 'status', 'route'], ...rows].map((row) =>
        order.map((i) => row[i]),
      );
      const file = await openData(save(table), 'log');
      // Beside 1,234 alone, the reader rightly asks which mark parts decimals.
      const decimal = file.sheets[0].text.includes(';') ? 'comma' : 'point';
      const fields = duration.heading === 'Service time (s)' ? { decimal } : duration.fields;
      const { trace } = readLog(file, fields, { timeUnit });
      const inMs = (times) =>
        times.map((time) => +(time * { ms: 1, s: 1e3, min: 6e4 }[timeUnit]).toFixed(3));
      expect(inMs(trace.times)).toEqual(log.map(({ at }) => at - log[0].at));
      expect(inMs(trace.serviceTimes)).toEqual(log.map(({ ms }) => ms));
    },
  );
  await fc.assert(property, { seed: 11, numRuns: 300, endOnFailure: true });
});
