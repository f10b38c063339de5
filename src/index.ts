/** The library: lint a text, fix a text, define a rule. Nothing here touches the disk. */
import { BUILT_IN_RULES } from '../rules/index.js';
import { type Settings, asList } from './config/config.js';
import { presetNamed } from './config/presets.js';
import { resolveConfig } from './config/resolve.js';
import { Validator } from './config/validate.js';
import { type Finding, toFinding } from './lint/findings.js';
import { fixAll } from './lint/fix.js';
import { type Target, analyse } from './lint/lint.js';
import { type OptionValues, type RuleDefinition, rulesOfPlugin } from './lint/plugin.js';

export type { Finding } from './lint/findings.js';
export type { DocBlock, DocTag, Range, RuleDefinition, RuleInput, ShellFunction } from './lint/plugin.js';

export interface Config extends Settings {
  /** Names of presets. */
  extends?: string | readonly string[];
  /** What the plugins export. */
  plugins?: readonly { rules: readonly RuleDefinition[] }[];
}

export interface LintOptions {
  /** Tells the dialect where the text has no shebang, and the name that a usage line should give. */
  fileName?: string;
  config?: Config;
}

export interface FixResult {
  text: string;
  /** How many findings were fixed. */
  fixed: number;
  /** The findings that remain. */
  findings: Finding[];
}

function targetOf({ fileName = '', config: { plugins = [], ...config } = {} }: LintOptions): Target {
  const validator = new Validator('config');
  const pluginRules = rulesOfPlugin({ rules: plugins.flatMap((plugin) => plugin.rules) }, BUILT_IN_RULES);
  const checked = validator.file(config);
  if (checked.overrides ?? checked.ignore ?? checked.include)
    validator.fail('', '"overrides", "ignore" and "include" choose among files, so a single text takes none.');
  validator.settings(checked, [...BUILT_IN_RULES, ...pluginRules]);
  return { fileName, config: resolveConfig([...asList(checked.extends).map(presetNamed), checked], pluginRules) };
}

export function lintText(text: string, options: LintOptions = {}): Finding[] {
  const { file, problems } = analyse(text, targetOf(options));
  return problems.map((problem) => toFinding(file, problem));
}

export function fixText(text: string, options: LintOptions & { unsafe?: boolean } = {}): FixResult {
  const target = targetOf(options);
  const unsafe = options.unsafe ?? false;
  const {
    analysis: { source, file, problems },
    fixed,
  } = fixAll(text, target, { unsafe });
  return { text: source.saved, fixed, findings: problems.map((problem) => toFinding(file, problem, unsafe)) };
}

/** Returns the rule as it is; it exists to give `check` its types. */
export function defineRule<Options extends OptionValues>(rule: RuleDefinition<Options>): RuleDefinition<Options> {
  return rule;
}
