import test from 'ava';
import fc from 'fast-check';
import { decode, encode } from '../../build/src/files/encoding.js';
import { fixText, lintText } from '../../build/src/index.js';
import { parse } from '../../build/src/shell/parse.js';
import { codeLines } from '../support/cases.js';

const SEEDED = { seed: 20, numRuns: 400 };
const dialects = fc.constantFrom('x.bash', 'x.zsh', 'x.sh');

const TOKENS = [
  ...' \n\n;&|<>(){}[]$`\'"\\#=*?!-@'.split(''),
  'a',
  'f()',
  ' { ',
  ' }',
  'if ',
  'then ',
  'fi',
  'case x in ',
  ';;',
  'esac',
  'for ',
  'do ',
  'done',
  'function ',
  '<<E',
  '\nE\n',
  '$(',
  '${',
  '((',
  '))',
  '[[ ',
  ' ]]',
  '# @arg $1',
  '## @param',
  '#@ Usage: ',
  '$1',
  'shift',
  'exit\n',
  'getopts ',
  'sed -n 2p $0',
  'usage: ',
  '\0',
  '\r',
  'é',
  '\ud83d',
];
const soup = fc.array(fc.constantFrom(...TOKENS), { maxLength: 60 }).map((tokens) => tokens.join(''));

test('any text is linted and fixed without an exception, and the fix settles', (t) => {
  t.notThrows(() =>
    fc.assert(
      fc.property(fc.oneof(soup, fc.string({ unit: 'binary' })), dialects, (text, fileName) => {
        const options = { fileName, config: { extends: 'strict' } };
        const fixed = fixText(text, options).text;
        return (
          lintText(text, options).every(({ line, column }) => line >= 1 && column >= 1) &&
          fixText(fixed, options).text === fixed
        );
      }),
      { ...SEEDED, numRuns: 3000 },
    ),
  );
});

const STATEMENTS = [
  'echo "ghost() { :; }"',
  "x=$(echo '}')",
  'cat <<E\nphantom() {\nE',
  'a=(b "c)" \'d\')',
  '[[ $1 == a ]] && return 3',
  "# it's }",
  'local v=${2:-x} w',
  'echo `date` >&2',
  'case $1 in -a | --all) shift ;; *) : ;; esac',
  'echo a \\\n  b',
  '(( n = 1 << 2 ))',
  'y="two\nlines"',
  'a=($(b "c")) && d |\n e',
];
const FORMS = [
  (name, body) => `${name}() {\n${body}\n}`,
  (name, body) => `function ${name}\n{\n${body}\n}`,
  (name, body) => `function ${name}() (\n${body}\n)`,
];
const WRAPPERS = [
  (body) => `if a; then\n${body}\nfi`,
  (body) => `while a; do\n${body}\ndone`,
  (body) => `z=$(\n${body}\n)`,
];
const COMMENTS = [
  '',
  '',
  '# Some words.\n',
  '# @descripton Other words.\n# @arg 1 string More.\n',
  '## @description Words again.\n',
  '# shellcheck disable=SC1\n',
  '# @noargs\n\n',
];

/** A script, and the names of the functions that it was built from. */
const { script } = fc.letrec((tie) => ({
  script: fc.array(tie('statement'), { minLength: 1, maxLength: 4 }).map((parts) => ({
    text: `${parts.map((part) => part.text).join('\n')}\n:`,
    names: parts.flatMap((part) => part.names),
  })),
  statement: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...STATEMENTS).map((text) => ({ text, names: [] })),
    fc
      .tuple(
        fc.constantFrom(...COMMENTS),
        fc.constantFrom(...FORMS),
        fc.stringMatching(/^fn[a-z_.:-]{1,6}$/),
        tie('script'),
      )
      .map(([comment, form, name, body]) => ({ text: comment + form(name, body.text), names: [name, ...body.names] })),
    fc
      .tuple(fc.constantFrom(...WRAPPERS), tie('script'))
      .map(([wrap, body]) => ({ text: wrap(body.text), names: body.names })),
  ),
}));

test('a generated script gives the functions that it was built from', (t) => {
  t.notThrows(() =>
    fc.assert(
      fc.property(script, dialects, ({ text, names }, fileName) => {
        const { functions, unclosed } = parse(text, fileName);
        return (
          unclosed === undefined &&
          functions.map(({ names: [{ start, end }] }) => text.slice(start, end)).join() === names.join()
        );
      }),
      SEEDED,
    ),
  );
});

test('a fix keeps the code, keeps the prose and settles', (t) => {
  const proseOf = (text) => text.match(/\b(?:Some|Other|Words|words|More|again)\b/g)?.join();
  t.notThrows(() =>
    fc.assert(
      fc.property(script, fc.constantFrom('strict', 'yetus', 'google', 'shelldoc', 'zshelldoc'), ({ text }, preset) => {
        const options = { fileName: 'x.bash', config: { extends: preset } };
        const fixed = fixText(text, options).text;
        return (
          codeLines(fixed).join() === codeLines(text).join() &&
          proseOf(fixed) === proseOf(text) &&
          fixText(fixed, options).text === fixed
        );
      }),
      SEEDED,
    ),
  );
});

test('any bytes come back as they were', (t) => {
  const starts = fc.constantFrom([], [0xff, 0xfe], [0xfe, 0xff], [0xef, 0xbb, 0xbf]);
  t.notThrows(() =>
    fc.assert(
      fc.property(starts, fc.uint8Array(), (start, rest) => {
        const bytes = Buffer.from([...start, ...rest]);
        return encode(decode(bytes)).equals(bytes);
      }),
      SEEDED,
    ),
  );
});
