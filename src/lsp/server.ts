/** Ties the protocol's messages to what answers them. */
import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  CodeActionKind,
  DidChangeWatchedFilesNotification,
  ErrorCodes,
  type ExecuteCommandParams,
  type InitializeParams,
  type InitializeResult,
  type Location,
  ResponseError,
  type ServerCapabilities,
  type TextDocumentIdentifier,
  type TextDocumentPositionParams,
  TextDocumentSyncKind,
  TextDocuments,
  type TextEdit,
  type WorkspaceFoldersChangeEvent,
  createConnection,
} from 'vscode-languageserver/node';
import { packageVersion } from '../files/package-files.js';
import { Workspace } from '../workspace/workspace.js';
import { Checker } from './checker.js';
import { clientOf } from './client.js';
import { APPLY_EDITS, FIX_ALL, asCommand, codeActions } from './code-actions.js';
import { completions } from './completion.js';
import type { Checked } from './documents.js';
import { EditorFiles, pathOf } from './editor-files.js';
import { functionCompletions } from './navigation/function-completion.js';
import { hoverAt } from './navigation/hover.js';
import { type Cursor, type Place, meaningAt, placesOf } from './navigation/meaning.js';
import { flattened, foldingRanges, symbolsOf } from './navigation/outline.js';
import { referencesAt } from './navigation/references.js';
import { WorkspaceSymbols } from './navigation/workspace-symbols.js';
import { offsetOf, rangeOf } from './positions.js';

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: ['@', '='] },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  documentSymbolProvider: true,
  workspaceSymbolProvider: true,
  foldingRangeProvider: true,
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

const pathsOf = (folders: readonly { uri: string }[]): string[] => folders.flatMap(({ uri }) => pathOf(uri) ?? []);

class Server {
  private readonly connection = createConnection(process.stdin, process.stdout);
  private readonly documents = new TextDocuments(TextDocument);
  private readonly files = new EditorFiles(() => this.documents.all());
  private readonly checker = new Checker(this.files, (params) => {
    if (this.state === 'running') void this.connection.sendDiagnostics(params);
  });
  private client = clientOf();
  private state: 'starting' | 'running' | 'shut down' = 'starting';

  listen(): void {
    this.followLifecycle();
    this.followFiles();
    this.offerFixes();
    this.offerNavigation();
    this.offerSymbols();
    this.documents.listen(this.connection);
    this.connection.listen();
  }

  private requireRunning(): void {
    if (this.state === 'starting')
      throw new ResponseError(ErrorCodes.ServerNotInitialized, 'The server is not initialized.');
    if (this.state === 'shut down') throw new ResponseError(ErrorCodes.InvalidRequest, 'The server is shut down.');
  }

  /** A file past the limits has its diagnostic, and no answers. */
  private onDocument<Params extends { textDocument: TextDocumentIdentifier }, Answer>(
    answer: (checked: Checked, params: Params) => Answer | undefined,
  ): (params: Params) => Promise<Answer | null> {
    return async (params) => {
      this.requireRunning();
      const checked = await this.checker.checked(params.textDocument.uri);
      return (checked && answer(checked, params)) ?? null;
    };
  }

  /** Each request gets a workspace of its own, which sees the files as they are now. */
  private onCursor<Params extends TextDocumentPositionParams, Answer>(
    answer: (cursor: Cursor, checked: Checked, params: Params) => Answer | undefined,
  ): (params: Params) => Promise<Answer | null> {
    return this.onDocument((checked, params) => {
      const { file } = checked.analysis;
      const workspace = new Workspace(this.files.repositoryOf(params.textDocument.uri, checked.includedAs));
      return answer({ file, offset: offsetOf(file, params.position), workspace }, checked, params);
    });
  }

  private locationsOf(places: readonly Place[], cursor: Cursor, { uri }: TextDocumentIdentifier): Location[] {
    const buffers = this.files.buffers();
    return places.map(({ file, span }) => ({
      uri: file === cursor.file ? uri : this.files.uriOf(file.fileName, buffers),
      range: rangeOf(file, span),
    }));
  }

  private initialize(params: InitializeParams): InitializeResult {
    // Older clients name only one folder, in a field that the protocol has since deprecated.
    const { rootUri } = params as { rootUri?: string | null };
    this.client = clientOf(params.capabilities);
    this.files.folders = pathsOf(params.workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : []));
    this.state = 'running';
    const actions: ServerCapabilities = this.client.takesActionLiterals
      ? { codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL] } }
      : { codeActionProvider: true, executeCommandProvider: { commands: [APPLY_EDITS] } };
    return {
      capabilities: { ...CAPABILITIES, ...actions },
      serverInfo: { name: 'shdoclint', version: packageVersion() },
    };
  }

  private followLifecycle(): void {
    const { connection, files, checker } = this;
    const changeFolders = ({ added, removed }: WorkspaceFoldersChangeEvent): void => {
      files.folders = [...files.folders.filter((folder) => !pathsOf(removed).includes(folder)), ...pathsOf(added)];
      checker.refreshAll();
    };
    connection.onInitialize((params) => this.initialize(params));
    connection.onInitialized(() => {
      if (this.client.tellsOfFolders) connection.workspace.onDidChangeWorkspaceFolders(changeFolders);
    });
    connection.onShutdown(() => {
      this.requireRunning();
      this.state = 'shut down';
    });
  }

  private followFiles(): void {
    const { connection, documents, checker } = this;
    connection.onNotification(DidChangeWatchedFilesNotification.type, checker.refreshAll);
    connection.onDidChangeConfiguration(checker.refreshAll);
    documents.onDidChangeContent(({ document }) => void checker.update(document));
    documents.onDidSave(checker.refreshAll);
    documents.onDidClose(({ document }) => void checker.close(document.uri));
  }

  private offerFixes(): void {
    this.connection.onCodeAction(
      this.onDocument((checked, params) => {
        const { uri } = params.textDocument;
        const actions = codeActions(checked, params);
        return this.client.takesActionLiterals
          ? actions
          : actions.map((action) => asCommand(action, uri, this.documents.get(uri)?.version));
      }),
    );
    this.connection.onExecuteCommand((params) => this.applyEdits(params));
  }

  private async applyEdits({ command, arguments: args = [] }: ExecuteCommandParams): Promise<null> {
    this.requireRunning();
    const [uri, version, edits] = args as [string, number, TextEdit[]];
    if (command !== APPLY_EDITS || this.documents.get(uri)?.version !== version)
      throw new ResponseError(
        ErrorCodes.InvalidParams,
        'The fix is unknown, or the script has changed since it was offered.',
      );
    await this.connection.workspace.applyEdit({ changes: { [uri]: edits } });
    return null;
  }

  private offerNavigation(): void {
    const { connection } = this;
    connection.onCompletion(
      this.onCursor(
        (cursor, checked) =>
          functionCompletions(cursor, this.client.completionFormat) ?? completions(checked, cursor.offset),
      ),
    );
    connection.onHover(this.onCursor((cursor) => hoverAt(cursor, this.client.hoverFormat)));
    connection.onDefinition(
      this.onCursor((cursor, _, { textDocument }) => {
        const locations = this.locationsOf(placesOf(meaningAt(cursor)), cursor, textDocument);
        return locations.length > 1 ? locations : locations[0];
      }),
    );
    connection.onReferences(
      this.onCursor((cursor, _, { context, textDocument }) =>
        this.locationsOf(referencesAt(cursor, context.includeDeclaration), cursor, textDocument),
      ),
    );
  }

  private offerSymbols(): void {
    const { connection } = this;
    const symbols = new WorkspaceSymbols(this.files);
    connection.onDocumentSymbol(
      this.onDocument(({ analysis: { file } }, { textDocument }) =>
        this.client.takesNestedSymbols ? symbolsOf(file) : flattened(symbolsOf(file), textDocument.uri),
      ),
    );
    connection.onFoldingRanges(this.onDocument(({ analysis }) => foldingRanges(analysis.file)));
    connection.onWorkspaceSymbol(({ query }) => {
      this.requireRunning();
      return symbols.find(query);
    });
  }
}

/** Serves on stdin and stdout until the client says to exit. */
export function serve(): void {
  // A config or plugin that logs must not break the protocol.
  Object.assign(console, { log: console.error, info: console.error, debug: console.error });
  new Server().listen();
}
