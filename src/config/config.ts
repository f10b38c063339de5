import type { ConventionName } from '../conventions/index.js';
import type { Level, RolePolicy, RuleOptions } from '../lint/rule.js';
import type { Dialect } from '../shell/syntax.js';

export type RuleEntry = Level | readonly [Level] | readonly [Level, RuleOptions];

/** The keys that a preset, a config and an override share. */
export interface Settings {
  convention?: ConventionName | 'auto';
  tags?: readonly string[];
  generated?: RolePolicy;
  tests?: RolePolicy;
  rules?: Readonly<Record<string, RuleEntry>>;
}

export interface Override extends Settings {
  files: string | readonly string[];
}

/** A config file's content, once validated. */
export interface ConfigFile extends Settings {
  extends?: string | readonly string[];
  ignore?: string | readonly string[];
  include?: Partial<Record<Dialect, string | readonly string[]>>;
  plugins?: string | readonly string[];
  overrides?: readonly Override[];
}

export const INCLUDE_SHELLS: readonly Dialect[] = ['sh', 'bash', 'zsh', 'ksh', 'bats'];

export const LEVELS: readonly Level[] = ['off', 'warn', 'error'];

export function asList<Item>(value: Item | readonly Item[] | undefined): readonly Item[] {
  return value === undefined ? [] : Array.isArray(value) ? (value as readonly Item[]) : [value as Item];
}
