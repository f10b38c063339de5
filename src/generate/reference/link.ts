/** Joins the files of a reference: calls, exported variables and `@see`. */
import { groupBy } from '../../text/group-by.js';
import { seeTargetName } from '../manual/doc-blocks.js';
import type { Body, FileReference, FunctionReference, Reference } from './model.js';

/** Finds things by name: where the workspace has found them, else in the only input that has one. */
class Lookup<Item extends { file: FileReference; name: string }> {
  private readonly byName: Map<string, Map<string, Item[]>>;

  constructor(
    items: readonly Item[],
    private readonly isVisibleOutside: (item: Item) => boolean,
  ) {
    this.byName = new Map(
      [...groupBy(items, (item) => item.name)].map(([name, named]) => [
        name,
        groupBy(named, ({ file }) => file.location),
      ]),
    );
  }

  in(name: string, location: string): Item | undefined {
    const items = this.byName.get(name)?.get(location);
    return items?.find(this.isVisibleOutside) ?? items?.[0];
  }

  only(name: string): Item | undefined {
    let found: Item | undefined;
    for (const items of this.byName.get(name)?.values() ?? []) {
      const visible = items.find(this.isVisibleOutside);
      if (found && visible) return undefined;
      found ??= visible;
    }
    return found;
  }

  near(name: string, { location, sourced }: FileReference): Item | undefined {
    if (!this.byName.has(name)) return undefined;
    return [location, ...sourced].map((own) => this.in(name, own)).find(Boolean) ?? this.only(name);
  }

  any(name: string): Item | undefined {
    return [...(this.byName.get(name)?.values() ?? [])][0]?.[0];
  }
}

/** A sentence that opens this many scripts is the project's banner, and sums up none of them. */
const BANNER_COUNT = 3;

function chooseSummaries(files: readonly FileReference[]): void {
  const uses = groupBy(
    files.flatMap(({ manual }) => [...new Set(manual.summaries)]),
    (text) => text,
  );
  for (const file of files)
    file.summary = file.manual.summaries.find((text) => (uses.get(text)?.length ?? 0) < BANNER_COUNT) ?? file.summary;
}

function seeWarnings(file: FileReference, functionNamed: Reference['functionNamed']): string[] {
  return [file, ...file.functions].flatMap(({ doc, seeLines }) =>
    doc.see.flatMap((text, index) => {
      const name = seeTargetName(text);
      return name === undefined || functionNamed(name, file)
        ? []
        : `${file.path}:${seeLines[index] ?? 1}: warning: "@see ${text}" names a function that is in no input.`;
    }),
  );
}

export function link(files: FileReference[]): Reference {
  // A test's stand-ins and a nested helper are not what another file calls.
  const functions = new Lookup(
    files.flatMap((file) => file.functions),
    (entry) => !entry.nested && entry.file.shell !== 'bats',
  );
  const bodies = files.flatMap((file) => [...(file.body ? [file.body] : []), ...file.functions]);
  const exports = new Lookup(
    bodies.flatMap((from) => from.exports.map((name) => ({ name, file: from.file, from }))),
    () => true,
  );
  for (const body of bodies) {
    body.calls = body.commands.flatMap(
      ({ name, home }) => (home === undefined ? functions.only(name) : functions.in(name, home)) ?? [],
    );
    for (const callee of body.calls) callee.calledBy.push(body);
    body.uses = body.reads.flatMap((name): Body['uses'] => {
      const from = exports.near(name, body.file)?.from;
      return from && !body.exports.includes(name) ? [{ name, from }] : [];
    });
  }
  chooseSummaries(files);
  // A `@see` should lead somewhere, so it takes the first of several.
  const functionNamed = (name: string, from: FileReference): FunctionReference | undefined =>
    functions.near(name, from) ?? functions.any(name);
  return { files, functionNamed, warnings: files.flatMap((file) => seeWarnings(file, functionNamed)) };
}
