import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { decode } from '../files/encoding.js';
import type { Folders } from '../files/folders.js';
import { displayPath, relativePath } from '../files/paths.js';
import type { KnownFindings } from '../lint/known-findings.js';
import { UserError, causeOf, errorCode } from '../text/user-error.js';
import { BASELINE_NAME, type Baseline, parseBaseline } from './baseline-format.js';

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

  knownIn(script: string): KnownFindings | undefined {
    const path = this.pathFor(dirname(script));
    if (path === undefined) return undefined;
    let baseline = this.loaded.get(path);
    if (!baseline) this.loaded.set(path, (baseline = readBaseline(path)));
    return baseline.get(relativePath(dirname(path), script));
  }
}
