import { resolve } from 'node:path';
import { writeOutputFile } from '../../files/write-file.js';
import { measureCoverage } from '../../lint/coverage.js';
import { NO_WORKSPACE, configFor, isSkipped, passedOverAs } from '../../lint/lint.js';
import {
  type CoverageRow,
  coverageBadge,
  coverageJson,
  coverageMarkdown,
  coverageText,
  percentOf,
  roundedPercent,
  summarise,
} from '../../report/coverage.js';
import { paletteFor } from '../../report/palette.js';
import { UserError } from '../../text/user-error.js';
import { defineCommand, oneOf } from '../flags.js';
import {
  COLOUR_FLAGS,
  CONFIG_FLAGS,
  Scripts,
  colourChoice,
  projectsFor,
  requireWhole,
  shellFileOf,
} from '../scripts.js';
import { complain, isTerminal, wantsColours, write } from '../terminal.js';

const FORMATS = ['text', 'json', 'markdown'] as const;

export const command = defineCommand({
  usage: 'coverage [flags] [paths]',
  summary: 'Show the share of headers and functions that are documented, the worst file first.',
  flags: {
    min: { value: 'N', help: 'Exit 1 if the total is below N percent' },
    format: { value: 'NAME', help: `${FORMATS.join(', ')}; the default is text` },
    incomplete: { help: 'List only the files that lack something; the total still counts all' },
    badge: { value: 'FILE.svg', help: 'Also write a badge' },
    ...CONFIG_FLAGS,
    ...COLOUR_FLAGS,
  },
  async run(values, paths) {
    const format = oneOf('--format', values.format ?? 'text', FORMATS);
    const minimum = Number(/^(\d+(?:\.\d+)?)%?$/.exec(values.min ?? '0')?.[1]);
    if (!(minimum <= 100))
      throw new UserError(`--min: expected a percentage from 0 to 100, but found "${values.min ?? ''}".`);

    const scripts = new Scripts(projectsFor(values));
    const rows: CoverageRow[] = [];
    scripts.visit(await scripts.find(paths), (input) => {
      const file = shellFileOf(input);
      const role = passedOverAs(file, input.target);
      if (file.isIgnored || isSkipped(role)) return;
      rows.push({
        file: input.shown,
        ...measureCoverage(
          requireWhole(file),
          configFor(input.target.config, role),
          input.target.workspace ?? NO_WORKSPACE,
        ),
      });
    });
    if (scripts.failed && rows.length === 0) return 2;
    const report = summarise(rows, values.incomplete ?? false);
    const palette = await paletteFor(wantsColours(colourChoice(values), 1));
    write(
      1,
      format === 'json'
        ? coverageJson(report)
        : format === 'markdown'
          ? coverageMarkdown(report)
          : coverageText(report, palette, isTerminal(1)),
    );
    if (values.badge !== undefined) writeOutputFile(resolve(values.badge), coverageBadge(report));
    const isBelow = percentOf(report) < minimum;
    if (isBelow) complain(`coverage is ${roundedPercent(report)}%, and --min asks for ${minimum}%.`);
    return scripts.failed ? 2 : Number(isBelow);
  },
});
