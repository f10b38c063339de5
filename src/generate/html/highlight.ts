/** Colours shell code by our own parser, which knows where a here-document or a zsh pattern ends. */
import { LimitError } from '../../shell/limits.js';
import { parse } from '../../shell/parse.js';
import type { Command, Dialect, Script, Span, Word } from '../../shell/syntax.js';
import { ownWords, walk } from '../../shell/walk.js';
import { escapeMarkup } from '../../text/markup.js';

const CLASSES = ['', 'keyword', 'command', 'string', 'variable', 'comment'] as const;
type Token = (typeof CLASSES)[number];

const KEYWORD =
  /\b(?:if|then|elif|else|fi|for|foreach|select|while|until|do|done|case|in|esac|function|time)\b|\[\[|\]\]/g;
const KEYWORD_COMMANDS = /^(?:return|exit|break|continue|local|declare|typeset|readonly|export)$/;
const QUOTED = /\\.|'[^']*'|"(?:\\.|[^"\\])*"/gs;
const LONGEST_HIGHLIGHTED = 1_000_000;

/** Paints from the outside in, so that what is nested wins. */
class Painter {
  readonly tokens: Uint8Array;

  constructor(private readonly script: Script) {
    this.tokens = new Uint8Array(script.text.length);
    this.keywords({ start: 0, end: script.text.length });
    walk(script.body, (command) => void this.command(command), { functions: 'all' });
    for (const comment of script.comments) this.paint(comment, 'comment');
  }

  private paint({ start, end }: Span, token: Token): void {
    this.tokens.fill(CLASSES.indexOf(token), start, end);
  }

  private matches({ start, end }: Span, pattern: RegExp, token: Token): void {
    for (const { 0: found, index } of this.script.text.slice(start, end).matchAll(pattern))
      if (!found.startsWith('\\')) this.paint({ start: start + index, end: start + index + found.length }, token);
  }

  private keywords(span: Span): void {
    this.paint(span, '');
    this.matches(span, KEYWORD, 'keyword');
  }

  private command(command: Command): void {
    const heredocs = 'redirects' in command ? command.redirects.map(({ heredoc }) => heredoc?.body) : [];
    for (const word of ownWords(command)) this.word(word, heredocs.includes(word));
    if (command.kind === 'function') for (const name of command.names) this.paint(name, 'command');
    const name = command.kind === 'simple' ? command.words[0] : undefined;
    if (name && !name.quoted && name.expansions.length === 0)
      this.paint(name, KEYWORD_COMMANDS.test(this.script.text.slice(name.start, name.end)) ? 'keyword' : 'command');
  }

  private word(word: Word, isHeredoc: boolean): void {
    this.paint(word, isHeredoc ? 'string' : '');
    if (word.quoted && !isHeredoc) this.matches(word, QUOTED, 'string');
    for (const part of word.expansions) {
      if (part.kind === 'substitution') this.keywords(part);
      else this.paint(part, 'variable');
    }
  }
}

/** A sample that holds output or prose may not parse, and then stays plain. */
function tokensOf(text: string, dialect: Dialect): Uint8Array | undefined {
  try {
    const script = text.length > LONGEST_HIGHLIGHTED ? undefined : parse(text, '', dialect);
    return script && !script.unclosed ? new Painter(script).tokens : undefined;
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

/** The HTML of each line. */
export function highlight(text: string, dialect: Dialect = 'bash'): string[] {
  const tokens = tokensOf(text, dialect);
  let offset = 0;
  return text.split('\n').map((line) => {
    let html = '';
    for (let start = 0, end = 1; start < line.length; start = end++) {
      const token = tokens?.[offset + start] ?? 0;
      while (end < line.length && (tokens?.[offset + end] ?? 0) === token) end++;
      const part = escapeMarkup(line.slice(start, end));
      html += token === 0 ? part : `<span class="${CLASSES[token] ?? ''}">${part}</span>`;
    }
    offset += line.length + 1;
    return html;
  });
}
