/** Finds the uses of a function, a variable or a script throughout the repository. */
import type { ShellFile } from '../../comments/shell-file.js';
import { baseName } from '../../shell/dialect.js';
import { withSlashes } from '../../text/slash-path.js';
import { Lookup } from '../../workspace/lookup.js';
import type { Workspace } from '../../workspace/workspace.js';
import { type Cursor, type Meaning, type Place, meaningAt, placesOf } from './meaning.js';
import { localScopeOf, namesIn } from './names.js';
import { globalsNamed } from './variables.js';

const pathOf = ({ fileName }: ShellFile): string => withSlashes(fileName);

/** A script that has or sources another function of that name means that one. */
function usesOfFunction(
  file: ShellFile,
  { at, definitions }: Meaning & { kind: 'function' },
  workspace: Workspace,
): Place[] {
  const [own] = workspace.definitionsOf(at.name, file);
  if (own && !definitions.some((definition) => pathOf(definition.file) === pathOf(own.file))) return [];
  return namesIn(file).flatMap((span) => (span.kind === 'function' && span.name === at.name ? { file, span } : []));
}

function usesOfScript(file: ShellFile, script: ShellFile, workspace: Workspace): Place[] {
  const name = baseName(script.fileName);
  const runs =
    file.functionsNamed(name).length > 0
      ? []
      : namesIn(file).filter((own) => own.kind !== 'variable' && baseName(own.name) === name);
  const sources = workspace
    .sourcesOf(file)
    .flatMap(({ path, call }) => (path === pathOf(script) ? call.args.slice(0, 1) : []));
  return [...runs, ...sources].map((span) => ({ file, span }));
}

/** A name in capitals may pass through the environment. Any other is shared only by the files of one shell. */
function usesOfVariable({ file, workspace }: Cursor, { at, homes }: Meaning & { kind: 'variable' }): Place[] {
  const scope = localScopeOf(file, at);
  if (scope)
    return namesIn(file).flatMap((span) =>
      span.kind === 'variable' && span.name === at.name && localScopeOf(file, span) === scope ? { file, span } : [],
    );
  const sharers = /[a-z]/.test(at.name)
    ? [file, ...homes.map((home) => home.file)].flatMap((own) => [...new Lookup(own, workspace).companions()])
    : [file, ...workspace.scriptsMentioning(at.name, file)];
  const distinct = sharers.filter(
    (own, index) => sharers.findIndex((other) => pathOf(other) === pathOf(own)) === index,
  );
  return distinct.flatMap((own) => globalsNamed(own, at.name).map((span) => ({ file: own, span })));
}

export function referencesAt(cursor: Cursor, includesDeclaration: boolean): Place[] {
  const { file, workspace } = cursor;
  const meaning = meaningAt(cursor);
  if (!meaning) return [];
  const mentioning = (word: string): ShellFile[] => [file, ...workspace.scriptsMentioning(word, file)];
  const uses =
    meaning.kind === 'variable'
      ? usesOfVariable(cursor, meaning)
      : meaning.kind === 'function'
        ? mentioning(meaning.at.name).flatMap((other) => usesOfFunction(other, meaning, workspace))
        : mentioning(baseName(meaning.script.fileName)).flatMap((other) =>
            usesOfScript(other, meaning.script, workspace),
          );
  const declarations = includesDeclaration ? [] : placesOf(meaning);
  return uses.filter(
    (use) => !declarations.some((own) => pathOf(own.file) === pathOf(use.file) && own.span.start === use.span.start),
  );
}
