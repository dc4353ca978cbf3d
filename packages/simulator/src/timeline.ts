// The count and the door over time, as an event run reports them.
import type { QueueWithThreshold, StateProbabilities, Timeline } from '@fpolicy/core/contract';
import { runBatches, runEvents, total, type Sample } from './batches.js';

/** The share of the measured time that was spent at each count, with the door open and closed. */
export function measureProbabilities(
  samples: readonly Sample[],
  queue: QueueWithThreshold,
): StateProbabilities {
  const [open, blocked] = [new Float64Array(queue.capacity), new Float64Array(queue.capacity + 1)];
  let time = 0;
  for (const sample of samples) {
    let warm = false;
    runEvents(sample, queue, {
      batchEnd: () => (warm = true),
      span(from, to, present, closed) {
        if (!warm) return;
        (closed ? blocked : open)[present] += to - from;
        time += to - from;
      },
    });
  }
  const shares = (times: Float64Array): number[] => Array.from(times, (spent) => spent / time);
  return { open: shares(open), blocked: shares(blocked) };
}

/** Follows the first replay of a trace in equal bins of time. The tenths are means over all replays. */
export function drawTimeline(
  samples: readonly Sample[],
  queue: QueueWithThreshold,
  bins: number,
): Timeline {
  const { times, tie } = samples[0].path!;
  const count = times.values.length;
  const arrivalTime = (i: number): number => (times.values[i] - times.values[0]) * times.scale;
  const step = arrivalTime(count - 1) / bins;
  const binAt = (time: number): number => Math.min(Math.floor((time + tie) / step), bins - 1);
  const filled = (value: number): number[] => new Array<number>(bins).fill(value);
  const [arrivals, lost, most, closed] = [0, 0, 0, 0].map(filled);
  const least = filled(queue.capacity);
  runEvents(samples[0], queue, {
    attempt(time, refused, present) {
      const bin = binAt(time);
      arrivals[bin]++;
      if (refused) lost[bin]++;
      most[bin] = Math.max(most[bin], present);
      least[bin] = Math.min(least[bin], present);
    },
    span(from, to, present, isClosed) {
      const first = binAt(from);
      const last = Math.max(first, binAt(to - 2 * tie));
      for (let bin = first; bin <= last && to > from; bin++) {
        const spent = Math.min(to, (bin + 1) * step) - Math.max(from, bin * step);
        most[bin] = Math.max(most[bin], present);
        least[bin] = Math.min(least[bin], present);
        if (isClosed && spent > 0) closed[bin] = Math.min(1, closed[bin] + spent / step);
      }
    },
  });

  const parts = Math.min(10, count);
  const edges = Array.from({ length: parts + 1 }, (_, i) => Math.round((i * count) / parts));
  const runs = samples.map((sample) => runBatches({ ...sample, edges }, queue));
  const tenths = edges.slice(1).map((end, i) => {
    const batches = runs.map((run) => run[i + 1]);
    const loss = total(batches, 'lost') / total(batches, 'arrivals');
    return { from: arrivalTime(edges[i]), to: arrivalTime(end - 1), loss };
  });
  return { step, arrivals, lost, least, most, closed, tenths };
}
