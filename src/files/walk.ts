import { lstatSync } from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import { isIgnored, listFiles } from '../git/files.js';
import { causeOf, errorCode } from '../text/user-error.js';
import type { Folders } from './folders.js';
import { type IgnoreRules, isGitIgnored, rulesAbove, withRulesOf } from './gitignore.js';
import { displayPath } from './paths.js';
import { TEMPORARY_PREFIX } from './write-file.js';

/** What a walk needs to know of a folder's config. */
export interface Ignores {
  ignores: (path: string) => boolean;
  ignoresFolder: (path: string) => boolean;
}

export interface Finder<Project> {
  folders: Folders;
  projectOf: (folder: string) => Promise<Project>;
  fail: (shown: string, cause: string) => void;
}

const SKIPPED_FOLDERS = new Set(['.git', 'node_modules', '.hg', '.svn']);

export function isInSkippedFolder(relativePath: string): boolean {
  return relativePath.split('/').some((name) => SKIPPED_FOLDERS.has(name));
}

/**
 * Finds the regular files below a folder: those that git lists, or where it cannot be asked, those that no `.gitignore`
 * excludes. Symbolic links are not followed: what they lead to is linted where it lies, and a loop cannot form.
 */
export class Walk<Project extends Ignores> {
  constructor(
    private readonly finder: Finder<Project>,
    private readonly found: (path: string, project: Project) => void,
  ) {}

  async from(folder: string): Promise<void> {
    const { folders } = this.finder;
    const listed = folders.repositoryRoot(folder) === undefined ? undefined : listFiles(folder);
    // A folder that is named is linted even if git ignores it.
    if (listed && (listed.length > 0 || !isIgnored(folder, '.'))) await this.throughList(folder, listed);
    else await this.onDisk(folder, listed ? [] : await rulesAbove(folder, folders));
  }

  private file(path: string, project: Project): void {
    if (!basename(path).startsWith(TEMPORARY_PREFIX)) this.found(path, project);
  }

  private isRepository(folder: string): boolean {
    return this.finder.folders.namesIn(folder).has('.git');
  }

  private async throughList(folder: string, names: readonly string[]): Promise<void> {
    let last: { folder: string; project: Project } | undefined;
    for (const name of names) {
      if (isInSkippedFolder(name)) continue;
      const path = join(folder, name);
      const parent = dirname(path);
      if (last?.folder !== parent) last = { folder: parent, project: await this.finder.projectOf(parent) };
      const kind = this.kindOf(path, last.project);
      if (kind === 'file') this.file(path, last.project);
      else if (kind === 'folder' && this.isRepository(path) && !last.project.ignoresFolder(path)) await this.from(path);
    }
  }

  private kindOf(path: string, project: Project): 'file' | 'folder' | undefined {
    try {
      const stats = lstatSync(path);
      return stats.isFile() ? 'file' : stats.isDirectory() ? 'folder' : undefined;
    } catch (error) {
      const isDeleted = errorCode(error) === 'ENOENT' || errorCode(error) === 'ENOTDIR';
      // A name that is not UTF-8 cannot be opened either, but that is for its reader to say.
      if (isDeleted) return path.includes('\uFFFD') ? 'file' : undefined;
      if (!project.ignores(path)) this.finder.fail(displayPath(path), causeOf(error));
      return undefined;
    }
  }

  private async onDisk(folder: string, outerRules: IgnoreRules): Promise<void> {
    const { folders, projectOf, fail } = this.finder;
    let entries;
    try {
      entries = folders.list(folder);
    } catch (error) {
      fail(displayPath(folder), causeOf(error));
      return;
    }
    const rules = await withRulesOf(folder, outerRules, folders);
    const project = await projectOf(folder);
    const prefix = folder.endsWith(sep) ? folder : folder + sep;
    for (const entry of entries) {
      const path = prefix + entry.name;
      if (isGitIgnored(rules, path, entry.isDirectory())) continue;
      if (entry.isFile()) this.file(path, project);
      else if (entry.isDirectory() && !SKIPPED_FOLDERS.has(entry.name) && !project.ignoresFolder(path))
        await (this.isRepository(path) ? this.from(path) : this.onDisk(path, rules));
    }
  }
}
