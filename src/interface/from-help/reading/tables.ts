/** Reads the rows of one text into a documented interface. */
import { groupBy } from '../../../text/group-by.js';
import { once } from '../../../text/once.js';
import { mostAgree } from '../../evidence.js';
import { type Entry, optionsByName } from '../../model.js';
import type { HelpText } from '../help.js';
import type { Row, Section } from '../layouts/rows.js';
import { statedDefault } from '../layouts/stated.js';
import { readSynopsis } from '../layouts/synopsis.js';
import { alternatives, wordLists } from '../layouts/word-lists.js';
import { type Level, type Levels, areCommandsOf, isCommandOf } from './levels.js';
import { optionOfLabel } from './option-of-label.js';

/** Where each option or command that came from a table stands, for the fix that adds one more. */
export const rowOf = new WeakMap<Entry, Row>();

const FOR_ANOTHER =
  /\b(?:pass(?:ed|es|(?! this (?:flag|option|switch) to\b))|forward(?:ed)?|handed|relayed)\b.{0,20}\b(?:to|through|on|along)\b|\bpass-?through\b/i;

/** A placeholder in a column of its own. */
const PADDED_VALUE = /^\S+(?: {2}|\t)|^[a-z]+_\w+$|^[[<{@#'"-]/;
const NO_VALUE = /^[<[](?:flag|switch|none)[>\]]$/;
const ACRONYM = /^(?!DIR|URL|NUM|INT|STR|ARG|VAL|KEY|TAG|CMD|ID)[A-Z]{2,3}$/;
/** `<name>`, `[name...]`, or a `file_name` that follows the commands. */
const PLACEHOLDER = /(?<=<)[\w-]+(?=>)|(?<=\[)[\w-]+(?= ?\.\.\.\])|(?<=[\]}] )[a-z]\w*(?= |$)/g;
const WORDS_IN_COMMANDS_HEADING = 6;
const SYNOPSES_ABOVE = 8;

/** A word after an option may as well open its description, unless it is marked, or stands in the label's column. */
function isPlainlyValue(value: string, { line, column, label, description }: Row): boolean {
  const runsOn = /^ [a-z]/.test(line.text.slice(column + label.length));
  if (NO_VALUE.test(value) || (runsOn && ACRONYM.test(value))) return false;
  if (/^(?:[<[{]|[A-Z][A-Z\d_]*(?![a-z',])|\w+\|)/.test(value) || label.endsWith(']')) return true;
  return (
    /^[^\sA-Z]+$/.test(value) && description !== '' && /^(?:\s\s|\t| : )/.test(line.text.slice(column + label.length))
  );
}

function readOptionRow(level: Level, row: Row, levels: Levels, isSure = row.isSure): void {
  const { label, description, section, option: read } = row;
  if (!read) return;
  const origin = levels.origin(row.line, row.column, label.length, 'table');
  const isForAnother = FOR_ANOTHER.test(section.title) || FOR_ANOTHER.test(description.slice(0, 200));
  const option = Object.assign(optionOfLabel(read, label, description, origin, section), {
    isUnsure: !isSure || isForAnother,
    mayShowNoValue: read.value !== undefined && !read.isJoined && !isPlainlyValue(read.value, row),
    isConditional: row.line.isConditional,
    table: row.below ?? row.first,
    hintsAtValue:
      row.descriptionColumn === row.column + label.length + 1 ||
      PADDED_VALUE.test(description) ||
      /\w[[{(]/.test(label.replaceAll('-', 'x')),
  });
  level.draft.options.push(option);
  level.draft.prefixes.push(...read.prefixes);
  rowOf.set(option, row);
  if (read.words.some((word) => isCommandOf(level, word)))
    levels.descend(level, read.words, origin, section).draft.description ||= description;
}

function readOtherRow({ draft }: Level, row: Row, levels: Levels): void {
  const { kind, label, description, names } = row;
  const [name = ''] = names;
  const origin = levels.origin(row.line, row.column, label.length, 'table');
  const fallback = names.length === 1 ? statedDefault(description) : undefined;
  const stated = fallback === undefined ? undefined : { content: fallback, origin };
  if (kind === 'exit') draft.exitCodes.push({ label, description, origin });
  if (kind === 'operand')
    draft.operands.push({
      position: undefined,
      name,
      variadic: name.endsWith('...'),
      description,
      origin,
      default: stated,
    });
  for (const own of kind === 'variable' && row.isSure ? names : []) {
    const at = levels.origin(row.line, row.column + label.indexOf(own), own.length, 'table');
    draft.variables.push({ name: own, description, origin: at, default: stated });
  }
}

function readCommandRow(outer: Level, row: Row, levels: Levels): Level {
  const origin = levels.origin(row.line, row.column, row.label.length, 'table');
  const level = levels.descend(outer, row.names, origin, row.section);
  level.draft.description ||= row.description;
  if (!rowOf.has(level.draft)) rowOf.set(level.draft, row);
  if (row.option) readOptionRow(outer, row, levels);
  const start = row.column + (/^\S+(?:(?:\s?[,|/]\s?|(?<=,) )\S+)*/.exec(row.label)?.[0].length ?? 0);
  const parts = readSynopsis(row.line.text.slice(0, row.column + row.label.length), start);
  const path = levels.path(level, parts.words, row.line, row.section);
  const { draft } = path.at(-1) ?? level;
  draft.description ||= row.description;
  draft.synopses.push({
    text: row.label,
    description: row.description,
    origin,
    group: row.section,
    program: '',
    isOwn: true,
    isHeaded: false,
    isOpenEnded: parts.isOpenEnded,
    hasLateOptions: false,
  });
  for (const { column, label, hintsAtValue } of parts.options) {
    const own = levels.origin(row.line, column, label.length, 'synopsis');
    const option = optionOfLabel(label, row.line.text.slice(column, column + label.length), '', own, row.section);
    draft.options.push(Object.assign(option, { hintsAtValue }));
    draft.listsOptions = true;
  }
  return path.at(-1) ?? level;
}

/** The command that a heading such as "Options of push" names. */
function levelOf(outer: Level, { kind, title, heading }: Section, levels: Levels): Level {
  const words =
    kind === 'usage' || title.split(' ').length > WORDS_IN_COMMANDS_HEADING
      ? []
      : title.replace(/^[A-Z](?=[a-z-]+ (?:sub-?)?command\b)/, (letter) => letter.toLowerCase()).match(/[a-z][\w-]*/g);
  const [only, second] = words?.filter((word) => word !== 'help' && isCommandOf(outer, word)) ?? [];
  if (only === undefined || second !== undefined || !heading) return outer;
  return levels.descend(
    outer,
    [only],
    levels.origin(heading, heading.text.toLowerCase().indexOf(only.toLowerCase()), only.length, 'prose'),
  );
}

/** A test for the rows that are commands: by their heading, or because the code has most of those at their margin. */
function commandsAmong(rows: readonly Row[], level: Level): (row: Row) => boolean {
  const words = rows.filter(({ kind, section }) => kind === 'word' && section.kind !== 'aliases');
  const knownName = ({ names }: Row): string | undefined => names.find((name) => isCommandOf(level, name));
  const areKnown = areCommandsOf(
    level,
    words.map((row) => knownName(row) ?? row.names[0] ?? ''),
  );
  const placeholders = once(
    () =>
      new Set<string | undefined>(
        level.draft.synopses.slice(-SYNOPSES_ABOVE).flatMap(({ text }) => text.match(PLACEHOLDER) ?? []),
      ),
  );
  const margins = new Set(words.filter((row) => knownName(row) !== undefined).map(({ margin }) => margin));
  return (row) => {
    const { margin, isSure, section, parent, description } = row;
    // Neither "version: $VERSION" nor the line that names a table's columns is one.
    if (description.startsWith('$') && row.line.text[row.column + row.label.length] === ':') return false;
    if (knownName(row) === undefined && /^\w+(?: {2,}| ?\| ?)\w/.test(description)) return false;
    if (knownName(row) === undefined && placeholders().has(row.names[0])) return false;
    return (areKnown && margins.has(margin)) || (isSure && section.kind === 'commands' && !parent);
  };
}

/** A test for the rows that are a table of options whatever their look, since they stand in line and the code has most of them. */
function optionsAmong(rows: readonly Row[], { accepted }: Level): (row: Row) => boolean {
  const options = rows.filter(({ kind, section }) => kind === 'option' && section.kind !== 'examples');
  if (options.every(({ isSure }) => isSure)) return () => false;
  const margin = options.reduce((least, row) => Math.min(least, row.margin), Infinity);
  const inLine = options.filter((row) => row.margin === margin);
  const names = accepted && optionsByName(accepted);
  const known = new Set(inLine.flatMap((row) => row.names.find((name) => names?.has(name)) ?? []));
  const isTable = mostAgree(known.size, inLine.length - known.size);
  const times = groupBy(options, (row) => row.names[0]);
  return (row) => isTable && row.margin === margin && times.get(row.names[0])?.length === 1;
}

function readSection(level: Level, rows: readonly Row[], levels: Levels): void {
  const byRow = new Map<Row | undefined, Level>();
  for (const [parent, own] of groupBy(rows, (row) => row.parent)) {
    // The rows below a command may each repeat it.
    const repeats = own.every(({ names }) => names[0] === parent?.names[0]);
    const above = (repeats ? undefined : byRow.get(parent)) ?? level;
    const [isCommand, isOption] = [commandsAmong(own, above), optionsAmong(own, above)];
    for (const row of own) {
      if (row.kind === 'option') readOptionRow(above, row, levels, row.isSure || isOption(row));
      else if (row.kind !== 'word') readOtherRow(above, row, levels);
      else if (isCommand(row)) byRow.set(row, readCommandRow(above, row, levels));
      else readOptionRow(above, row, levels, false);
    }
  }
}

/** `command: start, stop or check`. Only the code can tell such a line from prose. */
function readCommandsInLine(text: HelpText, level: Level, levels: Levels): void {
  for (const { line, section, words } of wordLists(text)) {
    const known = words.filter(({ word }) => isCommandOf(level, word));
    if (known.length < 3 || known.length * 4 < words.length * 3) continue;
    for (const { word, column } of words)
      levels.descend(level, [word], levels.origin(line, column, word.length, 'synopsis'), section);
  }
}

/** Alternatives that are most of the code's commands list them, wherever they stand. */
function readAlternatives(text: HelpText, level: Level, levels: Levels): void {
  for (const { line, section, words } of alternatives(text)) {
    const known = words.filter(({ word }) => isCommandOf(level, word));
    if (known.length < 2 || known.length * 2 < (level.accepted?.commands.length ?? 0)) continue;
    for (const { word, column } of known)
      levels.descend(level, [word], levels.origin(line, column, word.length, 'synopsis'), section);
  }
}

export function readTables(text: HelpText, level: Level, levels: Levels): void {
  for (const [section, rows] of groupBy(text.rows, (row) => row.section))
    readSection(levelOf(level, section, levels), rows, levels);
  for (const read of [readCommandsInLine, readAlternatives])
    if (level.draft.commands.length === 0) read(text, level, levels);
}
