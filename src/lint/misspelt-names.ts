/** Finds the names in comments that no script has, and that are one slip from a function or variable of this one. */
import { touchesNextLine } from '../comments/blocks.js';
import type { ShellFile } from '../comments/shell-file.js';
import type { Span } from '../shell/syntax.js';
import { source } from '../shell/words.js';
import { isSubsequence } from '../text/lists.js';
import { Attached } from '../text/attached.js';
import { slips } from '../text/nearest.js';
import { cached, once } from '../text/once.js';
import { spanAt } from '../text/spans.js';
import { wordsOfName } from '../text/strings.js';
import type { Workspace } from '../workspace/workspace.js';
import { isInCode, isInOtherScript } from './known-names.js';

export interface Misspelling {
  at: Span;
  name: string;
  near: string;
  kind: 'function' | 'variable';
}

/** A word with an underscore inside, that is no part of a path, an option, a pattern or a placeholder. */
const IDENTIFIER = /(?<![\w/.*<%=-])_*[a-zA-Z][a-zA-Z\d]*(?:_+[a-zA-Z\d]+)+(?![\w/*>{<$-]|\.\w)/g;
/** It only spares telling the prose of most comments from their noise. */
const MAY_HOLD_IDENTIFIER = /_[a-zA-Z\d]/;
const LONG_WORD = /\w{8,}/g;
/** An `N` or `X` that stands for a number. */
const HAS_PLACEHOLDER = /[XN]$|[a-z]_?[XN](?:_|$)|_[nxNX]_/;
const SHORTEST_NAME = 9;
const MOST_LETTERS_CUT = 4;
const MAX_NAMES = 40;
const LONGEST_LINE = 400;

/** `DB_PASSWD` and `DB_PASSWORD`: one word is short for the other, and the rest is the same. */
function abbreviatesWord(name: string, other: string): boolean {
  if (name[0] !== other[0] || !/^[A-Z]{2}/.test(name) || /[a-z]/.test(name) !== /[a-z]/.test(other)) return false;
  const [own, others] = [wordsOfName(name), wordsOfName(other)];
  const [pair, second] = own.map((word, index) => [word, others[index] ?? '']).filter(([a, b]) => a !== b);
  const [short = '', long = ''] = pair?.sort((a, b) => a.length - b.length) ?? [];
  const isShort =
    short.length > 1 && long.length > short.length + 1 && short[0] === long[0] && !/\d/.test(short + long);
  return own.length === others.length && !second && isShort && isSubsequence(short.split(''), long.split(''));
}

/** `EA_ON` and `EF_ON`, or `get_it` and `set_it`: one letter makes another word of a short one. */
function differInShortWord(name: string, other: string): boolean {
  const others = other.split('_');
  const word = name.split('_').find((each, index) => each !== others[index]) ?? '';
  return name.length === other.length && (word.length < 3 || /^[gs]et/i.test(word));
}

/** Names that differ by a number, an ending, their underscores or a capital are meant to differ. */
function isSlip(name: string, other: string): boolean {
  if (HAS_PLACEHOLDER.test(name)) return false;
  const difference = Math.abs(name.length - other.length);
  if (difference > 1) return difference <= MOST_LETTERS_CUT && abbreviatesWord(name, other);
  const [own, others] = [name, other].map((text) => text.replace(/^_+/, ''));
  if (own?.toLowerCase() === others?.toLowerCase()) return own?.slice(0, 2) === others?.slice(0, 2) && own !== others;
  if (name.replace(/(?<=\w)__/, '_') === other) return true;
  const bare = (text: string): string => text.toLowerCase().replace(/\d|[sd]{1,2}(?=_|$)|(?<=_)[a-z]$|_/g, '');
  return (
    own?.[0] === others?.[0] &&
    bare(name) !== bare(other) &&
    slips(name, other) === 1 &&
    !differInShortWord(name, other)
  );
}

/** In `[--spec IMAGE_SPEC]`, the name stands for a value. */
const BEFORE_PLACEHOLDER = /\[--?[\w-]+[ =]<?$/;

function unknownNames(file: ShellFile): Map<string, Span> {
  const names = new Map<string, Span>();
  const known = new Set<string>();
  for (const block of file.blocks.all) {
    if (!MAY_HOLD_IDENTIFIER.test(source(file.text, block))) continue;
    for (const { text, textStart, kind, isSample } of block.docLines) {
      if (kind === 'blank' || (kind === 'code' && !isSample && !text.startsWith('export ')) || !text.includes('_'))
        continue;
      for (const { 0: name, index } of text.slice(0, LONGEST_LINE).matchAll(IDENTIFIER)) {
        const isDeadCode =
          (index === 0 && text[name.length] === '=') ||
          text.endsWith(' \\') ||
          /^\(\) *\{/.test(text.slice(index + name.length));
        if (name.length < SHORTEST_NAME || known.has(name)) continue;
        known.add(name);
        const isPlaceholder = BEFORE_PLACEHOLDER.test(text.slice(Math.max(0, index - 40), index));
        if (!isDeadCode && !isPlaceholder && !isInCode(file, name))
          names.set(name, { start: textStart + index, end: textStart + index + name.length });
        if (known.size > MAX_NAMES * 10 || names.size > MAX_NAMES) return names;
      }
    }
  }
  return names;
}

const LINES_BELOW = 3;
const CAPITALS = /\b_*[A-Z][A-Z\d]*(?:_+[A-Z\d]+)+\b/g;

/** `TEST_GIT_URL` and `TEST_PROG_URL`, or `JOBID` and `JOB_ID`. */
function differByWord(name: string, other: string): boolean {
  const [own, others] = [wordsOfName(name), wordsOfName(other)];
  const shared = own.filter((word) => others.includes(word)).length;
  return own.join('') === others.join('') || (shared >= 2 && shared >= Math.max(own.length, others.length) - 1);
}

/** `Set NAME to`, or `NAME is`: the comment is about the name, and does not just compare with it. */
const INTRODUCES = /(?:#[\s*-]{0,8}|\b(?:set|export|define|use|if|when|via|by|variable|var) )[`'"${]{0,3}$/i;
const SETS_APART = /\b(?:unlike|too|also|as well|instead|ignored|not (?:used|read))\b/i;
/** Each of these has many variables of like names. */
const OF_ANOTHER_PROGRAM = /^(?:XDG|GIT|GITHUB|AWS|AZURE|SSH|LC|CI|DOCKER|BASH)_/;

function isSubjectOfComment({ text, lines }: ShellFile, name: string, { start, end }: Span): boolean {
  const line = lines.lineOf(start);
  const before = text.slice(Math.max(lines.startOf(line), start - LONGEST_LINE), start);
  const after = text.slice(end, Math.min(lines.endOf(line), end + LONGEST_LINE));
  return INTRODUCES.test(before) && !SETS_APART.test(before + after) && !OF_ANOTHER_PROGRAM.test(name);
}

/** The variable of a like name that the commands below a comment use, and that no comment names. */
function renamedBelow(file: ShellFile, name: string, at: Span): string | undefined {
  const { blocks, lines, text, facts, script } = file;
  const isOutOfProse = /[a-z]/.test(name) || HAS_PLACEHOLDER.test(name) || /[=\]]/.test(text.charAt(at.end));
  const block = isOutOfProse || !isSubjectOfComment(file, name, at) ? undefined : spanAt(blocks.all, at.start);
  if (!block || !touchesNextLine(text, block)) return undefined;
  const below = text
    .slice(block.end, lines.endOf(lines.lineOf(block.end) + LINES_BELOW))
    .slice(0, LONGEST_LINE * LINES_BELOW);
  const [only, second] = [...new Set(below.match(CAPITALS))].filter((other) => differByWord(name, other));
  const isUnnamed =
    only !== undefined && !second && !script.comments.some((comment) => source(text, comment).includes(only));
  return isUnnamed && facts.variables.readsOf(only).length > 0 ? only : undefined;
}

const OPENS_ROW = /^\s*#+[\s*-]*(?:export )?\$?\{?(?<name>_*[A-Z][A-Z\d]*(?:_+[A-Z\d]+)+)\}?(?:$|[=:\t]| [ \t(–—[-])/;

/** The variable of a like name that a list of the script's variables lacks, where it has one that is gone. */
function renamedInList(file: ShellFile, name: string, at: Span): string | undefined {
  const { blocks, text, facts, script } = file;
  const rows =
    spanAt(blocks.all, at.start)?.comments.flatMap(
      (comment) => OPENS_ROW.exec(source(text, comment))?.groups?.name ?? [],
    ) ?? [];
  const used = rows.filter((row) => isInCode(file, row));
  if (
    !rows.includes(name) ||
    used.length * 2 < rows.length ||
    HAS_PLACEHOLDER.test(name) ||
    OF_ANOTHER_PROGRAM.test(name)
  )
    return undefined;
  const isKin = (other: string): boolean =>
    differByWord(name, other) ||
    slips(name, other) === 1 ||
    (wordsOfName(name).length === 2 &&
      wordsOfName(other).length === 2 &&
      wordsOfName(name)[0] === wordsOfName(other)[0]);
  const [only, second] = [...facts.variables.readNames].filter(
    (other) =>
      !/[a-z]/.test(other) && isKin(other) && !script.comments.some((comment) => source(text, comment).includes(other)),
  );
  return second ? undefined : only;
}

function findAll(file: ShellFile, workspace: Workspace): Misspelling[] {
  // It only spares indexing the variables of a script that has no near miss.
  const spelt = once(() => [...new Set(file.text.match(LONG_WORD))]);
  const isVariable = (name: string): boolean => file.facts.variables.readsOf(name).length > 0;
  return [...unknownNames(file)].flatMap(([name, at]): Misspelling | [] => {
    const slipped = spelt().filter((other) => isSlip(name, other));
    const inFunctions = slipped.find((other) => file.functionsNamed(other).length > 0);
    const near =
      inFunctions ?? slipped.find(isVariable) ?? renamedBelow(file, name, at) ?? renamedInList(file, name, at);
    // Prose may write a variable in lower case.
    if (
      near === undefined ||
      (!/[A-Z]/.test(name) && isVariable(name.toUpperCase())) ||
      isInOtherScript(file, name, workspace)
    )
      return [];
    return { at, name, near, kind: inFunctions === undefined ? 'variable' : 'function' };
  });
}

const found = new Attached<ShellFile, Misspelling[]>();

export function misspeltNames(file: ShellFile, workspace: Workspace): Misspelling[] {
  return cached(found, file, () => findAll(file, workspace));
}
