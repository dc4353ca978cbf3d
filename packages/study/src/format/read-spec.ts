import {
  InputError,
  INPUTS,
  MODELS,
  quantityInfo,
  quote,
  recordedRate,
  type InputName,
  type Model,
} from '@fpolicy/core/contract';
import type { ServiceSpec } from '@fpolicy/distributions';
import { COSTS, type Costs, type Range } from '@fpolicy/optimizer';
import { readAmount } from './amounts.js';
import { readProcess, tidyArrivals } from './arrivals.js';
import { assemble } from './assemble.js';
import { readInput, readPlainInputs } from './input-values.js';
import { isFields, respell, readQuantity, type Fields } from './keys.js';
import { type StudyFile } from './schema.js';
import { readService, type Context } from './services.js';
import type { StudySpec, TraceSpec } from './spec.js';
import { createSweepReader } from './sweeps.js';
import type { TimeUnit } from '@fpolicy/logs/text';

function required<Value>(value: Value | undefined, field: string, example: string): Value {
  if (value !== undefined) return value;
  throw new InputError(
    field,
    'is missing',
    `Add a line such as "${field}: ${example}", or its flag`,
  );
}

function whole(value: unknown, field: string): number | undefined {
  return value === undefined ? value : readAmount(value, 'whole', field);
}

function readStartupRate(
  { startupRate, startupTime }: StudyFile,
  unit?: TimeUnit,
): number | 'instant' {
  if (startupRate !== undefined && startupTime !== undefined) {
    throw new InputError('startupTime', 'is given as well as startupRate', 'Remove one');
  }
  const written = required(startupRate ?? startupTime, 'startupRate', 'instant');
  if (/^\s*instant\s*$/i.test(String(written))) return 'instant';
  if (startupTime === undefined) return readAmount(written, 'rate', 'startupRate', unit);
  const time = readAmount(written, 'time', 'startupTime', unit);
  if (time < 0)
    throw new InputError('startupTime', `cannot be ${time}`, 'Give a time of 0 or more');
  return time === 0 ? 'instant' : 1 / time;
}

/** Beside a `startup`, the rate is one over its mean, unless it is a range to search. */
function settleStartupRate(
  file: StudyFile,
  startup: ServiceSpec | undefined,
  context: Context,
): StudySpec['startupRate'] {
  if (isFields(file.startupRate) && file.startupTime === undefined)
    return readInput(file.startupRate, INPUTS.startupRate, 'startupRate', context) as Range;
  if (!startup) return readStartupRate(file, context.timeUnit);
  const rate = 1 / context.registry.create(startup, 'startup').mean;
  // A results file holds both, and there they agree.
  const rival = (['startupRate', 'startupTime'] as const).find((key) => file[key] !== undefined);
  if (!rival || Math.abs(Number(readStartupRate(file, context.timeUnit)) / rate - 1) < 1e-9)
    return rate;
  throw new InputError('startup', `is given as well as ${rival}`, 'Remove one');
}

function readCosts(costs: Fields, field: string, unit?: TimeUnit): Costs {
  return respell(costs, field, String, (value, key, at) => {
    const cost = readAmount(value, COSTS[key as keyof Costs].unit, at, unit);
    if (cost < 0) throw new InputError(at, `cannot be ${cost}`, 'Give a cost of 0 or more');
    return cost;
  });
}

function readGoal(
  { limits, minimize, confidence }: StudyFile,
  unit?: TimeUnit,
): Pick<StudySpec, 'limits' | 'minimize' | 'confidence'> {
  return {
    limits:
      limits &&
      respell(
        limits,
        'limits',
        (key) => readQuantity(key, `limits.${key}`),
        (value, key, at) => readAmount(value, quantityInfo(key).unit, at, unit),
      ),
    minimize:
      minimize === undefined || /^cost$/i.test(minimize)
        ? undefined
        : readQuantity(minimize, 'minimize'),
    confidence:
      confidence === undefined ? undefined : readAmount(confidence, 'share', 'confidence'),
  };
}

function readSimulation({ simulate }: StudyFile): StudySpec['simulate'] {
  if (typeof simulate !== 'object') return simulate ? {} : undefined;
  return {
    seed: whole(simulate.seed, 'simulate.seed'),
    arrivals: whole(simulate.arrivals, 'simulate.arrivals'),
  };
}

function readModel({ model }: StudyFile): Model | undefined {
  const name = model?.trim().toLowerCase();
  if (name === undefined || Object.hasOwn(MODELS, name)) return name as Model | undefined;
  throw new InputError('model', `${quote(model)} is not a model`, 'Use exact or paper');
}

/** Turns a study of the right shape into plain numbers. */
export function readSpec(file: StudyFile, context: Context, trace?: TraceSpec): StudySpec {
  const { timeUnit, registry } = context;
  const arrivalRate = readAmount(
    required(file.arrivalRate ?? (trace && recordedRate(trace)), 'arrivalRate', '0.8'),
    'rate',
    'arrivalRate',
    timeUnit,
  );
  const recorded = trace?.serviceTimes && { type: 'empirical' };
  required(file.service ?? file.services ?? recorded, 'service', '{ type: exponential, mean: 1 }');
  const service = file.service && readService(file.service, 'service', context);
  const services = file.services?.map((entry, i) => ({
    name: entry.name?.toString(),
    service: readService(entry.service, `services.${i}.service`, context),
  }));
  const arrivals = trace ?? readProcess(tidyArrivals(file.arrivals), context);
  const inputs = readPlainInputs(file, context);
  const read = <Name extends InputName & keyof StudySpec>(name: Name): StudySpec[Name] =>
    readInput(file[name], INPUTS[name], name, context) as StudySpec[Name];
  const spec: StudySpec = {
    version: 1,
    title: file.title?.toString(),
    author: file.author,
    description: file.description,
    timeUnit,
    arrivalRate,
    arrivals,
    ...inputs,
    serviceRate: read('serviceRate'),
    startupRate: settleStartupRate(file, inputs.startup, context),
    capacity: required(read('capacity'), 'capacity', '15'),
    threshold: read('threshold'),
    model: readModel(file),
    service,
    services,
    costs: file.costs && readCosts(file.costs, 'costs', timeUnit),
    cases: file.cases?.map(({ name, costs }, i) => ({
      name: name?.toString(),
      costs: readCosts(costs, `cases.${i}.costs`, timeUnit),
    })),
    ...readGoal(file, timeUnit),
    compareModels: file.compareModels,
    simulate: readSimulation(file),
  };
  if (!file.sweeps && !file.published) return spec;
  // A fault in a distribution is named first, since it would make the paths into it unknown.
  assemble(spec, registry);
  const reader = createSweepReader(spec, registry);
  return {
    ...spec,
    sweeps: file.sweeps?.map((sweep, i) => reader.sweep(sweep, `sweeps.${i}`)),
    published: file.published && reader.published(file.published),
  };
}
