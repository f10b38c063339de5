/** The usage line that a fix writes for a script. A wrong one is worse than none, so it spells out only what is certain. */
import type { ShellFile } from '../comments/shell-file.js';
import type { Fact } from '../doc/model.js';
import { PLACEHOLDER } from '../doc/placeholders.js';
import { usageArguments } from '../doc/usage-line.js';
import { endsInFailure } from '../interface/from-code/branch-traits.js';
import { emptinessTest } from '../interface/from-code/emptiness.js';
import { operandsOf } from '../interface/from-code/operands.js';
import type { Accepted, Operand, Option } from '../interface/model.js';
import { interfacesOf } from '../interface/pairs.js';
import { baseName } from '../shell/dialect.js';
import type { Read } from '../shell/facts/variable-index.js';
import type { Command } from '../shell/syntax.js';
import { childLists, commandsHolding, testWords } from '../shell/walk.js';
import { literal } from '../shell/words.js';
import { spanAt } from '../text/spans.js';
import { printable } from '../text/strings.js';
import { type Place, argumentFacts, offeredOptions } from './inferred-facts.js';

const LONGEST_LINE = 100;
const MAX_READS = 50;
/** What stands for an argument to which the code gives no name. */
const UNNAMED = /\bARG\d*\b/;

export const scriptName = (fileName: string): string => printable(baseName(fileName).replace(/\.in$/, '')) || 'script';

/** `{start|stop}`, or `[clean]`, where the first argument can only be one of some words. */
function commandsWord(accepted: Accepted): string | undefined {
  const { commands } = accepted;
  const [first] = commands;
  if (!first || commands.some(({ group }) => group !== first.group) || accepted.unknown('commands').length > 0)
    return undefined;
  const names = commands.flatMap(({ names: [name = ''], hidden }) =>
    hidden?.reason === 'marked-hidden' || name === 'help' ? [] : name,
  );
  if (names.length === 0) return undefined;
  return first.group.isExhaustive && names.length > 1 ? `{${names.join('|')}}` : `[${names.join('|')}]`;
}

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
function isOnlyCompared(file: ShellFile, name: string): boolean {
  const { text, facts } = file;
  const reads = facts.variables.readsOf(name);
  const compares = ({ command }: Read): boolean =>
    testWords(text, command)?.some((word) => ['=', '==', '!='].includes(literal(text, word) ?? '')) ?? false;
  return (
    reads.length > 0 && reads.every(compares) && !reads.slice(0, MAX_READS).some((read) => decidesFailure(file, read))
  );
}

function operandWords(file: ShellFile, facts: readonly Fact[]): string[] {
  const last = facts.findLast(({ kind }) => kind === 'argument');
  return usageArguments(
    facts.flatMap((fact): Fact | [] => {
      if (fact.kind !== 'argument') return fact.kind === 'option' ? [] : fact;
      const isSwitch = fact === last && isOnlyCompared(file, fact.name ?? String(fact.position));
      return { ...fact, optional: isSwitch || fact.optional };
    }),
  );
}

/** Whether the code asks if a variable is empty, after which it may give up or go on. */
const isTestedForEmptiness = (file: ShellFile, name: string): boolean =>
  file.facts.variables
    .readsOf(name)
    .slice(0, MAX_READS)
    .some(({ command }) => emptinessTest(file, command) !== undefined);

/** Whether the script's own code shows how an option is written, and that it may be left out. */
function isCertainOption(file: ShellFile, { origin, value, readsLater }: Option): boolean {
  if (origin.via !== undefined) return false;
  return value ? !value.optional && !isTestedForEmptiness(file, value.name) : !readsLater;
}

/** Whether a default or a branch shows that an argument may be left out, or its use that it may not. */
function isCertainOperand(file: ShellFile, operand: Operand): boolean {
  const names = [operand.name, String(operand.position)];
  if (operand.default?.content) return true;
  if (names.some((name) => isTestedForEmptiness(file, name))) return !operand.optional;
  if (operand.optional) return file.facts.variables.readsOf('#').length === 1;
  if (isOnlyUsedInBranches(file, String(operand.position))) return false;
  return (
    !!operand.isAlwaysUsed ||
    operand.name === '' ||
    isOnlyCompared(file, operand.name) ||
    file.facts.variables.readsOf(operand.name).length === 0
  );
}

/** The words after the script's name. Absent where the code leaves a doubt. */
function argumentWords(place: Place): string[] | undefined {
  const { file, workspace } = place;
  const accepted = interfacesOf(file, workspace).accepted(undefined);
  const { entry, variables } = file.facts;
  const facts = argumentFacts(place);
  const options = usageArguments(facts.filter(({ kind }) => kind === 'option'));
  const operands = operandWords(file, facts);
  const hasList = facts.some(({ kind }) => kind === 'rest');
  if (options.length + operands.length > LONGEST_LINE / 2) return undefined;
  if (!offeredOptions(place, undefined).every((option) => isCertainOption(file, option))) return undefined;
  const commands = accepted.commands.length > 0 && options.length + operands.length <= 1 && commandsWord(accepted);
  if (commands && !hasList && (commands.startsWith('{') || isOnlyCompared(file, '1'))) return [...options, commands];
  if (accepted.commands.some(({ group }) => group.isExhaustive) || new Set(operands).size < operands.length)
    return undefined;
  const reads = options.length > 0 ? entry.likelyArguments.operands : entry.likelyArguments.reads;
  if (!operandsOf(file, entry.body, reads).every((operand) => isCertainOperand(file, operand))) return undefined;
  if (options.length === 0)
    return hasList && (operands.length > 1 || variables.readsOf('#').length > 0) ? undefined : operands;
  const isOpen = accepted.unknown('options').length + accepted.unknown('rest').length > 0;
  const lacksOperands = accepted.takesOperands && operands.length === 0;
  return isOpen || lacksOperands || operands.some((word) => UNNAMED.test(word)) ? undefined : [...options, ...operands];
}

/** The script's call, from its own reads or from those of the `main` that it hands its arguments to. */
export function scriptCall(place: Place): string {
  const name = scriptName(place.file.fileName);
  const words = argumentWords(place)?.join(' ') ?? '';
  return `${name} ${words === '' || words.length > LONGEST_LINE ? PLACEHOLDER : words}`;
}

/** The usage line, and a row to fill in for each argument that it could not name. */
export function usageLines(place: Place): string[] {
  const call = scriptCall(place);
  const unnamed = call.split(' ').flatMap((word, index) => (index > 0 ? (UNNAMED.exec(word) ?? []) : []));
  return [`Usage: ${call}`, ...unnamed.map((name) => `  ${name}  ${PLACEHOLDER}`)];
}
