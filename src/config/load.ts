/** Loads a config file with its presets, the files that it extends and its plugins. Imported only when there is one. */
import { createRequire } from 'node:module';
import { dirname, isAbsolute, resolve } from 'node:path';
import { BUILT_IN_RULES } from '../../rules/index.js';
import { displayPath } from '../files/paths.js';
import { rulesOfPlugin } from '../lint/plugin.js';
import { didYouMean } from '../text/nearest.js';
import { causeOf } from '../text/user-error.js';
import { asList } from './config.js';
import { globMatcher } from './globs.js';
import { moduleAt } from './modules.js';
import { Pending } from './pending.js';
import { PRESETS } from './presets.js';
import type { LoadedConfig } from './project.js';
import { readConfig } from './read-config.js';
import { Validator } from './validate.js';

function locate(name: string, from: string): string | undefined {
  const isPath = /^\.\.?[\\/]/.test(name) || isAbsolute(name);
  // A bare name may be a file beside the config, or an npm package.
  for (const request of isPath ? [resolve(dirname(from), name)] : [name, `./${name}`]) {
    try {
      const found = createRequire(from).resolve(request);
      if (isAbsolute(found)) return found;
    } catch {
      continue;
    }
  }
  return undefined;
}

function include(result: LoadedConfig, path: string, ancestors: readonly string[], plugins: Set<string>): void {
  const validator: Validator = new Validator(displayPath(path));
  const config = validator.file(readConfig(path, displayPath(path)));

  for (const name of asList(config.extends)) {
    const preset = PRESETS.get(name);
    const file = preset ? undefined : locate(name, path);
    if (preset) result.layers.push({ settings: preset, isPreset: true });
    else if (file === undefined)
      validator.fail(
        'extends',
        `"${name}" is no preset, file or installed package.${/^[\w-]+$/.test(name) ? didYouMean(name, PRESETS.keys()) : ''}`,
      );
    else if (file === path || ancestors.includes(file)) validator.fail('extends', `"${name}" leads back to this file.`);
    else include(result, file, [...ancestors, path], plugins);
  }

  for (const name of asList(config.plugins)) {
    const file = locate(name, path) ?? validator.fail('plugins', `"${name}" is no file or installed package.`);
    if (plugins.has(file)) continue;
    plugins.add(file);
    try {
      result.pluginRules.push(...rulesOfPlugin(moduleAt(file), [...BUILT_IN_RULES, ...result.pluginRules]));
    } catch (error) {
      if (error instanceof Pending) throw error;
      validator.fail('plugins', `"${name}" cannot be used: ${causeOf(error)}`);
    }
  }

  validator.settings(config, [...BUILT_IN_RULES, ...result.pluginRules]);
  result.layers.push(
    { settings: config },
    ...(config.overrides ?? []).map((override) => ({ settings: override, files: asList(override.files) })),
  );
  result.ignore.push(...asList(config.ignore));
}

export function loadConfig(path: string, directory: string): LoadedConfig {
  const result: LoadedConfig = { path, directory, layers: [], ignore: [], pluginRules: [], compileGlobs: globMatcher };
  include(result, path, [], new Set());
  return result;
}
