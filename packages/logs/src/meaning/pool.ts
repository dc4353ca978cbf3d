// Reconstructs the waits in a pool of c workers with one first-come, first-served line. The times at
// which the workers come free are kept in a heap, so n requests take O(n log c).
import FlatQueue from 'flatqueue';

/**
 * Finds each request's wait. `rows` are in order of arrival. A request begins when it has arrived and a
 * worker is free. It ends a latency after its arrival, or a service time after it began.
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
