import { exitCodeLabel } from '../../doc/exit-codes.js';
import type { Doc, DocSettings, Tag, TagFault } from '../../doc/model.js';
import { readOptionLabel } from '../../doc/option-labels.js';
import type { Reading } from '../convention.js';
import { RENUMBER, conflict, malformed, punctuationFault, repeats, unknownAtTag } from '../faults.js';
import { fullText } from '../tags.js';
import { FILE_TAGS, TAGS, argumentPosition, normalOptionLabel } from './tags.js';

const FORMS: Readonly<Record<string, string>> = {
  arg: '@arg $1 string Text',
  option: '@option -o <file> | --output=<file> Text',
  exitcode: '@exitcode 1 Text',
  set: '@set NAME string Text',
  env: '@env NAME string Text',
  see: '@see other_function',
};
const MAY_BE_EMPTY = ['noargs', 'internal', 'deprecated', 'file'];
const MAY_BE_INDENTED = ['arg', 'option', 'noargs', 'stdin', 'stdout', 'stderr'];

const formOf = (name: string): string => `Write "# ${FORMS[name] ?? `@${name} Text`}".`;

const POSITION = /^\$(?:\d+|@)$/;
/** `2`, `${2}`, `$2:` or `$*`. */
const NEAR_POSITION = /^(?:\$\{)?\$?(?<meant>\d+|[@*])\}?[:.)]?$/;
const VARIABLE_NAME = /^[$<{]*\w/;
/** The last word of `-v A` is its text. */
const ENDS_IN_CAPITALS = / [A-Z]+\.?$/;
/** What other systems call shdoc's tags. */
const COUNTERPARTS: ReadonlyMap<string, string> = new Map([
  ['return', '"@exitcode" or "@stdout"'],
  ['returns', '"@exitcode" or "@stdout"'],
  ['param', '"@arg"'],
  ['params', '"@arg"'],
]);

function optionFault(tag: Tag): TagFault | undefined {
  const label = readOptionLabel(tag.value)?.label;
  if (label === undefined) return malformed(tag, `"@${tag.written}" names no option`, formOf('option'));
  const normal = normalOptionLabel(label);
  const edit = { start: tag.start, end: tag.valueStart + label.length, text: `@option ${normal}` };
  const mechanical = /^(?:\s|$)/.test(tag.value.slice(label.length)) ? edit : undefined;
  if (tag.name === 'arg')
    return malformed(tag, '"@arg" describes an option', `Write "# @option ${normal} Text".`, mechanical);
  if (normal.replace(/\s+/g, ' ') !== label.replace(/\s+/g, ' ')) {
    return malformed(
      tag,
      `"@${tag.written}" has its names or value in the wrong form`,
      `Write "# @option ${normal} Text".`,
      mechanical,
    );
  }
  const lacksText = fullText(tag) === label && !ENDS_IN_CAPITALS.test(label);
  return lacksText
    ? malformed(tag, `"@${tag.written} ${label}" has no text`, `Write "# @option ${label} Text".`)
    : undefined;
}

function argumentFault(tag: Tag): TagFault | undefined {
  if (tag.value.startsWith('-')) return optionFault(tag);
  const label = tag.value.split(/\s/, 1)[0] ?? '';
  if (POSITION.test(label)) {
    return fullText(tag) === label
      ? malformed(tag, `"@arg ${label}" has no type and text`, `Write "# @arg ${label} string Text".`)
      : undefined;
  }
  const meant = NEAR_POSITION.exec(label)?.groups?.meant?.replace('*', '@');
  if (meant === undefined)
    return malformed(
      tag,
      `"@arg" starts with "${label}", not with a position such as $1 or $@`,
      label.includes('..') ? 'Write "# @arg $@ string Text".' : formOf('arg'),
    );
  const edit = { start: tag.valueStart, end: tag.valueStart + label.length, text: `$${meant}` };
  return malformed(tag, `"@arg" starts with "${label}"`, `Write "# @arg $${meant} string Text".`, edit);
}

function valueFault(tag: Tag): TagFault | undefined {
  if (fullText(tag) === '')
    return MAY_BE_EMPTY.includes(tag.name) ? undefined : malformed(tag, `"@${tag.written}" is empty`, formOf(tag.name));
  switch (tag.name) {
    case 'arg':
      return argumentFault(tag);
    case 'option':
      return optionFault(tag);
    case 'see':
      return tag.value === '' ? malformed(tag, '"@see" is empty', formOf('see')) : undefined;
    case 'noargs':
      return tag.value === ''
        ? undefined
        : malformed(tag, '"@noargs" is followed by text', 'Write "# @noargs" alone on its line.');
    case 'exitcode': {
      const label = exitCodeLabel(tag.value);
      const valid = label !== '' && !(Number(label) > 255);
      return valid
        ? undefined
        : malformed(tag, `"@${tag.written}" does not start with a status from 0 to 255`, formOf('exitcode'));
    }
    case 'set':
    case 'env':
      return VARIABLE_NAME.test(tag.value)
        ? undefined
        : malformed(tag, `"@${tag.name}" does not start with a variable's name`, formOf(tag.name));
    default:
      return undefined;
  }
}

function unknownFault(tag: Tag, settings: DocSettings): TagFault {
  const fault = unknownAtTag(tag, [...TAGS.keys(), ...settings.tags]);
  const counterpart = COUNTERPARTS.get(tag.name);
  return counterpart === undefined ? fault : { ...fault, advice: `In shdoc, that is ${counterpart}.`, edit: undefined };
}

function argumentConflicts(tags: readonly Tag[]): TagFault[] {
  const faults: TagFault[] = [];
  const labels = new Set<string>();
  let noArguments = false;
  for (const tag of tags) {
    if (tag.name === 'noargs') {
      if (labels.size > 0 && !noArguments) faults.push(conflict(tag, '"@noargs" contradicts "@arg"'));
      noArguments = true;
    } else if (tag.name === 'arg' && !tag.value.startsWith('-')) {
      const label = /^\$@(?:\s|$)/.test(tag.value) ? '$@' : `$${argumentPosition(tag.value) ?? `?${tag.start}`}`;
      if (noArguments && labels.size === 0) faults.push(conflict(tag, '"@arg" contradicts "@noargs"'));
      else if (labels.has(label)) faults.push(conflict(tag, `"@arg ${label}" appears twice`, RENUMBER));
      labels.add(label);
    }
  }
  return faults;
}

export function faults(doc: Doc, { settings, isHeader }: Reading): TagFault[] {
  const own = doc.tags.flatMap((tag) => {
    // shdoc itself does not read `@since`, so no way to write it is lost on it.
    if (settings.tags.includes(tag.written) || tag.name === 'since') return [];
    if (!TAGS.has(tag.name)) return unknownFault(tag, settings);
    if (!isHeader && FILE_TAGS.includes(tag.name)) {
      const advice = tag.name === 'brief' ? 'Write "# @description Text" for a function.' : 'Move it to the header.';
      return malformed(tag, `The file tag "@${tag.name}" has no place`, advice);
    }
    return punctuationFault(tag, '#', MAY_BE_INDENTED.includes(tag.name)) ?? valueFault(tag) ?? [];
  });
  const singleUse = isHeader
    ? ['name', 'file', 'brief', 'version', 'description']
    : ['description', 'noargs', 'internal', 'deprecated'];
  return [
    ...own,
    ...repeats(doc.tags, ({ name }) => singleUse.includes(name) && `@${name}`),
    ...argumentConflicts(doc.tags),
  ];
}
