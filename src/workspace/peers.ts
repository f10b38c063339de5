/** The scripts that are of one kind with another: those beside it, and those of its name in other folders. */
import type { ShellFile } from '../comments/shell-file.js';
import { baseName } from '../shell/dialect.js';
import { groupBy } from '../text/group-by.js';
import { cached, once } from '../text/once.js';
import { folderOf, withSlashes } from '../text/slash-path.js';
import type { Workspace } from './workspace.js';

const MAX_FILES_READ = 24;
/** Fewer are no family, and are not worth reading. */
const SMALLEST_FAMILY = 4;

/** At most `MAX_FILES_READ`, from all over the list. */
export function spread(paths: readonly string[]): string[] {
  const step = Math.max(1, paths.length / MAX_FILES_READ);
  return Array.from(
    { length: Math.min(paths.length, MAX_FILES_READ) },
    (_, index) => paths[Math.floor(index * step)] ?? '',
  );
}

/** What the members of each family have in common. It depends on the files on disk alone, never on the run. */
export class Families<Traits> {
  private readonly known = new WeakMap<Workspace, (fileName: string) => Traits[]>();

  constructor(private readonly traitsOf: (members: readonly ShellFile[]) => Traits) {}

  /** The traits of the folder's scripts, and of the file's namesakes, where there are enough of them. */
  around({ fileName }: ShellFile, workspace: Workspace): Traits[] {
    return cached(this.known, workspace, () => this.finder(workspace))(withSlashes(fileName));
  }

  private finder(workspace: Workspace): (fileName: string) => Traits[] {
    const groupings = [folderOf, baseName].map((keyOf) => ({
      keyOf,
      groups: once(() => groupBy(workspace.scriptPaths(), keyOf)),
    }));
    const byGroup = new Map<readonly string[], Traits>();
    const membersOf = (paths: readonly string[]): ShellFile[] => {
      // Copies of one script are not worth parsing.
      const byText = new Map(spread(paths).map((path) => [workspace.repository.readScript(path), path]));
      byText.delete(undefined);
      return byText.size < SMALLEST_FAMILY - 1
        ? []
        : [...byText.values()].flatMap((path) => workspace.file(path) ?? []);
    };
    return (fileName) =>
      groupings
        .map(({ keyOf, groups }) => groups().get(keyOf(fileName)) ?? [])
        .filter((paths) => paths.length >= SMALLEST_FAMILY)
        .map((paths) => cached(byGroup, paths, () => this.traitsOf(membersOf(paths))));
  }
}

/** Whether enough members differ in more than their numbers. Copies of one script show no habit. */
export function areEnough(texts: readonly string[]): boolean {
  return new Set(texts.map((text) => text.replace(/\d+/g, ''))).size >= SMALLEST_FAMILY - 1;
}
