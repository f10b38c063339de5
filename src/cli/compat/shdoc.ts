import { shdocMarkdown } from '../../generate/compat/shdoc.js';
import { defineCommand } from '../flags.js';
import { write } from '../terminal.js';
import { readAllForCompat } from './read.js';

export const command = defineCommand({
  usage: 'compat shdoc [FILE...]',
  summary: 'Print the Markdown of reconquest/shdoc, for stdin or the files.',
  flags: {},
  async run(_values, names) {
    write(1, shdocMarkdown(await readAllForCompat(names.length > 0 ? names : ['-'])));
    return 0;
  },
});
