import { resolve } from 'node:path';
import { decode } from '../files/encoding.js';
import { type KnownFindings, countFindings } from '../lint/known-findings.js';
import { type Target, analyse } from '../lint/lint.js';
import { LimitError } from '../shell/limits.js';
import { UserError } from '../text/user-error.js';
import { git, gitLine } from './git.js';

function mergeBase(ref: string): string {
  const isShallow = gitLine(['rev-parse', '--is-shallow-repository']) === 'true';
  const deepen = 'This clone is shallow: run "git fetch --unshallow", or check out with "fetch-depth: 0".';
  const commit = gitLine(['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`]);
  if (commit === undefined) {
    const fetch = `Check the name, or fetch it: "git fetch origin ${ref.replace(/^origin\//, '')}".`;
    throw new UserError(`--since: git knows no commit "${ref}". ${fetch}${isShallow ? ` ${deepen}` : ''}`);
  }
  const base = gitLine(['merge-base', commit, 'HEAD']);
  if (base === undefined)
    throw new UserError(
      `--since: "${ref}" and HEAD have no commit in common. ${isShallow ? deepen : 'Name a branch that this one was started from.'}`,
    );
  return base;
}

const fields = (output: Buffer | undefined): string[] => output?.toString().split('\0').slice(0, -1) ?? [];

/** The scripts as they were at the merge base with a ref, for `--since`. */
export class History {
  private readonly root: string;
  private readonly base: string;
  /** For each file that was there, under its present path: its path then. */
  private readonly formerPaths = new Map<string, string>();
  private readonly changed = new Set<string>();

  constructor(ref: string) {
    const up = gitLine(['rev-parse', '--show-cdup']);
    if (up === undefined) throw new UserError('--since needs a git repository, and the working directory is in none.');
    this.root = resolve(up);
    this.base = mergeBase(ref);
    for (const path of fields(git(['ls-tree', '-r', '-z', '--name-only', this.base], this.root)))
      this.formerPaths.set(resolve(this.root, path), path);
    const changes = git(
      ['diff', '--name-status', '-z', '--find-renames', '-l0', '--no-ext-diff', this.base, '--'],
      this.root,
    );
    if (!changes)
      throw new UserError(
        `--since: git cannot compare the work tree with ${this.base}. Run "git fetch", and try again.`,
      );
    const parts = fields(changes);
    for (let index = 0; index < parts.length; index += 2) {
      const former = parts[index + 1] ?? '';
      const isRename = parts[index]?.startsWith('R');
      const present = resolve(this.root, isRename ? (parts[++index + 1] ?? '') : former);
      this.changed.add(present);
      if (isRename) this.formerPaths.set(present, former);
    }
  }

  isUnchanged(path: string): boolean {
    return this.formerPaths.has(path) && !this.changed.has(path);
  }

  /** What today's rules and config find in the script's former text. */
  knownIn(path: string, target: Target): KnownFindings | undefined {
    const former = this.formerPaths.get(path);
    const bytes = former === undefined ? undefined : git(['cat-file', 'blob', `${this.base}:${former}`], this.root);
    if (former === undefined || !bytes) return undefined;
    try {
      return countFindings(analyse(decode(bytes).text, { ...target, fileName: resolve(this.root, former) }).problems);
    } catch (error) {
      if (error instanceof LimitError) return undefined;
      throw error;
    }
  }
}
