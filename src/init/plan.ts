import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { decode, encode } from '../files/encoding.js';
import { displayPath } from '../files/paths.js';
import { UserError, causeOf } from '../text/user-error.js';

export type FileChange =
  | { kind: 'write'; before: Buffer | undefined; after: Buffer; isExecutable: boolean; isBuilt: boolean }
  | { kind: 'remove' };

export interface Step {
  program: string;
  args: string[];
}

/** All that `init` is going to do, worked out before any of it is done. Names start at `folder`. */
export class Plan {
  /** Made before the changes, which may write a new file in the old place. */
  readonly moves: { from: string; to: string }[] = [];
  /** By absolute path. */
  readonly changes = new Map<string, FileChange>();
  readonly steps: Step[] = [];
  /** What only the user can do. */
  readonly todo: string[] = [];
  /** The command that turns the hook on in another clone. */
  teammateStep: string | undefined;

  /** `scripts` are the names of the shell files that are there. */
  constructor(
    readonly folder: string,
    readonly scripts: readonly string[],
  ) {}

  get isEmpty(): boolean {
    return this.changes.size + this.steps.length === 0;
  }

  path(name: string): string {
    return resolve(this.folder, name);
  }

  /** On the disk, before any change. */
  has(name: string): boolean {
    return existsSync(this.path(name));
  }

  private onDisk(name: string): Buffer | undefined {
    const path = this.path(name);
    try {
      return existsSync(path) && !this.moves.some(({ from }) => from === path) ? readFileSync(path) : undefined;
    } catch (error) {
      throw new UserError(`${displayPath(path)}: ${causeOf(error)}`);
    }
  }

  /** With the changes that are planned so far. */
  bytes(name: string): Buffer | undefined {
    const change = this.changes.get(this.path(name));
    return change ? (change.kind === 'write' ? change.after : undefined) : this.onDisk(name);
  }

  read(name: string): string | undefined {
    const bytes = this.bytes(name);
    return bytes && decode(bytes).text;
  }

  /** A text keeps the file's encoding. Bytes are a part of the pinned copy, which nobody reads. */
  write(name: string, content: string | Buffer, { isExecutable = false } = {}): void {
    const before = this.onDisk(name);
    const isBuilt = typeof content !== 'string';
    const after = isBuilt ? content : encode({ text: content, encoding: before ? decode(before).encoding : 'utf8' });
    if (before?.equals(after)) this.changes.delete(this.path(name));
    else this.changes.set(this.path(name), { kind: 'write', before, after, isExecutable, isBuilt });
  }

  /** Adds lines to the end of a file, in its own line ends. */
  append(name: string, lines: string): void {
    const before = this.read(name) ?? '';
    this.write(name, before + inLineEndsOf(before, `${before === '' || before.endsWith('\n') ? '' : '\n'}${lines}`));
  }

  remove(name: string): void {
    this.changes.set(this.path(name), { kind: 'remove' });
  }

  move(from: string, to: string): void {
    this.moves.push({ from: this.path(from), to: this.path(to) });
  }
}

export function inLineEndsOf(model: string, text: string): string {
  return model.includes('\r\n') ? text.replace(/\r?\n/g, '\r\n') : text;
}
