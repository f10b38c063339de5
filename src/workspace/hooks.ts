/** Tells the functions that a plug-in defines for its host to call, whose contract is written down once, elsewhere. */
import type { FunctionEntry } from '../comments/ownership.js';
import type { ShellFile } from '../comments/shell-file.js';
import { baseName } from '../shell/dialect.js';
import { source } from '../shell/words.js';
import { groupBy } from '../text/group-by.js';
import { cached, once } from '../text/once.js';
import { spanAt } from '../text/spans.js';
import { wordsOfName } from '../text/strings.js';
import { ENOUGH, Families, type Outline, areEnough } from './peers.js';
import type { Workspace } from './workspace.js';

/** A plug-in is short. */
const MAX_FUNCTIONS = 60;
const NAME_CHARACTER = /[\w.:-]/;

/** `build_kiln` in `kiln.sh` and `build_oven` in `oven.sh` are both "build". */
function roleOf({ fileName }: ShellFile, { name }: FunctionEntry): string {
  const own = wordsOfName(baseName(fileName).replace(/\..*/s, ''));
  const words = wordsOfName(name);
  return words.filter((word) => !own.includes(word) && !own.includes(word.replace(/s$/, ''))).join('_');
}

/** Any place that spells the name counts, since a trap or an `eval` may call it from a string. */
export function isUsedByOwnFile({ text, script }: ShellFile, { name, nameSpan }: FunctionEntry): boolean {
  for (let at = text.indexOf(name); at !== -1; at = text.indexOf(name, at + 1)) {
    const isWhole = !NAME_CHARACTER.test(text.charAt(at - 1) + text.charAt(at + name.length));
    if (isWhole && at !== nameSpan.start && !spanAt(script.comments, at)) return true;
  }
  return false;
}

function candidatesIn(file: ShellFile): FunctionEntry[] {
  const { functions } = file;
  return functions.length > MAX_FUNCTIONS
    ? []
    : functions.filter((entry) => roleOf(file, entry) !== '' && !isUsedByOwnFile(file, entry));
}

/** The roles that a family fills without docs: in many members, and in any. */
const families = new Families((members) => {
  const fillers = members.flatMap((file) => candidatesIn(file).map((entry) => ({ file, entry })));
  const roles = { common: new Set<string>(), any: new Set<string>() };
  for (const [role, all] of groupBy(fillers, ({ file, entry }) => roleOf(file, entry))) {
    const bare = all.filter(({ entry }) => !entry.doc);
    if (bare.length * 2 <= all.length) continue;
    const bodies = bare.map(({ file, entry: { definition } }) =>
      source(file.text, { start: definition.bodyStart, end: definition.end }),
    );
    if (bare.length > 1) roles.any.add(role);
    if (areEnough(bodies)) roles.common.add(role);
  }
  return roles;
});

const SIGN_OF_DEFINITION = /\([ \t]*\)|function[ \t].{0,200}/g;
const LONGEST_NAME = 200;
const definitionLines = new WeakMap<Outline, string[]>();

/** For each place that may define a function, the part of its line that would hold the name, in lower case. */
function possibleDefinitions({ texts }: Outline): string[] {
  const lines = texts().flatMap((text) =>
    Array.from(text.matchAll(SIGN_OF_DEFINITION), ({ 0: sign, index }) => {
      const before = text.slice(Math.max(0, index - LONGEST_NAME), index);
      return before.slice(before.lastIndexOf('\n') + 1) + sign;
    }),
  );
  // Joined, they keep no whole text in memory.
  return lines.join('\n').toLowerCase().split('\n');
}

/** Only narrows the search: a role is common only where enough names have its words. */
function mayShareAny(roles: readonly string[], family: Outline): boolean {
  const lines = cached(definitionLines, family, possibleDefinitions);
  return roles
    .map((role) => role.split('_'))
    .some((words) => lines.filter((line) => words.every((word) => line.includes(word))).length >= ENOUGH);
}

const PLUG_IN_NAME = /^(?<kind>[a-z]+[_:]+)\w+?[_:]+(?<role>[a-z]+)$/;

/** The plug-ins that one file holds: several that each fill the same few roles, and are called by a computed name. */
function hooksInOneFile(file: ShellFile): FunctionEntry[] {
  const named = file.functions.slice(0, MAX_FUNCTIONS * 4).flatMap((entry) => {
    const { kind, role } = PLUG_IN_NAME.exec(entry.name)?.groups ?? {};
    return kind !== undefined && !entry.doc ? { entry, kind, role } : [];
  });
  return [...groupBy(named, ({ kind }) => kind)].flatMap(([kind, all]) => {
    const roles = [...groupBy(all, ({ role }) => role).values()].filter((fillers) => fillers.length > 1);
    const isComputed = (): boolean => file.text.includes(`${kind}$`) || file.text.includes(`${kind}"$`);
    return roles.length > 1 && isComputed() ? roles.flat().map(({ entry }) => entry) : [];
  });
}

const FILLERS_OF_COMPUTED_ROLE = 4;

/** The functions that share an ending, and are called as `"${item}_label"`. */
function calledByEnding({ functions, text }: ShellFile): FunctionEntry[] {
  const bare = functions.filter(({ doc }) => !doc);
  const endings = groupBy(bare, ({ name }) => /_[a-z]+$/.exec(name.slice(-LONGEST_NAME))?.[0]);
  const computed = once(() => new Set(text.match(/(?<=\}"?)_[a-z]+\b/g)));
  return [...endings].flatMap(([ending, all]) =>
    ending !== undefined && all.length >= FILLERS_OF_COMPUTED_ROLE && computed().has(ending) ? all : [],
  );
}

/** A test for the hooks of a file. Where the other plug-ins document a hook, so should this one. */
export function hooksOf(file: ShellFile, workspace: Workspace): (entry: FunctionEntry) => boolean {
  const hooks = once(() => {
    const candidates = candidatesIn(file);
    const found = new Set([...hooksInOneFile(file), ...calledByEnding(file)]);
    const roles = candidates.map((entry) => roleOf(file, entry));
    const around = roles.length > 0 ? families.around(file, workspace, (family) => mayShareAny(roles, family)) : [];
    for (const { common, any } of around) {
      const isPlugIn = common.size > 1 && roles.some((role) => common.has(role));
      for (const entry of isPlugIn ? candidates : []) if (any.has(roleOf(file, entry))) found.add(entry);
    }
    return found;
  });
  return (entry) => hooks().has(entry);
}
