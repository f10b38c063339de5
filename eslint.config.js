import js from '@eslint/js';
import parser from '@typescript-eslint/parser';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** From the bottom up. A layer imports only from those in the rows before its own, and from its own folder. */
const LAYERS = [
  ['src/text'],
  ['src/shell', 'src/git'],
  ['src/doc'],
  ['src/lint', 'src/files'],
  ['rules'],
  ['src/config', 'src/baseline'],
  ['src/report'],
  ['src/generate', 'src/init'],
  ['src/completions'],
  ['src/cli', 'src/lsp', 'src/eslint'],
  ['src/launcher'],
];
const PURE = ['src/text', 'src/shell', 'src/doc', 'src/lint', 'rules'];

const oneWayImports = LAYERS.flatMap((row, index) =>
  row.map((folder) => {
    // The command line starts the language server.
    const forbidden = LAYERS.slice(index)
      .flat()
      .filter((other) => other !== folder && !(folder === 'src/cli' && other === 'src/lsp'));
    const names = forbidden.map((other) => other.replace('src/', '')).join('|');
    const patterns = [
      { regex: `^(?:\\.\\./)+(?:src/)?(?:${names})/`, message: 'Imports run one way: see docs/architecture.md.' },
    ];
    if (PURE.includes(folder))
      patterns.push({ regex: '^node:', message: 'This layer is pure: text in, findings out.' });
    return { files: [`${folder}/**/*.ts`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
  }),
);

export default [
  { ignores: ['build/', 'dist/', 'integrations/maven/target/'] },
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
