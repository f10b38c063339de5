/** The usage line that a fix writes for a script. */
import type { ShellFile } from '../comments/shell-file.js';
import type { Fact } from '../doc/model.js';
import { PLACEHOLDER } from '../doc/placeholders.js';
import { usageArguments } from '../doc/usage-line.js';
import { interfacesOf } from '../interface/pairs.js';
import { baseName } from '../shell/dialect.js';
import type { Read } from '../shell/facts/variable-index.js';
import { testWords } from '../shell/walk.js';
import { literal } from '../shell/words.js';
import { printable } from '../text/strings.js';
import { type Place, argumentFacts } from './inferred-facts.js';

const LONGEST_LINE = 100;
const MAX_COMMANDS_SHOWN = 8;
/** What stands for an argument to which the code gives no name. */
const UNNAMED = /\bARG\d*\b/;

export const scriptName = (fileName: string): string => printable(baseName(fileName).replace(/\.in$/, '')) || 'script';

/** `{start|stop}`, or `[clean]`, where one argument is matched against words. */
function commandsWord({ file, workspace }: Place): string | undefined {
  const accepted = interfacesOf(file, workspace).accepted(undefined);
  const { commands } = accepted;
  const [first] = commands;
  if (!first || commands.some(({ group }) => group !== first.group)) return undefined;
  const names = commands.flatMap(({ names: [name = ''], hidden }) =>
    hidden?.reason === 'marked-hidden' || name === 'help' ? [] : name,
  );
  const isOpen = accepted.unknown('commands').length > 0;
  if (names.length === 0 || (isOpen && names.length < 2)) return undefined;
  if (names.length > MAX_COMMANDS_SHOWN || isOpen) return 'COMMAND';
  if (first.group.isExhaustive && names.length > 1) return `{${names.join('|')}}`;
  return file.facts.entry.likelyArguments.readsList ? undefined : `[${names.join('|')}]`;
}

/** An argument that is only compared with words is a switch, which a caller may leave out. */
function isOnlyCompared({ text, facts }: ShellFile, name: string): boolean {
  const reads = facts.variables.readsOf(name);
  const compares = ({ command }: Read): boolean =>
    testWords(text, command)?.some((word) => ['=', '==', '!='].includes(literal(text, word) ?? '')) ?? false;
  return reads.length > 0 && reads.every(compares);
}

function operandWords(file: ShellFile, facts: readonly Fact[]): string[] {
  const last = facts.findLast(({ kind }) => kind === 'argument');
  const isListed = facts.some(({ kind }) => kind === 'rest');
  return usageArguments(
    facts.flatMap((fact): Fact | [] => {
      if (fact.kind !== 'argument') return fact.kind === 'option' ? [] : fact;
      // Before a list, an argument without a name is only looked at.
      if (isListed && fact.position > 1 && fact.name === undefined && fact === last) return [];
      const isSwitch = fact === last && isOnlyCompared(file, fact.name ?? String(fact.position));
      return { ...fact, optional: isSwitch || fact.optional };
    }),
  );
}

/** The script's call, from its own reads or from those of the `main` that it hands its arguments to. */
export function scriptCall(place: Place): string {
  const facts = argumentFacts(place);
  const options = usageArguments(facts.filter(({ kind }) => kind === 'option'));
  const operands = operandWords(place.file, facts);
  const unnamed = operands.filter((word) => UNNAMED.test(word) && !word.includes('...'));
  const first = facts.find((fact) => fact.kind === 'argument');
  const isMatched = first?.name !== undefined && place.file.facts.variables.casesOn(first.name).length > 0;
  const isUnnamed = operands.length === 0 || (operands[0] === unnamed[0] && unnamed.length < 2);
  const commands = (isMatched || isUnnamed || unnamed.length === operands.length) && commandsWord(place);
  if (commands) operands.splice(0, 1, commands);
  const call = (words: readonly string[]): string => [scriptName(place.file.fileName), ...words, ...operands].join(' ');
  return call(options).length > LONGEST_LINE && options.length > 1 ? call(['[OPTION...]']) : call(options);
}

/** The usage line, and a row to fill in for each argument that it could not name. */
export function usageLines(place: Place): string[] {
  const call = scriptCall(place);
  const unnamed = call.split(' ').flatMap((word, index) => (index > 0 ? (UNNAMED.exec(word) ?? []) : []));
  return [`Usage: ${call}`, ...unnamed.map((name) => `  ${name}  ${PLACEHOLDER}`)];
}
