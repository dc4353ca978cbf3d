// Reads numbers that are written with a decimal point or a decimal comma.
export type DecimalMark = 'point' | 'comma';

const PLAIN = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
/** Thousands in threes, or in the Indian twos and a three, under the other mark or a space. */
const GROUPED = {
  point: /^[+-]?[1-9]\d{0,2}(?:([,'’_\s])\d{3}(?:\1\d{3})*|(?:,\d\d)+,\d{3})(\.\d*)?$/,
  comma: /^[+-]?[1-9]\d{0,2}([.'’_\s])\d{3}(?:\1\d{3})*(,\d*)?$/,
};

/** The number that `text` is under one decimal mark, or NaN. */
export function readNumber(text: string, mark: DecimalMark): number {
  if (mark === 'point') {
    if (PLAIN.test(text)) return Number(text);
    return GROUPED.point.test(text) ? Number(text.replace(/[^\d.+-]/g, '')) : NaN;
  }
  const digits = GROUPED.comma.test(text) ? text.replace(/[^\d,+-]/g, '') : text;
  const pointed = digits.replace(',', '.');
  return !digits.includes('.') && PLAIN.test(pointed) ? Number(pointed) : NaN;
}

/** Undoes what word processors and input methods do to digits, signs and spaces. */
export function plainText(text: string): string {
  if (!/[^ -~]/.test(text)) return text.trim();
  return text
    .normalize('NFKC')
    .replace(/[\u200b-\u200f\u2060\ufeff]/g, '')
    .replace(/^\s*[\u2212\u2013]/, '-')
    .trim();
}
