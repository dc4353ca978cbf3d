// Checks the value of an optional input against its row in the table of inputs.
import { checkArrivals, type Arrivals } from './arrivals.js';
import { InputError, quote } from './errors.js';
import type { InputInfo } from './inputs.js';
import { checkDistribution, type ServiceTime } from './service-time.js';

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
  throw new InputError(field, `cannot be ${quote(value)}`, mend);
}

export function checkInput(value: unknown, info: InputInfo, field: string): void {
  if (info.kind === 'distribution') checkDistribution(value as ServiceTime, field);
  else if (info.kind === 'arrivals') checkArrivals(value as Arrivals);
  else checkNumber(value, info, field);
}
