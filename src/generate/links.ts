/** Resolves calls, exported variables and `@see` across the files of a reference. */
import { baseName } from '../shell/dialect.js';
import { groupBy } from '../text/group-by.js';
import { type Body, type FileReference, type FunctionReference, bodiesOf } from './reference.js';

/** Finds things by name: in the same file, else in a file that this one sources, else in the only file that has one. */
class Lookup<Item extends { file: FileReference; name: string }> {
  private readonly byName: Map<string, Map<FileReference, Item[]>>;

  constructor(
    items: readonly Item[],
    private readonly isVisibleOutside: (item: Item) => boolean,
  ) {
    this.byName = new Map(
      [...groupBy(items, (item) => item.name)].map(([name, named]) => [name, groupBy(named, (item) => item.file)]),
    );
  }

  find(name: string, from: FileReference): Item | undefined {
    const byFile = this.byName.get(name);
    const own = byFile?.get(from);
    if (!byFile || own) return own?.find(this.isVisibleOutside) ?? own?.[0];
    const candidates = [...byFile.values()].flatMap((items) => items.find(this.isVisibleOutside) ?? []);
    const sourced = candidates.find(({ file }) => from.sources.some((path) => baseName(path) === baseName(file.path)));
    return sourced ?? (candidates.length === 1 ? candidates[0] : undefined);
  }

  /** Like `find`, but takes the first of several: a `@see` should lead somewhere. */
  findAny(name: string, from: FileReference): Item | undefined {
    return this.find(name, from) ?? [...(this.byName.get(name)?.values() ?? [])][0]?.[0];
  }
}

/** The function that a `@see` names, if it is one name and no link, path, manual page or sentence. */
export function seeTargetName(text: string): string | undefined {
  const name = /^`?([^\s/()[\]`<>]+)(?:\(\))?`?\.?$/.exec(text)?.[1];
  return name === undefined || /\.(?:sh|bash|zsh|md|txt|html?|org|com)$/.test(name)
    ? undefined
    : name.replace(/\.$/, '');
}

export interface Reference {
  files: FileReference[];
  seeTarget: (text: string, from: FileReference) => FunctionReference | undefined;
  /** One for each `@see` that names a function that is in no input. */
  warnings: string[];
}

export function link(files: FileReference[]): Reference {
  // A test's stand-ins and a nested helper are not what another file calls.
  const functions = new Lookup(
    files.flatMap((file) => file.functions),
    (entry) => !entry.nested && entry.file.shell !== 'bats',
  );
  const bodies = files.flatMap(bodiesOf);
  const exports = new Lookup(
    bodies.flatMap((from) => from.exports.map((name) => ({ name, file: from.file, from }))),
    () => true,
  );
  for (const body of bodies) {
    body.calls = body.commands.flatMap((name) => functions.find(name, body.file) ?? []);
    for (const callee of body.calls) callee.calledBy.push(body);
    body.uses = body.reads.flatMap((name): Body['uses'] => {
      const from = exports.find(name, body.file)?.from;
      return from && !body.exports.includes(name) ? [{ name, from }] : [];
    });
  }
  const seeTarget = (text: string, from: FileReference): FunctionReference | undefined =>
    functions.findAny(seeTargetName(text) ?? '', from);
  const warnings = files.flatMap((file) =>
    [file, ...file.functions].flatMap(({ doc, seeLines }) =>
      doc.see.flatMap((text, index) => {
        const name = seeTargetName(text);
        return name === undefined || seeTarget(text, file)
          ? []
          : `${file.path}:${seeLines[index] ?? 1}: warning: "@see ${text}" names a function that is in no input.`;
      }),
    ),
  );
  return { files, seeTarget, warnings };
}
