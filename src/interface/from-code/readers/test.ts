/** `[ "$1" = -v ]`, and its kin with `[[` and `test`. */
import type { Word } from '../../../shell/syntax.js';
import { source, unquote } from '../../../shell/words.js';
import { ownerOf } from '../branches.js';
import { DERIVED, type Held } from '../held.js';
import { alternativesOf } from '../patterns.js';
import type { Match, Walk } from '../walk-state.js';

const COMPARISONS = new Set(['=', '==', '!=', '=~']);
/** `^(-v|--verbose)$` names its options as plainly as a `case` does. */
const LIST_OF_WORDS = /^\^\(?(?<words>[\w|-]+)\)?\$$/;
/** `^--out` and `^--out=(.*)`. */
const START_OF_OPTION = /^\^(?<name>--[a-z][\w-]*[a-z])(?:(?<sign>=)(?:\(?\.[*+]\)?\$?)?)?$/;
/** `[ "x$1" = x-v ]` guards old shells against a leading dash. */
const GUARD_LETTER = /^"?(?<letter>[xXzZ_0])"?\$/;

const LONG_OPTION = /^["']?--[a-z]/;

export interface Comparison extends Match {
  /** Whether the branch that it guards runs when the argument matches. */
  isEquality: boolean;
}

function globsOf(regex: string): string[] | undefined {
  const { name, sign = '' } = START_OF_OPTION.exec(regex)?.groups ?? {};
  return name === undefined ? LIST_OF_WORDS.exec(regex)?.groups?.words?.split('|') : [`${name}${sign}*`];
}

function withoutGuard(walk: Walk, word: Word): { word: Word; letter: string } {
  const [first, second] = word.expansions;
  const letter =
    first && !second && first.start > word.start
      ? GUARD_LETTER.exec(walk.text.slice(word.start, first.start + 1))?.groups?.letter
      : undefined;
  return first && letter ? { word: { ...word, start: first.start, end: first.end }, letter } : { word, letter: '' };
}

function compare(walk: Walk, held: Held, other: Word, operator: string, letter: string): Comparison | undefined {
  const owner = ownerOf(walk, held);
  const constant =
    other.expansions.length === 0 ? unquote(walk.text, other) : walk.frame.file.facts.variables.constant(other);
  if (constant === undefined) {
    owner.mention(unquote(walk.text, other, () => ' '));
    if (held.kind !== 'letter') owner.doubtWeakly('computed-pattern', walk.origin(other));
    return undefined;
  }
  const pattern = constant.startsWith(letter) ? constant.slice(letter.length) : constant;
  const listed = operator === '=~' ? globsOf(pattern) : alternativesOf(pattern);
  if (operator === '=~') walk.variables.set('BASH_REMATCH', DERIVED);
  owner.splitsJoined ||= pattern.includes('=') && !/^-+\w/.test(pattern);
  if (listed && (held.kind === 'argument' || held.kind === 'letter'))
    return { held, patterns: listed, span: other, isEquality: operator !== '!=' };
  owner.mention(pattern);
  // Without an anchor, `-p` also matches `--path`.
  if (operator === '=~' && /^-[\w-]+$/.test(pattern)) for (const dash of ['', '-']) owner.mentionPrefix(dash + pattern);
  return undefined;
}

/** A value that is compared with `--force` is most likely an argument, which came by a way that was not followed. */
export function mentionIfLong(walk: Walk, word: Word): void {
  if (LONG_OPTION.test(walk.text.slice(word.start, word.start + 4)))
    walk.draft.mention(unquote(walk.text, word, () => ' '));
}

/** The comparisons of an argument with a known word, among the words of a test. */
export function readTest(walk: Walk, words: readonly Word[]): Comparison[] {
  const sides = words.map((word) => withoutGuard(walk, word));
  const values = sides.map(({ word }) => walk.evaluate(word));
  if (!values.some(Boolean)) {
    for (const word of words) mentionIfLong(walk, word);
    return [];
  }
  const spellings = words.map((word) => (word.end - word.start > 2 ? '' : source(walk.text, word)));
  return spellings.flatMap((operator, index) => {
    if (!COMPARISONS.has(operator)) return [];
    const [own, other] = values[index - 1] ? [index - 1, index + 1] : [index + 1, index - 1];
    const [held, word] = [values[own], words[other]];
    if (!held || !word || values[other] || held.kind === 'joined' || held.kind === 'letter-value') return [];
    const comparison = compare(walk, held, word, operator, sides[own]?.letter ?? '');
    return comparison ? { ...comparison, isEquality: comparison.isEquality && spellings[index - 2] !== '!' } : [];
  });
}
