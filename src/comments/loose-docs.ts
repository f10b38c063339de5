/** Docs as people write them without a convention: above a blank line or a line of set-up, or as the header. */
import { isAccepted, readDoc, traitsOf } from '../conventions/index.js';
import type { Doc, DocLine } from '../doc/model.js';
import { isSkeleton } from '../doc/placeholders.js';
import { source } from '../shell/words.js';
import { once } from '../text/once.js';
import { type Block, isPadded } from './blocks.js';
import type { Claims } from './claims.js';
import { isScriptUsage } from './header.js';
import type { FunctionEntry } from './owners.js';
import {
  WORDS_IN_PARAGRAPH,
  WORDS_IN_SENTENCE,
  countWords,
  describesCall,
  hasSignature,
  isNamedLikeFile,
  isRemark,
  looksLikeTitle,
  sharedWords,
  speaksOfFile,
  speaksOfGroup,
  spellsOutName,
  statesBehaviour,
  textsOf,
} from './wording.js';

/** Generators miss such a doc, so it counts only where the config asks for no more than it is. */
export function offer({ source }: Claims, entry: FunctionEntry, doc: Doc): boolean {
  if (isAccepted(doc, source.settings, () => source.facts.scopeOf(entry.definition).takesArguments))
    entry.doc = { ...doc, isLoose: true };
  return entry.doc !== undefined;
}

export function offerLooseDoc(claims: Claims, entry: FunctionEntry, lines: DocLine[]): boolean {
  const doc = readDoc(lines, claims.source.settings);
  // Function tags that a blank line cuts off are a fault, and not a style.
  return doc.describes === undefined && offer(claims, entry, doc);
}

/** Whether a comment above a blank line could be a doc: it is no title, and does not trail the code above it. */
function mayDescribeBelow(text: string, block: Block): boolean {
  const texts = textsOf(block.docLines);
  const trailsCode =
    block.start > 1 && text.slice(text.lastIndexOf('\n', block.start - 2) + 1, block.start).trim() !== '';
  return !trailsCode && !isRemark(texts) && !looksLikeTitle(texts) && !speaksOfGroup(texts);
}

/** It spells out the name, is a sentence between two bare `#` lines, or is a paragraph on the name's subject. */
function isWrittenAsDoc(block: Block, name: string): boolean {
  const texts = textsOf(block.docLines);
  const words = countWords(texts);
  if (isPadded(block) && words >= WORDS_IN_SENTENCE) return true;
  const isOnSubject = statesBehaviour(texts) || sharedWords(texts, name).shared > 0;
  return spellsOutName(texts, name) || (isOnSubject && words >= WORDS_IN_PARAGRAPH);
}

/** Whether a file's first text is a paragraph about the function below it, whose name it spells out. */
const opensWithFunction = (texts: readonly string[], name: string): boolean =>
  texts.length > 1 &&
  sharedWords(texts, name).shared > 1 &&
  spellsOutName(texts, name) &&
  !speaksOfFile(texts) &&
  !speaksOfGroup(texts);

export function attachAcrossGaps(claims: Claims, functions: readonly FunctionEntry[]): void {
  const { facts, fileName } = claims.source;
  const mayDescribe = (block: Block): boolean =>
    !claims.isFirstText(block) && mayDescribeBelow(facts.script.text, block);
  const isHabit = once(() => [...claims.across.keys()].filter(mayDescribe).length >= Math.max(2, functions.length / 2));
  for (const [block, entry] of claims.across) {
    const texts = entry.doc ? [] : textsOf(block.docLines);
    const isScripts = block.docLines.some((line) => isScriptUsage(line, fileName));
    if (texts.length === 0 || (isScripts && (claims.inPreamble(block) || !hasSignature(texts, entry.name)))) continue;
    const isSure =
      hasSignature(texts, entry.name) || (!claims.isFirstText(block) && !speaksOfGroup(texts) && describesCall(texts));
    const isLikely = claims.isFirstText(block)
      ? opensWithFunction(texts, entry.name)
      : mayDescribe(block) && (isHabit() || (!claims.inPreamble(block) && isWrittenAsDoc(block, entry.name)));
    // The first text stays the header as well.
    if ((isSure || isLikely) && offerLooseDoc(claims, entry, block.docLines) && !claims.isFirstText(block))
      claims.owned.add(block);
  }
}

/** A paragraph may stand above one line that prepares the function: that sets a variable for it, or names it. */
export function attachAboveSetUp(claims: Claims, entry: FunctionEntry): void {
  const {
    facts: { script },
    lines,
    blocks,
  } = claims.source;
  const line = lines.lineOf(entry.anchor) - 1;
  const block = line > 1 ? blocks.touching(lines.startOf(line)) : undefined;
  if (!block || claims.owned.has(block) || claims.inPreamble(block) || block.mayHaveTags) return;
  const setUp = script.text.slice(lines.startOf(line), entry.anchor);
  const variable = /^\s*(?<name>\w+)=/.exec(setUp)?.groups?.name;
  const texts = textsOf(block.docLines);
  const prepares =
    variable === undefined
      ? setUp.split(/\s/).includes(entry.name)
      : source(script.text, entry.definition).includes(variable) && sharedWords(texts, entry.name).shared > 0;
  // "The number of days" is about the variable.
  const isAboutValue = /^(?:the|an?)\b/i.test(texts[0] ?? '');
  if (prepares && !isAboutValue && countWords(texts) >= WORDS_IN_PARAGRAPH)
    offerLooseDoc(claims, entry, block.docLines);
}

/** The one function of a file that is named after it. */
export function namesake(functions: readonly FunctionEntry[], fileName: string): FunctionEntry | undefined {
  const [only, second] = functions.filter(({ definition }) => !definition.parent);
  return only && !second && isNamedLikeFile(only.name, fileName) ? only : undefined;
}

/** What the header of such a file says, it says of the function. */
export function attachHeader(claims: Claims, functions: readonly FunctionEntry[], header: Doc): void {
  const entry = namesake(functions, claims.source.fileName);
  if (!entry || entry.doc || entry.hasDetachedDoc || !traitsOf(header).isFreeForm) return;
  const texts = textsOf(header.lines);
  if (!isSkeleton(header) && !speaksOfGroup(texts) && !isRemark(texts)) offerLooseDoc(claims, entry, header.lines);
}
