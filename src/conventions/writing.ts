/** What the conventions share in writing a doc, above all the prose for what they have no tag for. */
import { type Doc, type DocArgument, type DocField, type DocVariable, emptyDoc } from '../doc/model.js';
import { PLACEHOLDER, placeholderSentence } from '../doc/placeholders.js';
import type { Passage, Writing } from './convention.js';
import { capitalised } from '../text/strings.js';

const TYPE_NAMES = new Set('string str int integer number float bool boolean array list function mixed any'.split(' '));
/** `url:String`, `string[]` or `int|string`. */
const COMPOUND_TYPE = /^\w+(?::[A-Za-z]\w*|\[\]|(?:\|\w+)+)$/;

export const isTypeName = (word: string): boolean => TYPE_NAMES.has(word.toLowerCase()) || COMPOUND_TYPE.test(word);

export const indented = (text: string, width = 2): string[] =>
  text.split('\n').map((line) => (line === '' ? '' : ' '.repeat(width) + line));

/** A text after its label, with its further lines indented. */
export function hanging(label: string, text: string, width = 2): string[] {
  const [first = '', ...rest] = text.split('\n');
  return [`${label}${first}`.trimEnd(), ...rest.flatMap((line) => indented(line, width))];
}

export const spaced = (...parts: string[]): string => parts.filter((part) => part !== '').join(' ');

/** `label - text`, or whichever of the two there is. */
export function row(label: string, text: string, separator = ' - '): string {
  return label === '' || text === '' ? label + text : label + separator + text;
}

/** An entry's text with its type. What was read as a type may be a sentence's first word. */
export function typedText({ type, text }: Pick<DocVariable, 'type' | 'text'>): string {
  if (text.startsWith(PLACEHOLDER) && (type === 'string' || type === 'array')) return text;
  return spaced(isTypeName(type) ? `(${type})` : type, text);
}

/** The name that an argument's entry has in place of a position. */
export const nameLabel = ({ name, label }: DocArgument): string => (name === label ? label : '');

/** All that an argument's entry says, but for its position. */
export function argumentText(argument: DocArgument): string {
  return row(nameLabel(argument), typedText(argument), ': ');
}

/** `$2`, `$2...` or `$@`; empty for a sentence that does not tell which arguments it is about. */
export function positionLabel({ position, label, variadic }: DocArgument): string {
  if (position === undefined) return label === '' ? '' : '$@';
  return variadic && label.includes('..') ? `$${position}...` : `$${position}`;
}

type Part = Exclude<keyof Doc, 'fields'> | DocField;

const EMPTY = emptyDoc('');
const isListOrText = (part: Part): part is Exclude<keyof Doc, 'fields'> => part in EMPTY;

/** The doc without the parts that a convention has tags for. Only to be read: its empty lists are shared. */
export function without(doc: Doc, ...parts: Part[]): Doc {
  const fields = Object.entries(doc.fields).filter(([name]) => !parts.includes(name as Part));
  const rest = { ...doc, fields: Object.fromEntries(fields) };
  for (const part of parts) if (isListOrText(part)) (rest as Record<string, unknown>)[part] = EMPTY[part];
  return rest;
}

/** No title here may be a tag or a section of any convention. */
function listed(title: string, entries: readonly string[]): string[] {
  const [only, second] = entries;
  if (only === undefined) return [];
  if (second === undefined)
    return hanging(only.startsWith('-') ? `${title}:\n  ` : `${title}: `, only, 4).flatMap(linesOf);
  return [`${title}:`, ...entries.flatMap((entry) => hanging('  ', entry, 4))];
}

export const linesOf = (text: string): string[] => (text === '' ? [''] : text.split('\n'));

const variableRow = (variable: DocVariable): string => row(variable.name, typedText(variable));

function callParagraphs(doc: Doc, separator: string): string[][] {
  const placed = doc.arguments.filter((argument) => positionLabel(argument) !== '');
  return [
    doc.usage === '' ? [] : hanging('Usage: ', doc.usage, 'Usage: '.length),
    listed(
      'Options',
      doc.options.map(({ label, text }) => row(label, text)),
    ),
    placed.flatMap((argument) => hanging('', row(positionLabel(argument), argumentText(argument), separator), 5)),
    listed('Parameters', doc.arguments.filter((argument) => positionLabel(argument) === '').map(argumentText)),
    doc.noArguments ? ['Takes no arguments.'] : [],
  ];
}

function effectParagraphs(doc: Doc): string[][] {
  const codes = doc.exitCodes.filter(({ label }) => label !== '');
  return [
    listed('Environment', doc.environment.map(variableRow)),
    listed('Variables', doc.sets.map(variableRow)),
    listed('Stdin', doc.stdin),
    listed('Stdout', doc.stdout),
    listed('Stderr', doc.stderr),
    listed(
      'Exit status',
      codes.map(({ label, text }) => row(label, text)),
    ),
    listed(
      'Result',
      doc.exitCodes.filter(({ label }) => label === '').map(({ text }) => text),
    ),
  ];
}

function remarkParagraphs(doc: Doc): string[][] {
  const single = (name: string, text: string): string[] =>
    text === '' ? [`${capitalised(name)}.`] : hanging(`${capitalised(name)}: `, text);
  return [
    ...doc.examples.map((text) => ['Example:', ...indented(text)]),
    ...doc.warnings.map((text) => single('warning', text)),
    [
      ...doc.extras.flatMap(({ name, text }) => single(name, text)),
      ...listed(
        'See also',
        doc.see.map(({ text }) => text),
      ),
      ...listed('Labels', doc.labels),
      ...Object.entries(without(doc, 'brief').fields).flatMap(([name, text]) => single(name, text)),
      ...(doc.internal ? ['Internal.'] : []),
    ],
  ];
}

/** All that a doc says, as paragraphs of prose. `separator` follows an argument's position. */
export function asProse(doc: Doc, separator = ' - '): string[] {
  const paragraphs = [
    ...[doc.fields.brief ?? '', doc.description].map((text) => (text === '' ? [] : linesOf(text))),
    ...callParagraphs(doc, separator),
    ...effectParagraphs(doc),
    ...remarkParagraphs(doc),
  ];
  return paragraphs
    .filter((lines) => lines.length > 0)
    .flatMap((lines, index) => (index === 0 ? lines : ['', ...lines]));
}

/** For conventions whose description has no tag to say what a bare `TODO` stands for. */
export function withSpeltPlaceholder(doc: Doc, { isHeader }: Writing): Doc {
  return doc.description === PLACEHOLDER ? { ...doc, description: placeholderSentence(isHeader) } : doc;
}

export const prosePassages = (lines: string[]): Passage[] => (lines.length === 0 ? [] : [{ tag: '', lines }]);

/** Parts the extras that stay tags, because the project lists them, from a doc that holds only the others. */
export function takeOwnTags(doc: Doc, { ownTags }: Writing): [own: Doc['extras'], rest: Doc] {
  const isOwn = ({ name }: { name: string }): boolean => ownTags.includes(name);
  return [doc.extras.filter(isOwn), { ...doc, extras: doc.extras.filter((extra) => !isOwn(extra)) }];
}

const MAX_SKIPPED_POSITIONS = 20;

/** Where entries count by their order, the positions that a doc skips need entries too. `first` is the next one due. */
export function withoutGaps(entries: readonly DocArgument[], first = 1): DocArgument[] {
  let next = first;
  return entries.flatMap((entry) => {
    const { position = next } = entry;
    const skipped = Array.from(
      { length: Math.min(position - next, MAX_SKIPPED_POSITIONS) },
      (_, index) => next + index,
    );
    next = Math.max(next, position + 1);
    const blank = { ...entry, name: undefined, type: '', text: PLACEHOLDER, variadic: false };
    return [...skipped.map((each) => ({ ...blank, position: each, label: `$${each}` })), entry];
  });
}
