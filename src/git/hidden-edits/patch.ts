/** Reads a patch that git wrote. Its text is Latin-1, so that any bytes pass through. */

/** Lines, counted from 0. An insertion is an empty range. */
export interface Range {
  start: number;
  end: number;
}

export interface Hunk {
  /** Where it expects its `lines`, counted from 0. */
  start: number;
  /** The lines that it removes, and its context. */
  lines: string[];
  hasContext: boolean;
  /** The places in `lines` that it changes. */
  edits: Range[];
  added: string[];
  removed: string[];
}

export interface FilePatch {
  /** The path from the top folder. */
  name: string;
  /** The start of the blob's id before the patch, and after it. */
  before: string;
  after: string;
  /** None for a file that git takes for a binary. */
  hunks: Hunk[];
}

const ESCAPES: Readonly<Record<string, string>> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

export const linesOf = (text: string): string[] => text.split(/\r?\n/);

/** The first line is `diff --git a/NAME b/NAME`, each side in quotes if the name is odd. */
function nameIn(part: string): string {
  const sides = part.slice('diff --git '.length, part.indexOf('\n'));
  const side = sides.slice(0, sides.length >> 1);
  const name = side.startsWith('"')
    ? side
        .slice(1, -1)
        .replace(/\\([0-7]{3}|.)/g, (_, escape: string) =>
          escape.length === 3 ? String.fromCharCode(parseInt(escape, 8)) : (ESCAPES[escape] ?? escape),
        )
    : side;
  return Buffer.from(name.slice('a/'.length), 'latin1').toString();
}

function hunkOf(text: string): Hunk {
  const [header = '', ...body] = linesOf(text).slice(0, -1);
  const hunk: Hunk = { start: 0, lines: [], hasContext: false, edits: [], added: [], removed: [] };
  for (const line of body) {
    const at = hunk.lines.length;
    if (line.startsWith('+')) {
      hunk.added.push(line.slice(1));
      hunk.edits.push({ start: at, end: at });
    } else if (line.startsWith('-')) {
      hunk.removed.push(line.slice(1));
      hunk.lines.push(line.slice(1));
      hunk.edits.push({ start: at, end: at + 1 });
    } else if (!line.startsWith('\\')) {
      hunk.lines.push(line.slice(1));
      hunk.hasContext = true;
    }
  }
  // git numbers an insertion by the line above it.
  hunk.start = parseInt(header.slice('@@ -'.length)) - Math.sign(hunk.lines.length);
  return hunk;
}

/** The parts that change a file's content. */
export function parsePatch(text: string): FilePatch[] {
  return text.split(/(?<=\n)(?=diff --git )/).flatMap((part) => {
    const [head = '', ...hunks] = part.split(/(?<=\n)(?=@@ -\d)/);
    const [, before, after] = /^index (\w+)\.\.(\w+)/m.exec(head) ?? [];
    return before && after ? { name: nameIn(head), before, after, hunks: hunks.map(hunkOf) } : [];
  });
}
