/** Picks the texts that make up a script's or function's help, and lays each out as its reader would see it. */
import { PRINTERS } from '../../shell/facts/output.js';
import type { ShellFile } from '../../comments/shell-file.js';
import { filePartsIn } from '../../conventions/index.js';
import type { Doc } from '../../doc/model.js';
import { isFinished, isSkeleton } from '../../doc/placeholders.js';
import { type HelpLine, marginOf } from '../../interface/from-help/help-line.js';
import { type HelpText, helpOf } from '../../interface/from-help/help.js';
import { readLayout } from '../../interface/from-help/layout.js';
import { functionName } from '../../shell/facts/scope.js';
import { baseName } from '../../shell/dialect.js';
import { callOf } from '../../shell/walk.js';
import { wordsOfName } from '../../text/strings.js';
import type { Workspace } from '../../workspace/workspace.js';
import { withPlainHeadings } from './headings.js';
import { PrintedLines } from './printed-lines.js';

const OWN_NAME =
  /"?(?:\$\(basename (?:-- )?"?\$\{?0\}?"?\)|`basename "?\$0"?`|\$\{0##\*\/\}|\$\{0:t\}|\$\{0\}|\$0\b)"?/g;

const CALLS_ITSELF = new RegExp(String.raw`^\s*(?:(?:usage|example):?\s*|or:?\s+|\$ |sudo )?${OWN_NAME.source}`, 'i');

/** A comment cannot expand `$0`, but its author means the script by it. */
export function withOwnName(text: string, fileName: string): string {
  return text.replace(OWN_NAME, () => baseName(fileName) || 'script');
}

export const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

const PLACEHOLDER_LINE = /^(?:Summary: )?TODO(?:: describe this file\.?)?$/;

/** Whether a fix wrote a doc, and its author has yet to describe it. An author's own `TODO` heading is no placeholder. */
export const isUnwritten = (doc: Doc): boolean => isSkeleton(doc) && !isFinished(doc);

/** Whether a doc's lines hold tags such as `@brief`, which are not for its reader's eyes. */
export function isTagged(doc: Doc, file: ShellFile): boolean {
  return doc.tags.some(({ start }) => '@\\'.includes(file.text.charAt(start)));
}

const EXPANSION = /\$(?:\{[^{}]*\}|\([^()]*\)|[\w@*]+)/g;
const isComputed = (text: string): boolean => text.includes('$') && wordsOf(text.replace(EXPANSION, '')).length === 0;

function listsAnything({ synopses, rows }: HelpText): boolean {
  // `usage: tool $1` is a frame for other texts.
  const isSpeltOut = ({ line, column }: { line: HelpLine; column: number }): boolean =>
    !isComputed(line.text.slice(column).replace(/^[^\s$]+ /, ''));
  return rows.some(({ isSure }) => isSure) || synopses.some(({ parts }) => parts.every(isSpeltOut));
}

const HELP_NAME_WORDS = new Set('usage help show print display do func short long full text'.split(' '));
const PLAIN_PRINTERS = new Set([...PRINTERS, 'cat']);

/** What is printed near a call for help may also be an error or a warning, such as that of `no_help_found`. */
function isProseHelp(file: ShellFile, { passage, lines }: HelpText): boolean {
  if (!passage?.isAnswer) return false;
  const [name] = passage.owner?.names ?? [];
  const isHelpFunction = !name || wordsOfName(functionName(file.text, name)).every((word) => HELP_NAME_WORDS.has(word));
  return (
    isHelpFunction &&
    passage.commands.every((command) => PLAIN_PRINTERS.has(callOf(file.text, command).name ?? '')) &&
    lines.some(({ text }) => wordsOf(text).length > 2)
  );
}

export interface ShownText extends HelpText {
  /** Its lines as a terminal would show them. Those of the layout have plainer headings and margins. */
  shown: readonly string[];
}

function laidOut(texts: readonly string[], like: HelpText, isOwnName: (word: string) => boolean): ShownText {
  const lines = withPlainHeadings(texts).map((text): HelpLine => ({
    text: text.includes('\t') ? ' '.repeat(marginOf(text)) + text.trimStart() : text,
    marker: like.passage ? '' : '#',
    columns: [0],
    offsets: [0],
  }));
  return { ...like, ...readLayout(lines, isOwnName), shown: texts };
}

/** Leaves out each text that says nothing that a longer one does not. */
function distinct(texts: readonly ShownText[]): ShownText[] {
  const said = new Set<string>();
  const longestFirst = texts.toSorted((a, b) => b.lines.length - a.lines.length);
  const kept = new Set(
    longestFirst.filter(({ lines }) => {
      const before = said.size;
      for (const { text } of lines) said.add(wordsOf(text).join(' ')).add('');
      return said.size > before;
    }),
  );
  return texts.filter((text) => kept.has(text));
}

const LONGEST_COMPLAINT = 3;

export class HelpTexts {
  private readonly lines: PrintedLines;

  /** `name` is the function's, if the texts describe one. */
  constructor(
    private readonly file: ShellFile,
    workspace: Workspace,
    private readonly name?: string,
  ) {
    this.lines = new PrintedLines(file, workspace);
  }

  private readonly isOwnName = (word: string): boolean => word === this.name || helpOf(this.file).namesScript([word]);

  /** The header, or of one with tags, its prose. */
  header(): ShownText | undefined {
    const { file } = this;
    const text = helpOf(file).header();
    if (!text || !file.header) return undefined;
    const isRead = isTagged(file.header, file) || filePartsIn(file.header.lines).length > 0;
    // A header may have come in several blocks, or have lost a notice from its middle. A table has only lost its rule.
    const apart = ({ text: own, comment }: HelpLine, index: number): string[] => {
      const above = text.lines[index - 1];
      const isInTable = own.startsWith('|') && above?.text.startsWith('|');
      return !isInTable && (comment?.lineStart ?? 0) > (above?.comment?.end ?? Infinity) + 1 ? ['', own] : [own];
    };
    const lines = isRead ? file.header.description.split('\n') : text.lines.flatMap(apart);
    const named = (line: string): string =>
      file.hasShebang && CALLS_ITSELF.test(line) ? withOwnName(line, file.fileName) : line;
    // Of a header that a fix wrote, only the usage says anything.
    const written = isUnwritten(file.header) ? lines.filter((line) => !PLACEHOLDER_LINE.test(line)) : lines;
    return laidOut(written.map(named), text, this.isOwnName);
  }

  printed(candidates: readonly HelpText[]): ShownText[] {
    const helps = candidates
      .filter(({ passage }) => passage)
      .flatMap((candidate) => {
        const filled = this.lines.of(candidate);
        // A line that is only a variable or a command's output has nothing to tell on a page.
        const text = laidOut(
          filled.filter((line) => !isComputed(line)),
          candidate,
          this.isOwnName,
        );
        return listsAnything(text) || (!filled.some(isComputed) && isProseHelp(this.file, text)) ? text : [];
      });
    const hasFullHelp = helps.some(({ passage }) => passage?.isAnswer);
    // Beside a full help, what stands around a stray usage line is an error message.
    const onlyCalls = (text: ShownText): ShownText =>
      hasFullHelp &&
      !text.passage?.isAnswer &&
      text.lines.length <= LONGEST_COMPLAINT &&
      !text.rows.some(({ isSure }) => isSure)
        ? laidOut(
            text.synopses.flatMap(({ parts }) => parts.map(({ line }) => line.text)),
            text,
            this.isOwnName,
          )
        : text;
    return distinct(helps.map(onlyCalls));
  }
}
