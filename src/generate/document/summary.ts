import type { Block } from './model.js';
import { blocksOf } from './prose.js';
import { plainText } from './traverse.js';

/** It ends at a stop that is no abbreviation's, and that a capital follows. */
const FIRST_SENTENCE = /^.*?[^.]{2}[.!?](?= [A-Z]| http|$)/;
const LONGEST_SUMMARY = 140;

/** The first sentence of a paragraph, as plain text; empty for any other block. */
export function firstSentence(block: Block | undefined): string {
  if (block?.kind !== 'paragraph') return '';
  const [line = ''] = plainText(block.content).slice(0, 1000).split('\n', 1);
  const text = line.replace(/\s+/g, ' ').trim();
  const sentence = FIRST_SENTENCE.exec(text)?.[0] ?? text;
  return sentence.length > LONGEST_SUMMARY
    ? `${sentence.slice(0, LONGEST_SUMMARY - 3).replace(/ \S*$/, '')}...`
    : sentence;
}

export function summaryOfText(text: string): string {
  return firstSentence(blocksOf(text.slice(0, 2000)).find(({ kind }) => kind === 'paragraph'));
}
