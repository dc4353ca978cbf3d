/** A value that the caller must change. `field` is a dotted path such as `costs.holding`. */
export class InputError extends Error {
  override readonly name: string = 'InputError';

  constructor(
    readonly field: string,
    readonly problem: string,
    readonly mend: string,
  ) {
    super(`${field ? `${field}: ` : ''}${problem}. ${mend}.`);
  }
}

/** A method could not reach its stated accuracy, so it returns no number. */
export class PrecisionError extends Error {
  override readonly name: string = 'PrecisionError';
}

/** A value as an error message quotes it. */
export function quote(value: unknown): string {
  if (value === undefined || value === null) return 'nothing';
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 60));
  if (typeof value === 'object') return Array.isArray(value) ? 'a list' : 'a group of fields';
  return typeof value === 'function' ? 'a function' : String(value);
}
