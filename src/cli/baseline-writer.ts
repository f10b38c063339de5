import { closeSync, existsSync, mkdirSync, openSync, rmSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { BASELINE_NAME, type Baseline, formatBaseline } from '../config/baseline-format.js';
import { Baselines, readBaseline } from '../config/baselines.js';
import { displayPath, isInside, relativePath } from '../files/paths.js';
import { writeOutputFile } from '../files/write-file.js';
import { type KnownFindings, countFindings } from '../lint/known-findings.js';
import type { Problem } from '../lint/rule.js';
import { UserError, causeOf, errorCode } from '../text/user-error.js';
import { pause } from './terminal.js';

const LOCK_WAIT_MS = 5000;

/** lint-staged runs its chunks at the same time, and each would otherwise drop the others' entries. */
function whileLocked<Result>(path: string, work: () => Result): Result {
  const lock = `${path}.lock`;
  for (const deadline = Date.now() + LOCK_WAIT_MS; ;) {
    try {
      mkdirSync(dirname(lock), { recursive: true });
      closeSync(openSync(lock, 'wx'));
      break;
    } catch (error) {
      if (errorCode(error) !== 'EEXIST')
        throw new UserError(`${displayPath(path)}: cannot be written: ${causeOf(error)}`);
      if (Date.now() > deadline)
        throw new UserError(`${displayPath(lock)}: another run is writing the baseline. If none is, delete this file.`);
      pause(20);
    }
  }
  try {
    return work();
  } finally {
    rmSync(lock, { force: true });
  }
}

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
      whileLocked(path, () => {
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
