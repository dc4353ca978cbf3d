import type { Reply, State } from '../messages.js';
import { byId } from './dom.js';

declare const WORKER_SOURCE: string;

/** A job older than this is dropped for a newer one. A shorter one is cheaper to let finish. */
const PATIENCE_MS = 400;

/** Solves in a worker, one state at a time. `current` is false for a reply that is already outdated. */
export function createSolver(
  onReply: (reply: Reply, current: boolean) => void,
): (state?: State) => void {
  const plugins: string[] = JSON.parse(byId('plugins').textContent!);
  const url = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' }));
  let worker: Worker | undefined;
  let waiting: State | undefined;
  let busy = false;
  let impatience: ReturnType<typeof setTimeout> | undefined;

  function next(): void {
    const state = waiting;
    clearTimeout(impatience);
    [busy, waiting, impatience] = [false, undefined, undefined];
    if (state) ask(state);
  }
  function receive(reply: Reply): void {
    const current = !waiting;
    next();
    onReply(reply, current);
  }
  function abandon(): void {
    worker?.terminate();
    worker = undefined;
    next();
  }
  function ask(state?: State): void {
    if (busy) {
      waiting = state;
      impatience ??= setTimeout(abandon, PATIENCE_MS);
      return;
    }
    worker ??= Object.assign(new Worker(url), {
      onmessage: ({ data }: MessageEvent<Reply>) => receive(data),
      onerror: ({ message }: ErrorEvent) =>
        receive({ fault: { field: '', message: `The solver stopped: ${message}` } }),
    });
    busy = true;
    worker.postMessage({ plugins, state });
  }
  return ask;
}
