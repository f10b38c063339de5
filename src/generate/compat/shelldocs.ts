/** The Markdown and the lint lines of Apache Yetus's shelldocs. */
import type { ShellFile } from '../../comments/shell-file.js';
import { capitalised, printable } from '../../text/strings.js';
import { lineEvents } from './events.js';

const TAGS = ['description', 'audience', 'stability', 'replaceable', 'param', 'return'] as const;
type Tags = Partial<Record<(typeof TAGS)[number], string[]>>;

export interface YetusFunction {
  file: string;
  line: number;
  name: string;
  audience: string;
  stability: string;
  replaceable: string;
  tags: Tags;
}

const titleCase = (text = ''): string => capitalised(text.toLowerCase());
const isReplaceable = (entry: YetusFunction): boolean => /^(?:[Yy]es|[Tt]rue)$/.test(entry.replaceable);

/** Yetus gathers the tags since the last function. An indented function inside another is no part of its reference. */
export function yetusFunctions(source: ShellFile, file: string): YetusFunction[] {
  const functions: YetusFunction[] = [];
  let tags: Tags = {};
  let indented: Tags = {};
  for (const event of source.isIgnored ? [] : lineEvents(source)) {
    const text = event.text.trimStart();
    const tag = event.kind === 'comment' ? TAGS.find((name) => text.startsWith(`## @${name}`)) : undefined;
    if (tag) ((text === event.text ? tags : indented)[tag] ??= []).push(text.replace(`## @${tag} `, '').trim());
    if (event.kind === 'code' && text !== '') indented = {};
    if (event.kind !== 'function' || (event.entry.definition.parent && text !== event.text)) continue;
    const own = { ...tags, ...indented };
    const [audience, stability] = [titleCase(own.audience?.at(-1)), titleCase(own.stability?.at(-1))];
    functions.push({
      file,
      line: event.line,
      name: event.name,
      audience,
      stability,
      replaceable: own.replaceable?.at(-1) ?? '',
      tags: own,
    });
    [tags, indented] = [{}, {}];
  }
  return functions;
}

export function isPrivateAndFixed(entry: YetusFunction): boolean {
  return entry.audience === 'Private' && !isReplaceable(entry);
}

function comesBefore(a: YetusFunction, b: YetusFunction): boolean {
  if (a.audience !== b.audience) return a.audience === 'Public';
  if (a.stability !== b.stability) return a.stability === 'Stable';
  return isReplaceable(a) === isReplaceable(b) ? a.name < b.name : isReplaceable(a);
}

/** Yetus's order leaves a missing audience level with a private one. Python and V8 share their sort, so the ties fall alike. */
export function inYetusOrder(functions: readonly YetusFunction[]): YetusFunction[] {
  return functions.toSorted((a, b) => (comesBefore(a, b) ? -1 : 0));
}

export function yetusLintLines(functions: readonly YetusFunction[]): string[] {
  return functions.flatMap(({ file, line, name, audience, stability, replaceable }) => {
    const checks = [
      ['audience', audience.toLowerCase(), ['public', 'private']],
      ['stability', stability.toLowerCase(), ['stable', 'evolving']],
      ['replaceable', replaceable || 'no', ['yes', 'no']],
    ] as const;
    return checks
      .filter(([, value, valid]) => !(valid as readonly string[]).includes(value))
      .map(([tag, value, valid]) => {
        const fault =
          value === ''
            ? `has no @${tag}`
            : `has invalid value (${value.toLowerCase()}) for @${tag} (${valid.join('|')})`;
        return printable(`${file}:${line}:ERROR: function ${name} ${fault}`);
      });
  });
}

function entryText(entry: YetusFunction): string {
  const { name, audience, stability, tags } = entry;
  const classification = [
    '| Classification | Level |',
    '| :--- | :--- |',
    `| Audience | ${audience} |`,
    `| Stability | ${stability} |`,
    `| Replaceable | ${isReplaceable(entry) ? 'True' : 'False'} |`,
  ];
  return [
    `### \`${name}\``,
    '* Synopsis',
    `\`\`\`\n${name} ${tags.param?.join(' ') ?? ''}\n\`\`\``,
    '* Description',
    tags.description?.join('\n') ?? '',
    '* Returns',
    tags.return?.join('\n') ?? 'Nothing',
    classification.join('\n'),
  ]
    .map((part) => `${part}\n\n`)
    .join('');
}

export function yetusMarkdown(functions: readonly YetusFunction[]): string {
  const groupOf = (entry: YetusFunction | undefined): string | undefined =>
    entry && `${entry.audience}/${entry.stability}/${isReplaceable(entry) ? '' : 'Not '}Replaceable`;
  const grouped = (heading: string, text: (entry: YetusFunction) => string): string =>
    functions
      .map(
        (entry, index) =>
          (groupOf(entry) === groupOf(functions[index - 1]) ? '' : `${heading}${groupOf(entry) ?? ''}\n`) + text(entry),
      )
      .join('');
  return `${grouped('  * ', ({ name }) => `    * [${name.replaceAll('_', '\\_')}](#${name})\n`)}\n------\n\n${grouped('## ', entryText)}`;
}
