/** A list of changes as text, as a section of release notes, and as JSON. */
import { toJson } from '../report/json-text.js';
import { groupBy } from '../text/group-by.js';
import { escapeMarkdown } from '../text/markup.js';
import { plural, printable } from '../text/strings.js';
import type { Change } from './change.js';

const HEADINGS = {
  added: 'Added',
  deprecated: 'Deprecated',
  removed: 'Removed',
  renamed: 'Changed',
  moved: 'Changed',
  changed: 'Changed',
};

interface Spelling {
  code: (name: string) => string;
  text: (words: string) => string;
}

function sentence({ change, kind, name, of, file, incompatible, detail }: Change, { code, text }: Spelling): string {
  const subject = `${kind} ${code(kind === 'script' ? file : name)}${of === null ? '' : ` of ${code(of)}`}`;
  const saysVerb = incompatible || HEADINGS[change].toLowerCase() !== change;
  const line = `${saysVerb ? `${change} ` : ''}${subject}${kind === 'script' ? '' : ` (${text(file)})`}${detail === '' ? '' : `: ${text(detail)}`}`;
  return line.charAt(0).toUpperCase() + line.slice(1);
}

function sections(changes: readonly Change[]): Map<string, Change[]> {
  return groupBy(changes, ({ incompatible, change }) => (incompatible ? 'Incompatible changes' : HEADINGS[change]));
}

function text(changes: readonly Change[], ref: string): string {
  if (changes.length === 0) return `No changes to the public interface since ${printable(ref)}.\n`;
  const spelling = { code: (name: string) => `"${printable(name)}"`, text: printable };
  const parts = [...sections(changes)].map(
    ([heading, own]) => `${heading}:\n${own.map((change) => `  ${sentence(change, spelling)}\n`).join('')}\n`,
  );
  const incompatible = changes.filter((change) => change.incompatible).length;
  return `${parts.join('')}${plural(changes.length, 'change')} since ${printable(ref)}, ${incompatible === 0 ? 'none' : incompatible} of them incompatible.\n`;
}

function markdown(changes: readonly Change[], ref: string): string {
  const spelling = {
    code: (name: string) => (name.includes('`') ? escapeMarkdown(name) : `\`${printable(name)}\``),
    text: escapeMarkdown,
  };
  const parts = [...sections(changes)].map(
    ([heading, own]) => `\n### ${heading}\n\n${own.map((change) => `- ${sentence(change, spelling)}\n`).join('')}`,
  );
  return `## Changes since ${escapeMarkdown(ref)}\n${parts.join('') || '\nNo changes to the public interface.\n'}`;
}

function json(changes: readonly Change[], ref: string): string {
  const summary = { changes: changes.length, incompatible: changes.filter((change) => change.incompatible).length };
  const entries = changes.map(({ change, kind, name, of, file, incompatible, detail }) => ({
    change,
    kind,
    name,
    of,
    file,
    incompatible,
    detail,
  }));
  return `${toJson({ version: 1, ref, changes: entries, summary }, 2)}\n`;
}

export const CHANGE_FORMATS = { text, markdown, json };
