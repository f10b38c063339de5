/**
 * lint-staged hides the unstaged edits of a partly staged file in a patch without context, and puts them back by line
 * number alone. After a fix that adds lines they would land in the wrong code, so the patch is renumbered with the fix.
 */
import { createHash } from 'node:crypto';
import { readFileSync, realpathSync } from 'node:fs';
import { relativePath } from '../../files/paths.js';
import { replaceFile } from '../../files/write-file.js';
import { whileLocked } from '../lock.js';
import type { PatchPlace } from './find-patch.js';
import { shiftHunks } from './shift-hunks.js';

const ESCAPES: Readonly<Record<string, string>> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
/** A lock that is held for longer is a killed run's. */
const LOCK_WAIT_MS = 10_000;

function fileNameOf(part: string): string | undefined {
  const [, quote, name] = /\n--- ("?)a\/([^\n]*?)\1\t?\n/.exec(part) ?? [];
  if (!quote) return name;
  return name?.replace(/\\([0-7]{3}|.)/g, (_, escape: string) =>
    escape.length === 3 ? String.fromCharCode(parseInt(escape, 8)) : (ESCAPES[escape] ?? escape),
  );
}

/** lint-staged leaves its patch behind. Outside a git hook, only one that was made against this very text is in use. */
function isInUse(part: string, content: string): boolean {
  if (process.env.GIT_INDEX_FILE !== undefined) return true;
  const blob = /\nindex (\w+)\.\./.exec(part)?.[1];
  const hashOf = (text: string): string =>
    createHash('sha1').update(`blob ${text.length}\0${text}`, 'latin1').digest('hex');
  return (
    blob !== undefined && [content, content.replaceAll('\r\n', '\n')].some((text) => hashOf(text).startsWith(blob))
  );
}

/** Does what `replaceFile` does, and keeps the file's hidden edits in their places. */
export function replaceStagedFile(patch: PatchPlace, path: string, content: Buffer, expected: Buffer): void {
  const name = Buffer.from(relativePath(realpathSync(patch.root), realpathSync(path))).toString('latin1');
  const before = expected.toString('latin1');
  const readParts = (): string[] => readFileSync(patch.path, 'latin1').split(/(?<=\n)(?=diff --git )/);
  const isOwn = (part: string): boolean => fileNameOf(part) === name && isInUse(part, before);
  if (!readParts().some(isOwn)) {
    replaceFile(path, content, expected);
    return;
  }
  whileLocked(patch.path, { waitMs: LOCK_WAIT_MS }, () => {
    const parts = readParts().map((part) =>
      isOwn(part) ? shiftHunks(part, before, content.toString('latin1')) : part,
    );
    replaceFile(path, content, expected);
    replaceFile(patch.path, Buffer.from(parts.join(''), 'latin1'));
  });
}
