import { InputError } from '@fpolicy/core';
import { createRegistry, type AnyPlugin, type Registry } from '@fpolicy/distributions';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { CommonFlags } from './flags.js';

/** The URL of a file, or else of a package installed where the command runs. */
export async function locatePlugin(name: string): Promise<string> {
  if (statSync(name, { throwIfNoEntry: false })?.isFile()) return pathToFileURL(name).href;
  try {
    const { resolve } = await import('import-meta-resolve');
    const url = resolve(name, pathToFileURL(join(process.cwd(), 'index.js')).href);
    if (statSync(new URL(url)).isFile()) return url;
  } catch {
    // Whatever the cause, the mend is the same.
  }
  throw new InputError(
    'plugin',
    `${name} is neither a file nor an installed package`,
    'Check the path, or install it here with npm',
  );
}

export async function loadPlugin(name: string): Promise<AnyPlugin> {
  const url = await locatePlugin(name);
  const loaded = await import(url).catch((error: unknown) => {
    throw new InputError(
      'plugin',
      `${name} does not load (${String(error)})`,
      `Run "node ${name}" to see where it fails`,
    );
  });
  if (loaded.default) return loaded.default;
  throw new InputError(
    'plugin',
    `${name} has no default export`,
    'Write export default { name, parameters, mean, … }',
  );
}

export async function registryFor({ plugin = [] }: CommonFlags): Promise<Registry> {
  return createRegistry(await Promise.all(plugin.map(loadPlugin)));
}
