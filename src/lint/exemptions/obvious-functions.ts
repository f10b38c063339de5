/** The functions whose purpose every reader knows: `main`, the one that prints the help, and the shell's own hooks. */
import type { FunctionEntry } from '../../comments/ownership.js';
import type { ShellFile } from '../../comments/shell-file.js';
import { wordsOf } from '../../comments/wording.js';
import { MAX_EXTRACTORS } from '../../interface/from-help/help-extractors.js';
import { helpOf } from '../../interface/from-help/help.js';
import type { SimpleCommand } from '../../shell/syntax.js';
import { callOf, ownWords, walk } from '../../shell/walk.js';
import { source, unquote } from '../../shell/words.js';
import { anyOf, wordSet } from '../../text/patterns.js';
import { isInitScript } from '../../workspace/role.js';
import { isTestOfOther } from '../../workspace/stubs.js';

const SHELL_HOOKS = wordSet(`precmd preexec chpwd periodic zshexit zshaddhistory zle-line-init zle-line-finish
  zle-keymap-select command_not_found_handle command_not_found_handler`);

const OPENRC_HOOKS = wordSet('depend start stop status reload start_pre start_post stop_pre stop_post');
const OPENRC_SHEBANG = /^#!.{0,40}\b(?:openrc-run|runscript)\b/;

const SERVICE_ACTIONS = wordSet('start stop restart reload status');

/** `start`, `do_start` or `kiln_start` in an init script. */
const isServiceAction = (file: ShellFile, words: readonly string[]): boolean =>
  words.length <= 2 && SERVICE_ACTIONS.has(words.at(-1) ?? '') && isInitScript(file);

const HELP_WORDS = wordSet('usage help showhelp printhelp showusage printusage shorthelp');
/** With only these beside it, "usage" is not that of a disk. */
const PRINTING_WORDS = wordSet(`show print display echo do cmd command short long full text message msg menu screen info
  and exit die error func function fn`);
const PRINTERS = wordSet('echo printf print cat');
const ENDINGS = wordSet('exit return');

const HELP_TEXT = anyOf(
  {
    heading: /(?:^|\\n)\W{0,12}(?:usage|synopsis|options|commands)(?::|[ \t]*(?:$|\\n))/,
    optionRow: /^[ \t]{1,16}--?[a-z]/,
  },
  'im',
);
const USAGE_LINE = /^\s{0,12}usage:/i;
const LONGEST_TEXT_READ = 4000;

interface Printing {
  /** The words and here-documents of its commands, with nothing for their expansions. */
  texts: string[];
  doesNothingElse: boolean;
}

function printingOf({ text }: ShellFile, { definition }: FunctionEntry): Printing {
  const printing: Printing = { texts: [], doesNothingElse: true };
  const read = (command: SimpleCommand): void => {
    const { name = '' } = callOf(text, command);
    printing.doesNothingElse &&= PRINTERS.has(name) || ENDINGS.has(name);
    const bodies = new Set(command.redirects.map((redirect) => redirect.heredoc?.body));
    for (const word of ownWords(command)) {
      const value = bodies.has(word) ? text.slice(word.start, word.end) : unquote(text, word, () => '');
      printing.texts.push(value.slice(0, LONGEST_TEXT_READ));
    }
  };
  walk(definition.body, (command) => {
    if (command.kind === 'simple') read(command);
    return command.kind !== 'simple';
  });
  return printing;
}

/** It only spares parsing the bodies that cannot print a usage line. */
const MAY_PRINT_USAGE = /usage:/i;

function printsHelp(file: ShellFile, entry: FunctionEntry, words: readonly string[]): boolean {
  const { start, end } = entry.definition;
  if (!words.some((word) => HELP_WORDS.has(word))) {
    if (!MAY_PRINT_USAGE.test(file.text.slice(start, Math.min(end, start + 200)))) return false;
    const { texts, doesNothingElse } = printingOf(file, entry);
    return doesNothingElse && texts.some((text) => USAGE_LINE.test(text));
  }
  if (words.every((word) => HELP_WORDS.has(word) || PRINTING_WORDS.has(word))) return true;
  const { texts, doesNothingElse } = printingOf(file, entry);
  return (
    (doesNothingElse && words.at(-1) === 'help') ||
    texts.some((text) => HELP_TEXT.test(text)) ||
    file.facts.selfReads.slice(0, MAX_EXTRACTORS).some((read) => read.start > start && read.start < end)
  );
}

/** A library's function that answers `-h` with its own usage. In a script, that usage would be the script's. */
function answersHelp(file: ShellFile, { definition }: FunctionEntry): boolean {
  if (!/-h\b|--help/.test(file.text.slice(definition.start, definition.end))) return false;
  return helpOf(file)
    .printedBy(definition)
    .some(
      ({ passage, subject, lines }) =>
        passage?.isAnswer && lines.length > 1 && (subject === definition || !file.hasShebang),
    );
}

const TIDYING_NAME = /^(?:clean_?up|finish|on_?exit)$/i;

/** The `cleanup` of `trap cleanup EXIT`. */
function tidiesOnExit({ text, facts }: ShellFile, { name }: FunctionEntry): boolean {
  return (
    TIDYING_NAME.test(name) &&
    facts.topLevel.calls.some(
      (call) => call.name === 'trap' && call.args[0] && source(text, call.args[0]).includes(name),
    )
  );
}

/** Among fewer functions, the one that starts the work is the script's subject. */
const FUNCTIONS_AROUND_ENTRY = 3;

/** A `main` of another name: it gets the script's arguments, or the script ends with it and its call. */
function isEntry({ facts, text, script }: ShellFile, entry: FunctionEntry): boolean {
  const last = script.body.at(-1);
  const endsScript =
    script.body.at(-2) === entry.definition && last?.kind === 'simple' && callOf(text, last).name === entry.name;
  return endsScript || facts.entry === facts.scopeOf(entry.definition);
}

export function explainsItself(file: ShellFile, entry: FunctionEntry): boolean {
  const words = wordsOf(entry.name);
  const mayBeEntry = words.at(-1) === 'main' || file.functions.length > FUNCTIONS_AROUND_ENTRY;
  if (words.join() === 'main' || (mayBeEntry && isEntry(file, entry))) return true;
  if (entry.name.startsWith('test_') && isTestOfOther(file, entry)) return true;
  if (OPENRC_HOOKS.has(entry.name) && OPENRC_SHEBANG.test(file.text)) return true;
  if (isServiceAction(file, words) || tidiesOnExit(file, entry)) return true;
  return SHELL_HOOKS.has(entry.name) || printsHelp(file, entry, words) || answersHelp(file, entry);
}
