import { dirname } from 'node:path';
import type { DocumentSymbol, SymbolInformation } from 'vscode-languageserver';
import { Projects } from '../../config/projects.js';
import { Workspace } from '../../workspace/workspace.js';
import type { EditorFiles } from '../editor-files.js';
import { flattened, symbolsOf } from './outline.js';

const MAX_SYMBOLS = 1000;

/** 0 for the name itself, then a start, a part, and letters that come in this order; absent for no match. */
function rankOf(name: string, query: string): number | undefined {
  if (name.includes(query)) return name === query ? 0 : name.startsWith(query) ? 1 : 2;
  let next = 0;
  for (const letter of query) if ((next = name.indexOf(letter, next) + 1) === 0) return undefined;
  return 3;
}

/** The functions and documented variables of every script. An editor asks anew for each letter, so only changed files are parsed again. */
export class WorkspaceSymbols {
  private known = new Map<string, { text: string; symbols: DocumentSymbol[] }>();

  constructor(private readonly files: EditorFiles) {}

  private async update(): Promise<void> {
    const { files, known } = this;
    const folders = [...files.folders, ...Array.from(files.buffers().keys(), (path) => dirname(path))];
    const found: typeof known = new Map();
    for (const root of new Set(folders.map((folder) => files.rootOf(folder)))) {
      // A broken config has its diagnostic.
      const project = await new Projects().of(root).catch(() => undefined);
      const repository = files.repositoryAt(root, project?.includedAs);
      const workspace = new Workspace(repository);
      for (const path of workspace.scriptPaths()) {
        const [text, old] = [repository.readScript(path), known.get(path)];
        const file = text === undefined || text === old?.text ? undefined : workspace.file(path);
        if (text !== undefined) found.set(path, { text, symbols: file ? symbolsOf(file) : (old?.symbols ?? []) });
      }
    }
    this.known = found;
  }

  async find(query: string): Promise<SymbolInformation[]> {
    await this.update();
    const buffers = this.files.buffers();
    return [...this.known]
      .flatMap(([path, { symbols }]) => flattened(symbols, this.files.uriOf(path, buffers)))
      .flatMap((symbol) => {
        const rank = rankOf(symbol.name.toLowerCase(), query.toLowerCase());
        return rank === undefined ? [] : { symbol, rank };
      })
      .sort((a, b) => a.rank - b.rank)
      .slice(0, MAX_SYMBOLS)
      .map(({ symbol }) => symbol);
  }
}
