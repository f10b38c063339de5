/** Reads the patterns of a `case`, or of a test, as names of options and commands. */
import type { Dashes } from './held.js';

const MAX_ALTERNATIVES = 32;
const LONGEST_PATTERN = 400;
const ALTERNATION = /(?<repeat>[@?]?)\((?<choices>[^()]*)\)|\[(?<letters>[a-zA-Z\d?_]+|[-_]{2})\]/;

/** Spells out `-[ab]`, `--(no-|)x` and `@(-a|-b)`. Wildcards stay. */
export function alternativesOf(pattern: string): string[] {
  let patterns = [pattern];
  if (pattern.length > LONGEST_PATTERN || !/[([]/.test(pattern)) return patterns;
  for (let round = 0; round < 4 && patterns.length <= MAX_ALTERNATIVES; round++) {
    patterns = patterns.flatMap((current) => {
      const match = ALTERNATION.exec(current);
      if (!match) return [current];
      const { repeat, choices, letters = '' } = match.groups ?? {};
      return (choices?.split('|').concat(repeat === '?' ? [''] : []) ?? letters.split('')).map(
        (choice) => current.slice(0, match.index) + choice.trim() + current.slice(match.index + match[0].length),
      );
    });
  }
  return patterns;
}

/** A pattern as it would match the argument with its dashes on. */
export function withDashes(pattern: string, dashes: Dashes): string {
  if (dashes === 'kept' || pattern === '') return pattern;
  if (dashes === 'one-left') return /^-\w\w/.test(pattern) ? `-${pattern}` : pattern;
  if (dashes === 'one-off') return `-${pattern}`;
  if (pattern.startsWith('-')) return pattern;
  return (/^\w(?:$|=)/.test(pattern) ? '-' : '--') + pattern;
}

export interface Patterns {
  /** The options that are named, with their dashes. */
  names: string[];
  /** The words without a dash. */
  words: string[];
  /** What stands before a wildcard. */
  prefixes: string[];
  /** Those that start with a wildcard or a class, and so may match what they do not spell. */
  unread: string[];
  /** Whether one has a value glued to it, as `--out=*` and `-o*` do. */
  takesJoined: boolean;
  /** Whether one is only its name. */
  standsAlone: boolean;
  /** Whether one matches options, or any word, of every name. */
  catches: 'nothing' | 'some-options' | 'options' | 'all';
  /** Whether one matches any option that has a value glued to it. */
  catchesJoined: boolean;
  /** Whether one matches a number behind a dash. */
  catchesNumbers: boolean;
}

const OPTION = /^(?<name>--?[a-zA-Z][\w.-]*(?::[a-z]\w*)?|--\d[\w-]*|-\d)(?<glued>=.*)?$|^(?<letter>-[a-zA-Z])\?*\*$/;
/** `--out*` lets a value, or the rest of a name, follow. */
const OPEN_OPTION = /^(?<name>--[a-z][\w-]*[a-z])\*$/;
const WORD = /^(?:[a-zA-Z_]|\d[a-zA-Z]{2})[\w.:-]*$/;
const PREFIX = /^-{0,2}\w[\w.:-]*(?=[*?[+@(])/;
const ANY_WORD = /^\?*\*$/;
const ANY_OPTION = /^-(?:\?*\*|\[[^\]]+\]\*)$/;
const ANY_NUMBER = /^-(?:[+*]\()?\[(?:[01]-9|\[:digit:\])\]/;
const WILD_OPTION = /^--?[*?[+@!]|^\*=/;

export function readPatterns(patterns: readonly string[]): Patterns {
  const read: Patterns = {
    names: [],
    words: [],
    prefixes: [],
    unread: [],
    takesJoined: false,
    standsAlone: false,
    catches: 'nothing',
    catchesJoined: false,
    catchesNumbers: false,
  };
  for (const pattern of patterns) {
    const { name, glued, letter } = OPTION.exec(pattern)?.groups ?? {};
    const option = name ?? letter;
    const open = OPEN_OPTION.exec(pattern)?.groups?.name;
    if (open !== undefined) {
      read.names.push(open);
      read.prefixes.push(open);
      read.takesJoined = read.standsAlone = true;
    } else if (option !== undefined) {
      read.names.push(option);
      if ((glued ?? letter) === undefined) read.standsAlone = true;
      else read.takesJoined = true;
    } else if (WORD.test(pattern)) {
      read.words.push(pattern);
    } else if (ANY_WORD.test(pattern)) {
      read.catches = 'all';
    } else if (WILD_OPTION.test(pattern) && pattern !== '-?') {
      if (read.catches !== 'all' && read.catches !== 'options')
        read.catches = ANY_OPTION.test(pattern) ? 'options' : 'some-options';
      read.catchesJoined ||= pattern.includes('=');
      read.catchesNumbers ||= ANY_NUMBER.test(pattern);
    } else {
      read.prefixes.push(...(PREFIX.exec(pattern) ?? []));
      if (/^[*[]/.test(pattern)) read.unread.push(pattern);
    }
  }
  return { ...read, names: [...new Set(read.names)], words: [...new Set(read.words)] };
}

const letters = (name: string): string => name.replace(/[-_]/g, '').toLowerCase();
const isShort = (name: string): boolean => name.length === 2;

/** Sorts the names of a branch that tells them apart into options: `-a | --all | -b | --both` are two. */
export function distinctOptions(names: readonly string[]): string[][] {
  const long = names.filter((name) => !isShort(name));
  if (long.length > MAX_ALTERNATIVES * 4) return names.map((name) => [name]);
  if (long.length === 1 && names.length === 2) return [[...names]];
  const options: string[][] = [];
  for (const name of long) {
    const isSame = (other: string): boolean =>
      letters(other).startsWith(letters(name)) || letters(name).startsWith(letters(other));
    const same = options.find((option) => option.some(isSame));
    if (same) same.push(name);
    else options.push([name]);
  }
  names.forEach((name, index) => {
    if (!isShort(name)) return;
    const neighbour = names[isShort(names[0] ?? '') ? index + 1 : index - 1] ?? '';
    const option = isShort(neighbour) ? undefined : options.find((candidate) => candidate.includes(neighbour));
    if (option) option.unshift(name);
    else options.push([name]);
  });
  return options;
}
