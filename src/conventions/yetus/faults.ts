import type { Doc, Tag, TagFault } from '../../doc/model.js';
import { PLACEHOLDER } from '../../doc/placeholders.js';
import { nearest } from '../../text/nearest.js';
import type { Reading } from '../convention.js';
import { malformed, punctuationFault, repeats, unknownAtTag } from '../faults.js';
import { fullText, valueSpan } from '../tags.js';
import { TAGS, isField } from './tags.js';

const SYNONYMS: ReadonlyMap<string, string> = new Map([
  ['true', 'yes'],
  ['false', 'no'],
]);

function meantValue(value: string, values: readonly string[]): string | undefined {
  const match = nearest(SYNONYMS.get(value) ?? value, values);
  // "unstable" is two slips from "stable", and means the opposite.
  return match?.isTypo && (SYNONYMS.has(value) || value[0] === match.name[0]) ? match.name : undefined;
}

function valueFault(doc: Doc, tag: Tag, values: readonly string[] | undefined): TagFault | undefined {
  const form = `Write "## @${tag.name} ${values?.join('|') ?? 'Text'}".`;
  const text = values ? tag.value : tag.name === 'description' ? doc.description : fullText(tag);
  if (text === '') return malformed(tag, `"@${tag.name}" is empty`, form);
  if (!values || values.includes(text.toLowerCase()) || text === PLACEHOLDER) return undefined;
  const meant = meantValue(text.toLowerCase(), values);
  const edit = meant === undefined ? undefined : { ...valueSpan(tag), text: meant };
  return malformed(tag, `"@${tag.name}" has the invalid value "${text}"`, form, edit);
}

export function faults(doc: Doc, { settings }: Reading): TagFault[] {
  const own = doc.tags.flatMap((tag) => {
    if (settings.tags.includes(tag.name)) return [];
    const spec = TAGS.get(tag.name);
    if (!spec) return unknownAtTag(tag, [...TAGS.keys(), ...settings.tags]);
    return punctuationFault(tag, '##') ?? valueFault(doc, tag, spec.values) ?? [];
  });
  return [...own, ...repeats(doc.tags, ({ name }) => isField(name) && `@${name}`)];
}
