/** Loads a config file with its presets, the files that it extends and its plugins. Imported only when there is one. */
import { isAbsolute } from 'node:path';
import { BUILT_IN_RULES } from '../../rules/index.js';
import { displayPath } from '../files/paths.js';
import { rulesOfPlugin } from '../lint/plugin.js';
import { didYouMean } from '../text/nearest.js';
import { causeOf } from '../text/user-error.js';
import { INCLUDE_SHELLS, asList } from './config.js';
import { type ConfigContent, type Files, readConfig, searchConfig } from './explorer.js';
import { globMatcher } from './globs.js';
import { locate } from './locate.js';
import { moduleAt, moduleAtSync } from './modules.js';
import { directoryOf } from './places.js';
import { PRESETS } from './presets.js';
import type { Layer, LoadedConfig } from './project.js';
import { type Task, step } from './task.js';
import { Validator } from './validate.js';

const shown = (name: string): string => (isAbsolute(name) ? displayPath(name) : name);

/** Gathers the layers of one config, the files that it extends first. */
class Assembly {
  readonly layers: Layer[] = [];
  readonly ignore: string[] = [];
  readonly included: LoadedConfig['included'] = [];
  readonly pluginRules: LoadedConfig['pluginRules'] = [];
  private readonly plugins = new Set<string>();

  /** `chain` holds the files that led to this one. */
  *include({ path, content }: ConfigContent, chain: readonly string[]): Task<void> {
    const validator = new Validator(displayPath(path));
    const config = validator.file(content);
    for (const name of asList(config.extends)) yield* this.extend(name, path, [...chain, path], validator);
    for (const name of asList(config.plugins)) yield* this.plugIn(name, path, validator);
    validator.settings(config, [...BUILT_IN_RULES, ...this.pluginRules]);
    this.layers.push(
      { settings: config },
      ...(config.overrides ?? []).map((override) => ({ settings: override, files: asList(override.files) })),
    );
    this.ignore.push(...asList(config.ignore));
    for (const dialect of INCLUDE_SHELLS)
      if (config.include?.[dialect]) this.included.push({ dialect, globs: asList(config.include[dialect]) });
  }

  private *extend(name: string, from: string, chain: readonly string[], validator: Validator): Task<void> {
    const preset = PRESETS.get(name);
    if (preset) {
      this.layers.push({ settings: preset, isPreset: true });
      return;
    }
    const guess = (): string => (/^[\w-]+$/.test(name) ? didYouMean(name, PRESETS.keys()) : '');
    const file =
      locate(name, from) ?? validator.fail('extends', `"${name}" is no preset, file or installed package.${guess()}`);
    if (chain.includes(file)) validator.fail('extends', `"${shown(name)}" leads back to this file.`);
    yield* this.include(yield* readConfig(file), chain);
  }

  private *plugIn(name: string, from: string, validator: Validator): Task<void> {
    const file = locate(name, from) ?? validator.fail('plugins', `"${name}" is no file or installed package.`);
    if (this.plugins.has(file)) return;
    this.plugins.add(file);
    try {
      const plugin = yield* step(
        () => moduleAtSync(file),
        () => moduleAt(file),
      );
      this.pluginRules.push(...rulesOfPlugin(plugin, [...BUILT_IN_RULES, ...this.pluginRules]));
    } catch (error) {
      validator.fail('plugins', `"${shown(name)}" cannot be used: ${causeOf(error)}`);
    }
  }
}

function* assemble(config: ConfigContent): Task<LoadedConfig> {
  const assembly = new Assembly();
  yield* assembly.include(config, []);
  const { layers, ignore, included, pluginRules } = assembly;
  const { path } = config;
  return { path, directory: directoryOf(path), layers, ignore, included, pluginRules, compileGlobs: globMatcher };
}

export const loader = {
  *file(path: string): Task<LoadedConfig> {
    return yield* assemble(yield* readConfig(path));
  },

  /** `files` are the config files in the folder. */
  *folder(folder: string, files: Files): Task<LoadedConfig> {
    return yield* assemble(yield* searchConfig(folder, files));
  },
};
