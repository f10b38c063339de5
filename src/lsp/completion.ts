import { type CompletionItem, CompletionItemKind } from 'vscode-languageserver';
import { CONVENTIONS, recognise } from '../conventions/index.js';
import type { Convention } from '../doc/model.js';
import type { ShellFile } from '../comments/shell-file.js';
import type { Scope } from '../shell/facts/scope.js';
import { spanAt } from '../text/spans.js';
import { type Checked, rangeOf } from './documents.js';

/** The configured convention, else that of the block's other lines, else what the comment's marker suggests. */
function conventionAt(file: ShellFile, offset: number, marker: string): Convention {
  if (file.settings.convention !== 'auto') return file.convention;
  const others =
    spanAt(file.blocks.all, offset - 1)?.docLines.filter((line) => offset < line.start || offset > line.end) ?? [];
  const own = recognise(others, file.settings);
  if (own !== 'plain') return CONVENTIONS[own];
  return marker === '##'
    ? CONVENTIONS.yetus
    : marker === '#@'
      ? CONVENTIONS.shelldoc
      : file.convention.name === 'google'
        ? file.convention
        : CONVENTIONS.shdoc;
}

/** The values that the function below suggests for a tag. */
function valuesFromCode(file: ShellFile, tag: string, scope: Scope | undefined): string[] {
  switch (tag) {
    case 'arg':
      return [...(scope?.arguments.reads.map((read) => `$${read.position}`) ?? []), '$@'];
    case 'option':
      return scope?.options.accepted.map((option) => option.names.join(' | ')) ?? [];
    case 'exitcode':
    case 'return':
      return ['0', ...(scope?.statuses.literals.map((status) => String(status.code)) ?? [])];
    case 'set':
      return scope?.variables.globals.map((write) => write.name) ?? [];
    case 'see':
      return file.functions.flatMap((entry) => entry.names);
    default:
      return [];
  }
}

export function completions({ analysis: { file }, target }: Checked, offset: number): CompletionItem[] {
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

  const ruleName = /^#\s*shdoclint disable(?:-file)?=(?:[\w/-]+,)*([\w/-]*)$/.exec(typed)?.[1];
  if (ruleName !== undefined) return items(target.config.rules.keys(), CompletionItemKind.EnumMember, ruleName);

  const [, marker = '', name = '', value] = /^(#@(?= )|##?) ?(@?\w*)(?::?\s+([^\s]*))?$/.exec(typed) ?? [];
  if (marker === '' || !comment.ownLine) return [];
  const convention = conventionAt(file, offset, marker);
  const usesAtSign = convention.name === 'shdoc' || convention.name === 'yetus';
  if (value === undefined) {
    if (usesAtSign)
      return name.startsWith('@')
        ? items(
            [...convention.tags.keys(), ...file.settings.tags].map((tag) => `@${tag}`),
            CompletionItemKind.Keyword,
            name,
            ' ',
          )
        : [];
    return items(
      [...convention.tags.keys()].map((tag) => `${tag}:`),
      CompletionItemKind.Keyword,
      name,
    );
  }
  const tag = name.replace('@', '');
  const fixed = [...convention.tags].find(([candidate]) => candidate.toLowerCase() === tag.toLowerCase())?.[1];
  const below = file.functions.find((entry) => entry.definition.start > offset);
  return fixed
    ? items([...fixed, ...valuesFromCode(file, tag, below && file.scopeOf(below))], CompletionItemKind.Value, value)
    : [];
}
