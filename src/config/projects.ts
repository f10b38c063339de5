import { readFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { BUILT_IN_RULES } from '../../rules/index.js';
import { Workspaces } from '../files/disk-repository.js';
import { decode } from '../files/encoding.js';
import { Folders } from '../files/folders.js';
import { didYouMean } from '../text/nearest.js';
import { UserError } from '../text/user-error.js';
import type { Settings } from './config.js';
import { Pending, whenReady } from './pending.js';
import { type LoadedConfig, Project } from './project.js';

const RC_ENDINGS = ['', '.json', '.yaml', '.yml', '.js', '.cjs', '.mjs'];
const MODULE_NAMES = ['shdoclint.config.js', 'shdoclint.config.cjs', 'shdoclint.config.mjs'];
export const CONFIG_NAMES = [...RC_ENDINGS.map((ending) => `.shdoclintrc${ending}`), ...MODULE_NAMES];
const NAMES_IN_CONFIG_FOLDER = [...RC_ENDINGS.map((ending) => `shdoclintrc${ending}`), ...CONFIG_NAMES];

function hasPackageKey(path: string): boolean {
  let text = '';
  try {
    text = decode(readFileSync(path)).text.replace(/^\uFEFF/, '');
    return text.includes('"shdoclint"') && 'shdoclint' in (JSON.parse(text) as object);
  } catch {
    // A broken package.json is our business only if it seems to hold our config.
    return /"shdoclint"\s*:\s*\{/.test(text);
  }
}

type ConfigLoader = (path: string, directory: string) => LoadedConfig;
let loader: ConfigLoader | undefined;

/** A run without a config file never loads the libraries that read one. */
function loadOnDemand(path: string, directory: string): LoadedConfig {
  if (loader) return loader(path, directory);
  throw new Pending(
    'the config loader is not loaded yet',
    import('./load.js').then(({ loadConfig }) => (loader = loadConfig)),
  );
}

export interface ConfigChoice {
  /** For a caller that cannot wait for the loader. */
  load?: ConfigLoader;
  /** One config for every file, or false for none. By default each file takes the nearest. */
  file?: string | false | undefined;
  /** Settings from the command line. */
  flags?: readonly Settings[] | undefined;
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

  /** The config file in this very folder. */
  configIn(folder: string): string | undefined {
    const names = this.folders.namesIn(folder);
    const own = CONFIG_NAMES.find((name) => names.has(name));
    if (own !== undefined) return join(folder, own);
    const tucked = names.has('.config')
      ? NAMES_IN_CONFIG_FOLDER.find((name) => this.folders.namesIn(join(folder, '.config')).has(name))
      : undefined;
    if (tucked !== undefined) return join(folder, '.config', tucked);
    return names.has('package.json') && hasPackageKey(join(folder, 'package.json'))
      ? join(folder, 'package.json')
      : undefined;
  }

  of(folder: string): Promise<Project> {
    return whenReady(() => this.ofSync(folder));
  }

  /** May throw `Pending`. */
  ofSync(folder: string): Project {
    let project = this.byFolder.get(folder);
    if (!project) this.byFolder.set(folder, (project = this.find(folder)));
    return project;
  }

  private find(folder: string): Project {
    const { file } = this.choice;
    if (file !== undefined)
      return (this.fixed ??= this.open(file === false ? undefined : resolve(file), process.cwd()));
    const parent = this.folders.parentInRepository(folder);
    const path = this.configIn(folder);
    if (path === undefined)
      return parent === undefined ? (this.fixed ??= this.open(undefined, folder)) : this.ofSync(parent);
    // A config inside an ignored folder, such as a vendored project's, is never loaded.
    const outer = parent === undefined ? undefined : this.ofSync(parent);
    return outer?.ignoresFolder(folder) ? outer : this.open(path, folder);
  }

  private open(path: string | undefined, fallbackFolder: string): Project {
    const folder = path === undefined ? fallbackFolder : dirname(path);
    const directory = path !== undefined && basename(folder) === '.config' ? dirname(folder) : folder;
    const config: LoadedConfig =
      path === undefined
        ? { path, directory, layers: [], ignore: [], pluginRules: [], compileGlobs: () => () => false }
        : (this.choice.load ?? loadOnDemand)(path, directory);
    return new Project(config, this.choice.flags ?? [], this.workspaces);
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
