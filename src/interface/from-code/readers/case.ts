/** A `case` on an argument, or on the letter that `getopts` found. */
import type { ShellFile } from '../../../comments/shell-file.js';
import type { Case, CaseArm, Span } from '../../../shell/syntax.js';
import { literal, soleParameter, unquote } from '../../../shell/words.js';
import { once } from '../../../text/once.js';
import { doesNothing, givesUp, notesFailure, onlyBreaks, onlyShowsText, underHiddenHeading } from '../branch-traits.js';
import { type Branch, ownerOf, readBranch } from '../branches.js';
import type { Draft } from '../draft.js';
import { type Dashes, type Held, type Spec, anySlot } from '../held.js';
import { type Patterns, alternativesOf, readPatterns, withDashes } from '../patterns.js';
import type { Walk } from '../walk-state.js';

const MAX_WRITES = 50;

export function dashesOf(held: Held): Dashes {
  return held.kind === 'letter' ? 'all-off' : held.kind === 'argument' || held.kind === 'list' ? held.dashes : 'kept';
}

/** A pattern's text. A variable that holds a literal is as good as one. */
function spellingsOf(walk: Walk, arm: CaseArm, owner: Draft): string[] {
  return arm.patterns.flatMap((word) => {
    const pattern =
      word.expansions.length === 0 ? unquote(walk.text, word) : walk.frame.file.facts.variables.constant(word);
    if (pattern !== undefined) return alternativesOf(pattern);
    owner.doubtAll('computed-pattern', walk.origin(word));
    return [];
  });
}

/** A parser that takes one dash or two has patterns such as `*-help`, or makes one dash of two before it matches. */
function optionSpellings(pattern: string, dashes: Dashes, hasLooseDashes: boolean): string[] {
  const name = hasLooseDashes ? /^\*?(?<name>-[a-z][\w-]+)$/.exec(pattern)?.groups?.name : undefined;
  if (name !== undefined) return [`-${name}`, name];
  return [pattern === '*' ? pattern : withDashes(pattern, dashes)];
}

/** What a `case` is for: to sort out the options, to pick a subcommand, or both. */
interface Role {
  filters: boolean;
  dispatches: boolean;
}

function runOtherwise(walk: Walk, arm: CaseArm, patterns: Patterns, owner: Draft, { filters, dispatches }: Role): void {
  // `-+([abc])` takes any bundle of those letters.
  if (patterns.catches === 'some-options' && !givesUp(walk.frame.file, arm.body))
    for (const word of arm.patterns) owner.mention(unquote(walk.text, word));
  owner.splitsJoined ||= patterns.catchesJoined;
  for (const name of [...patterns.names, ...patterns.words]) owner.mention(name);
  if (patterns.catchesNumbers) owner.mentionPrefix('-1');
  walk.run(arm.body);
  owner.isSealed ||= filters && patterns.catches === 'options' && givesUp(walk.frame.file, arm.body);
  if (givesUp(walk.frame.file, arm.body) || notesFailure(walk.frame.file, arm.body))
    owner.refusesOptions ||= filters && patterns.catches !== 'some-options';
  else if (patterns.catches === 'all' && dispatches && !onlyShowsText(walk.frame.file, arm.body))
    owner.doubt('any-word', walk.origin(arm.patterns[0] ?? arm.body[0] ?? owner.origin.span), 'commands');
}

/** In the branch for `-`, `getopts` has a long option in `OPTARG`; in those for `?` and `:`, a letter. */
function runWithOptarg(walk: Walk, arm: CaseArm, dashes: Dashes, spec: Spec): void {
  walk.variables.set('OPTARG', { kind: 'argument', slot: anySlot(), dashes });
  walk.run(arm.body);
  walk.variables.set('OPTARG', { kind: 'letter-value', spec });
}

function noteUnhandled(walk: Walk, owner: Draft, spec: Spec | undefined, otherwise: CaseArm | undefined): void {
  if (!spec || !owner.specs.has(spec)) return;
  if (otherwise && (givesUp(walk.frame.file, otherwise.body) || onlyBreaks(walk.frame.file, otherwise.body)))
    owner.specs.set(spec, 'refuses');
  else if (onlyShowsText(walk.frame.file, otherwise?.body ?? []) && owner.specs.get(spec) === 'no-case')
    owner.specs.set(spec, 'ignores');
}

interface ReadArm {
  arm: CaseArm;
  spellings: string[];
  patterns: Patterns;
  head: Span;
}

function readArms(walk: Walk, command: Case, held: Held, owner: Draft): ReadArm[] {
  const dashes = dashesOf(held);
  const spelt = command.arms.map((arm) => spellingsOf(walk, arm, owner));
  const hasLooseDashes = dashes === 'one-left' || spelt.some((spellings) => spellings.includes('*-help'));
  return command.arms.map((arm, index) => {
    const spellings = spelt[index] ?? [];
    const patterns = readPatterns(spellings.flatMap((pattern) => optionSpellings(pattern, dashes, hasLooseDashes)));
    const head = { start: arm.patterns[0]?.start ?? command.start, end: arm.patterns.at(-1)?.end ?? command.start };
    return { arm, spellings, patterns, head };
  });
}

/** An init script has a branch for these even where it has nothing to do. */
const isInitAction = ({ words }: Patterns): boolean =>
  words.every((word) => /^(?:(?:force-)?reload|status)$/.test(word));

/** For each branch, why its place among the others excuses it from the docs. */
function hiddenByPlace(file: ShellFile, { subject }: Case, arms: readonly ReadArm[], held: Held): Branch['hidden'][] {
  const underHeading = underHiddenHeading(
    file,
    arms.map(({ head }) => head.start),
  );
  const mostlyActs = arms.filter(({ arm }) => doesNothing(file, arm.body)).length * 3 <= arms.length * 2;
  // A word that a branch puts in place of the argument is a state of the script's own.
  const states = once(() => {
    const name = soleParameter(file.text, subject)?.name ?? '';
    const writes = /^\D/.test(name) ? file.facts.variables.writesOf(name).slice(0, MAX_WRITES) : [];
    return new Set(writes.flatMap(({ value, isConditional }) => (isConditional ? literal(file.text, value) : [])));
  });
  return arms.map(({ arm, patterns }, index) => {
    if (underHeading[index]) return 'marked-hidden';
    const isState = patterns.names.length === 0 && patterns.words.length === 1 && /[-_]/.test(patterns.words.join());
    if (isState && states().has(patterns.words[0])) return 'for-itself';
    const isEmpty =
      !arm.fallsThrough && (patterns.words.length === 0 || isInitAction(patterns)) && doesNothing(file, arm.body);
    const isGuess =
      held.kind === 'derived' && !patterns.names.some((name) => name.length === 2 || name.startsWith('--'));
    if ((isEmpty && mostlyActs && held.kind !== 'letter') || isGuess) return 'ignored';
    return patterns.catches === 'nothing' ? undefined : 'help';
  });
}

export function readCase(walk: Walk, command: Case, held: Held): void {
  const { file } = walk.frame;
  const owner = ownerOf(walk, held);
  const group = {
    title: '',
    followsParser:
      owner.specs.size > 0 || (owner.refusesOptions && owner.options.some(({ origin }) => origin.source !== 'test')),
  };
  const arms = readArms(walk, command, held, owner);
  const hidden = hiddenByPlace(file, command, arms, held);
  const namesOptions = arms.some(({ patterns }) => patterns.names.length > 0);
  const filters = held.kind === 'argument' && (namesOptions || held.slot.offset === 0);
  const dispatches = arms.some(({ patterns }) => patterns.words.some((word) => word !== 'help' && word !== 'version'));
  owner.splitsJoined ||= held.kind === 'derived';
  if (held.kind === 'argument' && dispatches) owner.groupOf(held.slot).isExhaustive = true;

  const paths = arms.map(({ arm, spellings, patterns, head }, index) => (): void => {
    if (held.kind === 'letter' && patterns.names.length === 0) {
      runWithOptarg(walk, arm, spellings.includes('-') ? 'two-off' : 'one-off', held.spec);
      const isForUnknown = spellings.includes('?') || spellings.includes('*');
      owner.refusesOptions ||= isForUnknown && !held.spec.hasLongOptions && givesUp(file, arm.body);
    } else if (patterns.catches !== 'nothing' && held.kind !== 'letter') {
      runOtherwise(walk, arm, patterns, owner, { filters, dispatches });
    } else {
      if (held.kind === 'derived' || held.kind === 'list') owner.mention(spellings.join(' '));
      readBranch(walk, { held, patterns, head, body: arm.body, source: 'case', group, hidden: hidden[index] });
    }
  });
  const otherwise = arms.find(
    ({ spellings }) =>
      spellings.includes('*') ||
      (held.kind === 'letter' ? spellings.includes('?') && !isEscaped(walk, command, '?') : spellings.includes('-*')),
  );
  walk.either(otherwise?.patterns.catches === 'all' ? paths : [...paths, () => undefined]);
  if (namesOptions)
    noteUnhandled(
      walk,
      owner,
      held.kind === 'letter' ? held.spec : held.kind === 'argument' ? held.sortedBy : undefined,
      otherwise?.arm,
    );
}

/** A bare `?` matches any letter, and a quoted one only the sign by which `getopts` says that it does not know one. */
function isEscaped({ text }: Walk, { arms }: Case, sign: string): boolean {
  return arms.some((arm) =>
    arm.patterns.some((word) => word.end - word.start > 1 && unquote(text, word).includes(sign)),
  );
}
