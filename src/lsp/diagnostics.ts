import { type Diagnostic, DiagnosticSeverity } from 'vscode-languageserver';
import type { ShellFile } from '../comments/shell-file.js';
import { locate } from '../lint/findings.js';
import type { Problem } from '../lint/rule.js';
import type { Checked } from './documents.js';
import { rangeOf } from './positions.js';

export function diagnosticOf(file: ShellFile, problem: Problem): Diagnostic {
  const { column, endColumn } = locate(file, problem);
  const { start } = problem.at;
  return {
    range: rangeOf(file, { start, end: start + endColumn - column }),
    severity: problem.severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    source: 'shdoclint',
    code: problem.rule.name,
    message: problem.message,
  };
}

/** A fault that keeps the file from being checked, at its top. */
export function failureDiagnostic(message: string): Diagnostic {
  return {
    range: { start: { line: 0, character: 0 }, end: { line: 0, character: 0 } },
    severity: DiagnosticSeverity.Error,
    source: 'shdoclint',
    message,
  };
}

/** With a broken config there is only that to report: the default rules might be the wrong ones. */
export function diagnosticsOf({ analysis, select, setupError }: Checked): Diagnostic[] {
  return setupError === undefined
    ? select(analysis.problems).map((problem) => diagnosticOf(analysis.file, problem))
    : [failureDiagnostic(setupError)];
}
