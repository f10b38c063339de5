import { isShellFile } from '../../build/src/shell/dialect.js';
import { Workspace } from '../../build/src/workspace/workspace.js';

export const MEMORY_ROOT = '/repository';

/** A workspace of the given texts, by their paths from its root. */
export function workspaceOf(files) {
  const texts = new Map(Object.entries(files).map(([name, text]) => [`${MEMORY_ROOT}/${name}`, text]));
  return new Workspace({
    root: MEMORY_ROOT,
    paths: () => [...texts.keys()],
    read: (path) => texts.get(path),
    readScript: (path) => (isShellFile(path, texts.get(path) ?? '') ? texts.get(path) : undefined),
  });
}
