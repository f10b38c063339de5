/** Docs as people write them without a convention: above a blank line, or at the start of the body. */
import { isAccepted, PROSE, readDoc, traitsOf } from '../conventions/index.js';
import type { Doc, DocLine } from '../doc/model.js';
import { isSkeleton } from '../doc/placeholders.js';
import type { Comment, FunctionDefinition, Script } from '../shell/syntax.js';
import { callOf } from '../shell/walk.js';
import { DECLARATIONS } from '../shell/facts/variable-index.js';
import { source } from '../shell/words.js';
import { countAtMost } from '../text/lines.js';
import { once } from '../text/once.js';
import { spanAt } from '../text/spans.js';
import { type Block, isPadded, trailingLine } from './blocks.js';
import type { Claims } from './claims.js';
import { isScriptUsage } from './header.js';
import type { FunctionEntry } from './owners.js';
import {
  describesCall,
  hasSignature,
  isNamedLikeFile,
  isRemark,
  looksLikeTitle,
  opensAboutFile,
  retellsName,
  sharedWords,
  speaksOfFile,
  speaksOfGroup,
  spellsOutName,
  statesBehaviour,
  textsOf,
  wordsOf,
} from './wording.js';

/** Generators miss such a doc, so it counts only where the config asks for no more than it is. */
function offer({ source }: Claims, entry: FunctionEntry, doc: Doc): boolean {
  if (isAccepted(doc, source.settings, () => source.facts.scopeOf(entry.definition).takesArguments))
    entry.doc = { ...doc, isLoose: true };
  return entry.doc !== undefined;
}

export function offerLooseDoc(claims: Claims, entry: FunctionEntry, lines: DocLine[]): boolean {
  const doc = readDoc(lines, claims.source.settings);
  // Function tags that a blank line cuts off are a fault, and not a style.
  return doc.describes === undefined && offer(claims, entry, doc);
}

const countWords = (texts: readonly string[]): number => texts.flatMap(wordsOf).length;
const [WORDS_IN_PHRASE, WORDS_IN_SENTENCE, WORDS_IN_PARAGRAPH] = [3, 4, 12];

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

function attachAcrossGaps(claims: Claims, functions: readonly FunctionEntry[]): void {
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

/** The comment that follows a function's name, its opening brace, or a definition that fits on one line. */
function openingComment(
  { text, comments }: Script,
  starts: number[],
  definition: FunctionDefinition,
): Comment | undefined {
  const { start, bodyStart, end } = definition;
  const comment = comments[countAtMost(starts, start)];
  if (!comment || comment.start < bodyStart) return comment;
  if (comment.start > end)
    return comment.lineStart === end && text.lastIndexOf('\n', end - 1) < start ? comment : undefined;
  return comment.start - bodyStart < 200 && text.slice(bodyStart + 1, comment.start).trim() === ''
    ? comment
    : undefined;
}

function opensWithDeclaration({ text }: Script, { body: [first] }: FunctionDefinition): boolean {
  return first?.kind === 'simple' && DECLARATIONS.has(callOf(text, first).name ?? '');
}

/** In lower case, only a word on the result shows that a statement is about the whole. */
const ASIDE = /^(?!return|print|echo|output)[a-z]/;

/** Whether the comment that opens a body is about the function, and not about its first step. */
function describesWhole(script: Script, block: Block, { name, definition }: FunctionEntry): boolean {
  const texts = textsOf(block.docLines);
  if (block.start < definition.bodyStart || hasSignature(texts, name) || describesCall(texts)) return true;
  if (definition.body.length === 1 && /^[A-Z]/.test(texts[0] ?? '') && countWords(texts) >= WORDS_IN_PARAGRAPH)
    return true;
  if (isRemark(texts)) return false;
  // A script that became a function.
  if (opensAboutFile(texts.slice(0, 1))) return true;
  const isAside = ASIDE.test(texts[0] ?? '') && sharedWords(texts, name).shared === 0;
  if (((block.mayHaveTags || statesBehaviour(texts)) && !isAside) || retellsName(texts, name)) return true;
  // A summary, a blank line and more.
  if (block.docLines[1]?.kind === 'blank' && countWords(texts) >= WORDS_IN_PARAGRAPH) return true;
  if (script.text.startsWith('\n\n', block.end)) return countWords(texts) >= WORDS_IN_SENTENCE;
  const { shared, total } = sharedWords(texts, name);
  return shared > 0 && shared * 2 >= total && opensWithDeclaration(script, definition);
}

function docInBody({ source }: Claims, entry: FunctionEntry, comment: Comment, isHabit: boolean): Doc | undefined {
  const {
    facts: { script },
    blocks,
    lines,
    settings,
  } = source;
  if (!comment.ownLine) {
    const line = trailingLine(script.text, comment);
    const texts = textsOf([line]);
    if (describesCall(texts) || (!isRemark(texts) && countWords(texts) >= WORDS_IN_PHRASE))
      return PROSE.read([line], { settings, isHeader: false });
  }
  const next = comment.ownLine ? comment.start : lines.startOf(lines.lineOf(comment.start) + 1);
  const block = next < entry.definition.end ? spanAt(blocks.all, next) : undefined;
  if (!block || block.docLines.length === 0) return undefined;
  const isDoc = describesWhole(script, block, entry) || (isHabit && !isRemark(textsOf(block.docLines)));
  return isDoc ? readDoc(block.docLines, settings) : undefined;
}

/** `isHabit` says that the file documents its functions so. */
function attachInBodies(claims: Claims, functions: readonly FunctionEntry[], isHabit: boolean): void {
  const {
    facts: { script },
    blocks,
  } = claims.source;
  const starts = once(() => script.comments.map((comment) => comment.start));
  for (const entry of functions) {
    const comment = entry.doc ? undefined : openingComment(script, starts(), entry.definition);
    const block = comment && spanAt(blocks.all, comment.start);
    // A comment that touches an inner function is that one's.
    if (!comment || (block && claims.owned.has(block))) continue;
    const doc = docInBody(claims, entry, comment, isHabit);
    if (doc && offer(claims, entry, { ...doc, isDocstring: true }) && block) claims.owned.add(block);
  }
}

/** A paragraph may stand above one line that prepares the function: that sets a variable for it, or names it. */
function attachAboveSetUp(claims: Claims, entry: FunctionEntry): void {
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

export function attachLooseDocs(claims: Claims, functions: readonly FunctionEntry[]): void {
  attachAcrossGaps(claims, functions);
  attachInBodies(claims, functions, false);
  const docs = functions.flatMap(({ doc }) => (doc && !isSkeleton(doc) ? doc : []));
  const inside = docs.filter(({ isDocstring, isLoose }) => isDocstring && isLoose).length;
  if (inside > 1 && inside * 3 > docs.length * 2) attachInBodies(claims, functions, true);
  for (const entry of functions) if (!entry.doc) attachAboveSetUp(claims, entry);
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
