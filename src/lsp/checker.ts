/** Keeps the findings of each open script up to date with the script, its config and the files that it draws on. */
import { basename, dirname, resolve } from 'node:path';
import type { PublishDiagnosticsParams } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { withSlashes } from '../text/slash-path.js';
import { causeOf } from '../text/user-error.js';
import { diagnosticsOf, failureDiagnostic } from './diagnostics.js';
import { type Checked, check } from './documents.js';
import type { EditorFiles } from './editor-files.js';
import { Watcher } from './watcher.js';

const TYPING_PAUSE_MS = 60;
const SETUP_FILE = /^\.?shdoclint(?:rc|\.config|-baseline)|^package\.(?:json|yaml)$|^\.config$/;

interface OpenScript {
  document: TextDocument;
  result?: Promise<Checked | undefined> | undefined;
  /** The other files that its last check read or looked for. */
  needs: Set<string>;
  timer?: NodeJS.Timeout;
}

export class Checker {
  private readonly scripts = new Map<string, OpenScript>();
  private readonly watcher = new Watcher((path) => {
    if (path === undefined || SETUP_FILE.test(basename(path))) this.refreshAll();
    else this.refreshUsersOf(path);
  });

  constructor(
    private readonly files: EditorFiles,
    private readonly send: (params: PublishDiagnosticsParams) => void,
  ) {}

  /** For a document that was opened or edited. */
  update(document: TextDocument): void {
    const location = this.files.locationOf(document.uri);
    const known = this.scripts.get(document.uri);
    if (!known) this.watcher.watchAbove(location);
    const script = Object.assign(known ?? { needs: new Set<string>() }, { document });
    this.scripts.set(document.uri, script);
    this.refresh(script);
    this.refreshUsersOf(location);
  }

  close(uri: string): void {
    clearTimeout(this.scripts.get(uri)?.timer);
    this.scripts.delete(uri);
    this.send({ uri, diagnostics: [] });
    this.refreshUsersOf(this.files.locationOf(uri));
  }

  readonly refreshAll = (): void => {
    for (const script of this.scripts.values()) this.refresh(script);
  };

  /** Absent for a file that is not open, is not shell, or is past the limits. */
  async checked(uri: string): Promise<Checked | undefined> {
    const script = this.scripts.get(uri);
    return script && this.resultOf(script).catch(() => undefined);
  }

  private refreshUsersOf(path: string): void {
    for (const script of this.scripts.values()) if (script.needs.has(withSlashes(path))) this.refresh(script);
  }

  private refresh(script: OpenScript): void {
    script.result = undefined;
    clearTimeout(script.timer);
    script.timer = setTimeout(() => void this.publish(script), TYPING_PAUSE_MS);
  }

  private resultOf(script: OpenScript): Promise<Checked | undefined> {
    if (!script.result) script.needs = new Set();
    return (script.result ??= check(script.document, this.files, (path) => {
      script.needs.add(path);
      this.watcher.watch(dirname(resolve(path)));
    }));
  }

  private async publish(script: OpenScript): Promise<void> {
    const [result, { uri, version }] = [this.resultOf(script), script.document];
    const diagnostics = await result.then(
      (value) => (value ? diagnosticsOf(value) : []),
      (error: unknown) => [failureDiagnostic(causeOf(error))],
    );
    if (script.result === result && this.scripts.get(uri) === script) this.send({ uri, version, diagnostics });
  }
}
