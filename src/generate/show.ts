/** A script's help and a function's doc as plain text. */
import { helpOf } from '../interface/from-help/help.js';
import type { Doc } from '../doc/model.js';
import type { FunctionEntry } from '../comments/ownership.js';
import type { ShellFile } from '../comments/shell-file.js';
import { traitsOf } from '../conventions/index.js';
import { proseOf } from '../conventions/tags.js';
import { usageSections, usageText } from '../doc/usage.js';
import { baseName } from '../shell/dialect.js';
import { type DocContent, type VariableContent, contentOf, usageOfScript, withOwnName } from './doc-content.js';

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

function structuredText(doc: DocContent, usage: string): string {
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
  return short ? usage : structuredText(contentOf(doc), usage === `Usage: ${name}` && !doc?.noArguments ? '' : usage);
}

/** Empty if the script has no such text. */
export function scriptText(file: ShellFile, short: boolean): string {
  const { header, fileName } = file;
  const hasTaggedUsage = header !== undefined && header.arguments.length + header.options.length > 0;
  const usage = usageOfScript(file) || (hasTaggedUsage ? usageOfDoc(header, baseName(fileName)) : '');
  if (short) return usage;
  const printed = helpOf(file).header()?.usage
    ? []
    : helpOf(file)
        .printed()
        .filter((text) => !text.subject)
        .sort((a, b) => b.lines.length - a.lines.length)
        .slice(0, 1);
  const own =
    header && traitsOf(header).tagsHeaders
      ? structuredText(contentOf(header), printed.length > 0 ? '' : usage)
      : proseOf(header?.lines ?? []);
  return [own, ...printed.map((text) => proseOf(text.lines))]
    .filter((part) => part !== '')
    .map((part) => withOwnName(part, fileName))
    .join('\n\n');
}
