import type { Command, FunctionDefinition, Script, SimpleCommand, Span } from '../syntax.js';
import { callOf, childLists, ownWords, walk } from '../walk.js';
import { literal, modifiers } from '../words.js';

export interface LiteralStatus extends Span {
  code: number;
  keyword: 'return' | 'exit';
}

export interface StatusUse {
  /** The first `return N` or `exit N` for each code that ends the function itself, not a subshell in it. */
  literals: LiteralStatus[];
  /** Whether it may end with the status of a command that is not known. */
  isOpen: boolean;
  /** False only when the function can surely not end with this status. */
  mayEndWith: (code: number) => boolean;
}

/** Commands that cannot end the calling shell, as a function or `eval` could. */
const HARMLESS = new Set(
  (
    ': true false echo printf print test [ local declare typeset readonly export unset shift read readarray mapfile cd pushd popd pwd let ' +
    'break continue getopts shopt type hash wait sleep cat cp mv rm ln mkdir rmdir touch chmod chown sed awk grep tr cut sort uniq head ' +
    'tail wc date basename dirname find tee ls mktemp git curl'
  ).split(' '),
);

/** What the commands with a fixed set of statuses can give. */
const KNOWN_STATUSES: ReadonlyMap<string, readonly number[]> = new Map([
  [':', [0]],
  ['true', [0]],
  ['false', [1]],
  ['echo', [0, 1]],
  ['print', [0, 1]],
  ['printf', [0, 1, 2]],
  ['[', [0, 1, 2]],
  ['test', [0, 1, 2]],
  ...['local', 'declare', 'typeset', 'readonly', 'export', 'unset', 'shift', 'hash'].map((name): [string, number[]] => [
    name,
    [0, 1],
  ]),
]);

/** Calls are followed anew for each function, so the bound keeps a long chain of them linear. */
const MAX_FOLLOWED = 12;

type FunctionLookup = (name: string) => readonly FunctionDefinition[];

class StatusCollector {
  readonly literals: LiteralStatus[] = [];
  readonly possible = new Set<number>();
  unknown = false;
  private readonly text: string;
  private readonly followed = new Set<FunctionDefinition>();
  private readonly afterSuccess = new Set<Command>();

  constructor(
    script: Script,
    private readonly functionsNamed: FunctionLookup,
    private readonly errexit: boolean,
  ) {
    this.text = script.text;
  }

  /** Finds every way out before the end. In a function that this one calls, only `exit` counts. */
  exits(commands: readonly Command[], own: boolean): void {
    for (const command of commands) {
      if (
        ownWords(command).some((word) =>
          word.expansions.some((part) => part.kind === 'parameter' && /^:?\?/.test(modifiers(this.text, part))),
        )
      ) {
        for (const code of [1, 2, 127]) this.possible.add(code);
      }
      if (command.kind === 'chain')
        for (const [index, link] of command.commands.entries())
          if (command.operators[index - 1] === '&&') this.afterSuccess.add(link);
      if (command.kind === 'simple') this.simpleExit(command, own);
      else if (!runsApart(command)) for (const list of childLists(command)) this.exits(list, own);
      else if (command.kind === 'pipeline') this.pipelineExit(command.commands.slice(-1));
    }
  }

  /** In zsh and ksh the last stage of a pipeline runs in the shell itself. */
  private pipelineExit(lastStage: readonly Command[]): void {
    walk(lastStage, (command) => {
      if (command.kind === 'simple' && ['return', 'exit'].includes(callOf(this.text, command).name ?? ''))
        this.unknown = true;
    });
  }

  private simpleExit(command: SimpleCommand, own: boolean): void {
    const { name, args } = callOf(this.text, command);
    if (name === 'exit' || (name === 'return' && own)) {
      // After `&&`, a bare `return` passes on a success.
      const value = args.length === 0 && this.afterSuccess.has(command) ? '0' : literal(this.text, args[0]);
      if (value === undefined || !/^\d{1,3}$/.test(value)) {
        this.unknown = true;
        return;
      }
      this.possible.add(Number(value) % 256);
      if (own) this.literals.push({ start: command.start, end: command.end, code: Number(value), keyword: name });
      return;
    }
    if (name === 'return') return;
    if (this.errexit) this.status(command);
    const definitions = name === undefined ? [] : this.functionsNamed(name);
    if (command.words.length > 0 && definitions.length === 0 && !HARMLESS.has(name ?? '')) this.unknown = true;
    if (this.followed.size + definitions.length > MAX_FOLLOWED) this.unknown = true;
    for (const definition of this.unknown ? [] : definitions) {
      if (this.followed.has(definition)) continue;
      this.followed.add(definition);
      this.exits(definition.body, false);
    }
  }

  /** Adds the statuses with which a list can run to its end. */
  ending(commands: readonly Command[]): void {
    const last = commands.at(-1);
    if (last) this.status(last);
    else this.possible.add(0);
  }

  private status(command: Command): void {
    switch (command.kind) {
      case 'simple':
        this.simpleStatus(command);
        break;
      case 'test':
        for (const code of [0, 1, 2]) this.possible.add(code);
        break;
      case 'chain':
      case 'pipeline':
        if (command.kind === 'pipeline' && command.negated) this.possible.add(0).add(1);
        else for (const link of command.commands) this.status(link);
        break;
      case 'group':
        if (command.subshell) this.unknown = true;
        else this.ending(command.body);
        break;
      case 'if':
        for (const branch of command.branches) this.ending(branch.body);
        this.ending(command.otherwise ?? []);
        break;
      case 'case':
        this.possible.add(0);
        for (const arm of command.arms) this.ending(arm.body);
        break;
      case 'loop':
        this.possible.add(0);
        this.ending(command.body);
        break;
      case 'redirected':
        this.possible.add(1);
        this.status(command.command);
        break;
      case 'function':
        this.unknown = true;
    }
  }

  private simpleStatus(command: SimpleCommand): void {
    const { name = '' } = callOf(this.text, command);
    if (name === 'return' || name === 'exit') return;
    const substitutes = command.assignments.some((word) =>
      word.expansions.some((part) => part.kind === 'substitution'),
    );
    const known = command.words.length === 0 && !substitutes ? [0] : KNOWN_STATUSES.get(name);
    if (!known || this.functionsNamed(name).length > 0) this.unknown = true;
    for (const code of known ?? []) this.possible.add(code);
    if (command.redirects.length > 0) this.possible.add(1);
  }
}

/** Whether a command's parts run in processes of their own, which `return` and assignments do not leave. */
export function runsApart(command: Command): boolean {
  return (command.kind === 'group' && command.subshell) || (command.kind === 'pipeline' && command.commands.length > 1);
}

export function collectStatuses(
  script: Script,
  body: readonly Command[],
  functionsNamed: FunctionLookup,
  errexit: boolean,
): StatusUse {
  const only = body.length === 1 ? body[0] : undefined;
  const commands = only?.kind === 'group' && only.subshell ? only.body : body;
  const collector = new StatusCollector(script, functionsNamed, errexit);
  collector.exits(commands, true);
  collector.ending(commands);
  const { possible, unknown } = collector;
  const seen = new Set<string>();
  const literals = collector.literals.filter(
    ({ keyword, code }) => !seen.has(`${keyword} ${code}`) && seen.add(`${keyword} ${code}`),
  );
  // A signal can end any function.
  return { literals, isOpen: unknown, mayEndWith: (code) => unknown || possible.has(code) || code >= 126 };
}
