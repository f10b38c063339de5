import { escapeMarkup } from '../../text/markup.js';
import { printable } from '../../text/strings.js';
import type { Graph, GraphNode, Target } from '../document/model.js';

const ROW = 30;
const NODE_HEIGHT = 22;
const GAP = 56;
const CHARACTER_WIDTH = 7.3;
const MAX_ROWS = 12;
const MAX_LABEL = 34;

interface Node {
  label: string;
  title: string;
  href?: string | undefined;
}

type HrefOf = (target: Target) => string | undefined;

function nodesOf(all: readonly GraphNode[], hrefOf: HrefOf): Node[] {
  const shown = all.length > MAX_ROWS ? all.slice(0, MAX_ROWS - 1) : all;
  const nodes = shown.map(({ label, title, target }): Node => {
    const characters = Array.from(printable(label));
    const cut = characters.length > MAX_LABEL ? [...characters.slice(0, MAX_LABEL - 1), '…'] : characters;
    return { label: cut.join(''), title, href: hrefOf(target) };
  });
  return shown === all
    ? nodes
    : [...nodes, { label: `and ${all.length - shown.length} more`, title: 'The lists above have them all' }];
}

const widthOf = (nodes: readonly Node[]): number =>
  Math.round(nodes.reduce((widest, node) => Math.max(widest, node.label.length), 0) * CHARACTER_WIDTH) + 18;

/** Draws a function between its callers, on the left, and what it calls, on the right. */
export function drawCallGraph({ callers, focus, callees }: Graph, hrefOf: HrefOf): string {
  const columns = [nodesOf(callers, hrefOf), nodesOf([focus], () => undefined), nodesOf(callees, hrefOf)];
  const height = Math.max(...columns.map((nodes) => nodes.length)) * ROW;
  const middle = height / 2;
  const parts: string[] = [];
  let x = 1;
  columns.forEach((nodes, column) => {
    if (nodes.length === 0) return;
    const width = widthOf(nodes);
    nodes.forEach(({ label, title, href }, row) => {
      const y = middle + (row - (nodes.length - 1) / 2) * ROW;
      const [fromX, fromY, toY] = column === 0 ? [x + width, y, middle] : [x - GAP, middle, y];
      const toX = fromX + GAP - 1;
      if (column !== 1)
        parts.push(
          `<path d="M${fromX} ${fromY}C${fromX + GAP / 2} ${fromY} ${fromX + GAP / 3} ${toY} ${toX - 6} ${toY}H${toX}m-5 -4l5 4l-5 4"/>`,
        );
      const shape =
        `<title>${escapeMarkup(title)}</title><rect x="${x}" y="${y - NODE_HEIGHT / 2}" width="${width}" height="${NODE_HEIGHT}" rx="5"/>` +
        `<text x="${x + 9}" y="${y + 4}">${escapeMarkup(label)}</text>`;
      parts.push(
        href === undefined
          ? `<g${column === 1 ? ' class="focus"' : ''}>${shape}</g>`
          : `<a href="${escapeMarkup(href)}">${shape}</a>`,
      );
    });
    x += width + GAP;
  });
  const width = x - GAP + 1;
  return `<figure class="graph"><svg role="group" aria-label="Call graph" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">${parts.join('')}</svg></figure>`;
}
