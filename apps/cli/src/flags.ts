import { Option, type Command } from 'commander';

/** What every command takes. */
export interface CommonFlags {
  readonly json?: boolean;
  readonly plugin?: string[];
}

export interface StudyFlags extends CommonFlags {
  readonly arrivalRate?: string;
  readonly startupRate?: string;
  readonly startupTime?: string;
  readonly capacity?: string;
  readonly threshold?: string;
  readonly service?: string;
  readonly model?: string;
  readonly timeUnit?: string;
  readonly cost?: string[];
  readonly limit?: string[];
  readonly minimize?: string;
}

export const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function withQueueFlags(command: Command): Command {
  return command
    .optionsGroup('The queue (a flag overrides the file):')
    .option('--arrival-rate <rate>', 'arrivals per unit time: 0.8, or 40/s')
    .option(
      '--service <distribution>',
      'such as erlang:k=3,mean=1, or "{ type: erlang, k: 3, mean: 1 }"',
    )
    .option('--startup-rate <rate>', 'one over the mean startup time, or instant')
    .addOption(
      new Option('--startup-time <time>', 'the mean startup time, in place of the rate').conflicts(
        'startupRate',
      ),
    )
    .option('--capacity <K>', 'the high watermark, or a range to search such as 5..500')
    .option('--threshold <F>', 'the low watermark')
    .option('--model <name>', 'exact (the default) or paper')
    .option('--time-unit <unit>', 'of bare numbers: ns, us, ms, s, min, h or d');
}

export function withGoalFlags(command: Command): Command {
  return withQueueFlags(command)
    .optionsGroup('The goal:')
    .option(
      '--cost <name=value>',
      'holding, busy, startup, lostCustomer, perEpisode or perPlace (repeatable)',
      repeated,
    )
    .option(
      '--limit <name=value>',
      'such as blockingProbability=0.01 or timeInSystemP99=20 (repeatable)',
      repeated,
    )
    .option('--minimize <measure>', 'a measure or percentile, in place of the cost');
}
