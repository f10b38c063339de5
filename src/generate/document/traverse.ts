/** Reads and rewrites the text of blocks, whatever their kind. */
import type { Block, Inline, Item, Term } from './model.js';

export function plainText(content: readonly Inline[]): string {
  return content
    .map((inline) => (typeof inline === 'string' ? inline : inline.kind === 'break' ? '\n' : inline.text))
    .join('');
}

export function textOfItem(item: Item | Term): string {
  const term = 'term' in item ? plainText(item.term) : '';
  return [term, plainText(item.description), ...(item.more ?? []).map(textOf)].join(' ');
}

/** What a block says in its author's words. What is folded away only repeats other blocks. */
export function textOf(block: Block): string {
  switch (block.kind) {
    case 'heading':
    case 'code':
      return block.text;
    case 'paragraph':
      return plainText(block.content);
    case 'synopsis':
      return block.forms.flat().join(' ');
    case 'list':
    case 'terms':
      return block.items.map(textOfItem).join(' ');
    case 'table':
      return [block.head, ...block.rows].flat().map(plainText).join(' ');
    default:
      return '';
  }
}

export function mapInlines(blocks: readonly Block[], change: (inline: Inline) => Inline): Block[] {
  const line = (content: readonly Inline[]): Inline[] => content.map(change);
  const item = <Own extends Item>(own: Own): Own => ({
    ...own,
    description: line(own.description),
    more: mapInlines(own.more ?? [], change),
  });
  return blocks.map((block) => {
    switch (block.kind) {
      case 'paragraph':
        return { ...block, content: line(block.content) };
      case 'list':
        return { ...block, items: block.items.map(item) };
      case 'terms':
        return { ...block, items: block.items.map(item) };
      case 'table':
        return { ...block, head: block.head.map(line), rows: block.rows.map((row) => row.map(line)) };
      default:
        return block;
    }
  });
}
