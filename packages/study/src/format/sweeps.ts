// Reads the sweeps of a study, and the published values that they are compared with.
import { findQuantity, InputError, QUANTITY_NAMES, quote, suggest } from '@fpolicy/core/contract';
import type { Registry } from '@fpolicy/distributions';
import { readAmount } from './amounts.js';
import { fold, respell, canonical } from './keys.js';
import { createPathFinder } from './paths.js';
import { type StudyFile } from './schema.js';
import type { StudySpec } from './spec.js';
import {
  CHOICES,
  listSweptInputs,
  isChoice,
  asRate,
  type Axis,
  type Output,
  type Sweep,
} from './sweep-spec.js';

type WrittenSweep = NonNullable<StudyFile['sweeps']>[number];

/** Reads the parts of a study that name inputs to vary. */
export interface SweepReader {
  sweep(written: WrittenSweep, field: string): Sweep;
  published(written: NonNullable<StudyFile['published']>): StudySpec['published'];
}

export const MAX_POINTS = 10_000;
/** Without `points`, a range of thresholds is covered in at most this many steps. */
const MOST_THRESHOLDS = 100;

function readOutput(written: string, field: string): Output {
  const choice = canonical(written, CHOICES);
  const name = isChoice(choice) ? choice : findQuantity(fold(written))?.name;
  if (name) return name;
  const known = new Set(['cost', ...QUANTITY_NAMES, ...CHOICES]);
  throw new InputError(field, `${quote(written)} cannot be shown`, suggest(written, [...known]));
}

export function createSweepReader(spec: StudySpec, registry: Registry): SweepReader {
  const find = createPathFinder(spec, registry);
  const input = (written: string, field: string): string => find(written, field).path;

  function readValue(name: string, written: unknown, field: string): number {
    const { kind, least } = find(name, field);
    const value = readAmount(written, kind, field, spec.timeUnit);
    if (kind === 'whole' && !Number.isInteger(value)) {
      throw new InputError(field, `${name} cannot be ${value}`, 'Give a whole number');
    }
    if (least === undefined ? value > 0 : value >= least) return value;
    const mend = least === undefined ? 'Give a number above 0' : `Give ${least} or more`;
    throw new InputError(field, `${name} cannot be ${value}`, mend);
  }

  function axis({ values, from, to, points, ...rest }: WrittenSweep, field: string): Axis {
    const vary = input(rest.vary, `${field}.vary`);
    if (values ? (from ?? to ?? points) !== undefined : from === undefined || to === undefined) {
      throw new InputError(field, 'needs one list of values', 'Give either values, or from and to');
    }
    if (values)
      return {
        vary,
        values: values.map((value, i) => readValue(vary, value, `${field}.values.${i}`)),
      };
    const [first, last] = [
      readValue(vary, from, `${field}.from`),
      readValue(vary, to, `${field}.to`),
    ];
    const usual = vary === 'threshold' ? Math.min(Math.abs(last - first), MOST_THRESHOLDS) + 1 : 9;
    const length = readAmount(points ?? Math.max(2, usual), 'whole', `${field}.points`);
    if (!Number.isInteger(length) || length < 2 || length > MAX_POINTS) {
      throw new InputError(
        `${field}.points`,
        `cannot be ${length}`,
        'Give a whole number from 2 to the limit of 10,000',
      );
    }
    const round =
      find(vary, field).kind === 'whole' ? Math.round : (value: number) => +value.toPrecision(14);
    const spaced = Array.from({ length }, (_, i) =>
      round(first + ((last - first) * i) / (length - 1)),
    );
    return { vary, values: [...new Set(spaced)] };
  }

  return {
    sweep(written, field) {
      const main = axis(written, field);
      const across = written.across && axis(written.across, `${field}.across`);
      const set =
        written.set &&
        respell(
          written.set,
          `${field}.set`,
          (key) => input(key, `${field}.set.${key}`),
          (value, key, at) => readValue(key, value, at),
        );
      const names = listSweptInputs({ ...main, across, set });
      const distinct = names.map(asRate);
      const twice = names.find((_, i) => distinct.indexOf(distinct[i]) < i);
      if (twice) throw new InputError(field, `gives ${twice} two values at once`, 'Remove one');
      if (written.show === undefined) return { ...main, across, set };
      const show = [written.show].flat().map((name) => readOutput(name, `${field}.show`));
      return { ...main, across, set, show: [...new Set(show)] };
    },

    published({ source, decimals = 2, rows }) {
      const places = readAmount(decimals, 'whole', 'published.decimals');
      if (!Number.isInteger(places) || places < 0 || places > 10) {
        throw new InputError(
          'published.decimals',
          `cannot be ${places}`,
          'Give a whole number from 0 to 10',
        );
      }
      return {
        source,
        decimals: places,
        rows: rows.map((row, i) => {
          const field = `published.rows.${i}`;
          if (row.threshold.length !== row.at.length || row.cost.length !== row.at.length) {
            throw new InputError(
              field,
              'has lists of different lengths',
              'Give one threshold and one cost for each value of at',
            );
          }
          const vary = input(row.vary, `${field}.vary`);
          return {
            service: row.service?.toString(),
            case: row.case?.toString(),
            vary,
            at: row.at.map((value) => readValue(vary, value, `${field}.at`)),
            threshold: row.threshold.map((value) =>
              readAmount(value, 'whole', `${field}.threshold`),
            ),
            cost: row.cost.map((value) => readAmount(value, 'number', `${field}.cost`)),
          };
        }),
      };
    },
  };
}
