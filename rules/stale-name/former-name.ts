/** Finds a name that the code no longer has, in a doc that never gives the function's own. */
import type { FunctionEntry } from '../../src/comments/ownership.js';
import type { ShellFile } from '../../src/comments/shell-file.js';
import type { DocLine } from '../../src/doc/model.js';
import { isInCode, isInOtherScript } from '../../src/lint/known-names.js';
import { Attached } from '../../src/text/attached.js';
import { cached } from '../../src/text/once.js';
import { wordsOfName } from '../../src/text/strings.js';
import type { Workspace } from '../../src/workspace/workspace.js';
import {
  IDENTIFIER,
  IS_IDENTIFIER,
  LONGEST_LINE,
  type Misnomer,
  givesName,
  isShortFor,
  misnomer,
  runsOn,
  wordsInCommon,
} from './function-names.js';

const FIRST_WORD = /^(?<lead>[\s#>*`"'=-]{0,40})(?<name>[a-zA-Z_][\w:.-]*\w)(?<rest>.{0,3})/;
/** What follows a word that is a title, and opens no sentence. */
const ENDS_TITLE = /^(?:$|\(| [-<[(]|: |\s\s)/;
/** `Note`, `deprecated`. */
const LABEL = /^(?:[A-Z][a-z]+|deprecated|obsolete|internal|private|public|note|todo|usage|description|helper)$/;
/** What follows the name of an argument or a variable. */
const OPENS_ROW = /^(?:$| - |:)/;
/** Where a command's name stands. */
const CALLED = new RegExp(
  String.raw`(?<=(?:^[\s>$]{0,40}|\$\(|[|&;\x60]|(?:^\s{0,40}if|\bi\.e\.|e\.g\.|[uU]sage ?:|[eE]xample:)) {0,8})${IDENTIFIER}(?= (?:["'$<[\w]|--?\w)|[()])`,
  'g',
);
/** Such a doc names what the function is modelled on. */
const COMPARES = /\b(?:like|port of|wrap(?:s|per)|similar|equivalent|same as|variant|emulat\w+|replacement)\b/i;
const DOCS_THAT_SHOW_HABIT = 2;
/** Each takes a pass over the script, and a real one has few faults. */
const MAX_SEARCHES = 100;

const firstLineOf = ({ doc }: FunctionEntry): DocLine | undefined =>
  doc?.lines.find(({ kind, text }) => kind !== 'blank' && /\w/.test(text));

const habits = new Attached<ShellFile, boolean>();

/** Whether most docs of the file open with their function's name. */
function opensDocsWithName(file: ShellFile): boolean {
  return cached(habits, file, () => {
    const documented = file.functions.filter(({ doc }) => doc);
    const named = documented.filter((entry) =>
      entry.names.includes(FIRST_WORD.exec(firstLineOf(entry)?.text ?? '')?.groups?.name ?? ''),
    );
    return named.length >= Math.max(DOCS_THAT_SHOW_HABIT, (documented.length - 1) * 0.6);
  });
}

/** Whether two names share their first word, or two others, and these are half of each. */
const shareWords = (a: string, b: string): boolean =>
  wordsInCommon(a, b) > (wordsOfName(a)[0] === wordsOfName(b)[0] ? 0 : 1);

function asTitle(file: ShellFile, entry: FunctionEntry): Misnomer | undefined {
  const line = firstLineOf(entry);
  const { lead = '', name, rest = '' } = FIRST_WORD.exec(line?.text ?? '')?.groups ?? {};
  if (!line || name === undefined || /\.\w+$/.test(name) || rest.startsWith('*')) return undefined;
  const isName = IS_IDENTIFIER.test(name)
    ? /^[a-z_]/.test(name) && (/[_:]/.test(name) || /[a-z][A-Z]/.test(entry.name))
    : ENDS_TITLE.test(rest) && /[a-z]/.test(name) === /[a-z]/.test(entry.name) && !LABEL.test(name);
  const isTitle = isName && (opensDocsWithName(file) || (shareWords(name, entry.name) && !OPENS_ROW.test(rest)));
  return isTitle ? misnomer(line, lead.length, name) : undefined;
}

function asCalls({ doc, name: own }: FunctionEntry): Misnomer[] {
  return (doc?.lines ?? []).flatMap((line, number, lines) =>
    [...line.text.slice(0, LONGEST_LINE).matchAll(CALLED)]
      .filter(([name]) => /^[a-z_]/.test(name) && !/\.\w+$/.test(name) && shareWords(name, own))
      .filter(({ index }) => index > 0 || !runsOn(lines[number - 1], line))
      .map(({ 0: name, index }) => misnomer(line, index, name)),
  );
}

const searches = new Attached<ShellFile, Map<string, boolean>>();

function isGone(file: ShellFile, name: string, workspace: Workspace): boolean {
  const known = cached(searches, file, () => new Map<string, boolean>());
  return cached(
    known,
    name,
    () => known.size < MAX_SEARCHES && !isInCode(file, name) && !isInOtherScript(file, name, workspace),
  );
}

export function findFormerName(file: ShellFile, entry: FunctionEntry, workspace: Workspace): Misnomer | undefined {
  const lines = entry.doc?.lines ?? [];
  // Code that is commented out has no space after its marker.
  const isDeadCode = ({ start, end }: Misnomer): boolean => file.text[start - 1] === '#' && file.text[end] === '(';
  const others = [asTitle(file, entry) ?? [], asCalls(entry)]
    .flat()
    .filter((found) => !isDeadCode(found) && !isShortFor(found.name, entry.name) && !entry.names.includes(found.name));
  if (others.length === 0 || givesName(lines, entry.names) || lines.some(({ text }) => COMPARES.test(text)))
    return undefined;
  return others.find(({ name }) => isGone(file, name, workspace));
}
