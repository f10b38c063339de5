/** Tells from a placeholder what is to be completed in its place. */
import { statedChoices } from '../interface/from-help/layouts/stated.js';
import { wordsOfName } from '../text/strings.js';
import { type ValueSpec, isPlainWord } from './spec.js';

const FOLDER_WORD = /(?:dirs?|directory|directories|folders?)$/;
const FILE_WORD =
  /(?<!pro)(?:files?|filenames?|paths?|pathnames?)$|^(?:script|archive|tarball|patch|src|dest|dst|input|output|config|log)$/;
const PATH_OPTION = /(?:(?<!pro)file|dir|path|directory|folder)$/;
const TEXT_WORDS = new Set(
  (
    'n num number count id pid name names key value string text message word pattern regex query url uri host hostname domain ' +
    'address ip port user username group password email version versions branch tag ref commit time seconds duration interval ' +
    'size level mode type format command cmd shell shells'
  ).split(' '),
);

function kindOf(name: string): 'file' | 'folder' | undefined {
  const words = wordsOfName(name);
  if (words.some((word) => FILE_WORD.test(word) && !/^paths?$/.test(word)))
    return words.at(-1)?.match(FOLDER_WORD) ? 'folder' : 'file';
  if (words.some((word) => FOLDER_WORD.test(word))) return 'folder';
  return words.some((word) => FILE_WORD.test(word)) ? 'file' : undefined;
}

const bare = (placeholder: string): string => placeholder.replace(/[^\w |.-]|\.{3}/g, '').trim() || 'value';

/** An option's value is a file only where its placeholder or its own name says so. */
export function optionValue(names: readonly string[], placeholder: string, stated: readonly string[]): ValueSpec {
  const name = bare(placeholder);
  const listed =
    stated.length > 0
      ? stated
      : /^[a-z]+(?:\/[a-z]+)+$/.test(placeholder) && !kindOf(placeholder)
        ? placeholder.split('/')
        : [];
  const choices = listed.filter(isPlainWord);
  // `<file|url>` names kinds of value.
  const namesKinds = listed.some((choice) => /^(?:file|path|dir)$/i.test(choice)) && placeholder.includes('|');
  if (choices.length > 0 && !namesKinds) return { kind: 'choice', name, choices };
  const isText = TEXT_WORDS.has(wordsOfName(placeholder).at(-1) ?? '') && !/^(?:value|string|name)$/i.test(name);
  const byName = isText
    ? undefined
    : names
        .map((own) => PATH_OPTION.exec(own)?.[0] ?? '')
        .map(kindOf)
        .find(Boolean);
  return { kind: kindOf(placeholder) ?? byName ?? 'text', name };
}

/** Most operands are files, and a shell that offers none for them is a nuisance. So one is a file unless its name says otherwise. */
export function operandValue(placeholders: readonly string[]): ValueSpec | undefined {
  const values = placeholders.map((placeholder): ValueSpec => {
    const choices = statedChoices(placeholder, '') ?? [];
    const value = optionValue([], placeholder, choices);
    const isText = TEXT_WORDS.has(wordsOfName(placeholder).findLast((word) => !/^\d/.test(word)) ?? '');
    return value.kind === 'text' && !isText ? { ...value, kind: 'file' } : value;
  });
  const first = (kind: ValueSpec['kind']): ValueSpec | undefined => values.find((value) => value.kind === kind);
  return first('file') ?? first('folder') ?? first('choice') ?? first('text');
}
