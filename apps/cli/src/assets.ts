import { readFileSync } from 'node:fs';

/** A file that the build puts beside the bundle. */
export function asset(name: string): string {
  return readFileSync(new URL(`assets/${name}`, import.meta.url), 'utf8');
}
