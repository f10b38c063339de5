/** Works out what a script's `sed`, `grep`, `awk`, `head`, `tail` and `cut` would print of it, without running them. */
import type { SelfRead } from '../facts/self-reads.js';
import type { SimpleCommand, Word } from '../syntax.js';
import { callOf } from '../walk.js';
import { literal, unquote } from '../words.js';
import { awkFilter } from './awk.js';
import { posixRegex } from './posix-regex.js';
import { sedFilter } from './sed.js';
import { type Filter, type StreamLine, UnknownIdiom, unknown } from './stream.js';

function grepFilter(args: readonly string[], extendedByName: boolean): Filter {
  const flags = args.filter((arg) => /^-[Evihe]+$|^--$/.test(arg)).join('');
  const patterns = args.filter((arg) => !/^-[Evihe]+$|^--$/.test(arg));
  if (
    patterns.length === 0 ||
    patterns.some((pattern) => pattern.startsWith('-')) ||
    (patterns.length > 1 && !flags.includes('e'))
  )
    unknown();
  const regexes = patterns.map((pattern) =>
    posixRegex(pattern, extendedByName || flags.includes('E'), flags.includes('i') ? 'i' : ''),
  );
  return (lines) => lines.filter(({ text }) => regexes.some((regex) => regex.test(text)) !== flags.includes('v'));
}

function countFilter(name: string, args: readonly string[]): Filter {
  const [, sign, digits] = /^(?:-n ?|--lines[= ]|-(?=\d))([+-]?)(\d+)$/.exec(args.join(' ') || '-10') ?? unknown();
  const count = Number(digits);
  if (name === 'head') return (lines) => lines.slice(0, sign === '-' ? Math.max(0, lines.length - count) : count);
  return (lines) => lines.slice(Math.max(0, sign === '+' ? count - 1 : lines.length - count));
}

function mapText(change: (text: string) => string): Filter {
  return (lines) => lines.map(({ number, text }) => ({ number, text: change(text) }));
}

function cutFilter(args: readonly string[]): Filter {
  const columns = /^-[cb] ?([1-9]\d*)-(\d*)$/.exec(args.join(' '));
  if (columns)
    return mapText((text) => text.slice(Number(columns[1]) - 1, columns[2] ? Number(columns[2]) : undefined));
  const [, delimiter = '', field] = /^-d\0?(.)\0-f\0?([1-9]\d*)-$/.exec(args.join('\0')) ?? unknown();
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
    (/^s(\W)[^\0]*\1[^\0]*\0[^\0]*\1g?$/.test(unquote(text, word, () => '\0'))
      ? unquote(text, word, () => 'x')
      : unknown());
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

/** The lines that an extractor prints, or undefined for an idiom that is not known. */
export function extract(text: string, { stages, path }: SelfRead): StreamLine[] | undefined {
  try {
    const filters = stages.length > 0 ? stages.map((stage) => filterOf(text, stage, path)) : unknown();
    const lines = text
      .replace(/\n$/, '')
      .split('\n')
      .map((line, index) => ({ number: index + 1, text: line.slice(0, LONGEST_LINE) }));
    return filters.reduce((stream, filter) => filter(stream), lines);
  } catch (error) {
    if (error instanceof UnknownIdiom) return undefined;
    throw error;
  }
}
