/** The options and commands that a text explains in its prose, outside any table or synopsis. */
import { type Layout, linesOfSynopses } from './layout.js';
import { spelledOut } from './shorthand.js';

const LONG_OPTION = /(?<![\w-])--[a-zA-Z\d][\w-]*\w|(?<![\w-])-[a-zA-Z][\w-]+/g;
/** A short option is also how another program is called, as in "like ls -z". */
const SHORT_OPTION =
  /(?<![\w-])(?<!\b(?!(?:options?|flags?|use[sd]?|using|with(?:out)?|pass(?:ing)?|add|given?|if|or|and|unless|specify(?:ing)?|by|the|of|when|for|as|to|see|implies|requires|only|than|is)\b)[a-z][\w.-]* (?:-\w+ ){0,3})-[a-zA-Z\d](?![\w-])|(?<![\w-])-[a-zA-Z\d](?= (?:option|flag|switch)\b)|(?<=\s-\w [^\s-]\S{0,40} )-[a-zA-Z](?![\w-])/g;
/** In another language, the word before an option cannot be told from a program's name. */
const NOT_ENGLISH = /(?![a-zA-Z])\p{L}/u;
const QUOTED_WORD = /(?<=["'`])[a-zA-Z][\w-]*(?=["'` ])|(?<=^\s{0,40}(?:[*-] |\w+: {2,20})?)[a-z][\w-]*/g;
/** `(lend, list)` or `[reader NAME]`. */
const LISTED_WORD =
  /(?<=\((?:[\w-]{1,30}, ){1,12})[a-z][\w-]*(?=[,)])|(?<=\()[a-z][\w-]*(?=, )|(?<=\[)[a-z][\w-]*(?= [A-Z]{2})|(?<=\| ?)[a-zA-Z][\w-]*|(?<![\w-])[a-zA-Z][\w-]{0,40}(?= ?\|)|(?<=^\s{0,40})[A-Z][\w-]*(?=\s\s|\t|:|$)/g;
const SNAKE_CASE = /(?<=^\s{0,40}|[[,] ?)[a-z]+(?:_[a-z\d]+)+(?=,|\s{2}| [-=:] |:)/g;
const ANY_WORD = /(?<![\w-])-{0,2}[a-zA-Z\d][\w-]*/g;
export const ANY_OPTION = /(?<![\w-])--?[a-zA-Z\d][\w-]*/g;
/** What may be commands in a call: its first few words, up to a placeholder. */
const LEADING_WORDS = /^(?:[^\s<]+ ?){1,5}(?:<[^<>]*\|[^<>]*>)?|^<[^<>]*\|[^<>]*>/;
/** "Implies --force" explains nothing about `--force`. */
const REFERENCE = /\b(?:implies|requires|overrides|conflicts with|incompatible with) (?:the )?["'`]?--?\w[\w-]*/gi;
const LABELLED_EXAMPLE = /^\W{0,40}(?:example\b|e\.g\b|ex[.:])/i;
const ROWS_OF_FULL_LIST = 5;
const LONGEST_LINE = 1000;

const withoutPlaceholders = (text: string): string => text.slice(0, LONGEST_LINE).replace(/<\w[^<>|]*>/g, '');

export function optionsInProse({ sections, synopses }: Layout): string[] {
  const calls = linesOfSynopses(synopses);
  return sections
    .flatMap(({ kind, lines }) => (kind === 'examples' ? [] : lines))
    .flatMap((line) => (calls.has(line) ? [] : (line.text.slice(0, LONGEST_LINE).match(ANY_OPTION) ?? [])));
}

export function mentionsIn({ sections, rows, synopses }: Layout, isOwnName: (word: string) => boolean): Set<string> {
  const words = new Set<string>();
  const add = (text: string, pattern: RegExp): void => {
    for (const [word] of text.slice(0, LONGEST_LINE).matchAll(pattern)) words.add(word.trim());
  };
  // Beside a full list, an example does not tell a reader what an option or command is for.
  const hasFullList = rows.filter(({ isSure }) => isSure).length + synopses.length >= ROWS_OF_FULL_LIST;
  for (const { kind, heading, lines } of sections) {
    if (kind === 'examples' && hasFullList) continue;
    if (heading) add(withoutPlaceholders(heading.text), ANY_WORD);
    for (const line of lines.filter(({ text }) => !hasFullList || !LABELLED_EXAMPLE.test(text))) {
      const text = line.text.slice(0, LONGEST_LINE).replace(REFERENCE, '');
      for (const pattern of kind === 'aliases'
        ? [ANY_WORD]
        : [LONG_OPTION, NOT_ENGLISH.test(text) ? ANY_OPTION : SHORT_OPTION, QUOTED_WORD])
        add(text, pattern);
      for (const name of spelledOut(text)) words.add(name);
      add(text, LISTED_WORD);
      // No sentence has such a word, so it is a name even without its dashes.
      for (const [word] of text.matchAll(SNAKE_CASE)) words.add(`--${word}`);
      // All that follows the program's own name, up to a pipe, is a call of it.
      for (const phrase of text.split(/\s\|\s|\s{2}|\t/)) {
        const parts = phrase.split(' ');
        const own = parts.findIndex((part) => part.length > 1 && isOwnName(part.replace(/^["'`(]+/, '')));
        const call = own === -1 ? '' : parts.slice(own + 1).join(' ');
        add(call, ANY_OPTION);
        add(LEADING_WORDS.exec(call)?.[0] ?? '', ANY_WORD);
      }
    }
  }
  for (const { label, kind } of rows) if (kind === 'word') add(withoutPlaceholders(label), ANY_WORD);
  return words;
}
