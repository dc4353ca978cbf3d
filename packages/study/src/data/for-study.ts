// The readers that a study calls for the files that it names.
import { InputError } from '@fpolicy/core';
import { suggest } from '@fpolicy/distributions';
import { readOptions, readServiceTimes, readTrace, type DataFile } from '@fpolicy/logs';
import type { SampleReader } from '../format/study.js';
import type { TraceReader } from '../format/trace-source.js';

/** Gets a file that a study names, opened or as text. A failure names `field`. */
export type FileOf = (file: string, field: string) => DataFile | string;

/** Reads the sample files that a study names. */
export function sampleReader(fileOf: FileOf): SampleReader {
  return ({ file, ...fields }, field, timeUnit) => {
    const options = {
      ...readOptions(file, fields, 'service', { parent: field, suggest }),
      timeUnit,
    };
    const read = readServiceTimes(fileOf(file, `${field}.file`), options, field === 'arrivals.gap');
    if (timeUnit || !read.timeUnit) return { ...read, notes: [read.summary, ...read.notes] };
    // A study with no unit has always taken the numbers under a heading such as `minutes` as they are.
    if (!options.unit && read.bare) {
      const note = `The study names no timeUnit, so its rates are taken to be per ${read.timeUnit}, like ${file}.`;
      return { ...read, notes: [read.summary, ...read.notes, note] };
    }
    const mend = 'Add the unit of its rates, such as timeUnit: s';
    throw new InputError(`${field}.file`, 'has times with a unit, but the study has none', mend);
  };
}

/** Reads the log that a study names. */
export function traceReader(fileOf: FileOf): TraceReader {
  return ({ file, ...fields }, field, { timeUnit, service, fromFlag }) => {
    if (typeof file !== 'string' || !file)
      throw new InputError(`${field}.file`, 'is missing', 'Name the log');
    const wording = { parent: field, shownAs: fromFlag ? 'log' : 'arrivals', suggest } as const;
    const options = { ...readOptions(file, fields, 'arrivals', wording), timeUnit };
    return readTrace(fileOf(file, `${field}.file`), options, service);
  };
}
