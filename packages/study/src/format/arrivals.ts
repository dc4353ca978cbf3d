import { ARRIVAL_TYPES, checkArrivals, InputError, quote } from '@fpolicy/core/contract';
import { suggest } from '@fpolicy/distributions';
import { readAmount, type Kind } from './amounts.js';
import { canonical, respell, type Fields } from './keys.js';
import { readService, type Context } from './services.js';
import type { ArrivalsSpec, TraceSpec } from './spec.js';
import type { ReadTrace, TraceReader, TraceRequest } from './trace-source.js';
import type { TimeUnit } from '@fpolicy/logs/text';

/** The parameters of bursts, and what each measures. */
export const BURSTS = { peak: 'number', share: 'share', duration: 'time' } satisfies Record<
  string,
  Kind
>;

const KEYS = {
  poisson: [],
  bursts: Object.keys(BURSTS),
  renewal: ['gap'],
  trace: ['times', 'serviceTimes'],
};

type Written = Fields & { readonly type: keyof typeof KEYS };

/** The fields of `arrivals` in their usual spelling. Those of a log file are left to its reader. */
export function tidyArrivals(written: Fields | undefined): Written {
  const known = ['type', 'file', ...Object.values(KEYS).flat()];
  const fields = respell(
    written ?? { type: 'poisson' },
    'arrivals',
    (key) => canonical(key, known),
    (value) => value,
  );
  const type = canonical(String(fields.type), ARRIVAL_TYPES) as Written['type'];
  if (!ARRIVAL_TYPES.includes(type)) {
    const problem = 'type' in fields ? `cannot be ${quote(fields.type)}` : 'is missing';
    throw new InputError('arrivals.type', problem, `Use one of: ${ARRIVAL_TYPES.join(', ')}`);
  }
  const own: string[] = KEYS[type];
  const fromFile = type === 'trace' && 'file' in fields;
  for (const key of Object.keys(fields)) {
    if (fromFile && own.includes(key)) {
      throw new InputError('arrivals', `has both ${key} and a file`, 'Remove one');
    }
    if (fromFile || key === 'type' || own.includes(key)) continue;
    const others = type === 'trace' ? [...own, 'file'] : own;
    const mend =
      /rate/i.test(key) || others.length === 0
        ? 'Remove it. The mean rate is the arrivalRate of the study'
        : suggest(key, others);
    throw new InputError(`arrivals.${key}`, `is not a field of ${type} arrivals`, mend);
  }
  return { ...fields, type };
}

/** Any arrivals but a trace. */
export function readProcess(written: Written, context: Context): ArrivalsSpec | undefined {
  if (written.type === 'poisson') return undefined;
  if (written.type === 'renewal') {
    if (written.gap)
      return { type: 'renewal', gap: readService(written.gap, 'arrivals.gap', context) };
    const mend = 'Give the shape of the gaps, such as gap: { type: erlang, k: 3, mean: 1 }';
    throw new InputError('arrivals.gap', 'is missing', mend);
  }
  const entries = Object.entries(BURSTS).map(([key, kind]) => [
    key,
    written[key] === undefined
      ? undefined
      : readAmount(written[key], kind, `arrivals.${key}`, context.timeUnit),
  ]);
  const bursts = { type: 'bursts', ...Object.fromEntries(entries) };
  checkArrivals(bursts);
  return bursts;
}

function readTimes(list: unknown, field: string, unit?: TimeUnit): number[] {
  if (!Array.isArray(list)) {
    const problem = list === undefined ? 'is missing' : `cannot be ${quote(list)}`;
    throw new InputError(field, problem, 'Give a list such as [0, 1, 1, 4], or name a file');
  }
  return list.map((time, i) =>
    Number.isFinite(time) ? time : readAmount(time, 'time', `${field}.${i}`, unit),
  );
}

const readInline: TraceReader = (source, field, { timeUnit }) => {
  const times = readTimes(source.times, `${field}.times`, timeUnit);
  const serviceTimes =
    source.serviceTimes === undefined
      ? undefined
      : readTimes(source.serviceTimes, `${field}.serviceTimes`, timeUnit);
  // Lists of different lengths are left for the check that names the fault.
  const paired = (serviceTimes ?? times).length === times.length;
  if (!paired || times.every((time, i) => i === 0 || time >= times[i - 1])) {
    return { times, serviceTimes, timeUnit, notes: [] };
  }
  const order = times.map((_, i) => i).sort((i, j) => times[i] - times[j]);
  return {
    times: order.map((i) => times[i]),
    serviceTimes: serviceTimes && order.map((i) => serviceTimes[i]),
    timeUnit,
    notes: ['The arrival times were not in order, so they were sorted.'],
  };
};

/** A trace, written out or in a file. It is read first, since a file may bring the unit of time. */
export function readTrace(
  written: Written,
  request: TraceRequest,
  readFile?: TraceReader,
): { trace: TraceSpec } & Omit<ReadTrace, 'times' | 'serviceTimes'> {
  const read = 'file' in written ? readFile : readInline;
  if (!read) {
    const mend = 'Use loadStudy, or give times';
    throw new InputError('arrivals.file', 'cannot be read from here', mend);
  }
  const source = Object.fromEntries(Object.entries(written).filter(([key]) => key !== 'type'));
  const { times, serviceTimes, ...about } = read(source, 'arrivals', request);
  const trace: TraceSpec = { type: 'trace', times, serviceTimes };
  checkArrivals(trace);
  if (serviceTimes?.every((time) => time === 0)) {
    throw new InputError('arrivals.serviceTimes', 'are all 0', 'Give at least one time above 0');
  }
  return { ...about, trace };
}
