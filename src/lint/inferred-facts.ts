/** What the code tells a skeleton. */
import type { Scope } from '../shell/facts/scope.js';
import { baseName } from '../shell/dialect.js';
import { printable } from '../text/strings.js';
import type { Fact } from '../doc/model.js';
import { usageArguments } from '../doc/usage-line.js';

/** What a caller passes: options, positions, and whether more may follow. */
export function argumentFacts(scope: Scope): Fact[] {
  const options = scope.options.accepted.filter((option) => option.primary);
  const { reads, operands, readsList, usesOperandList, mayUse } = scope.arguments;
  const facts: Fact[] = options.map(({ names, takesValue }) => ({ kind: 'option', names, takesValue }));
  // Among options, a position may be an option's value, so only those read after the parser count.
  for (const { position, name, fallback } of scope.options.accepted.length === 0 ? reads : operands)
    facts.push({ kind: 'argument', position, name, fallback });
  if (options.length > 0 ? usesOperandList : readsList || (facts.length === 0 && scope.arguments.readsAny))
    facts.push({ kind: 'rest' });
  if (facts.length === 0 && !mayUse(1)) facts.push({ kind: 'no-arguments' });
  return facts;
}

/** All that a skeleton can say about a function before its author has written a word. */
export function inferFacts(scope: Scope): Fact[] {
  const { globals, hasComputedLocals } = scope.variables;
  const failures = [...new Set(scope.statuses.literals.map((status) => status.code))]
    .filter((code) => code > 0 && code < 256)
    .sort((a, b) => a - b);
  const codes = failures.length > 0 && scope.statuses.mayEndWith(0) ? [0, ...failures] : failures;
  return [
    ...argumentFacts(scope),
    ...(hasComputedLocals ? [] : globals).map(({ name, isArray }): Fact => ({ kind: 'global', name, isArray })),
    ...codes.map((code): Fact => ({ kind: 'exit-code', code })),
    ...(['stdout', 'stderr'] as const)
      .filter((stream) => scope.output[stream])
      .map((stream): Fact => ({ kind: 'output', stream })),
  ];
}

export const scriptName = (fileName: string): string => printable(baseName(fileName)) || 'script';

/** `Usage: name ...`, from the script's own reads or from those of the `main` that it hands its arguments to. */
export function usageLine(fileName: string, entry: Scope): string {
  return `Usage: ${[scriptName(fileName), ...usageArguments(argumentFacts(entry))].join(' ')}`;
}
