import { nearest } from '../text/nearest.js';
import { indentOf } from '../text/strings.js';
import { readReturn } from '../doc/exit-codes.js';
import {
  type Addition,
  type Convention,
  type Doc,
  type DocEntry,
  type DocLine,
  type DocSettings,
  type Fact,
  type Tag,
  type TagFault,
  emptyDoc,
} from '../doc/model.js';
import { readOptionLabel } from '../doc/option-labels.js';
import {
  PLACEHOLDER,
  additionAfter,
  argumentPlaceholder,
  fullText,
  malformed,
  proseOf,
  repeats,
  splitTags,
} from './tags.js';

const SECTIONS = ['Globals', 'Arguments', 'Outputs', 'Returns'];
const RULER = '#'.repeat(39);
const NONE = /^(?:none|nothing|n\/a|-)\.?$/i;

/** One of the four headings, or any other `Word:` alone on its line, which ends the section before it. */
export function headingOf(line: DocLine, open?: Tag): Tag | undefined {
  const match = /^(\s{0,2})([A-Z][A-Za-z ]{1,24}):(?:\s+|$)/.exec(line.text);
  if (!match?.[2] || (open && indentOf(line.text) > indentOf(open.line.text))) return undefined;
  const value = line.text.slice(match[0].length);
  if (value !== '' && !SECTIONS.includes(match[2]) && !open) return undefined;
  const start = line.textStart + (match[1]?.length ?? 0);
  return {
    start,
    end: start + match[2].length,
    name: match[2],
    written: match[2],
    line,
    value,
    valueStart: line.textStart + match[0].length,
    more: [],
  };
}

export function hasGoogleSection(lines: readonly DocLine[]): boolean {
  return lines.some((line, index) => {
    const heading = line.text.includes(':') ? headingOf(line) : undefined;
    if (!heading || !SECTIONS.includes(heading.name)) return false;
    return heading.value === ''
      ? indentOf(lines[index + 1]?.text ?? '') > indentOf(line.text)
      : NONE.test(heading.value);
  });
}

/** A section's entries. A line that is indented further continues the entry above it. */
function entriesOf(tag: Tag): DocEntry[] {
  const entries: DocEntry[] = tag.value === '' ? [] : [{ start: tag.valueStart, end: tag.line.end, text: tag.value }];
  let indent = Infinity;
  for (const line of tag.more) {
    const last = entries.at(-1);
    if (line.kind === 'blank') continue;
    const text = line.text.trimStart().replace(/^[-*]\s+(?=\S)/, '');
    if (last && indentOf(line.text) > indent + (/^\$\d|^--?\w/.test(text) ? 4 : 0)) {
      last.text += `\n${text}`;
    } else {
      indent = indentOf(line.text);
      entries.push({
        start: line.textStart + line.text.length - text.length,
        end: line.textStart + line.text.length,
        text,
      });
    }
  }
  return entries;
}

const afterLabel = (text: string, label: string): string => text.slice(label.length).replace(/^[\s:=)-]+/, '');

function readArgument(doc: Doc, entry: DocEntry): void {
  const option = readOptionLabel(entry.text);
  const numbered = /^[[(]?(?:\$\{?(\d+)\}?|(\d)(?=[:.)]\s|\s+-\s))/.exec(entry.text);
  const previous = doc.arguments.at(-1);
  if (option) {
    doc.options.push({ ...entry, ...option, text: afterLabel(entry.text, option.label) });
  } else if (numbered) {
    const position = Number(numbered[1] ?? numbered[2]);
    const variadic = /\.\.|…|^\S+\+|\$[@*n]|\b(?:rest|remaining|onwards?|list)\b/i.test(entry.text);
    doc.arguments.push({
      ...entry,
      end: entry.start + numbered[0].length,
      position,
      label: `$${position}`,
      type: '',
      text: afterLabel(entry.text, numbered[0]),
      variadic,
    });
  } else if (previous?.position !== undefined && /^[a-z]+\s+[a-z]/.test(entry.text)) {
    previous.text += `\n${entry.text}`;
  } else {
    // Nothing tells how many arguments a sentence describes.
    const label = /^\$[@*]/.exec(entry.text)?.[0] ?? '';
    doc.arguments.push({
      ...entry,
      position: undefined,
      label,
      type: '',
      text: afterLabel(entry.text, label),
      variadic: true,
    });
  }
}

function readSection(doc: Doc, tag: Tag): void {
  const all = entriesOf(tag);
  const entries = all.filter((entry) => !NONE.test(entry.text));
  if (tag.name === 'Arguments') {
    doc.listsArguments = true;
    doc.noArguments = entries.length === 0 && all.length > 0;
  }
  for (const entry of entries) {
    if (tag.name === 'Arguments') {
      readArgument(doc, entry);
    } else if (tag.name === 'Returns') {
      doc.exitCodes.push(readReturn(entry.text, entry.start));
    } else if (tag.name === 'Globals') {
      const name = /^\$?\w*/.exec(entry.text)?.[0] ?? '';
      doc.sets.push({ ...entry, name: name.replace('$', ''), type: '', text: afterLabel(entry.text, name) });
    } else {
      const toStderr = /stderr|standard error/i.test(entry.text);
      if (toStderr) doc.stderr.push(entry.text);
      if (!toStderr || /stdout|standard output/i.test(entry.text)) doc.stdout.push(entry.text);
    }
  }
}

function read(lines: DocLine[]): Doc {
  const { prose, tags } = splitTags(lines, headingOf);
  const doc = emptyDoc('google', lines, tags);
  const others = tags.filter((tag) => !SECTIONS.includes(tag.name)).map((tag) => proseOf([tag.line, ...tag.more]));
  doc.description = [proseOf(prose), ...others].join('\n\n').trim();
  for (const tag of tags) if (SECTIONS.includes(tag.name)) readSection(doc, tag);
  return doc;
}

function faults(doc: Doc, settings: DocSettings): TagFault[] {
  const own = doc.tags.flatMap((tag): TagFault | [] => {
    if (SECTIONS.includes(tag.name)) {
      return fullText(tag) === ''
        ? malformed(tag, `"${tag.name}:" is empty`, 'List its entries below it, or write "None".')
        : [];
    }
    // Other headings are ordinary prose, unless they are one slip from the real thing.
    const match = nearest(tag.name, SECTIONS);
    if (
      !match?.isTypo ||
      settings.tags.includes(tag.name) ||
      (settings.convention !== 'google' && match.name === `${tag.name}s`)
    )
      return [];
    const { start, end } = tag;
    return {
      kind: 'unknown',
      start,
      end,
      tag: tag.name,
      problem: `Unknown section "${tag.name}:"`,
      advice: `Did you mean "${match.name}:"?`,
      edit: { start, end, text: match.name },
    };
  });
  return [...own, ...repeats(doc.tags, SECTIONS, (tag) => `${tag.name}:`)];
}

function entryFor(fact: Fact): [section: string, entry: string] {
  switch (fact.kind) {
    case 'global':
      return ['Globals', fact.name];
    case 'option':
      return ['Arguments', `${fact.names.join(', ')}${fact.takesValue ? ' VALUE' : ''} - ${PLACEHOLDER}`];
    case 'argument':
      return ['Arguments', `$${fact.position} - ${argumentPlaceholder(fact)}`];
    case 'rest':
      return ['Arguments', `$@ - ${PLACEHOLDER}`];
    case 'no-arguments':
      return ['Arguments', 'None'];
    case 'output':
      return ['Outputs', `${fact.stream.toUpperCase()} - ${PLACEHOLDER}`];
    case 'exit-code':
      return ['Returns', `${fact.code} - ${PLACEHOLDER}`];
  }
}

function entryLines(section: string, facts: readonly Fact[]): string[] {
  return facts
    .map(entryFor)
    .filter(([name]) => name === section)
    .map(([, entry]) => `#   ${entry}`);
}

function add(doc: Doc, facts: readonly Fact[]): Addition[] {
  return SECTIONS.flatMap((section, index) => {
    const lines = entryLines(section, facts);
    const existing = doc.tags.find((tag) => tag.name === section);
    if (lines.length === 0 || (existing && entriesOf(existing).some((entry) => NONE.test(entry.text)))) return [];
    if (existing) return additionAfter(doc, (tag) => tag === existing, lines);
    return additionAfter(doc, (tag) => SECTIONS.slice(0, index).includes(tag.name), [`# ${section}:`, ...lines]);
  });
}

export const google: Convention = {
  name: 'google',
  traits: { numbersArguments: true },
  looksLike: '# Arguments:',
  allowsGap: false,
  tags: new Map(SECTIONS.map((name) => [name, []])),
  requiredTags: [],
  lists: ['argument', 'option', 'exit-code', 'global', 'output'],
  read,
  faults,
  skeleton: (_name, facts) => [
    RULER,
    `# ${PLACEHOLDER}: describe this function.`,
    ...SECTIONS.flatMap((section) => {
      const lines = entryLines(section, facts);
      return lines.length === 0 ? [] : [`# ${section}:`, ...lines];
    }),
    RULER,
  ],
  add,
};
