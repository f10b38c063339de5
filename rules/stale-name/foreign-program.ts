/** Finds a usage line that names another program than its script. */
import type { ShellFile } from '../../src/comments/shell-file.js';
import { isOwnNameExpansion, nameParts } from '../../src/doc/program-name.js';
import { commandWords } from '../../src/doc/usage.js';
import { spanIn } from '../../src/interface/from-help/help-line.js';
import { type HelpText, helpOf } from '../../src/interface/from-help/help.js';
import { commandNamed } from '../../src/interface/model.js';
import { interfacesOf } from '../../src/interface/pairs.js';
import { baseName } from '../../src/shell/dialect.js';
import type { Span } from '../../src/shell/syntax.js';
import { isSubsequence } from '../../src/text/lists.js';
import { withSlashes } from '../../src/text/slash-path.js';
import type { Workspace } from '../../src/workspace/workspace.js';
import { definesAlias, hasRightToName } from './other-names.js';

export const PLACEHOLDERS =
  /^(?:\.\/)?(?:[A-Z_]+|_\w+_|(?:(?:this|the|my|your)[-_]?)?(?:script|program|prog|command|cmd|file|tool|app|this|name|self|me|foo)(?:[-_]?name)?(?:\.sh)?)$/;
/** Files that are installed, or called, under another name. */
const GENERIC_FILES =
  /^(?:main|index|cli|run|script|stdin|(?:docker)?entry(?:point)?|wrapper|launcher|template|completions?|init|p(?:re|ost)(?:inst|rm))$/;
/** What a usage may tell its reader to run first. */
const SET_UP_COMMANDS = new Set(
  'run type call just simply export set source alias cd echo cat curl wget chmod make docker ssh find'.split(' '),
);
const LINKING_WORDS = new Set(['to', 'the', 'in', 'your']);
const ARGUMENT_SYNTAX = /^["']?(?:[[<{(]|--?\w|[A-Z][A-Z_\d]+\b)/;

export const isGeneric = ({ fileName }: ShellFile): boolean =>
  fileName === '' ||
  /\.(?:tmpl|tpl|template)\./.test(baseName(fileName)) ||
  GENERIC_FILES.test(nameParts(fileName).join(''));

/** `kiln_log.sh` for `kiln-log.sh`. With its extension, a name is meant to be typed as it stands. */
export function isMisspelt(name: string, { fileName }: ShellFile): boolean {
  const [named, own] = [baseName(name), baseName(fileName)];
  return named !== own && named.endsWith('.sh') && named.replaceAll('_', '-') === own.replaceAll('_', '-');
}

const LONGEST_SYNOPSIS = 1000;

/** The program that a synopsis names, if it is surely one and surely not this script. */
function foreignProgram(file: ShellFile, synopsis: { text: string }): string | undefined {
  const words = commandWords(synopsis);
  const [program = ''] = words;
  const own = nameParts(file.fileName);
  if (
    !/^(?:\.?\/)?\w[\w./+-]*\w$/.test(program) ||
    PLACEHOLDERS.test(program) ||
    SET_UP_COMMANDS.has(program) ||
    / (?:\||&&)(?: |$)/.test(synopsis.text.slice(0, LONGEST_SYNOPSIS).replace(/\[.*\]|\{.*\}/g, ''))
  )
    return undefined;
  // `probe_NAME` stands for the links to `probe_`.
  if (/^[A-Z<]+$/.test(baseName(program).replace(baseName(file.fileName), ''))) return undefined;
  const isPath = /\/|\.(?:sh|bash|zsh)$/.test(program);
  const argumentsFrom = words.findIndex((word) => ARGUMENT_SYNTAX.test(word));
  const subcommands = words.slice(1, argumentsFrom === -1 ? undefined : argumentsFrom);
  // "Usage: run it from the root" is a sentence.
  if (!isPath && (!file.hasShebang || /^[A-Z]/.test(program) || subcommands.length > (argumentsFrom === -1 ? 0 : 2)))
    return undefined;
  if (!isPath && words.slice(1).some((word) => LINKING_WORDS.has(word))) return undefined;
  if (baseName(file.fileName).startsWith(`${program}.`) || file.fileName.endsWith(`.${program}`)) return undefined;
  // A tool with subcommands may keep them in files of any name, and a computed subcommand may be any.
  const isOwnTool = !isPath && own[0] === nameParts(program)[0];
  if (
    subcommands.some((word) => /[${]/.test(word)) ||
    (!isOwnTool && !/\.(?:sh|bash|zsh)$/.test(program) && subcommands.length > (argumentsFrom === -1 ? 1 : 0))
  )
    return undefined;
  const extension = /\.\w+$/.exec(program)?.[0];
  // A script is often installed without its extension, but never gains one.
  if (file.hasShebang && extension !== undefined && baseName(program) === baseName(file.fileName) + extension)
    return program;
  if (isMisspelt(program, file)) return program;
  if (words.some((word) => isOwnNameExpansion(word) || nameParts(word).join('') === own.join(''))) return undefined;
  const named = nameParts(program);
  if (own.slice(0, -1).join() === named.join() && GENERIC_FILES.test(own.at(-1) ?? '')) return undefined;
  const folder = nameParts(file.fileName.slice(0, -baseName(file.fileName).length - 1));
  if (
    named.join('') === folder.join('') ||
    file.facts.functionsNamed(program).length > 0 ||
    definesAlias(file, program)
  )
    return undefined;
  if (isPath) return own.slice(1).join() === named.join() && /^\d+$/.test(own[0] ?? '') ? undefined : program;
  // `tool sub` stands for `tool-sub`, and for the `tool-sh-sub` or `sub` that a dispatcher runs for it.
  const call = [...named, ...subcommands.slice(0, 1).flatMap(nameParts)];
  return (subcommands.length > 0 && isSubsequence(call, own)) ||
    own.slice(1).join() === named.join() ||
    (isSubsequence(own, [...named, ...subcommands.flatMap(nameParts)]) && subcommands.length > 0)
    ? undefined
    : program;
}

/** In `kit-lend`, the `list` of `Usage: kit list`, where `kit-list` lies beside it. */
function siblingCommand(file: ShellFile, synopsis: { text: string }, workspace: Workspace): string | undefined {
  const words = commandWords(synopsis);
  const [tool = '', command = ''] = words;
  const own = baseName(file.fileName);
  if (!own.startsWith(`${tool}-`) || !/^[a-z][\w-]*$/.test(command) || own.endsWith(`-${command}`)) return undefined;
  const sibling = `${withSlashes(file.fileName).slice(0, -own.length)}${tool}-${command}`;
  return !helpOf(file).namesScript(words) && workspace.script(sibling) ? command : undefined;
}

/** Whether a bare word, such as a remark or another program, stands under the heading above the script's own call. */
function opensWithRemark({ usage, sections }: HelpText, { fileName }: ShellFile): boolean {
  const [first] = usage?.synopses ?? [];
  if (!first || /[./[<]| -/.test(first.text)) return false;
  const lines = sections.find(({ heading }) => heading === usage?.lines[0])?.lines ?? [];
  return lines.some((line) => commandWords(line).slice(0, 2).includes(baseName(fileName)));
}

/** The name in the script's usage line, if no usage line of it fits the file's name. */
export function findForeignName(file: ShellFile, workspace: Workspace): (Span & { name: string }) | undefined {
  const help = helpOf(file);
  const isOfScript = ({ passage }: HelpText): boolean =>
    !passage?.owner || passage.isAnswer || file.facts.scopeOf(passage.owner) === file.facts.entry;
  const printed = file.hasShebang ? help.printed().filter(isOfScript) : [];
  const header = /usage|synopsis/i.test(file.text) ? help.header() : undefined;
  // The header and the printed usage can each be out of date by itself.
  for (const texts of [header ? [header] : [], printed]) {
    const all = texts.flatMap(({ subject, usage }: HelpText) => (subject ? [] : (usage?.synopses[0] ?? [])));
    const [first] = all;
    const sibling = first && all.length === 1 ? siblingCommand(file, first, workspace) : undefined;
    if (first && sibling !== undefined)
      return {
        ...spanIn(first.line, first.column + first.text.indexOf(` ${sibling}`) + 1, sibling.length),
        name: sibling,
      };
    const name = first && foreignProgram(file, first);
    if (!first || name === undefined || !all.every((synopsis) => foreignProgram(file, synopsis) === name)) continue;
    if (texts.some((text) => opensWithRemark(text, file))) continue;
    const isCommand = commandNamed(interfacesOf(file, workspace).accepted(undefined).commands, name) !== undefined;
    if (isCommand || isGeneric(file) || hasRightToName(file, name, workspace)) return undefined;
    return { ...spanIn(first.line, first.column + first.text.indexOf(name), name.length), name };
  }
  return undefined;
}
