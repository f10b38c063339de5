/** Converts between a script's offsets and the protocol's positions. To the protocol, a lone CR ends a line too. */
import type { Position, Range, TextEdit } from 'vscode-languageserver';
import type { ShellFile } from '../comments/shell-file.js';
import type { Analysis } from '../lint/lint.js';
import type { Span } from '../shell/syntax.js';
import type { Edit } from '../text/edits.js';
import { LineIndex } from '../text/lines.js';

const indexes = new WeakMap<ShellFile, LineIndex>();

function linesOf(file: ShellFile): LineIndex {
  let lines = indexes.get(file);
  if (!lines)
    indexes.set(
      file,
      (lines = file.text.includes('\r') ? new LineIndex(file.text.replaceAll('\r', '\n')) : file.lines),
    );
  return lines;
}

export function positionOf(file: ShellFile, offset: number): Position {
  const { line, column } = linesOf(file).positionOf(offset);
  return { line: line - 1, character: column - 1 };
}

export function rangeOf(file: ShellFile, { start, end }: Span): Range {
  return { start: positionOf(file, start), end: positionOf(file, end) };
}

export function offsetOf(file: ShellFile, { line, character }: Position): number {
  const lines = linesOf(file);
  return Math.min(lines.startOf(line + 1) + character, lines.endOf(line + 1));
}

export function textEditOf({ file, source }: Analysis, edit: Edit): TextEdit {
  return { range: rangeOf(file, edit), newText: source.toSaved(edit).text };
}
