/** Reads what a script or function accepts. Each part is worked out when it is first asked for. */
import type { ShellFile } from '../../comments/shell-file.js';
import type { Scope } from '../../shell/facts/scope.js';
import type { FunctionDefinition, Span } from '../../shell/syntax.js';
import type { Workspace } from '../../workspace/workspace.js';
import type { Accepted, Doubt, ExitCode, Group, Operand, Option, Origin, Reason, Variable } from '../model.js';
import type { Draft } from './draft.js';
import { mergedOptions } from './merge-options.js';
import { operandsOf } from './operands.js';
import { speltWords } from './spelt-words.js';
import { type VariableUse, variableUse } from './variable-use.js';
import { Walker } from './walker.js';

/** A draft, and those of the branches of its options and operands. */
function withBranches(own: Draft): Draft[] {
  const all = [own];
  for (const draft of all)
    for (const inner of draft === own ? draft.branches : [...draft.branches, ...draft.commands]) all.push(inner);
  return all;
}

/** What the branches of a command name without making it the command's own. */
interface Mentions {
  names: ReadonlySet<string>;
  drafts: readonly Draft[];
  comparesWithVariable: boolean;
}

const NO_MENTIONS: Mentions = { names: new Set(), drafts: [], comparesWithVariable: false };

function mentionsOf(own: Draft): Mentions {
  const all = withBranches(own);
  const names = all
    .slice(1)
    .flatMap((draft) => [...draft.names, ...mergedOptions(draft).flatMap((each) => each.names)]);
  const drafts = all.filter((draft) => draft.mentionsAny);
  const comparesWithVariable = own.comparesWithVariable;
  return names.length + drafts.length > 0 || comparesWithVariable
    ? { names: new Set(names), drafts, comparesWithVariable }
    : NO_MENTIONS;
}

function doubtsOf(own: Draft, hasParser: boolean): Doubt[] {
  const weak = own.weakDoubts.filter(({ reason }) => !hasParser || (reason === 'unread-code' && !own.refusesOptions));
  const handedOn = withBranches(own)
    .slice(1)
    .flatMap(({ doubts }) => doubts.filter(({ about, reason }) => about !== 'commands' && reason === 'forwarded'));
  return [...own.doubts, ...weak, ...handedOn.map((doubt): Doubt => ({ ...doubt, about: 'rest' }))];
}

/** A subcommand, and the part of a script or function that its parsers make up. */
abstract class AcceptedCommand implements Accepted {
  readonly description = '';
  private merged: Option[] | undefined;
  private subcommands: Accepted[] | undefined;
  private mentioned: Mentions | undefined;
  private doubts: Doubt[] | undefined;

  protected abstract draft(): Draft;
  /** What a comparison with a variable may be about. */
  abstract spelt(): ReadonlySet<string>;

  get origin(): Origin {
    return this.draft().origin;
  }

  get names(): string[] {
    return this.draft().names;
  }

  get group(): Group {
    return this.draft().group;
  }

  get hidden(): Reason | undefined {
    const reasons = this.draft().hiddenBy.map((hidden) => hidden());
    return reasons.every(Boolean) ? reasons[0] : reasons.find((reason) => reason?.reason === 'marked-hidden');
  }

  get options(): readonly Option[] {
    return (this.merged ??= mergedOptions(this.draft()));
  }

  get commands(): readonly Accepted[] {
    return (this.subcommands ??= this.draft().commands.map((draft) => new Subcommand(draft, this)));
  }

  get operands(): readonly Operand[] {
    return [];
  }

  get variables(): readonly Variable[] {
    return [];
  }

  get exitCodes(): readonly ExitCode[] {
    return [];
  }

  get takesOperands(): boolean {
    const { takesOperands, commands, doubts } = this.draft();
    return takesOperands || commands.length > 0 || doubts.length > 0;
  }

  get keepsName(): boolean {
    return this.draft().keepsName;
  }

  get splitsJoined(): boolean {
    return this.draft().splitsJoined;
  }

  unknown(about: Doubt['about']): readonly Doubt[] {
    this.doubts ??= doubtsOf(this.draft(), this.options.length + this.commands.length > 0);
    return this.doubts.filter((doubt) => doubt.about === about);
  }

  get mentionsAny(): boolean {
    return (this.mentioned ??= mentionsOf(this.draft())) !== NO_MENTIONS;
  }

  mentions(word: string): boolean {
    const { names, drafts, comparesWithVariable } = (this.mentioned ??= mentionsOf(this.draft()));
    if (names.has(word) || drafts.some((draft) => draft.mentions(word))) return true;
    return (
      comparesWithVariable && (this.spelt().has(word) || (word.startsWith('--') && this.spelt().has(word.slice(2))))
    );
  }

  refusal(name: string): Reason | undefined {
    // Merging finds the names of a spec that the `case` gives up on.
    this.merged ??= mergedOptions(this.draft());
    return this.draft().refusals.get(name);
  }

  abstract mayRead(position: number): boolean;
  abstract mayEndWith(code: number): boolean;
  abstract mayUseVariable(name: string): boolean;
}

/** Only its options and subcommands are read, so anything else may be. */
class Subcommand extends AcceptedCommand {
  constructor(
    private readonly own: Draft,
    private readonly outer: AcceptedCommand,
  ) {
    super();
  }

  protected draft(): Draft {
    return this.own;
  }

  spelt(): ReadonlySet<string> {
    return this.outer.spelt();
  }

  mayRead(): boolean {
    return true;
  }

  mayEndWith(): boolean {
    return true;
  }

  mayUseVariable(): boolean {
    return true;
  }
}

export interface Subject {
  file: ShellFile;
  /** Absent for the script. */
  definition: FunctionDefinition | undefined;
  workspace: Workspace;
  /** Where the script's help texts are. */
  help: () => readonly Span[];
}

class AcceptedBody extends AcceptedCommand {
  private walked: Draft | undefined;
  private words: ReadonlySet<string> | undefined;
  private variableUse: VariableUse | undefined;
  private reads: Operand[] | undefined;

  constructor(private readonly subject: Subject) {
    super();
  }

  protected draft(): Draft {
    const { file, definition, workspace } = this.subject;
    return (this.walked ??= new Walker(file, definition, workspace).read());
  }

  spelt(): ReadonlySet<string> {
    return (this.words ??= speltWords(this.subject.file, this.subject.help()));
  }

  private use(): VariableUse {
    const { file, definition, workspace, help } = this.subject;
    return (this.variableUse ??= variableUse(file, definition, workspace, help()));
  }

  private get scope(): Scope {
    const { file, definition } = this.subject;
    return definition ? file.facts.scopeOf(definition) : file.facts.entry;
  }

  private originOf({ start, end }: Span): Origin {
    return { file: this.subject.file.fileName, span: { start, end }, source: 'code' };
  }

  override get operands(): readonly Operand[] {
    return (this.reads ??= operandsOf(this.subject.file, this.scope.body, this.scope.arguments.reads));
  }

  override get variables(): readonly Variable[] {
    return this.use().variables;
  }

  override get exitCodes(): readonly ExitCode[] {
    const keyword = this.subject.definition ? 'return' : 'exit';
    return this.scope.statuses.literals
      .filter((status) => status.keyword === keyword && status.code < 256)
      .map((status) => ({ label: String(status.code), description: '', origin: this.originOf(status) }));
  }

  override unknown(about: Doubt['about']): readonly Doubt[] {
    if (about === 'variables') return this.use().doubts;
    if (about === 'operands')
      return this.scope.arguments.mayUse(Number.MAX_SAFE_INTEGER) ? [{ about, reason: 'read-as-list' }] : [];
    if (about === 'exitCodes') return this.scope.statuses.isOpen ? [{ about, reason: 'status-of-command' }] : [];
    return super.unknown(about);
  }

  mayRead(position: number): boolean {
    return this.scope.arguments.mayUse(position);
  }

  mayEndWith(code: number): boolean {
    return this.scope.statuses.mayEndWith(code);
  }

  mayUseVariable(name: string): boolean {
    return this.use().names.has(name);
  }
}

export function readAccepted(subject: Subject): Accepted {
  return new AcceptedBody(subject);
}
