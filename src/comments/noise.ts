/** Tells the comment lines that document something from those that do not. */
import type { DocLine, LineKind } from '../doc/model.js';
import { isMarkerLike } from './ignore-marker.js';

const RULER = /^[-=#*~_+.:/\\|<>^\s\u2500-\u259f]*$/;
const FOLD_MARKER =
  /^(?:(?:\{\{\{|\}\}\}|\[\[\[|\]\]\])\d?\s*)+$|^(?:\}\}\}|\]\]\])|^(?:end)?region(?:$|\s+\S+$)|^<\/?editor-fold/;
const MODELINE =
  /^(?:vim?|ex):\s*(?:set?\s.*[=:]|(?:\w+[: ]+){0,8}[a-z]+=|\w+:|(?:no)?(?:et|ai|wrap|expandtab)\b)|\svim?:\s*(?:set?\s|\w+=)|^-\*-.*-\*-$|^(?:Local Variables|End):$|^kate: /i;
const KEY_VALUE_DIRECTIVE = /^([a-z][\w.-]*):?(?:\s+[a-z][\w.-]*=(?:"[^"]*"|[^\s,]|,\s?)+)+\s*(?:#.*)?$/;
const PROSE_BEFORE_KEY_VALUE =
  /^(?:sets?|defaults?|returns?|uses?|with|if|when|assumes?|needs?|requires?|usage|example|note|args?|e\.g\.)$/;
const KNOWN_DIRECTIVE = new RegExp(
  [
    'shellcheck\\s+[\\w-]+=',
    'shdoclint[:\\s-]+(?:disable|enable)\\b',
    '(?:noqa|nolint|nosec|nosemgrep|NOSONAR)\\b',
    '(?:editorconfig-checker|prettier|markdownlint|yamllint|eslint)[- ](?:disable|enable|ignore)',
    '(?:jscpd|c[sS]pell|spell-checker|codespell|shfmt|fmt|gitleaks|checkov|trivy|pragma|@formatter):\\s?[\\w-]+(?:$|[\\s:=])',
    '(?:LCOV_EXCL_|kcov\\b|REUSE-Ignore|SBATCH\\s+-|PBS\\s+-|BSUB\\s+-)',
  ]
    .map((pattern) => `^${pattern}`)
    .join('|'),
);

const NOTICE_LINE = new RegExp(
  [
    '^[*\\s]*(?:Portions\\s+)?Copyright\\b(?!\\s+(?:notice|header|check|year|line|text)s?\\b)',
    'copyright\\s*(?:\\(c\\)|©|:?\\s*\\d{4})',
    '^(?:\\(c\\)|©)\\s*\\w',
    '^SPDX-[\\w-]+:',
    '^Licen[sc]e\\s*:',
    '^all rights reserved',
    '^(?:the\\s+)?(?:MIT|BSD|ISC|Apache|GNU|GPL)[\\w\\s.,-]{0,30}\\blicen[sc]ed?\\b[\\w\\s().,-]{0,16}$',
  ].join('|'),
  'i',
);
const LICENCE_OPENING = new RegExp(
  [
    '^(?:this \\S+ (?:\\S+ )?is |it is )?(?:dual-|double-)?(?:licen[sc]ed|released|distributed|published|provided) (?:to the |under\\b)',
    '\\bis free software\\b',
    '^Permission (?:is hereby|to use, copy)',
    '^Redistributions? (?:and use|of source|in binary)',
    '^Unless required by applicable law',
    '^Use of this source code is governed',
    '^This Source Code Form',
    '\\bis distributed in the hope',
    '^You should have received a copy',
    '^(?:THE|THIS) SOFTWARE IS PROVIDED',
    '^The above copyright notice',
    '^you may not use this file',
    '^(?:see|refer to) (?:the )?(?:\\S+ )?["\'`]?(?:LICEN[SC]E|COPYING)\\b',
    '^This is free and unencumbered',
    '^Copying and distribution of this file',
    '^This (?:file|script|work|code) (?:is|has been) (?:placed |released )?in(?:to)? the public domain',
    '^IN NO EVENT SHALL',
    '^This file is part of(?: \\S+){1,5}$',
    '^The contents of this file are subject',
  ].join('|'),
  'i',
);
const LICENCE_WORDS =
  /licen[sc]|copyright|warrant|liab(?:le|ility)|redistribut|permission|GNU\b|\bAS IS\b|free software|endorse|contributors|merchantab|damages|foundation, inc|boston, ma/i;
const HOLDER = /^(?:\s+(?:\d{4}|\(c\))|.*<\S+@\S+>\s*$|\s*<?https?:\/\/\S+$)/i;

const CODE = new RegExp(
  [
    '^(?:function\\s+[\\w:.-]+\\s*(?:\\(\\s*\\))?|[\\w:.-]+\\s*\\(\\s*\\))\\s*\\{',
    '^(?:fi|done|esac|else|then|do|[{}]|;;)\\s*;?$',
    '^(?:if|elif|while|until|for)\\s.*;\\s*(?:then|do)(?:$|\\s.*;\\s*(?:fi|done)$)',
    '^case\\s+["$]\\S+\\s+in$',
    '^(?:(?:export|local|readonly|alias|declare|typeset)\\s+(?:-\\w+\\s+)?)?[\\w-]+\\+?=(?:"[^"]*"|\'[^\']*\'|\\$?\\(.*\\)|\\S*)\\s*;?$',
    '^(?:echo|printf)\\s+(?:-\\w+\\s+)?(?:"[^"]*"|\'[^\']*\'|\\$\\S+)(?:\\s+["$>|&].*)?$',
    '^(?:set\\s+[-+][a-z]*(?:o\\s+)?[a-z]+|shopt\\s+-[su]\\s+\\w+|(?:source|\\.)\\s+\\S*[/$.]\\S*\\w"?|(?:return|exit)\\s+\\d+)$',
    '^\\[\\[?\\s.*\\s\\]\\]?\\s*(?:&&|\\|\\|)',
    '^(?:rm|cp|mv|mkdir|cd|ls|cat|curl|grep|sed|chmod|ln|tar)\\s+(?:-\\S+\\s+)*["$/~]\\S*(?:\\s+[-"$/~|>]\\S*)*$',
  ].join('|'),
);

function isDirective(text: string): boolean {
  if (KNOWN_DIRECTIVE.test(text)) return true;
  const tool = text.includes('=') ? KEY_VALUE_DIRECTIVE.exec(text)?.[1] : undefined;
  return tool !== undefined && !PROSE_BEFORE_KEY_VALUE.test(tool);
}

/** No directive, notice or line of code is this long, and the patterns stay cheap. */
const LONGEST_PATTERN = 400;

// Compiling the long patterns takes longer than linting a script, so these short ones go first.
const MAY_BE_NOISE =
  /^(?:[!<{}[\]]|\S+$|-\*-|[sS]\w+[-_ :]+\w*[-_ :]?[iI][gnGN]|shdoc|no[qls]|(?:end)?region|Local V|[a-z@][\w-]*(?:: ?\S|[- ](?:dis|en|ig))|cSpell|kcov|[A-Z]{3,}[ _-][-A-Z])|=|\bvim?:|^[VE]\w\w?:/;
const MAY_BE_CODE = /[={};$"'/~]|^\S+$|^(?:set|shopt|source|\.|return|exit|\[\[?) /;
const MAY_BE_NOTICE =
  /opyr|OPYR|\([cC]\)|©|SPDX|icen[sc]|ICEN[SC]|ights r|IGHTS R|istribut|ermission|free (?:soft|and)|under|SOFTWARE|EVENT|law|[Ss]ource [Cc]ode|a copy|this file|COPYING|domain|part of/;

function kindOf(line: DocLine): LineKind {
  const text = line.text.trimStart();
  if (line.start === 0 && /^(?:!|compdef\b|autoload\b)/.test(text) && line.textStart === 1) return 'noise';
  if (text === '') return line.marker.length > 3 ? 'ruler' : 'blank';
  if (text.length > LONGEST_PATTERN) return 'text';
  if (text.startsWith('@') || line.marker === '#@') return text.startsWith('@formatter:') ? 'noise' : 'text';
  if (RULER.test(text)) return text.length > 3 || !line.text.startsWith(' ') ? 'ruler' : 'code';
  if (
    MAY_BE_NOISE.test(text) &&
    (text.startsWith('!/') || FOLD_MARKER.test(text) || MODELINE.test(text) || isDirective(text) || isMarkerLike(text))
  )
    return 'noise';
  return MAY_BE_CODE.test(text) && CODE.test(text) ? 'code' : 'text';
}

/** Marks notices. A licence paragraph runs to the end of its sentence, and on while it keeps to the subject. */
function markNotices(lines: DocLine[]): void {
  let inNotice = false;
  let inLicence = false;
  let inSentence = false;
  for (const line of lines) {
    const text = line.text.trim();
    if (line.kind !== 'text' || text.startsWith('@') || text.length > LONGEST_PATTERN) {
      inSentence = false;
      continue;
    }
    const mayBeNotice = MAY_BE_NOTICE.test(text);
    const opensLicence: boolean = mayBeNotice && LICENCE_OPENING.test(text);
    const isOneLiner: boolean = mayBeNotice && !opensLicence && NOTICE_LINE.test(text);
    const continues: boolean =
      inLicence &&
      ((inSentence && !/^[A-Z][a-z]+ [a-z]/.test(text)) ||
        LICENCE_WORDS.test(text) ||
        /^(?:\*|\d\.)\s+(?:Neither|The name|All advert)/.test(text));
    inNotice = opensLicence || isOneLiner || continues || (inNotice && HOLDER.test(line.text));
    inLicence = inNotice && (inLicence || opensLicence);
    inSentence =
      (opensLicence || continues) &&
      (text.length > 50
        ? !/[.>]["')]?$/.test(text) || (continues && text.length > 64)
        : /(?:,|\b(?:the|of|or|and|at|under))$/.test(text));
    if (inNotice) line.kind = 'noise';
  }
}

/** Marks a commented-out function from its opening line to its closing brace, and an Emacs variables block. */
function markRegions(lines: DocLine[]): void {
  let opening = -1;
  let inEmacsBlock = false;
  lines.forEach((line, index) => {
    if (line.kind === 'noise')
      inEmacsBlock = /^Local Variables:/i.test(line.text) || (inEmacsBlock && !/^End:/i.test(line.text));
    else if (inEmacsBlock) line.kind = 'noise';
    if (line.kind !== 'code') return;
    if (opening === -1 && /(?:\{|\bthen|\bdo|\bin)$/.test(line.text)) opening = index;
    else if (opening !== -1 && /^\s?(?:\}|fi|done|esac)$/.test(line.text)) {
      for (const inner of lines.slice(opening, index))
        if (inner.kind === 'text' && !inner.text.startsWith('@')) inner.kind = 'code';
      opening = -1;
    }
  });
}

/** Sets the `kind` of each line of a block. */
export function classify(lines: DocLine[]): void {
  for (const line of lines) line.kind = kindOf(line);
  markNotices(lines);
  markRegions(lines);
}

/** The lines that make up a block's documentation; none if it has no prose or tag. */
export function documentationLines(lines: readonly DocLine[]): DocLine[] {
  if (!lines.some((line) => line.kind === 'text')) return [];
  const kept = lines.filter((line) => line.kind !== 'noise' && line.kind !== 'ruler');
  return kept.slice(
    kept.findIndex((line) => line.kind !== 'blank'),
    kept.findLastIndex((line) => line.kind !== 'blank') + 1,
  );
}
