// Narrows the search for a long delay. A customer who waits for d departures waits for close to
// d/c mean services, so at any one time only about √d places are neither surely late nor surely on time.
import { periodFor } from '../waiting/inversion.js';
import type { Chains } from './blocks.js';
import { longestMean } from './chains.js';
import { serviceTransform } from './transforms.js';

/** A span of time, and the customers whose delays may end within it. */
export interface Window {
  readonly from: number;
  readonly to: number;
  /** Whoever waits for fewer departures than `first` is done by `from`, and for more than `last` is not done by `to`. */
  readonly first: number;
  readonly last: number;
  /** No delay of those between ends before this time, so their series can start there. */
  readonly origin: number;
  readonly period: number;
}

/** "Surely" means but for a chance of exp(−32), which is 1e-14 and far below the series' own error. */
const SURETY = 32;

/** Gives the window that holds a time. Each holds its `to` but not its `from`, and together they cover all times. */
export function planWindows({ service, servers }: Chains): (time: number) => Window {
  const longest = longestMean(service);
  // From any phase a service has E[exp(θS)] ≤ 2 at θ = 1/(2·longest). That bounds what is left
  // of n services under way.
  const leftOf = (n: number): number => 2 * longest * (n + SURETY);
  // Chernoff's bound at each θ: d services surely take from d·least − slack to d·most + slack.
  const bounds = Array.from({ length: 12 }, (_, i) => {
    const theta = 2 ** -i / (2 * longest);
    const logAt = (s: number): number => Math.log(serviceTransform(service, s, 0)[0]);
    const slack = SURETY / theta + leftOf(servers);
    return { least: -logAt(theta) / theta, most: logAt(-theta) / theta, slack };
  });
  const firstAt = (time: number): number => {
    const work = servers * (time - leftOf(1));
    return Math.floor(Math.max(0, ...bounds.map(({ most, slack }) => (work - slack) / most)));
  };
  const lastAt = (time: number): number =>
    Math.ceil(Math.min(...bounds.map(({ least, slack }) => (servers * time + slack) / least))) + 1;
  const earliest = (departures: number): number =>
    Math.max(0, ...bounds.map(({ least, slack }) => (departures - 1) * least - slack)) / servers;

  return (time) => {
    // The times of one period are cut into windows about half as wide as the doubt in a delay.
    const end = periodFor(time) / 4;
    const width = 2 ** Math.ceil(Math.log2((lastAt(end) - firstAt(end)) / servers / 4));
    const to = width <= end / 4 ? Math.ceil(time / width) * width : end;
    const from = width <= end / 4 ? to - width : end / 4;
    const first = firstAt(from);
    const origin = earliest(first);
    return { from, to, first, last: lastAt(to), origin, period: 4 * (to - origin) };
  };
}
