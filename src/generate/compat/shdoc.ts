import type { ShellFile } from '../../comments/shell-file.js';
import { compareText } from '../../text/strings.js';
import { type ShdocFunction, readAsShdoc } from './shdoc-reader.js';

const BARE_URL = /(?<!\]\(|[a-z])[a-z]+:\/\/[\w+&@#/%?=~|!:,.;-]*[\w+&@#/%=~|-]/g;

function linkOf(text: string): string {
  if (/^\.{0,2}\//.test(text)) return `[${text}](${text})`;
  const linked = text.replace(BARE_URL, '[$&]($&)');
  if (linked !== text) return linked.trim();
  if (/\[[^\]]*\]/.test(text)) return text;
  return `[${text}](#${text
    .toLowerCase()
    .replace(/[^\p{L}\p{N} -]/gu, '')
    .replaceAll(' ', '-')})`;
}

const OPTION_NAME = String.raw`(?:-[a-zA-Z\d](?:[ \t]*<[^>]+>)?|--[a-zA-Z\d][a-zA-Z\d-]*(?:(?:=|[ \t]+)<[^>]+>)?)`;
const OPTION = new RegExp(String.raw`^((?:${OPTION_NAME}(?:[ \t]*\|)?[ \t]+(?![ \t]))+)([^ \t|<-].*)?$`);

/** shdoc sets the options that it can read as terms, and lists the others below them as they are. */
function optionLines(options: readonly string[]): string[] {
  const matches = options.map((text) => ({ text, match: OPTION.exec(text) }));
  const terms = matches.flatMap(({ match }) => {
    const term = match?.[1]
      ?.trim()
      .replace(/[ \t]+\|[ \t]+/g, '** | **')
      .replace(/[<>]/g, '\\$&');
    return term === undefined ? [] : [`* **${term}**\n`, `  ${match?.[2] ?? ''}\n`];
  });
  const unread = matches.filter(({ match }) => !match).map(({ text }) => `* ${text}`);
  return [...terms, ...unread, ...(unread.length > 0 ? [''] : [])];
}

/** By position, the last of two with the same one. */
function argumentItems(entries: readonly string[]): string[] {
  const byPosition = new Map(
    entries.map((text) => [
      text.startsWith('$@') ? '@' : String(Number.parseInt(text.slice(1), 10)).padStart(3, '0'),
      text,
    ]),
  );
  return [...byPosition]
    .sort(([a], [b]) => compareText(a, b))
    .map(([, text]) =>
      text.replace(
        /^(\$\d+|\$@)[ \t]+(\S+)[ \t]+/,
        (_, label: string, type: string) => `**${label === '$@' ? '...' : label}** (${type}): `,
      ),
    );
}

function exampleText(lines: readonly string[]): string {
  const margin = lines.reduce((least, line) => Math.min(least, /^ */.exec(line)?.[0].length ?? 0), Infinity);
  return lines.map((line) => line.slice(margin)).join('\n');
}

function functionText({ name, description, tags, section }: ShdocFunction): string {
  const list = (title: string, items: readonly string[] | undefined): string[] =>
    items ? [`#### ${title}\n`, ...items.map((item) => `* ${item}`), ''] : [];
  const stream = (title: string, items: readonly string[] | undefined): string[] =>
    list(
      title,
      items?.map((item) => item.replaceAll('\n', '\n  ')),
    );
  const paragraph = (text: string): string[] => (text === '' ? [] : [text, '']);
  return [
    ...(section ? [`## ${section.title}\n`, ...paragraph(section.description)] : []),
    `### ${name}\n`,
    ...paragraph(description),
    ...(tags.example ? ['#### Example\n', '```bash', exampleText(tags.example), '```', ''] : []),
    ...(tags.option ? ['#### Options\n', ...optionLines(tags.option)] : []),
    ...list('Arguments', tags.arg && argumentItems(tags.arg)),
    ...paragraph(tags.noargs ? '_Function has no arguments._' : ''),
    ...list(
      'Variables set',
      tags.set?.map((text) => text.replace(/^(\S+) (\S+)/, '**$1** ($2):')),
    ),
    ...list(
      'Exit codes',
      tags.exitcode?.map((text) => text.replace(/([>!]?\d{1,3}) /, '**$1**: ')),
    ),
    ...stream('Input on stdin', tags.stdin),
    ...stream('Output on stdout', tags.stdout),
    ...stream('Output on stderr', tags.stderr),
    ...list('See also', tags.see?.map(linkOf)),
  ].join('\n');
}

/** The Markdown that reconquest/shdoc writes. */
export function shdocMarkdown(files: readonly ShellFile[]): string {
  const { title, brief, overview, functions } = readAsShdoc(files);
  const head = title === '' ? [] : [`# ${title}`, brief, ...(overview === '' ? [] : ['## Overview', overview])];
  const index = functions.length === 0 ? [] : ['## Index', functions.map(({ name }) => `* ${linkOf(name)}`).join('\n')];
  return `${[...head, ...index]
    .filter((part) => part !== '')
    .map((part) => `${part}\n\n`)
    .join('')}${functions.map(functionText).join('\n')}\n`;
}
