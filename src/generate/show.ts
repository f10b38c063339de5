/** A script's help and a function's doc as plain text. */
import type { Doc } from '../doc/model.js';
import type { FunctionEntry } from '../comments/ownership.js';
import type { ShellFile } from '../comments/shell-file.js';
import { traitsOf } from '../conventions/index.js';
import { usageSections, usageText } from '../doc/usage.js';
import { baseName } from '../shell/dialect.js';
import { dedent } from '../text/strings.js';
import type { Workspace } from '../workspace/workspace.js';
import { type DocContent, type VariableContent, contentOf } from './manual/doc-content.js';
import { helpOfScript } from './manual/help.js';
import { type ShownText, isTagged, wordsOf } from './manual/texts.js';

const indent = (text: string, width: number): string => text.replace(/\n(?=.)/g, `\n${' '.repeat(width)}`);

function section(title: string, rows: readonly (readonly [string, string])[]): string[] {
  const width = rows.reduce((widest, [term]) => Math.max(widest, Math.min(term.length, 30)), 0);
  const lines = rows.map(([term, text]) =>
    `  ${term === '' ? indent(text, 2) : `${term.padEnd(width)}  ${indent(text, width + 4)}`}`.trimEnd(),
  );
  return rows.length === 0 ? [] : [[`${title}:`, ...lines].join('\n')];
}

const typed = (name: string, type: string): string => (type === '' ? name : `${name} (${type})`);
const variables = (entries: readonly VariableContent[]): [string, string][] =>
  entries.map(({ name, type, description }) => [typed(name, type), description]);
const texts = (entries: readonly string[]): [string, string][] => entries.map((text) => ['', text]);

export function docText(doc: DocContent, usage: string): string {
  const { brief, deprecated, ...fields } = doc.fields;
  const facts = Object.entries(fields)
    .filter(([field]) => field !== 'name')
    .map(([field, value]) => `${field.charAt(0).toUpperCase()}${field.slice(1)}: ${value}`);
  return [
    doc.description.includes(usage) ? '' : usage,
    brief ?? '',
    doc.description,
    deprecated === undefined ? '' : `Deprecated. ${deprecated}`.trim(),
    ...section('Warnings', texts(doc.warnings)),
    ...section(
      'Options',
      doc.options.map(({ label, description }) => [label, description]),
    ),
    ...section(
      'Arguments',
      doc.noArguments
        ? [['', 'None']]
        : doc.arguments.map(({ label, type, description }) => [typed(label, type), description]),
    ),
    ...section('Environment', variables(doc.environment)),
    ...section('Globals', variables(doc.sets)),
    ...section(
      doc.exitCodes.every(({ code }) => code !== '') ? 'Exit codes' : 'Returns',
      doc.exitCodes.map(({ code, description }) => [code, description]),
    ),
    ...section('Input on stdin', texts(doc.stdin)),
    ...section('Output on stdout', texts(doc.stdout)),
    ...section('Output on stderr', texts(doc.stderr)),
    ...doc.tags.flatMap(({ name, text }) => section(name.charAt(0).toUpperCase() + name.slice(1), texts([text]))),
    ...section('Examples', texts(doc.examples)),
    ...section('See also', texts(doc.see)),
    [...facts, ...doc.labels].join('\n'),
  ]
    .filter((part) => part !== '')
    .join('\n\n');
}

/** A usage line from the doc's own, or made from its tags. */
function usageOfDoc(doc: Doc | undefined, name: string): string {
  const [written] = usageSections(doc?.lines ?? []);
  if (written) return usageText(written).replace(/^synopsis\s*\{\{\{\n/i, '');
  const options = doc?.options.map(({ label }) => `[${label}]`) ?? [];
  const operands =
    doc?.arguments.map(({ label, text }) =>
      traitsOf(doc).namesArguments ? text.replace(/^\w[^]*/, (words) => `<${words.split('\n', 1)[0] ?? ''}>`) : label,
    ) ?? [];
  return `Usage: ${[name, ...options, ...operands].filter((word) => word !== '').join(' ')}`;
}

export function functionText({ doc }: FunctionEntry, name: string, short: boolean): string {
  const usage = usageOfDoc(doc, name);
  // A bare name would say that it takes no arguments, which prose does not tell.
  return short ? usage : docText(contentOf(doc), usage === `Usage: ${name}` && !doc?.noArguments ? '' : usage);
}

/** Empty if the script has no such text. */
export function scriptText(file: ShellFile, workspace: Workspace, short: boolean): string {
  const { header, fileName } = file;
  const help = helpOfScript(file, workspace);
  const printed = help.printed.toSorted((a, b) => b.lines.length - a.lines.length);
  const [written] = [help.header ?? [], printed]
    .flat()
    .flatMap(({ shown, passage }) => usageSections(shown.map((text) => ({ text, marker: passage ? '' : '#' }))));
  const hasTaggedUsage = header !== undefined && header.arguments.length + header.options.length > 0;
  const usage = written
    ? usageText(written)
    : header?.usage || (hasTaggedUsage ? usageOfDoc(header, baseName(fileName)) : '');
  if (short) return usage;
  const textOf = (text: ShownText | undefined): string => dedent(text?.shown ?? []);
  const own =
    header && isTagged(header, file)
      ? docText({ ...contentOf(header), description: textOf(help.header) }, printed.length > 0 ? '' : usage)
      : textOf(help.header);
  const said = new Set(wordsOf(own));
  const main = textOf(printed[0]);
  return [own, wordsOf(main).every((word) => said.has(word)) ? '' : main].filter((part) => part !== '').join('\n\n');
}
