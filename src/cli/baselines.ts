import { closeSync, existsSync, mkdirSync, openSync, readFileSync, rmSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { BASELINE_NAME, type Baseline, formatBaseline, parseBaseline } from '../config/baseline-format.js';
import { decode } from '../files/encoding.js';
import type { Folders } from '../files/folders.js';
import { displayPath, isInside, relativePath } from '../files/paths.js';
import { writeOutputFile } from '../files/write-file.js';
import { type KnownFindings, countFindings } from '../lint/known-findings.js';
import type { Problem } from '../lint/rule.js';
import { UserError, causeOf, errorCode } from '../text/user-error.js';
import { pause } from './terminal.js';

const LOCK_WAIT_MS = 5000;

function readBaseline(path: string): Baseline {
  try {
    return parseBaseline(decode(readFileSync(path)).text);
  } catch (error) {
    const cause = error instanceof SyntaxError ? 'it is not valid JSON' : causeOf(error);
    const cure = errorCode(error) === 'ENOENT' ? 'Create it with --write-baseline.' : 'Restore it from git, or delete it and run "shdoclint --write-baseline".';
    throw new UserError(`${displayPath(path)}: the baseline cannot be read: ${cause}. ${cure}`);
  }
}

/** lint-staged runs its chunks at the same time, and each would otherwise drop the others' entries. */
function whileLocked<Result>(path: string, work: () => Result): Result {
  const lock = `${path}.lock`;
  for (const deadline = Date.now() + LOCK_WAIT_MS; ;) {
    try {
      mkdirSync(dirname(lock), { recursive: true });
      closeSync(openSync(lock, 'wx'));
      break;
    } catch (error) {
      if (errorCode(error) !== 'EEXIST') throw new UserError(`${displayPath(path)}: cannot be written: ${causeOf(error)}`);
      if (Date.now() > deadline) throw new UserError(`${displayPath(lock)}: another run is writing the baseline. If none is, delete this file.`);
      pause(20);
    }
  }
  try {
    return work();
  } finally {
    rmSync(lock, { force: true });
  }
}

/** Each script takes the nearest baseline at or above it, so that a run from any folder gives the same result. */
export class Baselines {
  private readonly pathByFolder = new Map<string, string | undefined>();
  private readonly loaded = new Map<string, Baseline>();
  private readonly recorded = new Map<string, Baseline>();
  private readonly chosen: string | undefined;

  constructor(private readonly folders: Folders, chosen: string | undefined, private readonly isWriting: boolean) {
    this.chosen = chosen === undefined ? undefined : resolve(chosen);
    if (this.chosen !== undefined && !isWriting) this.loaded.set(this.chosen, readBaseline(this.chosen));
  }

  private pathFor(folder: string): string | undefined {
    if (!this.pathByFolder.has(folder)) {
      this.pathByFolder.set(folder, this.chosen ?? this.folders.nearest(BASELINE_NAME, folder) ?? this.folders.nearest(BASELINE_NAME, process.cwd()));
    }
    return this.pathByFolder.get(folder);
  }

  knownIn(script: string): KnownFindings | undefined {
    const path = this.pathFor(dirname(script));
    if (path === undefined || (this.isWriting && !existsSync(path))) return undefined;
    let baseline = this.loaded.get(path);
    if (!baseline) this.loaded.set(path, baseline = readBaseline(path));
    return baseline.get(relativePath(dirname(path), script));
  }

  private recordingFor(folder: string): [path: string, baseline: Baseline] {
    const path = this.pathFor(folder) ?? resolve(BASELINE_NAME);
    const baseline = this.recorded.get(path) ?? new Map<string, KnownFindings>();
    this.recorded.set(path, baseline);
    return [path, baseline];
  }

  /** Notes a script's findings for `write`. Returns whether this run writes a baseline. */
  record(script: string, problems: readonly Problem[]): boolean {
    if (!this.isWriting) return false;
    const [path, baseline] = this.recordingFor(dirname(script));
    baseline.set(relativePath(dirname(path), script), countFindings(problems));
    return true;
  }

  /** Replaces the entries of the scripts in the run, and drops those of scripts that are gone from `paths`. The others stay. */
  write(paths: readonly string[]): { path: string; findings: number }[] {
    if (this.recorded.size === 0) this.recordingFor(process.cwd());
    const roots = paths.map((path) => resolve(path));
    return [...this.recorded].map(([path, fresh]) => whileLocked(path, () => {
      const isGone = (file: string): boolean => !existsSync(file) && roots.some((root) => isInside(root, file));
      const kept = existsSync(path) ? [...readBaseline(path)].filter(([file]) => !isGone(resolve(dirname(path), file))) : [];
      const baseline = new Map([...kept, ...fresh]);
      writeOutputFile(path, formatBaseline(baseline));
      return { path, findings: [...baseline.values()].flatMap((known) => [...known.values()]).reduce((sum, count) => sum + count, 0) };
    }));
  }
}
