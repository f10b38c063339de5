// init where it installs nothing: the pinned copy, the plain hook, the workflow, and what release 7799eab left.
import { createHash } from 'node:crypto';
import { cpSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import test from 'ava';
import { load } from 'js-yaml';
import { codeBlocks } from '../support/docs.js';
import { isLasting } from '../support/packed.js';
import { DOCUMENTED, Project, ROOT, UNDOCUMENTED } from '../support/project.js';

const PINNED = '.shdoclint/shdoclint.cjs';
const WORKFLOW = '.github/workflows/shdoclint.yml';
const HOOK = '.git/hooks/pre-commit';

const repository = (t, files = {}) => new Project(t, { 'old.sh': UNDOCUMENTED, ...files }).initGit();
const init = (project, ...flags) =>
  project.must(process.execPath, [join(ROOT, 'dist/cli.js'), 'init', '--yes', ...flags]);
const pinned = (project, ...args) => project.exec(process.execPath, [PINNED, ...args]);
const digest = (bytes) => createHash('sha256').update(bytes).digest('hex');
const pinnedFiles = (project) =>
  Object.fromEntries(
    readdirSync(project.path('.shdoclint')).map((name) => [name, digest(project.read(`.shdoclint/${name}`, null))]),
  );

function assertBlocksOnlyNew(t, project) {
  t.is(project.commit().status, 0);
  t.regex(
    project.write({ 'new.sh': UNDOCUMENTED }).commit().output,
    /new\.sh:3:1: error[^]*"node \.shdoclint\/shdoclint\.cjs --fix"/,
  );
  t.is(project.write({ 'new.sh': DOCUMENTED }).commit().status, 0);
  t.is(project.git('status', '--porcelain'), '');
}

test('a shell-only repository gets a plain hook and a pinned copy, whatever it ignores', (t) => {
  const project = repository(t, { '.gitignore': '*.gz\n*.cjs\n' });
  t.regex(init(project), /In another clone, run "node \.shdoclint\/shdoclint\.cjs init --yes" once/);
  assertBlocksOnlyNew(t, project);
  t.regex(project.git('ls-files'), /check\.js\.gz\n[^]*shdoclint\.cjs\n/);
  t.is(init(project), 'Everything is set up already.\n');
  t.is(pinned(project, 'init', '--yes').stdout, 'Everything is set up already.\n');
  t.regex(pinned(project, '--preset', 'strict').stdout, /in 2 files/);
  t.regex(init(project, '--fix'), /To do: .*Add --fix .* in \.shdoclint\/pre-commit/);
});

test('the pinned copy is the same from any copy, small enough for pre-commit, and free of paths', (t) => {
  const [first, second] = [repository(t), repository(t)];
  init(first);
  second.must(process.execPath, [first.path(PINNED), 'init', '--yes']);
  t.deepEqual(pinnedFiles(second), pinnedFiles(first));
  for (const name of Object.keys(pinnedFiles(first))) {
    const bytes = first.read(`.shdoclint/${name}`, null);
    t.true(bytes.length < 500 * 1024, name);
    t.false((name.endsWith('.gz') ? gunzipSync(bytes) : bytes).includes(ROOT), name);
  }
});

test('Prettier and ESLint leave the pinned copy alone', (t) => {
  const project = repository(t, {
    '.prettierrc': '{ "semi": false, "useTabs": true, "singleQuote": true }\n',
    'eslint.config.mjs': 'export default [{ rules: { "no-var": "error", "no-undef": "error" } }];\n',
  });
  init(project);
  const before = pinnedFiles(project);
  const files = Object.keys(before).map((name) => `.shdoclint/${name}`);
  project.must(join(ROOT, 'node_modules/.bin/prettier'), ['--write', '--ignore-unknown', ...files]);
  project.must(join(ROOT, 'node_modules/.bin/eslint'), ['--fix', '--max-warnings', '0', PINNED]);
  t.deepEqual(pinnedFiles(project), before);
});

test('a later init updates the pinned copy, and drops its compile cache', (t) => {
  const project = repository(t);
  init(project, '--fix');
  const current = pinnedFiles(project);
  project.write({ '.shdoclint/check.js.gz': gzipSync('older'), [PINNED]: 'older', '.shdoclint/check-1.cache': '' });
  t.regex(init(project), /Updated \.shdoclint\/check\.js\.gz/);
  t.deepEqual(pinnedFiles(project), current);
});

const FORMER_HOOKS = {
  'a shell script that exits': (project) =>
    project.writeExecutable({ [HOOK]: '#!/usr/bin/env bash\n# Mine.\n\necho pre-commit > .git/ran\nexit 0\n' }),
  'a program in another language': (project) =>
    project.writeExecutable({
      [HOOK]: '#!/usr/bin/env node\nrequire("fs").writeFileSync(".git/ran", "pre-commit\\n");\n',
    }),
  'a link to a script that goes by its name': (project) => {
    project.writeExecutable({ dispatch: '#!/bin/sh\n# Runs hooks.\nbasename "$0" > .git/ran\n' });
    symlinkSync('../../dispatch', project.path(HOOK));
  },
  'a committed one, under core.hooksPath': (project) => {
    project.writeExecutable({ '.githooks/pre-commit': '#!/bin/sh\n# Mine.\n\necho pre-commit > .git/ran\n' });
    project.write({ 'package.json': {} }).git('config', 'core.hooksPath', '.githooks');
  },
};

for (const [kind, addHook] of Object.entries(FORMER_HOOKS)) {
  test(`a hook that was there keeps running: ${kind}`, (t) => {
    const project = repository(t);
    addHook(project);
    init(project);
    assertBlocksOnlyNew(t, project);
    t.is(project.read('.git/ran'), 'pre-commit\n');
    t.is(init(project), 'Everything is set up already.\n');
  });
}

test('a hook that was turned off stays off, and a branch from before init still commits', (t) => {
  const project = repository(t, { 'notes.txt': '' });
  project.commit();
  init(project.write({ [HOOK]: '#!/bin/sh\nexit 1\n' }));
  assertBlocksOnlyNew(t, project);
  project.git('checkout', '-q', '-b', 'early', 'HEAD~2');
  t.is(project.write({ 'new.sh': UNDOCUMENTED }).commit().status, 0);
});

test('hooks outside the repository, and files that git ignores, are left to the user', (t) => {
  const [project, hooks] = [repository(t), new Project(t)];
  project.git('config', 'core.hooksPath', hooks.folder);
  t.regex(init(project), /To do: git takes its hooks from .*, which was left as it is/);
  t.deepEqual(readdirSync(hooks.folder), []);
  t.regex(init(repository(t, { '.gitignore': '.*\n' })), /To do: .*"git add -f \.shdoclintrc .*shdoclint\.cjs/);
});

test('the workflow is the one in the docs; findings pass its job, and a failure to start does not', (t) => {
  const project = repository(t);
  init(project, '--workflow', '--hook', 'none', '--no-baseline');
  t.is(project.read(WORKFLOW), codeBlocks('docs/ci.md', 'yaml')[0]);
  const { permissions, jobs } = load(project.read(WORKFLOW));
  t.is(permissions.actions, 'read');
  const job = () => project.exec('sh', ['-e', '-c', jobs.shdoclint.steps.find((step) => step.run).run]).status;
  t.is(job(), 0);
  t.is(JSON.parse(project.read('shdoclint.sarif')).runs[0].results.length, 1);
  for (const name of ['shdoclint.sarif', PINNED]) rmSync(project.path(name));
  t.not(job(), 0);
});

test("a later init takes the registry's name out of 7799eab's workflow", (t) => {
  const current = codeBlocks('docs/ci.md', 'yaml')[0];
  const former = current
    .replace('  actions: read\n', '')
    .replace(`node ${PINNED}`, 'npx --yes shdoclint')
    .replace(/\{ \[ \$\?.*/, '[ $? -eq 1 ]');
  const project = repository(t, { [WORKFLOW]: former });
  init(project, '--hook', 'none');
  t.is(project.read(WORKFLOW), current);
  t.true(project.has(PINNED));
});

const preCommitConfig = (lines) =>
  `repos:\n  - repo: local\n    hooks:\n      - id: shdoclint-fix\n        name: shdoclint\n${lines}      # Mine.\n      - id: mine\n        language: node\n`;

for (const source of [
  '["/home/ada/shdoclint"]',
  '["shdoclint@0.1.0"]',
  '\n          - C:\\tools\\shdoclint-0.1.0.tgz',
]) {
  test(`a later init turns 7799eab's pre-commit hook to the pinned copy: ${source.trim()}`, (t) => {
    const former = `        entry: shdoclint check --fix --\n        language: node\n        language_version: system\n        additional_dependencies: ${source}\n`;
    const project = repository(t, { '.pre-commit-config.yaml': preCommitConfig(former) });
    init(project.write({ [HOOK]: '# https://pre-commit.com\n' }));
    t.is(
      project.read('.pre-commit-config.yaml'),
      preCommitConfig(`        entry: node ${PINNED} check --fix --\n        language: system\n`),
    );
    t.true(project.has(PINNED));
  });
}

/** What `init` would make of the dependency, when it runs from an installation that npm describes so. */
function plannedSpec(t, { requested, resolved }, declared = {}) {
  const installed = { 'node_modules/shdoclint': { integrity: 'sha512-0', resolved } };
  const host = new Project(t, { 'node_modules/.package-lock.json': { packages: installed } });
  if (requested) host.write({ 'package.json': { dependencies: { shdoclint: requested } } });
  for (const name of ['dist', 'package.json', 'schema.json'])
    cpSync(join(ROOT, name), host.path(`node_modules/shdoclint/${name}`), { recursive: true, filter: isLasting });
  const project = repository(t, { 'package.json': {}, ...declared });
  const plan = project.must(process.execPath, [host.path('node_modules/shdoclint/dist/cli.js'), 'init', '--dry-run']);
  return /^\+ +"shdoclint": "(.*)"/m.exec(plan)?.[1];
}

const TARBALL = /^file:\.shdoclint\/shdoclint-[\d.]+-[0-9a-f]{8}\.tgz$/;

test("the registry's name is written only by a copy that came from there", (t) => {
  t.regex(plannedSpec(t, { requested: '^0.1.0', resolved: 'https://example.org/shdoclint.tgz' }), /^\d+\.\d+\.\d+$/);
  t.regex(plannedSpec(t, { requested: '^0.1.0', resolved: 'file:../shdoclint.tgz' }), TARBALL);
  t.regex(plannedSpec(t, { requested: 'file:../shdoclint.tgz' }), TARBALL);
  t.regex(plannedSpec(t, {}), TARBALL);
});

test('a declared source is kept if other clones can reach it', (t) => {
  const planned = (spec, files) =>
    plannedSpec(t, {}, { 'package.json': { devDependencies: { shdoclint: spec } }, ...files });
  for (const spec of [
    '^0.1.0',
    'file:../shdoclint',
    'link:/opt/shdoclint',
    'git+file:///opt/shdoclint',
    'file:.shdoclint/shdoclint-0.0.1-00000000.tgz',
  ])
    t.regex(planned(spec), TARBALL, spec);
  t.regex(planned('file:vendor/a.tgz', { 'vendor/a.tgz': '', '.gitignore': '*.tgz\n' }), TARBALL);
  t.is(planned('file:vendor/a.tgz', { 'vendor/a.tgz': '' }), undefined);
  t.is(planned('git+https://example.org/shdoclint.git'), undefined);
  t.is(planned('^0.1.0', { 'package-lock.json': { packages: { 'node_modules/shdoclint': {} } } }), undefined);
});
