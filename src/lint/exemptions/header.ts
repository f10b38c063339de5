/** The ways in which a file can tell what it is without a header. The rule and coverage both ask here. */
import { namesake } from '../../comments/loose-docs.js';
import type { ShellFile } from '../../comments/shell-file.js';
import { wordsOf } from '../../comments/wording.js';
import { nameParts } from '../../doc/program-name.js';
import type { HelpLine } from '../../interface/from-help/help-line.js';
import { type HelpText, helpOf } from '../../interface/from-help/help.js';
import { DECLARATIONS } from '../../shell/facts/variable-index.js';
import type { Command } from '../../shell/syntax.js';
import { callOf, substitutionsOf } from '../../shell/walk.js';
import { wordSet } from '../../text/patterns.js';
import { isFunctionAmongOthers, isRecord, isStepOfPackage } from '../../workspace/stubs.js';
import { seemsCopied } from '../../workspace/vendored.js';
import type { Workspace } from '../../workspace/workspace.js';
import { opensWithDescription } from './description-variable.js';
import { isTooSmallForHeader } from './small.js';

/** Words parted by single spaces, from the start or after `name - `. A row or a call has other signs. */
const SENTENCE = /^[#\s]{0,20}(?:\S+(?: -+|:) )?(?<opening>[A-Za-z]+(?: [\w'"./()-]+,?){3})/;
/** A line that starts with one of these is advice or a complaint. */
const NO_DESCRIPTION = wordSet(`try see run use for where if or when you please example examples note error missing
  invalid unknown no not wrong need too must version copyright usage options available`);
const MAX_LINES_READ = 100;

function describes({ text }: HelpLine): boolean {
  const [first] = wordsOf(SENTENCE.exec(text)?.groups?.opening ?? '');
  return first !== undefined && !NO_DESCRIPTION.has(first) && !text.trimEnd().endsWith(':');
}

/** Whether a help text says what the script does: above its first row, or under a heading such as "Description". */
function introduces({ lines, sections, synopses, rows, subject }: HelpText): boolean {
  if (subject) return false;
  const calls = new Set(synopses.flatMap(({ parts }) => parts.map(({ line }) => line)));
  const opening = lines.slice(0, rows[0] ? lines.indexOf(rows[0].line) : lines.length);
  const titled = sections.flatMap((section) => (/^(?:name|description)$/i.test(section.title) ? section.lines : []));
  return [...(calls.size > 0 ? opening : []), ...titled]
    .slice(0, MAX_LINES_READ)
    .some((line) => !calls.has(line) && describes(line));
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
  if (WELL_KNOWN.test(path) || MIGRATION.test(path) || isData(file) || seemsCopied(file, workspace)) return false;
  if (file.text.startsWith('#compdef ') || namesake(file.functions, file.fileName)?.doc || isToldByFunction(file))
    return false;
  const help = helpOf(file);
  return (
    !opensWithDescription(file) &&
    !help.printed().some(introduces) &&
    !help.explanations().some(([first]) => first && describes(first) && !help.showsCall(first)) &&
    !isTooSmallForHeader(file, workspace) &&
    !isFunctionAmongOthers(file, workspace) &&
    !isRecord(file, workspace) &&
    !isStepOfPackage(file, workspace)
  );
}
