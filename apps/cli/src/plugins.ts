// Finds and loads the plugins that `--plugin` names.
import { InputError } from '@fpolicy/core';
import { createRegistry, type AnyPlugin, type Registry } from '@fpolicy/distributions';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { CommonFlags } from './flags.js';

/** The URL of a file, or else of a package installed where the command runs. */
async function locatePlugin(name: string): Promise<string> {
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

/** A data URL of one ES module: the plugin with the libraries that it imports. */
export async function bundlePlugin(
  name: string,
  platform: 'node' | 'browser' = 'browser',
): Promise<string> {
  const { compile } = await import('./plugin-compile.js');
  const source = await compile(name, await locatePlugin(name), platform);
  return `data:text/javascript;base64,${Buffer.from(source).toString('base64')}`;
}

/** The URL from which Node loads a plugin. What it cannot load is compiled, which also finds the line of a fault. */
export async function findPluginUrl(name: string): Promise<string> {
  const url = await locatePlugin(name);
  try {
    if (!/\.[cm]?ts$/.test(url)) return await import(url).then(() => url);
  } catch (error) {
    const { code = '' } = Object(error) as NodeJS.ErrnoException;
    const unlinked = /MODULE_NOT_FOUND|UNKNOWN_FILE_EXTENSION|DIR_IMPORT|URL_SCHEME|IMPORT_A/;
    if (!unlinked.test(code) && !(error instanceof SyntaxError)) throw error;
  }
  return bundlePlugin(name, 'node');
}

async function importPlugin(name: string): Promise<{ default?: AnyPlugin }> {
  return import(await findPluginUrl(name));
}

export async function loadPlugin(name: string): Promise<AnyPlugin> {
  const loaded = await importPlugin(name).catch((error: unknown) => {
    if (error instanceof InputError || process.env.FPOLICY_DEBUG) throw error;
    const problem = `${name} does not load (${String(error)})`;
    throw new InputError('plugin', problem, 'Set FPOLICY_DEBUG=1 to see where it fails');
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
