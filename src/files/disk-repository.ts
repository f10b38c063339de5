import { realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { listFiles } from '../git/files.js';
import { once } from '../text/once.js';
import { withSlashes } from '../text/slash-path.js';
import type { Repository } from '../workspace/repository.js';
import { Workspace } from '../workspace/workspace.js';
import type { Folders } from './folders.js';
import { isInside } from './paths.js';
import { readScript } from './read-script.js';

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

function diskRepository(root: string, folders: Folders): Repository {
  const realRoot = once(() => realpathSync.native(root));
  const read = (path: string, anyText: boolean): string | undefined => {
    try {
      // A symbolic link may lead out of the repository.
      return isInside(realRoot(), realpathSync.native(path)) ? readScript(path, anyText)?.text : undefined;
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
    read: (path) => read(path, true),
    readScript: (path) => read(path, false),
  };
}

/** One workspace for each repository of a run. */
export class Workspaces {
  private readonly byRoot = new Map<string, Workspace>();
  private readonly byFolder = new Map<string, Workspace>();

  constructor(private readonly folders: Folders) {}

  /** Outside a repository, the working directory stands in for one; outside that too, the script's folder. */
  of(script: string): Workspace {
    const folder = dirname(script);
    let workspace = this.byFolder.get(folder);
    if (!workspace) {
      const root = this.folders.repositoryRoot(folder) ?? (isInside(process.cwd(), folder) ? process.cwd() : folder);
      workspace = this.byRoot.get(root) ?? new Workspace(diskRepository(root, this.folders));
      this.byRoot.set(root, workspace);
      this.byFolder.set(folder, workspace);
    }
    return workspace;
  }
}
