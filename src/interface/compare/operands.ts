/** Whether a function's doc has the arguments that its code reads. */
import { traitsOf } from '../../conventions/index.js';
import type { Doc } from '../../doc/model.js';
import { wordsOfName } from '../../text/strings.js';
import { suggestsMisreading } from '../evidence.js';
import type { Operand } from '../model.js';
import { differentDefaults } from './defaults.js';
import type { Difference, Sides } from './difference.js';

const SAYS_UNUSED =
  /\b(?:unused|ignored?|not used|reserved|deprecated|obsolete|compatibility|stdin|pipe[sd]?)\b|^(?:nothing|none)\.?$/i;
const LIST_OF_NAMES =
  /^\s*(?:@param(?:\[[a-z, ]+\])?|@fn \S+)\s+(?<names>[$[]?\w+\]?(?:,? +[$[]?(?:[a-z_\d]+|[A-Z])\]?)*)\s*$/;
const SIGNATURE = /^\s*@fn \S+(?<names> .+)/;
const COVERS_THE_REST = /^\s*(?:\.\.\.|\$[@*])\s|\b(?:remaining|further|rest of the) (?:arg|param)/i;
const POSITION_IN_PROSE = /(?<=\$\{?|\b(?:arg|param)(?:ument|eter)? ?#?)\d+/gi;
const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth'];
const ORDINAL_IN_PROSE = new RegExp(String.raw`\b(?:${ORDINALS.join('|')})(?= (?:arg|param))`, 'g');

const positionsIn = (text: string): number[] => [
  ...(text.match(POSITION_IN_PROSE) ?? []).map(Number),
  ...(text.toLowerCase().match(ORDINAL_IN_PROSE) ?? []).map((word) => ORDINALS.indexOf(word) + 1),
];

/** Whether the entries have no numbers of their own, but count by their order. */
const countsByOrder = (doc: Doc, { origin }: Operand): boolean =>
  origin.source === 'synopsis' || (origin.source === 'tag' && !traitsOf(doc).numbersArguments);

/** The positions that a list leaves out, if each of its entries opens with the name of the variable that receives another. */
function skippedByName(listed: readonly Operand[], read: readonly Operand[]): Operand[] {
  const nameOf = (text: string): string => wordsOfName(/[\w-]+/.exec(text)?.[0] ?? '').join();
  const names = listed.map(({ name, description }) => nameOf(/^\$|^$/.test(name) ? description : name));
  let next = 0;
  const skipped: Operand[] = [];
  for (const operand of read) {
    if (operand.name !== '' && nameOf(operand.name) === names[next]) next++;
    else skipped.push(operand);
  }
  return next === names.length ? skipped : [];
}

function undocumentedArguments(sides: Sides, doc: Doc): Difference[] {
  const { documented, accepted } = sides;
  const listed = documented.operands.filter(({ origin }) => origin.source !== 'table');
  if (!doc.listsArguments && listed.every(({ position }) => position === undefined)) return [];
  // A usage line or a table of its own may describe the arguments in any way.
  if (
    listed.length === 0 &&
    !doc.noArguments &&
    (documented.operands.length > 0 || documented.synopses.some(({ text }) => /\s/.test(text)))
  )
    return [];
  const numbered = new Set(listed.map(({ position }) => position));
  const last = listed.reduce((highest, { position = 0 }) => Math.max(highest, position), 0);
  // A list such as `$@` covers what follows the numbered ones; a sentence may cover anything.
  const coveredFrom = listed.reduce(
    (from, { variadic, position, name }) =>
      variadic ? Math.min(from, position ?? (name === '' ? 1 : last + 1)) : from,
    Infinity,
  );
  const unlisted = accepted.operands.filter(({ position = 0 }) => !numbered.has(position) && position < coveredFrom);
  // Among options, `$2` may be an option's value.
  if (
    unlisted.length === 0 ||
    documented.options.some(({ isUnsure }) => !isUnsure) ||
    accepted.options.some(({ names }) => names.some((name) => /^-\D/.test(name)))
  )
    return [];
  const mentioned = new Set(doc.lines.flatMap(({ text }) => positionsIn(text)));
  if (doc.lines.some(({ text }) => COVERS_THE_REST.test(text))) return [];
  // One entry may name several, as in "@param host, port", and a signature may name them all.
  const lists = doc.lines
    .flatMap(({ text }) => LIST_OF_NAMES.exec(text.slice(0, 200))?.groups?.names ?? [])
    .filter((list) => list.includes(' '));
  const enumerated = new Set(lists.flatMap((list) => list.match(/\w+/g) ?? []));
  const inSignature =
    doc.lines
      .map(({ text }) => SIGNATURE.exec(text.slice(0, 200))?.groups?.names?.trim().split(/\s+/).length)
      .find(Boolean) ?? 0;
  const missing = unlisted.filter(
    ({ position = 0, hidden, name }) =>
      position > inSignature && !mentioned.has(position) && !hidden && !enumerated.has(name),
  );
  const areInOrder = listed.every((entry) => countsByOrder(doc, entry));
  if (areInOrder && listed.length > 0 && suggestsMisreading(listed.length, missing.length)) return [];
  const skipped = areInOrder ? skippedByName(listed, accepted.operands) : [];
  return missing.map((operand, index) => ({
    kind: 'undocumented-argument',
    sides,
    operand: (skipped.length === missing.length ? skipped[index] : undefined) ?? operand,
    beyond: operand.position ?? 0,
  }));
}

function staleArguments(sides: Sides, doc: Doc): Difference[] {
  const { documented, accepted } = sides;
  const isAboutInput = doc.fields.input !== undefined || doc.tags.some(({ written }) => /^inputs?$/i.test(written));
  if (doc.isDocstring || isAboutInput) return [];
  // A function that takes no argument may list the variables of its caller that it reads.
  const isInherited = ({ name, description }: Operand): boolean =>
    accepted.operands.length === 0 &&
    `${name} ${description}`.split(/\s+/, 3).some((word) => word.includes('_') && accepted.mayUseVariable(word));
  const lastRead = accepted.operands.at(-1)?.position ?? 0;
  return documented.operands
    .filter((operand) => {
      const position = operand.position ?? (operand.name === '' || operand.origin.source === 'table' ? 0 : 1);
      if (
        position === 0 ||
        operand.description.startsWith('[out]') ||
        /^"?\$[@*]/.test(operand.description) ||
        accepted.mayRead(position) ||
        SAYS_UNUSED.test(operand.description) ||
        isInherited(operand)
      )
        return false;
      // Where they count by order, an unread one still holds the place of the next.
      return !(operand.variadic
        ? lastRead >= position
        : lastRead > position && (countsByOrder(doc, operand) || operand.origin.source === 'prose'));
    })
    .map((operand) => ({ kind: 'stale-argument', sides, operand }));
}

/** `isReplaced` says that the body need not be the one that the doc describes. */
export function compareOperands(sides: Sides, doc: Doc, isReplaced: () => boolean): Difference[] {
  const { documented, accepted } = sides;
  if (!doc.listsArguments && documented.operands.length === 0) return [];
  const stale = staleArguments(sides, doc);
  const defaults = documented.operands.flatMap(({ position, default: stated }) =>
    stated
      ? differentDefaults(
          sides,
          `$${position ?? ''}`,
          stated,
          accepted.operands.find((own) => own.position === position)?.default,
        )
      : [],
  );
  return [...undocumentedArguments(sides, doc), ...(stale.length > 0 && isReplaced() ? [] : stale), ...defaults];
}
