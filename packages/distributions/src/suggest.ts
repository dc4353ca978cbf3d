import { closest, distance } from 'fastest-levenshtein';

/** The mend for an unknown name: the nearest known one, or else all of them. */
export function suggest(name: string, known: readonly string[]): string {
  if (known.length === 0) return 'Remove it';
  const nearest = closest(name.slice(0, 100), known as string[]);
  const near =
    distance(name.slice(0, 100).toLowerCase(), nearest.toLowerCase()) <= nearest.length / 4 + 1;
  return near ? `Write ${nearest}` : `Use one of: ${known.join(', ')}`;
}
