import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { EXECUTABLE, Project, ROOT, UNDOCUMENTED, assertRefused } from '../support/project.js';

const OFF = { rules: { 'undocumented-function': 'off' } };
const YAML = 'rules:\n  undocumented-function: off\n';
const JS = JSON.stringify(OFF);

const FORMS = {
  YAML: { '.shdoclintrc': YAML },
  'JSON with tabs': { '.shdoclintrc': JSON.stringify(OFF, undefined, '\t') },
  '.yml': { '.shdoclintrc.yml': YAML },
  'JSON with a BOM': { '.shdoclintrc.json': `\uFEFF${JS}` },
  'UTF-16 and CRLF': { '.shdoclintrc.yaml': Buffer.from(`\uFEFF${YAML.replaceAll('\n', '\r\n')}`, 'utf16le') },
  'Latin-1': { '.shdoclintrc': Buffer.from(`# café\n${YAML}`, 'latin1') },
  CommonJS: { 'shdoclint.config.cjs': `module.exports = ${JS};` },
  'an ES module': { '.shdoclintrc.mjs': `export default ${JS};` },
  'a module that awaits': { 'shdoclint.config.mjs': `export default await Promise.resolve(${JS});` },
  'a promise': { '.shdoclintrc.cjs': `module.exports = Promise.resolve(${JS});` },
  '.config': { '.config/shdoclintrc.json': OFF },
  'package.json': { 'package.json': { shdoclint: OFF } },
  'an extended file': { '.shdoclintrc': 'extends: ./base.yaml\n', 'base.yaml': YAML },
  $import: { '.shdoclintrc': '$import: base.yaml\n', 'base.yaml': YAML },
  'an extended package': {
    '.shdoclintrc': 'extends: [house-style]\n',
    'node_modules/house-style/index.js': `module.exports = ${JS};`,
  },
  'beside a broken package.json': { '.shdoclintrc': YAML, 'package.json': '{', '.config/config.js': 'process.exit(9)' },
};

for (const [name, files] of Object.entries(FORMS)) {
  test(`a config is read: ${name}`, (t) =>
    t.deepEqual(new Project(t, { ...files, 'lib/a.sh': UNDOCUMENTED }).findings(), []));
}

for (const name of ['.shdoclintrc.ts', 'shdoclint.config.ts']) {
  test(`${name} is loaded, by Node or by the project's compiler, or one line says what it needs`, (t) => {
    const project = new Project(t, {
      [name]: `const config: object = ${JS};\nexport default config;\n`,
      'a.sh': UNDOCUMENTED,
    });
    if (!process.features.typescript && !EXECUTABLE) {
      assertRefused(t, project.run(), /\.ts: TypeScript needs Node 22\.18 or later, or the "typescript" package/);
      mkdirSync(project.path('node_modules'));
      symlinkSync(join(ROOT, 'node_modules/typescript'), project.path('node_modules/typescript'));
    }
    t.like(project.run(), { status: 0, stdout: 'No findings in 1 file.\n', stderr: '' });
  });
}

test("$import merges a rule's options, and each file's paths start at that file", (t) => {
  const project = new Project(t, {
    '.shdoclintrc':
      '$import: team/base.cjs\nrules:\n  undocumented-function: [warn, { ignore: [b], nested: true }]\n  stale-name: warn\n',
    'team/base.cjs': `module.exports = { extends: ['./tags.yaml'], plugins: ['./none.cjs'],
      rules: { 'undocumented-function': ['error', { ignore: ['a'], minLines: 3 }], 'stale-name': ['off'] } };`,
    'team/tags.yaml': 'tags: [mine]\n',
    'team/none.cjs': 'exports.rules = [];',
  });
  t.like(JSON.parse(project.run(['--print-config', 'a.sh']).stdout), {
    tags: ['mine'],
    rules: {
      'undocumented-function': ['warn', { ignore: ['a', 'b'], nested: true, minLines: 3 }],
      'stale-name': 'warn',
    },
  });
});

test('in a folder with several configs, an empty one is passed over, and a line says which is used', (t) => {
  const project = new Project(t, { '.shdoclintrc': '# Later.\n', '.shdoclintrc.json': OFF, 'a.sh': UNDOCUMENTED });
  t.like(project.run(), {
    status: 0,
    stderr: 'shdoclint: .shdoclintrc.json is the config in use, not .shdoclintrc.\n',
  });
  project.write({ '.shdoclintrc': 'tags: []\n' });
  t.like(project.run(), {
    status: 1,
    stderr: 'shdoclint: .shdoclintrc is the config in use, not .shdoclintrc.json.\n',
  });
  assertRefused(
    t,
    project.write({ '.shdoclintrc': '$import: gone.yaml\n' }).run(),
    /\.shdoclintrc: gone\.yaml: no such file/,
  );
  assertRefused(
    t,
    project.write({ '.shdoclintrc': '', '.shdoclintrc.json': '{' }).run(),
    /^shdoclint: \.shdoclintrc\.json: .*invalid JSON/,
  );
});

test("a module's failure is reported, not taken for a missing config", (t) => {
  for (const code of [
    'require("fs").readFileSync("gone");',
    'module.exports = Promise.reject(new Error("no such file"));',
  ])
    assertRefused(t, new Project(t, { '.shdoclintrc.cjs': code }).run(), /\.shdoclintrc\.cjs: no such file/);
});

test('the example config loads', (t) => {
  const project = new Project(t, {
    '.shdoclintrc': readFileSync(join(ROOT, '.shdoclintrc.example'), 'utf8'),
    'a.sh': UNDOCUMENTED,
    'test/a.sh': UNDOCUMENTED,
    'vendor/a.sh': 'x',
  });
  t.deepEqual(project.findings(), ['a.sh:3:undocumented-function']);
});

test("each file takes the nearest config, up to the repository's root", (t) => {
  const project = new Project(t, {
    '.shdoclintrc': YAML,
    'a.sh': UNDOCUMENTED,
    'plain/package.json': { devDependencies: { shdoclint: '1' } },
    'plain/a.sh': UNDOCUMENTED,
    'module/.shdoclintrc': '',
    'module/a.sh': UNDOCUMENTED,
    'inner/.git/HEAD': '',
    'inner/a.sh': UNDOCUMENTED,
  });
  t.deepEqual(project.findings(), ['inner/a.sh:3:undocumented-function', 'module/a.sh:3:undocumented-function']);
  t.deepEqual(project.findings([], { cwd: 'plain' }), []);
  t.is(project.findings(['--no-config']).length, 4);
  t.deepEqual(project.findings(['--config', '.shdoclintrc']), []);
});

test('ignore applies to named files, and keeps a vendored config from being loaded', (t) => {
  const project = new Project(t, {
    '.shdoclintrc': 'ignore: ["vendor/**", "*.gen.sh"]\n',
    'vendor/x/shdoclint.config.cjs': 'process.exit(9)',
    'vendor/x/a.sh': 'x',
    'lib/a.gen.sh': 'x',
  });
  t.deepEqual(project.findings(), []);
  t.deepEqual(project.findings([project.path('vendor/x/a.sh'), 'lib/a.gen.sh']), []);
});

test('overrides, presets and flags lie over each other, and --print-config shows the result', (t) => {
  const project = new Project(t, {
    '.shdoclintrc':
      'extends: strict\ntags: ["@mine"]\noverrides:\n  - files: test/**\n    convention: google\n    rules: { undocumented-function: [warn, { minLines: 3 }] }\n',
  });
  t.like(JSON.parse(project.run(['--print-config', 'test/a.sh', '--rule', 'stale-name=off']).stdout), {
    configFile: '.shdoclintrc',
    convention: 'google',
    tags: ['mine'],
    rules: {
      'undocumented-function': ['warn', { ignore: [], nested: true, redefined: true, minLines: 3 }],
      'stale-name': 'off',
      'stale-option': 'error',
    },
  });
  t.is(JSON.parse(project.run(['--print-config', 'a.sh', '--preset', 'yetus']).stdout).convention, 'yetus');
});

test("the allowed markers are found from the config's folder", (t) => {
  const marked = `# SHELLDOC-IGNORE\n${UNDOCUMENTED}`;
  const project = new Project(t, {
    '.shdoclintrc': 'rules:\n  forbidden-ignore-marker: [error, { allow: ["lib/old/**"] }]\n',
    'lib/old/a.sh': marked,
    'lib/b.sh': marked,
  });
  t.deepEqual(project.findings([], { cwd: 'lib' }), ['b.sh:1:forbidden-ignore-marker']);
});

test('a plugin adds rules, with options; one that throws fails its file only', (t) => {
  const project = new Project(t, {
    '.shdoclintrc':
      'plugins: [./mine.mjs]\nrules:\n  undocumented-function: off\n  short-name: [warn, { length: 6 }]\n',
    'mine.mjs': `export const rules = [{ name: 'short-name', description: 'Short.', options: { length: 2 }, check({ functions, options, report, fileName }) {
      if (fileName.endsWith('bad.sh')) throw new Error('oops');
      for (const entry of functions) if (entry.name.length < options.length) report({ at: entry, message: 'Short.' });
    } }];`,
    'a.sh': UNDOCUMENTED,
  });
  t.deepEqual(project.findings(), ['a.sh:3:short-name']);
  t.deepEqual(project.findings(['--rule', 'short-name=off']), []);
  assertRefused(t, project.write({ 'bad.sh': 'x' }).run(), /bad\.sh: the rule "short-name" failed: oops/);
});

for (const [content, message] of [
  ['rule: {}', /unknown key "rule"\. Did you mean "rules"/],
  ['rules: { stale-nam: off }', /rules: unknown rule "stale-nam"\. Did you mean "stale-name"/],
  ['rules: { stale-name: warning }', /rules\.stale-name: .*Did you mean "warn"/],
  ['convention: shdok', /convention: .*Did you mean "shdoc"/],
  ['rules: { undocumented-function: [error, { nestd: true }] }', /unknown option "nestd"\. Did you mean "nested"/],
  ['rules: { undocumented-function: [error, { minLines: many }] }', /minLines: expected a whole number/],
  ['extends: [strikt]', /extends: .*Did you mean "strict"/],
  ['extends: ./.shdoclintrc', /leads back/],
  ['plugins: [./gone.js]', /plugins: "\.\/gone\.js" is no file/],
  ['overrides: [{ rules: {} }]', /overrides\[0\]: the key "files" is missing/],
  ['disable=foo', /expected YAML or JSON/],
  ['ignore:\n  - *.sh\n', /line \d: .*in quotes/],
  ['$import: gone.yaml', /gone\.yaml: no such file/],
  ['{ "rules": { ]', /invalid JSON/],
]) {
  test(`a wrong config is refused: ${content}`, (t) => {
    const result = new Project(t, { '.shdoclintrc': content, 'a.sh': UNDOCUMENTED }).run();
    assertRefused(t, result, message);
    t.regex(result.stderr, /^shdoclint: \.shdoclintrc: /);
  });
}
