import { resolve } from 'node:path';
import { type BaselineUpdate, type Baselines, totalOf } from '../../baseline/baselines.js';
import { unfixed } from '../../baseline/unfixed.js';
import { type Decoded, decode, encode } from '../../files/encoding.js';
import type { History } from '../../git/history.js';
import { type KnownFindings, countFindings, largerCounts, withoutKnown } from '../../lint/known-findings.js';
import { type Analysis, analyse } from '../../lint/lint.js';
import type { Problem } from '../../lint/rule.js';
import type { PastFindings, Reporter, Summary } from '../../report/reporter.js';
import { LimitError } from '../../shell/limits.js';
import { tuneEngineFor } from '../engine-tuning.js';
import { SCRIPT_EVENT } from '../launch.js';
import type { ScriptInput } from '../scripts.js';
import type { Fixer } from './fixer.js';
import type { Request } from './flags.js';

interface Parts {
  reporter: Reporter;
  baselines: Baselines;
  /** The same baselines, in a run that changes them. */
  update: BaselineUpdate | undefined;
  history: History | undefined;
  fixer: Fixer | undefined;
}

/** What today's rules and config find in a script's former text. */
function formerFindings(history: History | undefined, { path, target }: ScriptInput): KnownFindings | undefined {
  const former = history?.formerFile(path);
  try {
    return former && countFindings(analyse(decode(former.bytes).text, { ...target, fileName: former.path }).problems);
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

/** Checks one script after another, and keeps the counts. */
export class Checker {
  private readonly counts = { files: 0, errors: 0, warnings: 0 };
  private hidden = 0;
  private fixedSinceBaseline = 0;

  constructor(
    private readonly request: Request,
    private readonly parts: Parts,
  ) {}

  /** Returns the script after its fixes. */
  check(input: ScriptInput): Decoded {
    const { baselines, update, history, fixer } = this.parts;
    const { path, decoded, target } = input;
    if (!this.request.stdin && history?.isUnchanged(path)) return decoded;
    if (this.counts.files === 0) (process as NodeJS.EventEmitter).emit(SCRIPT_EVENT);
    tuneEngineFor(decoded.text.length);
    const baselined = baselines.knownIn(path);
    const known = largerCounts(baselined, formerFindings(history, input));
    const select = (problems: Problem[]): Problem[] => withoutKnown(problems, known);

    const found = analyse(decoded.text, target);
    const analysis = fixer?.fix(input, found, select) ?? found;
    update?.record(path, analysis, target);
    if (baselined) this.fixedSinceBaseline += totalOf([baselined]) - totalOf([unfixed(baselined, analysis, target)]);
    this.report(input, analysis, update?.hidesAll ? [] : select(analysis.problems));
    return { text: analysis.source.saved, encoding: decoded.encoding };
  }

  private report({ path, shown, decoded }: ScriptInput, analysis: Analysis, problems: Problem[]): void {
    const errors = problems.filter((problem) => problem.severity === 'error');
    this.counts.files++;
    this.counts.errors += errors.length;
    this.counts.warnings += problems.length - errors.length;
    this.hidden += analysis.problems.length - problems.length;
    const reported = this.request.quiet ? errors : problems;
    const bytes = (): Buffer => encode({ text: analysis.source.saved, encoding: decoded.encoding });
    if (reported.length > 0) this.parts.reporter.add({ path, shown, file: analysis.file, problems: reported, bytes });
  }

  get summary(): Summary {
    return { ...this.counts, fixed: this.parts.fixer?.fixed ?? 0 };
  }

  get past(): PastFindings {
    const { baselines, update } = this.parts;
    if (update) return { hidden: this.hidden, prunable: 0 };
    // A hook is handed only the new name of a renamed script, whose old findings then fail the run.
    const roots = [...this.request.paths, ...(this.counts.errors > 0 ? ['/'] : [])].map((path) => resolve(path));
    return { hidden: this.hidden, prunable: this.fixedSinceBaseline + baselines.countGone(roots) };
  }
}
