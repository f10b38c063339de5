import { unknown } from './stream.js';

/** Reads a small program token by token. */
export class Cursor {
  constructor(private rest: string) {
    if (rest.length > 1000) unknown();
  }

  get done(): boolean {
    return this.rest.trim() === '';
  }

  /** Consumes blanks and then `pattern`, which must be anchored with `^`. */
  take(pattern: RegExp): RegExpExecArray | undefined {
    const trimmed = this.rest.replace(/^[ \t]+/, '');
    const match = pattern.exec(trimmed);
    if (match) this.rest = trimmed.slice(match[0].length);
    return match ?? undefined;
  }

  need(pattern: RegExp): RegExpExecArray {
    return this.take(pattern) ?? unknown();
  }
}
