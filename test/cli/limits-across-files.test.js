// Nothing is timed here: a run that hangs, or is quadratic at this size, would not end within the test runner's own limit.
import { symlinkSync } from 'node:fs';
import test from 'ava';
import { Project } from '../support/project.js';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const PARSER = 'parse() { case $1 in -a) a=1 ;; esac; }';
/** Its "-z" is a finding exactly when the parser in the sourced file is read. */
const command = (path) => `#!/bin/sh\n# Runs.\n#\n# Usage: $0 [-a] [-z]\n\n. ${path}\nparse "$@"\n`;
const library = (code) => `# Helpers.\n\n${code}\n`;
const PARSING_LIBRARY = library(`# Parses.\n${PARSER}`);

function findings(t, project, args = []) {
  const { status, stdout, stderr } = project.runInSmallHeap(['--format', 'json', ...args]);
  t.is(stderr, '');
  t.true(status === 0 || status === 1);
  return JSON.parse(stdout).findings.map(({ file, rule }) => `${file}:${rule}`);
}

for (const length of [1, 2, 1000]) {
  test(`a cycle of ${length} sourced files ends`, (t) => {
    const link = (index) => `[ "$1" = -a ] && a=1\n. ./lib${(index + 1) % length}.sh "$@"`;
    const files = Object.fromEntries(times(length, (index) => [`lib${index}.sh`, library(link(index))]));
    const usage = '#!/bin/sh\n# Runs.\n#\n# Usage: run [-b]\n#   -b  Be brief.\n\n';
    const project = new Project(t, {
      ...files,
      run: `${usage}case $1 in -b) b=1 ;; -c) c=1 ;; esac\n. ./lib0.sh\nmissing "$@"\n`,
    });
    t.deepEqual(findings(t, project.initGit()), ['run:undocumented-option']);
  });
}

test('1,000 scripts source one library of 4 MB, and a small one', (t) => {
  const helper = (index) =>
    `# Copies a file.\ncopy${index}() {\n  cp -- "$1" "$STORE/${index}" || echo "cannot copy $1 to the store" >&2\n}`;
  const scripts = times(1000, (index) => [`bin/${index}/run`, command('small.sh\n. large.sh')]);
  const large = PARSING_LIBRARY + times(42_000, helper).join('\n');
  const project = new Project(t, { ...Object.fromEntries(scripts), 'large.sh': large, 'small.sh': library('a=1') });
  t.true(large.length > 4_000_000);
  t.deepEqual(findings(t, project.initGit(), ['bin']), scripts.map(([name]) => `${name}:stale-option`).sort());
});

test('one script sources 2,000 files', (t) => {
  const libraries = times(2000, (index) => [`lib/${index}.sh`, index === 0 ? PARSING_LIBRARY : library('a=1')]);
  const run = command(libraries.map(([name]) => name).join('\n. '));
  t.deepEqual(findings(t, new Project(t, { ...Object.fromEntries(libraries), run }).initGit()), ['run:stale-option']);
});

test('a source of a device, a FIFO or a path outside the repository is not read', (t) => {
  const outer = new Project(t, { 'outside.sh': PARSING_LIBRARY, 'repository/inside.sh': PARSING_LIBRARY });
  const unread = [
    '/dev/zero',
    '/dev/stdin',
    './fifo.sh',
    './device.sh',
    './link.sh',
    '../outside.sh',
    outer.path('outside.sh'),
  ];
  outer.write(
    Object.fromEntries(['./inside.sh', ...unread].map((path, index) => [`repository/run${index}`, command(path)])),
  );
  outer.must('mkfifo', ['repository/fifo.sh']);
  symlinkSync('/dev/zero', outer.path('repository/device.sh'));
  symlinkSync('../outside.sh', outer.path('repository/link.sh'));
  outer.git('init', '-q', 'repository');
  t.deepEqual(findings(t, outer, ['repository']), ['repository/run0:stale-option']);
});
