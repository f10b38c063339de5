/** Tells the scripts whose use the repository explains outside them: in a manual page, or in a README. */
import type { ShellFile } from '../comments/shell-file.js';
import { baseName } from '../shell/dialect.js';
import { groupBy } from '../text/group-by.js';
import { cached } from '../text/once.js';
import { folderOf, withSlashes } from '../text/slash-path.js';
import type { Workspace } from './workspace.js';

const MANUAL_PAGE =
  /(?<=\/)(?<name>[^/]+?)(?:\.sh)?\.(?:[18](?:\.(?:in|md|txt|adoc|asciidoc|ronn?|rst|scd|xml|pod))?|pod|ronn)$/;
const manuals = new WeakMap<Workspace, Set<string>>();

function hasManualPage({ fileName }: ShellFile, workspace: Workspace): boolean {
  const read = (): Set<string> =>
    new Set(workspace.repository.paths().flatMap((path) => MANUAL_PAGE.exec(path)?.groups?.name ?? []));
  return cached(manuals, workspace, read).has(baseName(fileName).replace(/(?:\.(?:sh|bash|in))+$/, ''));
}

const README = /\/readme(?:\.(?:md|markdown|rst|txt|adoc|asciidoc|org))?$/i;
/** A line or code span that opens with a program, and goes on with what no sentence has. */
const CALL =
  /(?:^[ \t$>]{0,20}|`)(?:(?:sudo|bash|sh) )?(?:[\w.~/-]{0,200}\/)?(?<name>\w[\w.+-]{0,80}) (?:--?\w|[<[{"'$]|[A-Z_]{3}|[\w-]{0,80}[\d/._=]\w|\.{0,2}\/)/gm;

/** For each folder with a README, the programs that it shows a call of. They are read when they are first needed. */
const readmes = new WeakMap<Workspace, (folder: string) => ReadonlySet<string>>();

function readmeReader({ repository }: Workspace): (folder: string) => ReadonlySet<string> {
  const byFolder = groupBy(
    repository.paths().filter((path) => README.test(path)),
    folderOf,
  );
  const programsIn = (path: string): string[] =>
    Array.from((repository.read(path) ?? '').matchAll(CALL), ({ groups }) => groups?.name ?? '');
  const known = new Map<string, Set<string>>();
  return (folder) => cached(known, folder, () => new Set(byFolder.get(folder)?.flatMap(programsIn)));
}

/** A README further up may mean another script of that name. */
function isShownInReadme({ fileName }: ShellFile, workspace: Workspace): boolean {
  const programsAt = cached(readmes, workspace, readmeReader);
  const name = baseName(fileName);
  const folders = workspace.relativePath(fileName).split('/').slice(0, -1);
  const above = folders.map((_, depth) => [workspace.root, ...folders.slice(0, depth)].join('/'));
  const isOnlyOne = workspace.pathsNamed(name).length === 1;
  return [folderOf(withSlashes(fileName)), ...(isOnlyOne ? above : [])].some((folder) => programsAt(folder).has(name));
}

export const isExplainedOutside = (file: ShellFile, workspace: Workspace): boolean =>
  hasManualPage(file, workspace) || isShownInReadme(file, workspace);
