/** Reads the tags of a doc into a documented interface. */
import type { Doc, DocEntry } from '../../doc/model.js';
import type { Origin, Stated } from '../model.js';
import type { DocumentedDraft } from './documented-draft.js';
import { emptyLabel, readLabel } from './layouts/labels.js';
import { statedDefault } from './layouts/stated.js';
import { optionOfLabel } from './reading/option-of-label.js';

const OPENS_WITH_TYPE = /^(?:[A-Z]{2}|[<[]|(?:string|int|number)\b)/;

export function readTags(doc: Doc, draft: DocumentedDraft, file: string): void {
  const originOf = ({ start, end }: DocEntry): Origin => ({ file, span: { start, end }, source: 'tag' });
  const defaultOf = (entry: DocEntry): Stated<string> | undefined => {
    const content = statedDefault(entry.text);
    return content === undefined ? undefined : { content, origin: originOf(entry) };
  };
  const group = { title: '' };
  for (const entry of doc.options) {
    const label = Object.assign(readLabel(entry.label) ?? emptyLabel(), { names: entry.names });
    const option = optionOfLabel(label, entry.label, entry.text, originOf(entry), group);
    draft.options.push(Object.assign(option, { hintsAtValue: OPENS_WITH_TYPE.test(entry.text) }));
  }
  for (const entry of doc.arguments) {
    const { position, label: name, variadic, text: description } = entry;
    draft.operands.push({ position, name, variadic, description, origin: originOf(entry), default: defaultOf(entry) });
  }
  for (const entry of doc.exitCodes)
    draft.exitCodes.push({ label: entry.label, description: entry.text, origin: originOf(entry) });
  for (const entry of [...doc.environment, ...doc.sets])
    draft.variables.push({
      name: entry.name,
      description: entry.text,
      origin: originOf(entry),
      default: defaultOf(entry),
    });
}
