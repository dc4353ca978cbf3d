// Reads the commonest cells where they stand among a column's bytes, with no pattern and no new string.

const ZERO = 48;
const POINT = 46;
const COMMA = 44;
const POWERS_OF_TEN = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));

/** The end of the digits that start at `from`. */
export function skipDigits(bytes: Uint8Array, from: number): number {
  let at = from;
  for (let code = bytes[at]; code >= ZERO && code <= ZERO + 9;) code = bytes[++at];
  return at;
}

/** The whole number between two places, or NaN if anything but digits stands there. */
export function readDigits(bytes: Uint8Array, from: number, to: number): number {
  let value = 0;
  for (let at = from; at < to; at++) {
    const digit = bytes[at] - ZERO;
    if (!(digit >= 0 && digit <= 9)) return NaN;
    value = 10 * value + digit;
  }
  return value;
}

/** Digits that follow a decimal mark, in billionths. */
export function readBillionths(bytes: Uint8Array, from: number, to: number): number {
  const digits = Math.min(to - from, 9);
  return readDigits(bytes, from, from + digits) * POWERS_OF_TEN[9 - digits];
}

/**
 * A number such as 12 or 0.25, or NaN for any other cell. Up to 15 digits and the power of ten are
 * both exact, so their quotient is the number that `Number` gives.
 */
export function readPlainNumber(bytes: Uint8Array, from: number, to: number): number {
  const point = skipDigits(bytes, from);
  if (point === from || to - from > 15) return NaN;
  const whole = readDigits(bytes, from, point);
  if (point === to) return whole;
  if (bytes[point] !== POINT) return NaN;
  const scale = POWERS_OF_TEN[to - point - 1];
  return (whole * scale + readDigits(bytes, point + 1, to)) / scale;
}

/** The billionths that a decimal mark and its digits add between two places: 0 for nothing, and NaN for anything else. */
export function readFraction(bytes: Uint8Array, from: number, to: number): number {
  if (from === to) return 0;
  const marked = bytes[from] === POINT || bytes[from] === COMMA;
  return marked && to > from + 1 && skipDigits(bytes, from + 1) === to
    ? readBillionths(bytes, from + 1, to)
    : NaN;
}

export function standsAt(part: Uint8Array, bytes: Uint8Array, from: number): boolean {
  for (let i = 0; i < part.length; i++) if (bytes[from + i] !== part[i]) return false;
  return true;
}
