import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { whileLocked } from '../files/lock.js';
import { displayPath, relativePath } from '../files/paths.js';
import { writeOutputFile } from '../files/write-file.js';
import { type KnownFindings, countFindings } from '../lint/known-findings.js';
import type { Analysis } from '../lint/lint.js';
import { plural } from '../text/strings.js';
import { type BaselineUpdate, Baselines, isGone, readBaseline, totalOf } from './baselines.js';
import { BASELINE_NAME, type Baseline, formatBaseline } from './format.js';

/** The baselines of a run with `--write-baseline`. */
export class BaselineWriter extends Baselines implements BaselineUpdate {
  readonly hidesAll = true;
  private readonly recorded = new Map<string, Baseline>();

  protected override load(path: string): Baseline {
    return existsSync(path) ? readBaseline(path) : new Map<string, KnownFindings>();
  }

  private recordingFor(folder: string): [path: string, baseline: Baseline] {
    const path = this.pathFor(folder) ?? resolve(BASELINE_NAME);
    const baseline = this.recorded.get(path) ?? new Map<string, KnownFindings>();
    this.recorded.set(path, baseline);
    return [path, baseline];
  }

  record(script: string, { problems }: Analysis): void {
    const [path, baseline] = this.recordingFor(dirname(script));
    baseline.set(relativePath(dirname(path), script), countFindings(problems));
  }

  /** Replaces the entries of the scripts in the run, and drops those of scripts that are gone from `roots`. The others stay. */
  write(roots: readonly string[]): string[] {
    if (this.recorded.size === 0) this.recordingFor(process.cwd());
    return [...this.recorded].map(([path, fresh]) =>
      whileLocked(path, () => {
        const kept = [...this.load(path)].filter(([name]) => !isGone(resolve(dirname(path), name), roots));
        const baseline = new Map([...kept, ...fresh]);
        writeOutputFile(path, formatBaseline(baseline));
        return `Recorded ${plural(totalOf(baseline.values()), 'finding')} in ${displayPath(path)}.`;
      }),
    );
  }
}
