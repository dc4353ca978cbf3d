// Reads an .xlsx workbook into text, so that its sheets can be read like any other table.
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import Papa from 'papaparse';
import readXlsxFile from 'read-excel-file/universal';
import { FileError } from '@fpolicy/core/contract';
import { MAX_DOCUMENT_BYTES } from '../limits.js';
import type { DataFile } from './open.js';

/** A workbook holds a time of day, or a length of time, as a date counted from one of these days. */
const DAY_ZERO = { usual: Date.UTC(1899, 11, 30), from1904: Date.UTC(1904, 0, 1) };
/** A date within five years of that day is taken for a length of time. */
const LONGEST_TIME = 5 * 365 * 864e5;

function dateText(date: Date, dayZero: number): string {
  // The library rounds down to milliseconds, which turns 9:00 into 8:59:59.999.
  const time = date.getTime() + Number(date.getUTCMilliseconds() === 999);
  const stamp = new Date(time).toISOString();
  if (time - dayZero > LONGEST_TIME) return stamp;
  return `${Math.floor((time - dayZero) / 36e5)}${stamp.slice(13, -1)}`;
}

/** The exponent keeps a number such as 1.234 from reading as thousands. */
function cellText(cell: unknown, dayZero: number): string {
  if (cell instanceof Date) return dateText(cell, dayZero);
  return /^-?\d{1,3}\.\d{3}$/.test(String(cell)) && typeof cell === 'number'
    ? `${cell}e0`
    : String(cell ?? '');
}

function sheetText(data: unknown[][], dayZero: number): string {
  const rows = data.map((row) => row.map((cell) => cellText(cell, dayZero)));
  // A column whose every time is midnight holds dates alone.
  const timed = new Set(
    rows.flatMap((row) => row.flatMap((cell, i) => (/T(?!00:00:00.000).*Z$/.test(cell) ? i : []))),
  );
  const dated = rows.map((row) =>
    row.map((cell, i) => (timed.has(i) ? cell : cell.replace(/T00:00:00.000Z$/, ''))),
  );
  return Papa.unparse(dated, { delimiter: '\t', newline: '\n' });
}

/** The sheets of a workbook that are not empty, as tab-separated text with a line for each row. */
export async function readWorkbook(bytes: Uint8Array, source: string): Promise<DataFile['sheets']> {
  let size = 0;
  try {
    const parts = unzipSync(bytes, {
      filter({ name, originalSize }) {
        if (!/\.(xml|rels)$/.test(name)) return false;
        if ((size += originalSize) <= MAX_DOCUMENT_BYTES) return true;
        const problem = `unpacked, the workbook is past the limit of ${MAX_DOCUMENT_BYTES / 1e6} MB`;
        throw new FileError(source, '', problem, 'Save the sheet as CSV');
      },
    });
    // The library knows the flag only as "1", and LibreOffice writes "true".
    const settings = strFromU8(parts['xl/workbook.xml']).replace('date1904="true"', 'date1904="1"');
    parts['xl/workbook.xml'] = strToU8(settings);
    const from1904 = settings.includes('date1904="1"');
    // Handed the parts uncompressed, the library keeps to their checked sizes and starts no worker.
    const sheets = await readXlsxFile(zipSync(parts, { level: 0 }).buffer as ArrayBuffer);
    return sheets
      .map(({ sheet, data }) => ({
        name: sheet,
        text: sheetText(data, DAY_ZERO[from1904 ? 'from1904' : 'usual']),
      }))
      .filter(({ text }) => text.trim());
  } catch (error) {
    if (error instanceof FileError) throw error;
    const mend = 'Unpack an archive first, or save a spreadsheet as .xlsx or CSV';
    throw new FileError(source, '', 'this is not a workbook that can be read', mend);
  }
}
