// What a trace settles for the rest of a study: its unit, its arrival rate and its service times.
import type { Interpretation } from '@fpolicy/logs';
import { readTrace, tidyArrivals } from './arrivals.js';
import type { Override } from './overrides.js';
import type { StudyFile } from './schema.js';
import type { TraceSpec } from './spec.js';
import type { TraceReader } from './trace-source.js';
import type { TimeUnit } from '@fpolicy/logs/text';

interface Recorded {
  /** The study without the fields that the trace replaces. */
  readonly file: StudyFile;
  readonly trace?: TraceSpec;
  readonly timeUnit?: TimeUnit;
  readonly notes: string[];
  readonly reading?: Interpretation;
}

/** A flag comes before the file, and otherwise what was recorded comes before a model of it. */
export function withRecorded(
  file: StudyFile,
  timeUnit: TimeUnit | undefined,
  overrides: readonly Override[],
  readFile?: TraceReader,
): Recorded {
  const written = tidyArrivals(file.arrivals);
  if (written.type !== 'trace') return { file, timeUnit, notes: [] };
  const flagged = (name: string): boolean => overrides.some(({ field }) => field === name);
  const fromFlag = flagged('arrivals');
  const hasService = Boolean(file.service ?? file.services);
  const service = !hasService
    ? 'required'
    : fromFlag && !flagged('service')
      ? 'optional'
      : 'unwanted';
  const servers = Number(file.servers) || undefined;
  const read = readTrace(written, { timeUnit, service, fromFlag, servers }, readFile);
  let { trace } = read;
  const notes = [...read.notes];
  if (trace.serviceTimes && flagged('service')) {
    trace = { type: 'trace', times: trace.times };
    notes.push('Service times are drawn from the distribution given, in place of those recorded.');
  } else if (trace.serviceTimes && hasService) {
    file = { ...file, service: undefined, services: undefined };
    notes.push("The recorded service times are used, in place of the study's distribution.");
  }
  if (fromFlag && !flagged('arrivalRate') && file.arrivalRate !== undefined) {
    file = { ...file, arrivalRate: undefined };
    notes.push(
      "The log runs at its own rate, in place of the study's. --arrival-rate stretches it.",
    );
  }
  return { file, trace, timeUnit: timeUnit ?? read.timeUnit, notes, reading: read.reading };
}
