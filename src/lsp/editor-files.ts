/** The files as the editor has them: those on disk, with the open buffers in their place. */
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { diskRepository } from '../files/disk-repository.js';
import { Folders } from '../files/folders.js';
import { isInside } from '../files/paths.js';
import { isShellFile } from '../shell/dialect.js';
import { once } from '../text/once.js';
import { withSlashes } from '../text/slash-path.js';
import type { Repository } from '../workspace/repository.js';

export type IncludedAs = Repository['includedAs'];

const SHELL_LANGUAGES = ['shellscript', 'sh', 'bash', 'zsh', 'ksh', 'bats', 'shell'];

export function pathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}

export function isShellBuffer(document: TextDocument): boolean {
  return SHELL_LANGUAGES.includes(document.languageId) || isShellFile(pathOf(document.uri) ?? '', document.getText());
}

export class EditorFiles {
  /** The folders that the editor has open. */
  folders: string[] = [];

  constructor(private readonly openDocuments: () => TextDocument[]) {}

  /** The open buffers that have a file, by their paths as a workspace spells them. */
  buffers(): Map<string, TextDocument> {
    return new Map(
      this.openDocuments().flatMap((document) => {
        const path = pathOf(document.uri);
        return path === undefined ? [] : [[withSlashes(path), document]];
      }),
    );
  }

  /** An editor knows an open file by its own spelling of the URI. */
  uriOf(fileName: string, buffers = this.buffers()): string {
    return buffers.get(withSlashes(fileName))?.uri ?? pathToFileURL(fileName).href;
  }

  /** A buffer without a file counts as one in the editor's first folder. */
  locationOf(uri: string): string {
    return pathOf(uri) ?? join(this.folders[0] ?? process.cwd(), 'untitled');
  }

  /** Outside a repository, the editor's folder stands in for one; outside that too, the script's own. */
  rootOf(folder: string): string {
    const standIn = [...this.folders, process.cwd()].find((open) => isInside(open, folder));
    return new Folders().repositoryRoot(folder) ?? standIn ?? folder;
  }

  /** It keeps what it has listed, so each check and each request takes a new one. `onRead` hears of each file that is parsed. */
  repositoryAt(root: string, includedAs: IncludedAs, onRead?: (path: string) => void): Repository {
    const disk = diskRepository(root, new Folders(), includedAs);
    const buffers = new Map([...this.buffers()].filter(([path]) => isInside(root, resolve(path))));
    return {
      root: disk.root,
      includedAs,
      paths: once(() => [...new Set([...disk.paths(), ...buffers.keys()])]),
      read(path) {
        onRead?.(path);
        return buffers.get(path)?.getText() ?? disk.read(path);
      },
      readScript(path) {
        const buffer = buffers.get(path);
        return !buffer
          ? disk.readScript(path)
          : isShellBuffer(buffer) || includedAs?.(path)
            ? buffer.getText()
            : undefined;
      },
    };
  }

  repositoryOf(uri: string, includedAs: IncludedAs, onRead?: (path: string) => void): Repository {
    return this.repositoryAt(this.rootOf(dirname(this.locationOf(uri))), includedAs, onRead);
  }
}
