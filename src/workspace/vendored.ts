/** Tells the scripts that were copied from another project, whose docs are that project's to write. */
import type { ShellFile } from '../comments/shell-file.js';
import { cached } from '../text/once.js';
import { anyOf } from '../text/patterns.js';
import { BACKUP_SUFFIX, folderOf } from '../text/slash-path.js';
import type { Workspace } from './workspace.js';

const VENDOR_FOLDER = /^_?(?:vendor(?:ed|s)?|(?:third|3rd)[_-]?party|ext|extern(?:als?)?|deps)$/i;
/** What only the top folder of a project has. `git subrepo` leaves a `.gitrepo`. */
const PROJECT_FILE =
  /\/(?:(?:LICEN[SC]E|Licen[sc]e|COPYING)(?:[._-](?:(?!HEADER|TEMPLATE)[A-Z]\w*|md|txt|rst)){0,2}|\.gitrepo)$/;

const projects = new WeakMap<Workspace, Map<string, string>>();

/** The folders that are the top of a project, each with the path of the file that shows it. */
function projectsOf(workspace: Workspace): Map<string, string> {
  return cached(projects, workspace, ({ repository }) => {
    const marks = repository.paths().filter((path) => PROJECT_FILE.test(path));
    return new Map(
      marks
        .sort()
        .reverse()
        .map((path) => [path.replace(PROJECT_FILE, ''), path]),
    );
  });
}

const foldersOf = ({ fileName }: ShellFile, workspace: Workspace): string[] =>
  workspace.relativePath(fileName).split('/').slice(0, -1);

/** For each folder of a path, the file that makes it the top of a project. */
const marksAlong = (folders: readonly string[], workspace: Workspace): (string | undefined)[] =>
  folders.map((_, index) => projectsOf(workspace).get([workspace.root, ...folders.slice(0, index + 1)].join('/')));

/** A folder's name alone says too little: `vendor/` also holds what a project writes for each vendor. */
export function isVendored(file: ShellFile, workspace: Workspace): boolean {
  const folders = foldersOf(file, workspace);
  const first = folders.findIndex((name) => VENDOR_FOLDER.test(name));
  return first !== -1 && marksAlong(folders, workspace).slice(first).some(Boolean);
}

const SAYS_COPIED =
  /^(?:this (?:file|script) (?:is|was) )?(?:(?:copied|vendored|imported|taken) (?:\w+ )?from|a copy of|from:(?= *\S*(?:\/blob\/|\/\/gist\.|\.sh\b))) *<?https?:/i;
const terms = (text = ''): string => text.replace(/\b(?:Inc|LLC|Ltd|GmbH)\b|[\W\d]+/g, '');

const SET_ASIDE = anyOf(
  {
    retired: /(?:^|\/)_?(?:deprecated|obsolete|attic|archived|retired)\/|^archive\/[^/]+\//,
    thirdParty: /(?:^|\/)_?(?:(?:third|3rd)[_-]?party\/[^/]+\/|vendored\/|vendor\/[^/]+$)/,
    unpackedRelease: /[a-z]-v?\d+\.\d+\.\d[\d.-]*\//,
    backup: BACKUP_SUFFIX,
  },
  'i',
);

const VERSION_FOLDER = /(?:^|\/)v?\d+(?:\.\d+)*(?:-rc)?\//;
const MAX_ORIGINALS = 20;
const rootCode = new WeakMap<Workspace, Set<string>>();
const codeOf = (text = ''): string => text.replace(/^[ \t]*(?:#.*)?\r?\n/gm, '');

/** Container images keep a copy of a script at the root for each version, as in `8.4/alpine/`. */
function isCopyForVersion({ fileName, text }: ShellFile, workspace: Workspace): boolean {
  if (!VERSION_FOLDER.test(workspace.relativePath(fileName))) return false;
  const atRoot = cached(rootCode, workspace, () => {
    const paths = workspace.scriptPaths().filter((path) => folderOf(path) === workspace.root);
    return new Set(
      paths
        .flatMap((path) => workspace.scriptText(path) ?? [])
        .slice(0, MAX_ORIGINALS)
        .map(codeOf),
    );
  });
  return atRoot.has(codeOf(text));
}

/** Whether no one works on it here: it is retired, or another project's. */
export const isSetAside = (file: ShellFile, workspace: Workspace): boolean =>
  SET_ASIDE.test(workspace.relativePath(file.fileName)) ||
  seemsCopied(file, workspace) ||
  isCopyForVersion(file, workspace);

/** Whether it is likely another project's: it says so, or lies in a folder whose licence is not the repository's. */
function seemsCopied(file: ShellFile, workspace: Workspace): boolean {
  if (file.header?.lines.some(({ text }) => SAYS_COPIED.test(text.trimStart()))) return true;
  const { repository, root } = workspace;
  const mark = marksAlong(foldersOf(file, workspace), workspace).findLast(Boolean);
  const own = mark === undefined ? undefined : projectsOf(workspace).get(root);
  return mark !== undefined && own !== undefined && terms(repository.read(mark)) !== terms(repository.read(own));
}
