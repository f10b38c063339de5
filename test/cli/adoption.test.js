import { once } from 'node:events';
import { rmSync } from 'node:fs';
import test from 'ava';
import { DOCUMENTED, Project, UNDOCUMENTED, assertRefused } from '../support/project.js';

const BASELINE = '.shdoclint-baseline.json';
const OLD = 'one() { :; }\ntwo() { :; }\ntwo() { :; }\n';

const VERSION_1 = `{
  "version": 1,
  "files": {
    "lib/a.sh": [
      {"rule":"missing-header","count":1},
      {"rule":"undocumented-function","symbol":"one","count":1},
      {"rule":"undocumented-function","symbol":"two","count":2}
    ],
    "lib/b.sh": [
      {"rule":"unknown-tag","symbol":"b","subject":"mine","count":1}
    ]
  }
}
`;
const legacy = (t) =>
  new Project(t, { 'lib/b.sh': '# B.\n\n# @description B.\n# @mine x\nb() { :; }\n', 'lib/a.sh': OLD }).initGit();

test('the baseline is written in format 1, which is also read', (t) => {
  const project = legacy(t);
  t.like(project.run(['--write-baseline']), { status: 0, stdout: `Recorded 5 findings in ${BASELINE}.\n` });
  t.is(project.read(BASELINE), VERSION_1);
  t.deepEqual(
    legacy(t)
      .write({ [BASELINE]: `\uFEFF${VERSION_1.replaceAll('\n', '\r\n')}` })
      .findings(),
    [],
  );
});

test('it outlives moved lines, holds from any folder, and reports what is beyond its counts', (t) => {
  const project = legacy(t).write({ [BASELINE]: VERSION_1, 'lib/a.sh': `\n\n${OLD}two() { :; }\nthree() { :; }\n` });
  t.deepEqual(project.findings([], { cwd: 'lib' }), ['a.sh:6:undocumented-function', 'a.sh:7:undocumented-function']);
  t.is(project.read(BASELINE), VERSION_1);
});

test('--fix leaves known findings alone', (t) => {
  const project = legacy(t).write({ [BASELINE]: VERSION_1, 'lib/a.sh': `${OLD}three() { :; }\n` });
  project.run(['--fix']);
  t.is(project.read('lib/a.sh'), `${OLD}# @description TODO\n# @noargs\nthree() { :; }\n`);
});

test('rewriting drops what was mended or deleted, and keeps the files outside the run', (t) => {
  const project = legacy(t).write({ [BASELINE]: VERSION_1, 'lib/a.sh': DOCUMENTED });
  const files = () => Object.keys(JSON.parse(project.read(BASELINE)).files);
  rmSync(project.path('lib/b.sh'));
  project.run(['--write-baseline', 'lib/a.sh']);
  t.deepEqual(files(), ['lib/b.sh']);
  project.run(['--write-baseline']);
  t.deepEqual(files(), []);
});

test('runs that write at the same time lose no entry', async (t) => {
  const names = ['a.sh', 'b.sh', 'c.sh', 'd.sh', 'e.sh'];
  const project = new Project(t, Object.fromEntries(names.map((name) => [name, OLD])));
  await Promise.all(
    names.map((name) => once(project.start(['--write-baseline', '--baseline', 'ci/known.json', name]), 'close')),
  );
  t.deepEqual(
    Object.keys(JSON.parse(project.read('ci/known.json')).files),
    names.map((name) => `../${name}`),
  );
  t.deepEqual(project.findings(['--baseline', 'ci/known.json']), []);
});

for (const [content, message] of [
  ['{', /not valid JSON/],
  ['<<<<<<< ours\n', /merge conflict/],
  ['{"version": 2}', /needs a newer shdoclint/],
  ['[]', /not a shdoclint baseline/],
]) {
  test(`a baseline of ${JSON.stringify(content)} is refused, and not overwritten`, (t) => {
    const project = legacy(t).write({ [BASELINE]: content });
    assertRefused(t, project.run(), message);
    assertRefused(t, project.run(['--write-baseline']), message);
    t.is(project.read(BASELINE), content);
  });
}

test('--since reports what is new against the merge base, through a rename', (t) => {
  const project = legacy(t).write({ 'lib/a.sh': OLD + 'echo the same line\n'.repeat(9) });
  project.commit();
  project.git('branch', 'feature');
  project.write({ 'lib/b.sh': DOCUMENTED }).commit();
  project.git('checkout', '-q', 'feature');
  project.git('mv', 'lib/a.sh', 'lib/moved.sh');
  project.write({ 'lib/moved.sh': `new() { :; }\n${project.read('lib/moved.sh')}` }).commit();
  project.write({ 'lib/untracked.sh': UNDOCUMENTED });
  t.deepEqual(project.findings(['--since', 'main'], { cwd: 'lib' }), [
    'moved.sh:1:undocumented-function',
    'untracked.sh:3:undocumented-function',
  ]);
});

test('--since says what to do about an unknown ref, a shallow clone and no repository', (t) => {
  const project = legacy(t);
  project.commit();
  project.git('branch', 'old');
  project.write({ 'c.sh': OLD }).commit();
  assertRefused(
    t,
    project.run(['--since', 'origin/gone']),
    /git knows no commit "origin\/gone".*git fetch origin gone/,
  );
  project.git('clone', '-q', '--depth=1', '--no-single-branch', `file://${project.folder}`, 'shallow');
  assertRefused(t, project.run(['--since', 'origin/old'], { cwd: 'shallow' }), /shallow: run "git fetch --unshallow"/);
  assertRefused(t, new Project(t).run(['--since', 'main']), /needs a git repository/);
});

const mixed = (t) =>
  new Project(t, {
    'good.sh': `${DOCUMENTED}# Private.\n_a() { :; }\n_b() { :; }\n`,
    'bad.sh':
      'a() { :; }\n# @description TODO\nb() { :; }\n# Fine.\nc() { :; }\n# shdoclint disable=undocumented-function\nd() { :; }\n',
    'ignored.sh': `# SHELLDOC-IGNORE\n${OLD}`,
  });

test('coverage puts the worst first, counts placeholders as missing and exempt items apart', (t) => {
  t.like(mixed(t).run(['coverage']), {
    status: 0,
    stdout: `Covered  Headers  Functions  Exempt  File
  25.0%      0/1        1/3       1  bad.sh
 100.0%      1/1        1/1       2  good.sh
  50.0%      1/2        2/4       3  Total, 2 files
`,
  });
});

test('coverage has a threshold, JSON, Markdown and a badge', (t) => {
  const project = mixed(t);
  t.is(project.run(['coverage', '--min', '50']).status, 0);
  t.like(project.run(['coverage', '--min', '50.1', '--badge', 'docs/badge.svg']), {
    status: 1,
    stderr: 'shdoclint: coverage is 50%, and --min asks for 50.1%.\n',
  });
  t.regex(project.read('docs/badge.svg'), /^<svg [^]*>50%</);
  t.like(JSON.parse(project.run(['coverage', '--format', 'json']).stdout), {
    version: 1,
    files: [
      {
        file: 'bad.sh',
        percent: 25,
        missing: [
          { name: 'a', line: 1 },
          { name: 'b', line: 3 },
        ],
      },
    ],
    summary: { documented: 3, total: 6, exempt: 3 },
  });
  t.regex(project.run(['coverage', '--format', 'markdown']).stdout, /^\| bad\.sh \| 25\.0% \| 0\/1 \| 1\/3 \| 1 \|$/m);
  assertRefused(t, project.run(['coverage', '--min', '101']), /percentage/);
});

test('--since reports what a change to a sourced file does to a script that is as it was', (t) => {
  const parser = (letters) =>
    `# Parsing.\n\n# Parse.\nparse() { while getopts ${letters} o; do case $o in ${[...letters].map((letter) => `${letter}) ${letter}=1 ;;`).join(' ')} *) exit 2 ;; esac; done; }\n`;
  const project = new Project(t, {
    tool: '#!/bin/sh\n# Do it.\n#\n# Usage: tool [-q] [-f] [-z]\n\n. ./parse.sh\nparse "$@"\n',
    'parse.sh': parser('qf'),
  }).initGit();
  project.commit();
  t.deepEqual(project.findings(['--since', 'HEAD']), []);
  project.write({ 'parse.sh': parser('q') });
  const { findings } = JSON.parse(project.run(['--since', 'HEAD', '--format', 'json']).stdout);
  t.deepEqual(
    findings.map(({ file, message }) => [file, /"-\w"/.exec(message)[0]]),
    [['tool', '"-f"']],
  );
});
