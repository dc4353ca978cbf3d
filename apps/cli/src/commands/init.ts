// `fpolicy init` writes a study to start from.
import { createFile } from '@fpolicy/study/node';
import { asset } from '../assets.js';
import type { CommonFlags } from '../flags.js';
import { print, write } from '../output.js';

export function run(file: string, flags: CommonFlags & { readonly paper?: boolean }): void {
  const study = asset(flags.paper ? 'paper.yaml' : 'study.yaml');
  if (file === '-') return write(study);
  createFile(file, study);
  print(flags.json, { files: [file] }, () => [
    `Wrote ${file}. Edit it, then run: fpolicy report ${file} --out out`,
  ]);
}
