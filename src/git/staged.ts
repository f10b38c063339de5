/** What is about to be committed, read from the index and written to it. The work tree plays no part. */
import { basename, join, resolve } from 'node:path';
import { UserError } from '../text/user-error.js';
import { changesOf } from './changes.js';
import { gitFolder } from './folders.js';
import { committedIndex, git, gitLine } from './run.js';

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
    const up = gitLine(process.cwd(), ['rev-parse', '--show-cdup']);
    if (up === undefined) throw new UserError('--staged needs a git repository, and the working directory is in none.');
    this.top = resolve(up);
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
    const contents = new Map<string, Buffer>();
    if (files.length === 0) return contents;
    const input = files.map(({ blob }) => `${blob}\n`).join('');
    const output = git(this.top, ['cat-file', '--batch=%(objectsize)'], { input }) ?? Buffer.alloc(0);
    let offset = 0;
    for (const { path, name } of files) {
      const start = output.indexOf('\n', offset) + 1;
      const size = output.toString('latin1', offset, start);
      if (!/^\d+\n$/.test(size)) throw new UserError(`${name}: git cannot read the staged file.`);
      contents.set(path, output.subarray(start, start + Number(size)));
      offset = start + Number(size) + 1;
    }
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
