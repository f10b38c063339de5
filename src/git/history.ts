import { dirname, join } from 'node:path';
import { UserError } from '../text/user-error.js';
import { readBlobs } from './blobs.js';
import { changesOf } from './changes.js';
import { topFolder } from './folders.js';
import { fields, git, gitLine, workingRepository } from './run.js';

/** A file as it was. */
export interface FormerFile {
  path: string;
  bytes: Buffer;
}

const commitNamed = (top: string, ref: string): string | undefined =>
  gitLine(top, ['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`]);

const isShallow = (top: string): boolean => gitLine(top, ['rev-parse', '--is-shallow-repository']) === 'true';
const DEEPEN = 'This clone is shallow: run "git fetch --unshallow", or check out with "fetch-depth: 0".';
const REGULAR_MODE = /^100/;
/** How many files are held in memory at once. */
const BATCH = 200;

/** `asker` is the flag or command that messages name. */
function commitOf(top: string, ref: string, asker: string): string {
  const commit = commitNamed(top, ref);
  if (commit !== undefined) return commit;
  const fetch = `Check the name, or fetch it: "git fetch origin ${ref.replace(/^origin\//, '')}".`;
  throw new UserError(`${asker}: git knows no commit "${ref}". ${fetch}${isShallow(top) ? ` ${DEEPEN}` : ''}`);
}

function mergeBase(top: string, ref: string): string {
  const commit = commitOf(top, ref, '--since');
  const base = gitLine(top, ['merge-base', commit, 'HEAD']);
  if (base === undefined)
    throw new UserError(
      `--since: "${ref}" and HEAD have no commit in common. ${isShallow(top) ? DEEPEN : 'Name a branch that this one was started from.'}`,
    );
  return base;
}

/** A repository's work tree, compared with one of its commits. */
export class History {
  /** The regular files that were there. */
  private readonly blobs = new Map<string, string>();
  private readonly executables = new Set<string>();
  /** By present path. */
  private readonly renamedFrom = new Map<string, string>();
  private readonly changed = new Set<string>();
  /** By top folder. Each is compared when a file in it is first asked for. */
  private readonly submodules = new Map<string, { commit: string; history?: History }>();

  /** The repository of the working directory, against its merge base with a ref. */
  static since(ref: string): History {
    const top = workingRepository('--since');
    return new History(top, mergeBase(top, ref));
  }

  /** The same, against the ref itself. */
  static at(ref: string, asker: string): History {
    const top = workingRepository(asker);
    return new History(top, commitOf(top, ref, asker));
  }

  private constructor(
    readonly top: string,
    private readonly base: string,
  ) {
    for (const entry of fields(git(top, ['ls-tree', '-r', '-z', base]))) {
      const tab = entry.indexOf('\t');
      const [mode = '', type, id = ''] = entry.slice(0, tab).split(' ');
      const path = join(top, entry.slice(tab + 1));
      if (type === 'commit') this.submodules.set(path, { commit: id });
      else if (REGULAR_MODE.test(mode)) this.blobs.set(path, id);
      if (mode === '100755') this.executables.add(path);
    }
    const changes = changesOf(top, ['diff-index', '--find-renames', base, '--'], { touchesFiles: true });
    for (const { from, to } of changes ?? this.lacksObjects()) {
      this.changed.add(join(top, to)).add(join(top, from));
      if (from !== to) this.renamedFrom.set(join(top, to), join(top, from));
    }
  }

  private lacksObjects(): never {
    throw new UserError(
      `git cannot compare the work tree with ${this.base}. In a partial clone, "git diff --stat ${this.base}" fetches what that needs.`,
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
    const { blobs, changed } = this.ownerOf(path);
    return blobs.has(path) && !changed.has(path);
  }

  /** The regular files of the commit, without those of its submodules. */
  get formerPaths(): string[] {
    return [...this.blobs.keys()];
  }

  wasExecutable(path: string): boolean {
    return this.executables.has(path);
  }

  /** Where a file was, if git sees that it was renamed. */
  formerPath(path: string): string {
    return this.ownerOf(path).renamedFrom.get(path) ?? path;
  }

  /** Undefined if there was no such file. */
  formerBytes(path: string): Buffer | undefined {
    const [file] = this.ownerOf(path).formerFiles([path]);
    return file?.bytes;
  }

  /** Those of the paths that were regular files of this repository. */
  *formerFiles(paths: readonly string[]): Generator<FormerFile> {
    const files = paths.flatMap((path) => {
      const blob = this.blobs.get(path);
      return blob === undefined ? [] : { path, blob };
    });
    for (let start = 0; start < files.length; start += BATCH) {
      const batch = files.slice(start, start + BATCH);
      const contents = readBlobs(this.top, batch);
      for (const { path } of batch) yield { path, bytes: contents.get(path) ?? this.lacksObjects() };
    }
  }
}
