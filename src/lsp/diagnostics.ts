import {
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  type Diagnostic,
  DiagnosticSeverity,
  type TextEdit,
} from 'vscode-languageserver';
import type { ShellFile } from '../comments/shell-file.js';
import { disableEdits } from '../lint/disable.js';
import { locate } from '../lint/findings.js';
import { fixAll, verifiedEditsOf } from '../lint/fix.js';
import type { Problem } from '../lint/rule.js';
import { type Checked, rangeOf, textEditOf } from './documents.js';

export const FIX_ALL = `${CodeActionKind.SourceFixAll}.shdoclint`;
/** Each costs a parse, and a menu shows few. */
const MAX_PROBLEMS_WITH_ACTIONS = 20;

function diagnosticOf(file: ShellFile, problem: Problem): Diagnostic {
  const { line, column, endColumn } = locate(file, problem);
  return {
    range: { start: { line: line - 1, character: column - 1 }, end: { line: line - 1, character: endColumn - 1 } },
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

/** One edit for all that differs, so that the editor keeps its cursor and marks elsewhere. */
function fixAllEdits({ analysis, target, select }: Checked): TextEdit[] {
  const after = fixAll(analysis, target, { unsafe: false, select }).analysis;
  const [before, fixed] = [analysis, after].map(({ source }) =>
    source.saved.replace(/^\uFEFF/, '').split(/(?<=\n)/),
  ) as [string[], string[]];
  let first = 0;
  while (first < before.length && before[first] === fixed[first]) first++;
  let kept = 0;
  while (kept < Math.min(before.length, fixed.length) - first && before.at(-1 - kept) === fixed.at(-1 - kept)) kept++;
  const { lines } = analysis.file;
  const range = rangeOf(analysis.file, {
    start: lines.startOf(first + 1),
    end: lines.startOf(before.length - kept + 1),
  });
  return after === analysis ? [] : [{ range, newText: fixed.slice(first, fixed.length - kept).join('') }];
}

export function codeActions(
  checked: Checked,
  { textDocument: { uri }, range, context }: CodeActionParams,
): CodeAction[] {
  const { analysis, target, select, setupError } = checked;
  if (setupError !== undefined) return [];
  const isWanted = (kind: string): boolean =>
    context.only?.some((prefix) => kind === prefix || kind.startsWith(`${prefix}.`)) ?? true;
  const action = (title: string, kind: string, edits: TextEdit[], extra: Partial<CodeAction> = {}): CodeAction[] =>
    edits.length === 0 ? [] : [{ title, kind, edit: { changes: { [uri]: edits } }, ...extra }];
  const inRange = (problem: Problem): boolean => {
    const line = analysis.file.lines.lineOf(problem.at.start) - 1;
    return line >= range.start.line && line <= range.end.line;
  };
  const problems = isWanted(CodeActionKind.QuickFix)
    ? select(analysis.problems).filter(inRange).slice(0, MAX_PROBLEMS_WITH_ACTIONS)
    : [];
  const quickFixes = problems.flatMap((problem) => {
    const { name, fix } = problem.rule;
    const diagnostics = [diagnosticOf(analysis.file, problem)];
    const [mend, disable] = [verifiedEditsOf(analysis, target, problem), disableEdits(analysis, target, problem)].map(
      (edits) => edits.map((edit) => textEditOf(analysis, edit)),
    );
    return [
      ...action(`Fix ${name}${fix === 'unsafe' ? ' (unsafe)' : ''}`, CodeActionKind.QuickFix, mend ?? [], {
        diagnostics,
        isPreferred: fix === 'safe',
      }),
      ...action(`Disable ${name} here`, CodeActionKind.QuickFix, disable ?? [], { diagnostics }),
    ];
  });
  return [
    ...quickFixes,
    ...action('Fix all shdoclint findings', FIX_ALL, isWanted(FIX_ALL) ? fixAllEdits(checked) : []),
  ];
}
