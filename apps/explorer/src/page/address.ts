import type { State } from '../messages.js';

/** Browsers stop at about 2 MB. */
const LONGEST = 1_500_000;

export function readAddress(): State {
  return Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
}

/** Returns whether the whole state fitted. Measured times are what is left out. */
export function writeAddress(state: State): boolean {
  const encode = (fields: State): string => new URLSearchParams(fields).toString();
  const whole = (state['service.samples']?.length ?? 0) < LONGEST ? encode(state) : undefined;
  const fits = whole !== undefined && whole.length <= LONGEST;
  history.replaceState(null, '', `#${fits ? whole : encode({ ...state, 'service.samples': '' })}`);
  return fits;
}
