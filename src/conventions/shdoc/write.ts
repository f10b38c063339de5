import { singleCode } from '../../doc/exit-codes.js';
import type { Doc, DocArgument, DocExitCode, DocOption, DocVariable } from '../../doc/model.js';
import { PLACEHOLDER } from '../../doc/placeholders.js';
import type { Passage, Writing } from '../convention.js';
import {
  asProse,
  hanging,
  indented,
  isTypeName,
  nameLabel,
  positionLabel,
  prosePassages,
  row,
  spaced,
  takeOwnTags,
  without,
} from '../writing.js';
import { normalOptionLabel } from './tags.js';

const tagged = (tag: string, text = '', number?: number): Passage => ({
  tag,
  lines: hanging(`@${tag} `, text),
  number,
});

/** shdoc takes the word after a name for its type, so there must be one. */
function withType({ type, text }: Pick<DocVariable, 'type' | 'text'>, name = '', suffix = ''): string {
  const [shown, rest] = isTypeName(type) ? [type, text] : ['string', spaced(type, text)];
  return spaced(shown + suffix, row(name, rest, ': '));
}

function argumentPassage(argument: DocArgument): Passage {
  const [label = '', ellipsis] = positionLabel(argument).split(/(?=\.\.\.$)/);
  return tagged('arg', `${label} ${withType(argument, nameLabel(argument), ellipsis)}`, argument.position);
}

const VALUE_IN_CAPITALS = / (?<name>[A-Z][A-Z\d_-]*)(?=$|[\s,|])/g;

function optionPassage({ label, names, text }: DocOption): Passage {
  const isDrafted = label === `${names.join(', ')} VALUE`;
  const spelt = isDrafted
    ? names.map((name) => `${name} <value>`).join(' | ')
    : label.replace(VALUE_IN_CAPITALS, ' <$<name>>');
  return tagged('option', `${normalOptionLabel(spelt)} ${text || PLACEHOLDER}`);
}

const isStatus = ({ label }: DocExitCode): boolean => label !== '' && !(Number(label) > 255);

function descriptionPassages(lines: string[]): Passage[] {
  const [first, ...rest] = lines;
  if (first === undefined) return [];
  // A fence or an indented line needs a line of its own.
  return prosePassages(/^[\s`]/.test(first) ? ['@description', ...lines] : [`@description ${first}`, ...rest]);
}

function writeHeader(doc: Doc, { name }: Writing): Passage[] {
  const prose = asProse(without(doc, 'description'));
  return [
    tagged('file', name),
    tagged('brief', doc.description),
    ...prosePassages(prose.length > 0 ? ['', ...prose] : []),
  ];
}

export function write(whole: Doc, writing: Writing): Passage[] {
  if (writing.isHeader) return writeHeader(whole, writing);
  const [ownTags, doc] = takeOwnTags(whole, writing);
  const { deprecated, since } = doc.fields;
  const prose = asProse({
    ...without(
      doc,
      'examples',
      'options',
      'noArguments',
      'sets',
      'environment',
      'stdin',
      'stdout',
      'stderr',
      'see',
      'internal',
      'deprecated',
      'since',
      'warnings',
      'labels',
    ),
    arguments: doc.arguments.filter((argument) => positionLabel(argument) === ''),
    exitCodes: doc.exitCodes.filter((entry) => !isStatus(entry)),
  });
  return [
    ...descriptionPassages(prose),
    ...doc.examples.map((text) => ({ tag: 'example', lines: ['@example', ...indented(text)] })),
    ...doc.options.map(optionPassage),
    ...doc.arguments.filter((argument) => positionLabel(argument) !== '').map(argumentPassage),
    ...(doc.noArguments ? [tagged('noargs')] : []),
    ...doc.sets.map((variable) => tagged('set', `${variable.name} ${withType(variable)}`)),
    ...doc.environment.map((variable) => tagged('env', `${variable.name} ${withType(variable)}`)),
    ...doc.exitCodes
      .filter(isStatus)
      .map((entry) => tagged('exitcode', spaced(entry.label, entry.text), singleCode(entry))),
    ...(['stdin', 'stdout', 'stderr'] as const).flatMap((stream) => doc[stream].map((text) => tagged(stream, text))),
    ...doc.see.map(({ text }) => tagged('see', text)),
    ...(doc.internal ? [tagged('internal')] : []),
    ...(deprecated === undefined ? [] : [tagged('deprecated', deprecated)]),
    ...(since === undefined ? [] : [tagged('since', since)]),
    ...doc.warnings.map((text) => tagged('warning', text)),
    ...doc.labels.map((text) => tagged('label', text)),
    ...ownTags.map(({ name, text }) => tagged(name, text)),
  ];
}
