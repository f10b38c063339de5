/** A page as structure and plain text. Each format escapes the text in its own way, so nothing in it is ever markup. */

/** What a heading stands for, and a link leads to. Only its identity counts. */
export type Target = object;

export type Inline =
  | string
  /** `syntax` is how something is called, such as `-o FILE`, of which a man page sets the placeholders apart. */
  | { kind: 'code' | 'strong' | 'syntax'; text: string }
  | { kind: 'break' }
  | { kind: 'url'; text: string; url: string }
  /** Text that may name a function. It becomes a link once all scripts are known. */
  | { kind: 'mention'; text: string; name: string }
  /** Its text is a name, unless `isProse`. */
  | { kind: 'link'; text: string; target: Target; isProse?: boolean };

export interface Item {
  description: Inline[];
  /** What follows its first paragraph. */
  more?: Block[];
}

export interface Term extends Item {
  term: Inline[];
}

export interface Heading {
  kind: 'heading';
  level: number;
  text: string;
  target?: Target;
  /** A function's name, as opposed to a title. */
  isCode?: boolean;
  /** The URL of the code that it describes. */
  source?: string | undefined;
}

export interface GraphNode {
  label: string;
  title: string;
  target: Target;
}

export interface Graph {
  kind: 'graph';
  callers: GraphNode[];
  focus: GraphNode;
  callees: GraphNode[];
}

export type Block =
  | Heading
  | { kind: 'label'; text: string }
  /** A `lead` is a script's summary, and `place` says where it is. */
  | { kind: 'paragraph'; content: Inline[]; role?: 'lead' | 'place' | 'facts' | 'warning' }
  | { kind: 'code'; text: string; language: 'bash' | 'text' }
  /** Each form is one way to call it, in the lines that its author gave it. */
  | { kind: 'synopsis'; forms: string[][] }
  | { kind: 'list'; ordered: boolean; items: Item[] }
  /** With `columns`, the formats that have tables draw one. */
  | { kind: 'terms'; items: Term[]; columns?: [string, string] }
  | { kind: 'table'; head: Inline[][]; rows: Inline[][][] }
  /** Shown on request, where a format can. */
  | { kind: 'folded'; title: string; blocks: Block[] }
  | Graph;

export interface Page {
  /** From the output folder, without an extension. */
  path: string;
  kind: 'command' | 'library' | 'overview';
  title: string;
  summary: string;
  blocks: Block[];
  /** The path of the script that it describes. */
  script?: string;
}

export const code = (text: string): Inline => ({ kind: 'code', text });

export function joined(items: readonly (Inline | Inline[])[], separator: string): Inline[] {
  return items.flatMap((item, index) => (index === 0 ? [item] : [separator, item]).flat());
}

/** A term and its description as one line, for the formats without definition lists. */
export function termInlines({ term, description }: Term): Inline[] {
  return [...term, ...(term.length > 0 && description.length > 0 ? [': '] : []), ...description];
}

/** An item of these blocks, the first of which becomes its description if it is a paragraph. */
export function itemOf(blocks: Block[]): Item {
  const [first, ...more] = blocks;
  return first?.kind === 'paragraph' ? { description: first.content, more } : { description: [], more: blocks };
}

/** A synopsis as preformatted text, with each wrapped line below the first word after the program's name. */
export function synopsisText(forms: readonly (readonly string[])[]): string {
  return forms
    .map((lines) => lines.join(`\n${' '.repeat(Math.min(20, (lines[0] ?? '').indexOf(' ') + 1))}`))
    .join('\n');
}
