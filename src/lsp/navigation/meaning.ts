/** What the name under the cursor stands for. */
import type { ShellFile } from '../../comments/shell-file.js';
import type { Span } from '../../shell/syntax.js';
import { Lookup } from '../../workspace/lookup.js';
import type { Definition, Workspace } from '../../workspace/workspace.js';
import { type Name, nameAt } from './names.js';
import { type VariableHome, homesOfVariable } from './variables.js';

/** A place in an open script, with the files around it as they are now. */
export interface Cursor {
  file: ShellFile;
  offset: number;
  workspace: Workspace;
}

export type Meaning =
  | { kind: 'function'; at: Name; definitions: Definition[] }
  | { kind: 'variable'; at: Name; homes: VariableHome[] }
  | { kind: 'script'; at: Span; script: ShellFile };

export interface Place {
  file: ShellFile;
  span: Span;
}

/** The file that is sourced by the command under the cursor. */
function sourcedAt({ file, offset, workspace }: Cursor): Meaning | undefined {
  for (const { call, path } of workspace.sourcesOf(file)) {
    const [at] = call.args;
    const script =
      at && path !== undefined && call.start <= offset && offset <= at.end ? workspace.file(path) : undefined;
    if (at && script) return { kind: 'script', at, script };
  }
  return undefined;
}

export function meaningAt(cursor: Cursor): Meaning | undefined {
  const { file, offset, workspace } = cursor;
  const at = nameAt(file, offset);
  const sourced = at?.kind === 'variable' && offset < at.end ? undefined : sourcedAt(cursor);
  if (sourced ?? !at) return sourced;
  if (at.kind === 'variable') return { kind: 'variable', at, homes: homesOfVariable(file, at, workspace) };
  const lookup = new Lookup(file, workspace);
  const definitions = at.kind === 'function' ? lookup.functions(at.name) : [];
  const script = definitions.length === 0 ? lookup.program(at.name) : undefined;
  return script ? { kind: 'script', at, script } : { kind: 'function', at, definitions };
}

export function placesOf(meaning: Meaning | undefined): Place[] {
  switch (meaning?.kind) {
    case 'function':
      return meaning.definitions.map(({ file, entry }) => ({ file, span: entry.nameSpan }));
    case 'variable':
      return meaning.homes;
    case 'script':
      return [{ file: meaning.script, span: { start: 0, end: 0 } }];
    default:
      return [];
  }
}
