// `fpolicy plugin new` writes a working plugin to start from.
import { InputError } from '@fpolicy/core';
import { createRegistry } from '@fpolicy/distributions';
import { createFile } from '@fpolicy/study/node';
import { asset } from '../assets.js';
import type { CommonFlags } from '../flags.js';
import { print } from '../output.js';

export function run(written: string, flags: CommonFlags): void {
  const name = written.replace(/\.mjs$/, '');
  if (!/^[a-z][a-z0-9_-]*$/i.test(name)) {
    throw new InputError(
      'name',
      `cannot be ${JSON.stringify(name)}`,
      'Use letters, digits and hyphens, such as shifted-exponential',
    );
  }
  if (createRegistry().find(name))
    throw new InputError('name', `${name} is a built-in distribution`, 'Choose another name');
  const file = `${name}.mjs`;
  createFile(file, asset('plugin.mjs').replaceAll('__NAME__', name));
  print(flags.json, { files: [file] }, () => [
    `Wrote ${file}. Edit it, then run: fpolicy plugin check ${file}`,
  ]);
}
