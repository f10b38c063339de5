import type {
  Documented,
  Doubt,
  Entry,
  ExitCode,
  Group,
  Operand,
  Option,
  Origin,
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
  readonly inExamples: Option[] = [];
  /** Each with the number of rows in its text. */
  private readonly doubtsOfTexts: { doubt: Doubt; rows: number }[] = [];
  /** What stands before the open part of names such as `--enable-<feature>`. */
  readonly prefixes: string[] = [];
  /** Whether a synopsis or table is about this very command, so that an option can be missing from it. */
  listsOptions = false;
  isListed = false;
  private byName: Map<string, DocumentedDraft> | undefined;

  constructor(
    readonly origin: Origin,
    private readonly wording: Pick<Documented, 'mentions' | 'explains'>,
    readonly names: string[] = [],
    readonly group: Group = { title: '' },
  ) {}

  mentions(word: string): boolean {
    return this.wording.mentions(word);
  }

  explains(name: string): boolean {
    return this.wording.explains(name);
  }

  command(names: readonly string[], origin: Origin, group: Group): DocumentedDraft {
    const byName = (this.byName ??= new Map<string, DocumentedDraft>());
    let command = names.map((name) => byName.get(name)).find(Boolean);
    if (!command) this.commands.push((command = new DocumentedDraft(origin, this.wording, [], group)));
    for (const name of names.filter((own) => !byName.has(own))) {
      command.names.push(name);
      byName.set(name, command);
    }
    return command;
  }

  /** Notes that a text with so many rows may lack some. That takes nothing from a much fuller text. */
  doubt(doubt: Doubt, rows: number): void {
    this.doubtsOfTexts.push({ doubt, rows });
  }

  unknown(about: Doubt['about']): readonly Doubt[] {
    const entries: readonly (Entry & { isUnsure?: boolean })[] = about === 'commands' ? this.commands : this.options;
    const inTables = entries.filter(({ origin, isUnsure }) => origin.source !== 'synopsis' && !isUnsure).length;
    const hasTable = inTables > 0;
    const doubts = this.doubtsOfTexts.flatMap(({ doubt, rows }) =>
      doubt.about === about && rows * 3 >= inTables ? doubt : [],
    );
    if (about === 'commands' && this.commands.length === 0) return [...doubts, { about, reason: 'no-list' }];
    if (about !== 'options') return doubts;
    const open = hasTable ? undefined : this.synopses.find(({ isOpenEnded }) => isOpenEnded);
    if (open) return [...doubts, { about, reason: 'open-ended', origin: open.origin }];
    return hasTable || this.listsOptions ? doubts : [...doubts, { about, reason: 'no-list' }];
  }
}
