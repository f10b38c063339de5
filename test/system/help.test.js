import test from 'ava';
import { extract } from '../../build/src/shell/filters/extract.js';
import { ScriptFacts } from '../../build/src/shell/facts/scope.js';
import { parse } from '../../build/src/shell/parse.js';
import { Project } from '../support/project.js';

const USAGE = 'Usage: tool [-q] [FILE]\n  -q  say less\n';
const BODY = 'set -eu\necho "ran ${1-}"\n';

const HEADERS = {
  'a plain header': [
    `# Count lines.\n#\n# Usage: tool [-q] [FILE]\n#   -q  say less\n#\n# More, it's $true.\n\n${BODY}`,
    `Count lines.\n\n${USAGE}\nMore, it's $true.\n`,
  ],
  'a header between notices and a directive': [
    `# Copyright 2024 "Example" Org's\n#\n# Usage: tool [-q] [FILE]\n#   -q  say less\n# Count lines.\n# SPDX-License-Identifier: MIT\n# shellcheck disable=SC2034\n${BODY}`,
    `${USAGE}Count lines.\n`,
  ],
  '#/ lines after set -eu': [
    'set -eu\n\n#/ Usage: tool [-q] [FILE]\n#/   -q  say less\n#/\n#/ Count lines.\n# Run.\nrun() { echo "ran ${1-}"; }\nrun "$@"\n',
    `${USAGE}\nCount lines.\n`,
  ],
  'shdoc tags': [
    `# @brief Count lines.\n#\n# Usage: tool [-q] [FILE]\n#   -q  say less\n\n${BODY}`,
    `Count lines.\n\n${USAGE}`,
  ],
};

for (const [style, [text, help]] of Object.entries(HEADERS)) {
  test(`the inserted handler prints ${style}, under every shell and awk`, (t) => {
    const project = new Project(t, {
      tool: `#!/bin/sh\n${text}`,
      '.shdoclintrc': 'rules: { missing-help-flag: error, stale-option: off }',
    });
    t.deepEqual(project.findings(), ['tool:1:missing-help-flag']);
    t.deepEqual(project.findings(['--fix']), ['tool:1:missing-help-flag']);
    t.deepEqual(project.findings(['--fix', '--unsafe-fixes']), []);
    t.is(project.run(['show', '--short', 'tool']).stdout, USAGE);
    for (const [index, [shell, ...flags]] of [
      ['bash'],
      ['dash'],
      ['zsh', '-f'],
      ['mksh'],
      ['busybox', 'sh'],
    ].entries()) {
      project.must('ln', ['-sf', project.must('which', [['gawk', 'mawk', 'busybox'][index % 3]]).trim(), 'awk']);
      const run = (...args) =>
        project.must(shell, [...flags, '-eu', 'tool', ...args], { env: { PATH: `${project.folder}:/usr/bin:/bin` } });
      t.deepEqual([run('-h'), run('--help'), run(), run('x')], [USAGE, help, 'ran \n', 'ran x\n'], shell);
    }
  });
}

test('the inserted handler fails, and says why, in a script that is piped into a shell', (t) => {
  const project = new Project(t, {
    tool: `#!/bin/sh\n${HEADERS['a plain header'][0]}`,
    '.shdoclintrc': 'rules: { missing-help-flag: error }',
  });
  project.run(['--fix', '--unsafe-fixes']);
  for (const shell of ['sh', '/bin/sh', 'bash', 'zsh', 'mksh']) {
    const run = (argument) => project.exec(shell, ['-s', '--', argument], { input: project.read('tool') });
    t.like(run('--help'), { status: 1, stdout: '' }, shell);
    t.regex(run('-h').stderr, /save it, and run it from there\.\n$/);
    t.is(run('x').stdout, 'ran x\n');
  }
});

const SAMPLES = [
  '#!/bin/sh\n# Usage: tool FILE\n#\n#   -q  quiet\n## Double.\n#/ Slash.\n\nx=1\n# Later.\n',
  '#!/bin/sh\n\n#/ Usage: tool\n#/\n#/ More.\nset -e\n#--\n# BEGIN\n#\ttabbed\n# END\necho #/ trailing\n',
];
const EXTRACTORS = [
  'sed -n 2,4p "$0"',
  'sed -n \'2,/^$/p\' "$0"',
  'sed -ne \'/^#/!q;s/.\\{1,2\\}//;1d;p\' < "$0"',
  'sed -n \'2,/^[^#]/{/^#/s/^# \\?//p;}\' "$0"',
  'sed -rn \'s/^### ?//p;s/^#\\/ ?//p\' "$0"',
  "sed -e 1d -e '/^$/,$d' -e 's/^#//' \"$0\"",
  'sed \'1d;/^#/!Q\' "$0"',
  'sed -n \'/BEGIN/,/END/{/BEGIN/d;/END/d;p}\' "$0"',
  'sed -E -n \'1d;1,3s|^#[[:space:]]*(.*)|<\\1&>|p\' "$0"',
  'sed -n \'4,2p;$p\' "$0"',
  'sed 3q "$0"',
  'sed \'1,/^#/d\' "$0"',
  'sed -n \'0,/^#/p\' "$0"',
  'grep \'^#/\' "$0" | cut -c4-',
  "grep -E '^#( |$)' <\"$0\" | cut -d' ' -f2-",
  "grep '^#' \"$0\" | grep -v '^#!' | tr -d '#'",
  'head -n 5 "$0" | tail -n +2',
  'head -4 "$0" | tail -2 | sed \'s/^# //\'',
  'tail -n +2 "$0" | head -n 3 | cut -c 3-',
  'cat "$0" | head',
  'grep -A 2 \'^#.* Usage\' "$0"',
  'awk \'NR == 1 { next } /^#/ { print substr($0, 3); next } { exit }\' "$0"',
  'awk \'NR>1 && !/^#/ {exit} NR>1 {sub(/^# ?/, ""); print}\' "$0"',
  'awk \'/BEGIN/,/END/\' "$0"',
  'awk \'/END/ { on = 0 } on; /BEGIN/ { on = 1 }\' "$0"',
  'awk \'NR >= 2 && NR <= 4\' "$0"',
  'awk \'{ if (NF == 0) exit; else if ($0 ~ /^#[^!]/) { gsub(/#/, ""); print } }\' "$0"',
];

for (const extractor of EXTRACTORS) {
  test(`the model prints what this does: ${extractor}`, (t) => {
    for (const sample of SAMPLES) {
      const text = `${sample}${extractor}\n`;
      const project = new Project(t, { tool: text });
      const modelled = extract(text, new ScriptFacts(parse(text)).selfReads[0]);
      t.is(modelled?.map((line) => `${line.text}\n`).join(''), project.exec('sh', ['-c', extractor, 'tool']).stdout);
    }
  });
}
