// Checks the value of an optional input against its row in the table of inputs.
import { checkArrivals, type Arrivals } from './arrivals.js';
import { InputError, quote } from './errors.js';
import type { InputInfo } from './inputs.js';
import { checkDistribution, type ServiceTime } from './service-time.js';
import { suggest } from './spelling.js';

function checkNumber(value: unknown, info: InputInfo, field: string): void {
  const { kind, least, most = Number.MAX_VALUE } = info;
  const inRange =
    typeof value === 'number' &&
    (least === undefined ? value > 0 : value >= least) &&
    value <= most;
  if (inRange && (kind !== 'whole' || Number.isInteger(value))) return;
  const from =
    least === undefined ? 'above 0' : info.most ? `from ${least}` : `of ${least} or more`;
  const to = info.most ? ` to the limit of ${most.toLocaleString('en')}` : '';
  const mend = `Give a ${kind === 'whole' ? 'whole number' : kind} ${from}${to}`;
  throw new InputError(
    field,
    value === undefined ? 'is missing' : `cannot be ${quote(value)}`,
    mend,
  );
}

function checkFields(value: unknown, { fields = {} }: InputInfo, field: string): void {
  const known = Object.keys(fields);
  if (typeof value !== 'object' || value === null) {
    throw new InputError(
      field,
      `cannot be ${quote(value)}`,
      `Give its fields: ${known.join(', ')}`,
    );
  }
  const stray = Object.keys(value).find((key) => !known.includes(key));
  if (stray)
    throw new InputError(`${field}.${stray}`, 'is not a known field', suggest(stray, known));
  for (const [key, info] of Object.entries(fields)) {
    const inner = (value as Record<string, unknown>)[key];
    if (inner !== undefined || !info.optional) checkInput(inner, info, `${field}.${key}`);
  }
}

export function checkInput(value: unknown, info: InputInfo, field: string): void {
  if (info.kind === 'distribution') checkDistribution(value as ServiceTime, field);
  else if (info.kind === 'arrivals') checkArrivals(value as Arrivals);
  else if (info.kind === 'fields') checkFields(value, info, field);
  else if (info.kind !== 'switch') checkNumber(value, info, field);
  else if (typeof value !== 'boolean') {
    throw new InputError(field, `cannot be ${quote(value)}`, 'Give true or false');
  }
}
