import { ConfigCommentParser, Directive, TextSourceCodeBase, VisitNodeStep } from '@eslint/plugin-kit';
import { commentsStartingWith } from '../comments/comment-search.js';
import { parse } from '../shell/parse.js';
import type { Span } from '../shell/syntax.js';
import { LineIndex } from '../text/lines.js';
import { SourceText } from '../text/source-text.js';

export interface ScriptNode {
  type: 'Script' | 'Comment';
  range: [number, number];
  loc: Record<'start' | 'end', { line: number; column: number }>;
}

const DIRECTIVE_TYPES = ['disable', 'enable', 'disable-line', 'disable-next-line'] as const;

/** To ESLint a script is one node: the rules read the engine's own model. */
export function rootNode(text: string): ScriptNode {
  return {
    type: 'Script',
    range: [0, text.length],
    loc: { start: { line: 1, column: 1 }, end: new LineIndex(text).positionOf(text.length) },
  };
}

/**
 * ESLint removes an unused directive by putting a space in the place of its range. Below a doc that would leave a blank
 * line, which parts the doc from its function, so there the range starts at the end of the line above.
 */
function removalStart(text: string, { start }: Span): number {
  const lineEnd = text.lastIndexOf('\n', start);
  if (lineEnd < 1 || text.slice(lineEnd, start).trim() !== '') return start;
  const above = text.slice(text.lastIndexOf('\n', lineEnd - 1) + 1, lineEnd);
  return above.trimStart().startsWith('#') ? lineEnd : start;
}

export class ShellSourceCode extends TextSourceCodeBase {
  readonly source: SourceText;

  constructor(
    text: string,
    private readonly root: ScriptNode,
    private readonly path: string,
  ) {
    super({ text, ast: root, lineEndingPattern: /\r?\n/u });
    this.source = new SourceText(text);
  }

  override getParent(): undefined {
    return undefined;
  }

  override traverse(): VisitNodeStep[] {
    return ([1, 2] as const).map((phase) => new VisitNodeStep({ target: this.root, phase, args: [this.root, null] }));
  }

  /** `# eslint-disable-next-line shdoclint/stale-name`, and its kin. */
  getDisableDirectives(): { directives: Directive[]; problems: never[] } {
    const { text } = this.source;
    const lines = new LineIndex(text);
    const nodeOf = (span: Span): ScriptNode => {
      const { start, end } = this.source.toSaved({ ...span, start: removalStart(text, span), text: '' });
      return {
        type: 'Comment',
        range: [start, end],
        loc: { start: lines.positionOf(span.start), end: lines.positionOf(span.end) },
      };
    };
    const comments = text.includes('eslint-') ? commentsStartingWith(parse(text, this.path), 'e') : [];
    const directives = comments.flatMap((comment) => {
      const {
        label,
        value = '',
        justification = '',
      } = new ConfigCommentParser().parseDirective(text.slice(comment.start, comment.end).replace(/^#+/, '')) ?? {};
      const type = DIRECTIVE_TYPES.find((name) => label === `eslint-${name}`);
      return type ? new Directive({ type, node: nodeOf(comment), value, justification }) : [];
    });
    return { directives, problems: [] };
  }
}
