import { helpOf } from '../../src/interface/from-help/help.js';
import { baseName } from '../../src/shell/dialect.js';
import { isInHelp } from '../../src/shell/facts/help-regions.js';
import type { Span } from '../../src/shell/syntax.js';
import type { HelpText } from '../../src/interface/from-help/help.js';
import { isOwnNameExpansion, nameParts } from '../../src/doc/program-name.js';
import type { ShellFile } from '../../src/comments/shell-file.js';
import { type Synopsis, commandWords } from '../../src/doc/usage.js';

const PLACEHOLDERS =
  /^(?:\.\/)?(?:[A-Z_]+|(?:(?:this|the|my|your)[-_]?)?(?:script|program|prog|command|cmd|file|tool|app|this|name|self|me|foo)(?:[-_]?name)?(?:\.sh)?)$/;
/** Files that are installed, or called, under another name. */
const GENERIC_FILES =
  /^(?:main|index|cli|run|script|stdin|entrypoint|wrapper|launcher|template|completions?|init|p(?:re|ost)(?:inst|rm))$/;
const ARGUMENT_SYNTAX = /^["']?(?:[[<{(]|--?\w|[A-Z][A-Z_\d]+\b)/;

function isSubsequence(parts: readonly string[], whole: readonly string[]): boolean {
  let matched = 0;
  for (const part of whole) if (part === parts[matched]) matched++;
  return matched === parts.length;
}

/** The program that a synopsis names, if it is surely one and surely not this script. */
function foreignProgram(file: ShellFile, synopsis: Synopsis): string | undefined {
  const words = commandWords(synopsis);
  const [program = ''] = words;
  const own = nameParts(file.fileName);
  if (
    !/^(?:\.?\/)?\w[\w./+-]*\w$/.test(program) ||
    PLACEHOLDERS.test(program) ||
    / \| /.test(synopsis.text.replace(/\[.*\]|\{.*\}/g, ''))
  )
    return undefined;
  const isPath = /\/|\.(?:sh|bash|zsh)$/.test(program);
  const argumentsFrom = words.findIndex((word) => ARGUMENT_SYNTAX.test(word));
  const subcommands = words.slice(1, argumentsFrom === -1 ? undefined : argumentsFrom);
  // "Usage: run it from the root" is a sentence.
  if (!isPath && (!file.hasShebang || /^[A-Z]/.test(program) || subcommands.length > (argumentsFrom === -1 ? 0 : 2)))
    return undefined;
  // A tool with subcommands may keep them in files of any name, and a computed subcommand may be any.
  const isOwnTool = !isPath && own[0] === nameParts(program)[0];
  if (
    subcommands.some((word) => word.includes('$')) ||
    (!isOwnTool && subcommands.length > (argumentsFrom === -1 ? 1 : 0))
  )
    return undefined;
  if (words.some((word) => isOwnNameExpansion(word) || nameParts(word).join('') === own.join(''))) return undefined;
  const named = nameParts(program);
  const folder = nameParts(file.fileName.slice(0, -baseName(file.fileName).length - 1));
  if (
    named.join('') === folder.join('') ||
    file.facts.functionsNamed(program).length > 0 ||
    file.text.includes(`alias ${program}=`)
  )
    return undefined;
  if (isPath) return own.slice(1).join() === named.join() && /^\d+$/.test(own[0] ?? '') ? undefined : program;
  // `tool sub` stands for `tool-sub`, and for the `tool-sh-sub` or `sub` that a dispatcher runs for it.
  const call = [...named, ...subcommands.slice(0, 1).flatMap(nameParts)];
  return isSubsequence(call, own) ||
    (isSubsequence(own, [...named, ...subcommands.flatMap(nameParts)]) && subcommands.length > 0)
    ? undefined
    : program;
}

/** Whether the script asks under which name it was called, as one with several links to it does. */
function answersToSeveralNames({ text }: ShellFile): boolean {
  return /(?:\bcase\s+|\[\[?\s+)["`]*(?:\$\{0#|\$\(basename|basename|\$0"?\s+in\b|\$\{?(?:prog|me|self|script_?name)\w*\}?"?\s+(?:in|=))/i.test(
    text,
  );
}

/** The name in the script's usage line, if no usage line of it fits the file's name. */
export function findForeignName(file: ShellFile): (Span & { name: string }) | undefined {
  const firstSynopses = (texts: readonly (HelpText | undefined)[]): Synopsis[] =>
    texts.flatMap((text) => (text?.subject ? [] : (text?.usage?.synopses[0] ?? [])));
  const isOwnHelp = ({ start, printer }: HelpText): boolean => !printer || isInHelp(file.script, start);
  // The header and the printed usage can each be out of date by itself.
  for (const synopses of [
    () => firstSynopses([helpOf(file).header()]),
    () => firstSynopses(file.hasShebang ? helpOf(file).printed().filter(isOwnHelp) : []),
  ]) {
    const all = synopses();
    const [first] = all;
    const name = first && foreignProgram(file, first);
    if (!first || name === undefined || !all.every((synopsis) => foreignProgram(file, synopsis) === name)) continue;
    if (file.fileName === '' || GENERIC_FILES.test(nameParts(file.fileName).join('')) || answersToSeveralNames(file))
      return undefined;
    const start = first.start + first.text.indexOf(name);
    return { start, end: start + name.length, name };
  }
  return undefined;
}
