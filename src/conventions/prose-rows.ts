/** Lifts rows such as `$1 - the file` out of a description, so that a rewritten doc has entries for them. */
import type { Doc } from '../doc/model.js';
import { readOptionLabel } from '../doc/option-labels.js';
import { indentOf } from '../text/strings.js';

const POSITION = /^\$\{?(?:(?<position>[1-9]\d?)|[@*])\}?(?:\.\.\.)?/;
const SEPARATOR = /^(?::\s+|\s+[-=]\s+|\s{2,})(?=\S)/;
/** The words that may stand alone above such rows. */
export const ROW_TITLES = ['options', 'arguments', 'args', 'parameters', 'params'];

/** Adds the entry that a line starts, and returns it. */
function addRow(doc: Doc, text: string): { text: string } | undefined {
  const [numbered, option] = [POSITION.exec(text), readOptionLabel(text)];
  const label = numbered?.[0] ?? option?.label ?? '';
  const separator = label === '' ? undefined : SEPARATOR.exec(text.slice(label.length))?.[0];
  if (separator === undefined) return undefined;
  const entry = { start: 0, end: 0, label, text: text.slice(label.length + separator.length) };
  if (option) return doc.options[doc.options.push({ ...entry, names: option.names }) - 1];
  const position = numbered?.groups?.position === undefined ? undefined : Number(numbered.groups.position);
  const previous = doc.arguments.at(-1);
  // Rows that start again describe another way to call it.
  if (previous && (previous.position ?? Infinity) >= (position ?? Infinity)) return undefined;
  return doc.arguments[doc.arguments.push({ ...entry, position, type: '', variadic: label.endsWith('.') }) - 1];
}

export function withRowsLifted(written: Doc): Doc {
  if (written.arguments.length + written.options.length > 0 || written.noArguments) return written;
  const doc: Doc = { ...written, arguments: [], options: [] };
  const samples = new Set(written.lines.filter((line) => line.isSample).map((line) => line.text.trim()));
  const prose: string[] = [];
  let open: { entry: { text: string }; indent: number } | undefined;
  for (const line of written.description.split('\n')) {
    const text = line.trim();
    const entry = samples.has(text) ? undefined : addRow(doc, text);
    if (entry) {
      if (ROW_TITLES.includes(prose.at(-1)?.trim().toLowerCase().replace(/:$/, '') ?? '')) prose.pop();
      open = { entry, indent: indentOf(line) };
    } else if (open && text !== '' && indentOf(line) > open.indent) {
      open.entry.text += `\n${text}`;
    } else {
      open = undefined;
      if (text !== '' || prose.at(-1) !== '') prose.push(line);
    }
  }
  return doc.arguments.length + doc.options.length === 0 ? written : { ...doc, description: prose.join('\n').trim() };
}

export const LIFTED_FIELDS = ['audience', 'stability', 'replaceable', 'since'] as const;
const FIELD_LINE = /^(?<name>[A-Z][a-z]+): (?<value>\S+)$/;

/** A line such as `Audience: public` is how a convention without that field says it. */
export function withFieldsLifted(doc: Doc): Doc {
  const fields = { ...doc.fields };
  const prose = doc.description.split('\n').filter((line) => {
    const { name, value } = { ...FIELD_LINE.exec(line)?.groups };
    const field = LIFTED_FIELDS.find((each) => each === name?.toLowerCase() && !(each in fields));
    if (field) fields[field] = value;
    return !field;
  });
  return { ...doc, fields, description: prose.join('\n').trim() };
}
