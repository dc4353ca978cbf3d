// Reads the commonest cells where they stand in a longer text, with no pattern and no new string.

const [ZERO, POINT] = [48, 46];
const POWERS_OF_TEN = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));

/** The end of the digits that start at `from`. */
export function skipDigits(text: string, from: number): number {
  let at = from;
  for (let code = text.charCodeAt(at); code >= ZERO && code <= ZERO + 9;)
    code = text.charCodeAt(++at);
  return at;
}

/** The whole number between two places, or NaN if anything but digits stands there. */
export function readDigits(text: string, from: number, to: number): number {
  let value = 0;
  for (let at = from; at < to; at++) {
    const digit = text.charCodeAt(at) - ZERO;
    if (!(digit >= 0 && digit <= 9)) return NaN;
    value = 10 * value + digit;
  }
  return value;
}

/** Digits that follow a decimal mark, in billionths. */
export function readBillionths(text: string, from: number, to: number): number {
  const digits = Math.min(to - from, 9);
  return readDigits(text, from, from + digits) * POWERS_OF_TEN[9 - digits];
}

/**
 * A number such as 12 or 0.25, or NaN for any other cell. Up to 15 digits and the power of ten are
 * both exact, so their quotient is the number that `Number` gives.
 */
export function readPlainNumber(text: string, from: number, to: number): number {
  const point = skipDigits(text, from);
  if (point === from || to - from > 15) return NaN;
  const whole = readDigits(text, from, point);
  if (point === to) return whole;
  if (text.charCodeAt(point) !== POINT) return NaN;
  const scale = POWERS_OF_TEN[to - point - 1];
  return (whole * scale + readDigits(text, point + 1, to)) / scale;
}
