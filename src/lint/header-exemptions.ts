/** The ways in which a file can tell what it is without a header. The rule and coverage both ask here. */
import { namesake } from '../comments/loose-docs.js';
import type { ShellFile } from '../comments/shell-file.js';
import { sharedWords, wordsOf } from '../comments/wording.js';
import { nameParts } from '../doc/program-name.js';
import { bareAnswerIn } from '../interface/from-help/bare-answer.js';
import { type HelpText, helpOf } from '../interface/from-help/help.js';
import { DECLARATIONS } from '../shell/facts/variable-index.js';
import type { Command } from '../shell/syntax.js';
import { callOf, substitutionsOf } from '../shell/walk.js';
import { source } from '../shell/words.js';
import { wordSet } from '../text/patterns.js';
import { isSourceCall } from '../workspace/sources.js';
import { isFunctionAmongOthers, isRecord, isStepOfPackage, isStubAmongOthers } from '../workspace/stubs.js';
import type { Workspace } from '../workspace/workspace.js';
import { opensWithDescription } from './description-variable.js';

/** Words parted by single spaces, from a capital on or after `name - `. A row or a call has other signs. */
const SENTENCE = /^\s{0,12}(?:\S+ -+ |(?=[A-Z]))(?<opening>[A-Za-z]+(?: [\w'"./()-]+,?){3})/;
/** A line that starts with one of these is advice or a complaint. */
const NO_DESCRIPTION = wordSet(`try see run use for where if or when you please example examples note error missing
  invalid unknown version copyright usage options available`);
const LINES_OF_INTRODUCTION = 12;
const COMMANDS_OF_OPENING = 4;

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

/** What these are for, the manuals of Debian, direnv and the Autotools say. */
const WELL_KNOWN = /(?:^|\/)(?:debian\/(?:[^/]+\.)?p(?:re|ost)(?:inst|rm)(?:\.in)?|\.envrc|autogen\.sh)$/i;
/** `updates/1.2.3.sh` is named for what it does. */
const MIGRATION = /\/v?\d+(?:\.\d+)+(?:\.\w+)?$/;
const LINES_OF_DATA = 10;
const SETTINGS_IN_DATA = 5;

/** Whether the file holds only values, which their names explain: one long list, or a row of settings. */
function isData({ script: { text, body }, lines }: ShellFile): boolean {
  const assigns = (command: Command): boolean =>
    command.kind === 'simple' &&
    (command.words.length === 0 || DECLARATIONS.has(callOf(text, command).name ?? '')) &&
    substitutionsOf(command).length === 0;
  const length = lines.lineOf(body.at(-1)?.end ?? 0) - lines.lineOf(body[0]?.start ?? 0);
  return (body.length >= SETTINGS_IN_DATA || length >= LINES_OF_DATA) && body.every(assigns);
}

const MAX_FUNCTIONS_OF_ONE_JOB = 3;
const SETTING_UP = wordSet('set source . cd');
const LONGEST_COMMAND = 120;

/** Whether it runs one command, which its name spells out: `list-open-ports` around `list_open_ports "$@"`. */
function isToldByName({ script: { text, body }, fileName }: ShellFile): boolean {
  const isStep = (command: Command): boolean =>
    command.kind !== 'simple' || (command.words.length > 0 && !SETTING_UP.has(callOf(text, command).name ?? ''));
  const [only, second] = body.length > 5 ? [] : body.filter(isStep);
  if (!only || second || only.kind === 'function' || only.end - only.start > LONGEST_COMMAND) return false;
  const { shared, total } = sharedWords([source(text, only)], nameParts(fileName).join(' '));
  return shared > 1 && shared * 3 >= total * 2;
}

/** Whether it only loads another file, as a plug-in manager's entry point does. */
function isShim({ script: { text, body } }: ShellFile): boolean {
  const [only] = body;
  return body.length === 1 && only?.kind === 'simple' && isSourceCall(callOf(text, only));
}

/** Whether it only defines functions, and opens with the documented one that it is named for: `kit-purge` in `purge.sh`. */
function isToldByFunction({ functions, script: { body }, fileName }: ShellFile): boolean {
  const own = nameParts(fileName).join('');
  const [first] = functions;
  if (!first?.doc || own.length < 4 || body.some(({ kind }) => kind !== 'function')) return false;
  const words = wordsOf(first.name);
  return words.some((_, index) => words.slice(index).join('') === own) && body.length <= MAX_FUNCTIONS_OF_ONE_JOB;
}

/** `always` is the option of `missing-header`. */
export function needsHeader({ file, workspace }: { file: ShellFile; workspace: Workspace }, always: boolean): boolean {
  if (file.script.body.length === 0) return false;
  if (always) return true;
  const path = workspace.relativePath(file.fileName);
  if (WELL_KNOWN.test(path) || MIGRATION.test(path) || isData(file) || isShim(file) || isToldByName(file)) return false;
  if (file.text.startsWith('#compdef ') || namesake(file.functions, file.fileName)?.doc || isToldByFunction(file))
    return false;
  return (
    !opensWithDescription(file) &&
    !helpOf(file).printed().some(introduces) &&
    !file.script.body.slice(0, COMMANDS_OF_OPENING).some((each) => bareAnswerIn(file, each)?.describesScript) &&
    !isStubAmongOthers(file, workspace) &&
    !isFunctionAmongOthers(file, workspace) &&
    !isRecord(file, workspace) &&
    !isStepOfPackage(file, workspace)
  );
}
