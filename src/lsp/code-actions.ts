import {
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  type Command,
  type TextEdit,
} from 'vscode-languageserver';
import { disableEdits } from '../lint/disable.js';
import { fixAll, verifiedEditsOf } from '../lint/fix.js';
import type { Problem } from '../lint/rule.js';
import { diagnosticOf } from './diagnostics.js';
import type { Checked } from './documents.js';
import { positionOf, rangeOf, textEditOf } from './positions.js';

export const FIX_ALL = `${CodeActionKind.SourceFixAll}.shdoclint`;
/** Takes a document's URI and version, and the edits. It is for a client that knows actions only as commands. */
export const APPLY_EDITS = 'shdoclint.applyEdits';
/** Each costs a parse, and a menu shows few. */
const MAX_PROBLEMS_WITH_ACTIONS = 20;

/** One edit for all that differs, so that the editor keeps its cursor and marks elsewhere. */
function fixAllEdits({ analysis, target, select }: Checked): TextEdit[] {
  const after = fixAll(analysis.source.saved, target, { unsafe: false, select }).analysis;
  if (after === analysis) return [];
  const [before = [], fixed = []] = [analysis, after].map(({ file }) => file.text.split(/(?<=\n)/));
  let first = 0;
  while (first < before.length && before[first] === fixed[first]) first++;
  let kept = 0;
  while (kept < Math.min(before.length, fixed.length) - first && before.at(-1 - kept) === fixed.at(-1 - kept)) kept++;
  const start = before.slice(0, first).join('').length;
  const keptLength = before.slice(before.length - kept).join('').length;
  const saved = after.source.toSaved({ start, end: after.file.text.length - keptLength, text: '' });
  const range = rangeOf(analysis.file, { start, end: analysis.file.text.length - keptLength });
  return [{ range, newText: after.source.saved.slice(saved.start, saved.end) }];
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
    const { line } = positionOf(analysis.file, problem.at.start);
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

export function asCommand({ title, edit }: CodeAction, uri: string, version: number | undefined): Command {
  return { title, command: APPLY_EDITS, arguments: [uri, version, edit?.changes?.[uri] ?? []] };
}
