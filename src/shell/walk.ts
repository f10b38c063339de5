import { flatMap } from '../text/lists.js';
import { spanAt } from '../text/spans.js';
import type { Command, Redirect, SimpleCommand, Word } from './syntax.js';
import { literal } from './words.js';

const NONE: readonly never[] = [];

/** The lists of commands directly inside a command. A function's body and substitutions are not among them. */
export function childLists(command: Command): readonly (readonly Command[])[] {
  switch (command.kind) {
    case 'pipeline':
    case 'chain':
      return [command.commands];
    case 'group':
      return [command.body];
    case 'if': {
      const lists: (readonly Command[])[] = [];
      for (const { condition, body } of command.branches) lists.push(condition, body);
      lists.push(command.otherwise ?? NONE);
      return lists;
    }
    case 'loop':
      return [command.condition, command.body];
    case 'case':
      return command.arms.map((arm) => arm.body);
    case 'redirected':
      return [[command.command]];
    default:
      return NONE;
  }
}

function redirectWords(redirects: readonly Redirect[]): Word[] {
  return redirects.map((redirect) => redirect.heredoc?.body ?? redirect.target);
}

/** The words that a command itself expands, heredoc bodies included. */
export function ownWords(command: Command): readonly Word[] {
  switch (command.kind) {
    case 'simple':
      if (command.assignments.length === 0 && command.redirects.length === 0) return command.words;
      if (command.words.length === 0 && command.redirects.length === 0) return command.assignments;
      return [...command.assignments, ...command.words, ...redirectWords(command.redirects)];
    case 'test':
    case 'function':
      return command.words;
    case 'loop':
      return command.words ?? NONE;
    case 'case':
      return [command.subject, ...flatMap(command.arms, (arm) => arm.patterns)];
    case 'redirected':
      return redirectWords(command.redirects);
    default:
      return NONE;
  }
}

export interface WalkOptions {
  /** Which function bodies to enter. Anonymous functions run where they stand, but have arguments of their own. */
  functions?: 'anonymous' | 'all';
}

/** Visits each command in source order, those in substitutions too. Returning false skips what is inside a command. */
export function walk(
  commands: readonly Command[],
  visit: (command: Command) => unknown,
  options: WalkOptions = {},
): void {
  for (const command of commands) {
    if (visit(command) === false) continue;
    for (const word of ownWords(command)) {
      for (const expansion of word.expansions)
        if (expansion.kind === 'substitution') walk(expansion.body, visit, options);
    }
    if (command.kind === 'function') {
      if (options.functions === 'all' || (options.functions && command.names.length === 0))
        walk(command.body, visit, options);
    } else if (command.kind !== 'simple') {
      for (const list of childLists(command)) walk(list, visit, options);
    }
  }
}

/** The bodies of the substitutions in a command's own words. */
export function substitutionsOf(command: Command): Command[][] {
  const bodies = [];
  for (const { expansions } of ownWords(command))
    for (const part of expansions) if (part.kind === 'substitution') bodies.push(part.body);
  return bodies;
}

function innerLists(command: Command): readonly (readonly Command[])[] {
  return command.kind === 'function' ? [command.body] : [...substitutionsOf(command), ...childLists(command)];
}

/** The commands whose text holds `offset`, the outermost first. */
export function commandsHolding(commands: readonly Command[], offset: number): Command[] {
  const path: Command[] = [];
  for (
    let command = spanAt(commands, offset);
    command;
    command = innerLists(command)
      .map((list) => spanAt(list, offset))
      .find(Boolean)
  )
    path.push(command);
  return path;
}

const PRECOMMANDS = new Set(['builtin', 'command', 'noglob', 'exec']);

export interface Call {
  /** Absent when it is computed. */
  name: string | undefined;
  args: readonly Word[];
  /** Whether `command`, `builtin` or `exec` precedes it, so that no function is meant. */
  bypassesFunctions: boolean;
}

/** What a simple command runs, looking through `command`, `builtin`, `noglob` and `exec`. */
export function callOf(text: string, { words }: SimpleCommand): Call {
  let index = 0;
  let bypassesFunctions = false;
  let name = literal(text, words[0]);
  while (name !== undefined && PRECOMMANDS.has(name) && index + 1 < words.length) {
    const next = literal(text, words[index + 1]);
    if (next?.startsWith('-')) break;
    bypassesFunctions ||= name !== 'noglob';
    name = next;
    index++;
  }
  return { name, args: words.slice(index + 1), bypassesFunctions };
}

/** The operands and operators of a `[`, `test` or `[[`. Absent for any other command. */
export function testWords(text: string, command: Command | undefined): readonly Word[] | undefined {
  if (command?.kind === 'test') return command.arithmetic ? undefined : command.words;
  if (command?.kind !== 'simple') return undefined;
  const { name, args } = callOf(text, command);
  return name === '[' ? args.slice(0, -1) : name === 'test' ? args : undefined;
}

export const isSourceCall = ({ name }: Pick<Call, 'name'>): boolean => name === 'source' || name === '.';
