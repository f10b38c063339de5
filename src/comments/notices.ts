/** Finds the licence and copyright notices among comment lines. */
import type { DocLine } from '../doc/model.js';
import { anyOf } from '../text/patterns.js';
import { countWords } from './wording.js';

const ONE_LINE_NOTICE = anyOf(
  {
    copyright: /^[*\s]*(?:Portions\s+)?Copyright\b(?!\s+(?:notice|header|check|year|line|text)s?\b)/,
    copyrightInText: /copyright\s*(?:\(c\)|©|:?\s*\d{4})/,
    sign: /^(?:\(c\)|©)\s*\w/,
    label: /^(?:SPDX-[\w-]+|Licen[sc]e\s*):/,
    reservation: /^all rights reserved/,
    licenceName: /^(?:the\s+)?(?:MIT|BSD|ISC|Apache|GNU|GPL)[\w\s.,-]{0,30}\blicen[sc]ed?\b[\w\s().,-]{0,16}$/,
  },
  'i',
);

/** How the paragraphs of the common licences start, in lower case. */
const OPENINGS = [
  'licensed to the ',
  'permission is hereby',
  'permission to use, copy',
  'redistribution and use',
  'redistributions of source',
  'redistributions in binary',
  'unless required by applicable law',
  'use of this source code is governed',
  'this source code form',
  'you should have received a copy',
  'the software is provided',
  'this software is provided',
  'the above copyright notice',
  'you may not use this file',
  'this is free and unencumbered',
  'copying and distribution of this file',
  'in no event shall',
  'the contents of this file are subject',
  'this program and the accompanying',
];
const LICENCE_SENTENCE = anyOf(
  {
    grant:
      /^(?:this \S+ (?:\S+ )?is |it is )?(?:dual-|double-)?(?:licen[sc]ed|released|distributed|published|provided|made available) under\b/,
    afterReservation: /\ball rights reserved\.\s+\w+ \w+ \w/,
    gnu: /\bis (?:free software|distributed in the hope)\b/,
    pointer: /^(?:see|refer to) (?:the )?(?:\S+ )?["'`]?(?:LICEN[SC]E|COPYING|AUTHORS file)\b/,
    publicDomain: /^This \w+ (?:is|has been) (?:placed |released )?in(?:to)? the public domain/,
    partOf: /^This file is part of(?: \S+){1,5}$/,
  },
  'i',
);
/** What a licence's later lines speak of. */
const SUBJECTS = [
  ...[
    'licen',
    'copyright',
    'warrant',
    'liable',
    'liability',
    'redistribut',
    'permission',
    'gnu',
    'as is',
    'free software',
  ],
  ...[
    'endorse',
    'contributors',
    'merchantab',
    'damages',
    'foundation, inc',
    'boston, ma',
    'neither the name',
    'the name of the',
  ],
  'all advertising',
];
const HOLDER = anyOf(
  { year: /^\s+(?:\d{4}|\(c\))/, address: /<[^\s<@]+@\S+>\s*$/, link: /^\s*<?https?:\/\/\S+$/ },
  'i',
);
const NEW_SENTENCE = /^[A-Z][a-z]+ [a-z]/;
const FULL_STOP = /[.>]["')]?$/;
const BREAKS_OFF = /(?:,|\b(?:the|of|or|and|at|under))$/;

/** It only spares most lines the longer patterns. */
const MAY_BE_NOTICE =
  /opyr|OPYR|\([cC]\)|©|SPDX|icen[sc]|ICEN[SC]|ights r|IGHTS R|istribut|ermission|free (?:soft|and)|under|accompanying|SOFTWARE|EVENT|law|[Ss]ource [Cc]ode|a copy|this file|COPYING|AUTHORS|domain|part of/;

/** No line of a notice is this long. */
const LONGEST_LINE = 400;
/** Licences are wrapped, so a line of this length may go on even after a full stop, and one of this length has not ended without. */
const [FULL_LINE, LONG_LINE] = [64, 50];

function opensLicence(text: string): boolean {
  const lower = text.toLowerCase();
  return OPENINGS.some((opening) => lower.startsWith(opening)) || LICENCE_SENTENCE.test(text);
}

export function speaksOfLicence(text: string): boolean {
  const lower = text.toLowerCase();
  return SUBJECTS.some((subject) => lower.includes(subject));
}

const keepsToLicence = (text: string, inSentence: boolean): boolean =>
  (inSentence && !NEW_SENTENCE.test(text)) || speaksOfLicence(text);

function goesOn(text: string, isContinuation: boolean): boolean {
  if (text.length <= LONG_LINE) return BREAKS_OFF.test(text);
  return !FULL_STOP.test(text) || (isContinuation && text.length > FULL_LINE);
}

const WORDS_IN_PRODUCT_NAME = 4;
const FENCE_START = /^[-=*\s]*(?:LICEN[SC]E[_ ]START|BEGIN LICEN[SC]E)\b/;
const FENCE_END = /^[-=*\s]*(?:LICEN[SC]E[_ ]END|END LICEN[SC]E)\b/;

/** The marks `LICENSE_START` and `LICENSE_END` describe nothing, nor does a product's name between them. A sentence may. */
function markFenced(lines: readonly DocLine[]): void {
  const start = lines.findIndex(({ text }) => text.includes('LICEN') && FENCE_START.test(text));
  const end = start === -1 ? -1 : lines.findIndex(({ text }) => FENCE_END.test(text));
  if (end > start)
    for (const line of lines.slice(start, end + 1))
      if (line.kind === 'text' && countWords([line.text]) <= WORDS_IN_PRODUCT_NAME && !/ [a-z]+\.$/.test(line.text))
        line.kind = 'noise';
}

/** A licence paragraph runs to the end of its sentence, and on while it keeps to the subject. */
export function markNotices(lines: readonly DocLine[]): void {
  let [inNotice, inLicence, inSentence] = [false, false, false];
  for (const line of lines) {
    const text = line.text.trim();
    if (line.kind !== 'text' || line.isSample || text.startsWith('@') || text.length > LONGEST_LINE) {
      inSentence = false;
      continue;
    }
    const mayBeNotice = MAY_BE_NOTICE.test(text);
    const opens = mayBeNotice && opensLicence(text);
    const continues: boolean = inLicence && keepsToLicence(text, inSentence);
    inNotice =
      opens || continues || (mayBeNotice && ONE_LINE_NOTICE.test(text)) || (inNotice && HOLDER.test(line.text));
    inLicence = inNotice && (inLicence || opens);
    inSentence = (opens || continues) && goesOn(text, continues);
    if (inNotice) line.kind = 'noise';
  }
  markFenced(lines);
}
