// What the cases cannot say in a few lines: a repository of longer scripts, and the exact place of an edit.
import test from 'ava';
import { resolveConfig } from '../../build/src/config/resolve.js';
import { fixAll } from '../../build/src/lint/fix.js';
import { analyse } from '../../build/src/lint/lint.js';
import { MEMORY_ROOT, workspaceOf } from '../support/memory-repository.js';

const steps = (count) => Array.from({ length: count }, (_, index) => `step ${index}\n`).join('');
const LONGER = Object.fromEntries(['a', 'b', 'c'].map((name) => [`src/${name}.sh`, `# Part ${name}.\n\n${steps(30)}`]));

const targetOf = (script, others) => ({
  fileName: `${MEMORY_ROOT}/bin/press`,
  config: resolveConfig([]),
  workspace: workspaceOf({ 'bin/press': script, ...others }),
});
const rulesOn = (script, others = {}) =>
  analyse(script, targetOf(script, others)).problems.map(({ rule }) => rule.name);
const fixed = (script) => fixAll(script, targetOf(script, {}), { unsafe: false }).analysis.source.saved;

for (const [rule, script] of [
  ['missing-header', `#!/bin/sh\nset -e\n${steps(3)}`],
  ['missing-usage', '#!/bin/sh\n# Press.\n\nsqueeze "$1"\n'],
  ['undocumented-function', '# Press.\n\nsqueeze() { crush "$1"; }\nsqueeze apples\n'],
]) {
  test(`${rule} spares a snippet only among longer scripts`, (t) => {
    t.deepEqual(rulesOn(script), [rule]);
    t.deepEqual(rulesOn(script, LONGER), []);
  });
}

test('among longer scripts, a small function that nothing calls still needs a doc', (t) => {
  t.deepEqual(rulesOn('# Press.\n\nis_ripe() { [ -f ripe ]; }\n', LONGER), ['undocumented-function']);
});

test('four lines of work need a header', (t) => {
  t.deepEqual(rulesOn(`#!/bin/sh\n${steps(4)}`, LONGER), ['missing-header']);
});

test('a small script needs a header where most beside it have a written one', (t) => {
  const beside = (header) =>
    Object.fromEntries(['mix', 'pour', 'stir'].map((name) => [`bin/${name}`, `#!/bin/sh\n# ${header}\n\n${name}\n`]));
  const script = '#!/bin/sh\nsqueeze\n';
  t.deepEqual(rulesOn(script, { ...LONGER, ...beside('Work the vat.') }), ['missing-header']);
  t.deepEqual(rulesOn(script, { ...LONGER, ...beside('TODO: describe this file.') }), []);
});

const USAGE = '# Usage: press CRATE\n';

for (const [where, above, below, gaps] of [
  ['below a box', '#!/bin/sh\n##########\n# Press. #\n##########\n', 'crate=$1\n', ['\n', '\n']],
  ['below a notice', '#!/bin/sh\n# Press.\n# Copyright 2020 The Mill\n', '\ncrate=$1\n', ['\n', '']],
  ['above a banner', '#!/bin/sh\n# Press.\n', '\n#-----\n# Settings\n#-----\n\ncrate=$1\n', ['#\n', '']],
  ['above a directive', '#!/bin/sh\n# Press.\n', '# shellcheck disable=SC2034\ncrate=$1\n', ['#\n', '']],
  ['above the comment on "set -e"', '#!/bin/sh\n', '# Stop at an error.\nset -e\ncrate=$1\n', ['', '\n']],
]) {
  test(`a usage goes ${where}`, (t) => {
    t.is(fixed(above + below), above + gaps[0] + USAGE + gaps[1] + below);
  });
}

const NOTICE = 'Copyright 2020 The Mill\nAll rights reserved.\n';
const HASHED_NOTICE = NOTICE.replace(/^(?=.)/gm, '# ');
const TWO_FUNCTIONS = 'stack_up() { place; }\n\n# Fire them.\nfire() { heat; }\n';

for (const [where, above, below] of [
  ['in a here-document', `\n: <<'END'\n${NOTICE}END\n`, 'set -e\nbake\n'],
  ['in an indented here-document', `set -e\n: <<-END\n${NOTICE}\tEND\n`, 'bake\n'],
  ['in a string', `: '\n${NOTICE}'\n`, 'bake\n'],
  ['in a Helm comment', `{{/*\n${HASHED_NOTICE}*/}}\n`, '# shellcheck source=oven.sh\n. ./oven.sh\n'],
  ['in a Helm comment without "#"', `{{- /*\n${NOTICE}*/ -}}\n`, 'bake\n'],
  ['between marks', `# ===LICENSE_START===\n# The Mill : ovens\n${HASHED_NOTICE}# ===LICENSE_END===\n`, 'bake\n'],
  ...['Stack shelves up.', 'Pile the shelves.', 'Returns a pile.', 'stack_up: pile them', '@description Pile.'].map(
    (doc) => [`that runs into "${doc}"`, '# Copyright 2020 The Mill\n', `# ${doc}\n${TWO_FUNCTIONS}`],
  ),
]) {
  test(`a header goes below a notice ${where}`, (t) => {
    const result = fixed(`#!/bin/sh\n${above}${below}`);
    t.is(result.replace(/^(?:# @file.*\n)?#.*TODO.*\n/m, '<header>\n'), `#!/bin/sh\n${above}\n<header>\n\n${below}`);
  });
}

test('a header does not go above a template action that would join the next command to it', (t) => {
  const rest = `{{/*\n${HASHED_NOTICE}*/}}\n{{- if .Values.debug -}}\nset -x\n{{- end }}\nbake\n`;
  t.true(fixed(`#!/bin/sh\n${rest}`).endsWith(`\n\n${rest}`));
});

test('a template gets no header where each place would be joined to a command', (t) => {
  const template = `{{- /*\n${NOTICE}*/ -}}\n{{- $oven := .Values.oven -}}\nset -e\nbake\n`;
  t.is(fixed(template), template);
});

test('a header does not cut into a notice of unknown wording', (t) => {
  const notice = '# Copyright 2020 The Mill\n# Whoever finds this may bake with it.\n';
  const result = fixed(`#!/bin/sh\n${notice}bake() { :; }\n`);
  t.true(result.includes(notice));
  t.regex(result, /TODO/);
});

test("a section's heading above a function is no model for a skeleton", (t) => {
  const body = '{\n  mix\n  knead\n  rest\n}\n';
  const result = fixed(`#!/bin/sh\n# Bakes.\n\nset -e\n\n## Dough functions {{{\nprepare() ${body}\nshape() ${body}`);
  t.regex(result, /\n# .*TODO.*\n(?:#.*\n)*shape\(\)/);
});
