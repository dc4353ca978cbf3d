import {
  findQuantity,
  InputError,
  QUANTITY_NAMES,
  quote,
  type Quantity,
} from '@fpolicy/core/contract';
import { suggest } from '@fpolicy/distributions';
import { fold } from '@fpolicy/logs/text';

export { canonical, fold, isFields, joinField, respell, type Fields } from '@fpolicy/logs/text';

/** What other tools call our fields. */
const OTHER_NAMES: [field: string, names: RegExp, meaning: string][] = [
  [
    'capacity',
    /^(k|high(water)?(mark)?|hwm|(max)?(queue|buffer)(size|length|limit)?|maxsize|backlog)$/,
    'the number waiting or in service at which admission stops',
  ],
  [
    'threshold',
    /^(f|low(water)?(mark)?|lwm|(resume|reopen)(at)?)$/,
    'the number waiting or in service at which admission resumes',
  ],
  [
    'servers',
    /^(c|(num|max|n)?(workers?|threads?|agents|consumers|replicas|concurrency)(count)?|poolsize)$/,
    'the number who are served at once',
  ],
];

/** The mend for a field that is not among those `known`. */
export function suggestField(key: string, known: readonly string[]): string {
  const other = OTHER_NAMES.find(
    ([field, names]) => known.includes(field) && names.test(fold(key)),
  );
  return other ? `Write ${other[0]}, ${other[2]}` : suggest(key, known);
}

/** A measure or percentile under its usual spelling. */
export function readQuantity(written: string, field: string): Quantity {
  const name = findQuantity(fold(written))?.name;
  if (name && name !== 'cost') return name;
  const problem = `${quote(written)} is not a measure or percentile`;
  throw new InputError(field, problem, suggest(written, QUANTITY_NAMES));
}

/** The entries whose dotted names start with `prefix`, under the rest of their names. */
export function under<Value>(
  prefix: string,
  fields: Readonly<Record<string, Value>>,
): Record<string, Value> {
  const entries = Object.entries(fields).filter(([name]) => name.startsWith(prefix));
  return Object.fromEntries(entries.map(([name, value]) => [name.slice(prefix.length), value]));
}
