import type { Body } from './reference.js';

const MAX_LINES = 60;
const MAX_DEPTH = 4;

/** A function's name, with its file where that is another than `from`'s. */
export function qualifiedName(body: Body, from: Body): string {
  if (body.name === undefined) return body.file.path;
  return body.file === from.file ? body.name : `${body.name} (${body.file.path})`;
}

/** The calls below a body. Each function is opened once, so recursion and shared helpers cannot blow the tree up. */
export function callTree(root: Body): string {
  const lines = [root.name ?? root.file.path];
  const opened = new Set<Body>([root]);
  const visit = (body: Body, prefix: string, path: readonly Body[]): void => {
    body.calls.forEach((callee, index) => {
      const isLast = index === body.calls.length - 1;
      const opens = !opened.has(callee) && path.length < MAX_DEPTH && lines.length + callee.calls.length < MAX_LINES;
      const note = path.includes(callee)
        ? ' (recursive)'
        : callee.calls.length === 0 || opens
          ? ''
          : opened.has(callee)
            ? ' (see above)'
            : ' ...';
      lines.push(`${prefix}${isLast ? '`--' : '|--'} ${qualifiedName(callee, root)}${note}`);
      if (!opens) return;
      opened.add(callee);
      visit(callee, prefix + (isLast ? '    ' : '|   '), [...path, callee]);
    });
  };
  visit(root, '', [root]);
  return lines.join('\n');
}
