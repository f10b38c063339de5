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

/** The variables that hold the script's path, as `self=$(readlink -f "$0")` does. */
function ownPathVariables(script: Script): Set<string> {
  const names = new Set<string>();
  const candidates = /\b(\w+)=[^\n;]{0,120}?\$\{?(?:0\b|BASH_SOURCE|\(%\))[^\n;]{0,120}/g;
  for (const [assignment, name] of script.text.matchAll(candidates)) {
    if (name && !/dirname|%\/|:h\b|\bcd\b/.test(assignment)) names.add(name);
    else if (name && /basename|##\*\//.test(assignment)) names.add(name);
  }
  return names;
}

function namesOwnFile(text: string, word: Word, variables: ReadonlySet<string>): boolean {
  if (word.expansions.length === 0 || word.end - word.start > 200 || /\s/.test(unquote(text, word, () => ''))) return false;
  const spelling = source(text, word);
  if (/dirname|%\/|:h\b/.test(spelling) && !/basename|##\*\//.test(spelling)) return false;
  return OWN_PATH.test(spelling) || word.expansions.some((part) => part.kind === 'parameter' && variables.has(part.name));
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
  return words.some((word) => word.expansions.length > 0) || /\d/.test(addresses.replace(/(?<![\d,])(?:[01]|2(?=,\s*[/$]))(?!\d)/g, ''));
}

export function findSelfReads(script: Script): SelfRead[] {
  const { text } = script;
  if (!OWN_PATH.test(text)) return [];
  const variables = ownPathVariables(script);
  const reads: SelfRead[] = [];
  const inspect = (command: Command): boolean => {
    const [first, ...rest] = command.kind === 'pipeline' ? command.commands : [command];
    if (first?.kind === 'redirected') {
      const path = first.redirects.find(({ operator, target }) => operator === '<' && namesOwnFile(text, target, variables))?.target;
      if (path) reads.push({ start: first.start, end: first.end, stages: [], path, byNumber: /\+\+|\+ ?1\b|-[gl][et] /.test(source(text, first)) });
    }
    if (first?.kind !== 'simple' || !first.words[0]) return true;
    const inputs = [...first.words.slice(1), ...first.redirects.filter((redirect) => redirect.operator === '<').map((redirect) => redirect.target)];
    const path = inputs.findLast((word) => namesOwnFile(text, word, variables));
    const name = path && (literal(text, first.words[0]) ?? source(text, first.words[0]).replace(/\W/g, '').toLowerCase());
    if (!path || !READERS.test(name === 'command' ? callOf(text, first).name ?? '' : name ?? '')) return true;
    const stages = [first, ...rest.filter((stage) => stage.kind === 'simple')];
    const byNumber = (first.words[0].expansions.length > 0 && /\d/.test(source(text, first).replace(OWN_PATH, ''))) || stages.some((stage) => usesNumbers(text, stage, path));
    const isPlain = stages.length === rest.length + 1 && !splitAssignment(text, path);
    reads.push({ start: command.start, end: command.end, stages: isPlain ? stages : [], path, byNumber });
    return false;
  };
  walk(script.body, inspect, { functions: 'all' });
  return reads;
}
