/** What is about to be committed, read from the index and written to it. The work tree plays no part. */
import { basename, join } from 'node:path';
import { UserError } from '../text/user-error.js';
import { readBlobs } from './blobs.js';
import { changesOf } from './changes.js';
import { gitFolder } from './folders.js';
import { committedIndex, git, gitLine, workingRepository } from './run.js';

export interface StagedFile {
  path: string;
  /** The path from the top folder. */
  name: string;
  mode: string;
  blob: string;
}

const REGULAR_MODES = ['100644', '100755'];

export class StagingArea {
  private readonly top: string;
  private readonly index: string | undefined;

  /** That of the working directory's repository. */
  constructor() {
    this.top = workingRepository('--staged');
    this.index = committedIndex(this.top);
  }

  /** The regular files that the commit adds or changes. */
  files(): StagedFile[] {
    const changes = changesOf(this.top, ['diff', '--cached', '--no-renames'], { index: this.index });
    if (!changes) throw new UserError('--staged: git cannot read the index.');
    return changes
      .filter(({ mode }) => REGULAR_MODES.includes(mode))
      .map(({ to, mode, blob }) => ({ path: join(this.top, to), name: to, mode, blob }));
  }

  /** The content of each file, by its path. */
  read(files: readonly StagedFile[]): Map<string, Buffer> {
    const contents = readBlobs(this.top, files);
    const lost = files.find(({ path }) => !contents.has(path));
    if (lost) throw new UserError(`${lost.name}: git cannot read the staged file.`);
    return contents;
  }

  /** Stages other bytes for a file. */
  write({ name, mode }: StagedFile, content: Buffer): void {
    const blob = gitLine(this.top, ['hash-object', '-w', '--no-filters', '--stdin'], { input: content });
    // `git commit FILE` commits a temporary index, and keeps the one that it will leave behind in index.lock.
    const isTemporary = basename(this.index ?? '').startsWith('next-index-');
    for (const index of isTemporary ? [this.index, join(gitFolder(this.top), 'index.lock')] : [this.index]) {
      const entry = ['update-index', '--cacheinfo', `${mode},${blob ?? ''},${name}`];
      if (!git(this.top, entry, { index, touchesFiles: true })) throw new Error('git cannot stage the fix');
    }
  }
}
