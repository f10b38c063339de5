/** Tells the scripts that were copied from another project, whose docs are that project's to write. */
import type { ShellFile } from '../comments/shell-file.js';
import type { Workspace } from './workspace.js';

const VENDOR_FOLDER = /^_?(?:vendor(?:ed|s)?|(?:third|3rd)[_-]?party|ext|extern(?:als?)?|deps)$/i;
/** What only the top folder of a project has. `git subrepo` leaves a `.gitrepo`. */
const PROJECT_FILES = ['LICENSE', 'LICENSE.md', 'LICENSE.txt', 'License', 'COPYING', '.gitrepo'];

/** A folder's name alone says too little: `vendor/` also holds what a project writes for each vendor. */
export function isVendored({ fileName }: ShellFile, workspace: Workspace): boolean {
  const folders = workspace.relativePath(fileName).split('/').slice(0, -1);
  const first = folders.findIndex((name) => VENDOR_FOLDER.test(name));
  if (first === -1) return false;
  const isProject = (folder: string): boolean =>
    PROJECT_FILES.some((name) => workspace.repository.read(`${workspace.root}/${folder}/${name}`) !== undefined);
  return folders.some((_, index) => index >= first && isProject(folders.slice(0, index + 1).join('/')));
}
