import { countAtMost } from '../../text/lines.js';
import type { Command, Loop, Parameter, Script, SimpleCommand, Span, Word } from '../syntax.js';
import { callOf, ownWords } from '../walk.js';
import { literal, modifiers, soleParameter, source, splitAssignment, unquote } from '../words.js';

/** A read whose position in the original call is certain. */
export interface ArgumentRead extends Span {
  position: number;
  /** Its name where it is read, which after a `shift` is not its position. */
  parameter: string;
  /** The variable that receives it whole, as in `local source=$1`. */
  name: string | undefined;
  fallback: string | undefined;
}

export interface ArgumentUse {
  /** The first certain read of each position, by position. */
  reads: ArgumentRead[];
  /** The reads after an option parser has shifted its part away, by their position among what is left. */
  operands: ArgumentRead[];
  /** Whether what is left is then used as a list. */
  usesOperandList: boolean;
  /** How many certain reads there are, repeats included. */
  readCount: number;
  /** Whether the code may read, count or drop this position. */
  mayUse: (position: number) => boolean;
  /** Whether it surely reads an argument other than by handing the whole list to a command. */
  readsAny: boolean;
  /** Whether it surely reads a list of any length, as with `"$@"`. */
  readsList: boolean;
  /** The commands that receive the whole list. */
  forwards: SimpleCommand[];
}

/** How many arguments have been shifted away, at least and at most. */
interface Flow {
  min: number;
  max: number;
  /** `set --` may have put something else in their place. */
  replaced: boolean;
  ended: boolean;
}

const isExact = (flow: Flow): boolean => flow.min === flow.max && !flow.replaced;

function merge(flows: Flow[]): Flow {
  const live = flows.filter((flow) => !flow.ended);
  return (live.length > 0 ? live : flows).reduce((a, b) => ({
    min: Math.min(a.min, b.min),
    max: Math.max(a.max, b.max),
    replaced: a.replaced || b.replaced,
    ended: a.ended,
  }));
}

export function isArgumentList(parameter: Parameter | undefined): boolean {
  return parameter !== undefined && (parameter.name === '@' || parameter.name === '*');
}

export function isPositional(parameter: Parameter | undefined): boolean {
  return parameter !== undefined && /^0*[1-9]/.test(parameter.name);
}

/** `"$@"`, `$*`, or the portable `${1+"$@"}`. */
export function isWholeList({ text, dialect }: Script, word: Word): boolean {
  const spelling = word.end - word.start > 16 ? '' : source(text, word).replaceAll('"', '');
  return (
    /^\$(?:[@*]|\{[@*](?::?-)?\}|\{[1@]:?\+\$@\})$/.test(spelling) ||
    (dialect === 'zsh' && /^\$\{?argv(?:\[@\])?\}?$/.test(spelling))
  );
}

/** Follows the arguments through a body, in the order in which it runs. */
class ArgumentTracker {
  reads: ArgumentRead[] = [];
  readonly operands: ArgumentRead[] = [];
  readonly forwards: SimpleCommand[] = [];
  usesOperandList = false;
  readsAny = false;
  readsList = false;
  /** Every position from here on may be used. */
  openFrom = Infinity;
  /** Every position up to here is counted, dropped, or read on some path. */
  usedUpTo = 0;
  private flow: Flow = { min: 0, max: 0, replaced: false, ended: false };
  /** How many commands so far may have moved the arguments. */
  private moves = 0;
  /** The words of the command that is being read. */
  private neighbours: readonly Word[] = [];
  private readonly text: string;

  constructor(
    private readonly script: Script,
    private readonly trustsUnreadCode: boolean,
  ) {
    this.text = script.text;
  }

  list(commands: readonly Command[]): void {
    for (const command of commands) this.command(command);
  }

  /** The flow after `commands`, leaving the current one as it is. */
  private branch(commands: readonly Command[]): Flow {
    const before = this.flow;
    this.list(commands);
    const after = this.flow;
    this.flow = before;
    return after;
  }

  private command(command: Command): void {
    if (command.kind === 'simple') {
      this.simple(command);
      return;
    }
    for (const word of (this.neighbours = ownWords(command))) this.word(word);
    switch (command.kind) {
      case 'pipeline':
        if (command.commands.length === 1) this.list(command.commands);
        else for (const stage of command.commands) this.branch([stage]);
        break;
      case 'chain':
        this.list(command.commands.slice(0, 1));
        for (const link of command.commands.slice(1)) this.flow = merge([this.flow, this.branch([link])]);
        break;
      case 'group':
        if (command.subshell) this.branch(command.body);
        else this.list(command.body);
        break;
      case 'if': {
        const flows = command.branches.map(({ condition, body }) => {
          this.list(condition);
          return this.branch(body);
        });
        this.flow = merge([...flows, this.branch(command.otherwise ?? [])]);
        break;
      }
      case 'case':
        this.flow = merge([this.flow, ...command.arms.map((arm) => this.branch(arm.body))]);
        break;
      case 'loop':
        this.loop(command);
        break;
      case 'redirected':
        this.command(command.command);
        break;
      default:
    }
  }

  private loop(loop: Loop): void {
    if (!loop.words) this.readList(1);
    const before = this.flow;
    const readsBefore = this.reads.length;
    const operandsBefore = this.operands.length;
    const movesBefore = this.moves;
    this.list(loop.condition);
    const after = this.branch(loop.body);
    if (this.moves === movesBefore) return;
    // The next round starts further on, so no read in the loop has one position.
    if (this.reads.length > readsBefore) this.readsList = true;
    this.reads.length = readsBefore;
    this.operands.length = operandsBefore;
    this.open(before.min + 1);
    this.flow = { ...before, max: Infinity, replaced: after.replaced };
  }

  private simple(command: SimpleCommand): void {
    const { name, args } = callOf(this.text, command);
    // In `exec "$@"` the list is the command too.
    const firstArgument = (name === undefined ? command.words[0] : args[0])?.start ?? Infinity;
    const words = ownWords(command);
    // `echo "$0 $@"` only logs how the script was called.
    const logsCall =
      name === 'echo' &&
      args.some(
        ({ expansions: [first, second] }) =>
          first?.kind === 'parameter' &&
          first.name === '0' &&
          (!second || (second.kind === 'parameter' && isArgumentList(second))),
      ) &&
      !args.some(({ expansions }) => expansions.some((part) => part.kind === 'parameter' && isPositional(part)));
    for (const word of words) {
      if (word.expansions.length === 0) continue;
      this.neighbours = words;
      const { readsAny } = this;
      this.word(word);
      if (logsCall) this.readsAny = readsAny;
      if (logsCall || word.start < firstArgument || this.flow.replaced || !isWholeList(this.script, word)) continue;
      this.readsAny = readsAny;
      if (this.forwards.at(-1) !== command) this.forwards.push(command);
    }

    if (
      this.script.dialect === 'zsh' &&
      command.assignments.some((word) => /^(?:argv|\d+)\b/.test(source(this.text, word)))
    )
      this.replace();
    switch (name) {
      case 'shift':
        this.shift(args[0]);
        break;
      case 'return':
      case 'exit':
        this.flow = { ...this.flow, ended: true };
        break;
      case 'set':
        if (this.setsArguments(args)) this.replace();
        break;
      case 'getopts':
        if (args.length === 2) this.readList(1);
        break;
      case 'zparseopts':
        this.readList(1);
        this.move({ max: Infinity });
        break;
      case 'eval':
      case 'source':
      case '.':
        this.open(1);
        if (!this.trustsUnreadCode) this.move({ max: Infinity });
        if (name === 'eval' && args[0] && /^set\b/.test(unquote(this.text, args[0]))) this.replace();
        break;
      case 'trap':
      case 'alias':
      case 'emulate':
        // Their words are code that runs later.
        if (args.some((word) => /\$\{?[1-9@*]/.test(unquote(this.text, word)))) this.open(1);
        break;
      default:
    }
  }

  private setsArguments(args: readonly Word[]): boolean {
    for (let index = 0; index < args.length; index++) {
      const value = literal(this.text, args[index]);
      if (value === undefined || !/^[-+][a-zA-Z]+$/.test(value)) return true;
      if (value.endsWith('A')) return false;
      if (value.endsWith('o')) index++;
    }
    return false;
  }

  private shift(count: Word | undefined): void {
    const value = count ? literal(this.text, count) : '1';
    const { min, max } = this.flow;
    if (value !== undefined && /^\d+$/.test(value)) {
      this.move({ min: min + Number(value), max: max + Number(value) });
      this.use(this.flow.max, min + 1);
    } else {
      this.open(min + 1);
      this.move({ max: Infinity });
    }
  }

  private replace(): void {
    this.open(1);
    this.move({ replaced: true });
  }

  private move(change: Partial<Flow>): void {
    this.flow = { ...this.flow, ...change };
    this.moves++;
  }

  private open(from: number): void {
    this.openFrom = Math.min(this.openFrom, from);
  }

  private use(upTo: number, from: number): void {
    if (upTo === Infinity) this.open(from);
    else this.usedUpTo = Math.max(this.usedUpTo, upTo);
  }

  private word(word: Word): void {
    if (word.expansions.length > 1 && isWholeList(this.script, word)) {
      this.readList(1);
      return;
    }
    for (const expansion of word.expansions) {
      if (expansion.kind === 'substitution') this.branch(expansion.body);
      else if (expansion.kind === 'parameter') this.parameter(expansion, word);
      else if (this.script.dialect === 'zsh' && /\bargv\b|\bARGC\b|[(\s]#[\s)<>=]/.test(source(this.text, expansion)))
        this.open(1);
    }
  }

  private parameter(parameter: Parameter, word: Word): void {
    const { name, prefix } = parameter;
    if (isPositional(parameter)) this.read(Number(name), parameter, word);
    else if (name === '#' && prefix === '!') this.readList(1);
    else if (name === '#' || name === 'ARGC' || (isArgumentList(parameter) && prefix === '#'))
      this.count(parameter, word);
    else if (isArgumentList(parameter)) this.slice(parameter, word);
    else if (name === 'BASH_ARGV' || (prefix.startsWith('(') && prefix.includes('P'))) this.open(1);
    else if (prefix === '!' && !/^(?:\[[@*]\]|[@*])$/.test(modifiers(this.text, parameter))) this.open(1);
  }

  /** `$# -lt 2` is about the first two arguments; any other use of the count may be about all. */
  private count({ end }: Parameter, word: Word): void {
    const next =
      this.neighbours.length > 50 ? [] : this.neighbours.filter(({ start }) => start >= word.end).slice(0, 2);
    const following = [
      this.text.slice(end, Math.min(word.end, end + 24)),
      ...next.map((other) => literal(this.text, other) ?? '?'),
    ];
    const match = /^"?\s*(-\w\w|[<>=!]=?)\s*(\d+)/.exec(following.join(' '));
    const reachesNext = ['-gt', '-le', '>', '<='].includes(match?.[1] ?? '');
    this.use(match ? this.flow.max + Number(match[2]) + (reachesNext ? 1 : 0) : Infinity, this.flow.min + 1);
  }

  private slice(parameter: Parameter, word: Word): void {
    const braced = parameter.end > parameter.nameEnd;
    const rest = braced
      ? modifiers(this.text, parameter)
      : this.text.slice(parameter.end, Math.min(word.end, parameter.end + 20));
    const range = braced ? /^:\s*([1-9]\d*)(?::\s*(\d)\s*)?$/.exec(rest) : null;
    const element = this.script.dialect === 'zsh' ? /^\[([1-9]\d*)([\],])/.exec(rest) : null;
    if (element?.[2] === ']') this.read(Number(element[1]), parameter, word);
    else if (range?.[2] === undefined) this.readList(Number(range?.[1] ?? element?.[1] ?? 1));
    else for (let index = 0; index < Number(range[2]); index++) this.read(Number(range[1]) + index, parameter, word);
  }

  private readList(from: number): void {
    this.open(this.flow.min + from);
    if (this.flow.replaced) return;
    this.readsAny = true;
    this.readsList = true;
    this.usesOperandList ||= this.flow.max === Infinity;
  }

  private read(index: number, parameter: Parameter, word: Word): void {
    if (!this.flow.replaced) this.readsAny = true;
    const exact = isExact(this.flow);
    if (!exact) this.use(this.flow.max + index, this.flow.min + index);
    if (this.flow.replaced) return;
    const assignment = word.expansions[0] === parameter ? splitAssignment(this.text, word) : undefined;
    const rest = modifiers(this.text, parameter);
    const whole =
      soleParameter(this.text, assignment?.value) === parameter &&
      parameter.prefix === '' &&
      /^(?::?[-=?]|$)/.test(rest);
    // After a `shift` that only may have run, a name shows that the options are over.
    if (!exact && this.flow.max !== Infinity && !whole) return;
    (exact ? this.reads : this.operands).push({
      start: parameter.start,
      end: parameter.end,
      position: this.flow.min + index,
      parameter: parameter.name,
      name: whole ? assignment?.name : undefined,
      fallback: /^:?[-=](["']?)([^\n\r]{1,60})\1$/.exec(rest)?.[2]?.replace(/^(?:""|'')$/, '') || undefined,
    });
  }
}

/** The first read of each position, with the name that any read of it gives. */
function firstReads(reads: readonly ArgumentRead[]): Map<number, ArgumentRead> {
  const byPosition = new Map<number, ArgumentRead>();
  for (const read of reads) {
    const first = byPosition.get(read.position);
    if (!first) byPosition.set(read.position, read);
    else if (first.name === undefined)
      Object.assign(first, { name: read.name, fallback: first.fallback ?? read.fallback });
  }
  return byPosition;
}

const inOrder = (reads: Map<number, ArgumentRead>): ArgumentRead[] =>
  [...reads.values()].sort((a, b) => a.position - b.position);

export function trackArguments(script: Script, body: readonly Command[], trustsUnreadCode = false): ArgumentUse {
  const tracker = new ArgumentTracker(script, trustsUnreadCode);
  tracker.list(body);
  const reads = inOrder(firstReads(tracker.reads));
  const positions = reads.map(({ position }) => position);
  const { readsAny, readsList, usesOperandList, forwards, openFrom, usedUpTo } = tracker;
  return {
    reads,
    operands: inOrder(firstReads(tracker.operands)),
    usesOperandList,
    readCount: tracker.reads.length,
    mayUse: (position) =>
      position >= openFrom || position <= usedUpTo || positions[countAtMost(positions, position) - 1] === position,
    readsAny,
    readsList,
    forwards,
  };
}
