import { resolve } from 'node:path';
import { decode } from '../../files/encoding.js';
import { formerRepository } from '../../files/former-repository.js';
import { History } from '../../git/history.js';
import { type KnownFindings, countFindings } from '../../lint/known-findings.js';
import { type Target, analyse, readShellFile } from '../../lint/lint.js';
import { LimitError } from '../../shell/limits.js';
import { cached } from '../../text/once.js';
import { SourceText } from '../../text/source-text.js';
import { maySource } from '../../workspace/sources.js';
import { Workspace } from '../../workspace/workspace.js';

/** What `--since` knows of the past. */
export class Since {
  private readonly history: History;
  private readonly formerWorkspaces = new Map<Workspace, Workspace>();

  constructor(ref: string) {
    this.history = History.since(ref);
  }

  /** Whether a script and the files that it sources are as they were. */
  isUntouched(path: string, text: string, target: Target): boolean {
    const { history } = this;
    if (!history.isUnchanged(path)) return false;
    if (!target.workspace || !maySource(text)) return true;
    try {
      const sourced = target.workspace.sourcedBy(readShellFile(new SourceText(text), target));
      return [...sourced].every(({ fileName }) => history.isUnchanged(resolve(fileName)));
    } catch (error) {
      if (error instanceof LimitError) return true;
      throw error;
    }
  }

  /** What today's rules and config find in a script's former text, among the former files. */
  formerFindings(path: string, target: Target): KnownFindings | undefined {
    const { history, formerWorkspaces } = this;
    const fileName = history.formerPath(path);
    const bytes = history.formerBytes(fileName);
    const workspace =
      target.workspace &&
      cached(
        formerWorkspaces,
        target.workspace,
        ({ repository }) => new Workspace(formerRepository(repository, history)),
      );
    try {
      return bytes && countFindings(analyse(decode(bytes).text, { ...target, fileName, workspace }).problems);
    } catch (error) {
      if (error instanceof LimitError) return undefined;
      throw error;
    }
  }
}
