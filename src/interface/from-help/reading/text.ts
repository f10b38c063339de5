import type { DocumentedDraft } from '../documented-draft.js';
import type { HelpText } from '../help.js';
import { openNames } from '../shorthand.js';
import { readDoubts } from './doubts.js';
import { readExamples } from './examples.js';
import { type Level, Levels, isCommandOf } from './levels.js';
import { type LengthOfName, SynopsesReader } from './synopses.js';
import { readTables } from './tables.js';

const LONGEST_LINE = 400;

export interface Naming {
  file: string;
  lengthOfName: LengthOfName;
}

/** Reads the synopses and rows of one text into a documented interface, and returns the command that it is about. */
export function readText(text: HelpText, root: Level, { file, lengthOfName }: Naming): DocumentedDraft {
  const levels = new Levels(file);
  const topic = text.passage?.topic.find((word) => isCommandOf(root, word));
  const own =
    new SynopsesReader(text, root, levels, lengthOfName).read() ??
    (topic === undefined ? root : levels.descend(root, [topic], root.draft.origin));
  readTables(text, own, levels);
  readExamples(text, root, levels, lengthOfName);
  for (const line of text.lines) own.draft.prefixes.push(...openNames(line.text.slice(0, LONGEST_LINE)));
  readDoubts(text, own.draft, levels);
  for (const command of levels.named) command.isListed ||= command !== own.draft;
  return own.draft;
}
