import { countAtMost } from '../../text/lines.js';
import type { Command, Script, SimpleCommand, Span, Word } from '../syntax.js';
import { callOf, walk } from '../walk.js';
import { literal, source, splitAssignment, unquote } from '../words.js';

/** A command or pipeline that reads the script's own file. */
export interface SelfRead extends Span {
  stages: SimpleCommand[];
  /** The word that names the script. */
  path: Word;
  /** Whether what it picks depends on line numbers or byte offsets, which any inserted line would shift. */
  byNumber: boolean;
}

const OWN_PATH = /\$\{?(?:0\b|BASH_SOURCE\b|ZSH_ARGZERO\b|ZSH_SCRIPT\b|\(%\):-%[xN]|\.sh\.file)/;
const READERS = /^(?:.*\/)?(?:g?sed|[gmn]?awk|[ef]?grep|g?head|g?tail|cat|cut|dd|perl|ed|mapfile|readarray|read)$/;

const OWN_PATHS = new RegExp(OWN_PATH, 'g');
const MAX_VARIABLES = 8;

/**
 * Where the script may be named as a file to read: its path, or a variable that holds it, as `self=$(readlink -f "$0")` does.
 * A cheap first cut by the text around each place, which keeps the search away from most of the tree.
 */
function findMentions(text: string): { offsets: number[]; variables: Set<string> } {
  const offsets: number[] = [];
  const variables = new Set<string>();
  const lineBefore = (offset: number): string =>
    text
      .slice(Math.max(0, offset - 300), offset)
      .split('\n')
      .at(-1) ?? '';
  const mayBeRead = (before: string): boolean =>
    /(?:sed|awk|grep|head|tail|cat|cut|dd|perl|ed|\$\{?[A-Z]+\}?"?) |< ?"?$|^[^']*' +"?$|^\s*"?$/.test(before);
  for (const { index } of text.matchAll(OWN_PATHS)) {
    const before = lineBefore(index);
    const name = /(\w+)=[^;=]*$/.exec(before.slice(-140))?.[1];
    const rest = before.slice(-140) + (/^[^\n;]*/.exec(text.slice(index, index + 120))?.[0] ?? '');
    if (
      name &&
      variables.size < MAX_VARIABLES &&
      (!/dirname|%\/|:h\b|\bcd\b/.test(rest) || /basename|##\*\//.test(rest))
    )
      variables.add(name);
    if (mayBeRead(before)) offsets.push(index);
  }
  for (const name of variables) {
    for (const spelling of [`$${name}`, `\${${name}}`]) {
      for (let index = text.indexOf(spelling); index !== -1; index = text.indexOf(spelling, index + 1))
        if (mayBeRead(lineBefore(index))) offsets.push(index);
    }
  }
  return { offsets: offsets.sort((a, b) => a - b), variables };
}

function namesOwnFile(text: string, word: Word, variables: ReadonlySet<string>): boolean {
  if (word.expansions.length === 0 || word.end - word.start > 200 || /\s/.test(unquote(text, word, () => '')))
    return false;
  const spelling = source(text, word);
  if (/dirname|%\/|:h\b/.test(spelling) && !/basename|##\*\//.test(spelling)) return false;
  return (
    OWN_PATH.test(spelling) || word.expansions.some((part) => part.kind === 'parameter' && variables.has(part.name))
  );
}

/** Line 1 is the shebang, so "from line 2 on" survives any fix. Any other number does not. */
function usesNumbers(text: string, stage: SimpleCommand, path: Word): boolean {
  const { name = '', args } = callOf(text, stage);
  const words = args.filter((word) => word !== path);
  const program = words.map((word) => unquote(text, word)).join(' ');
  if (/(?:head|dd|ed|mapfile|readarray)$/.test(name) && !name.endsWith('sed')) return !/^-(?:n ?)?1$/.test(program);
  if (name.endsWith('tail')) return !/^(?:-n ?|--lines=)?\+[12]$/.test(program);
  if (name.endsWith('grep')) return /(?:^| )-(?:[a-z]*[ABCm] ?\d|\d)/.test(program);
  if (/(?:awk|perl)$/.test(name)) return /NR|\$\./.test(program.replace(/F?NR ?(?:[=!]= ?1|> ?1|>= ?2|< ?2)\b/g, ''));
  if (!name.endsWith('sed')) return false;
  const addresses = program.replace(/\bs([/|#,:@])(?:\\.|(?!\1).)*\1(?:\\.|(?!\1).)*\1\w*|\/(?:\\.|[^/])*\//g, '/');
  return (
    words.some((word) => word.expansions.length > 0) ||
    /\d/.test(addresses.replace(/(?<![\d,])(?:[01]|2(?=,\s*[/$]))(?!\d)/g, ''))
  );
}

export function findSelfReads(script: Script): SelfRead[] {
  const { text } = script;
  if (!OWN_PATH.test(text)) return [];
  const { offsets, variables } = findMentions(text);
  const reads: SelfRead[] = [];
  // A heredoc's body lies outside its command's text.
  const heredocStarts = script.heredocs.map((heredoc) => heredoc.start);
  const holdsHeredoc = ({ start, end }: Span): boolean =>
    countAtMost(heredocStarts, end) > countAtMost(heredocStarts, start);
  const inspect = (command: Command): boolean => {
    if (countAtMost(offsets, command.end - 1) === countAtMost(offsets, command.start - 1) && !holdsHeredoc(command))
      return false;
    const [first, ...rest] = command.kind === 'pipeline' ? command.commands : [command];
    if (first?.kind === 'redirected') {
      const path = first.redirects.find(
        ({ operator, target }) => operator === '<' && namesOwnFile(text, target, variables),
      )?.target;
      if (path)
        reads.push({
          start: first.start,
          end: first.end,
          stages: [],
          path,
          byNumber: /\+\+|\+ ?1\b|-[gl][et] /.test(source(text, first)),
        });
    }
    if (first?.kind !== 'simple' || !first.words[0]) return true;
    const inputs = [
      ...first.words.slice(1),
      ...first.redirects.filter((redirect) => redirect.operator === '<').map((redirect) => redirect.target),
    ];
    const path = inputs.findLast((word) => namesOwnFile(text, word, variables));
    const name =
      path && (literal(text, first.words[0]) ?? source(text, first.words[0]).replace(/\W/g, '').toLowerCase());
    if (!path || !READERS.test(name === 'command' ? (callOf(text, first).name ?? '') : (name ?? ''))) return true;
    const stages = [first, ...rest.filter((stage) => stage.kind === 'simple')];
    const byNumber =
      (first.words[0].expansions.length > 0 && /\d/.test(source(text, first).replace(OWN_PATH, ''))) ||
      stages.some((stage) => usesNumbers(text, stage, path));
    const isPlain = stages.length === rest.length + 1 && !splitAssignment(text, path);
    reads.push({ start: command.start, end: command.end, stages: isPlain ? stages : [], path, byNumber });
    return false;
  };
  if (offsets.length > 0) walk(script.body, inspect, { functions: 'all' });
  return reads;
}
