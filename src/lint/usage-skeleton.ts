/** The usage line that a fix writes for a script. A wrong one is worse than none, so it spells out only what is certain. */
import type { ShellFile } from '../comments/shell-file.js';
import type { Fact } from '../doc/model.js';
import { PLACEHOLDER } from '../doc/placeholders.js';
import { usageArguments } from '../doc/usage-line.js';
import { operandsOf } from '../interface/from-code/operands.js';
import type { Accepted } from '../interface/model.js';
import { interfacesOf } from '../interface/pairs.js';
import { baseName } from '../shell/dialect.js';
import { printable } from '../text/strings.js';
import { type Place, argumentFacts, offeredOptions } from './inferred-facts.js';
import { isCertainOperand, isCertainOption, isOnlyCompared } from './usage-certainty.js';

const LONGEST_LINE = 100;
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
  // A position that nothing reads may be no argument at all.
  if (reads.some(({ position }, index) => position !== index + 1)) return undefined;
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
