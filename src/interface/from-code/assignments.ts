/** Follows the arguments into variables. */
import { flatMap } from '../../text/lists.js';
import type { Word } from '../../shell/syntax.js';
import { modifiers, soleParameter, splitAssignment, unquote } from '../../shell/words.js';
import { DERIVED, type Held, anySlot, distance, isArgument, isList, listOf } from './held.js';
import type { Walk } from './walk-state.js';

const OPENS_WITH_WORD = /^\(\s*["']?[\w-]/;
const NO_FALLBACK = /^(?::?\?.*|:?-(?:""|'')?|)$/s;

/** Notes what an option's branch does with a word that it assigns. */
function noteUse(walk: Walk, name: string, value: Word, held: Held | undefined, isAdded: boolean): void {
  const { arm, text } = walk;
  if (arm && isArgument(held) && distance(arm.slot, held.slot) === 0) walk.draft.keepsName = true;
  if (!arm?.use) return;
  const { use } = arm;
  if (isAdded) use.emits.push(...(unquote(text, value, () => ' ').match(/(?<![^\s(])--?\w[\w-]*/g) ?? []));
  if (!held) return;
  use.assigned.push(name);
  const gap = 'slot' in held ? distance(arm.slot, held.slot) : undefined;
  if (held.kind === 'argument' && gap === 0) {
    use.ownName = isAdded ? 'collected' : 'kept';
  } else if (
    !isAdded &&
    (held.kind === 'joined' || held.kind === 'letter-value' || (held.kind === 'argument' && gap === 1))
  ) {
    const parameter = soleParameter(text, value);
    use.variable ??= name;
    // A variable that held the option itself now holds the operand that it was meant for.
    const before = walk.variables.get(name);
    use.needsNext ||=
      gap === 1 &&
      !(isArgument(before) && distance(arm.slot, before.slot) === 0) &&
      walk.depth === arm.depth &&
      !!parameter &&
      NO_FALLBACK.test(modifiers(text, parameter));
  }
}

/** What an array, or a string that is added to, holds once `parts` are in it. */
function gathered(parts: readonly Held[]): Held | undefined {
  const [only] = parts;
  if (parts.length === 1 && isList(only)) return only;
  const sample = parts.findLast(isArgument) ?? parts.find(isList);
  return sample ? listOf(sample) : only && DERIVED;
}

function partsOf(walk: Walk, value: Word): Held[] {
  let end = 0;
  return flatMap(value.expansions, (part) => {
    if (part.start < end) return [];
    end = part.end;
    const expansions =
      value.expansions.length > 50
        ? [part]
        : value.expansions.filter((inner) => inner.start >= part.start && inner.end <= part.end);
    const held = walk.evaluate({ start: part.start, end: part.end, quoted: false, expansions });
    return held ? [held] : [];
  });
}

export function assign(walk: Walk, word: Word, isLocal: boolean): void {
  const { text, variables } = walk;
  const assignment = splitAssignment(text, word);
  if (!assignment) {
    // `declare "$name=$2"` makes any word an option.
    if (walk.evaluate(word)) walk.doubtWords('computed-name', word, word.expansions.length > 1);
    else if (isLocal) declareEmpty(walk, unquote(text, word));
    return;
  }
  const { name, value, adds } = assignment;
  const expansions = word.expansions.slice(0, word.expansions.length - value.expansions.length);
  const subscript = { start: word.start, end: value.start, quoted: word.quoted, expansions };
  if (walk.evaluate(subscript)) walk.doubtWords('computed-name', word, false);
  const isAdded =
    adds ||
    (value.expansions.some((part) => part.kind === 'parameter' && part.name === name) && !soleParameter(text, value));
  const parts = isAdded || text[value.start] === '(' ? partsOf(walk, value) : undefined;
  const before = variables.get(name);
  const found = parts ? gathered(parts) : longOptionOf(walk.evaluate(value), walk);
  const held =
    isList(found) && OPENS_WITH_WORD.test(text.slice(value.start, value.start + 40))
      ? { ...found, isMixed: true }
      : found;
  noteUse(walk, name, value, parts?.find(isArgument) ?? held, isAdded);
  // `word=$1` at the top of a parser's loop only names what the `case` will match.
  if (
    held &&
    !walk.draft.takesOperands &&
    !walk.arm?.use &&
    !(isArgument(held) && walk.frame.file.facts.variables.casesOn(name).length > 0) &&
    !('sortedBy' in held && held.kind === 'list' && held.sortedBy)
  )
    walk.draft.takesOperands = true;
  if (isLocal) variables.declareLocal(name);
  // The idiom for long options puts their name where `getopts` put the letter.
  if (before?.kind === 'letter' && before.spec.hasLongOptions) return;
  if (isAdded && (!held || (isList(before) && !isList(held)))) return;
  variables.set(name, held);
  if (isAdded && isList(held) && !walk.arm) walk.collect(name, word);
}

/** Outside the branch of a letter, `OPTARG` is of use only as the name of a long option. */
function longOptionOf(held: Held | undefined, walk: Walk): Held | undefined {
  const isLongName = held?.kind === 'letter-value' && held.spec.hasLongOptions && !walk.arm?.use;
  return isLongName ? { kind: 'argument', slot: anySlot(), dashes: 'two-off' } : held;
}

function declareEmpty({ variables }: Walk, name: string): void {
  variables.declareLocal(name);
  variables.set(name, undefined);
}
