import { decodeText } from './decode.js';
import { FileError } from '@fpolicy/core/contract';
import { MAX_BYTES } from '../limits.js';

/** A file, unpacked and decoded. A workbook has a text for each sheet, and any other file has one. */
export interface DataFile {
  readonly name: string;
  readonly sheets: readonly { readonly name?: string; readonly text: string }[];
}

const startsWith = (bytes: Uint8Array, ...start: number[]): boolean =>
  start.every((byte, i) => bytes[i] === byte);
const isGzip = (bytes: Uint8Array): boolean => startsWith(bytes, 0x1f, 0x8b);
const isZip = (bytes: Uint8Array): boolean => startsWith(bytes, 0x50, 0x4b, 3, 4);

/** Unpacks in pieces, so that it can stop at the limit. */
async function gunzip(bytes: Uint8Array, name: string): Promise<Uint8Array> {
  const stream = new Blob([bytes as Uint8Array<ArrayBuffer>]).stream();
  const reader = stream.pipeThrough<Uint8Array>(new DecompressionStream('gzip')).getReader();
  // The system hands over only the part that is written to.
  const unpacked = new Uint8Array(Math.min(MAX_BYTES, 1100 * bytes.length));
  for (let size = 0; ;) {
    const { value } = await reader.read().catch(() => {
      throw new FileError(name, '', 'the gzip file is damaged or cut short', 'Copy it again');
    });
    if (!value) return unpacked.subarray(0, size);
    if (size + value.length > unpacked.length) {
      await reader.cancel();
      const problem = `unpacked, the file is past the limit of ${MAX_BYTES / 1e6} MB`;
      throw new FileError(name, '', problem, 'Use a part of it');
    }
    unpacked.set(value, size);
    size += value.length;
  }
}

/** The file, unless it is packed and needs `openData`. */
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
