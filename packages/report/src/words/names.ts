import type { Measures } from '@fpolicy/core';
import type { Costs } from '@fpolicy/optimizer';
import { kindOfQuantity } from '../study/amounts.js';
import type { TimeUnit } from '../study/units.js';
import { perTime, sentence } from './format.js';

const QUANTITIES: Record<keyof Measures | 'cost', string> = {
  cost: 'cost',
  meanInSystem: 'mean number in system',
  busyProbability: 'share of time busy',
  startupProbability: 'share of time starting up',
  blockingProbability: 'loss',
  throughput: 'throughput',
  meanTimeInSystem: 'mean time in system',
  meanWaitInQueue: 'mean wait in queue',
  meanInQueue: 'mean number waiting',
  blockingEpisodeRate: 'rate of closings',
  meanBlockedDuration: 'mean length of a closing',
};

export const COSTS: Record<keyof Costs, string> = {
  holding: 'holding cost',
  busy: 'busy cost',
  startup: 'startup cost',
  lostCustomer: 'cost of a lost customer',
  perEpisode: 'cost of a closing',
  perPlace: 'cost of a place',
};

const INPUTS: Record<string, [name: string, symbol?: string]> = {
  arrivalRate: ['arrival rate', 'λ'],
  serviceRate: ['service rate', 'μ'],
  startupRate: ['startup rate', 'β'],
  capacity: ['capacity', 'K'],
  startupTime: ['mean startup time'],
  'service.mean': ['mean service time'],
};

/** A measure, a percentile or `cost`, in words. */
export function quantityName(name: string): string {
  const [, delay, percent] = /^(waitInQueue|timeInSystem)P(.+)$/.exec(name) ?? [];
  if (!delay) return QUANTITIES[name as keyof typeof QUANTITIES];
  return `p${percent} ${delay === 'waitInQueue' ? 'wait in queue' : 'time in system'}`;
}

/** The same for an axis, with its unit. */
export function quantityLabel(name: string, unit?: TimeUnit): string {
  const kind = kindOfQuantity(name);
  const label = sentence(quantityName(name));
  if (name === 'cost') return `${label} ${perTime(unit)}`;
  if (name === 'blockingProbability') return 'Share of arrivals lost';
  return unit && kind === 'time'
    ? `${label} (${unit})`
    : kind === 'rate'
      ? `${label} (${perTime(unit)})`
      : label;
}

/** An input that a sweep can vary, in words. */
export function inputName(input: string): string {
  if (input in INPUTS) return INPUTS[input].join(' ');
  const [group, name] = [input.slice(0, input.indexOf('.')), input.slice(input.indexOf('.') + 1)];
  if (group === 'costs') return COSTS[name as keyof Costs];
  return group === 'limits' ? `limit on ${quantityName(name)}` : `service ${name}`;
}

export function inputSymbol(input: string): string {
  return INPUTS[input]?.[1] ?? inputName(input);
}

export function inputLabel(input: string, unit?: TimeUnit): string {
  const label = sentence(inputName(input));
  const isTime =
    /^(startupTime|service\.mean)$/.test(input) ||
    (input.startsWith('limits.') && kindOfQuantity(input.slice(7)) === 'time');
  return !unit
    ? label
    : isTime
      ? `${label} (${unit})`
      : input.endsWith('Rate')
        ? `${label} (${perTime(unit)})`
        : label;
}
