import { existsSync, readFileSync, readdirSync, rmSync, statSync } from 'node:fs';
import { dirname, extname, join, resolve } from 'node:path';
import { displayPath, isInside, relativePath } from '../../files/paths.js';
import { writeOutputFile } from '../../files/write-file.js';
import { generatedMark } from '../../generate/formats/format.js';
import { link } from '../../generate/links.js';
import { type FileReference, describeFile } from '../../generate/reference.js';
import { REFERENCE_FORMATS, type ReferenceFormat, render } from '../../generate/render.js';
import { unifiedDiff } from '../../report/diff.js';
import { plural } from '../../text/strings.js';
import { UserError } from '../../text/user-error.js';
import { type Values, defineCommand, oneOf } from '../flags.js';
import { PREAMBLE_FLAG, readPreamble } from '../preamble.js';
import { CONFIG_FLAGS, Scripts, about, projectsFor, requireWhole, shellFileOf } from '../scripts.js';
import { complain, write } from '../terminal.js';

const FLAGS = {
  format: { value: 'NAME', help: `${REFERENCE_FORMATS.join(', ')}; by default from --output, else markdown` },
  output: { value: 'PATH', short: 'o', help: 'A file, or a folder for a page per script; by default stdout' },
  check: { help: 'Write nothing; exit 1 with a diff if --output is out of date' },
  all: { help: 'Include internal, nested and undocumented functions' },
  ...PREAMBLE_FLAG,
  ...CONFIG_FLAGS,
} as const;

const EXTENSIONS: Readonly<Record<ReferenceFormat, RegExp>> = {
  markdown: /\.(?:md|markdown)$/,
  html: /\.html?$/,
  asciidoc: /\.a(?:scii)?doc$/,
  man: /\.[1-9]$/,
  json: /\.json$/,
};

/** The working directory, or if a script lies outside it, the folder that holds them all: no path of this machine gets into the docs. */
function baseFolder(paths: readonly string[]): string {
  let folder = paths.every((path) => isInside(process.cwd(), path)) ? process.cwd() : dirname(paths[0] ?? '');
  while (!paths.every((path) => isInside(folder, path)) && dirname(folder) !== folder) folder = dirname(folder);
  return folder;
}

async function describeScripts(scripts: Scripts, paths: string[]): Promise<Map<string, FileReference>> {
  const files = new Map<string, FileReference>();
  const describe = (input: Parameters<typeof shellFileOf>[0]): void => {
    const file = shellFileOf(input);
    if (!file.isIgnored) files.set(input.path, describeFile(requireWhole(file), input.shown));
  };
  if (paths.length === 1 && paths[0] === '-') {
    const input = await scripts.fromStdin(undefined);
    about(input.shown, () => {
      describe(input);
    });
  } else {
    scripts.visit(await scripts.find(paths), describe);
  }
  const base = baseFolder([...files.keys()]);
  for (const [path, file] of files) file.path = relativePath(base, path);
  return files;
}

/** git may have checked a page out with CRLF. */
const readPage = (path: string): string =>
  existsSync(path) ? about(displayPath(path), () => readFileSync(path, 'utf8')).replaceAll('\r\n', '\n') : '';

/** Our own pages in a folder whose scripts are gone. A folder below with an index of its own is another run's. */
function leftovers(
  folder: string,
  format: ReferenceFormat,
  wanted: ReadonlyMap<string, string>,
  isRoot = true,
): string[] {
  const entries = existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : [];
  const pages = entries
    .filter((entry) => entry.isFile() && EXTENSIONS[format].test(entry.name))
    .map((entry) => join(folder, entry.name));
  const stale = pages.filter((path) => !wanted.has(path) && readPage(path).includes(generatedMark(true)));
  if (!isRoot && stale.some((path) => /[\\/]index\.\w+$/.test(path))) return [];
  return [
    ...stale,
    ...entries
      .filter((entry) => entry.isDirectory() && !/^(?:\.|node_modules$)/.test(entry.name))
      .flatMap((entry) => leftovers(join(folder, entry.name), format, wanted, false)),
  ];
}

function reconcile(wanted: ReadonlyMap<string, string>, stale: readonly string[], onlyCheck: boolean): number {
  const changes = [...wanted, ...stale.map((path) => [path, ''] as const)].filter(
    ([path, content]) => readPage(path) !== content,
  );
  for (const [path, content] of changes) {
    if (onlyCheck) write(1, unifiedDiff(displayPath(path), readPage(path), content));
    else if (wanted.has(path)) writeOutputFile(path, content);
    else rmSync(path);
  }
  if (onlyCheck && changes.length > 0)
    complain(`the docs are out of date in ${plural(changes.length, 'file')}. Run the same command without --check.`);
  return onlyCheck && changes.length > 0 ? 1 : 0;
}

async function run(values: Values<typeof FLAGS>, paths: string[]): Promise<number> {
  const output = values.output === undefined || values.output === '-' ? undefined : resolve(values.output);
  if (values.check && output === undefined) throw new UserError('--check needs --output: the docs to compare with.');
  const existing =
    output === undefined ? undefined : about(displayPath(output), () => statSync(output, { throwIfNoEntry: false }));
  const split =
    output !== undefined &&
    (existing ? existing.isDirectory() : /[\\/]$/.test(values.output ?? '') || extname(output) === '');
  const implied = REFERENCE_FORMATS.find((name) => !split && EXTENSIONS[name].test(output ?? ''));
  const format = oneOf('--format', values.format ?? implied ?? 'markdown', REFERENCE_FORMATS);
  if (format === 'json' && values.preamble !== undefined)
    throw new UserError('--preamble cannot be combined with the json format.');
  const preamble = readPreamble(values.preamble);

  const scripts = new Scripts(projectsFor(values));
  const files = await describeScripts(scripts, paths);
  // Docs that lack a script must not replace docs that have it.
  if (scripts.failed && (output !== undefined || files.size === 0)) return 2;
  const reference = link([...files.values()]);
  for (const warning of reference.warnings) complain(warning);
  const rendered = await render(reference, format, { all: values.all ?? false, split }, preamble);
  if (output === undefined) {
    write(1, rendered[0]?.content ?? '');
    return scripts.failed ? 2 : 0;
  }
  const wanted = new Map(rendered.map(({ path, content }) => [split ? join(output, path) : output, content]));
  const script = [...wanted.keys()].find((path) => files.has(path));
  if (script !== undefined) throw new UserError(`${displayPath(script)}: --output would overwrite this script.`);
  return reconcile(wanted, split ? leftovers(output, format, wanted) : [], values.check ?? false);
}

export const command = defineCommand({
  usage: 'generate [flags] [paths]',
  summary: 'Write reference docs from the comments.',
  flags: FLAGS,
  run,
});
