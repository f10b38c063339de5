/** What a file is for, which decides what a reader wants of its docs. */
import type { ShellFile } from '../comments/shell-file.js';
import { baseName } from '../shell/dialect.js';
import type { Command } from '../shell/syntax.js';
import { callOf, testWords, walk } from '../shell/walk.js';
import { literal, namesOwnFile, unquote } from '../shell/words.js';
import { cached } from '../text/once.js';
import { isGenerated, isTest } from './passed-over.js';
import type { Workspace } from './workspace.js';

export type Role = 'generated' | 'test' | 'library' | 'wrapper' | 'command';

const SAYS_SOURCED = [
  /\b(?:be|is|are|gets?|being) (?:only |just |always )?["'`*]?sourced\b/i,
  /\bsourc(?:es?|ing) (?:this|it|me)\b/i,
  /\bsourced (?:by|from|in|into|at)\b/i,
  /\b(?:not (?:(?:meant|intended|supposed) to )?be|don't|do not) (?:run|executed?|call(?:ed)?|invoked?|launch(?:ed)?|used?)(?: \w+){0,2} directly/i,
  /^[^\S\n]*usage:\s*(?:\.|source)\s/im,
];
const MAY_ALSO_RUN =
  /\b(?:or|also) (?:be )?(?:run|executed?|sourced)\b|\b(?:not|never|if|when)\W+(?:\w+ ){0,3}sourced/i;

function saysSourced({ header }: ShellFile): boolean {
  const prose = header?.lines.map((line) => line.text).join('\n') ?? '';
  return SAYS_SOURCED.some((pattern) => pattern.test(prose)) && !MAY_ALSO_RUN.test(prose);
}

/** A script that asks whether it is being sourced, or that has an `exit` ready beside its `return`, is also run. A `local` marks a zsh autoload. */
function returnsAtTopLevel({ script: { text, body, dialect }, fileName }: ShellFile): boolean {
  const hasExtension = baseName(fileName).includes('.');
  const found = { returns: false, asks: false };
  const nameOf = (command: Command): string | undefined =>
    command.kind === 'simple' ? callOf(text, command).name : undefined;
  walk(body, (command) => {
    found.asks ||= (testWords(text, command) ?? []).some((word) =>
      word.expansions.some((part) => part.kind === 'parameter' && namesOwnFile(text, part)),
    );
    found.returns ||=
      nameOf(command) === 'return' || (dialect === 'zsh' && nameOf(command) === 'local' && !hasExtension);
    if (command.kind === 'chain') return !command.commands.some((link) => nameOf(link) === 'exit');
    return command.kind !== 'simple' && !(command.kind === 'group' && command.subshell);
  });
  return found.returns && !found.asks;
}

const LAUNCHERS = new Set(['sh', 'bash', 'zsh', 'ksh', 'dash', 'sudo', 'exec', 'env', 'nohup']);

/** Whether a script runs a file of this name as a program. */
export function runsProgram({ script: { text, body } }: ShellFile, name: string): boolean {
  let runs = false;
  walk(
    body,
    (command) => {
      const program =
        command.kind === 'simple' && command.words.find((word) => !LAUNCHERS.has(literal(text, word) ?? ''));
      runs ||= !!program && baseName(unquote(text, program)) === name;
      return !runs;
    },
    { functions: 'all' },
  );
  return runs;
}

function isOnlySourced(file: ShellFile, workspace: Workspace): boolean {
  const name = baseName(file.fileName);
  // A test sources a command to get at its functions.
  for (const sourcer of workspace.sourcersOf(file)) {
    if (isTest(sourcer, workspace.relativePath(sourcer.fileName))) continue;
    for (const other of workspace.scriptsMentioning(name, file)) if (runsProgram(other, name)) return false;
    return true;
  }
  return false;
}

function isWrapper({ facts }: ShellFile): boolean {
  const { readsAny, forwards } = facts.entry.arguments;
  const { text } = facts.script;
  return (
    !readsAny &&
    forwards.length > 0 &&
    forwards.every((command) => facts.functionsNamed(callOf(text, command).name ?? '').length === 0)
  );
}

const MARKS_SERVICE = /^(?:### BEGIN INIT INFO|# chkconfig:|\. \/etc\/rc\.subr)/m;
const OPENING_OF_SERVICE = 3000;

export const isInitScript = ({ text }: ShellFile): boolean => MARKS_SERVICE.test(text.slice(0, OPENING_OF_SERVICE));

type Purpose = 'library' | 'wrapper' | 'command';

const purposes = new WeakMap<ShellFile, Purpose>();

/** What a file that is checked in full is for. It may read the whole repository, so ask only before reporting. */
export function purposeOf(file: ShellFile, workspace: Workspace): Purpose {
  return cached(purposes, file, () => findPurpose(file, workspace));
}

function findPurpose(file: ShellFile, workspace: Workspace): Purpose {
  if (!file.hasShebang || saysSourced(file) || returnsAtTopLevel(file)) return 'library';
  if (isWrapper(file)) return 'wrapper';
  return isOnlySourced(file, workspace) ? 'library' : 'command';
}

export function roleOf(file: ShellFile, workspace: Workspace): Role {
  if (isGenerated(file)) return 'generated';
  return isTest(file, workspace.relativePath(file.fileName)) ? 'test' : purposeOf(file, workspace);
}
