import { type GitOptions, fields, git } from './run.js';

/** One file of a diff. Paths start at the top folder. */
export interface Change {
  /** git's letter: A, D, M, R, T or U. */
  status: string;
  from: string;
  to: string;
  /** The mode and the blob after the change. */
  mode: string;
  blob: string;
}

/** Runs one of git's diff commands. Undefined if it fails. */
export function changesOf(top: string, [command = '', ...args]: string[], options?: GitOptions): Change[] | undefined {
  const flags = ['--raw', '-z', '--no-abbrev', '--no-ext-diff', '--no-textconv', '--ignore-submodules=all', '-l0'];
  const output = git(top, [command, ...flags, ...args], options);
  if (!output) return undefined;
  const parts = fields(output).reverse();
  const changes: Change[] = [];
  while (parts.length > 0) {
    const [, mode = '', , blob = '', [status = ''] = ''] = parts.pop()?.split(' ') ?? [];
    const from = parts.pop() ?? '';
    changes.push({ status, from, to: status === 'R' ? (parts.pop() ?? '') : from, mode, blob });
  }
  return changes;
}
