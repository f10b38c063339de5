/** What the rest of a file, and of its repository, tells about the options of one script or function. */
import type { FunctionEntry } from '../../comments/ownership.js';
import type { ShellFile } from '../../comments/shell-file.js';
import { callOf, isSourceCall } from '../../shell/walk.js';
import { source } from '../../shell/words.js';
import { Attached } from '../../text/attached.js';
import { some } from '../../text/lists.js';
import { once } from '../../text/once.js';
import { spanAt } from '../../text/spans.js';
import { isUsedByOwnFile } from '../../workspace/hooks.js';
import { mayDefineFunction } from '../../workspace/lookup.js';
import { purposeOf } from '../../workspace/role.js';
import type { Workspace } from '../../workspace/workspace.js';
import { type HelpText, helpOf } from '../from-help/help.js';
import { ANY_OPTION } from '../from-help/mentions.js';
import type { Option } from '../model.js';
import { type Pair, interfacesOf } from '../pairs.js';
import { hasBarePattern, seemsAccepted, seemsListed } from './second-look.js';

export interface Surroundings {
  isFunction: boolean;
  /** Whether the help is one that the file prints for this very function. */
  isPrintedForParser: boolean;
  /** Whether a parser of the file that no followed call reaches accepts this option. */
  isAcceptedElsewhere(name: string): boolean;
  /** What a search of the text finds, where the readers found nothing. */
  seemsAccepted(name: string): boolean;
  seemsListed(option: Option): boolean;
  hasBarePattern(name: string): boolean;
  /** Whether the script is run by itself, so that a help which names it is about its own code. */
  isCommand(): boolean;
  /** Whether it is a comment's row on a flag that the script gives to `set`. */
  isShellFlag(option: Option): boolean;
}

/** Each takes a pass over the text, and a real script has few faults. */
const MAX_SECOND_LOOKS = 200;
const secondLooks = new Attached<ShellFile, number>();

function mayLookAgain(file: ShellFile): boolean {
  const count = secondLooks.get(file) ?? 0;
  secondLooks.set(file, count + 1);
  return count < MAX_SECOND_LOOKS;
}

/** The letters of the `set` commands that open a script. */
function shellFlagsOf({ text, script }: ShellFile): string {
  const calls = script.body.slice(0, 3).flatMap((command) => (command.kind === 'simple' ? callOf(text, command) : []));
  const words = calls.flatMap(({ name, args }) => (name === 'set' ? args.map((word) => source(text, word)) : []));
  return words.filter((word) => word.startsWith('-')).join('');
}

/** A library may add options to the scripts that source it, and a program may parse some for all its parts. */
function isParsedElsewhere(file: ShellFile, workspace: Workspace, name: string): boolean {
  if (some(workspace.sourcedBy(file), (library) => seemsAccepted(library, name))) return true;
  const isHost = (other: ShellFile): boolean => other.facts.topLevel.takesArguments && seemsAccepted(other, name);
  return !file.facts.topLevel.takesArguments && some(workspace.scriptsMentioning(name, file), isHost);
}

/** A function that hands its arguments to another leaves that one's options to that one's doc. */
function isExplainedByCallee(
  file: ShellFile,
  entry: FunctionEntry | undefined,
  { names, origin: { span } }: Option,
): boolean {
  const callee = file.functions.find(({ definition }) => definition.start <= span.start && span.end <= definition.end);
  const words = callee === entry ? [] : (callee?.doc?.lines.flatMap(({ text }) => text.match(ANY_OPTION) ?? []) ?? []);
  return names.some((name) => words.includes(name));
}

/** Whether a row for it stands in the library that parses it, or in a function that the help borrows from one. */
function isListedByLibrary(
  file: ShellFile,
  workspace: Workspace,
  texts: Pair['texts'],
  { names, origin }: Option,
): boolean {
  const borrowed = texts.flatMap(({ passage }) => passage?.borrows ?? []);
  if (!origin.via && borrowed.length === 0) return false;
  const lists = ({ rows }: HelpText): boolean => rows.some((row) => row.names.some((name) => names.includes(name)));
  const lenders = borrowed.flatMap((name) => [...workspace.scriptsMentioning(name, file, mayDefineFunction(name))]);
  return some([...workspace.sourcedBy(file), ...lenders], (library) => {
    const help = helpOf(library);
    const lent = borrowed.flatMap((name) => library.facts.functionsNamed(name)).flatMap((each) => help.printedBy(each));
    return (library.fileName === origin.file ? help.candidates() : lent).some(lists);
  });
}

const MAX_HELPS_HELD = 3;

/** A file that never prints its help, and loads nothing that might, holds it for the script that sources it. */
function holdsHelpForOther(file: ShellFile, texts: Pair['texts']): boolean {
  const owners = texts.flatMap(({ passage }) => (passage ? [passage.owner] : []));
  if (owners.length === 0 || owners.length > MAX_HELPS_HELD) return false;
  const unused = file.functions.filter((entry) => owners.includes(entry.definition) && !isUsedByOwnFile(file, entry));
  return unused.length === owners.length && !file.facts.topLevel.calls.some(isSourceCall);
}

export function surroundingsOf({ entry, texts }: Pair, file: ShellFile, workspace: Workspace): Surroundings {
  return {
    isFunction: entry !== undefined,
    isPrintedForParser: entry !== undefined && texts.some(({ passage }) => passage),
    isAcceptedElsewhere: (name) => interfacesOf(file, workspace).acceptedByAnyFunction().has(name),
    seemsAccepted: (name) =>
      mayLookAgain(file) &&
      (seemsAccepted(file, name) || (name.startsWith('--') && isParsedElsewhere(file, workspace, name))),
    seemsListed: (option) =>
      mayLookAgain(file) &&
      (option.names.some((name) => seemsListed(file, name)) ||
        isExplainedByCallee(file, entry, option) ||
        isListedByLibrary(file, workspace, texts, option)),
    hasBarePattern: (name) => mayLookAgain(file) && hasBarePattern(file, name),
    isCommand: once(() => !holdsHelpForOther(file, texts) && purposeOf(file, workspace) !== 'library'),
    isShellFlag: ({ names, origin }) =>
      !!spanAt(file.script.comments, origin.span.start) &&
      names.some((name) => name.length === 2 && shellFlagsOf(file).includes(name.slice(1))),
  };
}
