import { type Clues, type Convention, Score } from '../convention.js';
import { isDistinctlyShdoc } from '../shdoc/detect.js';
import { FILE_TAGS, fullName } from '../shdoc/tags.js';
import { NONE_WORDS } from '../tags.js';
import { faults } from './faults.js';
import { read } from './read.js';
import { TAGS, isField } from './tags.js';
import { write } from './write.js';

function detect({ tags, settings }: Clues): Score {
  if (tags.some(({ name }) => isField(name))) return Score.settled;
  if (!tags.some(({ line }) => line.marker === '##')) return Score.none;
  if (tags.some((tag) => isDistinctlyShdoc(tag) || FILE_TAGS.includes(tag.name) || tag.name === 'fn'))
    return Score.none;
  if (settings.convention === 'yetus') return Score.settled;
  if (tags.find((tag) => fullName(tag) === 'description')?.line.marker !== '##') return Score.none;
  // Under shdoc, a doubled marker is a slip.
  return settings.convention === 'shdoc' && !tags.some(({ name }) => name === 'param') ? Score.none : Score.settled;
}

export const yetus: Convention<'yetus'> = {
  name: 'yetus',
  traits: {
    namesArguments: true,
    publishesUnlessIgnored: true,
    allowsGap: true,
    gathersParts: true,
    fixesMarker: true,
  },
  looksLike: '## @description ...',
  marker: '##',
  tags: TAGS,
  spell: (tag) => `@${tag}`,
  required: { audience: 'private', stability: 'evolving' },
  customary: { replaceable: 'no' },
  lists: ['argument', 'option', 'exit-code'],
  fillers: [...NONE_WORDS, 'private'],
  detect,
  read,
  write,
  faults,
};
