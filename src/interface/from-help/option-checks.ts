/** Pairs each list of options in a script's docs with the code that it describes. */
import { helpOf } from './help.js';
import type { AcceptedOption } from '../../shell/facts/option-specs.js';
import type { Scope } from '../../shell/facts/scope.js';
import { groupBy } from '../../text/group-by.js';
import {
  type ListedOption,
  type OptionList,
  mayListOptions,
  mergeLists,
  optionsOfDoc,
  optionsOfText,
} from './listed-options.js';
import type { Doc } from '../../doc/model.js';
import type { ShellFile } from '../../comments/shell-file.js';
import { commandWords, usageSections } from '../../doc/usage.js';

export interface OptionPairing extends OptionList {
  scope: Scope;
  /** The function's name; absent for the script. */
  symbol: string | undefined;
  /** The doc to which a missing option can be added. */
  doc: Doc | undefined;
}

/** A function's doc may quote the usage of the script or of another program. */
function describesOwnCall(doc: Doc, names: readonly string[]): boolean {
  return usageSections(doc.lines).every(
    ({ synopses: [first] }) =>
      first && (first.text.startsWith('[') || commandWords(first).some((word) => names.includes(word))),
  );
}

function functionPairings(file: ShellFile): OptionPairing[] {
  const printed = groupBy(helpOf(file).printed(), (text) => text.subject);
  return file.functions.flatMap((entry) => {
    const { doc, name, names, definition } = entry;
    const hasList =
      doc !== undefined &&
      doc.lines[0] !== file.header?.lines[0] &&
      doc.lines.some(mayListOptions) &&
      describesOwnCall(doc, names);
    if (!hasList && !printed.has(definition)) return [];
    const scope = file.scopeOf(entry);
    const list = mergeLists([
      ...(hasList ? [optionsOfDoc(doc)] : []),
      ...(printed.get(definition) ?? []).map((text) => optionsOfText(text.lines)),
    ]);
    // Prose above a function that parses no options is about something else, such as a command that it runs.
    const isOwn = (option: ListedOption): boolean => option.place !== 'table' || scope.options.accepted.length > 0;
    const options = list.options.filter(isOwn);
    return options.length === 0 ? [] : { ...list, options, scope, symbol: name, doc };
  });
}

const pairings = new WeakMap<ShellFile, OptionPairing[]>();

export function optionPairings(file: ShellFile): OptionPairing[] {
  let result = pairings.get(file);
  if (!result) {
    const ofScript = helpOf(file).scriptOptions();
    result = functionPairings(file);
    if (ofScript.options.length > 0)
      result.push({ ...ofScript, scope: file.facts.topLevel, symbol: undefined, doc: file.header });
    pairings.set(file, result);
  }
  return result;
}

/** The options that one listed name stands for: itself, the letters of a bundle such as `-rv`, or `-o` in `-oFILE`. */
export function readingsOf(name: string, accepted: ReadonlyMap<string, AcceptedOption>): string[] {
  if (!/^-[a-zA-Z\d]\w+$/.test(name) || accepted.has(name)) return [name];
  const letters = name
    .slice(1)
    .split('')
    .map((letter) => `-${letter}`);
  const valueAt = letters.findIndex((letter) => accepted.get(letter)?.takesValue);
  const known = letters.filter((letter) => accepted.has(letter));
  if (valueAt === 0 && known.length < letters.length) return letters.slice(0, 1);
  return known.length * 2 >= letters.length ? letters : [name];
}

export function acceptedByName(scope: Scope): Map<string, AcceptedOption> {
  return new Map(scope.options.accepted.flatMap((option) => option.names.map((name) => [name, option] as const)));
}
