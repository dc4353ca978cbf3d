// Replay and simulation of clients who time out, leave the line or retry.
import type { Queue } from '@fpolicy/core';
import type { Given, Measures } from '@fpolicy/core/contract';
import { deterministic } from '@fpolicy/distributions';
import { optimize } from '@fpolicy/optimizer';
import { replayEngine, simulate } from '@fpolicy/simulator';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { referenceRows } from '../reference/rows.js';
import { asRecorded, burstyTrace } from '../reference/traces.js';
import { prepareFullReplay } from './full-replay.js';
import { optimizeByCommand, usageOf } from './processes.js';
import { printRatio, time, timeInTurns, type Section } from './timing.js';

const CLIENTS = {
  timeout: 30,
  retry: { attempts: 3, delay: deterministic({ mean: 1 }), factor: 2 },
};

function replayedQueue(arrivals: number): Given<Queue> {
  const startup = deterministic({ mean: 0.5 });
  return { ...asRecorded(burstyTrace(arrivals)), servers: 4, startup, capacity: 700 };
}

const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;

/** The peak memory, in MB, of a process that simulates a lasting retry storm. */
function measureStormMemory(arrivals: number): number {
  return usageOf(`
    import { deterministic, exponential } from '@fpolicy/distributions';
    import { simulate } from '@fpolicy/simulator';
    const retry = { attempts: 3, delay: deterministic({ mean: 1 }) };
    const pool = { arrivalRate: 5, servers: 4, service: exponential({ mean: 1 }), startupRate: 2 };
    simulate({ ...pool, capacity: 200, threshold: 190, timeout: 30, retry }, { arrivals: ${arrivals} });
  `).megabytes;
}

export const clients: Section[] = [
  {
    name: 'clients-coverage',
    title:
      'How often 95% intervals cover the exact rows with clients, in 40 runs of 50,000 a queue',
    run() {
      for (const file of ['patience', 'timeout']) {
        const hits = new Map<string, boolean[]>();
        referenceRows(file).forEach(({ queue, expected }, row) => {
          for (let seed = 40 * row; seed < 40 * (row + 1); seed++) {
            const { measures } = simulate(queue, { seed, arrivals: 50_000 });
            for (const [name, exact] of Object.entries(expected.measures as Measures)) {
              const { low, high } = measures[name as keyof Measures];
              if (exact === 0) continue;
              hits.set(name, [...(hits.get(name) ?? []), low! <= exact && exact <= high!]);
            }
          }
        });
        const share = (all: boolean[]): number => all.filter(Boolean).length / all.length;
        const shares = [...hits.values()].map(share);
        console.log(
          `  ${file}.json: ${percent(share([...hits.values()].flat()))} in all, and ` +
            `${percent(Math.min(...shares))} to ${percent(Math.max(...shares))} by measure.`,
        );
      }
    },
  },
  {
    name: 'clients-replay',
    title: 'Replay with a timeout of 30 s and three attempts, over the same without clients',
    run() {
      const long = replayedQueue(100_000);
      for (const [capacity, threshold] of [
        [30, 28],
        [141, 116],
        [428, 426],
      ]) {
        const replay = (queue: Given<Queue>) => (): Measures =>
          prepareFullReplay(queue)(capacity, threshold);
        const retrying = replay({ ...long, ...CLIENTS });
        const [withClients, without] = timeInTurns(retrying, replay(long));
        printRatio({
          what: `each attempt, K = ${capacity}, F = ${threshold}`,
          times: [withClients / retrying().attemptsPerCustomer, without],
          atMost: 5,
        });
      }
      const queue = { ...replayedQueue(9_000), capacity: { from: 4, to: 700 } };
      // Without clients a large capacity loses nobody, so that search drops most policies at once.
      const search = (more: object) => (): unknown =>
        optimize(
          { ...queue, ...more },
          {},
          { minimize: 'failureProbability', engines: [replayEngine()] },
        );
      printRatio({
        what: 'least failure, in the library',
        times: [time(search(CLIENTS), 1), time(search({}))],
      });
      const { times, serviceTimes } = burstyTrace(9_000);
      // The times go in a file, since as lists in a study they would take longer to parse than to search.
      const folder = mkdtempSync(join(tmpdir(), 'fpolicy-bench-'));
      const file = join(folder, 'log.csv');
      const rows = Array.from(times, (at, i) => `${at.toFixed(6)},${serviceTimes[i].toFixed(6)}`);
      writeFileSync(file, ['time,service', ...rows].join('\n'));
      const study = {
        version: 1,
        arrivals: { type: 'trace', file, column: 'time', serviceColumn: 'service' },
        servers: 4,
        startup: { type: 'deterministic', mean: 0.5 },
        capacity: queue.capacity,
        minimize: 'failureProbability',
      };
      const command = (more: object): number => {
        const began = performance.now();
        optimizeByCommand({ ...study, ...more });
        return performance.now() - began;
      };
      printRatio({
        what: 'least failure, as a command',
        times: [command({ timeout: 30, retry: { attempts: 3, delay: 1, factor: 2 } }), command({})],
        atMost: 10,
      });
      rmSync(folder, { recursive: true });
    },
  },
  {
    name: 'clients-memory',
    title: 'The peak memory of a simulated retry storm, by its length',
    run() {
      const [short, long] = [500_000, 5_000_000].map(measureStormMemory);
      console.log(
        `  ${short.toFixed(0)} MB for 500,000 customers, and ${long.toFixed(0)} MB for 5,000,000.`,
      );
    },
  },
];
