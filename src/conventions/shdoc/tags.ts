import type { DocLine, Tag } from '../../doc/model.js';
import type { TagSpec } from '../convention.js';
import { atTagOf } from '../tags.js';

/** The tags that describe a file. `@description` serves both files and functions. */
export const FILE_TAGS = ['name', 'file', 'brief', 'author', 'license', 'version'];
/** The tags that only something that is called can have. */
export const CALL_TAGS = ['arg', 'option', 'noargs', 'exitcode', 'set', 'stdin', 'stdout', 'stderr'];

export const TAGS: ReadonlyMap<string, TagSpec> = new Map<string, TagSpec>([
  ...FILE_TAGS.map((name): [string, TagSpec] => [name, {}]),
  ['section', {}],
  ['description', {}],
  ['example', {}],
  ['option', { names: 'option' }],
  ['arg', { names: 'argument' }],
  ['noargs', {}],
  ['set', { names: 'global' }],
  ['env', {}],
  ['exitcode', { names: 'exit-code' }],
  ['stdin', {}],
  ['stdout', {}],
  ['stderr', {}],
  ['see', { names: 'function' }],
  ['internal', {}],
  ['deprecated', {}],
  ['since', {}],
  ['warning', {}],
  ['label', {}],
]);

const SHORT_FORMS: ReadonlyMap<string, string> = new Map([
  ['desc', 'description'],
  ['opt', 'option'],
  ['exit', 'exitcode'],
  ['warn', 'warning'],
]);

export const fullName = ({ written }: Tag): string => SHORT_FORMS.get(written) ?? written;

/** Prose with no other tag than this is more often Doxygen. */
export const NO_SIGN = 'since';

export function isGluedShdoc(line: DocLine): boolean {
  const tag = atTagOf(line);
  return tag !== undefined && TAGS.has(fullName(tag)) && tag.name !== NO_SIGN;
}

/** `$2`, and the near misses `2` and `${2}`. */
const POSITION = /^(?:\$\{?)?(?<digits>\d+)/;

export function argumentPosition(label: string): number | undefined {
  const digits = POSITION.exec(label)?.groups?.digits;
  return digits === undefined ? undefined : Number(digits);
}

const BARE_VALUE = /=(?<name>[A-Za-z][\w-]*)(?=$|[\s,|/])/g;
const NAME_SEPARATOR = /\s*[,|/]\s*(?=-)(?![^<]*>)/g;

/** An option's label with shdoc's separators and angle brackets. */
export function normalOptionLabel(label: string): string {
  return label.replace(BARE_VALUE, '=<$<name>>').replace(NAME_SEPARATOR, ' | ');
}
