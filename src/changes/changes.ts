/** Compares what two revisions offer. */
import { baseName } from '../shell/dialect.js';
import { source } from '../shell/words.js';
import { groupBy } from '../text/group-by.js';
import { compareText } from '../text/strings.js';
import { isTest } from '../workspace/passed-over.js';
import type { Workspace } from '../workspace/workspace.js';
import type { Change } from './change.js';
import { interfaceChanges } from './interface-changes.js';
import { listedOptions } from './option-changes.js';
import type { Item } from './surface.js';

export interface Revisions {
  before: readonly Item[];
  after: readonly Item[];
  /** Whether anything lies at a path now, such as a link or a program in another language. */
  exists: (path: string) => boolean;
  /** The files as they are now, those beyond the compared ones too. */
  workspace: Workspace;
}

/** Two bodies shorter than this are alike by chance. */
const SHORTEST_TELLING_CODE = 12;
/** Commands that define a name without a function's syntax. */
const DEFINERS = new Set(['alias', 'eval', 'autoload']);
const ORDER = ['added', 'deprecated', 'removed', 'renamed', 'moved', 'changed'];

const keyOf = ({ kind, name }: Item): string => `${kind} ${name}`;
const codeKeyOf = (item: Item): string => `${item.kind} ${item.code()}`;
const isPromised = (item: Item): boolean =>
  !item.isEvolving && item.deprecation === undefined && item.kind !== 'variable';

function changeOf(
  { kind, name, path }: Pick<Item, 'kind' | 'name' | 'path'>,
  change: Change['change'],
  detail = '',
  incompatible = false,
): Change {
  return { change, kind, name, of: null, file: path, incompatible, detail };
}

/** A function may have moved out of the compared paths, and a variable may only have lost its doc. */
function isStillDefined({ kind, name }: Item, workspace: Workspace): boolean {
  for (const file of workspace.scriptsMentioning(name)) {
    if (isTest(file, workspace.relativePath(file.fileName))) continue;
    if (kind === 'variable' || file.script.unclosed || file.functionsNamed(name).length > 0) return true;
    if (
      file
        .allCalls()
        .some((call) => DEFINERS.has(call.name) && call.args.some((word) => source(file.text, word).includes(name)))
    )
      return true;
  }
  return false;
}

type Found = Change & { from?: string };

function changesWithin(before: Item, after: Item): Found[] {
  const own = [
    ...(before.path === after.path
      ? []
      : [{ ...changeOf(after, 'moved', `it was in ${before.path}`), from: before.path }]),
    ...(before.deprecation === undefined && after.deprecation !== undefined
      ? [changeOf(after, 'deprecated', after.deprecation)]
      : []),
    ...(before.isEvolving === after.isEvolving || !after.isPublic
      ? []
      : [changeOf(after, 'changed', `it is now ${after.isEvolving ? 'evolving' : 'stable'}`)]),
    ...(after.isPublic || after.kind === 'script' ? [] : [changeOf(after, 'changed', 'it is no longer public')]),
  ];
  return [...own, ...innerChanges(before, after)];
}

function innerChanges(before: Item, after: Item): Change[] {
  const inner = before.pair && after.pair ? interfaceChanges(before.pair(), after.pair()) : [];
  return inner.map(({ path, ...change }) => ({
    ...change,
    of: [after.name, ...path].join(' '),
    file: after.path,
    incompatible: change.incompatible && (isPromised(before) || !before.isPublic),
  }));
}

/** A plug-in's parser is private, but the options that its help lists are the host program's. */
function pluginChanges({ before, after, workspace }: Revisions): Change[] {
  const isParser = (item: Item): boolean => item.hasHelp && !item.isPublic;
  const [oldParsers, newParsers] = [before.filter(isParser), after.filter(isParser)];
  const [oldByKey, newByKey] = [groupBy(before, keyOf), groupBy(after, keyOf)];
  const optionsOf = (item: Item, change: 'added' | 'removed'): (Change & { names: string[] })[] =>
    (item.pair ? listedOptions(item.pair()) : []).map(({ names, summary }) => ({
      ...changeOf({ ...item, name: names.join(', ') }, change, change === 'added' ? summary : '', change === 'removed'),
      kind: 'option',
      of: item.name,
      names,
    }));
  const isGone = (name: string): boolean => workspace.scriptsMentioning(name).next().done === true;
  const oldNames = new Set(oldParsers.flatMap((item) => optionsOf(item, 'removed')).flatMap(({ names }) => names));
  return [
    ...oldParsers.flatMap((item) => {
      const [present] = newByKey.get(keyOf(item)) ?? [];
      if (present) return innerChanges(item, present).filter(({ kind }) => kind === 'option');
      return optionsOf(item, 'removed').filter(({ names }) => names.every(isGone));
    }),
    ...newParsers
      .filter((item) => !oldByKey.get(keyOf(item))?.some(({ hasHelp }) => hasHelp))
      .flatMap((item) => optionsOf(item, 'added').filter(({ names }) => !names.some((name) => oldNames.has(name)))),
  ];
}

/** One change for a file that is gone, and whose items all moved to its namesake in another folder. */
function withFilesMoved(changes: readonly Found[], exists: Revisions['exists']): Change[] {
  return [...groupBy(changes, ({ from }) => from ?? '')].flatMap(([from, own]) => {
    const [file = '', ...others] = new Set(own.map((change) => change.file));
    if (from === '' || others.length > 0 || baseName(file) !== baseName(from) || exists(from)) return own;
    return [changeOf({ kind: 'script', name: baseName(file), path: file }, 'moved', `it was ${from}`)];
  });
}

/** A function that parses its script's arguments shows the script's changes again. */
function withoutEchoes(changes: readonly Change[]): Change[] {
  const gist = ({ change, kind, name, file }: Change): string => [change, kind, name, file].join('\n');
  const isOfScript = ({ of, file }: Change): boolean => `${of ?? ''} `.startsWith(`${baseName(file)} `);
  const ofScripts = new Set(changes.filter(isOfScript).map(gist));
  return changes.filter((change) => isOfScript(change) || change.kind !== 'option' || !ofScripts.has(gist(change)));
}

/** Follows each item of the ref to where it is now. The public items that none leads to are new. */
class Tracker {
  readonly added: Set<Item>;
  private readonly oldByKey: Map<string, Item[]>;
  private readonly newByKey: Map<string, Item[]>;
  private readonly addedByCode: Map<string, Item[]>;

  constructor(private readonly revisions: Revisions) {
    this.oldByKey = groupBy(revisions.before, keyOf);
    this.newByKey = groupBy(revisions.after, keyOf);
    const isNew = (item: Item): boolean =>
      item.kind === 'script' ? !this.wasAt(item) : !this.oldByKey.has(keyOf(item));
    this.added = new Set(revisions.after.filter((item) => item.isPublic && isNew(item)));
    this.addedByCode = groupBy(this.added, codeKeyOf);
  }

  private wasAt(item: Item): boolean {
    return this.oldByKey.get(keyOf(item))?.some(({ path }) => path === item.path) ?? false;
  }

  private successorOf(item: Item): Item | undefined {
    const namesakes = this.newByKey.get(keyOf(item)) ?? [];
    const here = namesakes.filter(({ path }) => path === item.path);
    // A namesake that was in its file all along is another script's own, and no new home of this one.
    const moved = namesakes.find((other) => other.isPublic && !this.wasAt(other));
    return here.find(({ isPublic }) => isPublic) ?? here[0] ?? moved;
  }

  private mayRemain(item: Item): boolean {
    const { exists, workspace } = this.revisions;
    return item.kind === 'script'
      ? exists(item.path)
      : this.newByKey.has(keyOf(item)) || isStillDefined(item, workspace);
  }

  /** A new item with the same code. */
  private twinOf(item: Item): Item | undefined {
    if (item.code().length < SHORTEST_TELLING_CODE) return undefined;
    return this.addedByCode.get(codeKeyOf(item))?.find((other) => this.added.has(other));
  }

  fateOf(item: Item): Found[] {
    const successor = this.successorOf(item);
    if (successor) {
      this.added.delete(successor);
      return changesWithin(item, successor);
    }
    if (this.mayRemain(item)) return [];
    const twin = this.twinOf(item);
    if (!twin) return [changeOf(item, 'removed', '', isPromised(item))];
    this.added.delete(twin);
    return [changeOf(item, 'renamed', `it is now ${twin.name}`, isPromised(item))];
  }
}

/** The libraries that are gone, and of which no other change tells. */
function lostLibraries({ before, after, exists }: Revisions, changes: readonly Found[]): Change[] {
  const touched = new Set(changes.flatMap(({ file, from }) => [file, from]));
  const present = new Set(after.map(keyOf));
  return before
    .filter((item) => item.isLibrary && !touched.has(item.path) && !present.has(keyOf(item)) && !exists(item.path))
    .map((item) => changeOf(item, 'removed'));
}

const inReportOrder = (a: Change, b: Change): number =>
  Number(b.incompatible) - Number(a.incompatible) ||
  ORDER.indexOf(a.change) - ORDER.indexOf(b.change) ||
  compareText(a.file, b.file) ||
  compareText(a.of ?? a.name, b.of ?? b.name) ||
  compareText(a.name, b.name);

/** The incompatible changes first, then by what happened, file and name. */
export function changesBetween(revisions: Revisions): Change[] {
  const tracker = new Tracker(revisions);
  const offered = revisions.before.filter(({ isPublic }) => isPublic);
  const definitions = groupBy(offered, (item) => `${keyOf(item)} ${item.path}`);
  const fates = [...definitions.values()].flatMap(([first]) => (first ? tracker.fateOf(first) : []));
  const all = [
    ...lostLibraries(revisions, fates),
    ...withoutEchoes(withFilesMoved(fates, revisions.exists)),
    ...pluginChanges(revisions),
    ...[...tracker.added].map((item) => changeOf(item, 'added', item.summary)),
  ];
  return [...new Map(all.map((change) => [JSON.stringify(change), change])).values()].sort(inReportOrder);
}
