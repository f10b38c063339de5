import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  CodeActionKind,
  DidChangeWatchedFilesNotification,
  type Position,
  type ServerCapabilities,
  TextDocumentSyncKind,
  TextDocuments,
  createConnection,
} from 'vscode-languageserver/node';
import { packageVersion } from '../files/package-files.js';
import { causeOf } from '../text/user-error.js';
import { completions } from './completion.js';
import { FIX_ALL, codeActions, diagnosticsOf, failureDiagnostic } from './diagnostics.js';
import { type Checked, check, offsetOf, pathOf } from './documents.js';
import { type Place, definition, foldingRanges, hover, symbols } from './navigation.js';
import { SetupWatcher } from './setup-watcher.js';

const TYPING_PAUSE_MS = 60;

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL] },
  completionProvider: { triggerCharacters: ['@', '='] },
  hoverProvider: true,
  definitionProvider: true,
  documentSymbolProvider: true,
  foldingRangeProvider: true,
};

/** Serves on stdin and stdout until the client says to exit. */
export function serve(): void {
  const connection = createConnection(process.stdin, process.stdout);
  // A config or plugin that logs must not break the protocol.
  Object.assign(console, { log: console.error, info: console.error, debug: console.error });
  const documents = new TextDocuments(TextDocument);
  const results = new Map<string, Promise<Checked | undefined>>();
  const timers = new Map<string, NodeJS.Timeout>();

  const checked = (uri: string): Promise<Checked | undefined> => {
    const document = documents.get(uri);
    const result = results.get(uri) ?? (document ? check(document) : Promise.resolve(undefined));
    if (document) results.set(uri, result);
    return result;
  };

  const publish = async (uri: string): Promise<void> => {
    const [result, version] = [checked(uri), documents.get(uri)?.version];
    const diagnostics = await result.then(
      (value) => (value ? diagnosticsOf(value) : []),
      (error: unknown) => [failureDiagnostic(causeOf(error))],
    );
    if (results.get(uri) === result) await connection.sendDiagnostics({ uri, version, diagnostics });
  };

  const refresh = (uri: string): void => {
    results.delete(uri);
    clearTimeout(timers.get(uri));
    timers.set(
      uri,
      setTimeout(() => void publish(uri), TYPING_PAUSE_MS),
    );
  };
  const refreshAll = (): void => {
    documents.keys().forEach(refresh);
  };
  const watcher = new SetupWatcher(refreshAll);

  /** A file past the limits has its diagnostic, and no answers. */
  const answer = async <Answer>(
    uri: string,
    compute: (result: Checked) => Answer | Promise<Answer>,
  ): Promise<Answer | null> => {
    const result = await checked(uri).catch(() => undefined);
    return (result && (await compute(result))) ?? null;
  };
  const openPlaces = async (): Promise<Place[]> =>
    (await Promise.all(documents.keys().map((uri) => answer(uri, ({ analysis: { file } }) => ({ uri, file }))))).filter(
      (place) => place !== null,
    );
  const atPosition =
    <Answer>(find: (own: Place, offset: number, open: Place[]) => Answer) =>
    ({ textDocument: { uri }, position }: { textDocument: { uri: string }; position: Position }) =>
      answer(uri, async ({ analysis: { file } }) => find({ uri, file }, offsetOf(file, position), await openPlaces()));

  connection.onInitialize(() => ({
    capabilities: CAPABILITIES,
    serverInfo: { name: 'shdoclint', version: packageVersion() },
  }));
  connection.onNotification(DidChangeWatchedFilesNotification.type, refreshAll);
  connection.onDidChangeConfiguration(refreshAll);
  connection.onCodeAction((params) => answer(params.textDocument.uri, (result) => codeActions(result, params)));
  connection.onCompletion(({ textDocument, position }) =>
    answer(textDocument.uri, (result) => completions(result, offsetOf(result.analysis.file, position))),
  );
  connection.onHover(atPosition(hover));
  connection.onDefinition(atPosition(definition));
  connection.onDocumentSymbol(({ textDocument }) => answer(textDocument.uri, ({ analysis }) => symbols(analysis.file)));
  connection.onFoldingRanges(({ textDocument }) =>
    answer(textDocument.uri, ({ analysis }) => foldingRanges(analysis.file)),
  );
  documents.onDidOpen(({ document }) => {
    watcher.watchAbove(pathOf(document.uri));
  });
  documents.onDidChangeContent(({ document }) => {
    refresh(document.uri);
  });
  documents.onDidSave(refreshAll);
  documents.onDidClose(({ document: { uri } }) => {
    results.delete(uri);
    clearTimeout(timers.get(uri));
    void connection.sendDiagnostics({ uri, diagnostics: [] });
  });
  documents.listen(connection);
  connection.listen();
}
