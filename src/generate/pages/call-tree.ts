import type { Body } from '../reference/model.js';

const MAX_LINES = 60;
const MAX_DEPTH = 4;

/** A function's name, with its file and that file's folder where that is another than `from`'s. */
export function qualifiedName(body: Body, from: Body): string {
  if (body.name === undefined) return body.file.path;
  return body.file === from.file ? body.name : `${body.name} (${body.file.path.split('/').slice(-2).join('/')})`;
}

/** The calls below a body. Each function is opened once, so recursion and shared helpers cannot blow the tree up. */
export function callTree(root: Body, callsOf: (body: Body) => readonly Body[]): string {
  const lines = [root.name ?? root.file.path];
  const opened = new Set<Body>([root]);
  const noteOn = (callee: Body, path: readonly Body[]): string => {
    if (path.includes(callee)) return ' (recursive)';
    if (callsOf(callee).length === 0) return '';
    return opened.has(callee) ? ' (see above)' : ' ...';
  };
  const visit = (body: Body, prefix: string, path: readonly Body[]): void => {
    const calls = callsOf(body);
    calls.forEach((callee, index) => {
      const isLast = index === calls.length - 1;
      const opens = !opened.has(callee) && path.length < MAX_DEPTH && lines.length + callee.calls.length < MAX_LINES;
      lines.push(
        `${prefix}${isLast ? '`--' : '|--'} ${qualifiedName(callee, root)}${opens ? '' : noteOn(callee, path)}`,
      );
      if (!opens) return;
      opened.add(callee);
      visit(callee, prefix + (isLast ? '    ' : '|   '), [...path, callee]);
    });
  };
  visit(root, '', [root]);
  return lines.join('\n');
}
