import { spawnSync } from 'node:child_process';
import { UserError, causeOf } from '../text/user-error.js';

/** Runs git, and returns what it printed, or undefined if it failed. */
export function git(args: readonly string[], cwd = process.cwd()): Buffer | undefined {
  const { status, stdout, error } = spawnSync('git', args, {
    cwd,
    maxBuffer: 1 << 28,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  if (error) throw new UserError(`git cannot be run: ${causeOf(error)}`);
  return status === 0 ? stdout : undefined;
}

export function gitLine(args: readonly string[], cwd?: string): string | undefined {
  return git(args, cwd)
    ?.toString()
    .replace(/\r?\n$/, '');
}
