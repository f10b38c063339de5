import { resolve } from 'node:path';
import { writeOutputFile } from '../../files/write-file.js';
import { FORMATS } from '../../report/formats.js';
import { paletteFor } from '../../report/palette.js';
import type { LeftOut, Reporter, Summary } from '../../report/reporter.js';
import { summaryLine, text } from '../../report/text.js';
import { UserError } from '../../text/user-error.js';
import { oneOf } from '../flags.js';
import { ownCommand } from '../own-command.js';
import { colourChoice } from '../scripts.js';
import { type Descriptor, complain, wantsColours, write } from '../terminal.js';
import type { Request } from './flags.js';

/** The report of a run, and where it goes. */
export class Output {
  /** `root` is where the paths of a CI service's report start. */
  static async open(request: Request, root: string): Promise<Output> {
    const format = oneOf('--format', request.format ?? 'text', [...FORMATS.keys()]);
    if (request.statistics && format !== 'text' && format !== 'json')
      throw new UserError(`--statistics has the formats text and json, not ${format}.`);
    // The fixed script or the diff takes stdout.
    const descriptor = (request.diff ?? (request.stdin && request.fix)) ? 2 : 1;
    const stream = request['output-file'] === undefined ? descriptor : undefined;
    const palette = await paletteFor(format === 'text' && wantsColours(colourChoice(request), stream));
    const factory = (await FORMATS.get(format)?.()) ?? text;
    const reporter = factory({
      palette,
      unsafe: request['unsafe-fixes'] ?? false,
      statistics: request.statistics ?? false,
      root,
      command: ownCommand(),
      warn: complain,
    });
    return new Output(reporter, request, format === 'text', descriptor);
  }

  private constructor(
    readonly reporter: Reporter,
    private readonly request: Request,
    private readonly isText: boolean,
    private readonly descriptor: Descriptor,
  ) {}

  /** A line beside the report, kept out of one that a program reads. */
  note(line: string): void {
    write(this.isText ? 1 : 2, `${line}\n`);
  }

  finish(parts: readonly unknown[], counts: Summary, leftOut: LeftOut, hasFailed: boolean): void {
    const { quiet, 'output-file': file } = this.request;
    const summary = { ...counts, warnings: quiet ? 0 : counts.warnings };
    if (file !== undefined) {
      writeOutputFile(resolve(file), this.reporter.finish(parts, summary, leftOut));
      if (!quiet) write(2, `${summaryLine(summary)}\n`);
    } else if (!this.isText || this.hasSomethingToSay(summary, hasFailed)) {
      write(this.descriptor, this.reporter.finish(parts, summary, leftOut));
    }
  }

  private hasSomethingToSay({ files, errors }: Summary, hasFailed: boolean): boolean {
    const { diff, quiet, 'write-baseline': records } = this.request;
    if (diff ?? records) return false;
    return !(quiet && errors === 0) && !(hasFailed && files === 0);
  }
}
