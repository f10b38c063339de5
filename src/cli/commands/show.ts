import { functionText, scriptText } from '../../generate/show.js';
import { didYouMean } from '../../text/nearest.js';
import { printableLines } from '../../text/strings.js';
import { UserError } from '../../text/user-error.js';
import { defineCommand } from '../flags.js';
import { CONFIG_FLAGS, Scripts, about, projectsFor, requireWhole, shellFileOf } from '../scripts.js';
import { complain, write } from '../terminal.js';

export const command = defineCommand({
  usage: 'show [--short] FILE [FUNCTION]',
  summary: "Print a script's help, or one function's doc, without running the script.",
  flags: { short: { help: 'Print only the usage' }, ...CONFIG_FLAGS },
  async run(values, [fileName, name, extra]) {
    if (fileName === undefined || extra !== undefined)
      throw new UserError('show takes a script, and optionally the name of a function.');
    const input = await new Scripts(projectsFor(values)).named(fileName);
    const file = about(input.shown, () => shellFileOf(input));
    const short = values.short ?? false;
    const named = file.functions.filter((entry) => name !== undefined && entry.names.includes(name));
    if (name !== undefined && named.length === 0) {
      about(input.shown, () => requireWhole(file));
      throw new UserError(
        `${input.shown}: there is no function "${name}".${didYouMean(
          name,
          file.functions.flatMap((entry) => entry.names),
        )}`,
      );
    }
    const documented = named.find((entry) => entry.doc);
    const text = name === undefined ? scriptText(file, short) : documented ? functionText(documented, name, short) : '';
    if (text === '') {
      complain(
        `${input.shown}: ${name === undefined ? `the script has no ${short ? '' : 'header or '}usage text` : `"${name}" has no doc`}.`,
      );
      return 1;
    }
    write(1, `${printableLines(text)}\n`);
    return 0;
  },
});
