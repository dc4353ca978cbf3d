// What a helper thread runs: it builds the study anew, and takes pieces of it until none is left.
import { createRegistry } from '@fpolicy/distributions';
import { workerData } from 'node:worker_threads';
import { assemble } from '../format/assemble.js';
import type { Delivery } from '../run/pieces.js';
import { planStudy } from '../run/run-study.js';
import type { Assignment } from './threads.js';

const { spec, plugins, next, delivered, port } = workerData as Assignment;

const modules = await Promise.all(plugins.map((url) => import(url)));
const registry = createRegistry(modules.map((module) => module.default));
const withLocation = <T>(action: () => T): T => action();
const { pieces } = planStudy({
  spec,
  registry,
  ...assemble(spec, registry),
  notes: [],
  withLocation,
  locating: withLocation,
});

for (let index; (index = Atomics.add(next, 0, 1)) < pieces.length;) {
  try {
    port.postMessage({ index, result: pieces[index].run() } satisfies Delivery);
  } catch {
    // An error loses its class between threads, so the main thread runs this piece again to get it.
    port.postMessage({ index } satisfies Delivery);
  }
  Atomics.add(delivered, 0, 1);
  Atomics.notify(delivered, 0);
}
