import Papa from 'papaparse';
import { showControls } from '../words/controls.js';
import type { Table } from './table.js';

/** Numbers keep every digit. Text that a spreadsheet would run as a formula gets a leading apostrophe. */
export function toCsv({ head, rows, records }: Table): string {
  const data =
    records ??
    [...head, ...rows].map((row) =>
      row.map(({ text, value }) => (value === undefined ? text : value)),
    );
  return showControls(
    `${Papa.unparse(data, { newline: '\n', escapeFormulae: /^\s*[=+\-@]|^[\t\r]/ })}\n`,
  );
}
