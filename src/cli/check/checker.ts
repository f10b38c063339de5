import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { type BaselineUpdate, type Baselines, totalOf } from '../../baseline/baselines.js';
import { unfixed } from '../../baseline/unfixed.js';
import { type Decoded, encode } from '../../files/encoding.js';
import { largerCounts, withoutKnown } from '../../lint/known-findings.js';
import { type Analysis, type PassedOver, analyse, isSkipped } from '../../lint/lint.js';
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
  update?: BaselineUpdate | undefined;
  since?: Since | undefined;
  fixer?: Fixer | undefined;
}

const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();

/** What became of one script, as plain data. */
export interface Outcome {
  path: string;
  passedOver: PassedOver | undefined;
  errors: number;
  warnings: number;
  /** How many findings a baseline or `--since` hid. */
  hidden: number;
  fixedSinceBaseline: number;
  /** Its part of the report, if it has one. */
  part: unknown;
}

/** Checks one script after another, and keeps the outcomes. */
export class Checker {
  readonly outcomes: Outcome[] = [];
  private hasMetScript = false;

  constructor(
    private readonly request: Request,
    private readonly parts: Parts,
  ) {}

  /** Returns the script after its fixes. */
  check(input: ScriptInput): Decoded {
    const { baselines, update, since, fixer } = this.parts;
    const { path, decoded, target } = input;
    this.hasMetScript = true;
    if (!this.request.stdin && since?.isUntouched(path, decoded.text, target)) return decoded;
    (process as NodeJS.EventEmitter).emit(SCRIPT_EVENT, decoded.text.length);
    const baselined = baselines.knownIn(path);
    const known = largerCounts(baselined, since?.formerFindings(path, target));
    const select = (problems: Problem[]): Problem[] => withoutKnown(problems, known);

    const analysis = fixer ? fixer.fix(input, select) : analyse(decoded.text, target);
    update?.record(path, analysis, target);
    const problems = update?.hidesAll ? [] : select(analysis.problems);
    const errors = problems.filter((problem) => problem.severity === 'error');
    this.outcomes.push({
      path,
      passedOver: analysis.passedOver,
      errors: errors.length,
      warnings: problems.length - errors.length,
      hidden: analysis.problems.length - problems.length,
      fixedSinceBaseline: baselined ? totalOf([baselined]) - totalOf([unfixed(baselined, analysis, target)]) : 0,
      part: this.describe(input, analysis, this.request.quiet ? errors : problems),
    });
    return { text: analysis.source.saved, encoding: decoded.encoding };
  }

  private describe({ path, shown, decoded }: ScriptInput, { source, file }: Analysis, problems: Problem[]): unknown {
    const bytes = (): Buffer => encode({ text: source.saved, encoding: decoded.encoding });
    return problems.length > 0 ? this.parts.reporter.describe({ path, shown, file, problems, bytes }) : undefined;
  }

  /** Counts a script that another thread has checked. */
  adopt(outcome: Outcome): void {
    this.hasMetScript = true;
    // Its baseline is one of the run's, and may list files that are gone.
    this.parts.baselines.knownIn(outcome.path);
    this.outcomes.push(outcome);
  }

  private total(count: 'errors' | 'warnings' | 'hidden' | 'fixedSinceBaseline'): number {
    return this.outcomes.reduce((sum, outcome) => sum + outcome[count], 0);
  }

  private countOf(role: PassedOver): number {
    return this.outcomes.filter(({ passedOver }) => passedOver === role).length;
  }

  get reportParts(): unknown[] {
    return this.outcomes.map(({ part }) => part).filter((part) => part !== undefined);
  }

  get summary(): Summary {
    return {
      files: this.outcomes.filter(({ passedOver }) => !isSkipped(passedOver)).length,
      errors: this.total('errors'),
      warnings: this.total('warnings'),
      fixed: this.parts.fixer?.fixed ?? 0,
    };
  }

  get leftOut(): LeftOut {
    const { request } = this;
    return {
      hidden: this.total('hidden'),
      passedOver: {
        generated: this.countOf('generated'),
        vendored: this.countOf('vendored'),
        test: this.countOf('test'),
      },
      namedNoScript: !this.hasMetScript && !request.staged && request.paths.some(isFile),
      prunable: this.prunable,
    };
  }

  private get prunable(): number {
    const { baselines, update } = this.parts;
    if (update) return 0;
    // A hook is handed only the new name of a renamed script, whose old findings then fail the run.
    const roots = [...this.request.paths, ...(this.total('errors') > 0 ? ['/'] : [])].map((path) => resolve(path));
    return this.total('fixedSinceBaseline') + baselines.countGone(roots);
  }
}
