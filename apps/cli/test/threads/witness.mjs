// An exponential time that leaves a file `thread-ID` for each thread that draws many times from it.
// The main thread waits for a second one, unless there is a file `alone`.
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { threadId } from 'node:worker_threads';

const hasCompany = () => readdirSync('.').filter((name) => name.startsWith('thread-')).length > 1;
let draws = 0;

function testify() {
  writeFileSync(`thread-${threadId}`, '');
  for (let tries = 0; tries < 6000 && !existsSync('alone') && !hasCompany(); tries++)
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
}

export default {
  name: 'witness',
  parameters: { mean: { above: 0 } },
  mean: ({ mean }) => mean,
  survival: (time, { mean }) => Math.exp(-time / mean),
  sample(random, { mean }) {
    if (++draws === 10_000) testify();
    return -mean * Math.log(1 - random());
  },
};
