/** What a convention is. Each folder beside this file holds one, and `index.ts` lists them. */
import type { Doc, DocLine, DocSettings, Fact, Tag, TagFault } from '../doc/model.js';

/** What code outside a convention may ask about it. A trait that is absent does not hold. */
export interface Traits {
  /** An argument's entry states its position. Otherwise entries may count by their order. */
  numbersArguments?: true;
  /** An argument's entry is its name, and no sentence. */
  namesArguments?: true;
  /** What it lists as returned is always an exit code, and never a value that is printed. */
  returnsOnlyCodes?: true;
  /** Its list of variables and its list of outputs are sentences, which may name any number of either. */
  listsInSentences?: true;
  /** It has tags for a file's header too. */
  tagsHeaders?: true;
  /** Its generator leaves out a file that has the ignore marker, so the marker has a use in a documented file. */
  publishesUnlessIgnored?: true;
  /** Blank lines may stand between a doc and its function. */
  allowsGap?: true;
  /** Its generator gathers tags until the next function, so one doc may come in parts. */
  gathersParts?: true;
  /** The header's tags may stand anywhere in the file. */
  scattersHeader?: true;
  /** Its generator reads only lines with the convention's own marker. */
  fixesMarker?: true;
  /** It is prose, perhaps with some order in it. Nothing in it is a fault unless the config names it. */
  isFreeForm?: true;
}

/** How surely a block is in a convention. The highest wins. */
export const Score = {
  none: 0,
  /** Any text would do. */
  prose: 1,
  /** Its paragraphs have the convention's shape. */
  layout: 2,
  /** It has tags that many systems share. */
  commonTags: 3,
  headings: 4,
  /** A line has a marker that no other convention uses. */
  marker: 5,
  ownTags: 6,
  /** It has a tag that no other convention has, or one that the configured convention shares. */
  settled: 7,
} as const;
export type Score = (typeof Score)[keyof typeof Score];

export interface Reading {
  settings: DocSettings;
  isHeader: boolean;
}

export interface Clues extends Reading {
  lines: readonly DocLine[];
  /** The `@tags` that are not indented below another. */
  tags: readonly Tag[];
}

export interface Writing {
  /** The function's or the file's. */
  name: string;
  isHeader: boolean;
  /** Docs in this convention whose habits to follow, the nearest first. */
  models: readonly Doc[];
  /** The project's own tags. */
  ownTags: readonly string[];
}

/** Some lines of a written doc, without their comment markers. */
export interface Passage {
  /** The tag that they are, or stand under. Empty for prose. */
  tag: string;
  lines: string[];
  /** What must stand above the first passage of this tag. */
  heading?: string[];
  /** The position or exit code, which orders the passages of one tag. */
  number?: number | undefined;
}

export interface TagSpec {
  /** The values that it allows, if those are few. */
  values?: readonly string[];
  /** Whether it is known by the shape of its line, and has no name that is typed. */
  isImplicit?: true;
  /** What its value starts with. */
  names?: 'argument' | 'option' | 'exit-code' | 'global' | 'function';
}

/** How a skeleton shows the arguments: an entry for each, a usage line with `FILE` or with `<file>`, or not at all. */
export type CallForm = 'entries' | 'capitals' | 'angled' | 'none';

export type FilePart = Pick<Doc, 'usage' | 'environment'>;

export interface Convention<Name extends string = string> {
  name: Name;
  traits: Traits;
  /** How a block in it starts, for messages. */
  looksLike: string;
  marker: string;
  /** The line above and below a doc, where no neighbour shows another. */
  ruler?: string;
  /** In the order in which a fix places them. */
  tags: ReadonlyMap<string, TagSpec>;
  /** A tag's name as it is typed. */
  spell(tag: string): string;
  /** The fields that every doc must have, with the values that a new doc gets. */
  required?: Doc['fields'];
  /** Further fields that a skeleton states. */
  customary?: Doc['fields'];
  /** The kinds of fact for which its docs have a list. */
  lists: readonly Fact['kind'][];
  /** Words that are its syntax, and may go when a doc is rewritten. Lower case. */
  fillers?: readonly string[];
  detect(clues: Clues): Score;
  read(lines: DocLine[], reading: Reading): Doc;
  /** What a block says of its whole file, wherever it stands. Absent if it has no such part. */
  readFilePart?(lines: readonly DocLine[]): FilePart | undefined;
  /** Writes all that a doc says. What it has no tag for becomes prose. */
  write(doc: Doc, writing: Writing): Passage[];
  faults(doc: Doc, reading: Reading): TagFault[];
  /** Whether a doc of another convention will do in a project that uses this one. */
  accepts?(doc: Doc, other: Traits, takesArguments: () => boolean): boolean;
  /** Without it, `entries`. */
  callForm?(models: readonly Doc[]): CallForm;
}
