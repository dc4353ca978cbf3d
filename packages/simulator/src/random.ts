import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

/** Uniform numbers in (0, 1). */
export function seededRandom(seed: number): () => number {
  const generator = xoroshiro128plus(seed);
  // Near seeds start in near states. A jump takes them far apart.
  generator.jump();
  const next = (): number => uniformFloat64(generator) || next();
  return next;
}
