import { singleCode } from '../../doc/exit-codes.js';
import type { Doc } from '../../doc/model.js';
import { type Clues, type Convention, type Passage, Score, type Writing } from '../convention.js';
import { RENUMBER, repeats } from '../faults.js';
import { acceptsProseWithoutArguments } from '../tags.js';
import {
  argumentText,
  asProse,
  hanging,
  indented,
  positionLabel,
  prosePassages,
  spaced,
  withSpeltPlaceholder,
  without,
} from '../writing.js';
import { PLACEHOLDER } from '../../doc/placeholders.js';
import { STATUS, read, splitTomdoc } from './read.js';

/** Much prose has `$1 - text` or starts with "Deprecated:", so those count only together with another sign. */
function detect({ lines, tags, settings, isHeader }: Clues): Score {
  if (tags.length > 0 || isHeader) return Score.none;
  const status = STATUS.exec(lines[0]?.text ?? '')?.groups?.status;
  if (settings.convention === 'tomdoc')
    return status ? Score.marker : splitTomdoc(lines).tags.length > 0 ? Score.layout : Score.none;
  if (status && status !== 'Deprecated') return Score.layout;
  if (!status && !lines.some(({ text }) => text.includes('$'))) return Score.none;
  const kinds = new Set(splitTomdoc(lines).tags.map((tag) => tag.name));
  const hasSection = kinds.has('Returns') || kinds.has('Examples');
  const signs = Number(!!status) + Number(kinds.has('argument')) + Number(hasSection);
  return signs > 1 ? Score.layout : Score.none;
}

/** A doc has one status, so whatever else it says of the kind stays prose. */
function takeStatus(doc: Doc): [status: string, rest: Doc] {
  if (doc.fields.deprecated === '') return ['Deprecated: ', without(doc, 'deprecated')];
  if (doc.fields.audience === 'public') return ['Public: ', without(doc, 'audience')];
  if (doc.internal) return ['Internal: ', without(doc, 'internal')];
  return doc.fields.audience === 'private' ? ['Internal: ', without(doc, 'audience')] : ['', doc];
}

function write(whole: Doc, writing: Writing): Passage[] {
  const [status, doc] = takeStatus(withSpeltPlaceholder(whole, writing));
  const [first = '', ...rest] = asProse({
    ...without(doc, 'options', 'examples', 'exitCodes'),
    arguments: doc.arguments.filter((argument) => positionLabel(argument) === ''),
  });
  const item = (tag: string, label: string, text: string, number?: number): Passage => ({
    tag,
    heading: [''],
    lines: hanging(`${label} - `, text || PLACEHOLDER, label.length + 3),
    number,
  });
  return [
    ...prosePassages(status + first === '' ? [] : [(status + first).trimEnd(), ...rest]),
    ...doc.options.map(({ label, text }) => item('option', label, text)),
    ...doc.arguments
      .filter((argument) => positionLabel(argument) !== '')
      .map((argument) => item('argument', positionLabel(argument), argumentText(argument), argument.position)),
    ...doc.examples.map((text) => ({ tag: 'Examples', heading: ['', 'Examples'], lines: ['', ...indented(text)] })),
    ...doc.exitCodes.map((entry) => ({
      tag: 'Returns',
      heading: [''],
      lines: hanging('Returns ', spaced(entry.label, entry.text)),
      number: singleCode(entry),
    })),
  ];
}

export const tomdoc: Convention<'tomdoc'> = {
  name: 'tomdoc',
  traits: { numbersArguments: true, isFreeForm: true },
  looksLike: '# Public: ...',
  marker: '#',
  tags: new Map([
    ['option', { isImplicit: true }],
    ['argument', { isImplicit: true }],
    ['Examples', {}],
    ['Returns', { names: 'exit-code' }],
  ]),
  spell: (tag) => tag,
  customary: { audience: 'private' },
  lists: ['argument', 'option', 'exit-code'],
  fillers: ['public', 'internal', 'deprecated'],
  detect,
  read,
  write,
  faults: ({ tags }) =>
    repeats(tags, ({ name, number = Infinity }) => name === 'argument' && number < Infinity && `$${number}`, RENUMBER),
  accepts: acceptsProseWithoutArguments,
};
