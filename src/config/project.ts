import type { Workspaces } from '../files/disk-repository.js';
import { relativePath } from '../files/paths.js';
import type { Target } from '../lint/lint.js';
import type { LintConfig, Rule } from '../lint/rule.js';
import type { Dialect } from '../shell/syntax.js';
import type { Workspace } from '../workspace/workspace.js';
import type { Settings } from './config.js';
import { resolveConfig } from './resolve.js';

export type GlobCompiler = (globs: readonly string[]) => (path: string) => boolean;

export interface Layer {
  settings: Settings;
  /** Present in an override. */
  files?: readonly string[];
  isPreset?: boolean;
}

/** A config file with all that it extends. */
export interface LoadedConfig {
  /** Absent when there is no config file. */
  path: string | undefined;
  /** Where its globs start. */
  directory: string;
  layers: Layer[];
  ignore: string[];
  included: { dialect: Dialect; globs: readonly string[] }[];
  pluginRules: Rule[];
  /** Passed in, so that a run without a config file does not load the glob library. */
  compileGlobs: GlobCompiler;
}

/** The files that share a config file. */
export class Project {
  private readonly resolved = new Map<string, LintConfig>();
  private readonly matchers = new Map<readonly string[], (path: string) => boolean>();

  /** `flags` are the settings from the command line, which outrank the file's. */
  constructor(
    readonly config: LoadedConfig,
    private readonly flags: readonly Settings[],
    private readonly workspaces: Workspaces,
  ) {}

  private matches(globs: readonly string[], path: string): boolean {
    if (globs.length === 0) return false;
    let matcher = this.matchers.get(globs);
    if (!matcher) this.matchers.set(globs, (matcher = this.config.compileGlobs(globs)));
    return matcher(relativePath(this.config.directory, path).replace(/^(?:\.\.\/)+/, ''));
  }

  ignores(path: string): boolean {
    return this.matches(this.config.ignore, path);
  }

  /** The shell that the config's `include` gives a file. */
  readonly includedAs = (path: string): Dialect | undefined =>
    this.config.included.findLast(({ globs }) => this.matches(globs, path))?.dialect;

  /** Whether nothing below a folder is linted. */
  ignoresFolder(path: string): boolean {
    return (
      path !== this.config.directory && !this.config.ignore.some((glob) => glob.startsWith('!')) && this.ignores(path)
    );
  }

  /** The same project with more settings on top. */
  with(settings: Settings): Project {
    return new Project(this.config, [...this.flags, settings], this.workspaces);
  }

  /** Whether the config itself, not a preset's default, sets a rule for a file. */
  setsRule(name: string, path: string): boolean {
    return this.config.layers.some(
      ({ settings, files, isPreset }) =>
        !isPreset && settings.rules?.[name] !== undefined && (!files || this.matches(files, path)),
    );
  }

  targetFor(path: string): Target & { workspace: Workspace } {
    const { layers, pluginRules } = this.config;
    const applies = layers.map(({ files }) => !files || this.matches(files, path));
    const key = applies.join();
    let config = this.resolved.get(key);
    if (!config) {
      config = resolveConfig(
        [...layers.filter((_, index) => applies[index]).map((layer) => layer.settings), ...this.flags],
        pluginRules,
      );
      this.resolved.set(key, config);
    }
    return {
      fileName: path,
      config,
      workspace: this.workspaces.of(path, this.config.included.length > 0 ? this.includedAs : undefined),
      dialect: this.includedAs(path),
      matchesPath: (globs) => this.matches(globs, path),
    };
  }
}
