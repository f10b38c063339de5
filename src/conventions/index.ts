/** The registry of conventions. */
import type { Doc, DocLine, DocSettings } from '../doc/model.js';
import { type Convention, type FilePart, Score, type Traits } from './convention.js';
import { doxygen } from './doxygen/index.js';
import { google } from './google/index.js';
import { plain } from './plain/index.js';
import { shdoc } from './shdoc/index.js';
import { shelldoc } from './shelldoc/index.js';
import { outermostTags } from './tags.js';
import { tomdoc } from './tomdoc/index.js';
import { yetus } from './yetus/index.js';

/** Of two with the same score or as many docs, the earlier wins. */
const REGISTRY = [shdoc, yetus, shelldoc, google, tomdoc, doxygen, plain] as const;

export type ConventionName = (typeof REGISTRY)[number]['name'];
export const CONVENTIONS: readonly Convention<ConventionName>[] = REGISTRY;
export const CONVENTION_NAMES = CONVENTIONS.map(({ name }) => name);

/** For new docs where nothing shows a style. */
export const DEFAULT_CONVENTION: Convention = shdoc;
/** For text that is in no other. */
export const PROSE: Convention = plain;

const BY_NAME: ReadonlyMap<string, Convention> = new Map(CONVENTIONS.map((each) => [each.name, each]));

export const conventionOf = (doc: Doc): Convention => BY_NAME.get(doc.convention) ?? PROSE;
export const traitsOf = (doc: Doc): Traits => conventionOf(doc).traits;

/** Absent under `auto`. */
export const configuredConvention = (settings: DocSettings): Convention | undefined => BY_NAME.get(settings.convention);

/** The convention that a block is written in. The configured one only settles what could be either. */
export function recognise(lines: readonly DocLine[], settings: DocSettings, isHeader = false): Convention {
  const clues = { lines, tags: outermostTags(lines), settings, isHeader };
  let best = PROSE;
  let highest: Score = Score.none;
  for (const convention of CONVENTIONS) {
    const score = convention.detect(clues);
    if (score > highest) [best, highest] = [convention, score];
  }
  return best;
}

export function readDoc(lines: DocLine[], settings: DocSettings, isHeader = false): Doc {
  return recognise(lines, settings, isHeader).read(lines, { settings, isHeader });
}

export const filePartsIn = (lines: readonly DocLine[]): FilePart[] =>
  CONVENTIONS.flatMap((convention) => convention.readFilePart?.(lines) ?? []);

/** Whether a function's doc will do under the configured convention. */
export function isAccepted(doc: Doc, settings: DocSettings, takesArguments: () => boolean): boolean {
  const wanted = configuredConvention(settings);
  if (!wanted || wanted.name === doc.convention) return true;
  return wanted.accepts?.(doc, traitsOf(doc), takesArguments) ?? false;
}
