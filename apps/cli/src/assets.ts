// Reads the files that the build puts beside the bundle.
import { readFileSync } from 'node:fs';

export function asset(name: string): string {
  return readFileSync(new URL(`assets/${name}`, import.meta.url), 'utf8');
}
