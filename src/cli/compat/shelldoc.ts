import { isAbsolute } from 'node:path';
import { shelldocMarkdown } from '../../generate/compat/shelldoc.js';
import { baseName } from '../../shell/dialect.js';
import { UserError } from '../../text/user-error.js';
import { defineCommand } from '../flags.js';
import { write } from '../terminal.js';
import { readAllForCompat } from './read.js';

export const command = defineCommand({
  usage: 'compat shelldoc FILE...',
  summary: 'Print the Markdown of tenfensw/shelldoc.',
  flags: {},
  async run(_values, names) {
    if (names.length === 0) throw new UserError('compat shelldoc needs at least one script.');
    write(
      1,
      shelldocMarkdown(
        await readAllForCompat(names),
        names.map((name) => (isAbsolute(name) ? baseName(name) : name)),
      ),
    );
    return 0;
  },
});
