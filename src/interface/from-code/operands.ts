/** The positions that a body reads, and whether a caller may leave each out. */
import type { ShellFile } from '../../comments/shell-file.js';
import type { ArgumentRead } from '../../shell/facts/arguments.js';
import type { Command } from '../../shell/syntax.js';
import { commandsHolding, ownWords, testWords, walk } from '../../shell/walk.js';
import { modifiers } from '../../shell/words.js';
import { once } from '../../text/once.js';
import type { Operand, Origin, Reason } from '../model.js';
import { givesUp } from './branch-traits.js';
import { emptinessTest } from './emptiness.js';

const MAX_USES = 50;

/** Whether a test makes the body give up when its parameter is `given`, or when it is `empty`. */
function givesUpWhen(
  file: ShellFile,
  outer: Command | undefined,
  test: Command | undefined,
): 'given' | 'empty' | undefined {
  const operator = emptinessTest(file, test)?.operator;
  if (
    outer?.kind === 'if' &&
    outer.branches[0]?.condition[0] === test &&
    operator &&
    givesUp(file, outer.branches[0]?.body ?? [])
  )
    return operator === '-n' ? 'given' : 'empty';
  if (outer?.kind !== 'chain' || outer.commands[0] !== test || !operator || !givesUp(file, outer.commands.slice(1)))
    return undefined;
  return operator === (outer.operators[0] === '||' ? '-z' : '-n') ? 'given' : 'empty';
}

const looksAtCount = (file: ShellFile, command: Command): boolean =>
  (command.kind === 'test' || testWords(file.text, command) !== undefined) &&
  ownWords(command).some(({ expansions }) => expansions.some((part) => part.kind === 'parameter' && part.name === '#'));

/** The parameters that the body has a way to do without: it gives them a default, or asks whether they are empty and goes on. */
function dispensable(file: ShellFile, body: readonly Command[]): Set<string> {
  const names = new Set<string>();
  const required = new Set<string>();
  walk(body, (command) => {
    const tests =
      command.kind === 'if'
        ? command.branches.flatMap(({ condition }) => condition)
        : command.kind === 'chain'
          ? command.commands
          : [];
    for (const test of tests) {
      const name = emptinessTest(file, test)?.parameter.name;
      if (name !== undefined) (givesUpWhen(file, command, test) === 'empty' ? required : names).add(name);
    }
    const words =
      command.kind === 'simple'
        ? [...command.assignments, ...command.words]
        : command.kind === 'case'
          ? [command.subject]
          : [];
    for (const part of words.flatMap(({ expansions }) => expansions))
      if (part.kind === 'parameter' && /^:?[-=+]/.test(modifiers(file.text, part))) names.add(part.name);
  });
  for (const name of required) names.delete(name);
  return names;
}

/** Whether a command runs on every way through those that hold it. */
function alwaysRuns(around: readonly Command[]): boolean {
  return around.every((outer, index) => {
    const inner = around[index + 1];
    if (!inner || outer.kind === 'case' || outer.kind === 'loop') return !inner;
    if (outer.kind === 'chain')
      return outer.commands[0] === inner || outer.operators.every((each) => each.startsWith('|') && each !== '||');
    return outer.kind !== 'if' || outer.branches[0]?.condition[0] === inner;
  });
}

function isAlwaysUsed(file: ShellFile, body: readonly Command[], read: ArgumentRead): boolean {
  const own = commandsHolding(body, read.start);
  if (read.name === undefined) return alwaysRuns(own);
  const [start, end] = [body[0]?.start ?? 0, body.at(-1)?.end ?? 0];
  const isDemanded = file.facts.variables
    .readsOf(read.parameter)
    .some(({ parameter }) => parameter.start === read.start && /^:?\?/.test(modifiers(file.text, parameter)));
  const uses = file.facts.variables
    .readsOf(read.name)
    .filter(({ parameter }) => parameter.start > start && parameter.end <= end);
  return (
    alwaysRuns(own) &&
    (isDemanded || uses.slice(0, MAX_USES).some(({ parameter }) => alwaysRuns(commandsHolding(body, parameter.start))))
  );
}

/** Whether an `if` goes on with and without arguments. */
function branchesOnCount(file: ShellFile, command: Command): boolean {
  if (command.kind !== 'if' || givesUp(file, command.otherwise ?? [])) return false;
  return command.branches.some(
    ({ condition, body }) => condition.some((test) => looksAtCount(file, test)) && !givesUp(file, body),
  );
}

interface Body {
  file: ShellFile;
  commands: readonly Command[];
  optionalNames: () => ReadonlySet<string>;
}

/** All but its place and name are worked out when they are asked for. */
class ReadOperand implements Operand {
  readonly position: number;
  readonly name: string;
  readonly variadic = false;
  readonly description = '';
  readonly origin: Origin;
  readonly default: Operand['default'];

  constructor(
    private readonly body: Body,
    private readonly read: ArgumentRead,
  ) {
    const { position, name = '', fallback, start, end } = read;
    this.position = position;
    this.name = name;
    this.origin = { file: body.file.fileName, span: { start, end }, source: 'code' };
    this.default =
      fallback === undefined || /[$`]/.test(fallback) ? undefined : { content: fallback, origin: this.origin };
  }

  get optional(): boolean {
    const { file, commands, optionalNames } = this.body;
    const { name, parameter, start } = this.read;
    return (
      commandsHolding(commands, start).some((command) => branchesOnCount(file, command)) ||
      [name, parameter].some((each) => each !== undefined && optionalNames().has(each))
    );
  }

  get isAlwaysUsed(): boolean {
    return isAlwaysUsed(this.body.file, this.body.commands, this.read);
  }

  get hidden(): Reason | undefined {
    const around = commandsHolding(this.body.commands, this.read.start);
    const isRefused = givesUpWhen(this.body.file, around.at(-2), around.at(-1)) === 'given';
    return isRefused ? { reason: 'refused', origin: this.origin } : undefined;
  }
}

export function operandsOf(file: ShellFile, commands: readonly Command[], reads: readonly ArgumentRead[]): Operand[] {
  if (reads.length === 0) return [];
  const body = { file, commands, optionalNames: once(() => dispensable(file, commands)) };
  return reads.map((read) => new ReadOperand(body, read));
}
