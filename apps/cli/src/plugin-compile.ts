// Compiles a plugin with esbuild, and says what to do about an import that fails.
import { InputError } from '@fpolicy/core';
import { build, type BuildFailure, type Message, type Plugin } from 'esbuild';
import { isBuiltin } from 'node:module';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const LIBRARY = '@fpolicy/distributions';

/** `defineDistribution` only gives types, so a plugin may import it where it is not installed. */
const standIn: Plugin = {
  name: 'stand-in',
  setup(bundler) {
    const filter = new RegExp(`^${LIBRARY}$`);
    bundler.onResolve({ filter }, async ({ path, kind, resolveDir, pluginData: probing }) => {
      if (probing) return undefined;
      const { errors } = await bundler.resolve(path, { kind, resolveDir, pluginData: true });
      return errors.length > 0 ? { path, namespace: 'stand-in' } : undefined;
    });
    bundler.onLoad({ filter, namespace: 'stand-in' }, () => ({
      contents: 'export const defineDistribution = (plugin) => plugin;',
    }));
  },
};

function toInputError(name: string, { text, location }: Message): InputError {
  const place = location ? `${location.file}:${location.line}` : name;
  const [, missing] =
    /^(?:Could not resolve "|No matching export in "stand-in:)(.+?)"/.exec(text) ?? [];
  const fault = (problem: string, mend: string): InputError =>
    new InputError('plugin', `${place} ${problem}`, mend);
  if (!missing) return fault(`does not compile (${text})`, 'Correct that line');
  if (isBuiltin(missing)) {
    const mend = 'Do without it, or use the plugin with the other commands';
    return fault(`imports ${missing}, which Node has but a browser does not`, mend);
  }
  const [library] = /^(@[\w.-]+\/)?\w[\w.-]*(?=\/|$)/.exec(missing) ?? [];
  if (!library) return fault(`imports ${missing}, which does not exist`, 'Check the path');
  const folder = dirname(resolve(location?.file ?? name)).replace(/[\\/]node_modules[\\/].*/, '');
  const where = folder === process.cwd() ? '' : ` in ${folder}`;
  return fault(
    `imports ${missing}, which is not installed`,
    `Run "npm install ${library}"${where}`,
  );
}

/** The plugin at `url` and all that it imports, as one ES module with no TypeScript in it. */
export async function compile(
  name: string,
  url: string,
  platform: 'node' | 'browser',
): Promise<string> {
  const ownUrl = JSON.stringify(url);
  const inNode = {
    define: { 'import.meta.url': ownUrl },
    banner: {
      js: `const require = process.getBuiltinModule('module').createRequire(${ownUrl});`,
    },
    footer: { js: `//# sourceURL=${url}.compiled` },
  };
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(url)],
    absWorkingDir: process.cwd(),
    bundle: true,
    write: false,
    format: 'esm',
    target: 'es2022',
    platform,
    loader: { '.JS': 'js', '.MJS': 'js', '.TS': 'ts' },
    plugins: [standIn],
    logLevel: 'silent',
    // Minifying also keeps the author's folder names out of a page that is passed on.
    ...(platform === 'node' ? inNode : { minify: true }),
  }).catch((failure: BuildFailure) => {
    throw failure.errors?.length ? toInputError(name, failure.errors[0]) : failure;
  });
  return outputFiles[0].text;
}
