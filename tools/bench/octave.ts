import { spawnSync } from 'node:child_process';
import { buildChain, type PhaseQueue } from '../reference/chain.js';

/** How long `ctmc` takes, in milliseconds, and the blocking probability that it finds. */
export function solveInOctave(queue: PhaseQueue): { time: number; blocking: number } | undefined {
  const { states, rates } = buildChain(queue);
  const entries = rates.flatMap((row, i) =>
    [...row].flatMap((rate, j) => (rate > 0 ? [`${i + 1} ${j + 1} ${rate}`] : [])),
  );
  const script = `
    pkg load queueing
    E = [${entries.join(';')}];
    closed = [${states.map(({ open }) => Number(!open)).join(';')}];
    Q = full(sparse(E(:,1), E(:,2), E(:,3), ${states.length}, ${states.length}));
    Q -= diag(sum(Q, 2));
    tic; p = ctmc(Q); printf('result %.6g %.6g\\n', 1000 * toc, p * closed);
  `;
  const { stdout } = spawnSync('octave-cli', ['--quiet', '--norc'], {
    input: script,
    encoding: 'utf8',
  });
  const [, time, blocking] = /result (\S+) (\S+)/.exec(stdout ?? '') ?? [];
  return time ? { time: Number(time), blocking: Number(blocking) } : undefined;
}
