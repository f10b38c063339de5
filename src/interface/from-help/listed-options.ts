/** Reads the options that a help text lists: in its usage lines, and in its option tables. */
import type { Span } from '../../shell/syntax.js';
import { indentOf } from '../../text/strings.js';
import type { Doc, DocLine } from '../../doc/model.js';
import { readOptionLabel, spellOut } from '../../doc/option-labels.js';
import { type Synopsis, usageSections } from '../../doc/usage.js';

export interface ListedOption extends Span {
  /** Aliases. A name such as `-rv` may be a bundle of letters. */
  names: string[];
  place: 'synopsis' | 'table' | 'tag';
  /** False where the line could also be wrapped prose. */
  sure: boolean;
  /** The line of a table entry. */
  line?: DocLine;
}

export interface OptionList {
  options: ListedOption[];
  /** Whether the text shows that it leaves options out, as `[options]` without a table does. */
  isPartial: boolean;
  /** Whether a usage line has a subcommand, to which some of the options may belong. */
  hasSubcommands: boolean;
}

const ANY_OPTIONS = /[[<]-{0,2}(?:[\w-]+[ _-])?(?:options?|opts?|flags?|switches)\b|\bOPTIONS?\b|\.\.\.\]?$/i;
const POINTS_ELSEWHERE = new RegExp(
  [
    String.raw`\b(?:see|try|run|use|type)\b.{0,60}(?:--help|\bman\b|manual|\bhelp\b).{0,40}(?:full|all|complete|more options|list of options)`,
    String.raw`\b(?:main|important|useful|same|usual|standard) options|in addition to the options|options (?:supported|accepted|understood) by`,
  ].join('|'),
  'i',
);
const SYNOPSIS_OPTION =
  /(?<=^|[\s[({|,])(?:--(?:\[no-?\]-?)?[a-zA-Z\d][\w-]*|-[a-zA-Z\d][\w-]*)(?:\s?[|,/]\s?--[a-zA-Z][\w-]*(?![\w-]))?/g;

function synopsisOptions({ text, start }: Synopsis): ListedOption[] {
  // What is piped in or out belongs to other programs, and what follows a comment sign or two blanks is prose.
  const own = text
    .slice(0, 1000)
    .replace(/<[^<>\s-][^<>]*>|"[^"]*"|\$\([^)]*\)|`basename[^`]*`/g, (quoted) => ' '.repeat(quoted.length - 1) + '_');
  const prose = /\s#\s|\s--\s|(?<=\S) {3,}(?=[A-Za-z][a-z]+ )|\s\((?!-)[a-z]+ /.exec(own)?.index ?? own.length;
  // `run ls -l` is an example, whose option is its operand's.
  const isExample = /^\S+(?: [a-z][\w.-]*)+ -/.test(own);
  const sure =
    !isExample &&
    !own.includes('<(') &&
    !/(?:^|\s)\|\s+[a-zA-Z$.]/.test(own.replace(/\[[^\]]*\]|\{[^}]*\}|\([^)]*\)/g, ''));
  return [...own.slice(0, prose).matchAll(SYNOPSIS_OPTION)]
    .filter(([label]) => !/^--?(?:options?|opts?|flags?)$/i.test(label))
    .flatMap((match) => {
      const [first = '', second] = match[0].split(/\s?[|,/]\s?/);
      const at = (name: string): Span => ({
        start: start + match.index + match[0].lastIndexOf(name),
        end: start + match.index + match[0].lastIndexOf(name) + name.length,
      });
      const option = (names: string[], span: Span): ListedOption => ({
        start: span.start,
        end: span.end,
        names: names.flatMap(spellOut),
        place: 'synopsis',
        sure,
      });
      if (second === undefined)
        return option([first], { start: start + match.index, end: start + match.index + first.length });
      // `-v|--verbose` is one option; `--fast|--slow` are two.
      return first.length === 2
        ? option([first, second], { start: start + match.index, end: at(second).end })
        : [option([first], at(first)), option([second], at(second))];
    });
}

/** The lines that start with an option. */
export function tableOptions(lines: readonly DocLine[]): ListedOption[] {
  const options: ListedOption[] = [];
  let tableIndent: number | undefined;
  let inExamples = false;
  lines.forEach((line, index) => {
    const margin = /^\s*(?:[*•-]\s+)?[[`'(]?(?=-)/.exec(line.text)?.[0].length;
    const entry = margin === undefined ? undefined : readOptionLabel(line.text.slice(margin));
    if (margin === undefined || !entry) {
      if (/^\s{0,2}\w[\w ]*:$|^[A-Z ]+$|^@/.test(line.text))
        [inExamples, tableIndent] = [/example/i.test(line.text), undefined];
      return;
    }
    const above = lines[index - 1]?.text ?? '';
    const rest = line.text.slice(margin + entry.label.length);
    const isSetApart = /^(?: [\w=.:<>[\]|-]+)?[\]`')]?(?:$|\s{2}|\t|\s?:\s|\s[-–=#]+\s)/.test(rest);
    const startsParagraph = above === '' || above.endsWith(':');
    const isAligned =
      tableIndent === undefined
        ? startsParagraph || (margin > indentOf(above) && margin <= indentOf(above) + 8)
        : margin <= tableIndent + 4;
    const sure =
      !inExamples &&
      !above.endsWith('\\') &&
      isAligned &&
      (isSetApart ||
        margin === tableIndent ||
        (/(?:option|flag|arg|usage|where|param).*:$/i.test(above) && margin > 0));
    if (sure) tableIndent = Math.min(tableIndent ?? margin, margin);
    const start = line.textStart + margin;
    options.push({ start, end: start + entry.label.length, names: entry.names, place: 'table', sure, line });
  });
  return options;
}

export function mayListOptions({ text }: DocLine): boolean {
  return /(?:^|[\s[(|{"'`])--?[a-zA-Z[]/.test(text);
}

export function optionsOfText(lines: readonly DocLine[]): OptionList {
  if (!lines.some(mayListOptions)) return { options: [], isPartial: false, hasSubcommands: false };
  const synopses = usageSections(lines).flatMap((section) => section.synopses);
  const starts = new Set(synopses.map((synopsis) => synopsis.start));
  const table = tableOptions(
    lines.map((line) =>
      starts.has(line.textStart + indentOf(line.text)) && !/^\s*-/.test(line.text) ? { ...line, text: 'usage:' } : line,
    ),
  );
  const inSynopses = synopses.filter((synopsis) => !synopsis.text.startsWith('-')).flatMap(synopsisOptions);
  if (inSynopses.length + table.length === 0) return { options: [], isPartial: false, hasSubcommands: false };
  const isOpenEnded = synopses.some(({ text }) => ANY_OPTIONS.test(text.replace(/\w\]?\s?\.\.\.\]?$/, '')));
  const hasSubcommands = synopses.some(
    ({ text }) =>
      /command|cmd|action/i.test(text) ||
      /^\S+\s+[a-z{]/.test(text.replace(/\$\([^)]*\)|`[^`]*`/, 'name').replace(/\s*\[[^\]]*\]/g, '')),
  );
  const hasComputedLine = lines.some(
    (line) => line.marker === '' && /^\s*(?:\$\{?\w+\}?|\$\(.*|`.*`)$/.test(line.text),
  );
  const pointsElsewhere = lines.some((line) => !/^\s*-/.test(line.text) && POINTS_ELSEWHERE.test(line.text));
  return {
    options: [...inSynopses, ...table],
    isPartial: (isOpenEnded && !table.some((option) => option.sure)) || hasComputedLine || pointsElsewhere,
    hasSubcommands,
  };
}

/** The options of a header or of a function's doc: its tags, and whatever its prose lays out as a usage or a table. */
export function optionsOfDoc(doc: Doc): OptionList {
  const tagged = doc.options.map(({ start, end, names }): ListedOption => ({
    start,
    end,
    names,
    place: 'tag',
    sure: true,
  }));
  const taken = new Set(tagged.map((option) => option.start));
  const { options, isPartial, hasSubcommands } = optionsOfText(doc.lines);
  return {
    options: [...tagged, ...options.filter((option) => !taken.has(option.start))],
    isPartial: isPartial && tagged.length === 0,
    hasSubcommands,
  };
}

/** What several texts list between them. */
export function mergeLists(lists: readonly OptionList[]): OptionList {
  return {
    options: lists.flatMap((list) => list.options),
    isPartial: lists.every((list) => list.isPartial || list.options.length === 0),
    hasSubcommands: lists.some((list) => list.hasSubcommands),
  };
}
