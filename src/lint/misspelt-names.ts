/** Finds the names in comments that no script has, and that are one slip from a function or variable of this one. */
import type { ShellFile } from '../comments/shell-file.js';
import type { Span } from '../shell/syntax.js';
import { source } from '../shell/words.js';
import { isSubsequence } from '../text/lists.js';
import { Attached } from '../text/attached.js';
import { slips } from '../text/nearest.js';
import { cached, once } from '../text/once.js';
import { wordsOfName } from '../text/strings.js';
import type { Workspace } from '../workspace/workspace.js';
import { isInCode, isInOtherScript } from './known-names.js';
import { successorOf } from './renamed-variables.js';

export interface Misspelling {
  at: Span;
  name: string;
  near: string;
  kind: 'function' | 'variable';
}

/** A word with an underscore inside, that is no part of a path, an option, a pattern or a placeholder. */
const IDENTIFIER = /(?<![\w/.*<%=\\-])_*[a-zA-Z][a-zA-Z\d]*(?:_+[a-zA-Z\d]+)+(?![\w/*>{<$-]|\.\w)/g;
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

function findAll(file: ShellFile, workspace: Workspace): Misspelling[] {
  // It only spares indexing the variables of a script that has no near miss.
  const spelt = once(() => [...new Set(file.text.match(LONG_WORD))]);
  const isVariable = (name: string): boolean => file.facts.variables.readsOf(name).length > 0;
  return [...unknownNames(file)].flatMap(([name, at]): Misspelling | [] => {
    const slipped = spelt().filter((other) => isSlip(name, other));
    const inFunctions = slipped.find((other) => file.functionsNamed(other).length > 0);
    const near =
      inFunctions ?? slipped.find(isVariable) ?? (HAS_PLACEHOLDER.test(name) ? undefined : successorOf(file, name, at));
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
