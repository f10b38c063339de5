import { paletteFor } from '../../report/palette.js';
import { rulePage } from '../../report/rule-pages.js';
import { didYouMean } from '../../text/nearest.js';
import { UserError } from '../../text/user-error.js';
import { resolve } from 'node:path';
import { columns, defineCommand } from '../flags.js';
import { COLOUR_FLAGS, CONFIG_FLAGS, colourChoice, projectsFor } from '../scripts.js';
import { wantsColours, write } from '../terminal.js';

export const command = defineCommand({
  usage: 'explain [RULE]',
  summary: "Print a rule's page, or list the rules with their levels in this folder.",
  flags: { ...CONFIG_FLAGS, ...COLOUR_FLAGS },
  async run(values, [name, extra]) {
    if (extra !== undefined) throw new UserError('explain takes one rule.');
    const { rules } = (await projectsFor(values).of(process.cwd())).targetFor(resolve('script')).config;
    if (name === undefined) {
      const width = Math.max(...[...rules.keys()].map((key) => key.length));
      const rows = [...rules.values()].map(
        ({ rule, level }) => [`${rule.name.padEnd(width)}  ${level}`, rule.description] as const,
      );
      write(1, `${columns(rows)}\n"shdoclint explain RULE" prints a rule's page.\n`);
      return 0;
    }
    const setting = rules.get(name);
    if (!setting) throw new UserError(`there is no rule "${name}".${didYouMean(name, rules.keys())}`);
    const { bold, dim } = await paletteFor(wantsColours(colourChoice(values), 1));
    write(
      1,
      rulePage(setting.rule).replace(/^```.*\n[^]*?^```$|^#+ .*/gm, (part) =>
        part.startsWith('#') ? bold(part) : part.replace(/^```.*/gm, dim),
      ),
    );
    return 0;
  },
});
