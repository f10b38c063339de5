/** What the conventions share in judging tags. */
import type { Tag, TagFault } from '../doc/model.js';
import type { Edit } from '../text/edits.js';
import { nearest, slips } from '../text/nearest.js';

export function malformed(tag: Tag, problem: string, advice: string, edit?: Edit): TagFault {
  const end = Math.max(tag.end, tag.valueStart + tag.value.length);
  return { kind: 'malformed', start: tag.start, end, tag: tag.name, problem, advice, edit };
}

export function conflict(tag: Tag, problem: string, advice = 'Keep one of the two.'): TagFault {
  return { kind: 'conflict', start: tag.start, end: tag.end, tag: tag.name, problem, advice };
}

const LIST_IT = 'a tag of your own under "tags" in the config.';

export function unknownAtTag(tag: Tag, known: Iterable<string>): TagFault {
  const { start, end, written } = tag;
  const fault = { kind: 'unknown', start, end, tag: written, problem: `Unknown tag "@${written}"` } as const;
  const match = nearest(written, known);
  if (match?.isTypo)
    return { ...fault, advice: `Did you mean "@${match.name}"?`, edit: { start: start + 1, end, text: match.name } };
  const isNear = match && slips(written, match.name) <= match.name.length / 2;
  return { ...fault, advice: isNear ? `The nearest is "@${match.name}"; list ${LIST_IT}` : `List ${LIST_IT}` };
}

/** A wrong prefix, or a colon after the name. */
export function punctuationFault(tag: Tag, marker: string, allowsIndent = false): TagFault | undefined {
  const { line } = tag;
  const right = `${marker} @${tag.written}`;
  const oneSpace = tag.start === line.start + marker.length + 1 && line.text.startsWith('@');
  const isWellPlaced = oneSpace || (allowsIndent && tag.start > line.start + marker.length);
  if (line.marker !== '' && (line.marker !== marker || !isWellPlaced)) {
    const edit = { start: line.start, end: tag.start, text: `${marker} ` };
    return malformed(tag, `"@${tag.written}" has the wrong prefix`, `Write "${right}".`, edit);
  }
  if (tag.valueStart !== tag.end || !tag.value.startsWith(':')) return undefined;
  const edit = { start: tag.end, end: tag.end + 1, text: /^:\S/.test(tag.value) ? ' ' : '' };
  return malformed(tag, `"@${tag.written}" is followed by a colon`, `Write "${right} ...".`, edit);
}

/** A conflict for each tag that has the key of an earlier one. Tags without a key may repeat. */
export function repeats(tags: readonly Tag[], keyOf: (tag: Tag) => string | false, advice?: string): TagFault[] {
  const seen = new Set<string>();
  return tags.flatMap((tag) => {
    const key = keyOf(tag);
    if (key === false) return [];
    const isRepeat = seen.has(key);
    seen.add(key);
    return isRepeat ? conflict(tag, `"${key}" appears twice`, advice) : [];
  });
}

export const RENUMBER = 'Renumber or remove one of the two.';
