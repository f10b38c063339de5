import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Position, Range, TextEdit } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { Baselines } from '../baseline/baselines.js';
import { Projects } from '../config/projects.js';
import type { ShellFile } from '../comments/shell-file.js';
import { type KnownFindings, withoutKnown } from '../lint/known-findings.js';
import { type Analysis, type Target, analyse } from '../lint/lint.js';
import type { Problem } from '../lint/rule.js';
import { isShellFile } from '../shell/dialect.js';
import type { Span } from '../shell/syntax.js';
import type { Edit } from '../text/edits.js';
import { UserError } from '../text/user-error.js';

/** An open script, linted. */
export interface Checked {
  analysis: Analysis;
  target: Target;
  /** Leaves out what the baseline knows. */
  select: (problems: Problem[]) => Problem[];
  /** Why the config or the baseline could not be used. */
  setupError: string | undefined;
}

const SHELL_LANGUAGES = ['shellscript', 'sh', 'bash', 'zsh', 'ksh', 'bats', 'shell'];

export function pathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}

/** Lints a buffer as the command line would lint the file. The config is read anew each time, so a change needs no restart. */
export async function check(document: TextDocument): Promise<Checked | undefined> {
  const path = pathOf(document.uri);
  const text = document.getText();
  if (!SHELL_LANGUAGES.includes(document.languageId) && !isShellFile(path ?? '', text)) return undefined;
  const location = path ?? resolve('untitled');
  const projects = new Projects();
  let project;
  let known: KnownFindings | undefined;
  let setupError;
  try {
    project = await projects.of(dirname(location));
    known = new Baselines(projects.folders, undefined).knownIn(location);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    setupError = error.message;
    project ??= await new Projects({ file: false }).of(dirname(location));
  }
  if (project.ignores(location)) return undefined;
  const target = { ...project.targetFor(location), fileName: path ?? '' };
  return { analysis: analyse(text, target), target, select: (problems) => withoutKnown(problems, known), setupError };
}

export function positionOf({ lines }: ShellFile, offset: number): Position {
  const { line, column } = lines.positionOf(offset);
  return { line: line - 1, character: column - 1 };
}

export function rangeOf(file: ShellFile, { start, end }: Span): Range {
  return { start: positionOf(file, start), end: positionOf(file, end) };
}

export function offsetOf({ lines }: ShellFile, { line, character }: Position): number {
  return Math.min(lines.startOf(line + 1) + character, lines.endOf(line + 1));
}

export function textEditOf({ file, source }: Analysis, edit: Edit): TextEdit {
  return { range: rangeOf(file, edit), newText: source.toSaved(edit).text };
}
