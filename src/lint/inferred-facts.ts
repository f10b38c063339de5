/** What the code tells a skeleton. */
import type { ShellFile } from '../comments/shell-file.js';
import type { Fact } from '../doc/model.js';
import { operandsOf } from '../interface/from-code/operands.js';
import type { Option } from '../interface/model.js';
import { interfacesOf } from '../interface/pairs.js';
import type { Scope } from '../shell/facts/scope.js';
import type { FunctionDefinition } from '../shell/syntax.js';
import { commandsHolding } from '../shell/walk.js';
import type { RuleContext } from './rule.js';

export type Place = Pick<RuleContext, 'file' | 'workspace'>;

const scopeOf = ({ facts }: ShellFile, definition: FunctionDefinition | undefined): Scope =>
  definition ? facts.scopeOf(definition) : facts.entry;

/** The options that a function's or the script's docs would list. */
export function offeredOptions({ file, workspace }: Place, definition: FunctionDefinition | undefined): Option[] {
  if (!scopeOf(file, definition).arguments.mayUse(1)) return [];
  const { options } = interfacesOf(file, workspace).acceptedOnce(definition);
  return options.filter(
    (option) => !option.hidden || option.hidden.reason === 'ignored' || option.hidden.reason === 'help',
  );
}

/** What a caller passes: options, positions, and whether more may follow. Without a function, that is the script's caller. */
export function argumentFacts(place: Place, definition?: FunctionDefinition): Fact[] {
  const scope = scopeOf(place.file, definition);
  const { reads, readCount, operands, readsList, readsAny, usesOperandList } = scope.likelyArguments;
  const unconditional = reads.filter(({ name, start }) => name && commandsHolding(scope.body, start).length === 1);
  // Where each argument has a name of its own, options are words inside one of them.
  const options =
    unconditional.length > 1 && unconditional.length === reads.length && !readsList
      ? []
      : offeredOptions(place, definition);
  const facts: Fact[] = options.map(({ names, value }) => ({
    kind: 'option',
    names,
    takesValue: value?.optional === false,
    isJoined: value?.form === 'joined',
  }));
  // Among options, a position may be an option's value, so only those read after the parser or outside it count.
  const isOnlyTested = readCount > 0 && options.filter(({ origin }) => origin.source === 'test').length === readCount;
  const amongOptions = isOnlyTested || operands.length > 0 || unconditional.length < 2 ? operands : unconditional;
  const positions = options.length === 0 ? reads : amongOptions;
  operandsOf(place.file, scope.body, positions).forEach(({ position = 0, name, optional }, index) => {
    facts.push({ kind: 'argument', position, name: name || undefined, fallback: positions[index]?.fallback, optional });
  });
  if (options.length > 0 ? usesOperandList : readsList || (facts.length === 0 && readsAny))
    facts.push({ kind: 'rest' });
  if (facts.length === 0 && !scope.arguments.mayUse(1)) facts.push({ kind: 'no-arguments' });
  return facts;
}

/** All that a skeleton can say about a function before its author has written a word. */
export function inferFacts(place: Place, definition: FunctionDefinition): Fact[] {
  const scope = scopeOf(place.file, definition);
  const { globals, hasComputedLocals } = scope.variables;
  const failures = [...new Set(scope.statuses.literals.map((status) => status.code))]
    .filter((code) => code > 0 && code < 256)
    .sort((a, b) => a - b);
  const codes = failures.length > 0 && scope.statuses.mayEndWith(0) ? [0, ...failures] : failures;
  return [
    ...argumentFacts(place, definition),
    ...(hasComputedLocals ? [] : globals).map(({ name, isArray }): Fact => ({ kind: 'global', name, isArray })),
    ...codes.map((code): Fact => ({ kind: 'exit-code', code })),
    ...(['stdout', 'stderr'] as const)
      .filter((stream) => scope.output[stream])
      .map((stream): Fact => ({ kind: 'output', stream })),
  ];
}
