import { InputError } from '@fpolicy/core';
import { loadStudy, parseStudyIn } from '@fpolicy/report/internal/files';
import { parseStudyDocument, type Override, type Study } from '@fpolicy/report/internal/study';
import type { StudyFlags } from './flags.js';
import { registryFor } from './plugins.js';

const PLAIN = [
  'arrivalRate',
  'startupRate',
  'startupTime',
  'threshold',
  'model',
  'timeUnit',
  'minimize',
] as const;

/** `a=1,b=2` as pairs. A comma that no name follows belongs to its value. */
export function pairsOf(texts: string[], flag: string): [string, string][] {
  return texts
    .flatMap((text) => text.split(/,\s*(?=[\w.-]+=)/))
    .map((pair) => {
      const [, name, value] = /^([^=]+)=(.*)$/.exec(pair) ?? [];
      if (name) return [name.trim(), value.trim()];
      throw new InputError(flag, `${JSON.stringify(pair)} has no value`, 'Write it as name=value');
    });
}

export function parametersOf(texts: string[], flag: string): Record<string, unknown> {
  const read = (value: string): unknown =>
    /^[[{]/.test(value) ? parseStudyDocument(value, flag).fields : value;
  return Object.fromEntries(pairsOf(texts, flag).map(([name, value]) => [name, read(value)]));
}

function serviceOf(text: string): unknown {
  if (text.trim().startsWith('{')) return parseStudyDocument(text, '--service').fields;
  const [, type, parameters] = /^([^:]*):?(.*)$/s.exec(text)!;
  return { type, ...parametersOf(parameters ? [parameters] : [], '--service') };
}

function capacityOf(text: string): unknown {
  const [from, to, extra] = text.split('..');
  return to === undefined || extra !== undefined ? text : { from, to };
}

function overridesOf(flags: StudyFlags): Override[] {
  const flag = (field: string, value: unknown): Override[] =>
    value === undefined
      ? []
      : [
          {
            field,
            value,
            place: `--${field.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`,
          },
        ];
  const group = (name: 'cost' | 'limit'): Override[] =>
    pairsOf(flags[name] ?? [], `--${name}`).map(([key, value]) => ({
      field: `${name}s.${key}`,
      value,
      place: `--${name}`,
    }));
  return [
    ...PLAIN.flatMap((field) => flag(field, flags[field])),
    ...flag('capacity', flags.capacity && capacityOf(flags.capacity)),
    ...flag('service', flags.service && serviceOf(flags.service)),
    ...group('cost'),
    ...group('limit'),
  ];
}

interface Reading {
  /** The study when no file is named. */
  readonly fallback?: { readonly text: string; readonly source: string };
  /** Whether the threshold is only for comparison, and so lapses with the file's capacity. */
  readonly optimizes?: boolean;
}

/** The study that a file and flags describe together. */
export async function studyFrom(
  file: string | undefined,
  flags: StudyFlags,
  reading: Reading = {},
): Promise<Study> {
  const { fallback = { text: '{}', source: 'no file given' }, optimizes } = reading;
  const lapsed =
    optimizes && flags.capacity
      ? [{ field: 'threshold', value: undefined, place: '--threshold' }]
      : [];
  const options = {
    registry: await registryFor(flags),
    overrides: [...lapsed, ...overridesOf(flags)],
  };
  return file === undefined
    ? parseStudyIn('.', fallback.text, { ...options, source: fallback.source })
    : loadStudy(file, options);
}
