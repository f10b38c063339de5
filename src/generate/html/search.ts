/** The search index: each heading with all the text below it. */
import type { Anchors } from '../document/anchors.js';
import type { Block, Page } from '../document/model.js';
import { textOf } from '../document/traverse.js';

/** `isName` is 1 for a function or a script, which outranks a section of the same title. */
export type SearchEntry = [title: string, place: string, url: string, text: string, isName: 0 | 1];

export function searchEntries(page: Page, anchors: Anchors, pageUrl: string): SearchEntry[] {
  const entries: SearchEntry[] = [];
  let place = page.script ?? '';
  for (const block of page.blocks) {
    const open = entries.at(-1);
    if (block.kind === 'heading') {
      // On a page of several scripts, each has a heading of the second level.
      if (page.script === undefined && block.level === 2 && block.target) place = block.text;
      if (place !== '')
        entries.push([block.text, place, `${pageUrl}#${anchors.slugOf(block)}`, '', block.target ? 1 : 0]);
    } else if (open && !isRepeat(block)) {
      open[3] += ` ${textOf(block)}`;
    }
  }
  return entries;
}

/** An index, and the line below a script's title, only repeat what is found elsewhere. */
const isRepeat = (block: Block): boolean =>
  (block.kind === 'terms' && block.columns !== undefined) || (block.kind === 'paragraph' && block.role === 'place');

/** A script, not JSON, because a page that is opened from disk may not fetch. */
export function searchScript(entries: readonly SearchEntry[]): string {
  const rows = entries
    .map(([title, place, url, text, isName]): SearchEntry => [
      title,
      place,
      url,
      text.replace(/\s+/g, ' ').trim(),
      isName,
    ])
    .filter(([, , , text, isName]) => text !== '' || isName)
    .map((entry) => JSON.stringify(entry));
  const unicodeEscape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `window.SEARCH_INDEX = [\n${rows.join(',\n').replace(/[<\u2028\u2029]/g, unicodeEscape)}\n];\n`;
}
