/** Finds the comments inside a function that are its doc, and not about its first step. */
import { PROSE, readDoc } from '../conventions/index.js';
import type { Doc } from '../doc/model.js';
import { isSkeleton } from '../doc/placeholders.js';
import { DECLARATIONS } from '../shell/facts/variable-index.js';
import type { Command, Comment, FunctionDefinition, Script } from '../shell/syntax.js';
import { callOf } from '../shell/walk.js';
import { countAtMost } from '../text/lines.js';
import { once } from '../text/once.js';
import { spanAt } from '../text/spans.js';
import { type Block, isPadded, touchesNextLine, trailingLine } from './blocks.js';
import type { Claims } from './claims.js';
import { offer } from './loose-docs.js';
import type { FunctionEntry } from './owners.js';
import {
  WORDS_IN_PARAGRAPH,
  WORDS_IN_PHRASE,
  WORDS_IN_SENTENCE,
  countWords,
  describesCall,
  hasSignature,
  isRemark,
  opensAboutFile,
  retellsName,
  sharedWords,
  statesBehaviour,
  textsOf,
  touchesOnName,
  wordsOf,
} from './wording.js';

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

/** `local`, an assignment or `shift`: what names a function's arguments and variables. */
function declares({ text }: Script, command: Command | undefined): boolean {
  if (command?.kind !== 'simple') return false;
  const { name = '' } = callOf(text, command);
  return command.words.length === 0 || name === 'shift' || DECLARATIONS.has(name);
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
  if (isPadded(block)) return true;
  if (isRemark(texts)) return false;
  // A script that became a function.
  if (opensAboutFile(texts.slice(0, 1))) return true;
  const isAside = ASIDE.test(texts[0] ?? '') && sharedWords(texts, name).shared === 0;
  if (((block.mayHaveTags || statesBehaviour(texts)) && !isAside) || retellsName(texts, name)) return true;
  // A summary, a blank line and more.
  if (block.docLines[1]?.kind === 'blank' && countWords(texts) >= WORDS_IN_PARAGRAPH) return true;
  if (script.text.startsWith('\n\n', block.end)) return countWords(texts) >= WORDS_IN_SENTENCE;
  return touchesOnName(texts, name) && opensWithDeclaration(script, definition);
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
function attachOpeningComments(claims: Claims, functions: readonly FunctionEntry[], isHabit: boolean): void {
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

/** The first comment of a body, where only declarations stand above it, and it is not on one more of them. */
function blockBelowDeclarations(
  { source, owned }: Claims,
  starts: number[],
  { body, bodyStart, end }: FunctionDefinition,
): Block | undefined {
  const { script } = source.facts;
  const block = source.blocks.all[countAtMost(starts, bodyStart)];
  if (!block || block.end > end || owned.has(block)) return undefined;
  const count = body.findIndex((command) => command.end > block.start);
  const next = body[count];
  if (!next || count === 0 || next.start < block.start) return undefined;
  const isOnVariable = touchesNextLine(script.text, block) && declares(script, next);
  return !isOnVariable && body.slice(0, count).every((command) => declares(script, command)) ? block : undefined;
}

const TELLS_WHEN_CALLED =
  /^(?:this \w+ (?:is|gets) )?(?:called|invoked) (?:by|when|once|after|before|for|from|on)\b(?!.*, so )/i;

/** Most comments in that place are about the first step, so only the wording of a doc shows one. */
function isPlainlyDoc(text: string, block: Block, name: string): boolean {
  const texts = textsOf(block.docLines);
  if (hasSignature(texts.slice(0, 1), name) && wordsOf(name).length > 1) return true;
  if (TELLS_WHEN_CALLED.test(texts[0] ?? '')) return true;
  if (isRemark(texts)) return false;
  return describesCall(texts) || (!touchesNextLine(text, block) && statesBehaviour(texts));
}

const writtenDocs = (functions: readonly FunctionEntry[]): Doc[] =>
  functions.flatMap(({ doc }) => (doc && !isSkeleton(doc) ? doc : []));

const areMost = (count: number, total: number): boolean => count > 1 && count * 3 > total * 2;

function attachBelowDeclarations(claims: Claims, functions: readonly FunctionEntry[]): void {
  const { facts, blocks, settings } = claims.source;
  const { text } = facts.script;
  const starts = once(() => blocks.all.map(({ start }) => start));
  const found = functions.flatMap((entry) => {
    const block = entry.doc ? undefined : blockBelowDeclarations(claims, starts(), entry.definition);
    return block && block.docLines.length > 0 ? { entry, block, isPlain: isPlainlyDoc(text, block, entry.name) } : [];
  });
  const plain = found.filter(({ isPlain }) => isPlain).length;
  const areUsual = areMost(plain, plain + writtenDocs(functions).length);
  for (const { entry, block, isPlain } of found) {
    const isDoc = isPlain || (areUsual && !isRemark(textsOf(block.docLines)));
    if (isDoc && offer(claims, entry, { ...readDoc(block.docLines, settings), isDocstring: true }))
      claims.owned.add(block);
  }
}

/** Whether an author's habit is to document a function in a comment inside it. */
export const mostOpenBodies = (docs: readonly Doc[]): boolean =>
  areMost(docs.filter(({ isDocstring, isLoose }) => isDocstring && isLoose).length, docs.length);

export function attachInBodies(claims: Claims, functions: readonly FunctionEntry[]): void {
  attachOpeningComments(claims, functions, false);
  if (mostOpenBodies(writtenDocs(functions))) attachOpeningComments(claims, functions, true);
  attachBelowDeclarations(claims, functions);
}
