/** Finds where a variable is set, and what is said of it. */
import type { ShellFile } from '../../comments/shell-file.js';
import { type DocContent, contentOf } from '../../generate/manual/doc-content.js';
import { interfacesOf } from '../../interface/pairs.js';
import type { Span } from '../../shell/syntax.js';
import { dedent } from '../../text/strings.js';
import { Lookup } from '../../workspace/lookup.js';
import type { Workspace } from '../../workspace/workspace.js';
import { type Name, localScopeOf, namesIn } from './names.js';

export interface VariableHome {
  file: ShellFile;
  span: Span;
  doc: DocContent | undefined;
}

/** That some other script sets one of these says nothing about this one's. */
const EVERYONES = new Set(
  'HOME PATH PWD OLDPWD IFS USER SHELL TERM LANG LC_ALL TMPDIR OPTARG OPTIND REPLY EDITOR PAGER'.split(' '),
);

const described = (description: string): DocContent | undefined =>
  description === '' ? undefined : { ...contentOf(), description };

export function globalsNamed(file: ShellFile, name: string): Name[] {
  return namesIn(file).filter((own) => own.kind === 'variable' && own.name === name && !localScopeOf(file, own));
}

/** The prose directly above an assignment, unless it is the script's header. */
function commentAbove({ blocks, lines, header }: ShellFile, { start }: Span): DocContent | undefined {
  const above = blocks.touching(lines.startOf(lines.lineOf(start)))?.docLines ?? [];
  return above.some((line) => header?.lines.includes(line))
    ? undefined
    : described(dedent(above.map(({ text }) => text)));
}

/** The first assignment at the top level, else the first in a function. */
function assignmentIn(file: ShellFile, name: string): VariableHome[] {
  const sets = file.text.includes(name) ? globalsNamed(file, name).filter(({ isSet }) => isSet) : [];
  const isTopLevel = ({ start }: Span): boolean =>
    !file.functions.some(({ definition }) => definition.start <= start && start < definition.end);
  const top = sets.find(isTopLevel);
  const span = top ?? sets[0];
  return span ? [{ file, span, doc: top && commentAbove(file, top) }] : [];
}

/** Its own doc, else a row of the script's help, else a function's tag. */
function documentationIn(file: ShellFile, name: string, workspace: Workspace): VariableHome[] {
  if (!file.text.includes(name)) return [];
  const [assignment] = assignmentIn(file, name);
  const own = file.owners.variables.find((variable) => variable.name === name);
  if (own) return [{ file, span: own, doc: contentOf(own.doc) }];
  const row = interfacesOf(file, workspace)
    .script()
    .documented.variables.find((each) => each.name === name && each.description !== '');
  if (row) return [{ file, span: assignment?.span ?? row.origin.span, doc: described(row.description) }];
  if (assignment?.doc) return [assignment];
  const tag = file.docs
    .flatMap(({ doc }) => [...doc.sets, ...doc.environment])
    .find((each) => each.name === name && each.text !== '');
  return tag ? [{ file, span: assignment?.span ?? tag, doc: described(tag.text) }] : [];
}

/** A script that only overrides a documented variable is not its home. */
export function homesOfVariable(from: ShellFile, at: Name, workspace: Workspace): VariableHome[] {
  const { name } = at;
  const scope = localScopeOf(from, at);
  if (scope) {
    const span = namesIn(from).find(
      (own) => own.name === name && own.kind === 'variable' && own.isSet && localScopeOf(from, own) === scope,
    );
    return span ? [{ file: from, span, doc: undefined }] : [];
  }
  const lookup = new Lookup(from, workspace);
  const documented = lookup.inCompanions((file) => documentationIn(file, name, workspace));
  if (documented.length > 0) return documented;
  if (EVERYONES.has(name)) return lookup.inCompanions((file) => assignmentIn(file, name));
  const homes = lookup.anywhere(name, new RegExp(String.raw`(?<![\w$\{])${name}\b`), (file) => {
    const own = documentationIn(file, name, workspace);
    return own.length > 0 ? own : assignmentIn(file, name);
  });
  const exports = ({ file }: VariableHome): boolean => file.facts.topLevel.variables.exported.includes(name);
  return [homes.find(exports) ?? homes.find(({ doc }) => doc) ?? homes[0] ?? []].flat();
}
