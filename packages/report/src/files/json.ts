import { showControls } from '../words/controls.js';

/**
 * JSON with a line for each field, but one for a whole list of numbers. Results carry their log, and
 * with a line for each number a long one would pass the size at which it can be read again.
 */
export function jsonText(value: unknown, indent = ''): string {
  if (typeof value !== 'object' || value === null)
    return showControls(JSON.stringify(value) ?? 'null');
  const inner = `${indent}  `;
  const block = (open: string, lines: string[], close: string): string =>
    lines.length === 0
      ? open + close
      : `${open}\n${inner}${lines.join(`,\n${inner}`)}\n${indent}${close}`;
  if (Array.isArray(value)) {
    if (typeof value[0] === 'number') return JSON.stringify(value);
    return block(
      '[',
      value.map((item) => jsonText(item, inner)),
      ']',
    );
  }
  const fields = Object.entries(value).filter(([, item]) => item !== undefined);
  return block(
    '{',
    fields.map(([key, item]) => `${jsonText(key)}: ${jsonText(item, inner)}`),
    '}',
  );
}
