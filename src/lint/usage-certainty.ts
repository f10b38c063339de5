/** Tells whether the code shows how an option or argument is given, and whether a caller may leave it out. */
import type { ShellFile } from '../comments/shell-file.js';
import { endsInFailure } from '../interface/from-code/branch-traits.js';
import { emptinessTest } from '../interface/from-code/emptiness.js';
import type { Operand, Option } from '../interface/model.js';
import type { Read } from '../shell/facts/variable-index.js';
import type { Command } from '../shell/syntax.js';
import { childLists, commandsHolding, testWords } from '../shell/walk.js';
import { literal } from '../shell/words.js';
import { spanAt } from '../text/spans.js';

const MAX_READS = 50;

const holdersOf = ({ script }: ShellFile, { parameter }: Read): Command[] =>
  commandsHolding(script.body, parameter.start);

/** Whether the script fails on one outcome of the test that a read is in. */
const decidesFailure = (file: ShellFile, read: Read): boolean =>
  holdersOf(file, read)
    .slice(-3)
    .some(
      (holder) => ['if', 'chain'].includes(holder.kind) && childLists(holder).some((list) => endsInFailure(file, list)),
    );

/** Whether only some branches of an `if` use an argument, so that a call may do without it. */
function isOnlyUsedInBranches(file: ShellFile, name: string): boolean {
  const reads = file.facts.variables.readsOf(name).slice(0, MAX_READS);
  const isInBranch = (read: Read): boolean =>
    holdersOf(file, read).some(
      (holder) =>
        holder.kind === 'if' &&
        !holder.otherwise &&
        holder.branches.some(({ body }) => spanAt(body, read.parameter.start)),
    );
  return reads.length > 0 && reads.every(isInBranch);
}

/** An argument that is only compared with words, and never refused, is a switch, which a caller may leave out. */
export function isOnlyCompared(file: ShellFile, name: string): boolean {
  const { text, facts } = file;
  const reads = facts.variables.readsOf(name);
  const compares = ({ command }: Read): boolean =>
    testWords(text, command)?.some((word) => ['=', '==', '!='].includes(literal(text, word) ?? '')) ?? false;
  return (
    reads.length > 0 && reads.every(compares) && !reads.slice(0, MAX_READS).some((read) => decidesFailure(file, read))
  );
}

/** Whether the code asks if a variable is empty, after which it may give up or go on. */
const isTestedForEmptiness = (file: ShellFile, name: string): boolean =>
  file.facts.variables
    .readsOf(name)
    .slice(0, MAX_READS)
    .some(({ command }) => emptinessTest(file, command) !== undefined);

/** Whether the script's own code shows how an option is written, and that it may be left out. */
export function isCertainOption(file: ShellFile, { origin, value, readsLater }: Option): boolean {
  if (origin.via !== undefined) return false;
  return value ? !value.optional && !isTestedForEmptiness(file, value.name) : !readsLater;
}

/** Whether a default or a branch shows that an argument may be left out, or its use that it may not. */
export function isCertainOperand(file: ShellFile, operand: Operand): boolean {
  const names = [operand.name, String(operand.position)];
  if (operand.default?.content) return true;
  if (names.some((name) => isTestedForEmptiness(file, name))) return !operand.optional;
  if (operand.name !== '' && !operand.isAlwaysUsed && file.facts.variables.writesOf(operand.name).length > 1)
    return false;
  if (operand.optional) return file.facts.variables.readsOf('#').length === 1;
  if (isOnlyUsedInBranches(file, String(operand.position))) return false;
  return (
    !!operand.isAlwaysUsed ||
    operand.name === '' ||
    isOnlyCompared(file, operand.name) ||
    file.facts.variables.readsOf(operand.name).length === 0
  );
}
