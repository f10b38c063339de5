import { rmSync } from 'node:fs';
import test from 'ava';
import { codeBlocks } from '../support/docs.js';
import { Project, assertRefused } from '../support/project.js';

/** `after` is laid over `before`; `null` removes a file. Files in bin/ are executable. */
function released(t, before, after) {
  const project = new Project(t).initGit();
  const lay = (files) => {
    for (const [name, text] of Object.entries(files)) {
      if (text === null) rmSync(project.path(name));
      else project[name.startsWith('bin/') ? 'writeExecutable' : 'write']({ [name]: text });
    }
  };
  lay(before);
  project.commit();
  project.git('tag', 'v1.0');
  lay(after);
  return project;
}

/** Each change as `change kind name`, with `!` before an incompatible one. */
function changesIn(project, ...args) {
  const { stdout } = project.run(['changes', 'v1.0', '--format', 'json', ...args]);
  return JSON.parse(stdout).changes.map(
    ({ incompatible, change, kind, name, of }) =>
      `${incompatible ? '!' : ''}${change} ${kind} ${name}${of ? ` of ${of}` : ''}`,
  );
}

const tool = (rows, arms) =>
  `#!/bin/sh\n# Usage: tool [options]\n${rows.map((row) => `#   ${row}\n`).join('')}\nwhile [ $# -gt 0 ]; do\n  case $1 in\n${arms.map((arm) => `    ${arm} ;;\n`).join('')}    *) exit 2 ;;\n  esac\n  shift\ndone\necho done\n`;
const commands = (...names) =>
  `#!/bin/sh\n# Usage: tool COMMAND\n#\n# Commands:\n${names.map((name) => `#   ${name}   Do it.\n`).join('')}\ncase $1 in\n${names.map((name) => `  ${name}) echo ${name} ;;\n`).join('')}  *) exit 2 ;;\nesac\n`;
const plugin = (...names) =>
  `#!/bin/bash\n# SHELLDOC-IGNORE\nregister zip\n\nzip_usage() {\n${names.map((name) => `  add_option "${name}=<n>" "Set it."\n`).join('')}}\n\nzip_parse_args() {\n  for i in "$@"; do\n    case $i in\n${names.map((name) => `      ${name}=*) VALUE=\${i#*=} ;;\n`).join('')}    esac\n  done\n}\n`;
const tagged = (tags, name) =>
  `## @description Do it.\n${tags.map((tag) => `## @${tag}\n`).join('')}${name}() { echo ${name}; }\n`;
const KEPT = '# Stay.\nstay() { :; }\n';
const QUIET = ['-q  Be quiet.', '-q) quiet=1'];

const CASES = {
  'a removed function': [{ 'a.sh': `${KEPT}gone() { :; }\n` }, { 'a.sh': KEPT }, ['!removed function gone']],
  'a renamed function': [
    { 'a.sh': 'old() { printf "%s, twice" "$1"; }\n' },
    { 'a.sh': 'new() { printf "%s, twice" "$1"; }\n' },
    ['!renamed function old'],
  ],
  'a function that moved': [
    { 'a.sh': `${KEPT}go() { :; }\n` },
    { 'a.sh': KEPT, 'b.sh': 'go() { :; }\n' },
    ['moved function go'],
  ],
  'a library that moved as a whole': [
    { 'a/lib.sh': `${KEPT}go() { :; }\n` },
    { 'a/lib.sh': null, 'b/lib.sh': `${KEPT}go() { :; }\n` },
    ['moved script lib.sh'],
  ],
  'a function that became an alias': [{ 'a.sh': `${KEPT}go() { :; }\n` }, { 'a.sh': `${KEPT}alias go=stay\n` }, []],
  'private functions': [
    {
      'a.sh': `${KEPT}_inner() { :; }\n# @internal\nsecret() { :; }\n`,
      'b.sh': tagged(['audience private'], 'mine') + 'untagged() { :; }\n',
      'bin/tool': '#!/bin/sh\nhelper() { :; }\nhelper\n',
      'test/a.sh': 'fake() { :; }\n',
    },
    { 'a.sh': KEPT, 'b.sh': ':\n', 'bin/tool': '#!/bin/sh\nother() { :; }\nother\n', 'test/a.sh': null },
    [],
  ],
  'functions that promised nothing': [
    {
      'a.sh':
        tagged(['audience public', 'stability evolving'], 'young') +
        tagged(['audience public', 'deprecated Use young.'], 'aged'),
    },
    { 'a.sh': ':\n' },
    ['removed function aged', 'removed function young'],
  ],
  'a deprecation': [
    { 'a.sh': `:\n${KEPT}` },
    { 'a.sh': ':\n# @description Stay.\n# @deprecated Use go.\nstay() { :; }\n' },
    ['deprecated function stay'],
  ],
  'new arguments': [
    { 'a.sh': 'a() { echo "$1"; }\nb() { echo "$1"; }\nc() { echo "$1"; }\nd() { echo "${1:-x}"; }\n' },
    {
      'a.sh':
        'a() { echo "$1" "$2"; }\nb() { echo "$1" "${2:-x}"; }\nc() { local to=$2; if [ -t 1 ]; then echo "$to"; fi; echo "$1"; }\nd() { echo "$1"; }\n',
    },
    ['!added argument $2 of a', '!changed argument $1 of d', 'added argument $2 of b', 'added argument $2 of c'],
  ],
  'a documented variable': [
    { 'a.sh': ':\n# @description The port.\nPORT=1\n' },
    { 'a.sh': ':\n# @description The host.\nHOST=a\n' },
    ['added variable HOST', 'removed variable PORT'],
  ],
  scripts: [
    { 'bin/old': '#!/bin/sh\necho old\n', 'bin/ported': '#!/bin/sh\necho a\n' },
    { 'bin/old': null, 'bin/new': '#!/bin/sh\necho new\n', 'bin/ported': '#!/usr/bin/python3\nprint("a")\n' },
    ['!removed script old', 'added script new'],
  ],
  options: [
    { 'bin/tool': tool([QUIET[0], '-f  Force.', '-n  Count.'], [QUIET[1], '-f) force=1', '-n) n=1', '--debug) d=1']) },
    { 'bin/tool': tool([QUIET[0], '-v  Talk.', '-n N  Count.'], [QUIET[1], '-v) loud=1', '-n) n=$2; shift']) },
    ['!removed option -f of tool', '!changed option -n of tool', 'added option -v of tool'],
  ],
  'an option that may now be handed on': [
    { 'bin/tool': tool([QUIET[0], '-f  Force.'], [QUIET[1], '-f) force=1']) },
    { 'bin/tool': '#!/bin/sh\n# Usage: tool [options]\nexec real-tool "$@"\n' },
    [],
  ],
  subcommands: [
    { 'bin/tool': commands('start', 'stop', 'purge') },
    { 'bin/tool': commands('start', 'stop', 'status') },
    ['!removed command purge of tool', 'added command status of tool'],
  ],
  "a plug-in's options": [
    { 'zip.sh': plugin('--zip-level', '--zip-jobs') },
    { 'zip.sh': plugin('--zip-level', '--zip-size') },
    ['!removed option --zip-jobs of zip_parse_args', 'added option --zip-size of zip_parse_args'],
  ],
  'a parser in a sourced file': [
    {
      'bin/tool': '#!/bin/sh\n# Usage: tool [-q] [-f]\n. "$(dirname "$0")/../parse.sh"\n_parse "$@"\n',
      'parse.sh': '_parse() { while getopts qf o; do case $o in q) q=1 ;; f) f=1 ;; *) exit 2 ;; esac; done; }\n',
    },
    { 'parse.sh': '_parse() { while getopts q o; do case $o in q) q=1 ;; *) exit 2 ;; esac; done; }\n' },
    ['!removed option -f of tool'],
  ],
};

for (const [title, [before, after, expected]] of Object.entries(CASES))
  test(`changes: ${title}`, (t) => t.deepEqual(changesIn(released(t, before, after)), expected));

test("the page's example gives its output, and only --check fails on it", (t) => {
  const [before, after] = codeBlocks('docs/changes.md', 'bash');
  const project = released(t, { 'lib/net.sh': before }, { 'lib/net.sh': after });
  t.like(project.run(['changes', 'v1.0']), { status: 0, stdout: codeBlocks('docs/changes.md', 'text')[0] });
  t.is(project.run(['changes', 'v1.0', '--check']).status, 1);
  project.commit();
  t.like(project.run(['changes', 'HEAD', '--check']), {
    status: 0,
    stdout: 'No changes to the public interface since HEAD.\n',
  });
});

test('release notes keep markup in a doc as text', (t) => {
  const project = released(t, { 'a.sh': KEPT }, { 'a.sh': `${KEPT}\n# Print <b> and *stars*.\nshow() { :; }\n` });
  project.run(['changes', 'v1.0', '--format', 'markdown', '--output-file', 'out/notes.md']);
  t.regex(project.read('out/notes.md'), /^## Changes since v1\.0\n\n### Added\n\n- Function `show` \(a\.sh\): /);
  t.notRegex(project.read('out/notes.md'), /[^\\]<b>|[^\\]\*stars/);
});

test('paths limit the comparison, a removed one too, and a function that left them is not taken for removed', (t) => {
  const project = released(
    t,
    { 'a/a.sh': `${KEPT}go() { :; }\n`, 'b/b.sh': 'gone() { :; }\n' },
    { 'a/a.sh': KEPT, 'c.sh': 'go() { :; }\n', 'b/b.sh': null },
  );
  rmSync(project.path('b'), { recursive: true });
  t.deepEqual(changesIn(project, 'a'), []);
  t.deepEqual(changesIn(project, 'b'), ['!removed function gone']);
});

test('a broken script is left out, and bad input is refused', (t) => {
  const project = released(t, { 'a.sh': `${KEPT}go() { :; }\n` }, { 'a.sh': `echo "\n${KEPT}` });
  const { status, stderr } = project.run(['changes', 'v1.0', '--check']);
  t.is(status, 0);
  t.regex(stderr, /^shdoclint: a\.sh: line 1: .* it is left out\.\n$/);
  assertRefused(t, project.run(['changes']), /needs a git ref/);
  assertRefused(t, project.run(['changes', 'v9']), /git knows no commit "v9"/);
  assertRefused(t, project.run(['changes', 'v1.0', 'nowhere']), /nowhere: no such file/);
  assertRefused(t, new Project(t).run(['changes', 'v1.0']), /needs a git repository/);
});
