import { join } from 'node:path';
import test from 'ava';
import { CLI, Project, ROOT } from '../support/project.js';

const LINT_STAGED = join(ROOT, 'node_modules/lint-staged/bin/lint-staged.js');
const CONFIG = { '.lintstagedrc.json': { '*': `"${process.execPath}" "${CLI}" check --fix` } };
const STAGED = ['#!/bin/sh', 'true', 'one() {', '  true', '}', 'true', 'true', 'two() {', '  true', '}', 'true'];

const textOf = (lines, ending = '\n') => lines.map((line) => line + ending).join('');
const withoutComments = (text) => text.replace(/(?<=\n)(?:# .*|#)?\r?\n/g, '');

/** Stages one text of each file, leaves another in the working tree, and runs lint-staged in many chunks at once. */
function runHook(project, files) {
  const side = (index) => Object.fromEntries(Object.entries(files).map(([name, texts]) => [name, texts[index]]));
  project.write(side(0)).git('add', '-A');
  return project.write(side(1)).exec(process.execPath, [LINT_STAGED, '--max-arg-length', '400']);
}

function repository(t) {
  const project = new Project(t, CONFIG).initGit();
  project.write({ 'notes.txt': 'Notes.\n' }).commit();
  return project;
}

function assertFixedAndKept(t, project, files) {
  t.is(runHook(project, files).status, 0);
  for (const [name, [staged, working]] of Object.entries(files)) {
    const index = project.git('show', `:${name}`);
    t.regex(index, /@noargs\r?\none\(\) \{[^]*@noargs\r?\ntwo\(\) \{/, name);
    t.is(withoutComments(index), staged, name);
    t.is(withoutComments(project.read(name)), working, name);
  }
}

test('an unstaged line that is added, changed or deleted anywhere stays unstaged and in place', (t) => {
  const edits = STAGED.flatMap((line, index) => [
    STAGED.toSpliced(index + 1, 0, 'echo added'),
    ...(line.endsWith('true') ? [STAGED.toSpliced(index, 1, 'echo changed'), STAGED.toSpliced(index, 1)] : []),
  ]);
  edits.push(STAGED.flatMap((line, index) => [line, `echo ${index}`]));
  const project = repository(t);
  const files = Object.fromEntries(edits.map((lines, index) => [`s${index}.sh`, [textOf(STAGED), textOf(lines)]]));
  assertFixedAndKept(t, project, files);
  for (const name of Object.keys(files))
    t.regex(project.read(name), /@noargs\none\(\) \{[^]*@noargs\ntwo\(\) \{/, name);
});

test('so it does with odd names, CRLF, a twin that is wholly staged, and in a worktree', (t) => {
  const main = repository(t);
  const project = new Project(t);
  main.git('worktree', 'add', '-q', '--detach', project.folder);
  const pair = (ending) => [textOf(STAGED, ending), textOf([...STAGED, 'echo é'], ending)];
  assertFixedAndKept(t, project, {
    'a b.sh': pair(),
    'lib/größe.sh': pair(),
    'crlf.sh': pair('\r\n'),
    'twin.sh': [textOf(STAGED), textOf(STAGED)],
  });
});

test('a fix to a line that an unstaged edit changes stops the commit, and loses nothing', (t) => {
  const project = repository(t);
  const staged = '# Helpers.\n\n# @descripton Greet.\n# @noargs\ngreet() { :; }\n';
  const working = staged.replace('Greet.', 'Say hello.');
  const { status, stderr } = runHook(project, { 'a.sh': [staged, working] });
  t.not(status, 0);
  t.regex(stderr, /a\.sh: not fixed: the fix would disturb an unstaged edit; stage or stash/);
  t.deepEqual([project.git('show', ':a.sh'), project.read('a.sh')], [staged, working]);
});

test('a patch that lint-staged left behind is not touched by a later --fix', (t) => {
  const project = repository(t);
  runHook(project, { 'a.sh': [textOf(STAGED), textOf([...STAGED, 'three() { :; }'])] });
  const patch = project.read('.git/lint-staged_unstaged.patch');
  project.write({ 'a.sh': project.read('a.sh').replace('\ntrue\n', '\nzero() { :; }\n') }).run(['--fix']);
  t.regex(project.read('a.sh'), /@noargs\nzero\(\)/);
  t.is(project.read('.git/lint-staged_unstaged.patch'), patch);
});
