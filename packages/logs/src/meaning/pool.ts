// A pool of workers with one line, run backwards from latencies or forwards from service times.
// Each run keeps the times at which the workers come free in a heap, and takes O(n log c).
import FlatQueue from 'flatqueue';

/**
 * Each request's wait. `rows` are in order of arrival. A request begins when it has arrived and a
 * worker is free. With latencies the log says when it ended, and with service times the run does.
 */
export function findWaits(
  rows: Uint32Array,
  arrivals: Float64Array,
  durations: Float64Array,
  workers: number,
  kind: 'latency' | 'service',
): Float64Array {
  const waits = new Float64Array(arrivals.length).fill(NaN);
  const free = new FlatQueue<number>();
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    const wait = free.length < workers ? 0 : Math.max(0, free.peekValue()! - arrivals[row]);
    // A request that ended before any worker came free took none of their time.
    const passed = kind === 'latency' && wait > durations[row];
    waits[row] = passed ? durations[row] : wait;
    if (passed) continue;
    if (free.length === workers) free.pop();
    free.push(row, arrivals[row] + durations[row] + (kind === 'service' ? wait : 0));
  }
  return waits;
}
