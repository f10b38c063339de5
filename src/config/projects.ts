import { resolve } from 'node:path';
import { BUILT_IN_RULES } from '../../rules/index.js';
import { Workspaces } from '../files/disk-repository.js';
import { Folders } from '../files/folders.js';
import { displayPath } from '../files/paths.js';
import { didYouMean } from '../text/nearest.js';
import { UserError } from '../text/user-error.js';
import type { Settings } from './config.js';
import type { loader } from './load.js';
import { configFilesIn } from './places.js';
import { type LoadedConfig, Project } from './project.js';
import { type Task, runLater, runNow, step } from './task.js';

type Loader = typeof loader;

/** A run without a config file never loads the libraries that read one. */
function importLoader(): Task<Loader> {
  return step(
    () => {
      throw new Error('the config loader was not given');
    },
    async () => (await import('./load.js')).loader,
  );
}

export interface ConfigChoice {
  /** One config for every file, or false for none. By default each file takes the nearest. */
  file?: string | false | undefined;
  /** Settings from the command line. */
  flags?: readonly Settings[] | undefined;
  /** Is told which file counts, in a folder that has several. */
  warn?: (message: string) => void;
}

/** Finds the project of each folder, looking once at each. */
export class Projects {
  private readonly byFolder = new Map<string, Project>();
  private fixed: Project | undefined;
  private readonly workspaces: Workspaces;

  constructor(
    private readonly choice: ConfigChoice = {},
    readonly folders = new Folders(),
  ) {
    this.workspaces = new Workspaces(folders);
  }

  async of(folder: string): Promise<Project> {
    return this.byFolder.get(folder) ?? runLater(this.lookUp(folder));
  }

  /** For a caller that cannot wait, and so must bring the loader. */
  ofSync(folder: string, given: Loader): Project {
    return runNow(this.lookUp(folder, given));
  }

  private *lookUp(folder: string, given?: Loader): Task<Project> {
    const project = this.byFolder.get(folder) ?? (yield* this.find(folder, given));
    this.byFolder.set(folder, project);
    return project;
  }

  private *find(folder: string, given: Loader | undefined): Task<Project> {
    const { file } = this.choice;
    if (file === false) return (this.fixed ??= this.withoutConfig(process.cwd()));
    if (file !== undefined)
      return (this.fixed ??= this.projectOf(yield* (given ?? (yield* importLoader())).file(resolve(file))));
    const parent = this.folders.parentInRepository(folder);
    const outer = parent === undefined ? undefined : yield* this.lookUp(parent, given);
    const [first, ...others] = configFilesIn(folder, this.folders);
    if (first === undefined) return outer ?? (this.fixed ??= this.withoutConfig(folder));
    // A config inside an ignored folder, such as a vendored project's, is never loaded.
    if (outer?.ignoresFolder(folder)) return outer;

    const config = yield* (given ?? (yield* importLoader())).folder(folder, [first, ...others]);
    const { path = first } = config;
    const unused = [first, ...others].filter((other) => other !== path).map(displayPath);
    if (unused.length > 0) this.choice.warn?.(`${displayPath(path)} is the config in use, not ${unused.join(' or ')}.`);
    return this.projectOf(config);
  }

  projectOf(config: LoadedConfig): Project {
    return new Project(config, this.choice.flags ?? [], this.workspaces);
  }

  private withoutConfig(directory: string): Project {
    const config = { path: undefined, directory, layers: [], ignore: [], included: [], pluginRules: [] };
    return this.projectOf({ ...config, compileGlobs: () => () => false });
  }

  /** Fails on a `--rule` that names no rule of any project in the run. */
  checkFlagRules(): void {
    const known = [
      ...BUILT_IN_RULES,
      ...[...new Set(this.byFolder.values())].flatMap((project) => project.config.pluginRules),
    ].map((rule) => rule.name);
    const unknown = this.choice.flags
      ?.flatMap((flag) => Object.keys(flag.rules ?? {}))
      .find((name) => !known.includes(name));
    if (unknown !== undefined) throw new UserError(`--rule: unknown rule "${unknown}".${didYouMean(unknown, known)}`);
  }
}
