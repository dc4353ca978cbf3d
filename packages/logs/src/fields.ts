// Groups of named fields, whose names users may spell in several ways.
import { fold, InputError } from '@fpolicy/core/contract';

export type Fields = Record<string, unknown>;

export function isFields(value: unknown): value is Fields {
  return (
    typeof value === 'object' &&
    value !== null &&
    !Array.isArray(value) &&
    !ArrayBuffer.isView(value)
  );
}

export function canonical(key: string, known: readonly string[]): string {
  return known.includes(key) ? key : (known.find((name) => fold(name) === fold(key)) ?? key);
}

export function joinField(parent: string, key: PropertyKey): string {
  return parent ? `${parent}.${String(key)}` : String(key);
}

/**
 * Returns the same fields under their usual spellings, each passed through `convert`. `spelling`
 * lists the usual names, or is a function that finds one.
 */
export function respell<Value = unknown>(
  fields: Fields,
  parent: string,
  spelling: readonly string[] | ((key: string) => string),
  convert: (value: unknown, key: string, field: string) => Value = (value) => value as Value,
): Record<string, Value> {
  const entries = new Map<string, Value>();
  for (const [written, value] of Object.entries(fields)) {
    if (value === undefined) continue;
    const key = typeof spelling === 'function' ? spelling(written) : canonical(written, spelling);
    const field = joinField(parent, key);
    if (key === '__proto__') throw new InputError(field, 'is not a field', 'Remove it');
    if (entries.has(key)) throw new InputError(field, 'is given twice', 'Remove one');
    entries.set(key, convert(value, key, field));
  }
  return Object.fromEntries(entries);
}
