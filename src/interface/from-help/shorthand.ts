/** Spells out the ways in which a help writes several options as one word. */

const LETTERS = /(?<![\w-])-[a-zA-Z\d](?: ?[|/] ?[a-zA-Z\d](?![\w-]))+/g;
/** `-[sS]`, `-D[rm]`, `--[bd]env`, `--since[-date|-rev]`. */
const BRACKETS = /(?<![\w-])(?<start>--?[\w-]{0,30})[[{](?<choices>[\w|,-]{1,60})[\]}](?<end>[\w-]{0,30})/g;
/** `[un]lock`. */
const OPTIONAL_START = /(?<![\w-])\[(?<start>[a-z-]{1,10})\](?<end>[a-z][\w-]{0,30})/g;
const OPPOSITES = /(?<![\w-])(?<dashes>--?)(?<first>[a-z]+)\/(?<second>[a-z]+)(?<end>-[\w-]+|\b)/g;
/** `-no-FEATURE` and `--<mode>` stand for many. */
const OPEN_NAME = /(?<![\w-])(?:--?[a-z]+-(?=[A-Z]{3}|[A-Z]\b|<)|--(?=<))/g;

export function spelledOut(text: string): string[] {
  if (!/[|/[{]/.test(text)) return [];
  const letters = (text.match(LETTERS) ?? []).flatMap((run) => run.match(/\w/g)?.map((letter) => `-${letter}`) ?? []);
  const bracketed = [...text.matchAll(BRACKETS)].flatMap(({ groups: { start = '', choices = '', end = '' } = {} }) =>
    (/[|,]/.test(choices) ? choices.split(/[|,]/) : [choices, ...choices.split('')]).map(
      (choice) => start + choice + end,
    ),
  );
  const opposites = [...text.matchAll(OPPOSITES)].flatMap(({ groups: { dashes = '', first, second, end } = {} }) =>
    [first, second].map((verb) => [dashes, verb, end].join('')),
  );
  const words = [...text.matchAll(OPTIONAL_START)].flatMap(({ groups: { start = '', end = '' } = {} }) => [
    end,
    start + end,
  ]);
  return [...letters, ...bracketed, ...opposites, ...words];
}

/** What stands before the open part of the names in a text. */
export const openNames = (text: string): string[] => text.match(OPEN_NAME) ?? [];
