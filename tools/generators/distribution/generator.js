// Nx loads a generator without a compiler, hence plain JavaScript.
import { readFileSync } from 'node:fs';
import { format } from 'prettier';

const FOLDER = 'packages/distributions/src/builtins';

/**
 * @param {import('nx/src/generators/tree').Tree} tree
 * @param {{ name: string }} options
 * @returns {Promise<void>}
 */
export default async function addDistribution(tree, { name }) {
  if (!/^[a-z][a-z0-9]*(-[a-z0-9]+)*$/.test(name))
    throw new Error('Use lower case and hyphens, such as log-logistic.');
  if (tree.exists(`${FOLDER}/${name}.ts`))
    throw new Error(`${FOLDER}/${name}.ts exists. Choose another name.`);
  const identifier = name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
  const style = {
    ...JSON.parse(tree.read('.prettierrc.json', 'utf8') ?? '{}'),
    parser: 'typescript',
  };

  /** @type {(file: string) => string} */
  const template = (file) =>
    readFileSync(new URL(`${file}.template`, import.meta.url), 'utf8')
      .replaceAll('__NAME__', name)
      .replaceAll('__IDENTIFIER__', identifier);
  /** @type {(file: string) => string} */
  const read = (file) => String(tree.read(`${FOLDER}/${file}`, 'utf8'));

  const files = {
    [`${name}.ts`]: template('plugin.ts'),
    [`${name}.test.ts`]: template('plugin.test.ts'),
    'all.ts': read('all.ts')
      .replace('\n\nexport', `\nimport ${identifier} from './${name}.js';\n\nexport`)
      .replace('\n};', `\n${identifier},\n};`),
    'factories.ts': `${read('factories.ts')}export const ${identifier} = distributionOf(plugins.${identifier});`,
  };
  for (const [file, code] of Object.entries(files))
    tree.write(`${FOLDER}/${file}`, await format(code, style));
}
