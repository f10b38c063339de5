// A protocol client for the built server. It waits for what the server says, never for time.
import { pathToFileURL } from 'node:url';
import { createProtocolConnection } from 'vscode-languageserver/node';
import { Project } from './project.js';

const CAPABLE = {
  textDocument: {
    hover: { contentFormat: ['markdown', 'plaintext'] },
    completion: { completionItem: { documentationFormat: ['markdown'] } },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix'] } } },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
  },
  workspace: { workspaceFolders: true },
};

export const at = (line, character) => ({ position: { line, character } });

/** The position of the first `word` in a text. */
export function atWord(text, word, shift = 0) {
  const lines = text.slice(0, text.indexOf(word)).split('\n');
  return at(lines.length - 1, lines.at(-1).length + shift);
}

class Document {
  version = 1;
  #published;
  #waiting = () => {};

  constructor(connection, uri) {
    Object.assign(this, { connection, uri });
  }

  receive(params) {
    this.#published = params;
    this.#waiting();
  }

  /** The first diagnostics of the present version that pass a test. One change on disk can make the server publish twice. */
  diagnostics(isAwaited = () => true) {
    return new Promise((resolve) => {
      this.#waiting = () => {
        const { version, diagnostics } = this.#published ?? {};
        if (version === this.version && isAwaited(diagnostics)) resolve(diagnostics);
      };
      this.#waiting();
    });
  }

  ask(method, params) {
    return this.connection.sendRequest(`textDocument/${method}`, { textDocument: { uri: this.uri }, ...params });
  }

  edit(change) {
    const textDocument = { uri: this.uri, version: ++this.version };
    this.connection.sendNotification('textDocument/didChange', { textDocument, contentChanges: [change] });
    return this.diagnostics();
  }

  close() {
    return this.connection.sendNotification('textDocument/didClose', { textDocument: { uri: this.uri } });
  }
}

/** The server runs in another folder than the project, as an editor's may. */
export async function startServer(t, files = {}, capabilities = CAPABLE) {
  const project = new Project(t, files).initGit();
  const server = project.start(['lsp', '--stdio'], { cwd: new Project(t).folder });
  t.teardown(() => server.kill());
  const connection = createProtocolConnection(server.stdout, server.stdin);
  const documents = new Map();
  const uriOf = (name) => (name.includes(':') ? name : pathToFileURL(project.path(name)).href);
  connection.onNotification('textDocument/publishDiagnostics', (params) => documents.get(params.uri).receive(params));
  connection.listen();
  const workspaceFolders = [{ uri: uriOf('.'), name: 'project' }];
  await connection.sendRequest('initialize', { processId: null, rootUri: null, workspaceFolders, capabilities });
  await connection.sendNotification('initialized', {});
  const open = (name, text = files[name], languageId = 'shellscript') => {
    const uri = uriOf(name);
    documents.set(uri, new Document(connection, uri));
    const textDocument = { uri, languageId, version: 1, text };
    connection.sendNotification('textDocument/didOpen', { textDocument });
    return documents.get(uri);
  };
  /** Locations as `file:line:column`, counted from 1. */
  const places = (locations) =>
    [locations ?? []]
      .flat()
      .map(
        ({ uri, range: { start } }) => `${uri.replace(`${uriOf('.')}/`, '')}:${start.line + 1}:${start.character + 1}`,
      );
  return { project, server, connection, open, places };
}
