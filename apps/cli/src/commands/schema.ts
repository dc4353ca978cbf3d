import { asset } from '../assets.js';

export function run(): void {
  process.stdout.write(asset('study.schema.json'));
}
