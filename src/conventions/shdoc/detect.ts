import type { Tag } from '../../doc/model.js';
import { nearest } from '../../text/nearest.js';
import { type Clues, Score } from '../convention.js';
import { shelldocTagOf } from '../shelldoc/index.js';
import { FILE_TAGS, NO_SIGN, TAGS, fullName, isGluedShdoc } from './tags.js';

const ONLY_SHDOC = ['noargs', 'exitcode', 'set', 'stdin', 'stdout', 'stderr'];
/** Tags that Doxygen and JSDoc have too, so they do not tell the convention by themselves. */
const SHARED = [...FILE_TAGS, 'see', 'example', 'deprecated', 'warning', 'internal', 'section'];
const RETURNS = ['return', 'returns'];
const OTHER_SYSTEMS = [
  ...['param', 'params', ...RETURNS, 'retval', 'fn', 'var', 'throws', 'details'],
  ...['cmd', 'describe', 'flag', 'alias', 'meta'],
];
/** Gentoo's `@FUNCTION:`. */
const CAPITALS = /^[A-Z_-]{3,}$/;
/** What editors keep up to date in a header. */
const OF_EDITORS = /^(?:Last[A-Z]\w*|Last|FilePath|Date)$/;

export function isDistinctlyShdoc(tag: Tag): boolean {
  return ONLY_SHDOC.includes(fullName(tag)) || (tag.name === 'arg' && /^[$\d]/.test(tag.value));
}

/** argc's `@arg name` and `@option --name` differ from shdoc's only in having no `@description`. */
function isForeign({ written, value }: Tag, hasDescription: boolean): boolean {
  // Doxygen has no `@description`, so beside one, `@returns` is a guess at `@exitcode`.
  if (hasDescription && RETURNS.includes(written)) return false;
  if (
    OTHER_SYSTEMS.includes(hasDescription ? written : written.toLowerCase()) ||
    CAPITALS.test(written) ||
    OF_EDITORS.test(written)
  )
    return true;
  // The kernel's style names each argument with an `@`, and one may be called "option".
  if (!hasDescription && /^options?$/.test(written)) return !value.includes('-');
  return !hasDescription && written === 'arg' && /^[a-zA-Z]/.test(value);
}

function isOwnOrMistyped(name: string): boolean {
  if (SHARED.includes(name) || name === NO_SIGN) return false;
  const match = TAGS.has(name) ? { name, isTypo: true } : name.length > 4 && nearest(name, TAGS.keys());
  return !!match && match.isTypo && match.name !== NO_SIGN;
}

/** Whether tags without a `@description`, and with none that only shdoc has, are shdoc's all the same. */
function hasWeakSigns(tags: readonly Tag[], { settings, isHeader }: Clues): boolean {
  if (tags.every((tag) => tag.line.marker === '##')) return false;
  const names = tags.map(fullName);
  const fits = (name: string): boolean =>
    (SHARED.includes(name) && (isHeader || !FILE_TAGS.includes(name))) || settings.tags.includes(name);
  return (
    names.some(isOwnOrMistyped) ||
    names.every(fits) ||
    (settings.convention === 'shdoc' && names.some((name) => TAGS.has(name)))
  );
}

export function detect(clues: Clues): Score {
  if (clues.tags.length === 0) return Score.none;
  const { settings } = clues;
  // `#@ ` is ShellDoc's marker, and only a known tag shows that the space was forgotten.
  const tags = clues.tags.filter(({ line }) => line.marker !== '#@' || (isGluedShdoc(line) && !shelldocTagOf(line)));
  const hasDescription = tags.some((tag) => fullName(tag) === 'description');
  const isDistinct = tags.some(isDistinctlyShdoc);
  if (hasDescription && (isDistinct || settings.convention === 'shdoc')) return Score.ownTags;
  if (tags.some((tag) => !settings.tags.includes(tag.written) && isForeign(tag, hasDescription))) return Score.none;
  return hasDescription || isDistinct || hasWeakSigns(tags, clues) ? Score.ownTags : Score.none;
}
