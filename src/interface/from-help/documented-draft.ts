import type {
  Documented,
  Doubt,
  Entry,
  ExitCode,
  Group,
  Operand,
  Option,
  Origin,
  Reason,
  Synopsis,
  Variable,
} from '../model.js';

/** The documented side of one command or subcommand, while its texts are being read. */
export class DocumentedDraft implements Documented {
  description = '';
  readonly options: Option[] = [];
  readonly operands: Operand[] = [];
  readonly commands: DocumentedDraft[] = [];
  readonly variables: Variable[] = [];
  readonly exitCodes: ExitCode[] = [];
  readonly synopses: Synopsis[] = [];
  private readonly doubts: Doubt[] = [];
  private readonly weakDoubts: Doubt[] = [];
  /** What stands before the open part of names such as `--enable-<feature>`. */
  readonly prefixes: string[] = [];
  /** Whether a synopsis or table is about this very command, so that an option can be missing from it. */
  listsOptions = false;
  isListed = false;
  private byName: Map<string, DocumentedDraft> | undefined;

  constructor(
    readonly origin: Origin,
    readonly mentions: (word: string) => boolean,
    readonly names: string[] = [],
    readonly group: Group = { title: '' },
  ) {}

  command(names: readonly string[], origin: Origin, group: Group): DocumentedDraft {
    const byName = (this.byName ??= new Map<string, DocumentedDraft>());
    let command = names.map((name) => byName.get(name)).find(Boolean);
    if (!command) this.commands.push((command = new DocumentedDraft(origin, this.mentions, [], group)));
    for (const name of names.filter((own) => !byName.has(own))) {
      command.names.push(name);
      byName.set(name, command);
    }
    return command;
  }

  doubt(reason: Reason['reason'], about: Doubt['about'], origin?: Origin): void {
    this.doubts.push({ reason, about, origin });
  }

  /** A doubt that counts only if no text has a table. */
  doubtWeakly(reason: Reason['reason'], about: Doubt['about'], origin?: Origin): void {
    this.weakDoubts.push({ reason, about, origin });
  }

  unknown(about: Doubt['about']): readonly Doubt[] {
    const entries: readonly (Entry & { isUnsure?: boolean })[] = about === 'commands' ? this.commands : this.options;
    const hasTable = entries.some(({ origin, isUnsure }) => origin.source !== 'synopsis' && !isUnsure);
    const doubts = [...this.doubts, ...(hasTable ? [] : this.weakDoubts)].filter((doubt) => doubt.about === about);
    if (about === 'commands' && this.commands.length === 0) return [...doubts, { about, reason: 'no-list' }];
    if (about !== 'options') return doubts;
    const open = hasTable ? undefined : this.synopses.find(({ isOpenEnded }) => isOpenEnded);
    if (open) return [...doubts, { about, reason: 'open-ended', origin: open.origin }];
    return hasTable || this.listsOptions ? doubts : [...doubts, { about, reason: 'no-list' }];
  }
}
