import type { Interpretation } from '@fpolicy/logs';
import type { Fields } from './keys.js';
import type { TimeUnit } from '@fpolicy/logs/text';

export interface TraceRequest {
  /** The study's unit, if it names one. */
  readonly timeUnit?: TimeUnit;
  /** Whether to look for service times where the source names no column for them. */
  readonly service: 'required' | 'optional' | 'unwanted';
  /** Whether the source came from `--log`, so that messages name flags in place of fields. */
  readonly fromFlag: boolean;
  /** The study's servers, where they are one number. */
  readonly servers?: number;
}

export interface ReadTrace {
  /** In rising order, from 0 at the first arrival. */
  readonly times: number[];
  readonly serviceTimes?: number[];
  /** The unit of both: the study's, or seconds if it has none and the file has units. */
  readonly timeUnit?: TimeUnit;
  readonly notes: string[];
  readonly reading?: Interpretation;
}

/** Reads the log that `arrivals` names. `source` holds its fields as written, all but `type`. */
export type TraceReader = (source: Fields, field: string, request: TraceRequest) => ReadTrace;
