import type { Doc } from '../../doc/model.js';
import { once } from '../../text/once.js';
import { wordsOfName } from '../../text/strings.js';
import type { Accepted, Documented, Entry } from '../model.js';
import { withSubcommands } from '../model.js';
import { DocumentedDraft } from './documented-draft.js';
import type { HelpText } from './help.js';
import { mentionsIn, optionsInProse } from './mentions.js';
import { proseArguments } from './prose-arguments.js';
import { readTags } from './read-doc.js';
import { type Naming, readText } from './reading/text.js';

export interface Docs extends Naming {
  doc: Doc | undefined;
  /** The doc's own lines, and the printed texts. */
  texts: readonly HelpText[];
  /** A function's names. */
  names: readonly string[];
  /** Whether a text that could not be tied to this script or function lists a word. */
  isListedElsewhere: (word: string) => boolean;
}

/** A tag's line also looks like a row. */
function dropRepeats(entries: Entry[]): void {
  const tags = entries.filter(({ origin }) => origin.source === 'tag').map(({ origin }) => origin.span);
  const starts = new Set(tags.map(({ start }) => start));
  if (tags.length === 0) return;
  const kept = entries.filter(({ origin }) => origin.source === 'tag' || !starts.has(origin.span.start));
  entries.length = 0;
  for (const entry of kept) entries.push(entry);
}

/** Reads all that the docs of a script or function say about how to call it. */
export function readDocumented(docs: Docs, accepted: Accepted): Documented {
  const { doc, texts, file, names } = docs;
  const isOwnName = (word: string): boolean => docs.lengthOfName([word]) > 0;
  // Beside a printed table, a comment's prose is for maintainers: a user who asks for help never sees it.
  const hasPrintedTable = texts.some(({ passage, rows }) => passage && rows.filter(({ isSure }) => isSure).length > 2);
  const subjects = new Map<HelpText, Documented>();
  const mentioned = once(() =>
    texts
      .filter(({ passage }) => passage ?? !hasPrintedTable)
      .map((text) => {
        const words = mentionsIn(text, isOwnName);
        // That a command has a usage of its own does not tell a user that it exists.
        for (const name of subjects.get(text)?.names ?? []) if (!name.startsWith('-')) words.delete(name);
        return words;
      }),
  );
  const explained = once(() => new Set(texts.flatMap(optionsInProse)));
  const prefixes = once((): string[] => withSubcommands(root).flatMap((draft) => draft.prefixes));
  // `language_help` is taken to explain `--language`.
  const borrowed = once(() =>
    texts
      .flatMap(({ passage }) => passage?.borrows ?? [])
      .flatMap(wordsOfName)
      .filter((word) => word.length > 4),
  );
  const root: DocumentedDraft = new DocumentedDraft(
    { file, span: doc?.lines[0] ?? { start: 0, end: 0 }, source: 'prose' },
    {
      explains: (name) => explained().has(name),
      mentions: (word) =>
        mentioned().some((words) => words.has(word)) ||
        prefixes().some((prefix) => word.startsWith(prefix)) ||
        borrowed().some((subject) => word.toLowerCase().endsWith(subject)) ||
        docs.isListedElsewhere(word),
    },
  );
  if (doc) readTags(doc, root, file);
  for (const text of texts) subjects.set(text, readText(text, { draft: root, accepted }, docs));
  const comment = texts.find(({ passage }) => !passage);
  if (names.length > 0 && comment && !doc?.listsArguments && doc?.arguments.length === 0)
    root.operands.push(...proseArguments(comment, file, names));
  for (const entries of [root.options, root.variables, root.exitCodes]) dropRepeats(entries);
  return root;
}
