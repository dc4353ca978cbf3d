// `fpolicy schema` prints the JSON Schema of a study file.
import { asset } from '../assets.js';
import { write } from '../output.js';

export function run(): void {
  write(asset('study.schema.json'));
}
