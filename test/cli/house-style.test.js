import test from 'ava';
import { DOCUMENTED, Project, UNDOCUMENTED } from '../support/project.js';

const banner = (name) => `#-----\n# Does ${name}.\n#-----\n${name}() { :; }\n`;
const REPOSITORY = {
  'lib/a.sh': 'a() { :; }\n',
  'lib/b.sh': '#!/bin/sh\nb() { echo "$1"; }\n',
  'lib/deep/c.sh': 'c() { :; }\n',
  'z.sh': `# Helpers.\n\n${banner('one')}\n${banner('two')}`,
};

test('a skeleton is the same whichever files are in the run, and in whatever order they are fixed', (t) => {
  const names = Object.keys(REPOSITORY);
  const [together, apart] = [[['.']], names.toReversed().map((name) => [name])].map((runs) => {
    const project = new Project(t, REPOSITORY).initGit();
    for (const paths of runs) project.run(['--fix', ...paths]);
    return names.map((name) => project.read(name));
  });
  t.deepEqual(together, apart);
  t.is(together[2], '# TODO: describe this file.\n\n#-----\n# TODO: describe this function.\n#-----\nc() { :; }\n');
});

test('where headers are prose and no function has a doc, a skeleton is prose', (t) => {
  const project = new Project(t, Object.fromEntries([...'abcde'].map((name) => [`${name}.sh`, UNDOCUMENTED])));
  project.run(['--fix']);
  t.is(project.read('a.sh'), UNDOCUMENTED.replace('greet', '# TODO: describe this function.\ngreet'));
});

for (const [name, script, note] of [
  [
    'the help would print it',
    '# Usage: tool\n\nusage() { grep "^#" "$0"; }\na() { :; }\nb() { :; }\n',
    '2 fixes are withheld: they would change the help that line 4 prints.',
  ],
  [
    'lines are counted',
    '# Unpack.\n\na() { :; }\ntail -n +6 "$0" | tar x\n',
    '1 fix is withheld: it would change what line 5 reads from this file.',
  ],
  [
    'the header would outgrow its range',
    '# Prune.\n\ncase $1 in -h) sed -n 2p "$0" ;; *) rm "$1" ;; esac\n',
    '1 fix is withheld: it would make the header longer than the lines that line 4 prints.',
  ],
  [
    'data follows',
    "# Unpack.\n\na() { :; }\nexit 0\nit's (data\n",
    '1 fix is withheld: it would move the data that starts on line 6.',
  ],
]) {
  test(`the report says that a fix is withheld where ${name}`, (t) => {
    const project = new Project(t, { tool: `#!/bin/sh\n${script}` });
    const { stdout } = project.run(['--fix']);
    t.true(stdout.includes(`\ntool: note: ${note}\n`), stdout);
    t.false(stdout.includes('--fix'));
    t.is(project.read('tool'), `#!/bin/sh\n${script}`);
  });
}

test('a row may be added to a header that the help prints whole', (t) => {
  const script =
    '#!/bin/sh\n#/ Usage: tool [options]\n#/   -q  Say less.\n\ncase $1 in -h) grep "^#/" "$0" ;; -q) q=1 ;; -v) v=1 ;; esac\n';
  const project = new Project(t, { tool: script });
  project.run(['--fix']);
  t.regex(project.read('tool'), /^#\/ {3}-v .*TODO$/m);
});

test('coverage follows the roles and exemptions, and --incomplete lists only what lacks something', (t) => {
  const project = new Project(t, {
    'good.sh': `${DOCUMENTED}main() { :; }\n`,
    'empty.sh': '# Helpers.\n\n# @description\n# @noargs\na() { :; }\n',
    'made.sh': '# @generated\na() { :; }\n',
    'test/fake.sh': 'a() { :; }\n',
  });
  t.is(
    project.run(['coverage', '--incomplete']).stdout,
    `Covered  Headers  Functions  Exempt  File
  50.0%      1/1        0/1       0  empty.sh
  75.0%      2/2        1/2       3  Total, 3 files
`,
  );
  t.like(JSON.parse(project.run(['coverage', '--format', 'json', '--preset', 'strict']).stdout).summary, {
    files: 3,
    total: 7,
    exempt: 0,
  });
});

test('where no function has a doc and the code has many plain comments, a skeleton is prose', (t) => {
  const steps = [...'abcdefgh'].map((name) => `# Run the step ${name}.\nrun ${name}\n`).join('');
  const project = new Project(t, { 'a.sh': 'greet() { echo hello; }\n', 'steps.sh': `cd work\n${steps}` });
  project.run(['--fix']);
  t.is(
    project.read('a.sh'),
    '# TODO: describe this file.\n\n# TODO: describe this function.\ngreet() { echo hello; }\n',
  );
});

test('the banners of sections are no model for a skeleton', (t) => {
  const section = (title, names) =>
    `\n#=====\n# ${title}\n#=====\n${names.map((name) => `${name}() { :; }\n`).join('')}`;
  const script = `# Bakery.\n${section('Dough work', ['mix', 'knead', 'rise'])}${section('Oven work', ['heat', 'cool'])}`;
  const project = new Project(t, { 'a.sh': script });
  project.run(['--fix']);
  t.is(project.read('a.sh'), script.replace(/^(?=knead|rise|cool)/gm, '# TODO: describe this function.\n'));
});

test('where docs open the bodies, a skeleton goes there', (t) => {
  const inside = (name, text) => `\n${name}() {\n\n\t${text}\n\n\tls\n}\n`;
  const documented = `# Keys.\n${inside('keys', '# Lists all the keys.')}${inside('locks', '# Lists all the locks.')}${inside('doors', '# Lists all the doors.')}`;
  const project = new Project(t, { 'a.sh': `${documented}\nrings() {\n\n\tls\n}\n\nhooks() { ls; }\n` });
  project.run(['--fix']);
  const todo = '# TODO: describe this function.';
  t.is(project.read('a.sh'), `${documented}${inside('rings', todo)}\n${todo}\nhooks() { ls; }\n`);
});

test('a header goes below the box of a licence, and borrows no ruler from it', (t) => {
  const ruler = '#'.repeat(60);
  const box = `#!/bin/sh
${ruler}
# Copyright (c) 2020 The Kiln Authors.
# All rights reserved. These scripts and all that comes with them
# are made available under the terms of the Kiln Licence.
${ruler}
`;
  const code = 'stack() {\n  place "$1" "$2"\n  close "$3"\n}\n';
  const documented = `${box}# Fire the kiln.\n\nfire\n`;
  const project = new Project(t, { 'a.sh': documented, 'b.sh': documented, 'c.sh': box + code });
  project.run(['--fix']);
  t.regex(project.read('c.sh').replace(box, '<box>\n'), /^<box>\n\n?# TODO: describe this file.\n\n# .*TODO/);
});

for (const opening of ['#!nix-shell -i bash', '# -*- coding: utf-8 -*-', '# SPDX-License-Identifier: MIT']) {
  test(`a header goes below "${opening}", where a function's doc runs on from it`, (t) => {
    const rest = '# Stack the shelves.\nstack() { place; }\n\n# Fire them.\nfire() { heat; }\n';
    const project = new Project(t, { 'a.sh': `#!/bin/sh\n${opening}\n${rest}` });
    project.run(['--fix']);
    t.is(project.read('a.sh'), `#!/bin/sh\n${opening}\n\n# TODO: describe this file.\n\n${rest}`);
  });
}

test('the frames of one file are no model where another file has none', (t) => {
  const project = new Project(t, {
    'a.sh': `# Dough.\n\n${['mix', 'knead', 'rise'].map(banner).join('\n')}`,
    'b.sh': '# Oven.\n\n# Warms it for an hour.\nheat() { :; }\n',
    'c.sh': '# Shop.\n\nset -e\n\nsell() { :; }\n',
  });
  project.run(['--fix']);
  t.true(project.read('c.sh').endsWith('\n\n# TODO: describe this function.\nsell() { :; }\n'));
});
