import { type CompletionItem, CompletionItemKind } from 'vscode-languageserver';
import type { Convention, TagSpec } from '../conventions/convention.js';
import { CONVENTIONS, DEFAULT_CONVENTION, PROSE, configuredConvention, recognise } from '../conventions/index.js';
import type { FunctionEntry } from '../comments/ownership.js';
import { type Place, offeredOptions } from '../lint/inferred-facts.js';
import { spanAt } from '../text/spans.js';
import { functionStyle } from '../workspace/house-style.js';
import { Workspace } from '../workspace/workspace.js';
import type { Checked } from './documents.js';
import { rangeOf } from './positions.js';

/** The configured convention, else that of the block's other lines, else the house style or what the marker suggests. */
function conventionAt({ analysis: { file }, target }: Checked, offset: number, marker: string): Convention {
  const others =
    spanAt(file.blocks.all, offset - 1)?.docLines.filter((line) => offset < line.start || offset > line.end) ?? [];
  const own = configuredConvention(file.settings) ?? recognise(others, file.settings);
  if (own !== PROSE || file.settings.convention !== 'auto') return own;
  const house = functionStyle(file, target.workspace ?? new Workspace());
  if (house.convention !== PROSE && house.marker === marker) return house.convention;
  return CONVENTIONS.find((convention) => convention.marker === marker) ?? DEFAULT_CONVENTION;
}

/** The values that the function below suggests for a tag. */
function valuesFromCode(place: Place, { names }: TagSpec, below: FunctionEntry | undefined): string[] {
  const { file } = place;
  const scope = below && file.scopeOf(below);
  switch (names) {
    case 'argument':
      return [...(scope?.arguments.reads.map((read) => `$${read.position}`) ?? []), '$@'];
    case 'option':
      return below ? offeredOptions(place, below.definition).map((option) => option.names.join(' | ')) : [];
    case 'exit-code':
      return ['0', ...(scope?.statuses.literals.map((status) => String(status.code)) ?? [])];
    case 'global':
      return scope?.variables.globals.map((write) => write.name) ?? [];
    case 'function':
      return file.functions.flatMap((entry) => entry.names);
    default:
      return [];
  }
}

const RULE_IN_DIRECTIVE = /^#\s*shdoclint disable(?:-file)?=(?:[\w/-]+,)*(?<rule>[\w/-]*)$/;
/** A comment's marker, the word that may be a tag, and the first word of its value. */
const TAG_SO_FAR = /^(?<marker>#@(?= )|##?) ?(?<word>[^\w\s]?\w*)(?::?\s+(?<value>\S*))?$/;
const SIGN = /^\W/;

export function completions(checked: Checked, offset: number): CompletionItem[] {
  const {
    analysis: { file },
    target,
  } = checked;
  const comment = spanAt(file.script.comments, offset - 1);
  if (!comment) return [];
  const typed = file.text.slice(comment.start, offset);
  const items = (labels: Iterable<string>, kind: CompletionItemKind, prefix: string, suffix = ''): CompletionItem[] =>
    [...new Set(labels)].map((label, index) => ({
      label,
      kind,
      sortText: String(index).padStart(4, '0'),
      textEdit: { range: rangeOf(file, { start: offset - prefix.length, end: offset }), newText: label + suffix },
    }));

  const ruleName = RULE_IN_DIRECTIVE.exec(typed)?.groups?.rule;
  if (ruleName !== undefined) return items(target.config.rules.keys(), CompletionItemKind.EnumMember, ruleName);

  const { marker, word = '', value } = { ...TAG_SO_FAR.exec(typed)?.groups };
  if (marker === undefined || !comment.ownLine) return [];
  const convention = conventionAt(checked, offset, marker);
  const tags = [...convention.tags].filter(([, spec]) => !spec.isImplicit);
  if (value === undefined) {
    // Where tags start with a sign, a comment without one is prose.
    const sign = SIGN.exec(convention.spell('tag'))?.[0];
    if (sign !== undefined && !word.startsWith(sign)) return [];
    const names = [...tags.map(([name]) => name), ...(sign === undefined ? [] : file.settings.tags)];
    return items(
      names.map((name) => convention.spell(name)),
      CompletionItemKind.Keyword,
      word,
      sign === undefined ? '' : ' ',
    );
  }
  const spec = tags.find(([name]) => name.toLowerCase() === word.replace(SIGN, '').toLowerCase())?.[1];
  if (!spec) return [];
  const below = file.functions.find((entry) => entry.definition.start > offset);
  const place = { file, workspace: target.workspace ?? new Workspace() };
  const values = [...(spec.values ?? []), ...valuesFromCode(place, spec, below)];
  return items(values, CompletionItemKind.Value, value);
}
