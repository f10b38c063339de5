import type { FunctionEntry } from '../../comments/ownership.js';
import type { ShellFile } from '../../comments/shell-file.js';
import { groupBy } from '../../text/group-by.js';

/** The older generators read line by line. This gives them lines whose meaning the parser has settled. */
export type LineEvent =
  | { kind: 'comment' | 'code'; text: string; line: number }
  | { kind: 'function'; text: string; line: number; name: string; entry: FunctionEntry };

/** What stands in a heredoc or a string is code, whatever it looks like. */
export function* lineEvents({ text, script, lines, functions }: ShellFile): Generator<LineEvent> {
  const commentLines = new Set(
    script.comments.filter((comment) => comment.ownLine).map((comment) => lines.lineOf(comment.start)),
  );
  const definitions = groupBy(functions, (entry) => lines.lineOf(entry.definition.start));
  for (const [index, content] of text.slice(0, script.payloadStart).replace(/\n$/, '').split('\n').entries()) {
    const line = index + 1;
    const entries = definitions.get(line);
    if (!entries) yield { kind: commentLines.has(line) ? 'comment' : 'code', text: content, line };
    for (const entry of entries ?? [])
      for (const name of entry.names) yield { kind: 'function', text: content, line, name, entry };
  }
}
