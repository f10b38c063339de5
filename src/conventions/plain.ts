import { type Convention, type Doc, type DocLine, type DocVariable, emptyDoc } from '../doc/model.js';
import { PLACEHOLDER, proseOf } from './tags.js';
import { usageArguments } from '../doc/usage-line.js';

/** zshelldoc's `synopsis {{{ ... }}}` and `env-vars {{{ NAME -> text }}}`. */
export interface FoldedBlocks {
  prose: DocLine[];
  synopsis: string;
  environment: DocVariable[];
}

function variablesOf(lines: readonly DocLine[]): DocVariable[] {
  const variables: DocVariable[] = [];
  for (const line of lines) {
    const match = /^\s*(\S+?)\s*->\s*(.*)$/.exec(line.text);
    const last = variables.at(-1);
    if (match?.[1])
      variables.push({ start: line.textStart, end: line.end, name: match[1], type: '', text: match[2] ?? '' });
    else if (last && line.text.trim() !== '') last.text += `\n${line.text.trim()}`;
  }
  return variables;
}

/** Takes the two kinds of block out of a run of comment lines. `all` must include the closing markers. */
export function readFoldedBlocks(all: readonly DocLine[], open = '{{{', close = '}}}'): FoldedBlocks {
  const result: FoldedBlocks = { prose: [], synopsis: '', environment: [] };
  let kind: string | undefined;
  let inside: DocLine[] = [];
  for (const line of all) {
    const opening = kind === undefined ? line.text.indexOf(open) : -1;
    if (opening !== -1)
      kind = /(synopsis|env-vars)\W*$/i.exec(line.text.slice(Math.max(0, opening - 40), opening))?.[1]?.toLowerCase();
    if (kind === undefined) {
      result.prose.push(line);
      continue;
    }
    const text = opening === -1 ? line.text : line.text.slice(opening + open.length);
    const closing = text.indexOf(close);
    inside.push({ ...line, text: closing === -1 ? text : text.slice(0, closing) });
    if (closing === -1 && line !== all.at(-1)) continue;
    if (kind === 'synopsis') result.synopsis ||= proseOf(inside);
    else result.environment = result.environment.concat(variablesOf(inside));
    [kind, inside] = [undefined, []];
  }
  return result;
}

const FOLD_SUFFIX = /\s(?:\{\{\{|\[\[\[)\d?$/;

function read(lines: DocLine[]): Doc {
  const doc = emptyDoc('plain', lines);
  const { prose, synopsis, environment } = readFoldedBlocks(lines);
  doc.description = proseOf(
    prose.map((line) => (FOLD_SUFFIX.test(line.text) ? { ...line, text: line.text.replace(FOLD_SUFFIX, '') } : line)),
  );
  doc.usage = synopsis;
  doc.environment = environment;
  return doc;
}

export const plain: Convention = {
  name: 'plain',
  traits: {},
  looksLike: '# Prose without tags.',
  allowsGap: false,
  tags: new Map(),
  requiredTags: [],
  lists: ['option'],
  read,
  faults: () => [],
  skeleton: (name, facts) => {
    const words = usageArguments(facts);
    return [
      `# ${PLACEHOLDER}: describe this function.`,
      ...(words.length > 0 ? [`# Usage: ${name} ${words.join(' ')}`] : []),
    ];
  },
  add: () => [],
};
