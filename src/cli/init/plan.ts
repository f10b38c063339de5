import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { displayPath } from '../../files/paths.js';
import { about } from '../scripts.js';

export interface FileChange {
  path: string;
  /** Absent for a new file. */
  before: string | undefined;
  after: string;
}

export interface Step {
  program: string;
  args: string[];
}

/** All that `init` is going to do, worked out before any of it is done. */
export class Plan {
  readonly changes: FileChange[] = [];
  readonly steps: Step[] = [];
  /** What only the user can do. */
  readonly todo: string[] = [];

  constructor(readonly folder: string) {}

  has(name: string): boolean {
    return existsSync(resolve(this.folder, name));
  }

  read(name: string): string | undefined {
    const path = resolve(this.folder, name);
    return existsSync(path) ? about(displayPath(path), () => readFileSync(path, 'utf8')) : undefined;
  }

  write(name: string, after: string): void {
    const before = this.read(name);
    if (before !== after) this.changes.push({ path: resolve(this.folder, name), before, after });
  }

  /** Adds lines to the end of a file, in its own line ends. */
  append(name: string, lines: string): void {
    const before = this.read(name) ?? '';
    const added = `${before === '' || before.endsWith('\n') ? '' : '\n'}${lines}`;
    this.write(name, before + (before.includes('\r\n') ? added.replaceAll('\n', '\r\n') : added));
  }
}
