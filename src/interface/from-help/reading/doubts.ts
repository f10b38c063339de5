/** Notes where a text says, or shows, that it does not list everything. */
import { isOpenUsage } from '../../../doc/placeholders.js';
import type { Reason } from '../../model.js';
import type { DocumentedDraft } from '../documented-draft.js';
import type { HelpLine } from '../help-line.js';
import type { HelpText } from '../help.js';
import { linesOfSynopses } from '../layout.js';
import type { Section } from '../layouts/rows.js';
import type { Levels } from './levels.js';

const POINTS_ELSEWHERE = [
  /\b(?:see|try|run|use|type|consult|read)\b.{0,60}(?:--help|\bman\b|manual|\bhelp\b|readme|documentation|source).{0,40}(?:full|all|complete|more (?:\w+ )?options|other options|list of)/i,
  /\b(?:full|all|complete|more|other|additional|advanced)\b.{0,20}\b(?:options|commands|list)\b.{0,40}(?:--help|\bman\b|manual|readme|documentation|https?:)/i,
  /\b(?:main|important|useful|same|usual|standard|common(?:ly used)?) (?:options|commands) (?:as|are|of|include)|in addition to the options|all other options are passed|options (?:supported|accepted|understood) by/i,
  /\b(?:most (?:common(?:ly)?|frequently|useful|important)|some (?:useful|common|of the))\b.{0,20}\b(?:options|commands)\b/i,
];
/** What the manual has in full may as well be the explanations. */
const POINTS_TO_MANUAL = /\bfor (?:the |a )?(?:full|complete)\b.{0,50}\b(?:see|read|consult)\b/i;
const COMPUTED_LINE = /^\s*(?:\$[\w@*]+(?:$|\s+\$)|\$\{[\w@*]+[^{}]*\}(?:$|\s+\$)|\$\(.*\)$|`.*`$)/;
/** What the caller of a help function has to complain of. */
const CALLERS_MESSAGE = /^\s*\$\{?[@*1]\}?$/;
const LONGEST_LINE = 400;

type Part = 'options' | 'commands';
const BOTH: readonly Part[] = ['options', 'commands'];

function partsListedIn({ kind, title }: Section): readonly Part[] {
  if (kind === 'options' || kind === 'commands') return [kind];
  return kind === 'usage' || kind === 'arguments' || title === '' ? BOTH : [];
}

const isComputed = ({ text, marker }: HelpLine): boolean =>
  marker === '' && COMPUTED_LINE.test(text.slice(0, LONGEST_LINE)) && !CALLERS_MESSAGE.test(text);

const says = (patterns: readonly RegExp[], { text }: HelpLine): boolean =>
  !/^\s*-/.test(text) && text.length < LONGEST_LINE && patterns.some((pattern) => pattern.test(text));

export function readDoubts(
  { sections, rows, synopses, lines, passage }: HelpText,
  draft: DocumentedDraft,
  levels: Levels,
): void {
  const doubt = (reason: Reason['reason'], line: HelpLine | undefined, parts: readonly Part[]): void => {
    const origin = line && levels.origin(line, 0, line.text.length, 'prose');
    for (const about of parts) draft.doubt({ reason, about, origin }, rows.length);
  };
  const descriptions = new Set(rows.map(({ end }) => end));
  const calls = linesOfSynopses(synopses);
  if (passage?.showsMore) doubt('computed-text', lines[0], BOTH);
  for (const section of sections) {
    const parts = partsListedIn(section);
    // Beside a table, only a computed line inside it may be more rows.
    const mayHideRows = lines.length > 1 && (rows.length === 0 || parts.length < 2);
    for (const line of section.heading ? [section.heading, ...section.lines] : section.lines) {
      if (mayHideRows && isComputed(line) && !descriptions.has(line)) doubt('computed-text', line, parts);
      else if (calls.has(line) ? isOpenUsage(line.text) : says(POINTS_ELSEWHERE, line))
        doubt('points-elsewhere', line, BOTH);
      else if (!calls.has(line) && says([POINTS_TO_MANUAL], line)) doubt('open-ended', line, BOTH);
    }
  }
}
