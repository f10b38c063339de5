/** The ways in which a file can tell what it is without a header. The rule and coverage both ask here. */
import { namesake } from '../comments/loose-docs.js';
import type { ShellFile } from '../comments/shell-file.js';
import { wordsOf } from '../comments/wording.js';
import { type HelpText, helpOf } from '../interface/from-help/help.js';
import { literal, splitAssignment } from '../shell/words.js';
import { wordSet } from '../text/patterns.js';
import { isFunctionAmongOthers, isRecord, isStubAmongOthers } from '../workspace/stubs.js';
import type { Workspace } from '../workspace/workspace.js';

const DESCRIPTION_VARIABLES = wordSet('info about description summary');
const WORDS_IN_DESCRIPTION = 4;

/** Whether the first command gives the file's description to a variable, for a program to show. */
function opensWithDescription({ script: { text, body }, owners }: ShellFile): boolean {
  const first = body.find((command) => command.start === owners.preambleEnd);
  const [word] = first?.kind === 'simple' && first.words.length === 0 ? first.assignments : [];
  const { name = '', value } = { ...(word && splitAssignment(text, word)) };
  const length = wordsOf(literal(text, value) ?? '').length;
  return DESCRIPTION_VARIABLES.has(wordsOf(name).at(-1) ?? '') && length >= WORDS_IN_DESCRIPTION;
}

/** Words parted by single spaces, from a capital on or after `name - `. A row or a call has other signs. */
const SENTENCE = /^\s{0,12}(?:\S+ -+ |(?=[A-Z]))(?<opening>[A-Za-z]+(?: [\w'"./()-]+,?){3})/;
/** A line that starts with one of these is advice or a complaint. */
const NO_DESCRIPTION = wordSet(`try see run use for where if or when you please example examples note error missing
  invalid unknown version copyright usage options available`);
const LINES_OF_INTRODUCTION = 12;

/** Whether a help text says what the script does, above its first row. */
function introduces({ lines, synopses, rows, subject }: HelpText): boolean {
  if (subject || synopses.length === 0) return false;
  const calls = new Set(synopses.flatMap(({ parts }) => parts.map(({ line }) => line)));
  const end = rows[0] ? lines.indexOf(rows[0].line) : lines.length;
  return lines.slice(0, Math.min(end, LINES_OF_INTRODUCTION)).some((line) => {
    const [first] = wordsOf(SENTENCE.exec(line.text)?.groups?.opening ?? '');
    return first !== undefined && !NO_DESCRIPTION.has(first) && !calls.has(line) && !line.text.trimEnd().endsWith(':');
  });
}

/** What these are for, Debian's policy says. */
const PACKAGE_SCRIPT = /(?:^|\/)debian\/(?:[^/]+\.)?p(?:re|ost)(?:inst|rm)(?:\.in)?$/i;
/** `updates/1.2.3.sh` is named for what it does. */
const MIGRATION = /\/v?\d+(?:\.\d+)+(?:\.\w+)?$/;
const LINES_OF_DATA = 10;

/** Whether the file is one long assignment, whose name says what it holds. */
function isOneList({ script: { body }, lines }: ShellFile): boolean {
  const [only, second] = body;
  const isAssignment = only?.kind === 'simple' && !second && only.words.length === 0;
  return isAssignment && lines.lineOf(only.end) - lines.lineOf(only.start) >= LINES_OF_DATA;
}

/** `always` is the option of `missing-header`. */
export function needsHeader({ file, workspace }: { file: ShellFile; workspace: Workspace }, always: boolean): boolean {
  if (file.script.body.length === 0) return false;
  if (always) return true;
  const path = workspace.relativePath(file.fileName);
  if (PACKAGE_SCRIPT.test(path) || MIGRATION.test(path) || isOneList(file)) return false;
  if (file.text.startsWith('#compdef ') || namesake(file.functions, file.fileName)?.doc) return false;
  return (
    !opensWithDescription(file) &&
    !helpOf(file).printed().some(introduces) &&
    !isStubAmongOthers(file, workspace) &&
    !isFunctionAmongOthers(file, workspace) &&
    !isRecord(file, workspace)
  );
}
