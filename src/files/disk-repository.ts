import { realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { listFiles } from '../git/files.js';
import { cached, once } from '../text/once.js';
import { withSlashes } from '../text/slash-path.js';
import type { Repository } from '../workspace/repository.js';
import { Workspace } from '../workspace/workspace.js';
import type { Decoded } from './encoding.js';
import type { Folders } from './folders.js';
import { isInside } from './paths.js';
import { readScript, readText } from './read-script.js';

/** Outside a repository the root may be a home folder, of which only the nearest part is worth listing. */
const MAX_LISTED_WITHOUT_GIT = 2000;

function nearestFiles(root: string, folders: Folders): string[] {
  const files: string[] = [];
  const queue = [root];
  for (const folder of queue) {
    if (files.length + queue.length > MAX_LISTED_WITHOUT_GIT) break;
    try {
      for (const entry of folders.list(folder)) {
        if (entry.isFile()) files.push(resolve(folder, entry.name));
        else if (entry.isDirectory() && !/^\.|^node_modules$/.test(entry.name)) queue.push(resolve(folder, entry.name));
      }
    } catch {
      continue;
    }
  }
  return files;
}

function gitFiles(root: string): string[] | undefined {
  return listFiles(root)?.map((name) => resolve(root, name));
}

type IncludedAs = Repository['includedAs'];

export function diskRepository(root: string, folders: Folders, includedAs?: IncludedAs): Repository {
  const realRoot = once(() => realpathSync.native(root));
  const read = (path: string, reader: (path: string) => Decoded | undefined): string | undefined => {
    try {
      // A symbolic link may lead out of the repository.
      return isInside(realRoot(), realpathSync.native(path)) ? reader(path)?.text : undefined;
    } catch {
      return undefined;
    }
  };
  return {
    root: withSlashes(root),
    paths: once(() =>
      ((folders.namesIn(root).has('.git') ? gitFiles(root) : undefined) ?? nearestFiles(root, folders)).map(
        withSlashes,
      ),
    ),
    read: (path) => read(path, readText),
    readScript: (path) => read(path, () => readScript(path, includedAs?.(path))),
    includedAs,
  };
}

/** One workspace for each repository of a run, and for each config there that includes more files. */
export class Workspaces {
  private readonly byRoot = new Map<IncludedAs, Map<string, Workspace>>();
  private readonly roots = new Map<string, string>();

  constructor(private readonly folders: Folders) {}

  of(script: string, includedAs?: IncludedAs): Workspace {
    const root = cached(this.roots, dirname(script), (folder) => this.rootOf(folder));
    const byRoot = cached(this.byRoot, includedAs, () => new Map<string, Workspace>());
    return cached(byRoot, root, () => new Workspace(diskRepository(root, this.folders, includedAs)));
  }

  /** Outside a repository, the working directory stands in for one; outside that too, the script's folder. */
  private rootOf(folder: string): string {
    return this.folders.repositoryRoot(folder) ?? (isInside(process.cwd(), folder) ? process.cwd() : folder);
  }
}
