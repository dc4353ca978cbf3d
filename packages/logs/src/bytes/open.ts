// Opens a file of any supported kind, which it recognizes by the content and not by the name.
import { decodeText } from './decode.js';
import { gunzip } from './gzip.js';

/** A file, unpacked and decoded. A workbook has a text for each sheet, and any other file has one. */
export interface DataFile {
  readonly name: string;
  readonly sheets: readonly { readonly name?: string; readonly text: string }[];
}

const startsWith = (bytes: Uint8Array, ...start: number[]): boolean =>
  start.every((byte, i) => bytes[i] === byte);
const isGzip = (bytes: Uint8Array): boolean => startsWith(bytes, 0x1f, 0x8b);
const isZip = (bytes: Uint8Array): boolean => startsWith(bytes, 0x50, 0x4b, 3, 4);

/** Opens a text file at once. A packed file gives nothing, and needs `openData`. */
export function openPlain(bytes: Uint8Array, name: string): DataFile | undefined {
  if (isGzip(bytes) || isZip(bytes)) return undefined;
  return { name, sheets: [{ text: decodeText(bytes, name) }] };
}

/** Opens text in any usual encoding, gzip or an .xlsx workbook, by its content. */
export async function openData(bytes: Uint8Array, name: string): Promise<DataFile> {
  const content = isGzip(bytes) ? await gunzip(bytes, name) : bytes;
  if (!isZip(content)) return { name, sheets: [{ text: decodeText(content, name) }] };
  const { readWorkbook } = await import('./workbook.js');
  return { name, sheets: await readWorkbook(content, name) };
}
