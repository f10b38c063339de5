/** Reads what a script or function accepts. Each part is worked out when it is first asked for. */
import type { ShellFile } from '../../comments/shell-file.js';
import type { Scope } from '../../shell/facts/scope.js';
import type { FunctionDefinition, Span } from '../../shell/syntax.js';
import { once } from '../../text/once.js';
import type { Workspace } from '../../workspace/workspace.js';
import type { Accepted, Doubt, ExitCode, Group, Operand, Option, Origin, Reason, Variable } from '../model.js';
import type { Draft } from './draft.js';
import { mergedOptions } from './merge-options.js';
import { operandsOf } from './operands.js';
import { speltWords } from './spelt-words.js';
import { type VariableUse, variableUse } from './variable-use.js';
import { Walker } from './walker.js';

/** A subcommand, and the part of a script or function that its parsers make up. */
class AcceptedCommand implements Accepted {
  readonly description = '';
  private readonly merged = once(() => mergedOptions(this.draft()));
  private readonly subcommands = once(() =>
    this.draft().commands.map((draft) => new AcceptedCommand(() => draft, this.spelt)),
  );
  /** Its own draft, and those of the branches of its options and operands. */
  private readonly drafts = once(() => {
    const all = [this.draft()];
    for (const draft of all)
      for (const inner of draft === all[0] ? draft.branches : [...draft.branches, ...draft.commands]) all.push(inner);
    return all;
  });
  private readonly innerNames = once(
    () =>
      new Set(
        this.drafts()
          .slice(1)
          .flatMap((draft) => [...draft.names, ...mergedOptions(draft).flatMap(({ names }) => names)]),
      ),
  );
  private readonly mentioning = once(() => this.drafts().filter((draft) => draft.mentionsAny));
  private readonly comparesWithVariable = once(() =>
    this.draft().weakDoubts.some(({ reason }) => reason === 'computed-pattern'),
  );
  private readonly doubts = once((): Doubt[] => {
    const [own, ...inner] = this.drafts();
    if (!own) return [];
    const hasParser = this.options.length + this.commands.length > 0;
    const weak = own.weakDoubts.filter(({ reason }) => !hasParser || (reason === 'unread-code' && !own.refusesOptions));
    const handedOn = inner.flatMap(({ doubts }) =>
      doubts.filter(({ about, reason }) => about !== 'commands' && reason === 'forwarded'),
    );
    return [...own.doubts, ...weak, ...handedOn.map((doubt): Doubt => ({ ...doubt, about: 'rest' }))];
  });

  constructor(
    protected readonly draft: () => Draft,
    /** What a comparison with a variable may be about. */
    private readonly spelt: () => ReadonlySet<string>,
  ) {}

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
    return this.merged();
  }

  get commands(): readonly Accepted[] {
    return this.subcommands();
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

  get splitsJoined(): boolean {
    return this.draft().splitsJoined;
  }

  unknown(about: Doubt['about']): readonly Doubt[] {
    return this.doubts().filter((doubt) => doubt.about === about);
  }

  get mentionsAny(): boolean {
    return this.innerNames().size + this.mentioning().length > 0 || this.comparesWithVariable();
  }

  mentions(word: string): boolean {
    if (this.innerNames().has(word) || this.mentioning().some((draft) => draft.mentions(word))) return true;
    return (
      this.comparesWithVariable() &&
      (this.spelt().has(word) || (word.startsWith('--') && this.spelt().has(word.slice(2))))
    );
  }

  refusal(name: string): Reason | undefined {
    this.merged();
    return this.draft().refusals.get(name);
  }

  readonly mayRead: Accepted['mayRead'] = () => true;
  readonly mayEndWith: Accepted['mayEndWith'] = () => true;
  readonly mayUseVariable: Accepted['mayUseVariable'] = () => true;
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
  private readonly use: () => VariableUse;

  constructor(private readonly subject: Subject) {
    const { file, definition, workspace, help } = subject;
    super(
      once(() => new Walker(file, definition, workspace).read()),
      once(() => speltWords(file, help())),
    );
    this.use = once(() => variableUse(file, definition, workspace, help()));
  }

  private get scope(): Scope {
    const { file, definition } = this.subject;
    return definition ? file.facts.scopeOf(definition) : file.facts.entry;
  }

  private originOf({ start, end }: Span): Origin {
    return { file: this.subject.file.fileName, span: { start, end }, source: 'code' };
  }

  override get operands(): readonly Operand[] {
    return this.reads();
  }

  private readonly reads = once(() => operandsOf(this.subject.file, this.scope.body, this.scope.arguments.reads));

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
    if (about === 'operands') return this.scope.arguments.mayUse(Infinity) ? [{ about, reason: 'read-as-list' }] : [];
    if (about === 'exitCodes') return this.scope.statuses.isOpen ? [{ about, reason: 'status-of-command' }] : [];
    return super.unknown(about);
  }

  override readonly mayRead = (position: number): boolean => this.scope.arguments.mayUse(position);
  override readonly mayEndWith = (code: number): boolean => this.scope.statuses.mayEndWith(code);
  override readonly mayUseVariable = (name: string): boolean => this.use().names.has(name);
}

export function readAccepted(subject: Subject): Accepted {
  return new AcceptedBody(subject);
}
