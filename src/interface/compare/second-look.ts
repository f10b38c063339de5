/**
 * Searches a script's text for what the readers may have missed, before an option is reported. Scripts parse and print in
 * more ways than can be modelled, but they still have to spell the name.
 */
import type { ShellFile } from '../../comments/shell-file.js';
import { some } from '../../text/lists.js';
import { spanAt } from '../../text/spans.js';
import { helpOf } from '../from-help/help.js';

const NAME_CHARACTER = /[\w-]/;
const MAX_PLACES = 200;
const REACH = 120;

interface Place {
  offset: number;
  /** The rest of its line on either side. */
  before: string;
  after: string;
}

function* placesOf({ text }: ShellFile, name: string): Generator<Place> {
  let count = 0;
  for (let offset = text.indexOf(name); offset !== -1 && count < MAX_PLACES; offset = text.indexOf(name, offset + 1)) {
    const end = offset + name.length;
    if (NAME_CHARACTER.test(text.charAt(offset - 1)) || NAME_CHARACTER.test(text.charAt(end))) continue;
    count++;
    const before = text.slice(Math.max(0, offset - REACH), offset);
    yield {
      offset,
      before: before.slice(before.lastIndexOf('\n') + 1),
      after: text
        .slice(end, end + REACH)
        .split('\n', 1)
        .join(''),
    };
  }
}

const OPENS_PATTERN = /(?:^|;;|\bin)\s*\(?(?:[^\s|()]+ ?\| ?)*["']?$/;
const ENDS_PATTERN = /^(?:[=*?"'][^\s|()]{0,4})?(?: ?\| ?[^\s|()]+)* ?\)/;
const IS_COMPARED = /\s=[=~]? ["']?\^?$/;
/** `${word/--long/-l}` and `s/--long/-l/`. */
const IS_REWRITTEN = /\/[#^]?$/;
/** After `getopts`, or in a variable that a library hands to it. */
const SPEC = /(?:getopts?\w* +(?:-\S+ +)*["']?|_OPT(?:ION)?S="\$\{\w+\})(?<letters>[\w:+?-]+)/g;

function areLettersInSpecs({ text, script }: ShellFile, letters: string): boolean {
  const specs = [...text.matchAll(SPEC)].filter(({ index }) => !spanAt(script.comments, index));
  return letters.split('').every((letter) => specs.some(({ groups }) => groups?.letters?.includes(letter)));
}

/** Whether code anywhere in the file, or in a script that it writes, matches this option. */
export function seemsAccepted(file: ShellFile, name: string): boolean {
  if (/^-[a-zA-Z]+$/.test(name) && areLettersInSpecs(file, name.slice(1))) return true;
  for (const { offset, before, after } of placesOf(file, name)) {
    if (spanAt(file.script.comments, offset)) continue;
    if (OPENS_PATTERN.test(before) && ENDS_PATTERN.test(after)) return true;
    if (IS_COMPARED.test(before) || (IS_REWRITTEN.test(before) && /^=?\//.test(after))) return true;
  }
  return false;
}

/** Whether a `case` matches the name by itself, with no value glued to it. */
export function hasBarePattern(file: ShellFile, name: string): boolean {
  return some(
    placesOf(file, name),
    ({ before, after }) => OPENS_PATTERN.test(before) && /^ ?[|)]/.test(after) && ENDS_PATTERN.test(after),
  );
}

const OPENS_ROW = /(?:^\s*#*|["'])\s*\[?(?:-\w, )?$/;
/** A synopsis has its brackets side by side, as a message that names an option has not. */
const IN_SYNOPSIS = /\] \[(?:-\w ?\| ?)?\0|\[(?:-\w ?\| ?)?\0(?:[ =|][^[\]$]{1,40})?\] \[/;
const ONCE_PRINTED = /^\s*#\s*(?:echo|printf)\b[^-]*$/;
const ENDS_ROW = /^(?:, --[\w-]+)?(?:[ =]\S+)?(?:\]? {2,}|(?<=\]) |\] | *(?:\t|\\t)| - )[A-Za-z(][a-z]* [A-Za-z]/;

/** Whether a row or a synopsis with this option stands in a text that was not read as help: a variable, a row that is commented out, or a function of examples. */
export function seemsListed(file: ShellFile, name: string): boolean {
  const examples = file.functions.flatMap((entry) =>
    /^(?:print_|show_)?examples?$/i.test(entry.name) ? entry.definition : [],
  );
  for (const { offset, before, after } of placesOf(file, name)) {
    if (spanAt(examples, offset) || ONCE_PRINTED.test(before)) return true;
    const isInSynopsis = IN_SYNOPSIS.test(`${before}\0${after}`) && !spanAt(file.script.comments, offset);
    if (!(isInSynopsis || (OPENS_ROW.test(before) && ENDS_ROW.test(after))) || spanAt(helpOf(file).spans(), offset))
      continue;
    if (!file.docs.some(({ doc: { lines } }) => spanAt(lines, offset)?.kind === 'text')) return true;
  }
  return false;
}
