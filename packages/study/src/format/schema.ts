import { COSTS } from '@fpolicy/optimizer';
import * as z from 'zod/mini';
import { INPUTS, type InputInfo, type InputName, type InputRows } from '@fpolicy/core/contract';
import { amount, list, name, optional, text } from './schema-parts.js';
import { printedRow, sweep } from './sweep-schema.js';

const service = z.looseObject({
  type: optional(
    'A name from `fpolicy distributions`. Its parameters stand beside it.',
    z.string(),
  ),
});

const arrivals = z.looseObject({
  type: optional(
    'poisson; bursts (peak, share, duration); renewal (gap); trace (file, or times).',
    z.string(),
  ),
});

const costsSchema = z.strictObject(
  Object.fromEntries(
    Object.entries(COSTS).map(([key, { per }]) => [key, optional(`Per ${per}.`, amount)]),
  ),
);

export const rangeSchema = z.strictObject({ from: amount, to: amount });

type InputSchema<Row> = Row extends { kind: 'distribution' | 'arrivals' }
  ? typeof service
  : Row extends { searchable: string }
    ? z.ZodMiniUnion<[typeof amount, typeof rangeSchema]>
    : typeof amount;

function valueSchema({ kind, searchable, mayBeConstant, fields = {} }: InputInfo): z.ZodMiniType {
  if (kind === 'distribution') return mayBeConstant ? z.union([service, amount]) : service;
  if (kind === 'arrivals') return arrivals;
  if (kind === 'switch') return z.boolean();
  if (kind === 'fields') return z.strictObject(fieldSchemas(fields));
  return searchable ? z.union([amount, rangeSchema]) : amount;
}

function fieldSchemas(rows: Readonly<Record<string, InputInfo>>): Record<string, z.ZodMiniType> {
  const entries = Object.entries(rows).map(([key, info]) => {
    const { description } = info;
    return [
      key,
      optional(`${description[0].toUpperCase()}${description.slice(1)}.`, valueSchema(info)),
    ];
  });
  return Object.fromEntries(entries);
}

const inputFields = fieldSchemas(INPUTS) as {
  [Name in InputName]: z.ZodMiniOptional<InputSchema<InputRows[Name]>>;
};

export const simulateSchema = z.strictObject({
  seed: z.optional(amount),
  arrivals: z.optional(amount),
});

/** The shape of a study file. Values are checked where they are used. */
export const studySchema = z.strictObject({
  $schema: z.optional(z.string()),
  version: optional('The version of this format: 1.', amount),
  title: z.optional(z.union([text(200), z.number()])),
  author: z.optional(text(200)),
  description: z.optional(text(5000)),
  timeUnit: optional('The unit of bare numbers: ns, us, ms, s, min, h or d.', z.string()),
  ...inputFields,
  model: optional('exact (the default) or paper.', z.string()),
  services: optional(
    'Service times to set side by side.',
    list(z.strictObject({ name: z.optional(name), service }), 6),
  ),
  costs: optional('A cost left out is 0.', costsSchema),
  cases: optional(
    'Sets of costs to compare. Each starts from costs.',
    list(z.strictObject({ name: z.optional(name), costs: costsSchema }), 12),
  ),
  limits: optional(
    'Upper bounds on measures or percentiles such as timeInSystemP99; a lower bound on throughput.',
    z.record(z.string(), amount),
  ),
  minimize: optional(
    'A measure, a percentile, capacity or servers, to minimize in place of the cost.',
    z.string(),
  ),
  confidence: optional(
    "How surely each limit must hold for further traffic like the log's, such as 95%.",
    amount,
  ),
  sweeps: optional('Inputs to vary, at the best policy or at a held threshold.', list(sweep, 20)),
  published: optional(
    'Printed optima to compare the sweeps with.',
    z.strictObject({
      source: text(200),
      decimals: optional('Of the printed costs. Defaults to 2.', amount),
      rows: list(printedRow, 2000),
    }),
  ),
  compareModels: optional('Solve under both models. The default with model: paper.', z.boolean()),
  simulate: optional(
    'Check an exact answer by simulation, or set the seed and length of one.',
    z.union([z.boolean(), simulateSchema]),
  ),
});

export type StudyFile = z.infer<typeof studySchema>;
