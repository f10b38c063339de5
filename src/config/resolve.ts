import { BUILT_IN_RULES } from '../../rules/index.js';
import type { LintConfig, OptionSpec, Rule, RuleSetting } from '../lint/rule.js';
import type { Settings } from './config.js';
import { presetNamed } from './presets.js';

function defaultSetting(rule: Rule): [string, RuleSetting] {
  const options = Object.entries<OptionSpec>(rule.options ?? {}).map(([name, spec]) => [name, spec.default] as const);
  return [rule.name, { rule, level: 'error', options: Object.fromEntries(options) }];
}

/** Lays settings over `recommended`, the later over the earlier. A rule's options are merged key by key; tags add up. */
export function resolveConfig(layers: readonly Settings[], pluginRules: readonly Rule[] = []): LintConfig {
  const rules = new Map([...BUILT_IN_RULES, ...pluginRules].map(defaultSetting));
  const all = [presetNamed('recommended'), ...layers];
  for (const [name, entry] of all.flatMap((layer) => Object.entries(layer.rules ?? {}))) {
    const [level, options] = typeof entry === 'string' ? [entry] : entry;
    const setting = rules.get(name);
    if (setting) rules.set(name, { rule: setting.rule, level, options: { ...setting.options, ...options } });
  }
  return {
    convention: all.findLast((layer) => layer.convention)?.convention ?? 'auto',
    tags: [...new Set(all.flatMap((layer) => layer.tags ?? []).map((tag) => tag.replace(/^@/, '')))],
    generated: all.findLast((layer) => layer.generated)?.generated ?? 'skip',
    tests: all.findLast((layer) => layer.tests)?.tests ?? 'skip',
    rules,
  };
}
