/** Follows the arguments through a script in the order in which it runs, and lets each reader note what it accepts. */
import type { ShellFile } from '../../comments/shell-file.js';
import type { Command, FunctionDefinition, Loop, Span, Word } from '../../shell/syntax.js';
import { childLists, ownWords, testWords } from '../../shell/walk.js';
import { source } from '../../shell/words.js';
import { once } from '../../text/once.js';
import { MAX_DEFINITIONS, type Workspace } from '../../workspace/workspace.js';
import type { Origin, Reason, Source } from '../model.js';
import { Visits, isHelper } from './calls.js';
import { readChain, readConditional, readGuarded } from './conditions.js';
import { Draft } from './draft.js';
import { Evaluator } from './evaluate.js';
import { HeldVariables } from './held-variables.js';
import { DERIVED, type Held, Positionals, anySlot, distance, isArgument, isList, listOf } from './held.js';
import { readAnyCase } from './readers/any-case.js';
import { readTest } from './readers/test.js';
import { readSimple } from './simple-command.js';
import type { Arm, Frame, Walk } from './walk-state.js';

/** Each function's interface is read by a walk of its own, so those follow only a few calls. */
const CALL_BUDGET = { script: 2000, function: 12 };
/** Calls and branches together, which keeps the walk within the stack. */
const MAX_DEPTH = 400;

export class Walker implements Walk {
  frame: Frame;
  draft: Draft;
  arm: Arm | undefined;
  depth = 0;
  readonly variables = new HeldVariables();
  readonly visits: Visits;
  private readonly evaluator: Evaluator;
  /** The variables that gather unparsed words, until something reads them. */
  private readonly unread = new Map<string, () => void>();
  private hasEnded = false;
  /** How many options were known when the outermost open loop or `case` on an argument began. */
  private optionsBeforeParser: number | undefined;
  printed: Held | undefined;
  /** What the present command gets of the arguments as its input. */
  private piped: Held | undefined;

  constructor(
    readonly file: ShellFile,
    private readonly definition: FunctionDefinition | undefined,
    private readonly workspace: Workspace,
  ) {
    this.frame = { file, definition, positionals: new Positionals([], listOf()), via: undefined, hidden: undefined };
    this.draft = new Draft(this.origin(definition ?? { start: 0, end: 0 }));
    this.visits = new Visits(definition ? CALL_BUDGET.function : CALL_BUDGET.script);
    this.evaluator = new Evaluator(
      this,
      ({ body }) => this.outputOf(body),
      (name) => this.unread.delete(name),
    );
  }

  read(): Draft {
    this.visits.during(this.definition ?? this.file, () => {
      this.run((this.definition ?? this.file.script).body);
    });
    for (const doubt of this.unread.values()) doubt();
    return this.draft;
  }

  get text(): string {
    return this.frame.file.text;
  }

  origin({ start, end }: Span, kind: Source = 'code'): Origin {
    return { file: this.frame.file.fileName, span: { start, end }, source: kind, via: this.frame.via };
  }

  evaluate(word: Word): Held | undefined {
    const held = this.evaluator.word(word);
    const { arm } = this;
    if (held && arm?.use) {
      arm.use.readsLetterValue ||= held.kind === 'letter-value';
      if (held.kind === 'joined') arm.use.readsJoined = true;
      else if (!isArgument(held) || distance(arm.slot, held.slot) !== 0) arm.use.readsLater = true;
    }
    return held;
  }

  collect(name: string, at: Span): void {
    const { draft } = this;
    const origin = this.origin(at);
    if (!draft.refusesOptions)
      this.unread.set(name, () => draft.doubts.push({ reason: 'collected', about: 'options', origin }));
  }

  doubtWords(reason: Reason['reason'], at: Span, areMany: boolean): void {
    const { draft } = this;
    const known = draft.options.length;
    const isPastParser = draft.refusesOptions || (known > 1 && (this.optionsBeforeParser ?? known) === known);
    if (isPastParser && !areMany) draft.doubt(reason, this.origin(at), 'commands');
    else draft.doubtAll(reason, this.origin(at));
  }

  private asParser(work: () => void): void {
    const outer = this.optionsBeforeParser;
    this.optionsBeforeParser ??= this.draft.options.length;
    work();
    this.optionsBeforeParser = outer;
  }

  end(): void {
    this.hasEnded = true;
  }

  run(commands: readonly Command[]): void {
    if (this.depth > MAX_DEPTH) this.draft.doubt('too-deep', this.draft.origin);
    else for (const command of commands) this.command(command);
  }

  either(paths: readonly (() => void)[]): void {
    const { frame, hasEnded } = this;
    const before = frame.positionals;
    const after: Positionals[] = [];
    this.depth++;
    this.variables.either(
      paths.map((path) => () => {
        frame.positionals = before;
        this.hasEnded = false;
        path();
        if (!(this.hasEnded as boolean)) after.push(frame.positionals);
      }),
    );
    this.depth--;
    this.hasEnded = hasEnded;
    const first = after[0] ?? before;
    frame.positionals = after.every((each) => each === first)
      ? first
      : (
          after.find((each) => each.isSorted) ??
          [...new Set(after)].findLast((each) => each.holdsAny) ??
          first
        ).blurred();
  }

  within(draft: Draft, arm: Omit<Arm, 'outer' | 'depth'> | undefined, work: () => void): void {
    const { draft: outerDraft, arm: outer } = this;
    this.draft = draft;
    this.arm = arm && { slot: arm.slot, owner: arm.owner, use: arm.use, outer, depth: this.depth };
    work();
    this.draft = outerDraft;
    this.arm = outer;
  }

  call(name: string, words: readonly (Held | undefined)[], at: Span): boolean {
    const isGiven = words.some(Boolean);
    const caller = this.frame;
    if (!isGiven && caller.file.functionsNamed(name).length === 0) return false;
    const own = caller.file
      .functionsNamed(name)
      .slice(0, MAX_DEFINITIONS)
      .map((entry) => ({ file: caller.file, entry }));
    // Looking into other files is worth it only for a call that hands on arguments.
    const definitions = own.length > 0 ? own : this.workspace.definitionsOf(name, this.file);
    for (const {
      file,
      entry: { definition },
    } of definitions) {
      const follows = isGiven
        ? this.visits.withArguments(definition, this.draft)
        : this.variables.holdAny && !this.definition && this.visits.withVariables(definition, this.variables.version);
      if (follows === undefined) this.draft.doubtAll('too-deep', this.origin(at));
      if (!follows) continue;
      const isWholeList = words.length === 1 && isList(words[0]);
      const hidden = isGiven
        ? once(() => caller.hidden?.() ?? this.helperReason(caller.file, name, isWholeList))
        : caller.hidden;
      const via = file === this.file ? undefined : (caller.via ?? at);
      this.enter({ file, definition, positionals: Positionals.of(words), via, hidden }, definition);
    }
    return definitions.length > 0;
  }

  /** A function's own options are those of the parsers that get all its arguments. */
  private helperReason(file: ShellFile, name: string, getsList: boolean): Reason | undefined {
    if (this.definition) return getsList ? undefined : { reason: 'of-helper' };
    return isHelper(file, name, getsList) ? { reason: 'of-helper' } : undefined;
  }

  source(at: Span, args: readonly Word[], words: readonly (Held | undefined)[]): boolean {
    const caller = this.frame;
    if (!caller.positionals.holdsAny && !words.some(Boolean)) return false;
    const path = this.workspace.resolve(caller.file, { start: at.start, args });
    const file = path === undefined ? undefined : this.workspace.file(path);
    if (!file) return false;
    // A library that only defines functions has nothing to read.
    if (!file.facts.topLevel.arguments.mayUse(1) || !this.visits.withArguments(file, this.draft)) return true;
    const positionals = words.length > 0 ? Positionals.of(words) : caller.positionals;
    const frame = { file, definition: undefined, positionals, via: caller.via ?? at, hidden: caller.hidden };
    this.enter(frame, file);
    if (words.length === 0) caller.positionals = frame.positionals;
    return true;
  }

  private enter(frame: Frame, callee: FunctionDefinition | ShellFile): void {
    const { frame: caller, hasEnded, depth } = this;
    const shifts = this.arm?.use?.shifts ?? 0;
    this.frame = frame;
    this.depth++;
    this.visits.during(callee, () => {
      this.variables.inFunction(() => {
        this.run(('script' in callee ? callee.script : callee).body);
      });
    });
    if (this.arm?.use) this.arm.use.shifts = shifts;
    this.frame = caller;
    this.hasEnded = hasEnded;
    this.depth = depth;
  }

  /** Runs commands in a subshell, and returns what they may print of the arguments. */
  private outputOf(commands: readonly Command[]): Held | undefined {
    this.printed = undefined;
    this.either([
      () => {
        this.run(commands);
        this.end();
      },
    ]);
    return this.printed;
  }

  private command(command: Command): void {
    const words = testWords(this.text, command);
    if (words) {
      readGuarded(
        this,
        readTest(this, words).map((each) => ({ ...each, isEquality: false })),
        [],
      );
      return;
    }
    switch (command.kind) {
      case 'simple':
        this.printed = readSimple(this, command, this.piped);
        break;
      case 'if':
        readConditional(this, command);
        break;
      case 'chain':
        readChain(this, command);
        break;
      case 'case':
        this.asParser(() => {
          readAnyCase(this, command);
        });
        break;
      case 'loop':
        this.asParser(() => {
          this.loop(command);
        });
        break;
      case 'pipeline':
        for (const stage of command.commands)
          this.piped = command.commands.length === 1 ? void this.run([stage]) : this.outputOf([stage]);
        this.piped = undefined;
        break;
      case 'function':
        if (command.words.some((word) => this.evaluate(word))) this.draft.doubt('forwarded', this.origin(command));
        break;
      default:
        for (const word of ownWords(command)) this.evaluate(word);
        if (command.kind === 'group' && command.subshell) this.outputOf(command.body);
        else for (const list of childLists(command)) this.run(list);
    }
  }

  private loop({ variables, words, condition, body }: Loop): void {
    const items = words?.map((word) => this.evaluate(word)) ?? this.frame.positionals.all;
    const sample = items.find(isList) ?? items.find(isArgument);
    const item = sample
      ? { ...sample, kind: 'argument' as const, slot: anySlot() }
      : items.some(Boolean)
        ? DERIVED
        : undefined;
    this.either([
      () => {
        for (const word of variables) this.variables.set(source(this.text, word), item);
        this.run(condition);
        this.run(body);
        this.hasEnded = false;
      },
      () => undefined,
    ]);
  }
}
