import { join } from 'node:path';
import test from 'ava';
import {
  CHECK,
  FIX,
  LENIENT_FIX,
  commitPartly,
  drawScripts,
  hookedRepository,
  stateOf,
  textOf,
  withoutSkeletons,
} from '../support/partly-staged.js';
import { Project, ROOT } from '../support/project.js';

const LINT_STAGED = `"${process.execPath}" "${join(ROOT, 'node_modules/lint-staged/bin/lint-staged.js')}"`;
const PATCH = '.git/lint-staged_unstaged.patch';
const STAGED = ['# Helpers.', '', 'one() {', '  true', '}', 'true', 'true', 'true', 'two() {', '  true', '}', 'true'];
/** An edit between the two functions. */
const pair = (ending) => [textOf(STAGED, ending), textOf(STAGED.toSpliced(6, 0, 'echo é'), ending)];

const repository = (t, task, flags = '') =>
  hookedRepository(t, `${LINT_STAGED} ${flags}`, { '.lintstagedrc.json': { '*': task } });
const documented = (text) => [...text.matchAll(/@noargs\r?\n(\w+)/g)].map(([, name]) => name);

test('no drawn edit is moved, lost or committed, with the tasks in chunks that run at once', (t) => {
  const project = repository(t, LENIENT_FIX, '--max-arg-length 900');
  const files = drawScripts(7, 40);
  t.is(commitPartly(project, files).status, 0);
  for (const [name, texts] of Object.entries(files))
    t.deepEqual(stateOf(project, name).map(withoutSkeletons), texts, name);
  t.regex(project.git('show', 'HEAD'), /^\+# .*TODO/m);
});

test('only the fixes above an edit are withheld: with odd names, CRLF and a wholly staged twin, in a worktree', (t) => {
  const project = new Project(t);
  repository(t, LENIENT_FIX).git('worktree', 'add', '-q', '--detach', project.folder);
  const files = { 'a b.sh': pair(), 'lib/größe "x".sh': pair(), 'crlf.sh': pair('\r\n') };
  t.is(commitPartly(project, { ...files, 'twin.sh': [textOf(STAGED), textOf(STAGED)] }).status, 0);
  for (const [name, texts] of Object.entries(files)) {
    t.deepEqual(stateOf(project, name).map(withoutSkeletons), texts, name);
    t.deepEqual(stateOf(project, name).map(documented), [['two'], ['two']], name);
  }
  t.deepEqual(documented(project.git('show', 'HEAD:twin.sh')), ['one', 'two']);
});

test('a withheld fix stops the commit and says what to do, which then works', (t) => {
  const project = repository(t, FIX);
  const files = { 'a.sh': pair(), 'wide.sh': pair().map((text) => Buffer.from(`\uFEFF${text}`, 'utf16le')) };
  const { status, output } = commitPartly(project, files);
  t.not(status, 0);
  t.regex(
    output,
    /a\.sh: 1 fix was withheld, as lint-staged could then not put your unstaged edits back.* Stage the whole/,
  );
  t.regex(output, /wide\.sh: 2 fixes were withheld/);
  t.deepEqual(stateOf(project, 'a.sh'), pair());
  t.is(project.commit().status, 0);
  t.deepEqual(documented(project.git('show', 'HEAD:a.sh')), ['one', 'two']);
});

test("lint-staged's patch is never written to", (t) => {
  const project = repository(t, [`sh -c "cp ${PATCH} .git/before"`, LENIENT_FIX]);
  t.is(commitPartly(project, { 'a.sh': pair() }).status, 0);
  t.is(project.read(PATCH), project.read('.git/before'));
});

test('without a backup, a withheld fix waits for the next commit, as a failure would strand the edits', (t) => {
  const unborn = new Project(t, { '.lintstagedrc.json': { '*': FIX } }).initGit();
  unborn.writeExecutable({ '.git/hooks/pre-commit': `#!/bin/sh\n${LINT_STAGED}\n` });
  for (const project of [repository(t, FIX, '--no-stash'), unborn]) {
    t.is(commitPartly(project, { 'a.sh': pair() }).status, 0);
    t.deepEqual(stateOf(project, 'a.sh').map(withoutSkeletons), pair());
    t.is(project.commit().status, 0);
    t.deepEqual(documented(project.git('show', 'HEAD:a.sh')), ['one', 'two']);
  }
});

test('edits that a blocked commit strands can be restored, even after the next partly staged commit', (t) => {
  const project = repository(t, CHECK, '--no-stash');
  const { status, output } = commitPartly(project, { 'a.sh': pair() });
  t.not(status, 0);
  t.is(project.read('a.sh'), pair()[0]);
  project.git('rm', '-q', '--cached', 'a.sh');
  project.write({ 'notes.txt': 'Staged.\n' }).git('add', 'notes.txt');
  t.is(project.write({ 'notes.txt': 'Staged.\nNot staged.\n' }).commitStaged().status, 0);
  project.must('sh', ['-c', /restore them from the top folder with "(.*)"/.exec(output)[1]]);
  t.is(project.read('a.sh'), pair()[1]);
});

/** A repository in which lint-staged passed on a partly staged script, and no commit followed. */
function withLeftoverPatch(t) {
  const project = repository(t, 'true').writeExecutable({ '.git/hooks/commit-msg': '#!/bin/sh\nexit 1\n' });
  commitPartly(project, { 'a.sh': pair() });
  t.true(project.has(PATCH));
  return project.write({ '.git/hooks/commit-msg': '#!/bin/sh\n', '.lintstagedrc.json': { '*': FIX } });
}

test('a patch that was left behind withholds nothing from a wholly staged commit', (t) => {
  for (const text of pair()) {
    const project = withLeftoverPatch(t);
    t.is(project.write({ 'a.sh': text }).commit().status, 0);
    t.deepEqual(documented(project.git('show', 'HEAD:a.sh')), ['one', 'two']);
  }
});

test('a patch that was left behind does not trouble a run where there is no git', (t) => {
  const project = withLeftoverPatch(t);
  t.like(project.run([], { env: { PATH: '' } }), { status: 1, stderr: '' });
  t.like(project.run(['--fix'], { env: { PATH: '' } }), { status: 0, stderr: '' });
});

test('a patch that was left behind withholds nothing from a later --fix by hand', (t) => {
  const project = withLeftoverPatch(t);
  t.like(project.write({ 'a.sh': `${project.read('a.sh')}three() { :; }\n` }).run(['--fix']), {
    status: 0,
    stderr: '',
  });
  t.deepEqual(documented(project.read('a.sh')), ['one', 'two', 'three']);
});
