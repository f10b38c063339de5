import test from 'ava';
import { DOCUMENTED, Project, UNDOCUMENTED, assertRefused } from '../support/project.js';

const WARNED = '# Helpers.\n\n# @description TODO\ngreet() { :; }\n';

test('the text format shows a frame, a summary and what --fix would mend', (t) => {
  const { status, stdout } = new Project(t, { 'lib/a.sh': UNDOCUMENTED }).run();
  t.is(status, 1);
  t.is(
    stdout,
    `lib/a.sh:3:1: error: The function "greet" has no doc. Describe it in a comment directly above it. [undocumented-function]
    3 | greet() { echo hello; }
      | ^^^^^

1 error in 1 file.
"shdoclint --fix" can fix 1.
"shdoclint explain undocumented-function" tells more about a rule.
`,
  );
});

test('warnings pass, unless there are more than --max-warnings', (t) => {
  const project = new Project(t, { 'a.sh': WARNED });
  t.like(project.run(['--quiet']), { status: 0, stdout: '' });
  t.is(project.run(['--max-warnings', '1']).status, 0);
  t.like(project.run(['--max-warnings', '0', '--quiet']), {
    status: 1,
    stderr: 'shdoclint: 1 warning, and --max-warnings allows 0.\n',
  });
});

test('a walk finds shell files, and honours .gitignore', (t) => {
  const project = new Project(t, {
    '.gitignore': 'build/\n*.gen.sh\n',
    'lib/.gitignore': '!kept.gen.sh\n',
    'build/a.sh': UNDOCUMENTED,
    'lib/x.gen.sh': UNDOCUMENTED,
    'lib/kept.gen.sh': UNDOCUMENTED,
    'node_modules/a.sh': UNDOCUMENTED,
    'bin/tool': `#!/usr/bin/env -S bash -e\n${UNDOCUMENTED}`,
    '.zshrc': UNDOCUMENTED,
    'tool.py': '#!/usr/bin/env python3\nf() {\n',
  }).initGit();
  t.deepEqual(project.findings(), [
    '.zshrc:3:undocumented-function',
    'bin/tool:4:undocumented-function',
    'lib/kept.gen.sh:3:undocumented-function',
  ]);
  t.deepEqual(project.findings([], { cwd: 'lib' }), ['kept.gen.sh:3:undocumented-function']);
  t.deepEqual(project.findings(['build', 'lib/x.gen.sh']), [
    'build/a.sh:3:undocumented-function',
    'lib/x.gen.sh:3:undocumented-function',
  ]);
});

test('named files that are not shell are skipped', (t) => {
  const project = new Project(t, { Makefile: 'all:\n\tf() { :; }\n', 'logo.png': Buffer.from([137, 80, 78, 71, 0]) });
  const { status, stdout } = project.run(['check', 'Makefile', 'logo.png']);
  t.is(status, 0);
  t.regex(stdout, /^No shell files to check\.\n/);
});

test('an argument is a path first and a glob second', (t) => {
  const project = new Project(t, {
    '[a].sh': DOCUMENTED,
    'a.sh': UNDOCUMENTED,
    'lib/b.sh': UNDOCUMENTED,
    init: `#!/bin/sh\n${UNDOCUMENTED}`,
    '-x.sh': UNDOCUMENTED,
  });
  t.deepEqual(project.findings(['[a].sh']), []);
  t.deepEqual(project.findings(['**/b.sh', 'init', '--', '-x.sh']), [
    '-x.sh:3:undocumented-function',
    'init:4:undocumented-function',
    'lib/b.sh:3:undocumented-function',
  ]);
  assertRefused(t, project.run(['*.zsh']), /no file matches/);
});

test('a missing path is exit 2, and the others are still checked', (t) => {
  const result = new Project(t, { 'a.sh': UNDOCUMENTED }).run(['gone.sh', 'a.sh']);
  assertRefused(t, result, /gone\.sh: no such file or directory/);
  t.regex(result.stdout, /^a\.sh:3:1/);
});

test('output is the same under any argument order, locale and time zone', (t) => {
  const project = new Project(t, { 'a.sh': UNDOCUMENTED, 'B.sh': UNDOCUMENTED, 'ä.sh': UNDOCUMENTED });
  const first = project.run(['ä.sh', project.path('a.sh'), 'B.sh', './a.sh'], {
    env: { LC_ALL: 'sv_SE.UTF-8', TZ: 'Asia/Tokyo' },
  }).stdout;
  t.is(first, project.run([], { env: { LC_ALL: 'C' } }).stdout);
  t.deepEqual(first.match(/^\S+\.sh/gm), ['B.sh', 'a.sh', 'ä.sh']);
});

test('stdin is linted under its name, and fixed to stdout', (t) => {
  const project = new Project(t, { '.shdoclintrc': 'convention: plain\nignore: [vendor]\n' });
  t.deepEqual(project.findings(['-', '--stdin-filename', 'lib/a.sh'], { input: UNDOCUMENTED }), [
    'lib/a.sh:3:undocumented-function',
  ]);
  t.is(
    project.run(['--fix', '-'], { input: UNDOCUMENTED }).stdout,
    '# Helpers.\n\n# TODO: describe this function.\ngreet() { echo hello; }\n',
  );
  t.like(project.run(['--fix', '-', '--stdin-filename', 'vendor/a.sh'], { input: UNDOCUMENTED }), {
    status: 0,
    stdout: UNDOCUMENTED,
  });
});

test('--diff writes nothing, and git applies what it prints', (t) => {
  const files = { 'a b.sh': UNDOCUMENTED.trimEnd(), 'q"x.sh': UNDOCUMENTED.replaceAll('\n', '\r\n') };
  const [patched, fixed] = [new Project(t, files).initGit(), new Project(t, files)];
  const { status, stdout } = patched.run(['--diff']);
  t.is(status, 1);
  t.is(patched.read('a b.sh'), files['a b.sh']);
  patched.must('git', ['apply', '--whitespace=nowarn'], { input: stdout });
  t.is(fixed.run(['--fix']).status, 0);
  for (const name of Object.keys(files)) t.is(patched.read(name), fixed.read(name));
  t.like(patched.run(['--diff']), { status: 0, stdout: '' });
});

test('--output-file takes the report', (t) => {
  const project = new Project(t, { 'a.sh': UNDOCUMENTED });
  t.like(project.run(['--format', 'gcc', '--output-file', 'out/report.txt']), { status: 1, stdout: '' });
  t.regex(project.read('out/report.txt'), /^a\.sh:3:1: error: .* \[undocumented-function\]\n$/);
});

test('colours follow the flags and the environment', (t) => {
  const project = new Project(t, { 'a.sh': UNDOCUMENTED });
  const isColoured = (args, env) => project.run(args, { env }).stdout.includes('\x1b[');
  t.deepEqual(
    [
      isColoured([]),
      isColoured(['--color']),
      isColoured([], { FORCE_COLOR: '1' }),
      isColoured([], { FORCE_COLOR: '1', NO_COLOR: '1' }),
    ],
    [false, true, true, false],
  );
});

for (const [args, message] of [
  [['--fixx'], /unknown flag "--fixx"\. Did you mean "--fix"/],
  [['--format', 'jsn'], /Did you mean "json"/],
  [['--format'], /needs a value/],
  [['--fix=yes'], /takes no value/],
  [['--preset', 'yetos'], /Did you mean "yetus"/],
  [['--rule', 'stale-nam=off'], /Did you mean "stale-name"/],
  [['--rule', 'stale-name'], /NAME=LEVEL/],
  [['--max-warnings', 'x'], /whole number/],
  [['--config', 'gone.yaml'], /gone\.yaml: no such file/],
  [['genrate'], /Did you mean "generate"/],
  [['explain', 'stale'], /no rule "stale"/],
]) {
  test(`${args.join(' ')} gets one clear line`, (t) => assertRefused(t, new Project(t).run(args), message));
}

test('explain lists the rules and prints a page; every command has help', (t) => {
  const project = new Project(t);
  t.regex(project.run(['explain']).stdout, /stale-name +warn +A usage line.* gives another name/);
  t.regex(project.run(['explain', 'stale-name']).stdout, /^# stale-name\n[^]*## Accepted/);
  for (const name of ['check', 'init', 'coverage', 'generate', 'completions', 'show', 'explain', 'compat', 'lsp'])
    t.regex(project.run([name, '--help']).stdout, new RegExp(`Usage: shdoclint \\[?${name}`));
  t.regex(project.run(['--version']).stdout, /^\d+\.\d+\.\d+\n$/);
});
