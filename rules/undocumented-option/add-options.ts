import type { ShellFile } from '../../src/comments/shell-file.js';
import { usageArguments } from '../../src/doc/usage-line.js';
import type { Row } from '../../src/interface/from-help/layouts/rows.js';
import { rowOf } from '../../src/interface/from-help/reading/tables.js';
import type { Option } from '../../src/interface/model.js';
import { addFacts } from '../../src/lint/comment-edits.js';
import type { Found } from '../../src/lint/differences.js';
import { addRows } from '../../src/lint/table-rows.js';
import type { Edit } from '../../src/text/edits.js';
import { spanAt } from '../../src/text/spans.js';

/** A label with the separator and the kind of placeholder that the table has. */
function labelLike(rows: readonly Row[], { names, words, value }: Option): string {
  const separator =
    rows.map(({ label }) => /^-\w(?: [^\s,|]+)?(?<sign>\s*[,|/]\s*| +)(?=-)/.exec(label)?.groups?.sign).find(Boolean) ??
    ', ';
  const sample = rows.map(({ option }) => option).find((option) => option?.value !== undefined);
  const label = [...names, ...(rows.some(({ option }) => option?.words.length) ? words : [])].join(separator);
  if (!value || value.optional) return label;
  const name = value.name || 'value';
  const placeholder = sample?.value?.startsWith('<')
    ? `<${name.toLowerCase()}>`
    : /^[a-z]/.test(sample?.value ?? '')
      ? name.toLowerCase()
      : name.toUpperCase();
  const isJoined = label.includes('--') && (value.form === 'joined' || (value.form === 'either' && sample?.isJoined));
  return label + (isJoined ? '=' : ' ') + placeholder;
}

export interface Addition {
  edits: () => readonly Edit[];
  /** Whether it goes into a text that the script prints. */
  isPrinted: boolean;
}

/** Adds the options where their neighbours are: among the tags, below the table, or in the usage line. */
export function addOptions(
  file: ShellFile,
  { sides: { documented }, pair }: Found<'undocumented-option'>,
  missing: readonly Option[],
): Addition {
  const facts = missing.map(({ names, value }) => ({
    kind: 'option' as const,
    names,
    takesValue: value?.optional === false,
  }));
  const sure = documented.options.filter((option) => !option.isUnsure);
  if (pair.doc && sure.some(({ origin }) => origin.source === 'tag'))
    return { edits: addFacts(file, pair.doc, facts), isPrinted: false };
  const allRows = sure.flatMap((option) => rowOf.get(option) ?? []);
  const [first] = allRows;
  if (first) {
    const table = allRows.filter(({ section, parent }) => section === first.section && parent === first.parent);
    // Help and version stay at the end.
    const rows = table.slice(
      0,
      table.findLastIndex(({ names }) => !names.some((name) => /^--?(?:h|help|version)$/.test(name))) + 1 || undefined,
    );
    const isPrinted = first.line.printedBy !== undefined;
    const labels = missing.map((option) => labelLike(table, option));
    return { edits: () => (isPrinted || first.line.marker !== '' ? addRows(file, rows, labels) : []), isPrinted };
  }
  const [only, second] = documented.synopses;
  const start = only && !second ? only.origin.span.start : 0;
  const bracket = /^[^[{(<\n]*(?=\[-)/.exec(file.text.slice(start, only?.origin.span.end))?.[0].length;
  if (!only || second || bracket === undefined) return { edits: () => [], isPrinted: false };
  const edit = { start: start + bracket, end: start + bracket, text: `${usageArguments(facts).join(' ')} ` };
  const isComment = spanAt(file.script.comments, start) !== undefined;
  return { edits: () => (isComment ? [edit] : []), isPrinted: false };
}
