import test from 'ava';
import { ShellFile } from '../../build/src/comments/shell-file.js';
import { lintText } from '../../build/src/index.js';
import { addFacts } from '../../build/src/lint/comment-edits.js';
import { applyEdits } from '../../build/src/text/edits.js';

const read = (text, tags = []) => new ShellFile(text, 'lib.sh', { convention: 'auto', tags });
const docOf = (comment, tags) => read(`true\n${comment}\nf() { :; }\n`, tags).functions[0].doc;
const pairs = (entries, key) => entries.map((entry) => [entry[key], entry.text]);

test('an example is kept line for line', (t) => {
  const lines = [
    'handler() {',
    '  local code=$1',
    '',
    '  # shellcheck disable=SC1',
    '  echo ----',
    '}',
    '-----',
    '@daily x',
  ];
  const comment = ['# @description Wave.', '# @example', ...lines.map((line) => `#   ${line}`.trimEnd())].join('\n');
  t.deepEqual(docOf(comment).examples, [lines.join('\n')]);
});

test('a fenced sample holds no tags, and the prose goes on below it', (t) => {
  const { description, tags } = docOf('# @description Add:\n# ```\n# @arg daily\n# ```\n# Then reload.');
  t.is(description, 'Add:\n```\n@arg daily\n```\nThen reload.');
  t.is(tags.length, 1);
});

test('own and unknown tags are kept with their text, in each convention with tags', (t) => {
  const expected = [
    ['require', 'curl,\nor wget'],
    ['feature', 'retry'],
  ];
  for (const [marker, opening] of [
    ['#', '@description Get.'],
    ['##', '@description Get.'],
    ['##', '@brief Get.'],
  ]) {
    const comment = [opening, '@require curl,', '  or wget', '@feature retry'].map((line) => `${marker} ${line}`);
    t.deepEqual(pairs(docOf(comment.join('\n'), ['require']).extras, 'name'), expected);
  }
});

test("an argument's lone type is no description", (t) => {
  t.like(docOf('# @arg $1 url:String\n# @arg $2 int\n# @arg $3 depth').arguments, [
    { type: 'url:String', text: '' },
    { type: 'int', text: '' },
    { type: '', text: 'depth' },
  ]);
});

test('a wrapped TomDoc item stays one item', (t) => {
  const doc = docOf('# Public: Greet.\n#\n# $1 - The name.\n# $2 - The title, which\n#      wraps.\n#\n# Be kind.');
  t.deepEqual(pairs(doc.arguments, 'position'), [
    [1, 'The name.'],
    [2, 'The title, which\nwraps.'],
  ]);
  t.like(doc, { convention: 'tomdoc', description: 'Greet.\n\nBe kind.', fields: { audience: 'public' } });
});

test("shellman's tags fill a header's usage, options and environment", (t) => {
  const { header } = read(
    '#!/bin/bash\n## \\brief Unpin.\n## \\usage unpin [-n] NAME\n## \\option -n, --dry-run\n## Only say.\n## \\env APT_CONFIG Another config.\n\ntrue\n',
  );
  t.like(header, { convention: 'doxygen', usage: 'unpin [-n] NAME', fields: { brief: 'Unpin.' } });
  t.like(header.options, [{ names: ['-n', '--dry-run'], text: 'Only say.' }]);
  t.deepEqual(pairs(header.environment, 'name'), [['APT_CONFIG', 'Another config.']]);
});

test("the first variable's description is its own, and not the header's", (t) => {
  const { header, owners } = read('# @file net\n# @brief Network.\n\n# @description How often.\nRETRIES=3\n');
  t.is(header.description, '');
  t.like(owners.variables, [{ name: 'RETRIES', doc: { description: 'How often.' } }]);
});

test('#autoload under #compdef is no part of the header', (t) => {
  t.is(read('#compdef kit\n#autoload\n# Completes kit.\n\ntrue\n').header.description, 'Completes kit.');
});

test('where parameters count by order, one can be added before the others', (t) => {
  const text = 'true\n## @description  Give.\n## @param        path\nf() { :; }\n';
  const file = read(text);
  const edits = addFacts(file, file.functions[0].doc, [{ kind: 'argument', position: 1, name: 'owner' }])();
  t.is(applyEdits(text, edits), text.replace('## @param', '## @param        TODO: owner\n## @param'));
});

test('a plugin gets TomDoc and Doxygen as plain prose', (t) => {
  const seen = [];
  const rules = [
    { name: 'look', description: '', check: ({ functions }) => seen.push(...functions.map(({ doc }) => doc)) },
  ];
  lintText('true\n# Quote.\n# @param $1 a word\na() { :; }\n# Public: Greet.\nb() { :; }\n', {
    config: { plugins: [{ rules }] },
  });
  t.deepEqual(
    seen.map(({ convention, description, tags }) => [convention, description, tags]),
    [
      ['plain', 'Quote.\n@param $1 a word', []],
      ['plain', 'Public: Greet.', []],
    ],
  );
});
