/** Works out what a script's `sed`, `grep`, `awk`, `head`, `tail` and `cut` would print of it, without running them. */
import type { SelfRead } from '../facts/self-reads.js';
import type { SimpleCommand, Word } from '../syntax.js';
import { callOf } from '../walk.js';
import { literal, unquote } from '../words.js';
import { awkFilter } from './awk.js';
import { posixRegex } from './posix-regex.js';
import { sedFilter } from './sed.js';
import { type Filter, type StreamLine, UnknownIdiom, unknown } from './stream.js';

const GREP_FLAGS = /^-[Evihe]+$|^--$/;
const LINE_COUNT = /^(?:-n ?|--lines[= ]|-(?=\d))(?<sign>[+-]?)(?<digits>\d+)$/;
const CUT_COLUMNS = /^-[cb] ?(?<from>[1-9]\d*)-(?<to>\d*)$/;
/** Its arguments are joined by NUL, because the delimiter may be a space. */
const CUT_FIELDS = /^-d\0?(?<delimiter>.)\0-f\0?(?<field>[1-9]\d*)-$/;
/** `s/a/$name/`, with NUL for the expansion. */
const COMPUTED_REPLACEMENT = /^s(?<mark>\W)(?:(?!\k<mark>)[^\0])*\k<mark>[^\0]*\0[^\0]*\k<mark>g?$/;

const GREP_AFTER = /^-A(?<count>\d+)$/;

function grepFilter(given: readonly string[], extendedByName: boolean): Filter {
  const joined = given.flatMap((arg, index) => (arg === '-A' ? [] : given[index - 1] === '-A' ? `-A${arg}` : arg));
  const after = Number(joined.map((arg) => GREP_AFTER.exec(arg)?.groups?.count).findLast(Boolean) ?? 0);
  const args = joined.filter((arg) => !GREP_AFTER.test(arg));
  const flags = args.filter((arg) => GREP_FLAGS.test(arg)).join('');
  const patterns = args.filter((arg) => !GREP_FLAGS.test(arg));
  if (
    patterns.length === 0 ||
    patterns.some((pattern) => pattern.startsWith('-')) ||
    (patterns.length > 1 && !flags.includes('e'))
  )
    unknown();
  const regexes = patterns.map((pattern) =>
    posixRegex(pattern, extendedByName || flags.includes('E'), flags.includes('i') ? 'i' : ''),
  );
  return (lines) => {
    let last = -1;
    return lines.filter(({ text }, index) => {
      if (regexes.some((regex) => regex.test(text)) !== flags.includes('v')) last = index + after;
      return index <= last;
    });
  };
}

function countFilter(name: string, args: readonly string[]): Filter {
  const { sign, digits } = LINE_COUNT.exec(args.join(' ') || '-10')?.groups ?? unknown();
  const count = Number(digits);
  if (name === 'head') return (lines) => lines.slice(0, sign === '-' ? Math.max(0, lines.length - count) : count);
  return (lines) => lines.slice(Math.max(0, sign === '+' ? count - 1 : lines.length - count));
}

function mapText(change: (text: string) => string): Filter {
  return (lines) => lines.map(({ number, text }) => ({ number, text: change(text) }));
}

function cutFilter(args: readonly string[]): Filter {
  const columns = CUT_COLUMNS.exec(args.join(' '))?.groups;
  if (columns)
    return mapText((text) => text.slice(Number(columns.from) - 1, columns.to ? Number(columns.to) : undefined));
  const { delimiter = '', field } = CUT_FIELDS.exec(args.join('\0'))?.groups ?? unknown();
  return mapText((text) =>
    text.includes(delimiter)
      ? text
          .split(delimiter)
          .slice(Number(field) - 1)
          .join(delimiter)
      : text,
  );
}

function filterOf(text: string, stage: SimpleCommand, path: Word): Filter {
  const { name, args: words } = callOf(text, stage);
  // A variable in a replacement, such as the script's name, does not change which lines are printed.
  const valueOf = (word: Word): string =>
    literal(text, word) ??
    (COMPUTED_REPLACEMENT.test(unquote(text, word, () => '\0')) ? unquote(text, word, () => 'x') : unknown());
  const args = words.filter((word) => word !== path).map(valueOf);
  if (args.at(-1) === '--') args.pop();
  switch (name) {
    case 'sed':
    case 'gsed':
      return sedFilter(args);
    case 'awk':
    case 'gawk':
    case 'mawk':
      return awkFilter(args);
    case 'grep':
    case 'egrep':
      return grepFilter(args, name === 'egrep');
    case 'head':
    case 'tail':
      return countFilter(name, args);
    case 'cut':
      return cutFilter(args);
    case 'tr':
      return args.join(' ') === '-d #' ? mapText((line) => line.replaceAll('#', '')) : unknown();
    case 'cat':
    case 'less':
    case 'more':
      return args.length === 0 ? (lines) => lines : unknown();
    default:
      return unknown();
  }
}

const LONGEST_LINE = 300;
/** No real extractor has more. */
const MAX_STAGES = 12;

function unlessUnknown<Result>(model: () => Result): Result | undefined {
  try {
    return model();
  } catch (error) {
    if (error instanceof UnknownIdiom) return undefined;
    throw error;
  }
}

/** The lines that an extractor in `text` prints of `input`, or undefined for an idiom that is not known. */
export function extract(text: string, { stages, isWhole, path }: SelfRead, input = text): StreamLine[] | undefined {
  if (!isWhole || stages.length > MAX_STAGES) return undefined;
  return unlessUnknown(() => {
    const filters = stages.map((stage) => filterOf(text, stage, path));
    const lines = input
      .replace(/\n$/, '')
      .split('\n')
      .map((line, index) => ({ number: index + 1, text: line.slice(0, LONGEST_LINE) }));
    return filters.reduce((stream, filter) => filter(stream), lines);
  });
}

/** A read up to the first stage that is not known. What changes nothing there changes nothing after it. */
export function knownPart(text: string, read: SelfRead): SelfRead | undefined {
  const stages = read.stages.slice(0, MAX_STAGES);
  const end = stages.findIndex((stage) => !unlessUnknown(() => filterOf(text, stage, read.path)));
  const known = end === -1 ? stages : stages.slice(0, end);
  return known.length === 0 ? undefined : { ...read, stages: known, isWhole: true };
}
