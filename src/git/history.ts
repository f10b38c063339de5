import { dirname, join, resolve } from 'node:path';
import { UserError } from '../text/user-error.js';
import { changesOf } from './changes.js';
import { topFolder } from './folders.js';
import { fields, git, gitLine } from './run.js';

/** A file as it was. */
export interface FormerFile {
  path: string;
  bytes: Buffer;
}

const commitNamed = (top: string, ref: string): string | undefined =>
  gitLine(top, ['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`]);

function mergeBase(top: string, ref: string): string {
  const isShallow = gitLine(top, ['rev-parse', '--is-shallow-repository']) === 'true';
  const deepen = 'This clone is shallow: run "git fetch --unshallow", or check out with "fetch-depth: 0".';
  const commit = commitNamed(top, ref);
  if (commit === undefined) {
    const fetch = `Check the name, or fetch it: "git fetch origin ${ref.replace(/^origin\//, '')}".`;
    throw new UserError(`--since: git knows no commit "${ref}". ${fetch}${isShallow ? ` ${deepen}` : ''}`);
  }
  const base = gitLine(top, ['merge-base', commit, 'HEAD']);
  if (base === undefined)
    throw new UserError(
      `--since: "${ref}" and HEAD have no commit in common. ${isShallow ? deepen : 'Name a branch that this one was started from.'}`,
    );
  return base;
}

/** A repository's work tree, compared with one of its commits. */
export class History {
  /** For each file that was there, under its present path: its path and blob then. */
  private readonly former = new Map<string, { path: string; blob: string }>();
  private readonly changed = new Set<string>();
  /** By top folder. Each is compared when a file in it is first asked for. */
  private readonly submodules = new Map<string, { commit: string; history?: History }>();

  /** The repository of the working directory, against its merge base with a ref. */
  static since(ref: string): History {
    const up = gitLine(process.cwd(), ['rev-parse', '--show-cdup']);
    if (up === undefined) throw new UserError('--since needs a git repository, and the working directory is in none.');
    return new History(resolve(up), mergeBase(resolve(up), ref));
  }

  private constructor(
    private readonly top: string,
    private readonly base: string,
  ) {
    for (const entry of fields(git(top, ['ls-tree', '-r', '-z', base]))) {
      const tab = entry.indexOf('\t');
      const [, type, id = ''] = entry.slice(0, tab).split(' ');
      const path = join(top, entry.slice(tab + 1));
      if (type === 'commit') this.submodules.set(path, { commit: id });
      else this.former.set(path, { path, blob: id });
    }
    const changes = changesOf(top, ['diff-index', '--find-renames', base, '--'], { touchesFiles: true });
    for (const { from, to } of changes ?? this.lacksObjects()) {
      this.changed.add(join(top, to));
      const former = this.former.get(join(top, from));
      if (former) this.former.set(join(top, to), former);
    }
  }

  private lacksObjects(): never {
    throw new UserError(
      `--since: git cannot compare the work tree with ${this.base}. In a partial clone, "git diff --stat ${this.base}" fetches what that needs.`,
    );
  }

  /** This history, or that of the submodule that holds the file. */
  private ownerOf(path: string): History {
    if (this.submodules.size === 0) return this;
    for (let top = topFolder(dirname(path)); top && top.length > this.top.length; top = topFolder(dirname(top))) {
      const submodule = this.submodules.get(top);
      if (!submodule) continue;
      // A shallow submodule may lack the commit that it was at.
      submodule.history ??= new History(top, commitNamed(top, submodule.commit) ?? 'HEAD');
      return submodule.history.ownerOf(path);
    }
    return this;
  }

  /** False if in doubt. */
  isUnchanged(path: string): boolean {
    const { former, changed } = this.ownerOf(path);
    return former.has(path) && !changed.has(path);
  }

  /** Undefined for a new file. */
  formerFile(path: string): FormerFile | undefined {
    const owner = this.ownerOf(path);
    const former = owner.former.get(path);
    return (
      former && { path: former.path, bytes: git(owner.top, ['cat-file', 'blob', former.blob]) ?? owner.lacksObjects() }
    );
  }
}
