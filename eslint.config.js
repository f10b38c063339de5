import { readdirSync } from 'node:fs';
import { builtinModules } from 'node:module';
import js from '@eslint/js';
import parser from '@typescript-eslint/parser';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** From the bottom up. A layer imports only from its own folder, and from the rows before its own. */
const PURE_LAYERS = [
  ['src/text'],
  ['src/shell'],
  ['src/doc'],
  ['src/conventions'],
  ['src/comments'],
  ['src/workspace'],
  ['src/interface'],
  ['src/lint'],
  ['rules'],
];
const LAYERS = [
  ...PURE_LAYERS,
  ['src/git'],
  ['src/files'],
  ['src/config', 'src/baseline'],
  ['src/report'],
  ['src/generate', 'src/changes', 'src/init'],
  ['src/completions', 'src/lsp', 'src/eslint'],
  ['src/cli'],
  ['src/launcher'],
];
const PURE = [...PURE_LAYERS.flat(), 'src/changes', 'src/completions'];
const ONE_WAY = 'Imports run one way: see docs/architecture.md.';
const IS_PURE = 'This layer is pure: it gets text, and returns data.';

for (const entry of readdirSync(new URL('src', import.meta.url), { withFileTypes: true })) {
  if (entry.isDirectory() && !LAYERS.flat().includes(`src/${entry.name}`))
    throw new Error(`src/${entry.name} has no place among the layers in eslint.config.js.`);
}

function layerRules(folder, forbidden) {
  const names = forbidden.map((other) => other.replace('src/', '')).join('|');
  const patterns = [{ regex: `^(?:\\.\\./)+(?:src/)?(?:${names})/`, message: ONE_WAY }];
  if (PURE.includes(folder)) patterns.push({ regex: `^(?:node:|(?:${builtinModules.join('|')})$)`, message: IS_PURE });
  const globalNames = PURE.includes(folder) ? ['process', 'console', 'Buffer', 'fetch'] : [];
  return {
    'no-restricted-imports': ['error', { patterns }],
    // The rule above does not see `import()`, as a call or as a type.
    'no-restricted-syntax': [
      'error',
      ...patterns.map(({ regex, message }) => ({
        selector: `:matches(ImportExpression, TSImportType)[source.value=/${regex.replaceAll('/', '\\x2f')}/]`,
        message,
      })),
    ],
    'no-restricted-globals': ['error', ...globalNames.map((name) => ({ name, message: IS_PURE }))],
  };
}

const oneWayImports = LAYERS.flatMap((row, index) =>
  row.map((folder) => ({
    files: [`${folder}/**/*.ts`],
    rules: layerRules(folder, [...row.filter((other) => other !== folder), ...LAYERS.slice(index + 1).flat()]),
  })),
);

export default [
  { ignores: ['build/', 'coverage/', 'dist/', 'integrations/maven/target/'] },
  js.configs.recommended,
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  { files: ['assets/*.js'], languageOptions: { globals: globals.browser, sourceType: 'script' } },
  ...typescript.configs.strictTypeChecked.map((config) => ({ ...config, files: ['**/*.ts'] })),
  {
    files: ['**/*.ts'],
    languageOptions: { parser, parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreVoidOperator: true }],
      '@typescript-eslint/no-meaningless-void-operator': 'off',
    },
  },
  // `Char` names a few character codes, and stands for all of them.
  { files: ['src/shell/parser/*.ts'], rules: { '@typescript-eslint/no-unsafe-enum-assignment': 'off' } },
  { rules: { eqeqeq: 'error', 'prefer-const': 'error' } },
  ...oneWayImports,
];
