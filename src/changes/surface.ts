/** What a revision offers its users: scripts, functions and variables. */
import type { FunctionEntry } from '../comments/ownership.js';
import type { ShellFile } from '../comments/shell-file.js';
import type { Doc } from '../doc/model.js';
import { hasUsage } from '../interface/from-help/has-usage.js';
import { type Pair, interfacesOf } from '../interface/pairs.js';
import { baseName } from '../shell/dialect.js';
import type { CallSite } from '../shell/facts/calls.js';
import { DECLARATIONS } from '../shell/facts/variable-index.js';
import type { Span } from '../shell/syntax.js';
import { source, unquote } from '../shell/words.js';
import { roleOf } from '../workspace/role.js';
import { isSourceCall } from '../shell/walk.js';
import { Workspace } from '../workspace/workspace.js';

export interface Item {
  kind: 'script' | 'function' | 'variable';
  name: string;
  /** From the repository's root. */
  path: string;
  isPublic: boolean;
  /** For a script that others source. */
  isLibrary?: boolean;
  /** Whether a printed help lists its options, which are then public even if the function is not. */
  hasHelp: boolean;
  /** Whether its docs say that it may still change. */
  isEvolving: boolean;
  deprecation: string | undefined;
  summary: string;
  /** Its code without white space, by which it is known under another name. */
  code: () => string;
  /** Absent for a variable. */
  pair: (() => Pair) | undefined;
}

const SAYS_DEPRECATED = /^\W*(?:deprecated|obsolete)\b\W*(?<advice>[^]*)|[([]deprecated\b|\b(?:is|now) deprecated\b/i;
const LISTS_INPUT = /^(?:usage|arg(?:ument)?s|param(?:eter)?s):.*/i;
const IN_HIDDEN_FOLDER = /(?:^|\/)\.[^/]+\//;
const SET_UP = new Set([
  ...DECLARATIONS,
  ...'set shopt setopt emulate unset return [ test : true type command dirname cd pwd alias complete autoload'.split(
    ' ',
  ),
]);

/** What a text advises in place of what it calls deprecated; absent if it does not call it so. */
export function deprecationIn(text: string): string | undefined {
  const match = SAYS_DEPRECATED.exec(text.slice(0, 400));
  return match ? (match.groups?.advice?.split(/\n\n/, 1)[0]?.replace(/\s+/g, ' ') ?? '') : undefined;
}

export function firstSentence(text: string): string {
  const [paragraph = ''] = text.trim().split(/\n\s*\n|\n(?=\s*(?:usage|[A-Z]\w+):)/i, 1);
  return /^.*?(?:\.(?=\s)|$)/.exec(paragraph.replace(/^Summary:\s*/, '').replace(/\s+/g, ' '))?.[0] ?? '';
}

function promisesOf(doc: Doc | undefined): Pick<Item, 'isEvolving' | 'deprecation' | 'summary'> {
  return {
    isEvolving: doc?.fields.stability === 'evolving',
    deprecation:
      doc &&
      (doc.fields.deprecated ??
        doc.tags.find(({ name }) => name === 'deprecated')?.value ??
        deprecationIn(doc.description)),
    summary: firstSentence(doc?.fields.brief ?? doc?.description ?? '').replace(LISTS_INPUT, ''),
  };
}

const isPrivate = (name: string, doc: Doc | undefined): boolean =>
  name.startsWith('_') || doc?.internal === true || doc?.fields.audience === 'private';

/** Whatever its shebang says, a file that only defines things is a library, and so is a plug-in that registers itself. */
function isRun({ facts: { topLevel }, functions, text }: ShellFile): boolean {
  if (topLevel.takesArguments) return true;
  const work = topLevel.calls.filter((call) => !SET_UP.has(call.name) && !isSourceCall(call) && !call.inSubstitution);
  const ownNames = new Set(functions.map(({ name }) => name));
  const usesOwn = ({ name, args }: CallSite): boolean =>
    ownNames.has(name) || (name === 'trap' && args.some((word) => ownNames.has(unquote(text, word))));
  return functions.length === 0 ? work.length > 0 : topLevel.calls.some(usesOwn);
}

/** The items of one file. `path` is from the repository's root. */
export function itemsOf(
  file: ShellFile,
  { path, isExecutable }: { path: string; isExecutable: boolean },
  workspace = new Workspace(),
): Item[] {
  const role = roleOf(file, workspace);
  if (role === 'test') return [];
  const interfaces = interfacesOf(file, workspace);
  const isProgram = role !== 'library' && file.hasShebang && isRun(file);
  const marksAudience = file.functions.some(({ doc }) => doc?.fields.audience !== undefined);
  const isShipped = role !== 'generated' && !IN_HIDDEN_FOLDER.test(path);
  const isOffered = isShipped && !file.isIgnored;
  const code = (span: Span) => (): string => source(file.text, span).replace(/\s+/g, '');
  const functionItem = (entry: FunctionEntry, name: string): Item => ({
    kind: 'function',
    name,
    path,
    // No one can call a program's functions, unless their docs say that plug-ins do. Where some docs say so, the rest do not.
    isPublic:
      isOffered &&
      !entry.definition.parent &&
      !isPrivate(name, entry.doc) &&
      (!(isProgram || marksAudience) || entry.doc?.fields.audience === 'public'),
    hasHelp: isShipped && !isProgram && interfaces.hasPrintedHelp(entry),
    ...promisesOf(entry.doc),
    code: code({ start: entry.definition.bodyStart, end: entry.definition.end }),
    pair: () => interfaces.ofFunction(entry),
  });
  const name = baseName(path);
  const script: Item = {
    kind: 'script',
    name,
    path,
    isPublic: isOffered && isProgram && !isPrivate(name, file.header) && (isExecutable || hasUsage(file)),
    isLibrary: isOffered && !isProgram && file.functions.length > 0,
    hasHelp: false,
    ...promisesOf(file.header),
    code: () => file.script.body.map((command) => code(command)()).join(),
    pair: interfaces.script,
  };
  const variables = file.owners.variables.map(({ name: own, doc }): Item => ({
    kind: 'variable',
    name: own,
    path,
    isPublic: isOffered && !isPrivate(own, doc),
    hasHelp: false,
    ...promisesOf(doc),
    code: () => '',
    pair: undefined,
  }));
  return [
    script,
    ...file.functions.flatMap((entry) => entry.names.map((own) => functionItem(entry, own))),
    ...variables,
  ];
}
