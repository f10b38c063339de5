import type { Doc, Tag, TagFault } from '../../doc/model.js';
import { type Clues, type Convention, Score } from '../convention.js';
import { RENUMBER, conflict, malformed } from '../faults.js';
import { NONE_WORDS, fullText, acceptsProseWithoutArguments } from '../tags.js';
import { read } from './read.js';
import { TAGS, hasBackslash, tagOf } from './tags.js';
import { write } from './write.js';

/** argc reads these from the comments when the script runs. */
const ARGC_TAGS = ['cmd', 'describe', 'flag', 'alias', 'meta'];
/** The tags that only shdoc or Yetus have. */
const OTHERS_TAGS = ['description', 'arg', 'noargs', 'exitcode', 'set', 'audience', 'stability', 'replaceable'];
const ONLY_DOXYGEN = ['var', 'remarks', 'throws'];

const isKnown = ({ name }: Tag): boolean => TAGS.has(name) || ONLY_DOXYGEN.includes(name);

function detect({ lines, settings, isHeader }: Clues): Score {
  const tags: Tag[] = [];
  for (const line of lines) {
    const tag = line.text.includes('@') || line.text.startsWith('\\') ? tagOf(line) : undefined;
    if (tag) tags.push(tag);
  }
  if (!tags.some(isKnown) || tags.some(({ name }) => ARGC_TAGS.includes(name))) return Score.none;
  if (tags.some(({ name }) => OTHERS_TAGS.includes(name))) return Score.none;
  const isShellman =
    isHeader && tags.some((tag) => tag.name === 'usage' && (hasBackslash(tag) || tag.line.marker === '##'));
  return settings.convention === 'doxygen' || isShellman ? Score.settled : Score.commonTags;
}

const NEED_TEXT = ['brief', 'param', 'return', 'retval'];

/** Projects coin tags freely in Doxygen, so none is unknown. A position may come again for another way to call the function. */
function faults({ tags }: Doc): TagFault[] {
  return tags.flatMap((tag, index) => {
    const { name, written, number = Infinity } = tag;
    if (NEED_TEXT.includes(name) && fullText(tag) === '')
      return malformed(tag, `"@${written}" is empty`, `Write "@${written} Text".`);
    const above = tags[index - 1];
    const isRepeat = name === 'param' && above?.name === name && above.number === number && number < Infinity;
    return isRepeat && above.more.length === 0 ? conflict(tag, `"@${written} $${number}" appears twice`, RENUMBER) : [];
  });
}

export const doxygen: Convention<'doxygen'> = {
  name: 'doxygen',
  traits: { tagsHeaders: true, scattersHeader: true, isFreeForm: true },
  looksLike: '## @brief ...',
  marker: '##',
  tags: TAGS,
  spell: (tag) => `@${tag}`,
  lists: ['argument', 'option', 'exit-code'],
  fillers: [...NONE_WORDS, 'in'],
  detect,
  read,
  write,
  faults,
  accepts: acceptsProseWithoutArguments,
};
