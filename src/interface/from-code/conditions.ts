/** Reads `if` and `&&` as branches on an argument, where their tests compare one with a word. */
import { flatMap } from '../../text/lists.js';
import type { Chain, Command, Conditional } from '../../shell/syntax.js';
import { testWords } from '../../shell/walk.js';
import { givesUp, onlyShowsText } from './branch-traits.js';
import { ownerOf, readBranch } from './branches.js';
import { readPatterns, withDashes } from './patterns.js';
import { dashesOf } from './readers/case.js';
import { type Comparison, readTest } from './readers/test.js';
import type { Walk } from './walk-state.js';
import { distance, isArgument } from './held.js';

const TESTS = { title: '' };

/** Runs a condition, and returns the comparisons in it. */
function comparisonsIn(walk: Walk, commands: readonly Command[]): Comparison[] {
  return flatMap(commands, (command) => {
    const words = testWords(walk.text, command);
    if (words) return readTest(walk, words);
    if (command.kind === 'chain' && command.commands.every((link) => link.kind !== 'group' || link.body.length === 1))
      return comparisonsIn(walk, command.commands);
    if (command.kind === 'group' && command.body.length === 1) return comparisonsIn(walk, command.body);
    walk.run([command]);
    return [];
  });
}

const patternsOf = ({ held, patterns }: Comparison): string[] =>
  patterns.map((pattern) => withDashes(pattern, dashesOf(held)));

function isSameWord({ held: a }: Comparison, { held: b }: Comparison): boolean {
  return 'slot' in a && 'slot' in b ? distance(a.slot, b.slot) === 0 : a.kind === b.kind;
}

/** `[ "$1" = -v ] || [ "$1" = --verbose ]` is one option. A comparison that guards no branch still accepts its word. */
export function readGuarded(walk: Walk, comparisons: readonly Comparison[], body: readonly Command[]): void {
  if (comparisons.length === 0) {
    walk.run(body);
    return;
  }
  const named = comparisons.filter((comparison) => readPatterns(patternsOf(comparison)).catches === 'nothing');
  const lead = named.find(({ isEquality }) => isEquality);
  const guards = named.filter((comparison) => lead && comparison.isEquality && isSameWord(lead, comparison));
  const read = (group: readonly Comparison[], commands: readonly Command[], isGuard: boolean): void => {
    const [first] = group;
    if (!first) return;
    const patterns = readPatterns(group.flatMap(patternsOf));
    const isNumber = patterns.names.length > 0 && patterns.names.every((name) => /^-\d$/.test(name));
    const isMixed = isArgument(first.held) && first.held.isMixed;
    const hidden = isMixed ? 'passed-on' : !isNumber && (isGuard || patterns.names.length > 0) ? undefined : 'ignored';
    readBranch(walk, {
      held: first.held,
      patterns,
      head: first.span,
      body: commands,
      source: 'test',
      group: TESTS,
      hidden,
      isPartial: !isGuard,
    });
  };
  const others = named.filter((comparison) => !guards.includes(comparison));
  const areLetters = others.every(({ patterns }) => patterns.every((pattern) => /^-\w$/.test(pattern)));
  if (others.length === 2 && others[0] && others[1] && isSameWord(others[0], others[1]) && !areLetters)
    read(others, [], false);
  else for (const other of others) read([other], [], false);
  if (lead) read(guards, body, true);
  else walk.run(body);
  // `[[ $1 == -* ]] && die` refuses as a `case` does.
  const catcher = comparisons.find(
    (comparison) => comparison.isEquality && readPatterns(patternsOf(comparison)).catches === 'options',
  );
  if (catcher && !lead && givesUp(walk.frame.file, body)) ownerOf(walk, catcher.held).refusesOptions = true;
}

export function readConditional(walk: Walk, { branches, otherwise }: Conditional): void {
  const { file } = walk.frame;
  const refusesOthers =
    otherwise !== undefined && branches.length > 1 && (givesUp(file, otherwise) || onlyShowsText(file, otherwise));
  const paths = branches.map(({ condition, body }) => (): void => {
    const comparisons = comparisonsIn(walk, condition);
    for (const { held } of refusesOthers ? comparisons : [])
      if (held.kind === 'argument') ownerOf(walk, held).groupOf(held.slot).isExhaustive = true;
    readGuarded(walk, comparisons, body);
  });
  walk.either([
    ...paths,
    () => {
      walk.run(otherwise ?? []);
    },
  ]);
}

export function readChain(walk: Walk, { commands, operators }: Chain): void {
  const firstOther = commands.findIndex((command) => !testWords(walk.text, command));
  const tests = firstOther === -1 ? commands : commands.slice(0, Math.max(1, firstOther));
  const comparisons = comparisonsIn(walk, tests);
  const rest = commands.slice(tests.length);
  const runsIfTrue = operators[tests.length - 1] === '&&';
  const fallback = operators.indexOf('||', tests.length);
  const guarded = runsIfTrue ? rest.slice(0, fallback === -1 ? undefined : fallback + 1 - tests.length) : [];
  const skip = (): void => undefined;
  walk.either([
    () => {
      readGuarded(
        walk,
        runsIfTrue ? comparisons : comparisons.map((each) => ({ ...each, isEquality: false })),
        guarded,
      );
    },
    skip,
  ]);
  for (const link of rest.slice(guarded.length))
    walk.either([
      () => {
        walk.run([link]);
      },
      skip,
    ]);
}
