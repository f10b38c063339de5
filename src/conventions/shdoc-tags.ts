/** The tags that describe a file. `@description` serves both files and functions. */
export const FILE_TAGS = ['name', 'file', 'brief', 'author', 'license', 'version'];

/** The order in which a fix places the tags of a function. */
export const TAG_ORDER = [
  'description',
  'example',
  'option',
  'arg',
  'noargs',
  'set',
  'env',
  'exitcode',
  'stdin',
  'stdout',
  'stderr',
];

export const SHDOC_TAGS = [...FILE_TAGS, 'section', ...TAG_ORDER, 'see', 'internal', 'deprecated', 'warning', 'label'];

export const SHORT_FORMS: ReadonlyMap<string, string> = new Map([
  ['desc', 'description'],
  ['opt', 'option'],
  ['exit', 'exitcode'],
  ['warn', 'warning'],
]);

/** The number in `$2`, and in the near misses `2` and `${2}`. */
export function argumentPosition(label: string): number | undefined {
  const digits = /^(?:\$\{?)?(\d+)/.exec(label)?.[1];
  return digits === undefined ? undefined : Number(digits);
}
