import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { type BaselineUpdate, type Baselines, totalOf } from '../../baseline/baselines.js';
import { unfixed } from '../../baseline/unfixed.js';
import { type Decoded, encode } from '../../files/encoding.js';
import { largerCounts, withoutKnown } from '../../lint/known-findings.js';
import { type Analysis, analyse } from '../../lint/lint.js';
import type { Problem } from '../../lint/rule.js';
import type { LeftOut, Reporter, Summary } from '../../report/reporter.js';
import { SCRIPT_EVENT } from '../launch.js';
import type { ScriptInput } from '../scripts.js';
import type { Fixer } from './fixer.js';
import type { Request } from './flags.js';
import type { Since } from './since.js';

interface Parts {
  reporter: Reporter;
  baselines: Baselines;
  /** The same baselines, in a run that changes them. */
  update: BaselineUpdate | undefined;
  since: Since | undefined;
  fixer: Fixer | undefined;
}

const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();

/** Checks one script after another, and keeps the counts. */
export class Checker {
  private readonly counts = { files: 0, errors: 0, warnings: 0 };
  private readonly passedOver = { generated: 0, test: 0 };
  private hidden = 0;
  private scripts = 0;
  private fixedSinceBaseline = 0;

  constructor(
    private readonly request: Request,
    private readonly parts: Parts,
  ) {}

  /** Returns the script after its fixes. */
  check(input: ScriptInput): Decoded {
    const { baselines, update, since, fixer } = this.parts;
    const { path, decoded, target } = input;
    this.scripts++;
    if (!this.request.stdin && since?.isUntouched(path, decoded.text, target)) return decoded;
    (process as NodeJS.EventEmitter).emit(SCRIPT_EVENT, decoded.text.length);
    const baselined = baselines.knownIn(path);
    const known = largerCounts(baselined, since?.formerFindings(path, target));
    const select = (problems: Problem[]): Problem[] => withoutKnown(problems, known);

    const analysis = fixer ? fixer.fix(input, select) : analyse(decoded.text, target);
    update?.record(path, analysis, target);
    if (baselined) this.fixedSinceBaseline += totalOf([baselined]) - totalOf([unfixed(baselined, analysis, target)]);
    this.report(input, analysis, update?.hidesAll ? [] : select(analysis.problems));
    return { text: analysis.source.saved, encoding: decoded.encoding };
  }

  private report({ path, shown, decoded }: ScriptInput, analysis: Analysis, problems: Problem[]): void {
    const errors = problems.filter((problem) => problem.severity === 'error');
    if (analysis.passedOver) this.passedOver[analysis.passedOver]++;
    if (analysis.passedOver !== 'generated') this.counts.files++;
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

  get leftOut(): LeftOut {
    const { hidden, passedOver, scripts, request } = this;
    const namedNoScript = scripts === 0 && !request.staged && request.paths.some(isFile);
    return { hidden, passedOver, namedNoScript, prunable: this.prunable };
  }

  private get prunable(): number {
    const { baselines, update } = this.parts;
    if (update) return 0;
    // A hook is handed only the new name of a renamed script, whose old findings then fail the run.
    const roots = [...this.request.paths, ...(this.counts.errors > 0 ? ['/'] : [])].map((path) => resolve(path));
    return this.fixedSinceBaseline + baselines.countGone(roots);
  }
}
