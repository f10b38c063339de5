import { toJson } from '../../report/json-text.js';
import type { DocContent } from '../manual/doc-content.js';
import {
  type Body,
  type FileReference,
  type FunctionReference,
  type Selection,
  isMentionable,
  isWithheld,
  shownFunctions,
} from '../reference/model.js';

const placeOf = ({ file, name }: Body): object => ({ file: file.path, function: name ?? null });
const docFields = ({ fields, ...doc }: DocContent): object => ({ ...doc, ...fields });

/** With `--no-code` the fields stay, and are empty. */
const fromCode = <Item>(items: Item[], { showsCode }: Selection): Item[] => (showsCode ? items : []);

function bodyFields({ calls, features, exports, uses }: Body, selection: Selection): object {
  const isTold = (body: Body): boolean => selection.showsCode && isMentionable(body, selection);
  return {
    calls: calls.filter(isTold).map((callee) => callee.name),
    callees: calls.filter(isTold).map(placeOf),
    features: fromCode(features, selection),
    exports: fromCode(exports, selection),
    uses: uses.filter(({ from }) => isTold(from)).map(({ name, from }) => ({ name, ...placeOf(from) })),
  };
}

function functionFields(entry: FunctionReference, selection: Selection): object {
  const { name, line, endLine, documented, internal, nested, convention } = entry;
  return {
    ...{ name, line, endLine, documented, internal, nested, convention },
    section: entry.section?.title ?? null,
    ...docFields(entry.doc),
    ...bodyFields(entry, selection),
    calledBy: fromCode(entry.calledBy, selection)
      .filter((caller) => isMentionable(caller, selection))
      .map(placeOf),
  };
}

function fileFields(file: FileReference, selection: Selection): object {
  return {
    file: file.path,
    shell: file.shell,
    kind: file.kind,
    summary: file.summary,
    ...docFields(file.doc),
    interface: file.interface,
    sections: file.sections,
    variables: file.variables
      .filter((variable) => !isWithheld(variable, selection))
      .map(({ name, line, doc }) => ({ name, line, description: doc.description })),
    hooks: fromCode(file.hooks, selection),
    autoloads: fromCode(file.autoloads, selection),
    sources: fromCode(file.sources, selection),
    ...(file.body && bodyFields(file.body, selection)),
    functions: shownFunctions(file, selection).map((entry) => functionFields(entry, selection)),
  };
}

export function referenceJson(files: readonly FileReference[], selection: Selection): string {
  return `${toJson({ version: 1, files: files.map((file) => fileFields(file, selection)) }, 2)}\n`;
}
