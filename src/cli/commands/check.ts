import { dirname, resolve } from 'node:path';
import { Baselines } from '../../config/baselines.js';
import type { Projects } from '../../config/projects.js';
import { encode } from '../../files/encoding.js';
import { displayPath } from '../../files/paths.js';
import { replaceFile, writeOutputFile } from '../../files/write-file.js';
import { FORMATS } from '../../report/formats.js';
import { toJson } from '../../report/json-text.js';
import { paletteFor } from '../../report/palette.js';
import { summaryLine, text } from '../../report/text.js';
import { plural } from '../../text/strings.js';
import { UserError } from '../../text/user-error.js';
import { CheckRun } from '../check-run.js';
import { type Values, defineCommand, oneOf } from '../flags.js';
import { findUnstagedPatch } from '../lint-staged/find-patch.js';
import { COLOUR_FLAGS, CONFIG_FLAGS, Scripts, about, colourChoice, projectsFor } from '../scripts.js';
import { complain, wantsColours, write } from '../terminal.js';

const FLAGS = {
  fix: { help: 'Mend what can be mended, changing comments only' },
  'unsafe-fixes': { help: 'Also allow fixes that change code or silence findings' },
  diff: { help: 'Print what --fix would change, and write nothing' },
  format: { value: 'NAME', help: `${[...FORMATS.keys()].join(', ')}; the default is text` },
  'output-file': { value: 'FILE', help: 'Write the report to a file' },
  quiet: { help: 'Report errors only' },
  'max-warnings': { value: 'N', help: 'Exit 1 if there are more than N warnings' },
  since: { value: 'REF', help: 'Report only what is new since the merge base with REF' },
  baseline: { value: 'FILE', help: 'Use this baseline, not the nearest .shdoclint-baseline.json' },
  'write-baseline': { help: 'Record the present findings, so that only new ones are reported' },
  'stdin-filename': { value: 'FILE', help: 'The name of the script that "-" reads from stdin' },
  'print-config': { value: 'FILE', help: 'Print the settings that apply to a file' },
  ...CONFIG_FLAGS,
  ...COLOUR_FLAGS,
} as const;

async function printConfig(projects: Projects, fileName: string): Promise<number> {
  const path = resolve(fileName);
  const project = await projects.of(dirname(path));
  projects.checkFlagRules();
  const { convention, tags, rules } = project.targetFor(path).config;
  const entries = [...rules].map(
    ([name, { level, options }]) => [name, Object.keys(options).length === 0 ? level : [level, options]] as const,
  );
  const configFile = project.config.path === undefined ? null : displayPath(project.config.path);
  write(
    1,
    `${toJson({ configFile, ignored: project.ignores(path), convention, tags, rules: Object.fromEntries(entries) }, 2)}\n`,
  );
  return 0;
}

function checkCombination(values: Values<typeof FLAGS>, paths: readonly string[], readsStdin: boolean): void {
  if (readsStdin && paths.some((path) => path !== '-'))
    throw new UserError('stdin cannot be checked together with other paths.');
  const clash =
    values['write-baseline'] &&
    (values.since === undefined ? (values.diff ? '--diff' : readsStdin && 'stdin') : '--since');
  if (clash) throw new UserError(`--write-baseline cannot be combined with ${clash}.`);
  if (!/^\d+$/.test(values['max-warnings'] ?? '0'))
    throw new UserError(`--max-warnings: expected a whole number, but found "${values['max-warnings'] ?? ''}".`);
}

async function run(values: Values<typeof FLAGS>, paths: string[]): Promise<number> {
  const projects = projectsFor(values);
  if (values['print-config'] !== undefined) return printConfig(projects, values['print-config']);
  const readsStdin = paths.includes('-') || values['stdin-filename'] !== undefined;
  checkCombination(values, paths, readsStdin);
  const format = oneOf('--format', values.format ?? 'text', [...FORMATS.keys()]);
  const outputFile = values['output-file'];
  // The fixed script or the diff takes stdout.
  const descriptor = (values.diff ?? (readsStdin && values.fix)) ? 2 : 1;
  const unsafe = values['unsafe-fixes'] ?? false;

  const root = projects.folders.repositoryRoot(process.cwd()) ?? process.cwd();
  const reporter = ((await FORMATS.get(format)?.()) ?? text)({
    palette: await paletteFor(
      format === 'text' && wantsColours(colourChoice(values), outputFile === undefined ? descriptor : undefined),
    ),
    unsafe,
    root,
    warn: complain,
  });
  const scripts = new Scripts(projects);
  const recorder =
    values['write-baseline'] &&
    new (await import('../baseline-writer.js')).BaselineWriter(projects.folders, values.baseline);
  const patch = values.fix && findUnstagedPatch(root);
  const check = new CheckRun({
    reporter,
    baselines: recorder ?? new Baselines(projects.folders, values.baseline),
    recorder,
    history: values.since === undefined ? undefined : new (await import('../history.js')).History(values.since),
    diff: values.diff && (await import('../../report/diff.js')).unifiedDiff,
    fix: values.fix ?? values.diff ?? false,
    replaceFile: patch
      ? (await import('../lint-staged/unstaged-patch.js')).replaceStagedFile.bind(undefined, patch)
      : replaceFile,
    unsafe,
    quiet: values.quiet ?? false,
    fail: (shown, cause) => {
      scripts.fail(shown, cause);
    },
  });

  if (readsStdin) {
    const input = await scripts.fromStdin(values['stdin-filename']);
    const fixed = input.skipped ? input.decoded : about(input.shown, () => check.script(input, false));
    if (values.fix && !values.diff) write(1, encode(fixed));
  } else {
    scripts.visit(await scripts.find(paths), (input) => check.script(input, true));
  }

  if (recorder) {
    for (const { path, findings } of recorder.write(paths.length > 0 ? paths : ['.'])) {
      write(format === 'text' ? 1 : 2, `Recorded ${plural(findings, 'finding')} in ${displayPath(path)}.\n`);
    }
    if (format === 'text' && outputFile === undefined) return scripts.failed ? 2 : 0;
  }

  const { summary } = check;
  const shownSummary = { ...summary, warnings: values.quiet ? 0 : summary.warnings };
  const isSilent =
    format === 'text' && outputFile === undefined && (values.diff ?? (values.quiet && summary.errors === 0) ?? false);
  if (outputFile !== undefined) {
    writeOutputFile(resolve(outputFile), reporter.finish(shownSummary, check.known));
    if (!values.quiet) write(2, `${summaryLine(shownSummary)}\n`);
  } else if (!isSilent && !(format === 'text' && scripts.failed && summary.files === 0)) {
    write(descriptor, reporter.finish(shownSummary, check.known));
  }
  if (values.diff)
    write(2, `${plural(check.changed, 'file')} would change; ${plural(summary.errors, 'error')} would remain.\n`);

  const tooManyWarnings = summary.warnings > Number(values['max-warnings'] ?? Infinity);
  if (tooManyWarnings)
    complain(`${plural(summary.warnings, 'warning')}, and --max-warnings allows ${values['max-warnings'] ?? ''}.`);
  if (scripts.failed) return 2;
  return summary.errors > 0 || tooManyWarnings || (values.diff && check.changed > 0) ? 1 : 0;
}

export const command = defineCommand({
  usage: '[check] [flags] [paths]',
  summary: 'Check the documentation of shell scripts. The default path is "."; "-" reads stdin.',
  flags: FLAGS,
  run,
});
