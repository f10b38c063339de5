import type { Doc, DocLine, DocSettings, Tag, TagFault } from '../../doc/model.js';
import { PLACEHOLDER } from '../../doc/placeholders.js';
import { nearest } from '../../text/nearest.js';
import { indentOf } from '../../text/strings.js';
import { type Clues, type Convention, type Passage, Score, type Writing } from '../convention.js';
import { malformed, repeats } from '../faults.js';
import { NONE_WORDS, fullText, acceptsProseWithoutArguments, isNone } from '../tags.js';
import {
  argumentText,
  asProse,
  hanging,
  positionLabel,
  prosePassages,
  row,
  typedText,
  withSpeltPlaceholder,
  without,
} from '../writing.js';
import { NAMES_STDERR, NAMES_STDOUT, SECTIONS, headingOf, read } from './read.js';

function opensSection(line: DocLine, next: DocLine | undefined): boolean {
  const heading = line.text.includes(':') && !line.isSample ? headingOf(line) : undefined;
  if (!heading || !SECTIONS.includes(heading.name)) return false;
  return heading.value === '' ? indentOf(next?.text ?? '') > indentOf(line.text) : isNone(heading.value);
}

function detect({ lines, tags }: Clues): Score {
  return tags.length === 0 && lines.some((line, index) => opensSection(line, lines[index + 1]))
    ? Score.headings
    : Score.none;
}

/** Other headings are ordinary prose, unless they are one slip from the real thing. */
function misspeltHeading({ start, end, name }: Tag, settings: DocSettings): TagFault | undefined {
  const match = nearest(name, SECTIONS);
  if (!match?.isTypo || settings.tags.includes(name)) return undefined;
  if (settings.convention !== 'google' && match.name === `${name}s`) return undefined;
  const [problem, advice] = [`Unknown section "${name}:"`, `Did you mean "${match.name}:"?`];
  return { kind: 'unknown', start, end, tag: name, problem, advice, edit: { start, end, text: match.name } };
}

function headingFault(tag: Tag, settings: DocSettings): TagFault | undefined {
  if (!SECTIONS.includes(tag.name)) return misspeltHeading(tag, settings);
  const isEmpty = fullText(tag) === '';
  return isEmpty ? malformed(tag, `"${tag.name}:" is empty`, 'List its entries below it, or write "None".') : undefined;
}

function outputEntries({ stdout, stderr }: Doc): string[] {
  // An entry that names no stream is read as stdout's.
  const namesOther = (text: string): boolean =>
    text === PLACEHOLDER || (NAMES_STDERR.test(text) && !NAMES_STDOUT.test(text));
  return [
    ...stdout.map((text) => (namesOther(text) ? row('STDOUT', text) : text)),
    ...stderr.map((text) => (NAMES_STDERR.test(text) ? text : row('STDERR', text))),
  ];
}

/** Some projects take the heading from Google's style for Python. */
function headingFor(section: string, models: readonly Doc[]): string {
  const used =
    section === 'Arguments'
      ? models.flatMap(({ tags }) => tags).find(({ name }) => name === section || name === 'Args')
      : undefined;
  return used && models.length > 1 ? used.name : section;
}

function write(doc: Doc, writing: Writing): Passage[] {
  const example = writing.models[0]?.tags.flatMap((tag) => tag.more).find((line) => indentOf(line.text) > 0);
  const margin = example ? indentOf(example.text) : 2;
  const section = (tag: string, entries: readonly string[]): Passage[] =>
    entries.map((text) => ({
      tag,
      heading: [`${headingFor(tag, writing.models)}:`],
      lines: hanging(' '.repeat(margin), text, margin + 5),
    }));
  const rest = without(doc, 'sets', 'options', 'arguments', 'noArguments', 'stdout', 'stderr', 'exitCodes');
  return [
    ...prosePassages(asProse(withSpeltPlaceholder(rest, writing))),
    ...section(
      'Globals',
      doc.sets.map((entry) => row(entry.name, entry.text === PLACEHOLDER ? '' : typedText(entry))),
    ),
    ...section('Arguments', [
      ...doc.options.map(({ label, text }) => row(label, text)),
      ...doc.arguments.map((argument) => row(positionLabel(argument), argumentText(argument))),
      ...(doc.noArguments ? ['None'] : []),
    ]),
    ...section('Outputs', outputEntries(doc)),
    ...section(
      'Returns',
      doc.exitCodes.map(({ label, text }) => row(label, text)),
    ),
  ];
}

export const google: Convention<'google'> = {
  name: 'google',
  traits: { numbersArguments: true, listsInSentences: true },
  looksLike: '# Arguments:',
  marker: '#',
  ruler: '#'.repeat(39),
  tags: new Map(SECTIONS.map((name) => [name, {}])),
  spell: (tag) => `${tag}:`,
  lists: ['argument', 'no-arguments', 'option', 'exit-code', 'global', 'output'],
  fillers: NONE_WORDS,
  detect,
  read,
  write,
  faults: (doc, { settings }) => [
    ...doc.tags.flatMap((tag) => headingFault(tag, settings) ?? []),
    ...repeats(doc.tags, ({ name }) => SECTIONS.includes(name) && `${name}:`),
  ],
  accepts: acceptsProseWithoutArguments,
};
