import { rmSync, symlinkSync } from 'node:fs';
import test from 'ava';
import { CHECK, FIX, commitPartly, hookedRepository, stateOf } from '../support/partly-staged.js';
import { DOCUMENTED, Project, UNDOCUMENTED, assertRefused } from '../support/project.js';

const FIXED = '# Helpers.\n\n# @description TODO\n# @noargs\n# @stdout TODO\ngreet() { echo hello; }\n';

test('--staged checks what is staged, not what is in the work tree', (t) => {
  const project = hookedRepository(t, `${CHECK} --staged`, {
    'old.sh': UNDOCUMENTED,
    '.shdoclintrc': 'ignore: vendor\n',
  });
  t.is(commitPartly(project, { 'a.sh': [DOCUMENTED, UNDOCUMENTED] }).status, 0);
  const blocked = commitPartly(project, { 'a.sh': [UNDOCUMENTED, DOCUMENTED], 'vendor/a.sh': [UNDOCUMENTED, ''] });
  t.not(blocked.status, 0);
  t.regex(blocked.output, /^a\.sh:3:1: error[^]*1 error in 1 file/);
});

test('--staged works before the first commit, from a subfolder, and passes over what is no script', (t) => {
  const project = new Project(t, {
    'a.sh': UNDOCUMENTED,
    'lib/-odd name': `#!/bin/sh\n${UNDOCUMENTED}`,
    'lib/gone.sh': UNDOCUMENTED,
    'lib/big.sh': 'version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 1\n',
    'lib/logo.png': Buffer.from([137, 80, 0]),
  }).initGit();
  symlinkSync('../a.sh', project.path('lib/link.sh'));
  project.git('add', '-A');
  rmSync(project.path('lib/gone.sh'));
  t.deepEqual(project.findings(['--staged'], { cwd: 'lib' }), [
    '-odd name:4:undocumented-function',
    'gone.sh:3:undocumented-function',
  ]);
  assertRefused(t, project.run(['--staged', '--since', 'main']), /--staged cannot be combined with --since/);
  assertRefused(t, new Project(t).run(['--staged']), /needs a git repository/);
});

for (const args of [[], ['--all'], ['a.sh']]) {
  test(`--staged --fix lands in "git commit ${args.join(' ')}", and leaves a clean tree`, (t) => {
    const project = hookedRepository(t, `${FIX} --staged`, { 'a.sh': '# Helpers.\n' });
    project.writeExecutable({ 'a.sh': UNDOCUMENTED });
    if (args.length === 0) project.git('add', 'a.sh');
    project.git('commit', '-q', '-m', 'Greet', ...args);
    t.is(project.git('show', 'HEAD:a.sh'), FIXED);
    t.is(project.git('status', '--porcelain'), '');
  });
}

test("--staged --fix keeps the work tree's line ends, and does not touch a partly staged script", (t) => {
  const project = hookedRepository(t, `${FIX} --staged`, { '.gitattributes': 'crlf.sh eol=crlf\n' });
  const [crlf, texts] = [UNDOCUMENTED.replaceAll('\n', '\r\n'), [UNDOCUMENTED, `${UNDOCUMENTED}rm -r out\n`]];
  const { status, output } = commitPartly(project, { 'a.sh': texts, 'crlf.sh': [crlf, crlf] });
  t.not(status, 0);
  t.regex(output, /a\.sh: 1 fix was withheld, as the script has unstaged edits/);
  t.deepEqual(stateOf(project, 'a.sh'), texts);
  t.deepEqual(stateOf(project, 'crlf.sh'), [FIXED, FIXED.replaceAll('\n', '\r\n')]);
});
