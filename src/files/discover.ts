import { type Stats, lstatSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { dialectOfName } from '../shell/dialect.js';
import { compareText } from '../text/strings.js';
import { causeOf, errorCode } from '../text/user-error.js';
import { displayPath, isInside, relativePath, toPosix } from './paths.js';
import { type Finder, type Ignores, Walk } from './walk.js';

/** A file that may be a script. Only reading its start can tell. */
export interface Candidate<Project> {
  path: string;
  /** The path from the working directory. */
  shown: string;
  project: Project;
  /** Whether it was given by name, not found in a folder. */
  named: boolean;
}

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
    if (stats.isDirectory()) await this.walk(path, () => true);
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
    const { base, glob } = picomatch.scan(toPosix(pattern));
    const root = resolve(base);
    if (glob === '' || !statSync(root, { throwIfNoEntry: false })?.isDirectory()) return false;
    const matches = picomatch([glob, `${glob}/**`], { dot: true });
    let matched = false;
    await this.walk(root, (path) => matches(relativePath(root, path)) && (matched = true));
    return matched;
  }

  private add(path: string, project: Project, named: boolean): void {
    if (!project.ignores(path) && (named || !this.found.has(path)))
      this.found.set(path, { path, shown: displayPath(path), project, named });
  }

  private walk(folder: string, wanted: (path: string) => boolean): Promise<void> {
    return new Walk(this.finder, (path, project) => {
      if (wanted(path)) this.add(path, project, false);
    }).from(folder);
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
