import { rmSync, statSync } from 'node:fs';
import { dirname, extname, join, resolve } from 'node:path';
import { displayPath, isInside, relativePath } from '../../files/paths.js';
import { writeOutputFile } from '../../files/write-file.js';
import { leftovers, readPage } from '../../generate/disk/output-folder.js';
import { ProjectFolder } from '../../generate/disk/project-folder.js';
import type { Insert, OutputFile } from '../../generate/formats/format.js';
import { describeFile } from '../../generate/reference/describe.js';
import { link } from '../../generate/reference/link.js';
import type { FileReference } from '../../generate/reference/model.js';
import { type Order, REFERENCE_FORMATS, type ReferenceFormat, render } from '../../generate/render.js';
import { passedOverAs } from '../../lint/lint.js';
import { unifiedDiff } from '../../report/diff.js';
import { withSlashes } from '../../text/slash-path.js';
import { plural } from '../../text/strings.js';
import { UserError } from '../../text/user-error.js';
import { Workspace } from '../../workspace/workspace.js';
import { type Values, defineCommand, oneOf } from '../flags.js';
import { PREAMBLE_FLAG, readPreamble } from '../preamble.js';
import { CONFIG_FLAGS, type ScriptInput, Scripts, about, projectsFor, requireWhole, shellFileOf } from '../scripts.js';
import { complain, write } from '../terminal.js';

const FLAGS = {
  format: { value: 'NAME', help: `${REFERENCE_FORMATS.join(', ')}; by default from --output, else markdown` },
  output: { value: 'PATH', short: 'o', help: 'A file, or a folder for a page per script; by default stdout' },
  check: { help: 'Write nothing; exit 1 with a diff if --output is out of date' },
  all: { help: "Include tests, internal, nested and undocumented functions, and facts from a command's code" },
  public: { help: 'Leave out _names and functions for a private audience' },
  'no-code': { help: 'Show no facts from the code, and no source' },
  title: { value: 'TEXT', help: "The project's name; by default the repository's" },
  readme: { value: 'FILE', help: "The landing page; for an HTML folder, by default the repository's README" },
  'source-url': { value: 'TEMPLATE', help: 'Link each entry to this URL, with {path} and {line} filled in' },
  ...PREAMBLE_FLAG,
  ...CONFIG_FLAGS,
} as const;

type Flags = Values<typeof FLAGS>;

const EXTENSIONS: Readonly<Record<ReferenceFormat, RegExp>> = {
  markdown: /\.(?:md|markdown)$/,
  html: /\.html?$/,
  asciidoc: /\.a(?:scii)?doc$/,
  man: /\.[1-9]$/,
  json: /\.json$/,
};

interface Destination {
  /** Absent for stdout. */
  output: string | undefined;
  split: boolean;
  format: ReferenceFormat;
}

function destinationOf(values: Flags): Destination {
  const output = values.output === undefined || values.output === '-' ? undefined : resolve(values.output);
  const existing =
    output === undefined ? undefined : about(displayPath(output), () => statSync(output, { throwIfNoEntry: false }));
  const split =
    output !== undefined &&
    (existing ? existing.isDirectory() : /[\\/]$/.test(values.output ?? '') || extname(output) === '');
  const implied = REFERENCE_FORMATS.find((name) => !split && EXTENSIONS[name].test(output ?? ''));
  return { output, split, format: oneOf('--format', values.format ?? implied ?? 'markdown', REFERENCE_FORMATS) };
}

function checkFlags(values: Flags, { output, format }: Destination): void {
  const template = values['source-url'];
  if (values.check && output === undefined) throw new UserError('--check needs --output: the docs to compare with.');
  if (format === 'json' && values.preamble !== undefined)
    throw new UserError('--preamble cannot be combined with the json format.');
  if (values.readme !== undefined && format !== 'html' && format !== 'markdown')
    throw new UserError('--readme needs the html or the markdown format.');
  if (template !== undefined && !/^https?:\/\/\S*\{path\}\S*$/.test(template))
    throw new UserError(
      '--source-url: expected a URL with {path}, such as "https://example.org/blob/main/{path}#L{line}".',
    );
  if (values.title?.trim() === '') throw new UserError('--title needs some text.');
}

/** The working directory, or if a script lies outside it, the folder that holds them all: no path of this machine gets into the docs. */
function baseFolder(paths: readonly string[]): string {
  let folder = paths.every((path) => isInside(process.cwd(), path)) ? process.cwd() : dirname(paths[0] ?? '');
  while (!paths.every((path) => isInside(folder, path)) && dirname(folder) !== folder) folder = dirname(folder);
  return folder;
}

interface Described {
  path: string;
  file: FileReference;
  isTest: boolean;
}

async function describeScripts(scripts: Scripts, paths: string[]): Promise<Described[]> {
  const described: Described[] = [];
  const describe = (input: ScriptInput): void => {
    const { path, shown, target } = input;
    const source = shellFileOf(input);
    if (source.isIgnored) return;
    const file = describeFile(requireWhole(source), shown, target.workspace ?? new Workspace());
    described.push({ path, file, isTest: passedOverAs(source, target) === 'test' });
  };
  if (paths.length === 1 && paths[0] === '-') {
    const input = await scripts.fromStdin(undefined);
    about(input.shown, () => void describe(input));
  } else {
    scripts.visit(await scripts.find(paths), describe);
  }
  return described;
}

/** Tests get pages only where they were asked for: by a path that holds nothing else. */
function withoutTests(described: readonly Described[], paths: readonly string[]): Described[] {
  const asked = (paths.length > 0 ? paths : ['.'])
    .map((path) => resolve(path))
    .filter((folder) => described.every(({ path, isTest }) => isTest || !isInside(folder, path)));
  const kept = described.filter(({ path, isTest }) => !isTest || asked.some((folder) => isInside(folder, path)));
  return kept.length === 0 ? [...described] : kept;
}

function readInsert(path: string | undefined): Insert | undefined {
  const text = readPreamble(path);
  return path === undefined || text === '' ? undefined : { text, location: withSlashes(resolve(path)) };
}

function orderOf(values: Flags, { output, split, format }: Destination, project: ProjectFolder): Omit<Order, 'files'> {
  const folder = output === undefined ? process.cwd() : split ? output : dirname(output);
  return {
    format,
    split,
    all: values.all ?? false,
    onlyPublic: values.public ?? false,
    showsCode: !values['no-code'],
    title: values.title ?? project.name() ?? 'Shell reference',
    surroundings: project.surroundings(folder, values['source-url']),
    manSection: split ? undefined : /\.(?<section>[1-9])$/.exec(output ?? '')?.groups?.section,
    inserts: {
      preamble: readInsert(values.preamble),
      readme: readInsert(values.readme ?? (format === 'html' && split ? project.readme() : undefined)),
      imageAt: project.imageAt,
    },
  };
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

/** The files to write, by their paths. None may be one that was read. */
function wantedFiles(
  rendered: readonly OutputFile[],
  output: string,
  split: boolean,
  inputs: ReadonlyMap<string, string>,
): Map<string, string> {
  const wanted = new Map(rendered.map(({ path, content }) => [split ? join(output, path) : output, content]));
  for (const path of wanted.keys())
    if (inputs.has(path))
      throw new UserError(`${displayPath(path)}: --output would overwrite this ${inputs.get(path) ?? ''}.`);
  return wanted;
}

async function run(values: Flags, paths: string[]): Promise<number> {
  const destination = destinationOf(values);
  const { output, split, format } = destination;
  checkFlags(values, destination);
  const scripts = new Scripts(projectsFor(values));
  const described = await describeScripts(scripts, paths);
  // Docs that lack a script must not replace docs that have it.
  if (scripts.failed && (output !== undefined || described.length === 0)) return 2;
  const base = baseFolder(described.map(({ path }) => path));
  for (const { path, file } of described) file.path = relativePath(base, path);
  const reference = link(described.map(({ file }) => file));
  for (const warning of reference.warnings) complain(warning);

  const project = new ProjectFolder(scripts.projects.folders.repositoryRoot(base) ?? base);
  const files = (values.all ? described : withoutTests(described, paths)).map(({ file }) => file);
  const rendered = await render(reference, { ...orderOf(values, destination, project), files });
  if (output === undefined) {
    write(1, rendered[0]?.content ?? '');
    return scripts.failed ? 2 : 0;
  }
  const inputs = new Map(described.map(({ path }) => [path, 'script']));
  for (const path of [values.readme, values.preamble]) if (path !== undefined) inputs.set(resolve(path), 'file');
  const wanted = wantedFiles(rendered, output, split, inputs);
  return reconcile(wanted, split ? leftovers(output, EXTENSIONS[format], wanted) : [], values.check ?? false);
}

export const command = defineCommand({
  usage: 'generate [flags] [paths]',
  summary: 'Write reference docs, a site or man pages from the comments and the help texts.',
  flags: FLAGS,
  run,
});
