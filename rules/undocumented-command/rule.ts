import { rowOf } from '../../src/interface/from-help/reading/tables.js';
import { placeOf } from '../../src/interface/model.js';
import { differences, quoted, whereListed } from '../../src/lint/differences.js';
import type { Rule } from '../../src/lint/rule.js';
import { addRows } from '../../src/lint/table-rows.js';
import { groupBy } from '../../src/text/group-by.js';
import { once } from '../../src/text/once.js';
import { capitalised } from '../../src/text/strings.js';

export const undocumentedCommand: Rule = {
  name: 'undocumented-command',
  description: 'The help lists subcommands, but not one that the code dispatches.',
  fix: 'safe',
  sparesTests: 'canned',
  check(context) {
    for (const [{ documented }, together] of groupBy(
      differences(context, 'undocumented-command'),
      ({ sides }) => sides,
    )) {
      const all = documented.commands.flatMap((command) => rowOf.get(command) ?? []);
      const rows = all.filter(({ section, names }) => section === all[0]?.section && !names.includes('help'));
      const isPrinted = rows[0]?.line.printedBy !== undefined;
      const labels = together.map(({ names }) => names[0] ?? '');
      const fix = once(() => (isPrinted || rows[0]?.line.marker ? addRows(context.file, rows, labels) : []));
      for (const found of together) {
        const { command, names, who, symbol } = found;
        context.report({
          at: placeOf(command.origin),
          message: `${capitalised(who)} has the command ${quoted(names)}, but ${whereListed(found)} does not list it. Add it to the commands there.`,
          symbol,
          subject: names[0],
          fix,
          isFixUnsafe: isPrinted,
        });
      }
    }
  },
};
