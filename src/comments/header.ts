import type { Command, Script } from '../shell/syntax.js';
import { literal, source } from '../shell/words.js';
import { docOfMetadata, docOfNullCommand } from './docstring.js';
import { FILE_TAGS } from '../conventions/shdoc-tags.js';
import type { DocLine } from '../doc/model.js';
import { classify, documentationLines } from './noise.js';
import { isOwnNameExpansion, namesFile } from '../doc/program-name.js';
import { atTagOf } from '../conventions/tags.js';

const SETUP_COMMANDS = new Set(['set', 'shopt', 'setopt', 'unsetopt', 'emulate']);

function isSetup(text: string, command: Command): boolean {
  if (command.kind !== 'simple') return false;
  const [name, second] = command.words.slice(0, 2).map((word) => literal(text, word));
  if (name === undefined)
    return command.words.length === 0 && command.assignments.length === 1 && text.startsWith('IFS=', command.start);
  return SETUP_COMMANDS.has((name === 'builtin' ? second : name) ?? '');
}

export interface Preamble {
  /** Where the first real command starts. */
  end: number;
  /** The lines of a `: <<DOC`, POD or `about-plugin` header. */
  lines: DocLine[];
}

/** The part of a script in which its header can stand. */
export function readPreamble(script: Script): Preamble {
  const { text } = script;
  const [first] = script.body;
  // Installers wrap themselves in braces, so that half a download runs nothing.
  const commands = first?.kind === 'group' && !first.subshell && script.body.length === 1 ? first.body : script.body;
  let lines: DocLine[] = [];
  let end = text.length;
  for (const [index, command] of commands.entries()) {
    if (isSetup(text, command)) continue;
    const doc = docOfNullCommand(script, command);
    if (doc) {
      classify(doc.lines);
      lines = lines.concat(documentationLines(doc.lines));
      continue;
    }
    end = command.start;
    if (lines.length === 0) lines = docOfMetadata(script, commands.slice(index, index + 8))?.lines ?? [];
    break;
  }
  return { end, lines: withoutPodCommands(lines.length > 0 ? lines : trailingPod(script)) };
}

/** POD traditionally stands at the end of a file. */
function trailingPod(script: Script): DocLine[] {
  const last = script.body.at(-1);
  const hasPod = script.heredocs.some(({ body }) =>
    /^\s*=(?:pod|head1)\b/.test(source(script.text, { start: body.start, end: body.start + 20 })),
  );
  const doc = hasPod
    ? [last, script.body.at(-2)].map((command) => command && docOfNullCommand(script, command)).find(Boolean)
    : undefined;
  return doc ? documentationLines(doc.lines) : [];
}

function withoutPodCommands(lines: DocLine[]): DocLine[] {
  if (!lines.some((line) => line.text.startsWith('=head'))) return lines;
  return lines.flatMap((line) => {
    const command = /^=(?:(head\d|item)\s+|\w+.*)/.exec(line.text);
    if (!command) return [{ ...line, text: line.text.replace(/\b[BCIFL]<([^<>]*)>/g, '$1') }];
    return command[1]
      ? [{ ...line, text: line.text.slice(command[0].length), textStart: line.textStart + command[0].length }]
      : [];
  });
}

const BOOKKEEPING =
  /^\s*(?:@(?:author|license|version)\b|(?:authors?|maintainers?|created(?: by| on)?|written by|date|version|(?:last )?(?:modified|updated)|e-?mail|contact)\s*:|\$Id\b)/i;

/** Whether the lines say more about the file than who wrote it and when. */
export function describesFile(lines: readonly DocLine[]): boolean {
  return lines.some((line) => line.kind === 'text' && !BOOKKEEPING.test(line.text));
}

export function hasFileTag(line: DocLine): boolean {
  return FILE_TAGS.includes(atTagOf(line)?.name ?? '');
}

/** Whether a line is the script's own usage line, rather than a function's. */
export function isScriptUsage(line: DocLine, fileName: string): boolean {
  const words = /^\s*usage:\s*(\S.*)$/i.exec(line.text)?.[1]?.split(/\s+/);
  return words !== undefined && (isOwnNameExpansion(words[0] ?? '') || namesFile(words, fileName));
}

/** Splits a block that starts as the header and runs on into the first function's doc. */
export function splitRunOn(lines: readonly DocLine[], fileName: string): { header: DocLine[]; rest: DocLine[] } {
  const lastFileLine = lines.findLastIndex((line) => line.marker === '#/' || hasFileTag(line));
  if (lastFileLine === -1) return { header: [], rest: [...lines] };
  const descriptions = lines.filter((line) => /^desc(?:ription)?$/.test(atTagOf(line)?.name ?? ''));
  const overview = descriptions.length > 1 ? descriptions[0] : undefined;
  const header: DocLine[] = [];
  const rest: DocLine[] = [];
  let inHeader = true;
  let inOverview = false;
  lines.forEach((line, index) => {
    const isTag = atTagOf(line) !== undefined;
    if (isTag) inOverview = line === overview;
    if (line.marker === '#/' || hasFileTag(line) || inOverview || isScriptUsage(line, fileName)) inHeader = true;
    else if (isTag || (index > lastFileLine && /^\S/.test(line.text))) inHeader = false;
    (inHeader ? header : rest).push(line);
  });
  return { header: documentationLines(header), rest: documentationLines(rest) };
}
