// The expected texts were checked against each tool's own output for these scripts.
import test from 'ava';
import { zshPattern } from '../../build/src/generate/compat/zsh-pattern.js';
import { COMPAT_SAMPLES } from '../support/compat-samples.js';
import { Project, assertRefused } from '../support/project.js';

for (const [title, { files, args, output }] of Object.entries(COMPAT_SAMPLES)) {
  test(title, (t) => {
    const project = new Project(t, files);
    const { status, stdout, stderr } = project.run(['compat', ...args]);
    t.is(status, 0);
    t.snapshot((output ? project.read(output) : stdout) + stderr);
  });
}

const TRICKY =
  '# @description Real.\n## @description Real.\n## @audience public\n## @stability stable\n#@ Real.\na+b() ( : )\ncat <<E\n# @description Ghost.\nfunction ghost {\nghost() {\nE\n';

test('each tool gets the functions that are really there', (t) => {
  const project = new Project(t, { 'a.sh': TRICKY });
  project.run(['compat', 'shelldocs', '-i', 'a.sh', '-o', 'out.md']);
  project.run(['compat', 'zsd', 'a.sh']);
  const outputs = [
    project.run(['compat', 'shdoc'], { input: TRICKY }).stdout,
    project.run(['compat', 'shelldoc', 'a.sh']).stdout,
    project.read('out.md'),
    project.read('zsdoc/a.sh.adoc'),
  ];
  for (const output of outputs) t.true(output.includes('a+b') && !/ghost/i.test(output), output);
});

test("shelldocs takes a preamble, prints its version, and has Yetus's statuses", (t) => {
  const project = new Project(t, { 'a.sh': TRICKY, banner: '<!-- Licence -->\n' });
  project.run(['compat', 'shelldocs', '--input=a.sh', '--output=out.md', '--preamble', 'banner']);
  t.regex(project.read('out.md'), /^<!-- Licence -->\n {2}\* Public\/Stable/);
  t.regex(project.run(['compat', 'shelldocs', '-V']).stdout, /^\d+\.\d+\.\d+\n$/);
  t.like(project.run(['compat', 'shelldocs', '-i', 'gone.sh', '--lint']), {
    status: 1,
    stderr: 'shdoclint: gone.sh: no such file or directory\n',
  });
  assertRefused(t, project.run(['compat', 'shelldocs', '--lint']), /--input/);
  assertRefused(t, project.run(['compat', 'shdok']), /Did you mean "shdoc"/);
});

test('zsd skips a missing file with status 1', (t) => {
  const project = new Project(t, { 'a.zsh': 'a() { : }\n' });
  t.like(project.run(['compat', 'zsd', '-n', 'gone.zsh', 'a.zsh']), { status: 1, stdout: 'Wrote zsdoc/a.zsh.adoc\n' });
  assertRefused(t, project.run(['compat', 'zsd', '--cignore', '(a', 'a.zsh']), /not a zsh pattern/);
});

test('zsh patterns match whole comments', (t) => {
  const cases = [
    ['\\#*FUN:*{{{*', '# FUN: a {{{', true],
    ['\\#*FUN:*{{{', '# FUN: a {{{ b', false],
    ['(\\# a|\\# b?)', '# bc', true],
    ['\\#[[:space:]]##[^a-c]#', '#  xyz', true],
    ['\\#[[:space:]]##[^a-c]#', '# xa', false],
    ['(#i)\\# todo*', '# TODO: x', true],
    ['\\# <->.', '# 12.', true],
    ['\\# [\\[\\]]*', '# ]]]', true],
  ];
  t.deepEqual(
    cases.filter(([pattern, text, matches]) => zshPattern(pattern).test(text) !== matches),
    [],
  );
});
