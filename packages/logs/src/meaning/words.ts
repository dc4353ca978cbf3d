// Writes the sentences that tell a user under which assumptions a log was read.
import { convert, type TimeUnit } from '../cells/units.js';
import { counted } from '../messages.js';
import type { Interpretation } from './interpret.js';

const rounded = (value: number): string =>
  (+value.toPrecision(3)).toLocaleString('en', { maximumFractionDigits: 9 });

/** Formats a time in the unit that suits it, such as `180 ms`. */
export function timeText(time: number, unit: TimeUnit | undefined): string {
  if (!unit || time === 0) return rounded(time);
  const seconds = convert(time, unit, 's');
  const shown = seconds >= 7200 ? 'h' : seconds >= 120 ? 'min' : seconds >= 1 ? 's' : 'ms';
  return `${rounded(convert(time, unit, shown))} ${shown}`;
}

export type Findings = Omit<Interpretation, 'lines' | 'warnings'>;

function describeDurations(found: Findings, unit: TimeUnit | undefined): string {
  const { durations, loggedServers, meanLogged, meanService } = found;
  if (meanService === undefined) return '';
  const [service, logged] = [meanService, meanLogged!].map((time) => timeText(time, unit));
  if (durations === 'service') return `Durations are service times, of mean ${service}.`;
  if (service === logged)
    return `Latencies show no waiting, so they serve as service times, of mean ${service}.`;
  const waiting = found.waits
    ? 'the logged waits'
    : `waiting for ${counted(loggedServers!, 'worker')}`;
  return `Latencies include ${waiting}, so the mean service is ${service}, not ${logged}.`;
}

/** States the findings. If the stamps' meaning is a guess, `doubt` says how to give the opposite. */
export function describeFindings(
  found: Findings,
  unit: TimeUnit | undefined,
  doubt?: string,
): string[] {
  const { format, stamps, tick, refused, waits, loggedServers } = found;
  const opening = [
    format && `${format} log.`,
    stamps &&
      (doubt
        ? `Stamps are taken to mark the ${stamps}; ${doubt}.`
        : `Stamps mark the ${stamps === 'start' ? 'arrival' : 'end'}.`),
    tick && `Equal stamps are spread over the clock's step of ${timeText(tick, unit)}.`,
  ];
  return [
    opening.filter(Boolean).join(' '),
    describeDurations(found, unit),
    refused &&
      `${counted(refused, 'refused request')} ${refused === 1 ? 'counts as an arrival' : 'count as arrivals'}, with service times drawn from the others in a replay.`,
    waits?.replayed !== undefined &&
      `The mean wait is ${timeText(waits.logged, unit)} in the log, and ${timeText(waits.replayed, unit)} in a replay with ${counted(loggedServers!, 'worker')}.`,
  ].filter((line): line is string => Boolean(line));
}
