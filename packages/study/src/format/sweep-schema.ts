import * as z from 'zod/mini';
import { about, amount, list, name, optional } from './schema-parts.js';

const axis = {
  vary: about(
    'The path of any number of the study, such as arrivalRate, service.k, arrivals.gap.k, costs.holding or limits.NAME.',
    z.string(),
  ),
  values: optional('The values to try.', list(amount, 10_000)),
  from: optional('In place of values: the first.', amount),
  to: optional('In place of values: the last.', amount),
  points: optional(
    'How many values from first to last. Defaults to 9, or to every threshold.',
    amount,
  ),
};

export const sweep = z.strictObject({
  ...axis,
  across: optional('A second input, which makes a grid.', z.strictObject(axis)),
  set: optional(
    'Inputs held at other values during this sweep, such as { threshold: 4 }.',
    z.record(z.string(), amount),
  ),
  show: optional(
    'What to draw and tabulate: measures, percentiles, cost, or an input that is searched.',
    z.union([z.string(), list(z.string(), 12)]),
  ),
});

export const printedRow = z.strictObject({
  service: optional('A name from services. Defaults to the first.', name),
  case: optional('A name from cases. Defaults to the first.', name),
  vary: z.string(),
  at: list(amount, 10_000),
  threshold: list(amount, 10_000),
  cost: list(amount, 10_000),
});
