/** Finds the shell files that nothing marks as such, by what the other scripts do with them. */
import { posix } from 'node:path';
import type { ShellFile } from '../comments/shell-file.js';
import type { Dialect } from '../shell/syntax.js';
import { literal, source } from '../shell/words.js';
import type { Workspace } from '../workspace/workspace.js';

export interface Include {
  dialect: Dialect;
  /** Absolute. */
  path: string;
  /** Whether all the files of a folder are meant. */
  isFolder: boolean;
}

/** The last name of each path in a list, as in `fpath=(${0:h}/functions $fpath)`. */
const LAST_NAME = /\/(?<name>[\w.-]+)\/?(?=["')\s:]|$)/g;

function isUnmarked({ repository }: Workspace, path: string): boolean {
  return repository.readScript(path) === undefined && repository.read(path) !== undefined;
}

/** A file of settings has nothing to document. */
function sourcedLibraries(file: ShellFile, workspace: Workspace): Include[] {
  return [...workspace.sourcedBy(file)]
    .filter(({ fileName, functions }) => functions.length > 0 && isUnmarked(workspace, fileName))
    .map(({ fileName }) => ({ dialect: file.script.dialect, path: fileName, isFolder: false }));
}

function autoloadFolders(file: ShellFile, workspace: Workspace): Include[] {
  const { text, facts } = file;
  const functionNames = new Set(
    file.allCalls().flatMap(({ name, args }) => (name === 'autoload' ? args.map((word) => literal(text, word)) : [])),
  );
  const folderNames = new Set(
    [...facts.variables.writesOf('fpath'), ...facts.variables.writesOf('FPATH')].flatMap(({ word }) =>
      [...source(text, word).matchAll(LAST_NAME)].map((match) => match.groups?.name),
    ),
  );
  if (functionNames.size + folderNames.size === 0) return [];
  return workspace.repository
    .paths()
    .filter((path) => functionNames.has(posix.basename(path)) || folderNames.has(posix.basename(posix.dirname(path))))
    .filter((path) => posix.extname(path) === '' && isUnmarked(workspace, path))
    .map((path) => {
      // Beside the script that loads them lie files of every kind.
      const isFolder = ![workspace.root, posix.dirname(file.fileName)].includes(posix.dirname(path));
      return { dialect: 'zsh', path: isFolder ? posix.dirname(path) : path, isFolder };
    });
}

export function includesOf(file: ShellFile, workspace: Workspace): Include[] {
  return [
    ...sourcedLibraries(file, workspace),
    ...(file.script.dialect === 'zsh' ? autoloadFolders(file, workspace) : []),
  ];
}
