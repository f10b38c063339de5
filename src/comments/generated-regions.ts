/** Finds the stretches of a script that a generator rewrites, where a doc would not last. */
import type { Span } from '../shell/syntax.js';
import type { ShellFile } from './shell-file.js';

const MARK = /^#[#\s=*-]{0,80}(?<edge>start|begin|end)(?: of)?(?: \w+){0,2}? (?:auto-?)?generated\b/i;

/** From a comment such as `BEGIN GENERATED CODE` to the one that ends it. */
export function generatedRegions({ text, script }: ShellFile): Span[] {
  const regions: Span[] = [];
  let start: number | undefined;
  for (const comment of script.comments) {
    const edge = MARK.exec(text.slice(comment.start, comment.end))?.groups?.edge?.toLowerCase();
    if (edge === undefined) continue;
    if (edge !== 'end') start ??= comment.start;
    else if (start !== undefined) {
      regions.push({ start, end: comment.end });
      start = undefined;
    }
  }
  return regions;
}
