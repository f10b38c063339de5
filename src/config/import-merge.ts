/**
 * cosmiconfig merges the files of an `$import` blindly: it joins lists, which breaks a `[level, { options }]`, and it
 * forgets which file said what. So each file is put in a form that merges well, and the result is turned back.
 */
import { asList } from './config.js';
import { locate } from './locate.js';
import { PRESETS } from './presets.js';
import { isRecord } from './validate.js';

/** Marks a rule's entry that was made an object, with its places in the list for keys. */
const ENTRY = '$entry';

function mapValues(record: Record<string, unknown>, change: (value: unknown) => unknown): Record<string, unknown> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));
}

/** The merge writes into its inputs, which may be the exports of a module that other configs share. */
function copyOf(value: unknown): unknown {
  return Array.isArray(value) ? value.map(copyOf) : isRecord(value) ? mapValues(value, copyOf) : value;
}

function located(names: unknown, path: string, takesPresets: boolean): unknown {
  if (Array.isArray(names)) return names.map((name) => located(name, path, takesPresets));
  if (typeof names !== 'string' || (takesPresets && PRESETS.has(names))) return names;
  return locate(names, path) ?? names;
}

/** `content` is that of the config file at `path`. */
export function beforeMerge(content: unknown, path: string): unknown {
  const config = copyOf(content);
  if (!isRecord(config)) return config;
  if (config.extends) config.extends = located(config.extends, path, true);
  if (config.plugins) config.plugins = located(config.plugins, path, false);
  if (isRecord(config.rules))
    config.rules = mapValues(config.rules, (entry) => ({
      ...Object.fromEntries(asList(entry).entries()),
      [ENTRY]: true,
    }));
  return config;
}

export function afterMerge(config: unknown): unknown {
  if (!isRecord(config) || !isRecord(config.rules)) return config;
  const asEntry = (entry: unknown): unknown =>
    isRecord(entry) && ENTRY in entry ? Object.values(entry).slice(0, -1) : entry;
  return { ...config, rules: mapValues(config.rules, asEntry) };
}
