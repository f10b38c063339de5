import type { Baselines } from '../config/baselines.js';
import { type Decoded, encode } from '../files/encoding.js';
import { fixAll } from '../lint/fix.js';
import { largerCounts, withoutKnown } from '../lint/known-findings.js';
import { analyse } from '../lint/lint.js';
import type { Problem } from '../lint/rule.js';
import type { Reporter, Summary } from '../report/reporter.js';
import { causeOf } from '../text/user-error.js';
import type { BaselineWriter } from './baseline-writer.js';
import { tuneEngineFor } from './engine-tuning.js';
import type { History } from './history.js';
import type { ScriptInput } from './scripts.js';
import { write } from './terminal.js';

interface CheckOptions {
  reporter: Reporter;
  baselines: Baselines;
  /** With this, findings are recorded and not reported. */
  recorder: BaselineWriter | undefined;
  history: History | undefined;
  /** With this, fixes are printed and not written. */
  diff: ((path: string, before: string, after: string) => string) | undefined;
  fix: boolean;
  /** Writes a fixed script, unless it no longer holds the expected bytes. */
  replaceFile: (path: string, content: Buffer, expected: Buffer) => void;
  unsafe: boolean;
  quiet: boolean;
  fail: (shown: string, cause: string) => void;
}

/** Checks and fixes one script after another, and keeps the counts. */
export class CheckRun {
  readonly summary: Summary = { files: 0, errors: 0, warnings: 0, fixed: 0 };
  /** Findings that a baseline or `--since` hid. */
  known = 0;
  /** Files that fixes changed, or would change. */
  changed = 0;

  constructor(private readonly options: CheckOptions) {}

  /** Returns the script after its fixes, which it writes back if `isOnDisk`. */
  script(input: ScriptInput, isOnDisk: boolean): Decoded {
    const { baselines, recorder, history, fix, unsafe, quiet, reporter } = this.options;
    const { path, shown, decoded, target } = input;
    if (isOnDisk && history?.isUnchanged(path)) return decoded;
    tuneEngineFor(decoded.text.length);
    const known = largerCounts(baselines.knownIn(path), history?.knownIn(path, target));
    const select = (problems: Problem[]): Problem[] => withoutKnown(problems, known);

    let analysis = analyse(decoded.text, target);
    if (fix) {
      const result = fixAll(analysis, target, { unsafe, select });
      if (result.fixed > 0 && this.deliver(input, result.analysis.source.saved, isOnDisk)) {
        analysis = result.analysis;
        this.summary.fixed += result.fixed;
        this.changed++;
      }
    }

    recorder?.record(path, analysis.problems);
    const problems = recorder ? [] : select(analysis.problems);
    const errors = problems.filter((problem) => problem.severity === 'error');
    const shownProblems = quiet ? errors : problems;
    this.summary.files++;
    this.summary.errors += errors.length;
    this.summary.warnings += problems.length - errors.length;
    this.known += analysis.problems.length - problems.length;
    if (shownProblems.length > 0) reporter.add({ path, shown, file: analysis.file, problems: shownProblems });
    return { text: analysis.source.saved, encoding: decoded.encoding };
  }

  private deliver({ path, shown, decoded }: ScriptInput, text: string, isOnDisk: boolean): boolean {
    const { diff, fail, replaceFile } = this.options;
    const { encoding } = decoded;
    if (diff) {
      write(1, encode({ text: diff(shown, decoded.text, text), encoding: encoding === 'latin1' ? encoding : 'utf8' }));
    } else if (isOnDisk) {
      try {
        replaceFile(path, encode({ text, encoding }), encode(decoded));
      } catch (error) {
        fail(shown, `not fixed: ${causeOf(error)}`);
        return false;
      }
    }
    return true;
  }
}
