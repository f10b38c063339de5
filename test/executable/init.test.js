import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import test from 'ava';
import { CLI, DOCUMENTED, ENV, EXECUTABLE, Project, UNDOCUMENTED } from '../support/project.js';

function adopted(t, files = {}, ...flags) {
  const project = new Project(t, { 'a.sh': DOCUMENTED, ...files }).initGit();
  const { status, stdout, output } = project.run(['init', '--yes', ...flags]);
  t.is(status, 0, output);
  return { project, stdout };
}

function assertGuarded(t, project, options) {
  const refused = project.write({ 'new.sh': UNDOCUMENTED }).commit(options);
  t.is(refused.status, 1);
  t.regex(refused.output, /new\.sh:3:1.*undocumented-function/);
  t.like(project.write({ 'new.sh': DOCUMENTED }).commit(options), { status: 0 });
}

/** Options under which the executable is installed on the PATH. */
function installed(t) {
  const home = new Project(t);
  mkdirSync(home.path('bin'));
  symlinkSync(EXECUTABLE, home.path('bin/shdoclint'));
  return { env: { PATH: `${home.path('bin')}:${ENV.PATH}` } };
}

test('the hook works at once, and what is committed is small and names neither Node nor this machine', (t) => {
  const { project } = adopted(t);
  assertGuarded(t, project);
  t.deepEqual(readdirSync(project.path('.shdoclint')), ['.gitattributes', '.gitignore', 'pre-commit', 'run']);
  t.is(project.exec('git', ['grep', '-e', 'node', '-e', EXECUTABLE]).stdout, '');
  t.is(project.run(['init', '--yes']).stdout, 'Everything is set up already.\n');
  t.is(project.run(['--preset', 'strict', '.shdoclint/run']).status, 0);
});

test('a teammate runs one command, and is told what to do if the executable goes', (t) => {
  const { project, stdout } = adopted(t);
  t.regex(stdout, /In another clone, run "shdoclint init --yes" once/);
  project.commit();
  const clone = new Project(t);
  clone.git('clone', '-q', project.folder, '.');
  const options = installed(t);
  clone.must('sh', ['-c', 'shdoclint init --yes'], options);
  t.is(clone.git('status', '--porcelain'), '');
  assertGuarded(t, clone, options);
  t.regex(clone.write({ 'b.sh': DOCUMENTED }).commit().output, /shdoclint: not found\. Install it/);
});

test('an executable that moves to the PATH is followed', (t) => {
  const { project } = adopted(t);
  project.must('sh', ['-c', 'shdoclint init --yes'], installed(t));
  t.notRegex(project.read('.git/config'), /shdoclint/);
});

test('a teammate with the npm package keeps the same hook', (t) => {
  const { project } = adopted(t);
  project.commit();
  project.must(process.execPath, [CLI, 'init', '--yes']);
  t.is(project.git('status', '--porcelain'), '');
});

test('a package.json gets no packages, and husky runs the plain hook', (t) => {
  const { project } = adopted(t, { 'package.json': '{}\n', '.husky/pre-commit': 'true\n' });
  t.is(project.read('package.json'), '{}\n');
  t.regex(project.read('.husky/pre-commit'), /sh \.shdoclint\/pre-commit[^]*^true$/m);
  assertGuarded(t, project);
});

test('the pre-commit framework runs it', (t) => {
  const { project } = adopted(t, { '.pre-commit-config.yaml': 'repos: []\n' });
  t.regex(project.read('.pre-commit-config.yaml'), /entry: sh \.shdoclint\/run check --$/m);
  assertGuarded(t, project, { env: { PRE_COMMIT_HOME: new Project(t).folder } });
});

test('the hook can fix', (t) => {
  const { project } = adopted(t, {}, '--fix');
  t.is(project.write({ 'new.sh': UNDOCUMENTED }).commit().status, 0);
  t.regex(project.git('show', 'HEAD:new.sh'), /TODO/);
});

test('a workflow gets the copy that the npm package pins', (t) => {
  const { project } = adopted(t, {}, '--workflow');
  project.commit();
  t.regex(project.read('.shdoclint/pre-commit'), /^sh \.shdoclint\/run check --staged$/m);
  t.is(project.exec(process.execPath, ['.shdoclint/shdoclint.cjs']).status, 0);
  project.must(process.execPath, [CLI, 'init', '--yes']);
  t.is(project.git('status', '--porcelain'), '');
});

test("a team's hook that needs Node is left, and the way to change it works", (t) => {
  const project = new Project(t, { 'a.sh': DOCUMENTED }).initGit();
  project.must(process.execPath, [CLI, 'init', '--yes']);
  const before = project.read('.shdoclint/pre-commit');
  const [, from, to, file] = /replace "(.*)" with "(.*)" in (.*)\./.exec(project.run(['init', '--yes']).stdout);
  t.is(project.read(file), before);
  assertGuarded(t, project.write({ [file]: before.replace(from, to) }));
});
