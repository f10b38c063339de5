import { marginOf } from '../help-line.js';
import type { Section, SectionKind } from './rows.js';

/** The first that matches a heading gives its kind. */
const KINDS: readonly (readonly [SectionKind, RegExp])[] = [
  ['examples', /\b(?:examples?|samples?|e\.?g|ex|instance)\b/i],
  ['aliases', /^(?:\w+ )?(?:aliases|shortcuts)\b/i],
  ['exit', /\b(?:exit|return) (?:codes?|status(?:es)?|values?)\b|^(?:exit|returns?)$/i],
  [
    'environment',
    /\b(?:env|envs|environment(?:al)?|variables?|vars|globals?)$|\b(?:variables|env vars|globals)\b|^environment\b/i,
  ],
  ['options', /\b(?:options?|flags?|switches|opts)\b/i],
  ['commands', /\b(?:(?:sub-?)?commands?|cmds?|actions?|verbs|operations?)\b/i],
  ['arguments', /\b(?:arguments?|args|operands?|positionals?|param(?:eter)?s?)\b/i],
  ['usage', /\b(?:usage|synopsis)\b/i],
];
const DECORATION = /^[\s=#*_[-]+|[\s=*_\]-]+$/g;
const CAPITALS = /^[A-Z][A-Z /&()-]{2,40}$/;
const BARE_HEADING =
  /^(?:[a-z]+ ){0,2}(?:options|commands|flags|arguments|environment|variables|examples?|exit (?:status|codes)|description)$/i;
const INLINE_HEADING =
  /^(?<title>options|flags|commands|examples?|e\.?g\.?|for example|environment|aliases|globals|(?:uses|sets|modifies) globals?)(?::\s+|(?<=[.sl])\s+(?=[`$./]|[A-Z]+_))/i;
const LONGEST_HEADING = 120;

export function kindOf(title: string): SectionKind {
  return KINDS.find(([, pattern]) => pattern.test(title))?.[0] ?? 'other';
}

export interface Heading {
  title: string;
  /** Where the text that follows it on its line starts. */
  end: number;
}

/** The heading that a line is, or starts with. `open` is the section that it would end. */
export function readHeading(text: string, open: Section): Heading | undefined {
  const own = text.trimStart();
  const inline = INLINE_HEADING.exec(own.slice(0, 40));
  if (inline) return { title: inline.groups?.title ?? '', end: text.length - own.length + inline[0].length };
  if (own.length > LONGEST_HEADING || /^(?:--?\w|[[<]?-\w)|\S {3}/.test(own)) return undefined;
  const title = own.replace(DECORATION, '');
  const isNested = open.heading !== undefined && marginOf(text) > marginOf(open.heading.text);
  const isHeading = title.endsWith(':')
    ? !(
        isNested &&
        open.kind !== 'usage' &&
        open.kind !== 'other' &&
        kindOf(title.slice(0, -1)) === 'other' &&
        !/^[a-z][\w-]*:$/.test(title)
      )
    : BARE_HEADING.test(title) || (CAPITALS.test(title) && !isNested);
  return isHeading && /^[a-zA-Z'"`$]/.test(title) ? { title: title.replace(/\s*:$/, ''), end: text.length } : undefined;
}
