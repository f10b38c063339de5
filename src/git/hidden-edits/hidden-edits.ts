/** Tells which unstaged edits a hook manager is hiding right now, and which of its patches are only left over. */
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { once } from '../../text/once.js';
import { errorCode } from '../../text/user-error.js';
import { gitFolder } from '../folders.js';
import { committedIndex, git, gitIfInstalled, gitLine } from '../run.js';
import type { PatchFile } from './patch-files.js';
import { type FilePatch, parsePatch } from './patch.js';
import { keepsEditsInPlace, showsEdits } from './placement.js';

/** The hidden edits of one file. */
export interface HiddenEdit {
  tool: PatchFile['tool'];
  /** Whether the edits stay out of the work tree if a task fails. */
  isStrandedByFailure: boolean;
  /** Whether they still land in their places once the file holds these bytes. */
  survives: (fixed: Buffer) => boolean;
}

/** A stash that a hook manager made just after it wrote its patch. It holds the work tree, and its second parent the index. */
interface Backup {
  commit: string;
  seconds: number;
}

interface Patch extends PatchFile {
  text: string;
  writtenAt: number;
  parts: FilePatch[];
}

/** A part of a patch that is in use. */
interface LivePart {
  patch: Patch;
  part: FilePatch;
  staged: string;
  hasBackup: boolean;
}

const BACKUP_SUBJECT = /lint-staged automatic backup|lefthook auto backup/;

function readPatch(file: PatchFile): Patch[] {
  try {
    const text = readFileSync(file.path, 'latin1');
    return [{ ...file, text, writtenAt: statSync(file.path).mtimeMs, parts: parsePatch(text) }];
  } catch (error) {
    // Another run has just ended.
    if (errorCode(error) === 'ENOENT') return [];
    throw error;
  }
}

export class HiddenEdits {
  /** Where there is no git, as in some containers, no hook manager can be at work. */
  private readonly patches = once(() => (gitIfInstalled(this.top, ['version']) ? this.files.flatMap(readPatch) : []));
  private readonly head = once(() => this.objectAt('HEAD'));

  private readonly backups = once((): Backup[] => {
    const stashes = gitLine(this.top, ['log', '-g', '--no-show-signature', '--format=%H %ct %P %gs', 'refs/stash']);
    return (stashes?.split('\n') ?? []).flatMap((line) => {
      const [commit = '', seconds, parent] = line.split(' ');
      return parent === this.head() && BACKUP_SUBJECT.test(line) ? { commit, seconds: Number(seconds) } : [];
    });
  });

  constructor(
    private readonly top: string,
    private readonly files: readonly PatchFile[],
  ) {}

  /** `name` is the path from the top folder, and `content` what the file holds now. */
  of(name: string, content: Buffer): HiddenEdit[] {
    const before = content.toString('latin1');
    return this.patches()
      .flatMap((patch) => patch.parts.flatMap((part) => (part.name === name && this.live(patch, part, before)) || []))
      .map(({ patch, part, staged, hasBackup }) => ({
        tool: patch.tool,
        // Before the first commit, no version of lint-staged restores the edits.
        isStrandedByFailure: !hasBackup && (patch.mayStrand || (patch.tool === 'lint-staged' && !this.head())),
        survives: (fixed) => keepsEditsInPlace(part.hunks, { staged, before, after: fixed.toString('latin1') }),
      }));
  }

  /**
   * For a run that fails: the patches whose edits lint-staged may not put back, as under `--no-stash` or `--no-revert`.
   * One that has no backup is copied, because lint-staged's next run can overwrite it.
   */
  rescue(): string[] {
    return this.patches()
      .filter(({ tool }) => tool === 'lint-staged')
      .flatMap((patch) => {
        for (const part of patch.parts) {
          const text = this.textOf(part.name);
          const live = text !== undefined && this.live(patch, part, text);
          if (live) return live.hasBackup ? (patch.mayStrand ? patch.path : []) : this.keepCopy(patch);
        }
        return [];
      });
  }

  private keepCopy({ text, path }: Patch): string {
    const name = `unstaged-${createHash('sha256').update(text).digest('hex').slice(0, 8)}.patch`;
    const copy = join(gitFolder(this.top), 'shdoclint', name);
    try {
      mkdirSync(dirname(copy), { recursive: true });
      writeFileSync(copy, text, 'latin1');
      return copy;
    } catch {
      return path;
    }
  }

  private textOf(name: string): string | undefined {
    try {
      const path = join(this.top, name);
      return statSync(path).isFile() ? readFileSync(path, 'latin1') : undefined;
    } catch {
      return undefined;
    }
  }

  private objectAt(revision: string): string | undefined {
    return gitLine(this.top, ['rev-parse', '--verify', '--quiet', revision], { index: committedIndex(this.top) });
  }

  /** Undefined only if the part is shown to be left over. */
  private live(patch: Patch, part: FilePatch, text: string): LivePart | undefined {
    const holds = (revision: string, blob: string): boolean =>
      this.objectAt(`${revision}:${part.name}`)?.startsWith(blob) ?? false;
    const backups = this.backups().filter(({ commit }) => holds(`${commit}^2`, part.before));
    const hasBackup = backups.some(({ commit }) => holds(commit, part.after) || this.deletes(commit, part));
    if (!hasBackup) {
      const hasLaterRun = backups.some(({ seconds }) => (seconds + 1) * 1000 > patch.writtenAt);
      if (hasLaterRun || !holds(':0', part.before) || holds('HEAD', part.before)) return undefined;
    }
    const staged = git(this.top, ['cat-file', 'blob', part.before])?.toString('latin1') ?? '';
    // In a hook, what looks like the edits is a formatter's work.
    const isBack = committedIndex(this.top) === undefined && showsEdits(part.hunks, staged, text);
    return isBack ? undefined : { patch, part, staged, hasBackup };
  }

  /** A patch names a deleted file's blob with zeros. */
  private deletes(commit: string, { name, after }: FilePatch): boolean {
    return /^0+$/.test(after) && this.objectAt(`${commit}:${name}`) === undefined;
  }
}
