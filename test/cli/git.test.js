import { rmSync, utimesSync } from 'node:fs';
import test from 'ava';
import { CHECK } from '../support/partly-staged.js';
import { DOCUMENTED, Project, UNDOCUMENTED, assertRefused } from '../support/project.js';

const scripts = (...names) => Object.fromEntries(names.map((name) => [name, UNDOCUMENTED]));
const walked = (project, args, options) => project.findings(args, options).map((finding) => finding.split(':')[0]);

test('a walk has a tracked script that is ignored, and a folder that a nested rule takes back', (t) => {
  const project = new Project(t, {
    '.gitignore': '*.gen.sh\nbuild\n',
    'lib/.gitignore': '!build\n',
    ...scripts('a.gen.sh', 'b.gen.sh', 'build/a.sh', 'lib/build/a.sh', 'deleted.sh'),
  }).initGit();
  project.git('add', '-f', 'a.gen.sh', 'deleted.sh');
  rmSync(project.path('deleted.sh'));
  t.deepEqual(walked(project), ['a.gen.sh', 'lib/build/a.sh']);
  t.deepEqual(walked(project, ['**/a.*']), ['a.gen.sh', 'lib/build/a.sh']);
});

test("a walk honours core.excludesFile, a linked worktree's info/exclude and a BOM", (t) => {
  const main = new Project(t, { '.gitignore': '\uFEFFbom.sh\n' }).initGit();
  main.commit();
  main.write({ '.git/info/exclude': 'info.sh\n', '.git/mine': 'mine.sh\nonly/*.sh\n' });
  main.git('config', 'core.excludesFile', main.path('.git/mine'));
  const linked = new Project(t);
  main.git('worktree', 'add', '-q', '--detach', linked.folder);
  linked.write(scripts('a.sh', 'bom.sh', 'info.sh', 'mine.sh', 'only/a.sh'));
  t.deepEqual(walked(linked), ['a.sh']);
  t.deepEqual(walked(linked, ['only']), []);
});

test('a repository inside another, or inside a plain folder, is walked by its own rules', (t) => {
  const project = new Project(t, {
    'outer/.gitignore': 'a.sh\n',
    'outer/inner/.gitignore': '*.sh\n',
    ...scripts('outer/a.sh', 'outer/b.sh', 'outer/inner/a.sh', 'outer/inner/b.sh'),
  });
  for (const folder of ['outer', 'outer/inner']) project.git('init', '-q', folder);
  project.git('-C', 'outer/inner', 'add', '-f', 'a.sh');
  t.deepEqual(walked(project), ['outer/b.sh', 'outer/inner/a.sh']);
});

test('without git, outside a repository and where git refuses, a walk reads .gitignore itself', (t) => {
  const project = new Project(t, { '.gitignore': '\uFEFFbuild\n', ...scripts('a.sh', 'build/a.sh') });
  t.deepEqual(walked(project), ['a.sh']);
  project.initGit().git('add', '-f', 'build');
  t.deepEqual(walked(project), ['a.sh', 'build/a.sh']);
  t.deepEqual(walked(project, [], { env: { PATH: project.path('nowhere') } }), ['a.sh']);
  t.deepEqual(walked(project, [], { env: { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' } }), ['a.sh']);
});

test("git runs no program from the repository's config for us", (t) => {
  const project = new Project(t, {
    '.gitattributes': '*.sh filter=mine diff=mine\n',
    ...scripts('a.sh', 'b.sh'),
  }).initGit();
  project.run(['--write-baseline']);
  project.commit();
  project.write({ 'c.sh': UNDOCUMENTED }).git('add', 'c.sh');
  project.write({ 'moved.sh': UNDOCUMENTED, 'a.sh': `${UNDOCUMENTED}true\n` });
  rmSync(project.path('b.sh'));
  utimesSync(project.path('c.sh'), 2e9, 2e9);
  const program = `#!/bin/sh\ntouch "${project.path('.git/ran')}"\ncat\n`;
  project.writeExecutable({ '.git/program': program, '.git/hooks/post-index-change': program });
  for (const key of ['core.fsmonitor', 'filter.mine.clean', 'diff.mine.textconv', 'diff.external', 'core.pager'])
    project.git('config', key, project.path('.git/program'));
  for (const args of [[], ['--since', 'HEAD'], ['--prune-baseline'], ['--staged', '--fix'], ['init', '--dry-run']]) {
    t.is(project.run(args).stderr, '', args.join(' '));
    t.false(project.has('.git/ran'), args.join(' '));
  }
  project.exec('git', ['status'], { input: '' });
  t.true(project.has('.git/ran'));
});

test('--since compares a submodule with the commit that it was at', (t) => {
  const library = new Project(t, scripts('lib.sh')).initGit();
  library.commit();
  const project = new Project(t, scripts('a.sh')).initGit();
  project.git('-c', 'protocol.file.allow=always', 'submodule', 'add', '-q', library.folder, 'sub');
  project.commit();
  t.deepEqual(walked(project), ['a.sh', 'sub/lib.sh']);
  t.deepEqual(project.findings(['--since', 'HEAD']), []);
  project.write({ 'sub/lib.sh': `${UNDOCUMENTED}part() { :; }\n` }).git('-C', 'sub', 'commit', '-qam', 'Part');
  t.deepEqual(project.findings(['--since', 'HEAD']), ['sub/lib.sh:4:undocumented-function']);
});

test("--since and a walk work from a subfolder in a linked worktree's hook", (t) => {
  const main = new Project(t, { '.gitignore': 'lib/out.sh\n', ...scripts('lib/old.sh') }).initGit();
  main.commit();
  main.writeExecutable({ '.git/hooks/pre-commit': `#!/bin/sh\ncd lib && ${CHECK} --since HEAD\n` });
  const linked = new Project(t);
  main.git('worktree', 'add', '-q', '--detach', linked.folder);
  t.is(linked.write({ 'lib/new.sh': DOCUMENTED, ...scripts('lib/out.sh') }).commit().status, 0);
  t.regex(linked.write(scripts('lib/new.sh')).commit().output, /^new\.sh:3:1: error[^]*1 error in/);
});

test('--since works in a repository that only GIT_DIR names', (t) => {
  const project = new Project(t, scripts('home/old.sh'));
  const options = { cwd: 'home', env: { GIT_DIR: '../dotfiles', GIT_WORK_TREE: '.' } };
  for (const args of [
    ['init', '-q'],
    ['add', '-A'],
    ['commit', '-qm', 'Old'],
  ])
    project.must('git', args, options);
  t.deepEqual(walked(project.write(scripts('home/new.sh')), ['--since', 'HEAD'], options), ['new.sh']);
});

test('--since in a partial clone names the command that fetches what it lacks', (t) => {
  const origin = new Project(t, scripts('a.sh')).initGit();
  origin.commit();
  origin.write({ 'a.sh': `${UNDOCUMENTED}true\n` }).commit();
  origin.git('config', 'uploadpack.allowFilter', 'true');
  const clone = new Project(t);
  clone.git('clone', '-q', '--filter=blob:none', `file://${origin.folder}`, '.');
  const refused = clone.run(['--since', 'HEAD~']);
  assertRefused(t, refused, /In a partial clone/);
  clone.must('sh', ['-c', /"(git .*)"/.exec(refused.stderr)[1]]);
  t.deepEqual(clone.findings(['--since', 'HEAD~']), []);
});
