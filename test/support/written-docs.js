// One function's doc as a person would write it in each convention. None of this uses the conventions' own writers.
import fc from 'fast-check';

/** A text of some lines, given as how many words each has. 0 is a blank line, and a negative count an indented line. */
const shape = (...counts) => fc.array(fc.constantFrom(...counts), { maxLength: 3 }).map((rest) => [2, ...rest, 1]);
const entry = fc.constantFrom([1], [3], [3, 2], [2, 2, 1]);
const some = (item, maxLength = 2) => fc.array(item, { maxLength });

/** Gives each word a spelling of its own, so that a lost one shows. */
function withWords(outline) {
  let count = 0;
  const word = () => `w${[...String(count++)].map((digit) => 'bcdfghjklm'[digit]).join('')}q`;
  const line = (length) => (length < 0 ? '    ' : '') + Array.from({ length: Math.abs(length) }, word).join(' ');
  const { description, ...lists } = outline;
  const filled = Object.entries(lists).map(([name, texts]) => [name, texts.map((text) => text.map(line))]);
  return { description: description.map(line), ...Object.fromEntries(filled) };
}

export const outlines = fc
  .record({
    description: fc.oneof(fc.constant([3]), shape(3, 5, 0, -2)),
    args: some(entry, 3),
    options: some(entry),
    codes: some(entry),
    globals: some(entry),
    stdout: some(entry, 1),
    stderr: some(entry, 1),
    examples: some(shape(2, 0, -2)),
    see: some(fc.constant([1])),
    since: some(fc.constant([1]), 1),
    own: some(entry, 1),
  })
  .map(withWords);

const OPTIONS = ['-a', '-b'];
const labelled = (label, [first, ...rest], indent = '    ') => [label + first, ...rest.map((line) => indent + line)];
const each = (texts, label, indent) => texts.flatMap((text, index) => labelled(label(index), text, indent));
const below = (heading, lines) => (lines.length === 0 ? [] : [...heading, ...lines]);
const sample = (lines) => lines.map((line) => line && `  ${line}`);
const comment = (marker, lines) => lines.map((line) => `${marker} ${line}`.trimEnd()).join('\n');

export const WRITTEN = {
  shdoc: (doc) =>
    comment('#', [
      ...labelled('@description ', doc.description, ''),
      ...doc.examples.flatMap((lines) => ['@example', ...sample(lines)]),
      ...each(doc.options, (index) => `@option ${OPTIONS[index]} <value> `),
      ...each(doc.args, (index) => `@arg $${index + 1} int `),
      ...each(doc.globals, (index) => `@set STATE${index} array `),
      ...each(doc.codes, (index) => `@exitcode ${index + 1} `),
      ...each(doc.stdout, () => '@stdout '),
      ...each(doc.stderr, () => '@stderr '),
      ...each(doc.see, () => '@see '),
      ...each(doc.since, () => '@since '),
      ...each(doc.own, () => '@require '),
    ]),
  yetus: (doc) =>
    comment('##', [
      ...doc.description.map((line) => line && `@description  ${line}`),
      '@audience     public',
      '@stability    stable',
      ...each(doc.options, (index) => `@param        ${OPTIONS[index]} `),
      ...each(doc.args, () => '@param        '),
      ...each(doc.codes, (index) => `@return       ${index + 1} `),
      ...each(doc.own, () => '@require      '),
    ]),
  shelldoc: (doc) =>
    comment('#@', [
      `Usage: subject ${[...doc.options.map((_, index) => `[${OPTIONS[index]}]`), ...doc.args.map(([line]) => `<${line}>`)].join(' ')}`,
      ...each(doc.since, () => 'AvailableSince: '),
      ...doc.description,
    ]),
  google: (doc) =>
    comment('#', [
      ...doc.description,
      ...below(
        ['Globals:'],
        each(doc.globals, (index) => `  STATE${index} - `),
      ),
      'Arguments:',
      ...each(doc.options, (index) => `  ${OPTIONS[index]} VALUE - `),
      ...each(doc.args, (index) => `  $${index + 1} - `),
      ...(doc.options.length + doc.args.length === 0 ? ['  None'] : []),
      ...below(['Outputs:'], [...each(doc.stdout, () => '  '), ...each(doc.stderr, () => '  To STDERR, ')]),
      ...below(
        ['Returns:'],
        each(doc.codes, (index) => `  ${index + 1} if `),
      ),
    ]),
  tomdoc: (doc) =>
    comment('#', [
      ...labelled('Public: ', doc.description, ''),
      ...below(
        [''],
        each(doc.options, (index) => `${OPTIONS[index]} - `),
      ),
      ...below(
        [''],
        each(doc.args, (index) => `$${index + 1} - `),
      ),
      ...below(
        ['', 'Examples'],
        doc.examples.flatMap((lines) => ['', ...sample(lines)]),
      ),
      ...below(
        [''],
        each(doc.codes, (index) => `Returns ${index + 1} if `, ''),
      ),
    ]),
  doxygen: (doc) =>
    comment('##', [
      '@fn subject()',
      ...labelled('@brief ', doc.description, ''),
      ...each(doc.options, (index) => `@option ${OPTIONS[index]} `),
      ...each(doc.args, (index) => (doc.see.length > 0 ? `@param $${index + 1} ` : '@param[in] ')),
      ...each(doc.globals, (index) => `@var[out] STATE${index} `),
      ...each(doc.codes, (index) => `@retval ${index + 1} `),
      ...doc.examples.flatMap((lines) => ['@code', ...lines, '@endcode']),
      ...each(doc.see, () => '@see '),
      ...each(doc.since, () => '@since '),
      ...each(doc.own, () => '@require '),
    ]),
  plain: (doc) => comment('#', doc.description),
};

/** A body of which the outline is true. Prose tells of no argument, so under it there is none. */
export function bodyOf({ args, options, codes }, convention) {
  if (convention === 'plain') return '  work';
  const arms = options.map((_, index) => `${OPTIONS[index]}) shift ;;`).join(' ');
  return [
    ...(options.length > 0 ? [`  case $1 in ${arms} esac`] : []),
    ...args.map((_, index) => `  work "$${index + 1}"`),
    ...codes.map((_, index) => `  work || return ${index + 1}`),
    '  work',
  ].join('\n');
}
