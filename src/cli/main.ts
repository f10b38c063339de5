import { existsSync } from 'node:fs';
import { packageVersion } from '../files/package-files.js';
import { nearest } from '../text/nearest.js';
import { UserError, causeOf } from '../text/user-error.js';
import type { OTHER_COMMANDS } from './launch.js';
import { command as check } from './commands/check.js';
import { type Command, columns, helpText, parseFlags } from './flags.js';
import type { Loader, Registry } from './self/commands.js';
import { complain, write } from './terminal.js';

/** Each command but `check` is loaded when it is called. */
export const COMMANDS: Registry = new Map<'check' | (typeof OTHER_COMMANDS)[number], [string, Loader]>([
  ['check', ['Lint, and fix (the default)', () => Promise.resolve({ command: check })]],
  ['init', ['Set up the config and the git hook', () => import('./commands/init.js')]],
  ['coverage', ['Show the share of headers and functions that are documented', () => import('./commands/coverage.js')]],
  ['generate', ['Write reference docs', () => import('./commands/generate.js')]],
  [
    'completions',
    [
      'Write completions for bash, zsh or fish',
      async () => ({ command: (await import('./commands/completions.js')).commandFor(COMMANDS) }),
    ],
  ],
  ['changes', ['List what changed in the public interface since a git ref', () => import('./commands/changes.js')]],
  ['show', ["Print a script's help, or a function's doc", () => import('./commands/show.js')]],
  ['explain', ["Print a rule's page, or list the rules", () => import('./commands/explain.js')]],
  [
    'compat',
    [
      'Stand in for shdoc, shelldocs, shelldoc or zsd',
      async (args) => (await import('./commands/compat.js')).choose(args),
    ],
  ],
  ['lsp', ['Run the language server on stdio', () => import('./commands/lsp.js')]],
]);

function overview(): string {
  const commands = columns([...COMMANDS].map(([name, [summary]]) => [name, summary]));
  return `${helpText(check)}\nCommands, each with its own --help:\n${commands}\nExit status: 0 no errors; 1 errors remain, or a threshold is missed; 2 the run failed.\n`;
}

async function dispatch(args: string[]): Promise<number> {
  const [first = '', ...rest] = args;
  if (first === '--version' || first === '-V') {
    write(1, `${packageVersion()}\n`);
    return 0;
  }
  const entry = COMMANDS.get(first);
  const meant = !entry && /^[a-z]{3,}$/.test(first) && !existsSync(first) ? nearest(first, COMMANDS.keys()) : undefined;
  if (meant?.isTypo) throw new UserError(`"${first}" is no command, file or directory. Did you mean "${meant.name}"?`);
  const { command, args: commandArgs = rest } = entry ? await entry[1](rest) : { command: check as Command, args };
  const { values, operands } = parseFlags(commandArgs, command.flags);
  if (!values.help) return command.run(values, operands);
  write(1, entry ? helpText(command) : overview());
  return 0;
}

/** Runs the command line, and returns the exit status. */
export async function main(args: string[]): Promise<number> {
  try {
    return await dispatch(args);
  } catch (error) {
    complain(error instanceof UserError ? error.message : `unexpected failure: ${causeOf(error)}`);
    if (process.env.SHDOCLINT_DEBUG && error instanceof Error) write(2, `${error.stack ?? ''}\n`);
    return 2;
  }
}
