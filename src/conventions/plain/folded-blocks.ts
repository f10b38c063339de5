import type { DocLine, DocVariable } from '../../doc/model.js';
import { proseOf } from '../tags.js';

/** zshelldoc's `synopsis {{{ ... }}}` and `env-vars {{{ NAME -> text }}}`. */
export interface FoldedBlocks {
  prose: DocLine[];
  synopsis: string;
  environment: DocVariable[];
}

const VARIABLE = /^\s*(?<name>\S+?)\s*->\s*(?<text>.*)$/;
const BLOCK_TITLE = /(?<kind>synopsis|env-vars)\W*$/i;

function variablesOf(lines: readonly DocLine[]): DocVariable[] {
  const variables: DocVariable[] = [];
  for (const line of lines) {
    const { name, text = '' } = { ...VARIABLE.exec(line.text)?.groups };
    const last = variables.at(-1);
    if (name) variables.push({ start: line.textStart, end: line.end, name, type: '', text });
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
      kind = BLOCK_TITLE.exec(line.text.slice(Math.max(0, opening - 40), opening))?.groups?.kind?.toLowerCase();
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
