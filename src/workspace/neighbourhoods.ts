/** Samples the docs that a repository already has. */
import { type Specimen, functionSpecimens, headerSpecimens } from '../comments/looks.js';
import type { ShellFile } from '../comments/shell-file.js';
import { PLACEHOLDER } from '../doc/placeholders.js';
import { groupBy } from '../text/group-by.js';
import { cached, once } from '../text/once.js';
import { folderOf } from '../text/slash-path.js';
import { inTestFolder, isGenerated, isTest } from './passed-over.js';
import { MAX_FILES_SEARCHED, spread } from './peers.js';
import type { Workspace } from './workspace.js';

const MAX_DOCS_OF_NEIGHBOUR = 12;
const REMARKS_THAT_SHOW_PROSE = 8;

export type Part = 'functions' | 'headers';

/** The comments among the code that a person wrote. */
function countRemarks({ blocks, owners }: ShellFile): number {
  return blocks.all.filter(
    ({ start, docLines, mayHaveTags }) =>
      start > owners.preambleEnd &&
      !mayHaveTags &&
      docLines.length > 0 &&
      !docLines.some(({ text }) => text.includes(PLACEHOLDER)),
  ).length;
}

/** The docs around each folder of a repository. What is read depends on the folder alone, never on the run. */
class Neighbourhoods {
  private readonly byPath = new Map<string, Record<Part, Specimen[]>>();
  private readonly byFolder = new Map<string, Specimen[]>();

  constructor(private readonly workspace: Workspace) {}

  private readonly scriptsByFolder = once(() => groupBy(this.workspace.scriptPaths(), folderOf));

  private docsAt(path: string): Record<Part, Specimen[]> {
    let docs = this.byPath.get(path);
    if (!docs) {
      const file = this.workspace.script(path);
      const shows = file && !isGenerated(file) && !isTest(file, this.workspace.relativePath(path));
      docs = shows
        ? { functions: functionSpecimens(file, MAX_DOCS_OF_NEIGHBOUR), headers: headerSpecimens(file) }
        : { functions: [], headers: [] };
      this.byPath.set(path, docs);
    }
    return docs;
  }

  /** Those in the folder itself, else those below it, else those around its parent. */
  private search(folder: string, part: Part): Specimen[] {
    const docsIn = (paths: readonly string[]): Specimen[] => spread(paths).flatMap((path) => this.docsAt(path)[part]);
    const beside = docsIn(this.scriptsByFolder().get(folder) ?? []);
    if (beside.length > 0) return beside;
    const { root } = this.workspace;
    const isBelow = (path: string): boolean => path.startsWith(`${folder}/`) && folderOf(path) !== folder;
    const below = docsIn(
      this.workspace.scriptPaths().filter((path) => isBelow(path) && !inTestFolder(this.workspace.relativePath(path))),
    );
    return below.length > 0 || folder.length <= root.length || folder === folderOf(folder)
      ? below
      : this.around(folderOf(folder), part);
  }

  /** A repository may keep its few docs where no sample of a folder meets them. */
  readonly functionsAnywhere = once((): Specimen[] => {
    const paths = this.workspace.scriptPaths().filter((path) => !inTestFolder(this.workspace.relativePath(path)));
    const specimens: Specimen[] = [];
    for (const path of paths.slice(0, MAX_FILES_SEARCHED))
      if (specimens.length < MAX_DOCS_OF_NEIGHBOUR) specimens.push(...this.docsAt(path).functions);
    return specimens;
  });

  /** Whether the scripts have many comments, none of which is a doc with tags, since that would have decided. */
  readonly hasManyRemarks = once((): boolean => {
    let count = 0;
    for (const path of this.workspace.scriptPaths().slice(0, MAX_FILES_SEARCHED)) {
      const file = this.workspace.script(path);
      count += file && !isGenerated(file) ? countRemarks(file) : 0;
      if (count >= REMARKS_THAT_SHOW_PROSE) return true;
    }
    return false;
  });

  around(folder: string, part: Part): Specimen[] {
    const key = `${part} ${folder}`;
    let specimens = this.byFolder.get(key);
    if (!specimens) this.byFolder.set(key, (specimens = this.search(folder, part)));
    return specimens;
  }
}

const neighbourhoods = new WeakMap<Workspace, Neighbourhoods>();

export const neighbourhoodsOf = (workspace: Workspace): Neighbourhoods =>
  cached(neighbourhoods, workspace, () => new Neighbourhoods(workspace));
