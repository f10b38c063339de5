import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { BASELINE_NAME, type Baseline, formatBaseline } from '../config/baseline-format.js';
import { Baselines, readBaseline } from '../config/baselines.js';
import { displayPath, isInside, relativePath } from '../files/paths.js';
import { writeOutputFile } from '../files/write-file.js';
import { type KnownFindings, countFindings } from '../lint/known-findings.js';
import type { Problem } from '../lint/rule.js';
import { UserError } from '../text/user-error.js';
import { type LockPolicy, whileLocked } from './lock.js';

const LOCK: LockPolicy = {
  waitMs: 5000,
  onStuck(lock) {
    throw new UserError(`${displayPath(lock)}: another run is writing the baseline. If none is, delete this file.`);
  },
};

/** The baselines of a run with `--write-baseline`. */
export class BaselineWriter extends Baselines {
  private readonly recorded = new Map<string, Baseline>();

  override knownIn(script: string): KnownFindings | undefined {
    return existsSync(this.pathFor(dirname(script)) ?? '') ? super.knownIn(script) : undefined;
  }

  private recordingFor(folder: string): [path: string, baseline: Baseline] {
    const path = this.pathFor(folder) ?? resolve(BASELINE_NAME);
    const baseline = this.recorded.get(path) ?? new Map<string, KnownFindings>();
    this.recorded.set(path, baseline);
    return [path, baseline];
  }

  /** Notes a script's findings for `write`. */
  record(script: string, problems: readonly Problem[]): void {
    const [path, baseline] = this.recordingFor(dirname(script));
    baseline.set(relativePath(dirname(path), script), countFindings(problems));
  }

  /** Replaces the entries of the scripts in the run, and drops those of scripts that are gone from `paths`. The others stay. */
  write(paths: readonly string[]): { path: string; findings: number }[] {
    if (this.recorded.size === 0) this.recordingFor(process.cwd());
    const roots = paths.map((path) => resolve(path));
    return [...this.recorded].map(([path, fresh]) =>
      whileLocked(path, LOCK, () => {
        const isGone = (file: string): boolean => !existsSync(file) && roots.some((root) => isInside(root, file));
        const kept = existsSync(path)
          ? [...readBaseline(path)].filter(([file]) => !isGone(resolve(dirname(path), file)))
          : [];
        const baseline = new Map([...kept, ...fresh]);
        writeOutputFile(path, formatBaseline(baseline));
        return {
          path,
          findings: [...baseline.values()]
            .flatMap((known) => [...known.values()])
            .reduce((sum, count) => sum + count, 0),
        };
      }),
    );
  }
}
