/** The lines of a printed help, with its constants filled in and with the parts that functions of other files print. */
import type { ShellFile } from '../../comments/shell-file.js';
import { type HelpText, helpOf } from '../../interface/from-help/help.js';
import { isHelpFunctionName } from '../../shell/facts/help-regions.js';
import type { SimpleCommand } from '../../shell/syntax.js';
import { callOf } from '../../shell/walk.js';
import { groupBy } from '../../text/group-by.js';
import { Lookup } from '../../workspace/lookup.js';
import type { Workspace } from '../../workspace/workspace.js';
import { Constants } from './constants.js';

export class PrintedLines {
  private readonly constants: Constants;
  private readonly borrowed = new Map<string, string[]>();

  constructor(
    private readonly file: ShellFile,
    private readonly workspace: Workspace,
  ) {
    this.constants = new Constants(file, workspace);
  }

  of({ lines, passage }: HelpText): string[] {
    const byCommand = groupBy(lines, (line) => line.printedBy);
    return [...new Set(passage?.commands)].flatMap(
      (command) => byCommand.get(command)?.map((line) => this.constants.fill(line)) ?? this.printedElsewhere(command),
    );
  }

  /** What a call such as `network_usage` prints, if another file has the only function of that name. */
  private printedElsewhere(command: SimpleCommand): string[] {
    const { file, workspace } = this;
    const { name = '', args } = callOf(file.text, command);
    if (args.length > 0 || !isHelpFunctionName(name) || this.borrowed.has(name)) return this.borrowed.get(name) ?? [];
    const [only, second] = new Lookup(file, workspace).functions(name);
    let lines: string[] = [];
    if (only && !second && only.file !== file) {
      const constants = new Constants(only.file, workspace);
      const text = helpOf(only.file)
        .candidates()
        .find(({ passage }) => passage?.owner === only.entry.definition);
      lines = text?.lines.map((line) => constants.fill(line)) ?? [];
    }
    this.borrowed.set(name, lines);
    return lines;
  }
}
