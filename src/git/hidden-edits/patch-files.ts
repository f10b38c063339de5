/** Where hook managers keep the unstaged edits of partly staged files while their tasks run. We only ever read these. */
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { commonFolder, gitFolder } from '../folders.js';

export interface PatchFile {
  path: string;
  tool: 'lint-staged' | 'lefthook';
  /** Whether the tool may leave the edits out of the work tree when a task fails and there is no backup to go back to. */
  mayStrand: boolean;
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** Some may be left over from earlier runs. */
export function patchFiles(top: string): PatchFile[] {
  const own = gitFolder(top);
  const candidates: PatchFile[] = [
    // Up to 17.5.
    { path: join(own, 'lint-staged_unstaged.patch'), tool: 'lint-staged', mayStrand: true },
    ...namesIn(join(own, 'lint-staged')).map((run): PatchFile => ({
      path: join(own, 'lint-staged', run, 'unstaged.patch'),
      tool: 'lint-staged',
      mayStrand: false,
    })),
    ...[...new Set([own, commonFolder(top)])].map((folder): PatchFile => ({
      path: join(folder, 'info/lefthook-unstaged.patch'),
      tool: 'lefthook',
      mayStrand: false,
    })),
  ];
  return candidates.filter(({ path }) => existsSync(path));
}
