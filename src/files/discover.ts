import { type Stats, lstatSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { dialectOfName } from '../shell/dialect.js';
import { compareText } from '../text/strings.js';
import { causeOf, errorCode } from '../text/user-error.js';
import type { Folders } from './folders.js';
import { type IgnoreRules, isGitIgnored, rulesAbove, withRulesOf } from './gitignore.js';
import { displayPath, isInside, relativePath } from './paths.js';
import { TEMPORARY_PREFIX } from './write-file.js';

/** What discovery needs to know of a folder's config. */
export interface Ignores {
  ignores: (path: string) => boolean;
  ignoresFolder: (path: string) => boolean;
}

/** A file that may be a script. Only reading its start can tell. */
export interface Candidate<Project> {
  path: string;
  /** The path from the working directory. */
  shown: string;
  project: Project;
  /** Whether it was given by name, not found in a folder. */
  named: boolean;
}

export interface Finder<Project> {
  folders: Folders;
  projectOf: (folder: string) => Promise<Project>;
  fail: (shown: string, cause: string) => void;
}

const SKIPPED_FOLDERS = new Set(['.git', 'node_modules', '.hg', '.svn']);

class Discovery<Project extends Ignores> {
  readonly found = new Map<string, Candidate<Project>>();

  constructor(private readonly finder: Finder<Project>) {}

  async argument(argument: string): Promise<void> {
    const path = throughWorkingDirectory(resolve(argument));
    let stats: Stats;
    try {
      stats = statSync(argument);
    } catch (error) {
      await this.missing(argument, path, error);
      return;
    }
    if (stats.isDirectory()) await this.walk(path, await rulesAbove(path, this.finder.folders), () => true);
    else if (stats.isFile()) this.add(path, await this.finder.projectOf(dirname(path)), true);
  }

  private async missing(argument: string, path: string, error: unknown): Promise<void> {
    const isBrokenLink =
      errorCode(error) === 'ELOOP' ||
      (errorCode(error) === 'ENOENT' && lstatSync(path, { throwIfNoEntry: false }) !== undefined);
    if (isBrokenLink) {
      const isScript = dialectOfName(path) !== undefined && !(await this.finder.projectOf(dirname(path))).ignores(path);
      if (isScript)
        this.finder.fail(
          displayPath(path),
          errorCode(error) === 'ELOOP' ? causeOf(error) : 'a symbolic link to nothing',
        );
    } else if (!/[*?[{(]/.test(argument)) {
      this.finder.fail(argument === '' ? '""' : argument, causeOf(error));
    } else if (!(await this.glob(argument))) {
      this.finder.fail(argument, 'no such file or directory, and no file matches it as a glob');
    }
  }

  private async glob(pattern: string): Promise<boolean> {
    const { default: picomatch } = await import('picomatch/posix.js');
    const { base, glob } = picomatch.scan(pattern);
    const root = resolve(base);
    if (glob === '' || !statSync(root, { throwIfNoEntry: false })?.isDirectory()) return false;
    const matches = picomatch([glob, `${glob}/**`], { dot: true });
    let matched = false;
    await this.walk(
      root,
      await rulesAbove(root, this.finder.folders),
      (path) => matches(relativePath(root, path)) && (matched = true),
    );
    return matched;
  }

  private add(path: string, project: Project, named: boolean): void {
    if (!project.ignores(path) && (named || !this.found.has(path)))
      this.found.set(path, { path, shown: displayPath(path), project, named });
  }

  /** Symbolic links are not followed: what they lead to is linted where it lies, and a loop cannot form. */
  private async walk(folder: string, outerRules: IgnoreRules, wanted: (path: string) => boolean): Promise<void> {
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
      if (entry.isFile()) {
        if (!entry.name.startsWith(TEMPORARY_PREFIX) && !isGitIgnored(rules, path, false) && wanted(path))
          this.add(path, project, false);
      } else if (
        entry.isDirectory() &&
        !SKIPPED_FOLDERS.has(entry.name) &&
        !isGitIgnored(rules, path, true) &&
        !project.ignoresFolder(path)
      ) {
        await this.walk(path, rules, wanted);
      }
    }
  }
}

/** An absolute path may reach the working directory through a symlink, as /tmp does on macOS. */
function throughWorkingDirectory(path: string): string {
  if (isInside(process.cwd(), path)) return path;
  try {
    const real = statSync(path).isDirectory() ? realpathSync(path) : join(realpathSync(dirname(path)), basename(path));
    return isInside(process.cwd(), real) ? real : path;
  } catch {
    return path;
  }
}

/** The files that the arguments name, each once, sorted by the path that is shown. An argument is a path first and a glob second. */
export async function discover<Project extends Ignores>(
  paths: readonly string[],
  finder: Finder<Project>,
): Promise<Candidate<Project>[]> {
  const discovery = new Discovery(finder);
  for (const path of [...new Set(paths)].sort(compareText)) await discovery.argument(path);
  return [...discovery.found.values()].sort((a, b) => compareText(a.shown, b.shown));
}
