import { copyFileSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { once } from '../text/once.js';
import { type Change, changesOf } from './changes.js';
import { gitFolder } from './folders.js';
import { git, gitLine } from './run.js';

/** For each path that went: where to, or undefined if it was deleted. */
type Departures = Map<string, string | undefined>;

function departuresIn(changes: readonly Change[] = []): Departures {
  return new Map(
    changes
      .filter(({ status }) => status === 'R' || status === 'D')
      .map(({ status, from, to }) => [from, status === 'R' ? to : undefined]),
  );
}

/** git pairs a missing file only with one that the index knows, so a scratch index is told of the untracked ones. */
function uncommittedDepartures(top: string): Departures {
  const scratch = mkdtempSync(join(tmpdir(), 'shdoclint-'));
  const options = { index: join(scratch, 'index'), touchesFiles: true };
  try {
    const index = join(gitFolder(top), 'index');
    if (existsSync(index)) copyFileSync(index, options.index);
    git(top, ['-c', 'core.splitIndex=false', 'add', '--intent-to-add', '--ignore-errors', '.'], options);
    return departuresIn(changesOf(top, ['diff-index', '--find-renames', 'HEAD', '--'], options));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** Tells where files that are gone have moved, through commits, the index and the work tree. Paths start at `top`. */
export class Renames {
  private readonly uncommitted = once(() => uncommittedDepartures(this.top));
  private readonly byCommit = new Map<string, Departures>();

  constructor(private readonly top: string) {}

  /** Undefined for a file that was deleted, or that git never knew. */
  follow(path: string): string | undefined {
    const seen = new Set<string>();
    for (let name: string | undefined = path; name !== undefined && !seen.has(name); name = this.nextName(name)) {
      if (existsSync(join(this.top, name))) return name;
      seen.add(name);
    }
    return undefined;
  }

  private nextName(path: string): string | undefined {
    if (this.uncommitted().has(path)) return this.uncommitted().get(path);
    // The last commit to touch a missing file is the one that took it away.
    const commit = gitLine(this.top, ['--literal-pathspecs', 'rev-list', '-1', 'HEAD', '--', path]);
    if (!commit) return undefined;
    let departures = this.byCommit.get(commit);
    if (!departures) {
      departures = departuresIn(changesOf(this.top, ['diff-tree', '-r', '--find-renames', `${commit}^`, commit]));
      this.byCommit.set(commit, departures);
    }
    return departures.get(path);
  }
}
