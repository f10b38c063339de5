import { dirname } from 'node:path';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { Baselines } from '../baseline/baselines.js';
import { Projects } from '../config/projects.js';
import { type KnownFindings, withoutKnown } from '../lint/known-findings.js';
import { type Analysis, type Target, analyse } from '../lint/lint.js';
import type { Problem } from '../lint/rule.js';
import { LimitError } from '../shell/limits.js';
import { UserError } from '../text/user-error.js';
import { Workspace } from '../workspace/workspace.js';
import { type EditorFiles, type IncludedAs, isShellBuffer, pathOf } from './editor-files.js';

/** An open script, linted. */
export interface Checked {
  analysis: Analysis;
  target: Target;
  /** Leaves out what the baseline knows. */
  select: (problems: Problem[]) => Problem[];
  /** Why the config or the baseline could not be used. */
  setupError: string | undefined;
  /** The further files that its config makes shell. */
  includedAs: IncludedAs;
}

/** A file that the config ignores can still be navigated. */
function unlinted(text: string, target: Target, includedAs: IncludedAs): Checked | undefined {
  const withoutRules = { ...target, config: { ...target.config, rules: new Map() } };
  try {
    return {
      analysis: analyse(text, withoutRules),
      target: withoutRules,
      select: () => [],
      setupError: undefined,
      includedAs,
    };
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

/** Lints a buffer as the command line would lint the file. The config is read anew each time, so a change needs no restart. */
export async function check(
  document: TextDocument,
  files: EditorFiles,
  onRead: (path: string) => void,
): Promise<Checked | undefined> {
  const path = pathOf(document.uri);
  const text = document.getText();
  const location = files.locationOf(document.uri);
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
  const { includedAs } = project;
  if (!isShellBuffer(document) && includedAs(location) === undefined) return undefined;
  const workspace = new Workspace(files.repositoryOf(document.uri, includedAs, onRead));
  const target = { ...project.targetFor(location), fileName: path ?? '', workspace };
  if (project.ignores(location)) return unlinted(text, target, includedAs);
  return {
    analysis: analyse(text, target),
    target,
    select: (problems) => withoutKnown(problems, known),
    setupError,
    includedAs,
  };
}
