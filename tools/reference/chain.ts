import type { StateProbabilities } from '@fpolicy/core';

/** A queue whose service is phase-type: it shares no code and no idea with the solver. */
export interface PhaseQueue {
  readonly arrivalRate: number;
  readonly startupRate: number;
  readonly capacity: number;
  readonly threshold: number;
  readonly initial: number[];
  readonly generator: number[][];
}

export function erlangPhases(k: number, mean: number): Pick<PhaseQueue, 'initial' | 'generator'> {
  const phases = Array.from({ length: k }, (_, i) => i);
  return {
    initial: phases.map((i) => +(i === 0)),
    generator: phases.map((i) => phases.map((j) => ((+(j === i + 1) - +(j === i)) * k) / mean)),
  };
}

export interface Chain {
  readonly states: { open: boolean; count: number; phase: number }[];
  /** Dense transition rates, with 0 on the diagonal. */
  readonly rates: Float64Array[];
}

/** The plain Markov chain on (door, count, phase). */
export function buildChain(queue: PhaseQueue): Chain {
  const { arrivalRate, startupRate, capacity, threshold, initial, generator } = queue;
  const states: Chain['states'] = [];
  const first = new Map<string, number>();
  for (let count = 0; count <= capacity; count++) {
    for (const open of count < capacity ? [true, false] : [false]) {
      first.set(`${open} ${count}`, states.length);
      for (let phase = 0; phase < (count ? initial.length : 1); phase++)
        states.push({ open, count, phase });
    }
  }
  const rates = states.map(({ open, count, phase }, from) => {
    const row = new Float64Array(states.length);
    const go = (door: boolean, level: number, to: number, rate: number): void => {
      row[first.get(`${door} ${level}`)! + to] += rate;
    };
    const start = (door: boolean, level: number, rate: number): void =>
      (level ? initial : [1]).forEach((chance, to) => go(door, level, to, rate * chance));
    if (open && count === 0) start(capacity > 1, 1, arrivalRate);
    if (open && count > 0) go(count + 1 < capacity, count + 1, phase, arrivalRate);
    if (!open && count <= threshold) go(true, count, phase, startupRate);
    if (count > 0) {
      generator[phase].forEach((rate, to) => go(open, count, to, rate));
      start(open, count - 1, -generator[phase].reduce((sum, rate) => sum + rate));
    }
    row[from] = 0;
    return row;
  });
  return { states, rates };
}

/** The steady state by dense Grassmann–Taksar–Heyman elimination, which never subtracts. */
export function solveChain(queue: PhaseQueue): StateProbabilities {
  const { states, rates } = buildChain(queue);
  for (let k = states.length - 1; k > 0; k--) {
    const out = rates[k].subarray(0, k).reduce((sum, rate) => sum + rate);
    for (let i = 0; i < k; i++) {
      const share = (rates[i][k] /= out);
      for (let j = 0; j < k; j++) rates[i][j] += share * rates[k][j];
    }
  }
  const weights = [1];
  for (let k = 1; k < states.length; k++) {
    weights[k] = weights.reduce((sum, weight, i) => sum + weight * rates[i][k], 0);
  }
  const total = weights.reduce((sum, weight) => sum + weight);
  const result = {
    open: Array(queue.capacity).fill(0),
    blocked: Array(queue.capacity + 1).fill(0),
  };
  states.forEach(
    ({ open, count }, i) => (result[open ? 'open' : 'blocked'][count] += weights[i] / total),
  );
  return result;
}
