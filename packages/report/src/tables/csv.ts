// Writes a table as CSV.
import Papa from 'papaparse';
import { showControls } from '../words/controls.js';
import { toRecords, type Table } from './table.js';

/** Numbers keep every digit. Text that a spreadsheet would run as a formula gets a leading apostrophe. */
export function toCsv({ head, rows, records }: Table): string {
  const data = records ?? toRecords([...head, ...rows]);
  return showControls(
    `${Papa.unparse(data, { newline: '\n', escapeFormulae: /^\s*[=+\-@]|^[\t\r]/ })}\n`,
  );
}
