import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { decode } from '../files/encoding.js';
import type { Folders } from '../files/folders.js';
import { displayPath, isInside, relativePath } from '../files/paths.js';
import type { KnownFindings } from '../lint/known-findings.js';
import type { Analysis, Target } from '../lint/lint.js';
import { UserError, causeOf, errorCode } from '../text/user-error.js';
import { BASELINE_NAME, type Baseline, parseBaseline } from './format.js';

/** The baselines of a run that changes them. */
export interface BaselineUpdate extends Baselines {
  /** Whether every finding of the run is a known one afterwards. */
  readonly hidesAll: boolean;
  record(script: string, analysis: Analysis, target: Target): void;
  /** `roots` are the paths of the run. Returns a line for the user on each baseline. */
  write(roots: readonly string[]): string[];
}

export function readBaseline(path: string): Baseline {
  try {
    return parseBaseline(decode(readFileSync(path)).text);
  } catch (error) {
    const cause = error instanceof SyntaxError ? 'it is not valid JSON' : causeOf(error);
    const cure =
      errorCode(error) === 'ENOENT'
        ? 'Create it with --write-baseline.'
        : 'Restore it from git, or delete it and run "shdoclint --write-baseline".';
    throw new UserError(`${displayPath(path)}: the baseline cannot be read: ${cause}. ${cure}`);
  }
}

/** Each script takes the nearest baseline at or above it, so that a run from any folder gives the same result. */
export class Baselines {
  private readonly pathByFolder = new Map<string, string | undefined>();
  private readonly loaded = new Map<string, Baseline>();

  /** `chosen` is one baseline for every script. */
  constructor(
    private readonly folders: Folders,
    private readonly chosen: string | undefined,
  ) {}

  protected pathFor(folder: string): string | undefined {
    if (this.chosen !== undefined) return resolve(this.chosen);
    if (!this.pathByFolder.has(folder)) {
      this.pathByFolder.set(
        folder,
        this.folders.nearest(BASELINE_NAME, folder) ?? this.folders.nearest(BASELINE_NAME, process.cwd()),
      );
    }
    return this.pathByFolder.get(folder);
  }

  protected load(path: string): Baseline {
    return readBaseline(path);
  }

  protected at(path: string): Baseline {
    let baseline = this.loaded.get(path);
    if (!baseline) this.loaded.set(path, (baseline = this.load(path)));
    return baseline;
  }

  knownIn(script: string): KnownFindings | undefined {
    const path = this.pathFor(dirname(script));
    return path === undefined ? undefined : this.at(path).get(relativePath(dirname(path), script));
  }

  /** How many findings the baselines in use list for files that are gone from these folders. */
  countGone(roots: readonly string[]): number {
    return totalOf(
      [...this.loaded].flatMap(([path, baseline]) =>
        [...baseline].filter(([name]) => isGone(resolve(dirname(path), name), roots)).map(([, known]) => known),
      ),
    );
  }
}

export function isGone(script: string, roots: readonly string[]): boolean {
  return roots.some((root) => isInside(root, script)) && !existsSync(script);
}

export function totalOf(records: Iterable<KnownFindings>): number {
  return [...records].flatMap((known) => [...known.values()]).reduce((sum, count) => sum + count, 0);
}
