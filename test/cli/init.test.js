import { readdirSync } from 'node:fs';
import test from 'ava';
import { Project, UNDOCUMENTED, assertRefused } from '../support/project.js';

/** The lines that --dry-run would add to a file, after checking that it removes none but `removed`. */
function added(t, files, name, removed = []) {
  const project = new Project(t, { 'a.sh': UNDOCUMENTED, ...files }).initGit();
  const before = readdirSync(project.folder);
  const { stdout, status } = project.run(['init', '--dry-run']);
  t.is(status, 0);
  t.deepEqual(readdirSync(project.folder), before);
  const lines = stdout.split(`+++ b/${name}\n`)[1]?.split('\n\n')[0].split('\n') ?? [];
  t.deepEqual(
    lines.filter((line) => line.startsWith('-')).map((line) => line.slice(1)),
    removed,
  );
  return lines.filter((line) => line.startsWith('+')).map((line) => line.slice(1));
}

const NODE = { 'package.json': { name: 'app' } };

test('a lint-staged config keeps its form', (t) => {
  t.deepEqual(added(t, { ...NODE, '.lintstagedrc': '# Mine.\n"*.js": eslint' }, '.lintstagedrc', ['"*.js": eslint']), [
    '"*.js": eslint',
    '"*": shdoclint check',
  ]);
  t.deepEqual(added(t, { ...NODE, '.lintstagedrc.yml': '"*": prettier\n' }, '.lintstagedrc.yml'), [
    '"**/*": shdoclint check',
  ]);
  t.deepEqual(
    added(t, { ...NODE, '.lintstagedrc.json': '{\n\t"*.js": "x"\n}\n' }, '.lintstagedrc.json', ['\t"*.js": "x"']),
    ['\t"*.js": "x",', '\t"*": "shdoclint check"'],
  );
  t.deepEqual(
    added(t, { ...NODE, 'lint-staged.config.js': "export default {\n  '*.js': 'x',\n};\n" }, 'lint-staged.config.js'),
    ["  '*': 'shdoclint check',"],
  );
});

test('a config that cannot be changed safely is left to the user', (t) => {
  const project = new Project(t, { ...NODE, 'lint-staged.config.js': 'export default (files) => [];\n' }).initGit();
  t.regex(
    project.run(['init', '--dry-run']).stdout,
    /To do: Add the task "\*": "shdoclint check" to lint-staged\.config\.js/,
  );
});

test('a hook gets its line before it exits, and not if a script already runs lint-staged', (t) => {
  t.deepEqual(added(t, { ...NODE, '.husky/pre-commit': 'npm test\nexit 0\n' }, '.husky/pre-commit'), [
    'npx lint-staged',
  ]);
  t.deepEqual(
    added(
      t,
      { 'package.json': { scripts: { staged: 'lint-staged' } }, '.husky/pre-commit': 'npm run staged\n' },
      '.husky/pre-commit',
    ),
    [],
  );
});

test('a pre-commit config gets one more repo, in its indentation and before its other keys', (t) => {
  const lines = added(
    t,
    {
      ...NODE,
      '.pre-commit-config.yaml': '# Mine.\nrepos:\n- repo: meta\n  hooks:\n  - id: identity\n\nfail_fast: true\n',
    },
    '.pre-commit-config.yaml',
  );
  t.deepEqual(lines.slice(0, 3), ['- repo: local', '  hooks:', '    - id: shdoclint']);
});

test("a mistyped tag is not made the project's own, and prose sets no convention", (t) => {
  const script = 'true\n# @description A.\n# @stdot A.\n# @feature x\na() { :; }\n# Prose.\nb() { :; }\n';
  t.deepEqual(added(t, { 'b.sh': script }, '.shdoclintrc').slice(2), ['convention: auto', 'tags: [feature]']);
  t.deepEqual(added(t, { 'package.json': { shdoclint: {} } }, '.shdoclintrc'), []);
});

test('init changes nothing when it cannot ask, or cannot read package.json', (t) => {
  const project = new Project(t, { 'package.json': '{' }).initGit();
  assertRefused(t, project.run(['init']), /--yes/);
  assertRefused(t, project.run(['init', '--yes']), /package\.json: invalid JSON/);
  t.deepEqual(readdirSync(project.folder), ['.git', 'package.json']);
});
