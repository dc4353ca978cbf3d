// The largest file of each kind is read within 1 GB. tools/bench/reading.ts measures that.
export const MAX_BYTES = 200_000_000;
/** A workbook and a JSON document are held whole, as objects. */
export const MAX_DOCUMENT_BYTES = 50_000_000;
export const MAX_ROWS = 5_000_000;
export const MAX_COLUMNS = 1000;
export const MAX_LINE = 1_000_000;
/** The layout and the kind of each column are decided from this many rows, a judgement. */
export const SURVEYED_ROWS = 2000;
