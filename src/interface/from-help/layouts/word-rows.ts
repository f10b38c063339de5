/** The rows that start with a word: a command, an operand, a variable or an exit code. */
import { marginOf } from '../help-line.js';
import { readLabel } from './labels.js';
import { BULLET, GAP, type RowReader, isSetApart } from './rows.js';

const WORDS =
  /^[`'"]?[a-z][\w.-]*(?::[a-z][\w-]*)*[`'"]?(?:(?:\s?[,|/]\s?| or | \((?!default|deprecated|optional))(?:--?)?[a-zA-Z][\w.-]*\)?){0,8}/;
const ARGUMENTS =
  /^(?: (?:\[{0,3}<[^<>]{1,60}>\S*|[[<{("'-]\S*|[A-Z][A-Z_\d.#]*(?![a-z])\S*|\||\S*[\]>})"']\S*)){0,24}/;
const SHORT_PHRASE = /^(?: [a-z][\w.-]*){1,2}(?: [[<{(A-Z]\S*){0,8}(?=\s{2}|\t)/;

/** `push, up [FILE]  Upload`. Whether it is a command shows only beside the code, or under a heading. */
export const readWordRow: RowReader = (text, { section, below, continues, previous }) => {
  if (section.kind === 'examples' || section.kind === 'exit') return undefined;
  const column = BULLET.exec(text)?.[0].length ?? 0;
  const margin = marginOf(text, column);
  if (continues && previous && margin > previous.margin + (previous.kind === 'word' ? 0 : 2)) return undefined;
  const own = text.slice(column, column + 300);
  const spellings = WORDS.exec(own)?.[0].replace(/\.{2,}$/, '');
  if (spellings === undefined) return undefined;
  const after = own.slice(spellings.length);
  const label =
    spellings + (SHORT_PHRASE.exec(after) ?? ARGUMENTS.exec(after) ?? [''])[0].replace(/ [-–—]+(?: .*)?$| [AI]$/, '');
  const rest = own.slice(label.length);
  const isListed = section.kind === 'commands' || section.kind === 'aliases';
  const isAligned =
    previous?.kind === 'word' && previous.margin === margin && previous.descriptionColumn === column + label.length + 1;
  if (!(rest === '' ? isListed || marginOf(below) > margin || margin > 0 : GAP.test(rest) || isAligned))
    return undefined;
  const names = spellings.split(/[\s,|/()`'"]+/).filter((name) => name !== '' && name !== 'or');
  const dashed = names.filter((name) => name.startsWith('-'));
  const option = dashed.length > 0 ? readLabel(dashed.join(', ')) : undefined;
  return {
    kind: 'word',
    column,
    label,
    names: names.filter((name) => !name.startsWith('-')),
    option,
    isSure: isListed && !/[a-z]\.$/.test(label) && (rest !== '' || (margin > 0 && margin >= (previous?.margin ?? 0))),
  };
};

const VARIABLE_NAME = /[A-Z][A-Z\d]*(?:_[A-Z\d]+)+|[A-Z][A-Z\d]{2,}|[a-z][a-z\d]*(?:_[a-z\d]+)+/g;
const VARIABLE = String.raw`[\x60'"*]{0,2}\$?\{?(?:${VARIABLE_NAME.source})\}?[\x60'"*]{0,2}`;
const VARIABLES = new RegExp(String.raw`^(?<names>${VARIABLE}(?:, ?${VARIABLE}){0,12})(?:=\S*)?(?=$|[\s:,])`);

/** A heading, or a sentence that says the variables below are used. */
const SAYS_USED =
  /^\S+(?: \S+){0,3}$|following|\buse[sd]?\b|assum|expect|requir|affect|honou?r|recogni|support|\b(?:can|may) be set/i;

export const readVariableRow: RowReader = (text, { section, continues }) => {
  if (section.kind !== 'environment' || continues || !SAYS_USED.test(section.title)) return undefined;
  const column = BULLET.exec(text)?.[0].length ?? 0;
  const match = VARIABLES.exec(text.slice(column, column + 300));
  if (!match) return undefined;
  const rest = text.slice(column + match[0].length);
  const names = match.groups?.names?.match(VARIABLE_NAME) ?? [];
  return {
    kind: 'variable',
    column,
    label: match[0],
    names,
    isSure: isSetApart(rest) || rest === ',' || (column > 0 && /^[A-Z\d]+_/.test(match[0])),
  };
};

const EXIT_CODE = /^(?:[<>]=? ?)?\d{1,3}(?:(?:-|\.\.|, ?)\d{1,3})*(?=[\s:=)])/;

export const readExitRow: RowReader = (text, { section }) => {
  const column = BULLET.exec(text)?.[0].length ?? 0;
  const label = section.kind === 'exit' ? EXIT_CODE.exec(text.slice(column, column + 80))?.[0] : undefined;
  return label === undefined ? undefined : { kind: 'exit', column, label, names: [label], isSure: true };
};

const OPERAND = /^(?:<[\w .|/-]+>|\[<?[\w .|/-]+>?\]|[A-Z][A-Z\d_-]+)(?:\.\.\.)?/;

export const readOperandRow: RowReader = (text, { section, continues, previous }) => {
  const column = BULLET.exec(text)?.[0].length ?? 0;
  const label = section.kind === 'examples' ? undefined : OPERAND.exec(text.slice(column, column + 80))?.[0];
  if (label === undefined || (continues && previous && marginOf(text, column) > previous.margin)) return undefined;
  const rest = text.slice(column + label.length);
  const isRow = section.kind === 'arguments' ? isSetApart(rest) : column > 0 && rest !== '' && GAP.test(rest);
  return isRow ? { kind: 'operand', column, label, names: [label], isSure: true } : undefined;
};
