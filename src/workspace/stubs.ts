/** Tells the scripts and functions that hold too little to describe: an alias, one function, or a few values. */
import { namesake } from '../comments/loose-docs.js';
import type { FunctionEntry } from '../comments/ownership.js';
import type { ShellFile } from '../comments/shell-file.js';
import { isNamedLikeFile } from '../comments/wording.js';
import { isSkeleton } from '../doc/placeholders.js';
import { isWholeList } from '../shell/facts/arguments.js';
import { PRINTERS } from '../shell/facts/output.js';
import type { Command } from '../shell/syntax.js';
import { callOf } from '../shell/walk.js';
import { splitAssignment } from '../shell/words.js';
import { groupBy } from '../text/group-by.js';
import { cached } from '../text/once.js';
import { Families, type Outline, areEnough, countDistinct } from './peers.js';
import type { Workspace } from './workspace.js';

const LONGEST_STUB = 300;

function handsOn(file: ShellFile, command: Command | undefined): boolean {
  const { script, text } = file;
  if (command?.kind === 'chain') return command.commands.every((link) => handsOn(file, link));
  return (
    command?.kind === 'simple' &&
    !PRINTERS.has(callOf(text, command).name ?? '') &&
    command.words.some((word) => isWholeList(script, word))
  );
}

/** Whether a function only hands its arguments on to a program, as an alias would. */
export function isAlias(file: ShellFile, { definition }: FunctionEntry): boolean {
  return (
    definition.end - definition.start <= LONGEST_STUB &&
    definition.body.length === 1 &&
    handsOn(file, definition.body[0])
  );
}

/** `test_lend` beside `lend`, in a file that is named after the latter. */
export function isTestOfOther(file: ShellFile, { name }: FunctionEntry): boolean {
  const tested = name.replace(/^test_/, '');
  return tested !== name && file.functionsNamed(tested).length > 0 && isNamedLikeFile(tested, file.fileName);
}

function isOneFunction(file: ShellFile): boolean {
  const { functions, fileName, header } = file;
  const own = functions.length > 2 ? [] : functions.filter((entry) => !isTestOfOther(file, entry));
  const [only, second] = own;
  const isEntry = (): boolean => !!only?.doc && !second && file.facts.entry === file.scopeOf(only);
  return !header && (namesake(own, fileName) !== undefined || isEntry());
}

const oneFunctionFiles = new Families((members) => areEnough(members.filter(isOneFunction).map(({ text }) => text)));

/** Whether it is one of several files that each hold one function, whose doc is all that they need. */
export function isFunctionAmongOthers(file: ShellFile, workspace: Workspace): boolean {
  return isOneFunction(file) && oneFunctionFiles.around(file, workspace).includes(true);
}

const SETTINGS_IN_RECORD = 3;

/** The names that a file assigns, if it does nothing else and has no header. */
function settingsOf({ header, hasShebang, script: { text, body } }: ShellFile): string {
  if (header ?? (hasShebang || body.length < SETTINGS_IN_RECORD)) return '';
  const words = body.map((each) =>
    each.kind === 'simple' && each.words.length === 0 ? each.assignments[0] : undefined,
  );
  const names = words.slice(0, SETTINGS_IN_RECORD).map((word) => word && splitAssignment(text, word)?.name);
  return words.includes(undefined) ? '' : names.join();
}

const records = new Families((members) => {
  const alike = groupBy(
    members.filter((member) => settingsOf(member) !== ''),
    settingsOf,
  );
  return new Set([...alike].flatMap(([settings, all]) => (areEnough(all.map(({ text }) => text)) ? settings : [])));
});

/** Whether it is data: one of several files that give values to the same variables. */
export function isRecord(file: ShellFile, workspace: Workspace): boolean {
  const settings = settingsOf(file);
  return settings !== '' && records.around(file, workspace).some((known) => known.has(settings));
}

/** Far more than the few `build.sh` that any repository gathers. */
const NAMESAKES_OF_FRAMEWORK = 20;

const manyNamesakes = new WeakMap<Outline, boolean>();
/** A skeleton counts as no header, or a second run of `--fix` would find more to do. */
const packageSteps = new Families(
  (members) => members.filter(({ header }) => !header || isSkeleton(header)).length * 2 > members.length,
);

/** Whether it is a framework's `apps/NAME/install`, which its path explains: many folders have one, mostly without a header. */
export function isStepOfPackage(file: ShellFile, workspace: Workspace): boolean {
  const areMany = ({ areNamesakes, texts }: Outline): boolean =>
    areNamesakes && countDistinct(texts()) >= NAMESAKES_OF_FRAMEWORK;
  return packageSteps.around(file, workspace, (family) => cached(manyNamesakes, family, areMany)).includes(true);
}
