/** Finds the subcommands that are scripts of their own, as `git-add` is to `git`. */
import type { ShellFile } from '../../comments/shell-file.js';
import { firstCommandOf, helpOf } from '../../interface/from-help/help.js';
import { baseName } from '../../shell/dialect.js';
import { folderOf, withSlashes } from '../../text/slash-path.js';
import { isTest } from '../../workspace/passed-over.js';
import type { Workspace } from '../../workspace/workspace.js';

export interface Subscript {
  /** The word that calls it. */
  name: string;
  file: ShellFile;
}

const MAX_SUBSCRIPTS = 300;
const EXTENSION = /\.(?:ba|z|k)?sh$/;

/** The scripts beside one, or in a `libexec`, that are named after it. At least one must say that it is called so. */
export function subscriptsOf(file: ShellFile, workspace: Workspace): Subscript[] {
  const own = withSlashes(file.fileName);
  const program = baseName(own).replace(EXTENSION, '');
  const candidates = workspace
    .scriptPaths()
    .filter((path) => path.includes(`/${program}-`) && baseName(path).startsWith(`${program}-`))
    .filter((path) => folderOf(path) === folderOf(own) || workspace.relativePath(path).split('/').includes('libexec'))
    .slice(0, MAX_SUBSCRIPTS)
    .flatMap((path) => workspace.script(path) ?? [])
    .filter(
      (other) =>
        other.hasShebang &&
        !isTest(other, workspace.relativePath(other.fileName)) &&
        helpOf(other).ofScript().length > 0,
    )
    .map((other) => {
      const name = baseName(other.fileName)
        .replace(EXTENSION, '')
        .slice(program.length + 1);
      const [first, word = ''] =
        helpOf(other)
          .ofScript()
          .map(firstCommandOf)
          .find((words) => words.length > 0) ?? [];
      const saysSo = first === program && word !== '' && (name === word || name.endsWith(`-${word}`));
      return { name: saysSo ? word : name, file: other, saysSo, isRunAlone: first?.startsWith(`${program}-`) };
    });
  if (!candidates.some(({ saysSo }) => saysSo)) return [];
  return candidates.filter(({ isRunAlone }) => !isRunAlone).map(({ name, file: other }) => ({ name, file: other }));
}
