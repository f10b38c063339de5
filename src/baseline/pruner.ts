import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { whileLocked } from '../files/lock.js';
import { displayPath, relativePath } from '../files/paths.js';
import { writeOutputFile } from '../files/write-file.js';
import { listFiles, sparseFiles } from '../git/files.js';
import { topFolder } from '../git/folders.js';
import { Renames } from '../git/renames.js';
import { type KnownFindings, largerCounts } from '../lint/known-findings.js';
import type { Analysis, Target } from '../lint/lint.js';
import { plural } from '../text/strings.js';
import { type BaselineUpdate, Baselines, isGone, readBaseline, totalOf } from './baselines.js';
import { type Baseline, formatBaseline } from './format.js';
import { unfixed } from './unfixed.js';

/** What git says of the files that a baseline lists but the disk lacks, by their names in the baseline. */
interface Whereabouts {
  newNames: Map<string, string>;
  /** Left out by a sparse checkout. */
  elsewhere: Set<string>;
}

function withNewNames(baseline: Baseline, { newNames }: Whereabouts): Baseline {
  const renamed: Baseline = new Map();
  for (const [former, known] of baseline) {
    const name = newNames.get(former) ?? former;
    renamed.set(name, largerCounts(renamed.get(name), known) ?? known);
  }
  return renamed;
}

/** The baselines of a run with `--prune-baseline`. */
export class BaselinePruner extends Baselines implements BaselineUpdate {
  readonly hidesAll = false;
  private readonly whereabouts = new Map<string, Whereabouts>();
  /** By script. */
  private readonly remaining = new Map<string, KnownFindings>();

  protected override load(path: string): Baseline {
    const baseline = readBaseline(path);
    const whereabouts = this.askGit(path, baseline);
    this.whereabouts.set(path, whereabouts);
    return withNewNames(baseline, whereabouts);
  }

  private askGit(path: string, baseline: Baseline): Whereabouts {
    const folder = dirname(path);
    const whereabouts: Whereabouts = { newNames: new Map(), elsewhere: new Set() };
    const missing = [...baseline.keys()].filter((name) => !existsSync(resolve(folder, name)));
    const top = topFolder(folder) ?? topFolder(process.cwd());
    if (missing.length === 0 || top === undefined || !listFiles(top)) return whereabouts;
    const renames = new Renames(top);
    const sparse = new Set(sparseFiles(top));
    for (const name of missing) {
      const tracked = relativePath(top, resolve(folder, name));
      if (sparse.has(tracked)) whereabouts.elsewhere.add(name);
      const moved = sparse.has(tracked) ? undefined : renames.follow(tracked);
      // A script that has moved under another baseline is new to that one.
      if (moved !== undefined && this.pathFor(dirname(join(top, moved))) === path)
        whereabouts.newNames.set(name, relativePath(folder, join(top, moved)));
    }
    return whereabouts;
  }

  record(script: string, analysis: Analysis, target: Target): void {
    const known = this.knownIn(script);
    if (known) this.remaining.set(script, unfixed(known, analysis, target));
  }

  write(roots: readonly string[]): string[] {
    // No script may be left to lead to a baseline.
    for (const root of roots) {
      const path = this.pathFor(root);
      if (path !== undefined) this.at(path);
    }
    if (this.whereabouts.size === 0) return ['There is no baseline to prune.'];
    return [...this.whereabouts].map(([path, found]) => whileLocked(path, () => this.prune(path, found, roots)));
  }

  /** Reads the baseline anew, as another run may have pruned other scripts meanwhile. */
  private prune(path: string, whereabouts: Whereabouts, roots: readonly string[]): string {
    const before = readBaseline(path);
    const after: Baseline = new Map();
    for (const [name, known] of withNewNames(before, whereabouts)) {
      const script = resolve(dirname(path), name);
      if (whereabouts.elsewhere.has(name) || !isGone(script, roots))
        after.set(name, this.remaining.get(script) ?? known);
    }
    const left = totalOf(after.values());
    const dropped = totalOf(before.values()) - left;
    const renames = whereabouts.newNames.size;
    if (dropped === 0 && renames === 0) return `Nothing to prune in ${displayPath(path)}.`;
    writeOutputFile(path, formatBaseline(after));
    const followed = renames > 0 ? `, and followed ${plural(renames, 'rename')}` : '';
    return `Pruned ${plural(dropped, 'finding')} from ${displayPath(path)}${followed}; ${left} left.`;
  }
}
