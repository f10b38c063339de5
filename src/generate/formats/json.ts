import { toJson } from '../../report/json-text.js';
import { shownFunctions } from '../pages.js';
import type { Body, FileReference } from '../reference.js';

const placeOf = ({ file, name }: Body): object => ({ file: file.path, function: name ?? null });

function bodyFields({ calls, features, exports, uses }: Body): object {
  return {
    calls: calls.map((callee) => callee.name),
    callees: calls.map(placeOf),
    features,
    exports,
    uses: uses.map(({ name, from }) => ({ name, ...placeOf(from) })),
  };
}

export function referenceJson(files: readonly FileReference[], all: boolean): string {
  return `${toJson(
    {
      version: 1,
      files: files.map((file) => {
        const {
          path,
          shell,
          doc: { fields: fileFields, ...header },
          sections,
          variables,
          hooks,
          autoloads,
          sources,
          body,
        } = file;
        const functions = shownFunctions(file, all).map((entry) => {
          const {
            name,
            line,
            endLine,
            documented,
            internal,
            nested,
            convention,
            section,
            doc: { fields, ...doc },
            calledBy,
          } = entry;
          return {
            name,
            line,
            endLine,
            documented,
            internal,
            nested,
            convention,
            section,
            ...doc,
            ...fields,
            ...bodyFields(entry),
            calledBy: calledBy.map(placeOf),
          };
        });
        return {
          file: path,
          shell,
          ...fileFields,
          ...header,
          sections,
          variables,
          hooks,
          autoloads,
          sources,
          ...(body && bodyFields(body)),
          functions,
        };
      }),
    },
    2,
  )}\n`;
}
