// Turns a file's bytes into text, and detects their encoding.
import { FileError } from '@fpolicy/core/contract';

/** Windows-1252 from 0x80 to 0x9f. Node 20's decoder takes these for Latin-1 controls. */
const WINDOWS = '€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ';

function detectEncoding(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a mark, UTF-16 shows as a zero in every other byte.
  const start = bytes.subarray(0, 400);
  const zeros = (side: number): number =>
    start.filter((byte, i) => byte === 0 && i % 2 === side).length;
  if (zeros(1) > start.length / 4) return 'utf-16le';
  return zeros(0) > start.length / 4 ? 'utf-16be' : 'utf-8';
}

/** The text of a file saved as UTF-8, UTF-16 or Windows-1252. */
export function decodeText(bytes: Uint8Array, source: string): string {
  let text: string;
  try {
    text = new TextDecoder(detectEncoding(bytes), { fatal: true }).decode(bytes);
  } catch {
    text = new TextDecoder('latin1')
      .decode(bytes)
      .replace(/[\x80-\x9f]/g, (c) => WINDOWS[c.charCodeAt(0) - 0x80]);
  }
  if (text.includes('\0')) {
    const mend = 'Save it as UTF-8 text; from a spreadsheet, as CSV';
    throw new FileError(source, '', 'this is not a text file', mend);
  }
  const unmarked = text.replace(/^(\ufeff|ï»¿)+/, '');
  // Old DOS tools end a file with Ctrl-Z.
  return unmarked.endsWith('\x1a') ? unmarked.slice(0, -1) : unmarked;
}
