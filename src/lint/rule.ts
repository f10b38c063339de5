import type { DocSettings } from '../doc/model.js';
import type { ShellFile } from '../comments/shell-file.js';
import type { Span } from '../shell/syntax.js';
import type { Edit } from '../text/edits.js';
import type { Workspace } from '../workspace/workspace.js';
import type { Directive } from './directives.js';

export type Level = 'off' | 'warn' | 'error';
export type Severity = 'warning' | 'error';

export type OptionValue = boolean | number | readonly string[];
export type RuleOptions = Readonly<Record<string, OptionValue>>;

/** An option's type is that of its default. */
export interface OptionSpec<Value extends OptionValue = OptionValue> {
  default: Value;
  description: string;
}

export interface Report {
  at: Span;
  message: string;
  /** The function or variable that the finding is about. */
  symbol?: string | undefined;
  /** What tells this finding from the rule's others on the same symbol: a tag, an option, a position. Baselines store it. */
  subject?: string | undefined;
  /** Called only when a fix is wanted. No edits means no fix. */
  fix?: (() => readonly Edit[]) | undefined;
  /** Makes this one fix unsafe, where the rule's others are safe. */
  isFixUnsafe?: boolean | undefined;
  /** Says that `fix` is sure to give edits, so that a run which only counts fixes need not work them out. */
  hasFix?: boolean | undefined;
}

export interface RuleContext<Options extends RuleOptions = RuleOptions> {
  file: ShellFile;
  workspace: Workspace;
  options: Options;
  report: (report: Report) => void;
  config: LintConfig;
  /** Whether this file matches one of the globs, taken from the config's folder. */
  matchesPath: (globs: readonly string[]) => boolean;
  /** What the other rules left. Complete only for `unused-suppression`, which runs last. */
  suppressions: { directives: readonly Directive[]; markerHidesFindings: boolean };
}

export interface Rule<Options extends RuleOptions = RuleOptions> {
  name: string;
  /** One sentence on what it reports. */
  description: string;
  /** A safe fix changes comments only, and silences nothing. */
  fix?: 'safe' | 'unsafe';
  /** Which tests it passes over: all, if it asks for docs, or those whose help is canned, if it judges a help text. */
  sparesTests?: 'all' | 'canned';
  options?: { [Key in keyof Options]: OptionSpec<Options[Key]> };
  check(context: RuleContext<Options>): void;
}

export interface RuleSetting {
  rule: Rule;
  level: Level;
  options: RuleOptions;
}

/** Whether the files of a role are passed over, or checked like any other. */
export const ROLE_POLICIES = ['skip', 'check'] as const;
export type RolePolicy = (typeof ROLE_POLICIES)[number];

/** The settings for one file, with presets, overrides and flags applied. */
export interface LintConfig extends DocSettings {
  generated: RolePolicy;
  tests: RolePolicy;
  /** Every known rule, those that are off too. */
  rules: ReadonlyMap<string, RuleSetting>;
}

/** A report that a rule made and no directive hid. */
export interface Problem extends Report {
  rule: Rule;
  severity: Severity;
}

export function safetyOf({ rule, isFixUnsafe }: Problem): Rule['fix'] {
  return isFixUnsafe ? 'unsafe' : rule.fix;
}

/** Where a finding about the whole file points. */
export function firstLine(file: ShellFile): Span {
  return { start: 0, end: file.lines.endOf(1) };
}
