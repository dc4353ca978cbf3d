import { InputError } from '@fpolicy/core';
import { closest, distance } from 'fastest-levenshtein';

/** An input error that also says where: `study.yaml:12`, or a flag. */
export class FileError extends InputError {
  constructor(
    readonly place: string,
    field: string,
    problem: string,
    mend: string,
  ) {
    super(field, problem, mend);
    this.message = `${place}: ${this.message}`;
  }
}

/** The simulator shares no code with the core, so its input errors are known by name. */
export function isInputError(error: unknown): error is InputError {
  return error instanceof Error && error.name === 'InputError';
}

/** Runs `action`, passing any input error that has no place yet through `change`. */
export function rewording<T>(action: () => T, change: (error: InputError) => InputError): T {
  try {
    return action();
  } catch (error) {
    throw isInputError(error) && !(error instanceof FileError) ? change(error) : error;
  }
}

/** A value as an error message shows it. */
export function shown(value: unknown): string {
  if (value === null || value === undefined) return 'empty';
  if (typeof value === 'object') return Array.isArray(value) ? 'a list' : 'a group of fields';
  if (typeof value !== 'string') return String(value);
  return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
}

/** The mend for an unknown name. */
export function nearestOf(name: string, known: readonly string[]): string {
  if (/^\d+$/.test(name)) return 'Inside { } or [ ] a comma ends a value: write 0.5 and 1000';
  const start = name.slice(0, 100);
  const nearest = known.find((other) => start.length > 3 && other.startsWith(start));
  const best = nearest ?? closest(start, [...known]);
  if (nearest || distance(start, best) <= best.length / 3 + 1) return `Write ${best}`;
  return `Use one of: ${known.join(', ')}`;
}
