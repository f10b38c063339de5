/** The scripts that are of one kind with another: those beside it, and those of its name in other folders. */
import type { ShellFile } from '../comments/shell-file.js';
import { baseName } from '../shell/dialect.js';
import { groupBy } from '../text/group-by.js';
import { cached, once } from '../text/once.js';
import { folderOf, withSlashes } from '../text/slash-path.js';
import type { Workspace } from './workspace.js';

const MAX_FILES_READ = 24;
/** A hook cannot wait for a search of a whole large repository. */
export const MAX_FILES_SEARCHED = 300;
/** Fewer are no family, and are not worth reading. */
const SMALLEST_FAMILY = 4;
/** So many members show a habit. */
export const ENOUGH = SMALLEST_FAMILY - 1;

/** At most `limit`, from all over the list. */
export function spread(paths: readonly string[], limit = MAX_FILES_READ): string[] {
  const step = Math.max(1, paths.length / limit);
  return Array.from({ length: Math.min(paths.length, limit) }, (_, index) => paths[Math.floor(index * step)] ?? '');
}

/** What is known of a family before its members are parsed. */
export interface Outline {
  /** The members as they were saved, each text once. */
  texts: () => string[];
  areNamesakes: boolean;
}

interface Family<Traits> extends Outline {
  traits: () => Traits;
}

/** What the members of each family have in common. It depends on the files on disk alone, never on the run. */
export class Families<Traits> {
  private readonly known = new WeakMap<Workspace, (fileName: string) => Family<Traits>[]>();

  constructor(private readonly traitsOf: (members: readonly ShellFile[]) => Traits) {}

  /**
   * The traits of the folder's scripts, and of the file's namesakes, where there are enough of them.
   * `mayMatter` spares parsing a family whose outline shows that it has nothing in common with the file.
   */
  around(
    { fileName }: ShellFile,
    workspace: Workspace,
    mayMatter: (family: Outline) => boolean = () => true,
  ): Traits[] {
    const families = cached(this.known, workspace, () => this.finder(workspace))(withSlashes(fileName));
    return families.filter(mayMatter).map(({ traits }) => traits());
  }

  private finder(workspace: Workspace): (fileName: string) => Family<Traits>[] {
    const groupings = [folderOf, baseName].map((keyOf) => ({
      keyOf,
      groups: once(() => groupBy(workspace.scriptPaths(), keyOf)),
    }));
    const byGroup = new Map<readonly string[], Family<Traits>>();
    const familyOf = (paths: readonly string[]): Family<Traits> => {
      // Copies of one script are not worth parsing.
      const byText = new Map(spread(paths).map((path) => [workspace.scriptText(path), path]));
      byText.delete(undefined);
      const members = byText.size < ENOUGH ? [] : [...byText.values()];
      return {
        texts: () => members.flatMap((path) => workspace.scriptText(path) ?? []),
        areNamesakes: new Set(paths.map(baseName)).size === 1,
        traits: once(() => this.traitsOf(members.flatMap((path) => workspace.file(path) ?? []))),
      };
    };
    return (fileName) =>
      groupings
        .map(({ keyOf, groups }) => groups().get(keyOf(fileName)) ?? [])
        .filter((paths) => paths.length >= SMALLEST_FAMILY)
        .map((paths) => cached(byGroup, paths, familyOf));
  }
}

/** How many members differ in more than their numbers. Copies of one script show no habit. */
export const countDistinct = (texts: readonly string[]): number =>
  new Set(texts.map((text) => text.replace(/\d+/g, ''))).size;

export const areEnough = (texts: readonly string[]): boolean => countDistinct(texts) >= ENOUGH;

const LINE_OF_CODE = /^[ \t]*[^#\s]/gm;
const LINES_OF_LONGER_SCRIPT = 30;
const haveLonger = new WeakMap<Workspace, boolean>();

/** Whether the repository is more than a collection of snippets. */
export function hasLongerScripts(workspace: Workspace): boolean {
  return cached(haveLonger, workspace, () => {
    let count = 0;
    const isLonger = (path: string): boolean =>
      (workspace.scriptText(path)?.match(LINE_OF_CODE)?.length ?? 0) >= LINES_OF_LONGER_SCRIPT;
    return spread(workspace.scriptPaths(), MAX_FILES_SEARCHED).some((path) => isLonger(path) && ++count === ENOUGH);
  });
}
