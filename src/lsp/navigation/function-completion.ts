/** Completes the name of a function where a command may stand. */
import { type CompletionItem, CompletionItemKind, type CompletionList, type MarkupKind } from 'vscode-languageserver';
import type { ShellFile } from '../../comments/shell-file.js';
import { contentOf, summaryOf } from '../../generate/manual/doc-content.js';
import { commandsHolding } from '../../shell/walk.js';
import { spanAt } from '../../text/spans.js';
import { Lookup, mayDefineFunction } from '../../workspace/lookup.js';
import type { Definition } from '../../workspace/workspace.js';
import { rangeOf } from '../positions.js';
import { functionDoc } from './hover.js';
import type { Cursor } from './meaning.js';

const MAX_ITEMS = 200;
/** With less typed, the functions of unrelated files would only be noise. */
const LEAST_FOR_STRANGERS = 2;
const TYPED_NAME = /[\w:.+@/-]{0,200}$/;
const OPENS_COMMAND = /(?:^|[\n;&|(`!]|(?:^|\s)(?:\{|if|then|elif|else|while|until|do))[ \t]*$/;

/** Where the command's name starts, if the cursor is in one or where one could start. */
function startOfCommand({ file, offset }: Cursor): number | undefined {
  const { text, script } = file;
  const call = file.allCalls().find(({ start, end }) => start < offset && offset <= end);
  if (call) return call.start;
  const start = offset - (TYPED_NAME.exec(text.slice(Math.max(0, offset - 200), offset))?.[0].length ?? 0);
  const inner = commandsHolding(script.body, offset - 1).at(-1);
  const isText =
    spanAt(script.comments, offset - 1) !== undefined ||
    script.heredocs.some(({ body }) => body.start <= offset && offset <= body.end) ||
    ((inner?.kind === 'simple' || inner?.kind === 'test') && !text.endsWith('$(', start));
  return !isText && OPENS_COMMAND.test(text.slice(Math.max(0, start - 200), start)) ? start : undefined;
}

function candidates({ file: from, workspace }: Cursor, typed: string): Map<string, Definition> {
  const lookup = new Lookup(from, workspace);
  const found = new Map<string, Definition>();
  const add = (file: ShellFile, matches: (name: string) => boolean): void => {
    for (const entry of file.functions.filter(({ definition }) => file === from || !definition.parent))
      for (const name of entry.names) if (matches(name) && !found.has(name)) found.set(name, { file, entry });
  };
  for (const file of lookup.companions()) add(file, (name) => name.toLowerCase().includes(typed.toLowerCase()));
  if (typed.length >= LEAST_FOR_STRANGERS)
    for (const file of lookup.strangers(typed, mayDefineFunction(typed))) add(file, (name) => name.startsWith(typed));
  return found;
}

export function functionCompletions(cursor: Cursor, format: MarkupKind): CompletionList | undefined {
  const { file, offset } = cursor;
  const start = startOfCommand(cursor);
  if (start === undefined) return undefined;
  const typed = file.text.slice(start, offset);
  const found = [...candidates(cursor, typed)];
  const items = found.slice(0, MAX_ITEMS).map(([name, definition], index): CompletionItem => {
    const { doc } = definition.entry;
    return {
      label: name,
      kind: CompletionItemKind.Function,
      detail: summaryOf(contentOf(doc)),
      documentation: functionDoc(definition, name, { ...cursor, format }),
      sortText: String(index).padStart(4, '0'),
      textEdit: { range: rangeOf(file, { start, end: offset }), newText: name },
    };
  });
  return { items, isIncomplete: found.length > MAX_ITEMS || typed.length < LEAST_FOR_STRANGERS };
}
