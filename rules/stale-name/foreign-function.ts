/** Finds where a function's doc calls it by another name. */
import type { FunctionEntry } from '../../src/comments/ownership.js';
import type { ShellFile } from '../../src/comments/shell-file.js';
import { commandWords } from '../../src/doc/usage.js';
import { spanIn } from '../../src/interface/from-help/help-line.js';
import { helpOf } from '../../src/interface/from-help/help.js';
import { isHelpFunctionName } from '../../src/shell/facts/help-regions.js';
import type { Command } from '../../src/shell/syntax.js';
import { ownWords, walk } from '../../src/shell/walk.js';
import { unquote } from '../../src/shell/words.js';
import { slips } from '../../src/text/nearest.js';
import { capitalised, wordsOfName } from '../../src/text/strings.js';
import type { Workspace } from '../../src/workspace/workspace.js';
import { findFormerName } from './former-name.js';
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
import { definesAlias } from './other-names.js';

const OPENING = new RegExp(
  String.raw`^[\s>*]{0,40}(?<lead>(?:usage|synopsis|function|func|name|routine)\s*:\s*|function |#{2,4} |=(?:item|head\d) )?(?<name>${IDENTIFIER})(?<rest>\(\).*|\s.*|:\s.*|:?)$`,
  'i',
);
const USAGE_LINE = /^\s*(?<lead>(?:usage|synopsis)\s*:\s*)(?<name>[a-zA-Z_][\w:.-]*\w)(?<rest>(?:\(\))?(?:\s.*)?)$/i;
const NAME_LINE =
  /^\s*(?<lead>(?:func(?:tion)?|routine|command)(?: name)?\s*:\s*)(?<name>[a-zA-Z_][\w:.-]*\w)(?:\(\))?[\s#]*$/i;
const BARE_USAGE = /^\s*(?:usage|synopsis)\s*:?$/i;
const SIGNATURE = /^(?:\(\).*|\s+(?:["<[$]|-.).*|\s+\.{3,}|\s+[A-Z_]{2,}(?: [A-Z_[\]]+)*|:?)$/;
const CALL_IN_PROSE = new RegExp(
  String.raw`(?<=^\s*(?:\$ |@see )|[;\x60] ?|\$\()${IDENTIFIER}(?=\(\)| ["$<\w-]|$)`,
  'g',
);
const NAMES = new RegExp(IDENTIFIER, 'g');
const EXAMPLE = /^\s*(?:usage|examples?|usage examples?|e\.g\.)\s*:/i;

/** Whether one name is likely the other before or after a rename. */
const areKin = (a: string, b: string): boolean => slips(a, b) <= (a.length >= 10 ? 2 : 1) || wordsInCommon(a, b) >= 2;

const wordSets = new WeakMap<readonly Command[], Set<string>>();

function isUsedIn({ text }: ShellFile, commands: readonly Command[], name: string): boolean {
  const words = wordSets.get(commands) ?? new Set<string>();
  const add = (command: Command): void => {
    for (const word of ownWords(command)) {
      const spelt = unquote(text, word, (part) => (part.kind === 'parameter' ? ` ${part.name} ` : ' '));
      for (const each of spelt.split(/[^\w:.-]+/)) words.add(each);
    }
  };
  if (!wordSets.has(commands)) walk(commands, add, { functions: 'all' });
  wordSets.set(commands, words);
  return words.has(name);
}

function inSignature(file: ShellFile, { doc, names, definition }: FunctionEntry): Misnomer | undefined {
  const lines = doc?.lines.filter(({ kind, text }) => kind !== 'blank' && /\w/.test(text)) ?? [];
  for (const [index, line] of lines.entries()) {
    const text = line.text.slice(0, LONGEST_LINE);
    const {
      lead,
      name,
      rest = '',
    } = (
      USAGE_LINE.exec(text) ??
      NAME_LINE.exec(text) ??
      (BARE_USAGE.test(lines[index - 1]?.text ?? '') ? USAGE_LINE.exec(`usage:${text}`) : null) ??
      (index === 0 || index === lines.length - 1 ? OPENING.exec(text) : null)
    )?.groups ?? {};
    if (
      name === undefined ||
      names.some(
        (own) => isShortFor(name, own) || own.startsWith(`${name}__`) || [capitalised(own), `_${own}_`].includes(name),
      )
    )
      continue;
    const isKin = names.some((own) => areKin(name, own));
    // Code that is commented out has no space after its marker.
    const isDeadCode =
      (line.textStart === line.start + 1 && text.startsWith(name) && lead === undefined && (rest === '()' || !isKin)) ||
      /^\(\) *\{$/.test(rest);
    if (isDeadCode || names.includes(name)) continue;
    const isSignature = SIGNATURE.test(rest) && (lead !== undefined || rest.length > 1);
    const isWrong =
      (/^[A-Z\d_]+$/.test(name)
        ? isKin && !/[a-z]/.test(names.join())
        : IS_IDENTIFIER.test(name) && !/\.\w+$/.test(name)) &&
      (/[_:]/.test(name) || /^[a-z]/.test(name) || (isSignature && !name.includes('-'))) &&
      (index === 0 || lead !== undefined
        ? isKin || isSignature
        : (isKin || (rest.length < 6 && names.some((own) => wordsOfName(own)[0] === wordsOfName(name)[0]))) &&
          isSignature &&
          !runsOn(lines[index - 1], line));
    if (
      !isWrong ||
      (givesName(lines, names) && (!isKin || file.functionsNamed(name).length > 0 || text.includes(names[0] ?? '')))
    )
      continue;
    // A name that the body uses is what the function wraps or sets, and one that is also called is an alias.
    if (isUsedIn(file, definition.body, name) || file.facts.variables.readsOf(name).length > 0) return undefined;
    const other = file.functionsNamed(name)[0] ?? file.functionsNamed(`_${name}`)[0];
    const isAlias = other
      ? !other.doc || isUsedIn(file, other.definition.body, names[0] ?? '')
      : isUsedIn(file, file.script.body, name);
    // Some write a function's doc below it.
    const isBelowOther = other !== undefined && other.definition.end + 1 === lines[0]?.start;
    if (isBelowOther) return undefined;
    const isDeadCall = other && !isKin && lead === undefined && (doc?.isDocstring === true || /["'$]/.test(rest));
    return isAlias || isDeadCall || (other && !isSignature && !/^\s+[-–:]\s|^:\s/.test(rest))
      ? undefined
      : misnomer(line, text.indexOf(name, lead && text.trimStart().startsWith(lead) ? lead.length : 0), name);
  }
  return undefined;
}

/** An example, or a `@see`, that calls a near miss of the function's name, which no script of the repository has. */
function inExample(file: ShellFile, { doc, name: own }: FunctionEntry, workspace: Workspace): Misnomer | undefined {
  for (const line of doc?.lines ?? []) {
    for (const { 0: name, index } of line.text.slice(0, LONGEST_LINE).matchAll(CALL_IN_PROSE)) {
      const isNear =
        name !== own && (slips(name, own) === 1 || (own.startsWith(`${name}_`) && wordsOfName(name).length > 1));
      const isUnknown = (script: ShellFile): boolean =>
        script.functionsNamed(name).length === 0 && !isUsedIn(script, script.script.body, name);
      if (isNear && isUnknown(file) && [...workspace.scriptsMentioning(name, file)].every(isUnknown))
        return misnomer(line, index, name);
    }
  }
  return undefined;
}

/** An example that was copied with the doc of a like-named function, and still calls that one. */
function inCopiedExample(file: ShellFile, { doc, name: own, definition }: FunctionEntry): Misnomer | undefined {
  if (!doc || doc.lines.some(({ text }) => text.includes(own))) return undefined;
  for (const [index, line] of doc.lines.entries()) {
    const isExample = line.isSample || [line, doc.lines[index - 1]].some((each) => EXAMPLE.test(each?.text ?? ''));
    for (const { 0: name, index: column } of isExample ? line.text.slice(0, LONGEST_LINE).matchAll(NAMES) : []) {
      const [other] = file.functionsNamed(name);
      const isCopied = other?.doc?.lines.some(({ text }) => text === line.text);
      if (isCopied && areKin(name, own) && !isUsedIn(file, definition.body, name)) return misnomer(line, column, name);
    }
  }
  return undefined;
}

/** A usage that the function prints, under a near miss of its name. */
function inPrintedUsage(file: ShellFile, { name: own, definition }: FunctionEntry): Misnomer | undefined {
  for (const { usage } of helpOf(file).printedBy(definition)) {
    const [first] = usage?.synopses ?? [];
    const name = (first ? commandWords(first)[0] : undefined)?.replace(/:$/, '') ?? '';
    const isNear =
      /^\w.{4}/.test(name) &&
      name !== own &&
      !own.includes(`${name}_`) &&
      !own.includes(`_${name}`) &&
      !isShortFor(name, own) &&
      (slips(name, own) <= 1 ||
        (IS_IDENTIFIER.test(name) && !name.includes('.') && !own.startsWith(name) && areKin(name, own)));
    const isKnown = (): boolean =>
      file.functionsNamed(name).length > 0 || helpOf(file).namesScript([name]) || definesAlias(file, name);
    if (first && isNear && !isKnown())
      return { ...spanIn(first.line, first.column + first.text.indexOf(name), name.length), name };
  }
  return undefined;
}

export function findMisnomer(file: ShellFile, entry: FunctionEntry, workspace: Workspace): Misnomer | undefined {
  if (/[$`]/.test(entry.name)) return undefined;
  // A comment above a help function is about the command that it explains.
  const hasOwnDoc = !isHelpFunctionName(entry.name) && entry.doc && entry.doc.lines[0] !== file.header?.lines[0];
  const inDoc = hasOwnDoc
    ? (inSignature(file, entry) ??
      inExample(file, entry, workspace) ??
      inCopiedExample(file, entry) ??
      findFormerName(file, entry, workspace))
    : undefined;
  return inDoc ?? inPrintedUsage(file, entry);
}
