/** The help of a script or function as it is published: its texts, and the interface that they document. */
import type { FunctionEntry } from '../../comments/ownership.js';
import type { ShellFile } from '../../comments/shell-file.js';
import { lengthOfFileName, namesFile } from '../../doc/program-name.js';
import { readDocumented } from '../../interface/from-help/documented.js';
import { firstCommandOf, helpOf } from '../../interface/from-help/help.js';
import type { Accepted, Documented } from '../../interface/model.js';
import { interfacesOf, optionNames } from '../../interface/pairs.js';
import { baseName } from '../../shell/dialect.js';
import { once } from '../../text/once.js';
import type { Workspace } from '../../workspace/workspace.js';
import { type InterfaceContent, contentOfInterface } from './interface-content.js';
import { HelpTexts, type ShownText } from './texts.js';

export interface PublishedHelp {
  header: ShownText | undefined;
  printed: ShownText[];
  documented: Documented;
  accepted: Accepted;
  /** How many of a synopsis's first words name the script or function. */
  lengthOfName: (words: readonly string[]) => number;
}

/** A command may leave its help to a file that it sources. That help is its own if the synopsis names it. */
function printedBySourced(file: ShellFile, workspace: Workspace): ShownText[] {
  if (!file.hasShebang || !file.facts.topLevel.takesArguments) return [];
  for (const sourced of workspace.sourcedBy(file)) {
    const texts = helpOf(sourced)
      .printed()
      .filter((text) => !text.subject && namesFile(firstCommandOf(text), file.fileName));
    if (texts.length > 0) return new HelpTexts(sourced, workspace, baseName(file.fileName)).printed(texts);
  }
  return [];
}

export function helpOfScript(file: ShellFile, workspace: Workspace): PublishedHelp {
  const { texts, accepted } = interfacesOf(file, workspace).script();
  const reader = new HelpTexts(file, workspace);
  const [header, own] = [reader.header(), reader.printed(texts)];
  const printed = own.length > 0 ? own : printedBySourced(file, workspace);
  const lengthOfName = (words: readonly string[]): number =>
    helpOf(file).namesScript(words) ? Math.max(1, lengthOfFileName(words, file.fileName)) : 0;
  const docs = { file: file.fileName, doc: file.header, names: [], isListedElsewhere: () => false, lengthOfName };
  const documented = readDocumented({ ...docs, texts: [...printed, ...(header ? [header] : [])] }, accepted);
  return { header, printed, documented, accepted, lengthOfName };
}

/** Absent unless the script prints a help for the function. */
export function helpOfFunction(file: ShellFile, entry: FunctionEntry, workspace: Workspace): PublishedHelp | undefined {
  const interfaces = interfacesOf(file, workspace);
  const texts = interfaces.printedOf(entry.definition);
  const printed = texts.length === 0 ? [] : new HelpTexts(file, workspace, entry.name).printed(texts);
  if (printed.length === 0) return undefined;
  const accepted = interfaces.accepted(entry.definition);
  const lengthOfName = ([first = '']: readonly string[]): number => Number(entry.names.includes(first));
  const docs = { file: file.fileName, doc: entry.doc, names: entry.names, isListedElsewhere: () => false };
  const documented = readDocumented({ ...docs, texts: printed, lengthOfName }, accepted);
  return { header: undefined, printed, documented, accepted, lengthOfName };
}

export function interfaceOf({ documented, accepted }: PublishedHelp): InterfaceContent {
  const acceptedNames = once(() => new Set(optionNames(accepted)));
  return contentOfInterface(documented, (name) => acceptedNames().has(name));
}
