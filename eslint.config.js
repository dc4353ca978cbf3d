import js from '@eslint/js';
import { builtinModules } from 'node:module';
import typescript from 'typescript-eslint';

const NOT_SOURCE = ['**/*.test.ts'];

/** Restricts a project's source to the workspace packages named, and to the browser's API. */
function imports(folder, allowed, { node = false, contractOnly = [] } = {}) {
  const others = [...allowed, ...contractOnly].join('|');
  const patterns = [
    {
      regex: `^(fpolicy$|@fpolicy/(?!(${others})(/|$)))`,
      message: `${folder} may import only: ${others || 'no other package'}.`,
    },
    {
      regex: '^(\\.\\./)+((packages|apps|tools)/|[a-z]+/(src|dist)/)',
      message: 'Import another project by its package name.',
    },
    ...contractOnly.map((name) => ({
      regex: `^@fpolicy/${name}$`,
      message: `${folder} may use only @fpolicy/${name}/contract.`,
    })),
    ...(node
      ? []
      : [{ regex: `^(node:|(${builtinModules.join('|')})$)`, message: 'This runs in browsers.' }]),
  ];
  return {
    files: [`${folder}/**/*.ts`],
    ignores: NOT_SOURCE,
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
  };
}

const belowStudy = ['core', 'distributions', 'optimizer', 'simulator', 'logs'];

export default [
  { ignores: ['**/dist', '**/generated', '.nx', 'out'] },
  js.configs.recommended,
  ...typescript.configs.recommended,
  {
    files: ['**/*.js', '**/*.mjs'],
    languageOptions: { globals: { console: false, process: false, URL: false } },
  },
  {
    files: ['**/*.ts'],
    ignores: [...NOT_SOURCE, '**/test/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  imports('packages/core/src', []),
  imports('packages/distributions/src', ['core']),
  imports('packages/optimizer/src', ['core']),
  imports('packages/simulator/src', [], { contractOnly: ['core'] }),
  imports('packages/logs/src', [], { contractOnly: ['core'] }),
  imports('packages/study/src', belowStudy),
  imports('packages/study/src/node', belowStudy, { node: true }),
  imports('packages/report/src', [...belowStudy, 'study']),
  imports('packages/report/src/files', [...belowStudy, 'study'], { node: true }),
  imports('packages/report/src/pdf', [...belowStudy, 'study'], { node: true }),
  imports('apps/cli/src', [...belowStudy, 'study', 'report'], { node: true }),
  imports('apps/explorer/src', [...belowStudy, 'study', 'report']),
];
