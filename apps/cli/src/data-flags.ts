// The flags that say how a file is read, for `fit` and beside `--log`.
import {
  addCondition,
  flagNamed,
  namesIn,
  SETTINGS,
  type WrittenSettings,
} from '@fpolicy/logs/text';
import type { Override } from '@fpolicy/study/format';
import type { Command } from 'commander';

type Setting = keyof typeof SETTINGS;
type Where = ReturnType<typeof addCondition>;

export function withReadingFlags(command: Command, place: 'fit' | 'log'): Command {
  for (const [setting, name] of Object.entries(namesIn(place))) {
    const { placeholder, help } = SETTINGS[setting as Setting];
    // Alone, --arrivals asks `fit` to find the column.
    const flag = `${flagNamed(name)} ${name === 'arrivals' ? '[column]' : `<${placeholder}>`}`;
    if (name !== 'where') command.option(flag, help);
    else
      command.option(flag, help, (text, where?: Where) =>
        addCondition(text, where ?? {}, '--where'),
      );
  }
  return command;
}

export type LogFlags = WrittenSettings<'log'> & { readonly log?: string[] };

/** The `arrivals` that `--log` stands for. Without it, the other flags go to the study's own files. */
export function logOverrides(flags: LogFlags): Override[] {
  const names = Object.entries(namesIn('log')) as [Setting, keyof LogFlags][];
  const given = names.filter(([, name]) => flags[name] !== undefined);
  const fields = Object.fromEntries(
    given.map(([setting, name]) => [namesIn('arrivals')[setting], flags[name]]),
  );
  if (flags.log !== undefined)
    return [
      { field: 'arrivals', value: { type: 'trace', file: flags.log, ...fields }, place: '--log' },
    ];
  return given.length === 0
    ? []
    : [{ field: 'files', value: fields, place: flagNamed(given[0][1]) }];
}
