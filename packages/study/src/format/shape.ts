import { INPUTS, quote, type InputInfo, type InputName } from '@fpolicy/core/contract';
import { InputError } from '@fpolicy/core';
import * as z from 'zod/mini';
import { isFields, joinField, respell, canonical, suggestField } from './keys.js';
import { studySchema, type StudyFile } from './schema.js';

type Schema = z.core.$ZodType;

const WORDS: Record<string, boolean> = {
  true: true,
  yes: true,
  on: true,
  false: false,
  no: false,
  off: false,
};

/** The alternatives that a schema allows, with optionals and unions opened. */
function choices(schema: Schema): Schema[] {
  if (schema instanceof z.ZodMiniOptional) return choices(schema.def.innerType);
  return schema instanceof z.ZodMiniUnion ? schema.def.options.flatMap(choices) : [schema];
}

/** Respells keys and words as the schema has them, and refuses a key that it does not know. */
function tidy(value: unknown, schema: Schema, field: string): unknown {
  for (const choice of choices(schema)) {
    if (choice instanceof z.ZodMiniBoolean && typeof value === 'string') {
      return WORDS[value.trim().toLowerCase()] ?? value;
    }
    if (choice instanceof z.ZodMiniArray && Array.isArray(value)) {
      return value.map((item, i) => tidy(item, choice.def.element, joinField(field, i)));
    }
    if (choice instanceof z.ZodMiniObject && isFields(value) && !('type' in choice.shape)) {
      const known = Object.keys(choice.shape);
      return respell(
        value,
        field,
        (key) => canonical(key, known),
        (inner, key, at) => {
          if (known.includes(key)) return tidy(inner, choice.shape[key], at);
          throw new InputError(
            at,
            'is not a known field',
            suggestField(
              key,
              known.filter((k) => k !== '$schema'),
            ),
          );
        },
      );
    }
  }
  // YAML's .inf is a number that the schema cannot hold.
  if (value === Infinity && field === 'startupRate') return 'instant';
  // A top-level key with nothing after it, as when its lines are commented out, counts as absent.
  return value === null && !field.includes('.') ? undefined : value;
}

const WANTED: Record<string, string> = {
  number: 'a number',
  string: 'text',
  boolean: 'true or false',
  array: 'a list, such as [1, 2] or lines that start with "- "',
  object: 'a group of fields, as in { name: value }',
  record: 'a group of fields, as in { name: value }',
};

/** For inputs that are written as a type and its parameters. */
const EXAMPLES: Partial<Record<InputInfo['kind'], string>> = {
  distribution: 'a distribution, such as { type: deterministic, mean: 1 }',
  switch: 'true or false. A number of places is the capacity',
  fields: 'its fields, such as { attempts: 3, delay: 1s }',
  arrivals: 'its type and parameters, such as { type: bursts, peak: 3, share: 0.1, duration: 2 }',
};

function explainIssue(issue: z.core.$ZodIssue, parent: PropertyKey[] = []): InputError {
  const path = [...parent, ...issue.path];
  if (issue.code === 'invalid_union') {
    const issues = issue.errors.flat();
    return explainIssue(
      issues.find((one) => one.path.length > 0 || one.code === 'too_big') ?? issues[0],
      path,
    );
  }
  const field = path.reduce<string>(joinField, '');
  if (issue.code === 'too_big') {
    const limit = `${issue.maximum} ${issue.origin === 'string' ? 'characters' : 'entries'}`;
    return new InputError(field, `is past the limit of ${limit}`, 'Shorten it');
  }
  if (issue.code === 'too_small') return new InputError(field, 'is empty', 'Fill it or remove it');
  const example = EXAMPLES[INPUTS[field as InputName]?.kind];
  const wanted = issue.code === 'invalid_type' ? (example ?? WANTED[issue.expected]) : undefined;
  const problem = issue.input === undefined ? 'is missing' : `cannot be ${quote(issue.input)}`;
  return new InputError(field, problem, `Give ${wanted ?? 'another value'}`);
}

/** The same fields, in their usual spelling. */
export function tidyStudy(fields: unknown): Record<string, unknown> {
  if (isFields(fields)) return tidy(fields, studySchema, '') as Record<string, unknown>;
  const mend = 'Write lines such as "arrivalRate: 0.8"; `fpolicy init` writes an example';
  throw new InputError('', `the study is ${quote(fields)}, not a set of fields`, mend);
}

export function checkShape(fields: Record<string, unknown>): StudyFile {
  const result = z.safeParse(studySchema, fields, { reportInput: true, jitless: true });
  if (result.success) return result.data;
  throw explainIssue(result.error.issues[0]);
}
