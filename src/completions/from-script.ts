/** Makes a script's documented interface into a spec. */
import type { ShellFile } from '../comments/shell-file.js';
import { commandWords } from '../doc/usage.js';
import { subscriptsOf } from '../generate/manual/family.js';
import { helpOfFunction, helpOfScript, interfaceOf } from '../generate/manual/help.js';
import type { InterfaceContent, OptionContent } from '../generate/manual/interface-content.js';
import { summaryOfScript } from '../generate/manual/script-manual.js';
import { readSynopsis } from '../interface/from-help/layouts/synopsis.js';
import { baseName } from '../shell/dialect.js';
import { printable } from '../text/strings.js';
import type { Workspace } from '../workspace/workspace.js';
import { type CommandSpec, type OptionSpec, type ValueSpec, isPlainWord } from './spec.js';
import { operandValue, optionValue } from './values.js';

const OPTION_NAME = /^--?[a-z\d][\w.+-]*$/i;
const FOR_ALL_COMMANDS = /\b(?:global|common|general|shared|all commands)\b/i;
const COMMAND_PLACEHOLDER = /^\W*(?:(?:sub-?)?commands?|cmd|action)\W*$/i;
const LONGEST_DESCRIPTION = 100;

/** It ends at a stop before a capital, or with a line that has none and that a new sentence follows. */
const FIRST_SENTENCE = /^[^]*?(?:[^.]{2}[.!?](?=\s[A-Z])|[a-z)](?=\n[A-Z][a-z]+ )|$)/;

/** The first sentence, on one line. Its marks stay as they are, as a terminal shows the help. */
function brief(description: string): string {
  const characters = Array.from(
    (FIRST_SENTENCE.exec(description.slice(0, 1000))?.[0] ?? '').replace(/\s+/g, ' ').trim(),
  );
  const cut =
    characters.length > LONGEST_DESCRIPTION ? [...characters.slice(0, LONGEST_DESCRIPTION - 3), '...'] : characters;
  return printable(cut.join(''));
}

function optionSpec({ names, description, value }: OptionContent): OptionSpec[] {
  const plain = names.filter((name) => OPTION_NAME.test(name));
  if (plain.length === 0) return [];
  return [
    {
      names: plain,
      description: brief(description),
      value: value ? optionValue(plain, value.name, value.choices) : undefined,
      isJoined: value?.joined ?? false,
      isOptional: value?.optional ?? false,
    },
  ];
}

/** The operands of a synopsis: its placeholders, and its words that are no commands. `path` are those that lead to it. */
function placeholdersOf(synopsis: string, path: readonly string[], isCommand: (word: string) => boolean): string[] {
  const [program = ''] = commandWords({ text: synopsis });
  const { words, operands } = readSynopsis(
    synopsis,
    /^[[<{]/.test(synopsis) ? 0 : synopsis.indexOf(program) + program.length,
  );
  const plain = words
    .map(({ choices }) => choices.map(({ word }) => word).filter((word) => !path.includes(word) && !isCommand(word)))
    .filter((choices) => choices.length > 0)
    .map((choices) => choices.join('|'));
  return [...plain, ...operands.map(({ name }) => name)].filter((name) => name !== '...');
}

function operandOf({ synopses, operands, commands }: InterfaceContent, path: readonly string[]): ValueSpec | undefined {
  const names = new Set(commands.flatMap((command) => command.names));
  if (names.size > 0 && synopses.length === 0) return undefined;
  const shown = synopses.map((synopsis) => placeholdersOf(synopsis, path, (word) => names.has(word)));
  // What follows a command is that command's.
  const own =
    names.size === 0
      ? shown
      : shown.filter(
          (list, index) =>
            !list.some((name) => COMMAND_PLACEHOLDER.test(name)) &&
            !synopses[index]?.split(' ').some((word) => names.has(word)),
        );
  const placeholders = [
    ...own.flat(),
    ...(names.size === 0 ? operands.map(({ name }) => name.replace(/^\$.*/, 'argument')) : []),
  ];
  // A table of commands often gives only their names.
  const isUntold = names.size === 0 && synopses.every((synopsis) => path.length > 0 && !/\s[[<A-Z-]/.test(synopsis));
  return operandValue(placeholders) ?? (isUntold ? { kind: 'file', name: 'argument' } : undefined);
}

/** A command that lists no options of its own takes those of the whole; one that does, only those said to be for all. */
function commandSpec(content: InterfaceContent, path: readonly string[], outer: readonly OptionContent[]): CommandSpec {
  const listed = new Set(content.options.flatMap(({ names }) => names));
  const inherited = outer.filter(
    ({ names, group }) =>
      (listed.size === 0 || FOR_ALL_COMMANDS.test(group)) && !names.some((name) => listed.has(name)),
  );
  const options = [...content.options, ...inherited];
  return {
    names: content.names.filter(isPlainWord),
    description: brief(content.description),
    options: options.flatMap(optionSpec),
    commands: content.commands
      .map((command) =>
        commandSpec(
          command,
          [...path, ...command.names],
          options.filter(({ command: word }) => !word),
        ),
      )
      .filter(({ names }) => names.length > 0),
    operand: operandOf(content, path),
  };
}

function subscriptSpecs(file: ShellFile, workspace: Workspace): CommandSpec[] {
  return subscriptsOf(file, workspace)
    .filter(({ name }) => isPlainWord(name))
    .map(({ name, file: own }) => ({
      ...commandSpec(interfaceOf(helpOfScript(own, workspace)), [name], []),
      names: [name],
      description: brief(summaryOfScript(own, workspace)),
    }));
}

const isEmpty = ({ synopses, options, commands }: InterfaceContent): boolean =>
  synopses.length + options.length + commands.length === 0;

/** Absent if the script documents no way to call it. A library may define its command as a function of its own name. */
export function specOfScript(file: ShellFile, workspace: Workspace): CommandSpec | undefined {
  const name = baseName(file.fileName);
  const ofScript = interfaceOf(helpOfScript(file, workspace));
  const [namesake] = isEmpty(ofScript) ? file.functionsNamed(name.replace(/\.\w+$/, '')) : [];
  const ofFunction = namesake && helpOfFunction(file, namesake, workspace);
  const content = ofFunction ? interfaceOf(ofFunction) : ofScript;
  const spec = { ...commandSpec(content, [], []), names: [ofFunction ? namesake.name : name] };
  const listed = new Set(spec.commands.flatMap(({ names }) => names));
  const subscripts = subscriptSpecs(file, workspace);
  for (const subscript of subscripts) {
    const [word = ''] = subscript.names;
    const known = listed.has(word) ? spec.commands.find(({ names }) => names.includes(word)) : undefined;
    if (word.startsWith('-')) spec.options.push({ names: [word], description: subscript.description });
    else if (known)
      Object.assign(known, subscript, { names: known.names, description: known.description || subscript.description });
    else spec.commands.push(subscript);
  }
  if (subscripts.length > 0) spec.operand = undefined;
  return isEmpty(content) && subscripts.length === 0 ? undefined : spec;
}
