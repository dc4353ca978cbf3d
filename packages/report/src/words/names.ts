// What measures and inputs are called in sentences, headings and axes.
import {
  findQuantity,
  INPUTS,
  quantityInfo,
  type InputInfo,
  type InputName,
} from '@fpolicy/core/contract';
import { COSTS, type Costs } from '@fpolicy/optimizer';
import type { TimeUnit } from '@fpolicy/study/format';
import { perTime, plain, chooseUnit, suffix } from './format.js';
import { sentence } from './text.js';

/** A measure, a percentile or `cost`, in words. */
export function quantityName(name: string): string {
  return quantityInfo(name).label;
}

/** `at most`, or `at least` for a quantity of which more is better. */
export function limitSide(name: string): string {
  return findQuantity(name)?.better === 'higher' ? 'at least' : 'at most';
}

/** Words for an axis or a heading, with their unit. */
export function withUnit(label: string, kind: string, unit?: TimeUnit): string {
  if (kind === 'rate') return `${label} (${perTime(unit)})`;
  return unit && kind === 'time' ? `${label} (${unit})` : label;
}

export function quantityLabel(name: string, unit?: TimeUnit): string {
  const label = sentence(quantityName(name));
  if (name === 'cost') return `${label} ${perTime(unit)}`;
  if (name === 'blockingProbability') return 'Share of arrivals lost';
  return withUnit(label, quantityInfo(name).unit, unit);
}

type Described = Pick<InputInfo, 'label' | 'symbol' | 'kind'>;

/** An input or a cost by its name in a study, or any number as a sweep's results describe it. */
export type Input = string | Described;

/** What an input is called, and what it is measured in. */
export function describeInput(input: Input): Described {
  if (typeof input !== 'string') return input;
  if (Object.hasOwn(INPUTS, input)) return INPUTS[input as InputName];
  const cost = COSTS[input.replace('costs.', '') as keyof Costs];
  return { label: cost?.label ?? input, kind: cost?.unit ?? 'number' };
}

export function inputName(input: Input): string {
  const { label, symbol } = describeInput(input);
  if (label === INPUTS.servers.label) return `${quantityName('servers')} ${symbol}`;
  return symbol ? `${label} ${symbol}` : label;
}

export function inputSymbol(input: Input): string {
  return describeInput(input).symbol ?? inputName(input);
}

/** An input's name, or other `words` for it, with its unit if the study has one. */
export function inputLabel(
  input: Input,
  unit?: TimeUnit,
  words = sentence(inputName(input)),
): string {
  return unit ? withUnit(words, describeInput(input).kind, unit) : words;
}

/** One of the values that an input takes, in the unit that suits them all: `40/s`. */
export function inputAmount(input: Input, value: number, own?: TimeUnit, all = [value]): string {
  const { kind } = describeInput(input);
  const { unit, factor } = chooseUnit(kind, all, own);
  return plain(value * factor) + suffix(kind, unit);
}

/** `λ = 40/s`, never broken at its sign. */
export function setting(input: Input, value: number, own?: TimeUnit, all?: number[]): string {
  return `${inputSymbol(input)}\u00a0=\u00a0${inputAmount(input, value, own, all)}`;
}
