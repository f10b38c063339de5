import { CONVENTION_NAMES } from '../conventions/index.js';
import { type OptionSpec, ROLE_POLICIES, type Rule } from '../lint/rule.js';
import { didYouMean } from '../text/nearest.js';
import { UserError } from '../text/user-error.js';
import { type ConfigFile, INCLUDE_SHELLS, LEVELS, type Settings, asList } from './config.js';

const SETTINGS_KEYS = ['convention', 'tags', 'generated', 'tests', 'rules'];
const FILE_KEYS = [...SETTINGS_KEYS, 'extends', 'ignore', 'include', 'plugins', 'overrides', '$schema'];

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

const isStringList = (value: unknown): boolean =>
  Array.isArray(value) && value.every((item) => typeof item === 'string' && item !== '');
const shown = (value: unknown): string =>
  typeof value === 'function' ? 'a function' : value === undefined ? 'nothing' : JSON.stringify(value).slice(0, 60);

/** Checks a config's content. Each error names `origin`, the key and the nearest valid name. */
export class Validator {
  constructor(private readonly origin: string) {}

  fail(key: string, problem: string): never {
    throw new UserError(`${this.origin}: ${key === '' ? '' : `${key}: `}${problem}`);
  }

  private keys(path: string, value: unknown, known: readonly string[], noun = 'key'): Record<string, unknown> {
    if (!isRecord(value)) this.fail(path, `expected "${noun}: value" pairs, but found ${shown(value)}.`);
    const unknown = Object.keys(value).find((key) => !known.includes(key));
    if (unknown !== undefined)
      this.fail(path, `unknown ${noun} "${unknown}".${didYouMean(unknown, known) || ` It has no ${noun}s.`}`);
    return value;
  }

  private choice(path: string, value: unknown, choices: readonly string[]): void {
    if (typeof value === 'string' && choices.includes(value)) return;
    this.fail(
      path,
      `expected one of ${choices.join(', ')}, but found ${shown(value)}.${typeof value === 'string' ? didYouMean(value, choices) : ''}`,
    );
  }

  private strings(path: string, value: unknown, allowsOne = true): void {
    if (value === undefined || isStringList(value) || (allowsOne && isStringList([value]))) return;
    this.fail(path, `expected a list of strings, but found ${shown(value)}.`);
  }

  /** Checks all but the rules, whose names are known only once the plugins are loaded. A key without a value counts as absent. */
  file(content: unknown): ConfigFile {
    if (typeof content === 'string')
      this.fail(
        '',
        `expected YAML or JSON such as "rules: { stale-name: off }", but found the text ${shown(content)}.`,
      );
    const config = Object.fromEntries(
      Object.entries(this.keys('', content ?? {}, FILE_KEYS)).filter(([, value]) => value !== null),
    );
    for (const key of ['extends', 'ignore', 'plugins']) this.strings(key, config[key]);
    for (const [shell, globs] of Object.entries(this.keys('include', config.include ?? {}, INCLUDE_SHELLS, 'shell')))
      this.strings(`include.${shell}`, globs);
    if (config.overrides !== undefined && !Array.isArray(config.overrides))
      this.fail('overrides', `expected a list, but found ${shown(config.overrides)}.`);
    asList<unknown>(config.overrides).forEach((entry, index) => {
      const override = this.keys(`overrides[${index}]`, entry, [...SETTINGS_KEYS, 'files']);
      if (override.files === undefined) this.fail(`overrides[${index}]`, 'the key "files" is missing.');
      this.strings(`overrides[${index}].files`, override.files);
    });
    return config;
  }

  /** Checks the settings of a config and of its overrides. */
  settings(config: ConfigFile, rules: readonly Rule[]): void {
    this.layer('', config, rules);
    config.overrides?.forEach((override, index) => {
      this.layer(`overrides[${index}].`, override, rules);
    });
  }

  private layer(prefix: string, settings: Settings, rules: readonly Rule[]): void {
    const { convention, tags, rules: entries } = settings;
    for (const key of ['generated', 'tests'] as const)
      if (settings[key] !== undefined) this.choice(prefix + key, settings[key], ROLE_POLICIES);
    if (convention !== undefined) this.choice(`${prefix}convention`, convention, ['auto', ...CONVENTION_NAMES]);
    this.strings(`${prefix}tags`, tags, false);
    const named = this.keys(
      `${prefix}rules`,
      entries ?? {},
      rules.map((rule) => rule.name),
      'rule',
    );
    for (const rule of rules) if (rule.name in named) this.rule(`${prefix}rules.${rule.name}`, named[rule.name], rule);
  }

  private rule(path: string, entry: unknown, rule: Rule): void {
    const [level, options = {}, ...rest] = asList(entry);
    this.choice(path, level, LEVELS);
    if (rest.length > 0) this.fail(path, 'expected a level, or [level, { options }].');
    const specs: Readonly<Record<string, OptionSpec>> = rule.options ?? {};
    for (const [name, value] of Object.entries(this.keys(path, options, Object.keys(specs), 'option'))) {
      const kind = typeof specs[name]?.default;
      if (kind === 'object') this.strings(`${path}.${name}`, value ?? null, false);
      else if (typeof value !== kind || (typeof value === 'number' && !(Number.isInteger(value) && value >= 0))) {
        this.fail(
          `${path}.${name}`,
          `expected ${kind === 'number' ? 'a whole number' : 'true or false'}, but found ${shown(value)}.`,
        );
      }
    }
  }
}
