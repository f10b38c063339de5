import type { Convention } from '../convention.js';
import { detect } from './detect.js';
import { faults } from './faults.js';
import { read } from './read.js';
import { TAGS } from './tags.js';
import { write } from './write.js';

export const shdoc: Convention<'shdoc'> = {
  name: 'shdoc',
  traits: { numbersArguments: true, returnsOnlyCodes: true, tagsHeaders: true, fixesMarker: true },
  looksLike: '# @description ...',
  marker: '#',
  tags: TAGS,
  spell: (tag) => `@${tag}`,
  lists: ['argument', 'no-arguments', 'option', 'exit-code', 'global', 'output'],
  detect,
  read,
  write,
  faults,
};
