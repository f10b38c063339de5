import type { DocLine } from '../doc/model.js';
import type { Command, Script } from '../shell/syntax.js';
import { literal, source } from '../shell/words.js';
import { textLines } from './blocks.js';
import { docOfMetadata, docOfNullCommand } from './docstring.js';
import { classify, documentationLines } from './noise.js';

const SETUP_COMMANDS = new Set(['set', 'shopt', 'setopt', 'unsetopt', 'emulate']);

function isSetup(text: string, command: Command): boolean {
  if (command.kind !== 'simple') return false;
  const [name, second] = command.words.slice(0, 2).map((word) => literal(text, word));
  if (name === undefined)
    return command.words.length === 0 && command.assignments.length === 1 && text.startsWith('IFS=', command.start);
  return SETUP_COMMANDS.has((name === 'builtin' ? second : name) ?? '');
}

const TEMPLATE_COMMENT = /\{\{(?:- )?\/\*(?<inner>[^]{0,20000}?)\*\/(?: -)?\}\}/dy;

/** Text that stands where a command would, with the lines that are no `#` comments. */
interface Aside {
  lines: DocLine[];
  end: number;
}

/** A comment of a Helm or Go template, a here-document that nothing reads, or a string after `:`. */
function asideAt(script: Script, command: Command): Aside | undefined {
  const { text } = script;
  TEMPLATE_COMMENT.lastIndex = command.start;
  const [start, end] = TEMPLATE_COMMENT.exec(text)?.indices?.groups?.inner ?? [];
  if (start !== undefined && end !== undefined) {
    const lines = textLines(text, { start, end }).filter((line) => !line.text.trimStart().startsWith('#'));
    return { lines, end: TEMPLATE_COMMENT.lastIndex };
  }
  const doc = docOfNullCommand(script, command);
  const heredoc = command.kind === 'simple' ? command.redirects[0]?.heredoc : undefined;
  return doc && { lines: doc.lines, end: heredoc ? text.indexOf(heredoc.delimiter, heredoc.body.end) : command.end };
}

export interface Preamble {
  /** Where the first real command starts. */
  end: number;
  /** The lines of a `: <<DOC`, POD or `about-plugin` header. */
  lines: DocLine[];
  /** A place on the last line of the last here-document, string or template comment in it. */
  asideEnd: number | undefined;
}

/** The part of a script in which its header can stand. */
export function readPreamble(script: Script): Preamble {
  const { text } = script;
  const [first] = script.body;
  // Installers wrap themselves in braces, so that half a download runs nothing.
  const commands = first?.kind === 'group' && !first.subshell && script.body.length === 1 ? first.body : script.body;
  let lines: DocLine[] = [];
  let end = text.length;
  let asideEnd: number | undefined;
  for (const [index, command] of commands.entries()) {
    if (command.start < (asideEnd ?? 0) || isSetup(text, command)) continue;
    const aside = asideAt(script, command);
    if (aside) {
      classify(aside.lines);
      lines = lines.concat(documentationLines(aside.lines));
      asideEnd = aside.end;
      continue;
    }
    end = command.start;
    if (lines.length === 0) lines = docOfMetadata(script, commands.slice(index, index + 8))?.lines ?? [];
    break;
  }
  return { end, lines: withoutPodCommands(lines.length > 0 ? lines : trailingPod(script)), asideEnd };
}

const POD_OPENING = /^\s*=(?:pod|head1)\b/;
/** A heading or item keeps its text, and any other command goes. */
const POD_COMMAND = /^=(?:(?<titled>head\d|item)\s+|\w+.*)/;
const POD_MARKUP = /\b[BCIFL]<(?<text>[^<>]*)>/g;

/** POD traditionally stands at the end of a file. */
function trailingPod(script: Script): DocLine[] {
  const last = script.body.at(-1);
  const hasPod = script.heredocs.some(({ body }) =>
    POD_OPENING.test(source(script.text, { start: body.start, end: body.start + 20 })),
  );
  const doc = hasPod
    ? [last, script.body.at(-2)].map((command) => command && docOfNullCommand(script, command)).find(Boolean)
    : undefined;
  return doc ? documentationLines(doc.lines) : [];
}

function withoutPodCommands(lines: DocLine[]): DocLine[] {
  if (!lines.some((line) => line.text.startsWith('=head'))) return lines;
  return lines.flatMap((line) => {
    const command = POD_COMMAND.exec(line.text);
    if (!command) return [{ ...line, text: line.text.replace(POD_MARKUP, '$<text>') }];
    return command.groups?.titled
      ? [{ ...line, text: line.text.slice(command[0].length), textStart: line.textStart + command[0].length }]
      : [];
  });
}
