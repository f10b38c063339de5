import { singleCode } from '../../doc/exit-codes.js';
import type { Doc, DocArgument, DocOption } from '../../doc/model.js';
import { PLACEHOLDER } from '../../doc/placeholders.js';
import type { Passage, Writing } from '../convention.js';
import {
  argumentText,
  asProse,
  hanging,
  positionLabel,
  prosePassages,
  spaced,
  takeOwnTags,
  without,
} from '../writing.js';
import { FIELDS } from './tags.js';

const USUAL_COLUMN = '@description  '.length;
const MAX_TAGS_COMPARED = 8;

/** The column in which the values of a doc start; 0 if they are not aligned. */
function valueColumn(model: Doc | undefined): number {
  const [column = USUAL_COLUMN, ...others] = (model?.tags ?? [])
    .slice(0, MAX_TAGS_COMPARED)
    .filter((tag) => tag.value !== '')
    .map((tag) => tag.valueStart - tag.start);
  return others.every((other) => other === column) ? column : 0;
}

function parameterText(argument: DocArgument): string {
  const text = argumentText(argument) || PLACEHOLDER;
  if (/^(?:\$\d+)?$/.test(positionLabel(argument))) return text;
  return text === PLACEHOLDER ? `${PLACEHOLDER}: ...` : `... ${text}`;
}

const optionText = ({ label, names, text }: DocOption): string =>
  spaced(text === PLACEHOLDER ? names.join('|') : label, text);

export function write(whole: Doc, writing: Writing): Passage[] {
  const [ownTags, doc] = takeOwnTags(whole, writing);
  const column = valueColumn(writing.models[0]);
  const label = (tag: string): string => `@${tag} `.padEnd(column);
  const tagged = (tag: string, text: string, number?: number): Passage => ({
    tag,
    lines: hanging(label(tag), text, label(tag).length),
    number,
  });
  // Yetus reads only lines that start with a tag, and a function without `@param` takes no arguments.
  const prose = asProse(without(doc, ...FIELDS, 'arguments', 'noArguments', 'options', 'exitCodes'));
  const description = prose.map((line) => (line === '' ? '' : label('description') + line));
  return [
    ...prosePassages(description),
    ...FIELDS.flatMap((name) => (doc.fields[name] === undefined ? [] : tagged(name, doc.fields[name]))),
    ...doc.options.map((option) => tagged('param', optionText(option))),
    ...doc.arguments.map((argument) => tagged('param', parameterText(argument), argument.position)),
    ...doc.exitCodes.map((entry) => tagged('return', spaced(entry.label, entry.text), singleCode(entry))),
    ...ownTags.map(({ name, text }) => tagged(name, text)),
  ];
}
