/** A page as structure and plain text. Each format escapes the text in its own way, so nothing in it is ever markup. */
import type { Body, FileReference } from './reference.js';

/** What a link can lead to. */
export type Target = FileReference | Body;

export type Inline =
  | string
  | { kind: 'code' | 'strong'; text: string }
  | { kind: 'break' }
  | { kind: 'url'; text: string; url: string }
  | { kind: 'link'; text: string; target: Target };

export interface Term {
  term: Inline[];
  description: Inline[];
}

export interface Heading {
  kind: 'heading';
  level: number;
  text: string;
  target?: Target;
  /** A function's name, as opposed to a title. */
  isCode?: boolean;
}

export type Block =
  | Heading
  | { kind: 'label'; text: string }
  | { kind: 'paragraph'; content: Inline[]; role?: 'facts' | 'warning' }
  | { kind: 'code'; text: string; language: 'bash' | 'text'; role?: 'call-tree' }
  | { kind: 'list'; ordered: boolean; items: Inline[][] }
  /** With `columns`, the formats that have tables draw one. */
  | { kind: 'terms'; items: Term[]; columns?: [string, string] }
  | { kind: 'graph'; body: Body };

export interface Page {
  /** From the output folder, without an extension. */
  path: string;
  title: string;
  summary: string;
  blocks: Block[];
  file?: FileReference | undefined;
}

export const code = (text: string): Inline => ({ kind: 'code', text });

export function joined(items: readonly (Inline | Inline[])[], separator: string): Inline[] {
  return items.flatMap((item, index) => (index === 0 ? [item] : [separator, item]).flat());
}

export function plainText(content: readonly Inline[]): string {
  return content
    .map((inline) => (typeof inline === 'string' ? inline : inline.kind === 'break' ? '\n' : inline.text))
    .join('');
}

/** A term and its description as one line, for the formats without definition lists. */
export function termInlines({ term, description }: Term): Inline[] {
  return [...term, ...(term.length > 0 && description.length > 0 ? [': '] : []), ...description];
}
