import { INPUTS, type InputInfo, type InputName } from '@fpolicy/study/inputs';
import { COSTS, type Costs, type Policy } from '@fpolicy/optimizer';
import { quantityInfo } from '@fpolicy/core/contract';
import type { TimeUnit } from '@fpolicy/study/format';
import { perTime, plain, readingOf, sentence, suffix } from './format.js';

/** A measure, a percentile or `cost`, in words. */
export function quantityName(name: string): string {
  return quantityInfo(name).label;
}

/** What a policy's users feel first: the loss, failures where there are clients, or a backlog that fails nobody. */
export function leadingMeasure({ clients }: Pick<Policy, 'clients'>): keyof Policy['measures'] {
  if (!clients) return 'blockingProbability';
  return clients.every((name) => name === 'backlog') ? 'meanBacklog' : 'failureProbability';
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

const BURST_INPUTS: Record<string, Pick<InputInfo, 'label' | 'kind'>> = {
  peak: { label: 'peak-to-mean ratio of a burst', kind: 'number' },
  share: { label: 'share of time in bursts', kind: 'share' },
  duration: { label: 'mean length of a burst', kind: 'time' },
};

/** What an input that a sweep can vary is called, and what it is measured in. */
export function describeInput(input: string): Pick<InputInfo, 'label' | 'symbol' | 'kind'> {
  if (Object.hasOwn(INPUTS, input)) return INPUTS[input as InputName];
  const [group, name] = [input.slice(0, input.indexOf('.')), input.slice(input.indexOf('.') + 1)];
  if (group === 'costs')
    return { label: COSTS[name as keyof Costs].label, kind: COSTS[name as keyof Costs].unit };
  if (group === 'arrivals') return BURST_INPUTS[name];
  if (group === 'limits') {
    const { label, unit } = quantityInfo(name);
    return { label: `limit on ${label}`, kind: unit };
  }
  return name === 'mean'
    ? { label: 'mean service time', kind: 'time' }
    : { label: `service ${name}`, kind: 'number' };
}

export function inputName(input: string): string {
  const { label, symbol } = describeInput(input);
  if (input === 'servers') return `${quantityName(input)} ${symbol}`;
  return symbol ? `${label} ${symbol}` : label;
}

export function inputSymbol(input: string): string {
  return describeInput(input).symbol ?? inputName(input);
}

export function inputLabel(input: string, unit?: TimeUnit): string {
  const label = sentence(inputName(input));
  return unit ? withUnit(label, describeInput(input).kind, unit) : label;
}

/** One of the values that an input takes, in the unit that suits them all: `40/s`. */
export function inputAmount(input: string, value: number, own?: TimeUnit, all = [value]): string {
  const { kind } = describeInput(input);
  const { unit, factor } = readingOf(kind, all, own);
  return plain(value * factor) + (kind === 'rate' || kind === 'time' ? suffix(kind, unit) : '');
}

/** `λ = 40/s`, never broken at its sign. */
export function setting(input: string, value: number, own?: TimeUnit, all?: number[]): string {
  return `${inputSymbol(input)}\u00a0=\u00a0${inputAmount(input, value, own, all)}`;
}
