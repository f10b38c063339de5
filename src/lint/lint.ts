import { ShellFile } from '../comments/shell-file.js';
import type { Dialect } from '../shell/syntax.js';
import { SourceText } from '../text/source-text.js';
import { compareText } from '../text/strings.js';
import { isMarkedGenerated } from '../workspace/attributes.js';
import { isGenerated, isTest } from '../workspace/passed-over.js';
import { isVendored } from '../workspace/vendored.js';
import { Workspace } from '../workspace/workspace.js';
import { readDirectives, suppress } from './directives.js';
import { hasRealHelp } from './real-help.js';
import type { LintConfig, Problem, Report, RuleContext, RuleSetting, Severity } from './rule.js';

/** What is linted, apart from its text. */
export interface Target {
  /** Decides the dialect, and the name that a usage line should give. */
  fileName: string;
  config: LintConfig;
  /** Without one, the script stands alone. */
  workspace?: Workspace | undefined;
  /** The shell that the config's `include` gives the file. */
  dialect?: Dialect | undefined;
  matchesPath?: ((globs: readonly string[]) => boolean) | undefined;
}

export type PassedOver = 'generated' | 'vendored' | 'test';

/** Whether no rule runs on a file of this role. */
export const isSkipped = (role: PassedOver | undefined): boolean => role === 'generated' || role === 'vendored';

export interface Analysis {
  source: SourceText;
  file: ShellFile;
  /** The role for which the config has some or all rules pass over the file. */
  passedOver: PassedOver | undefined;
  /** In source order. */
  problems: Problem[];
}

/** A rule threw. Only a plugin's should. */
export class RuleError extends Error {
  override name = 'RuleError';
}

const MARKER_RULES = new Set(['malformed-ignore-marker', 'forbidden-ignore-marker', 'unused-suppression']);

export const NO_WORKSPACE = new Workspace();

export function readShellFile({ text }: SourceText, { fileName, config, dialect, workspace }: Target): ShellFile {
  return workspace?.handOver(fileName, text, config, dialect) ?? new ShellFile(text, fileName, config, dialect);
}

export function passedOverAs(file: ShellFile, { config, workspace = NO_WORKSPACE }: Target): PassedOver | undefined {
  if (config.generated === 'skip' && (isGenerated(file) || isMarkedGenerated(file, workspace))) return 'generated';
  if (config.generated === 'skip' && isVendored(file, workspace)) return 'vendored';
  return config.tests === 'skip' && isTest(file, workspace.relativePath(file.fileName)) ? 'test' : undefined;
}

/** The config that holds for a file of a role. A test runner's real help is judged like any other. */
export function configFor(config: LintConfig, role: PassedOver | undefined, isHelpReal = false): LintConfig {
  if (role !== 'test') return config;
  const rules = [...config.rules].map(([name, setting]): [string, RuleSetting] => {
    const { sparesTests } = setting.rule;
    return [name, sparesTests === 'all' || (sparesTests && !isHelpReal) ? { ...setting, level: 'off' } : setting];
  });
  return { ...config, rules: new Map(rules) };
}

function runRules(file: ShellFile, { config, workspace = NO_WORKSPACE, matchesPath = () => false }: Target): Problem[] {
  const suppressions = { directives: readDirectives(file), markerHidesFindings: false };
  const problems: Problem[] = [];
  let reports: Report[] = [];
  const context: RuleContext = {
    file,
    workspace,
    options: {},
    report: (report) => void reports.push(report),
    config,
    matchesPath,
    suppressions,
  };

  const run = ({ rule, level, options }: RuleSetting): void => {
    context.options = options;
    try {
      rule.check(context);
    } catch (error) {
      throw new RuleError(`the rule "${rule.name}" failed: ${error instanceof Error ? error.message : String(error)}`, {
        cause: error,
      });
    }
    if (reports.length === 0) return;
    const visible = suppress(suppressions.directives, rule.name, reports);
    reports = [];
    if (file.isIgnored && !MARKER_RULES.has(rule.name)) {
      suppressions.markerHidesFindings ||= visible.length > 0;
      return;
    }
    const severity: Severity = level === 'warn' ? 'warning' : 'error';
    for (const report of visible) problems.push(Object.assign({ rule, severity }, report));
  };

  // After an unclosed quote or block, nothing else that the parser saw can be trusted.
  const isBroken = file.script.unclosed !== undefined;
  for (const setting of config.rules.values()) {
    const { name } = setting.rule;
    if (setting.level !== 'off' && name !== 'unused-suppression' && isBroken === (name === 'syntax-error'))
      run(setting);
  }
  const last = config.rules.get('unused-suppression');
  if (last && last.level !== 'off' && !isBroken) run(last);
  return problems.sort((a, b) => a.at.start - b.at.start || compareText(a.rule.name, b.rule.name));
}

export function analyse(text: string | SourceText, target: Target): Analysis {
  const source = typeof text === 'string' ? new SourceText(text) : text;
  const file = readShellFile(source, target);
  const passedOver = passedOverAs(file, target);
  const config = configFor(
    target.config,
    passedOver,
    passedOver === 'test' && hasRealHelp(file, target.workspace ?? NO_WORKSPACE),
  );
  return {
    source,
    file,
    passedOver,
    problems: isSkipped(passedOver) ? [] : runRules(file, { ...target, config }),
  };
}
