/** The ways in which a file can tell what it is without a header. The rule and coverage both ask here. */
import { touchesNextLine } from '../../comments/blocks.js';
import { namesake } from '../../comments/loose-docs.js';
import type { ShellFile } from '../../comments/shell-file.js';
import { countWords, statesBehaviour, textsOf, wordsOf } from '../../comments/wording.js';
import { isSkeleton } from '../../doc/placeholders.js';
import { nameParts } from '../../doc/program-name.js';
import type { HelpLine } from '../../interface/from-help/help-line.js';
import { type HelpText, helpOf } from '../../interface/from-help/help.js';
import { DECLARATIONS } from '../../shell/facts/variable-index.js';
import type { Command } from '../../shell/syntax.js';
import { callOf, substitutionsOf } from '../../shell/walk.js';
import { groupBy } from '../../text/group-by.js';
import { wordSet } from '../../text/patterns.js';
import { hasLongerScripts } from '../../workspace/peers.js';
import { isFunctionAmongOthers, isRecord, isStepOfPackage } from '../../workspace/stubs.js';
import { isSetAside } from '../../workspace/vendored.js';
import type { Workspace } from '../../workspace/workspace.js';
import { opensWithDescription } from './description-variable.js';
import { isLongerCode, isTooSmallForHeader } from './small.js';

/** Words parted by single spaces, from the start or after `name - `. A row or a call has other signs. */
const SENTENCE = /^[#\s]{0,20}(?:\S+(?: -+|:) )?(?<opening>[A-Za-z]+(?: [\w'"./()-]+,?){2})/;
/** A line that starts with one of these is advice or a complaint. */
const NO_DESCRIPTION = wordSet(`try see run use for where if or when you please example examples note error missing
  invalid unknown no not wrong need too must version copyright usage options available`);
const LEADS_TO_LIST = /\b(?:options|commands|arguments|following|are|is|of):$/i;
const MAX_LINES_READ = 100;
const DESCRIBING_TITLE = /^(?:name|description)$/i;

function describes({ text }: HelpLine): boolean {
  const [first] = wordsOf(SENTENCE.exec(text)?.groups?.opening ?? '');
  return first !== undefined && !NO_DESCRIPTION.has(first) && !LEADS_TO_LIST.test(text);
}

/** Whether a help text says what the script does, in a sentence that is no part of a row or an example. */
function introduces({ sections, synopses, rows, subject }: HelpText): boolean {
  if (subject || (synopses.length === 0 && !sections.some(({ title }) => DESCRIBING_TITLE.test(title)))) return false;
  const calls = new Set(synopses.flatMap(({ parts }) => parts.map(({ line }) => line)));
  const rowsBySection = groupBy(rows, ({ section }) => section);
  const prose = sections.flatMap((section) => {
    const firstRow = rowsBySection.get(section)?.[0]?.line;
    return section.kind === 'examples' ? [] : section.lines.slice(0, firstRow && section.lines.indexOf(firstRow));
  });
  return prose.slice(0, MAX_LINES_READ).some((line) => !calls.has(line) && describes(line));
}

/** What these are for, the manuals of Debian, direnv and the Autotools say. */
const WELL_KNOWN = /(?:^|\/)(?:debian\/(?:[^/]+\.)?p(?:re|ost)(?:inst|rm)(?:\.in)?|\.envrc|autogen\.sh)$/i;
/** `updates/1.2.3.sh` is named for what it does. */
const MIGRATION = /\/v?\d+(?:\.\d+)+(?:\.\w+)?$/;
const LINES_OF_DATA = 10;
const SETTINGS_IN_DATA = 5;

/** Whether the file holds only values, which their names explain: one long list, or a row of settings or aliases. */
function isData({ script: { text, body }, lines }: ShellFile): boolean {
  const defines = (name = ''): boolean => name === 'alias' || DECLARATIONS.has(name);
  const assigns = (command: Command): boolean =>
    command.kind === 'simple' && (command.words.length === 0 || defines(callOf(text, command).name));
  const isWorkedOut = (command: Command): boolean => substitutionsOf(command).length > 0;
  const length = lines.lineOf(body.at(-1)?.end ?? 0) - lines.lineOf(body[0]?.start ?? 0);
  return (
    (body.length >= SETTINGS_IN_DATA || length >= LINES_OF_DATA) &&
    body.every(assigns) &&
    body.filter(isWorkedOut).length * SETTINGS_IN_DATA < body.length
  );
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

/** Whether it opens with the doc of its only function, and does little else. */
function opensWithOnlyFunction(file: ShellFile, workspace: Workspace): boolean {
  const { functions, script, owners } = file;
  const [only] = functions;
  const opens = functions.length === 1 && only?.definition.start === owners.preambleEnd && script.body.length <= 3;
  return opens && !!only.doc && !isSkeleton(only.doc) && hasLongerScripts(workspace);
}

const COMMANDS_ABOVE_INTRODUCTION = 2;
const WORDS_IN_INTRODUCTION = 30;

/** Whether a statement of what something does, or a long paragraph, follows the first command or two. It may be the header. */
function mayBeIntroduced({ blocks, script, owners, functions }: ShellFile): boolean {
  const block = blocks.all.find(({ start }) => start > owners.preambleEnd);
  const above = script.body.filter(({ start }) => start >= owners.preambleEnd && start < (block?.start ?? 0));
  const isEarly = above.length <= COMMANDS_ABOVE_INTRODUCTION && above.every(({ kind }) => kind === 'simple');
  if (!block || !isEarly || functions[0]?.doc?.lines[0] === block.docLines[0]) return false;
  const texts = textsOf(block.docLines);
  const isOnCommand = texts.length === 1 && touchesNextLine(script.text, block);
  return (statesBehaviour(texts) && !isOnCommand) || countWords(texts) >= WORDS_IN_INTRODUCTION;
}

/** `always` is the option of `missing-header`. */
export function needsHeader({ file, workspace }: { file: ShellFile; workspace: Workspace }, always: boolean): boolean {
  if (file.script.body.length === 0) return false;
  if (always) return true;
  const path = workspace.relativePath(file.fileName);
  if (WELL_KNOWN.test(path) || MIGRATION.test(path) || isData(file)) return false;
  if (file.text.startsWith('#compdef ') || namesake(file.functions, file.fileName)?.doc || isToldByFunction(file))
    return false;
  const help = helpOf(file);
  return (
    !opensWithDescription(file) &&
    !help.printed().some(introduces) &&
    !help.explanations().some(([first]) => first && describes(first) && !help.showsCall(first)) &&
    !isSetAside(file, workspace) &&
    !isTooSmallForHeader(file, workspace) &&
    !(mayBeIntroduced(file) && isLongerCode(file, workspace)) &&
    !isFunctionAmongOthers(file, workspace) &&
    !opensWithOnlyFunction(file, workspace) &&
    !isRecord(file, workspace) &&
    !isStepOfPackage(file, workspace)
  );
}
