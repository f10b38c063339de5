import { ShellFile } from '../doc/shell-file.js';
import { SourceText } from '../text/source-text.js';
import { compareText } from '../text/strings.js';
import { readDirectives, suppress } from './directives.js';
import type { LintConfig, Problem, Report, RuleContext, RuleSetting } from './rule.js';

/** What is linted, apart from its text. */
export interface Target {
  /** Decides the dialect, and the name that a usage line should give. */
  fileName: string;
  config: LintConfig;
  matchesPath?: ((globs: readonly string[]) => boolean) | undefined;
}

export interface Analysis {
  source: SourceText;
  file: ShellFile;
  /** In source order. */
  problems: Problem[];
}

/** A rule threw. Only a plugin's should. */
export class RuleError extends Error {
  override name = 'RuleError';
}

const MARKER_RULES = new Set(['malformed-ignore-marker', 'forbidden-ignore-marker', 'unused-suppression']);

export function readShellFile(source: SourceText, { fileName, config }: Target): ShellFile {
  return new ShellFile(source.text, fileName, config);
}

function runRules(file: ShellFile, { config, matchesPath = () => false }: Target): Problem[] {
  const suppressions = { directives: readDirectives(file), markerHidesFindings: false };
  const problems: Problem[] = [];
  let reports: Report[] = [];
  const context: RuleContext = {
    file,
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
    const severity = level === 'warn' ? 'warning' : 'error';
    for (const { at, message, symbol, subject, fix } of visible)
      problems.push({ at, message, symbol, subject, fix, rule, severity });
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
  return { source, file, problems: runRules(file, target) };
}
