import { existsSync } from 'node:fs';
import test from 'ava';
import { QUIET_NPM, consumer, packTarball } from '../support/packed.js';
import { DOCUMENTED, Project, UNDOCUMENTED } from '../support/project.js';

const HOOK_TOOLS = ['husky@9', 'lint-staged@16'];
const SHDOC = '# Helpers.\n\n# @description Fetch.\n# @require curl\n# @noargs\nfetch() { :; }\n';
const YETUS = '# Helpers.\n\n## @description  Stop.\n## @audience     public\n## @stability    stable\nhalt() { :; }\n';

function withHusky(t, task) {
  const project = consumer(t, [packTarball(t), ...HOOK_TOOLS], {
    '.lintstagedrc.json': { '*': task },
    '.husky/pre-commit': 'npx lint-staged\n',
  });
  project.must('npx', ['husky']);
  return project;
}

test('husky and lint-staged block an undocumented script, and pass a Makefile', (t) => {
  const project = withHusky(t, 'shdoclint check');
  t.is(project.write({ Makefile: 'all:\n\tf() { :; }\n' }).commit().status, 0);
  const blocked = project.write({ init: `#!/bin/sh\n${UNDOCUMENTED}` }).commit();
  t.not(blocked.status, 0);
  t.regex(blocked.output, /init:4:1: error: The function "greet" has no doc/);
  t.is(project.git('rev-list', '--count', 'HEAD'), '1\n');
});

test('--fix lands its skeletons, and a partly staged file keeps its unstaged edit', (t) => {
  const project = withHusky(t, 'shdoclint check --fix');
  const filler = 'true\n'.repeat(10);
  project.write({ 'a.sh': `# Helpers.\n\n${filler}` }).commit();
  const staged = `# Helpers.\n\n${filler}greet() { echo hello; }\n`;
  const edited = (text) => text.replace('true', 'echo unstaged\ntrue');
  project.write({ 'a.sh': staged }).git('add', 'a.sh');
  project.write({ 'a.sh': edited(staged) }).git('commit', '-q', '-m', 'Greet');
  const committed = project.git('show', 'HEAD:a.sh');
  t.is(committed, staged.replace('greet', '# @description TODO\n# @noargs\n# @stdout TODO\ngreet'));
  t.is(project.read('a.sh'), edited(committed));
});

/** Runs `init` as `npx` would, and checks that a second run changes nothing. */
function init(t, project, flags) {
  const command = ['--yes', '--package', packTarball(t), 'shdoclint', 'init', '--yes', ...flags];
  const run = () => project.must('npx', command, { env: QUIET_NPM });
  run();
  project.git('add', '-A');
  const tree = project.git('write-tree');
  t.is(run(), 'Everything is set up already.\n');
  project.git('add', '-A');
  t.is(project.git('write-tree'), tree);
}

test('init merges into husky and lint-staged that are there', (t) => {
  const manifest = { name: 'app', scripts: { prepare: 'husky' }, 'lint-staged': { '*': 'true', '*.js': 'eslint' } };
  const project = consumer(t, HOOK_TOOLS, {
    'package.json': manifest,
    '.husky/pre-commit': 'echo mine\nnpx lint-staged\n',
    'good.sh': DOCUMENTED,
  });
  init(t, project, ['--fix']);
  t.like(JSON.parse(project.read('package.json')), {
    ...manifest,
    'lint-staged': { '*': ['true', 'shdoclint check --fix'], '*.js': 'eslint' },
  });
  t.is(project.read('.husky/pre-commit'), 'echo mine\nnpx lint-staged\n');
  t.false(existsSync(project.path('.shdoclint-baseline.json')));
  t.is(project.write({ 'a.sh': UNDOCUMENTED }).commit().status, 0);
  t.regex(project.git('show', 'HEAD:a.sh'), /TODO/);
});

test('init holds each module of a monorepo to its own convention', (t) => {
  const project = new Project(t, { 'modules/web/a.sh': SHDOC, 'modules/build/a.sh': YETUS }).initGit();
  project.run(['init', '--yes', '--hook', 'none']);
  t.deepEqual(project.findings(), []);
  project.write({ 'modules/web/b.sh': YETUS, 'modules/build/b.sh': SHDOC });
  t.deepEqual(project.findings(), ['modules/build/b.sh:3:wrong-convention', 'modules/web/b.sh:3:wrong-convention']);
});
