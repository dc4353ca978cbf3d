// Notices when `npm start` has kept the command's flags for itself. It does so when the `--` is
// missing, and PowerShell drops that `--`. The command would then answer another question.
import { InputError } from '@fpolicy/core/contract';
import type { Command } from 'commander';

/** People keep values for these in their .npmrc, which npm hands on in the same way. */
const USUAL_SETTINGS = ['--browser', '--jobs', '--retry', '--timeout'];

function listFlags({ options, commands }: Command): string[] {
  return [...options.flatMap(({ long }) => long ?? []), ...commands.flatMap(listFlags)];
}

function isTaken(flag: string): boolean {
  const value = process.env[`npm_config_${flag.replace(/^--(no-)?/, '').replaceAll('-', '_')}`];
  return USUAL_SETTINGS.includes(flag) ? value === 'true' : value !== undefined;
}

export function refuseFlagsTakenByNpm(program: Command): void {
  if (process.env.npm_lifecycle_event !== 'start') return;
  const taken = [...new Set(listFlags(program))].filter(
    (flag) => isTaken(flag) && !process.argv.some((word) => word.startsWith(flag)),
  );
  if (taken.length === 0) return;
  throw new InputError(
    '',
    `npm kept ${taken.join(', ')} for itself`,
    'Write -- after "npm start". PowerShell drops it, so there write "npm.cmd start -- …"',
  );
}
