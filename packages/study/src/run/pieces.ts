// Runs independent pieces of work, in this thread and, if there is enough to do, in helper threads too.
// Functions cannot be sent to a thread, so each helper makes the same list of pieces from the study's
// spec, and only the pieces' numbers and their results travel. A result does not depend on where it was
// computed, so whatever a helper fails to deliver is simply computed here.
import { track } from '@fpolicy/core/contract';
import type { Piece } from '@fpolicy/optimizer';

/** What a helper sends for each piece that it took. There is no `result` if the piece threw. */
export interface Delivery {
  readonly index: number;
  readonly result?: unknown;
}

/** Helper threads at work on a list of pieces. */
export interface Helpers {
  readonly count: number;
  /** Takes the next piece that no thread has taken, and returns its index. */
  claim(): number;
  /** What has come since the last call. If nothing has, it waits up to so many milliseconds. */
  receive(patience: number): Delivery[];
  stop(): void;
}

/** Starts helpers on the `count` pieces from index `first` on, unless none is allowed. */
export type StartHelpers = (first: number, count: number) => Helpers | undefined;

/** A helper took 0.3 to 0.5 s to load and warm up, so less than this many milliseconds are not shared. */
const LEAST_TO_SHARE = 1000;
/** A unit of work took between 1 and 3 ns, depending on the engine. */
const MS_PER_WORK = 1.5e-6;
/** A helper that is this many milliseconds later than any piece explains has probably run out of memory. */
const PATIENCE = 10_000;

/**
 * Runs every piece and has it keep its result. The first always runs in this thread. If some throw,
 * the error is that of the earliest, however many threads there are.
 */
export function runPieces(name: string, pieces: readonly Piece[], start?: StartHelpers): void {
  const total = pieces.reduce((sum, { work }) => sum + work, 0);
  const [finished, failed] = [new Set<number>(), new Set<number>()];
  let helpers: Helpers | undefined;
  let [done, longest, spentAfterFirst] = [0, 0, 0];

  function keep({ index, result }: Delivery): void {
    if (result === undefined) return void failed.add(index);
    if (finished.has(index)) return;
    finished.add(index);
    done += pieces[index].work;
    pieces[index].keep(result);
  }

  /** The milliseconds that the pieces after this one will take. The first is unlike the rest, so it sets no pace. */
  function estimateRest(index: number): number {
    const isMeasured = spentAfterFirst > LEAST_TO_SHARE / 2;
    const pace = isMeasured ? spentAfterFirst / (done - pieces[0].work) : MS_PER_WORK;
    return pace * (total - done - pieces[index].work);
  }

  track(name, (advance) => {
    function runHere(index: number): void {
      const underWay = pieces[index].work * (1 + (helpers?.count ?? 0));
      advance(done / total, Math.min(done + underWay, total) / total);
      const began = Date.now();
      keep({ index, result: pieces[index].run() });
      longest = Math.max(longest, Date.now() - began);
      if (index > 0) spentAfterFirst += Date.now() - began;
    }

    /** Sees to it that all pieces before `end` are finished, in order. */
    function finishBefore(end: number): void {
      for (let index = 0; index < end; index++) {
        const deadline = Date.now() + PATIENCE + 3 * longest;
        while (!finished.has(index) && !failed.has(index) && Date.now() < deadline) {
          helpers!.receive(deadline - Date.now()).forEach(keep);
          advance(done / total);
        }
        if (!finished.has(index)) runHere(index);
      }
    }

    try {
      for (let index = 0; index < pieces.length; index = helpers?.claim() ?? index + 1) {
        if (!helpers && estimateRest(index) > LEAST_TO_SHARE)
          helpers = start?.(index + 1, pieces.length - index - 1);
        try {
          runHere(index);
        } catch (error) {
          finishBefore(index);
          throw error;
        }
        helpers?.receive(0).forEach(keep);
        for (const other of failed) finishBefore(other + 1);
        failed.clear();
      }
      finishBefore(pieces.length);
    } finally {
      helpers?.stop();
    }
  });
}
