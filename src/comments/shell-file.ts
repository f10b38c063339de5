import type { CallSite } from '../shell/facts/calls.js';
import { type Scope, ScriptFacts } from '../shell/facts/scope.js';
import { parse } from '../shell/parse.js';
import type { Dialect, Script } from '../shell/syntax.js';
import { LineIndex } from '../text/lines.js';
import { Blocks } from './blocks.js';
import { configuredConvention, conventionOf } from '../conventions/index.js';
import { append } from '../text/group-by.js';
import { type IgnoreMarker, findIgnoreMarkers } from './ignore-marker.js';
import type { Doc, DocSettings, TagFault } from '../doc/model.js';
import { type FunctionEntry, type Ownership, assignOwners } from './ownership.js';

/** A doc, and what it documents. */
export interface OwnedDoc {
  doc: Doc;
  /** The function's or variable's name; absent for the header, and for tags that nothing owns. */
  symbol: string | undefined;
  /** For messages: `the header`, `the doc of "name"`. */
  where: string;
}

const HOOK_STEMS = ['stub', 'hook', 'overrid', 'noop', 'no-op', 'callback', 'placeholder', 'replace'];

/** One script with its documentation: what rules, generators and editors all read. */
export class ShellFile {
  readonly script: Script;
  readonly facts: ScriptFacts;
  readonly lines: LineIndex;
  readonly blocks: Blocks;
  readonly owners: Ownership;
  readonly markers: IgnoreMarker[];
  private allDocs: OwnedDoc[] | undefined;
  private allFaults: (OwnedDoc & { fault: TagFault })[] | undefined;
  private byName: Map<string, FunctionEntry[]> | undefined;

  /** `text` has LF line ends and no BOM. `dialect` is the shell that a config gives the file. */
  constructor(
    readonly text: string,
    readonly fileName: string,
    readonly settings: DocSettings,
    dialect?: Dialect,
  ) {
    this.script = parse(text, fileName, dialect);
    this.facts = new ScriptFacts(this.script);
    this.lines = new LineIndex(text);
    this.blocks = new Blocks(this.script);
    this.owners = assignOwners(this);
    this.markers = findIgnoreMarkers(this.script);
  }

  get header(): Doc | undefined {
    return this.owners.header;
  }

  get functions(): readonly FunctionEntry[] {
    return this.owners.functions;
  }

  /** Whether `# SHELLDOC-IGNORE` takes the file out of linting, coverage and generated docs. */
  get isIgnored(): boolean {
    return this.markers.some((marker) => marker.fault === undefined);
  }

  get hasShebang(): boolean {
    return this.text.startsWith('#!');
  }

  /** Whether a function does nothing, and its doc says why: it shows what its replacements are given and must return. */
  isHook(entry: FunctionEntry): boolean {
    const { doc } = entry;
    return (
      this.scopeOf(entry).isStub &&
      (doc?.fields.replaceable === 'yes' || HOOK_STEMS.some((stem) => doc?.description.toLowerCase().includes(stem)))
    );
  }

  functionsNamed(name: string): readonly FunctionEntry[] {
    if (!this.byName) {
      this.byName = new Map();
      for (const entry of this.functions) for (const own of entry.names) append(this.byName, own, entry);
    }
    return this.byName.get(name) ?? [];
  }

  scopeOf(entry: FunctionEntry): Scope {
    return this.facts.scopeOf(entry.definition);
  }

  /** The calls of the top level, then those of each function. */
  allCalls(): CallSite[] {
    return [this.facts.topLevel, ...this.functions.map((entry) => this.scopeOf(entry))].flatMap((scope) => scope.calls);
  }

  get docs(): readonly OwnedDoc[] {
    if (!this.allDocs) {
      const { header, functions, variables, detached } = this.owners;
      const docs: OwnedDoc[] = header ? [{ doc: header, symbol: undefined, where: 'the header' }] : [];
      for (const { doc, name } of [...functions, ...variables]) {
        if (doc && doc.lines[0] !== header?.lines[0]) docs.push({ doc, symbol: name, where: `the doc of "${name}"` });
      }
      for (const { doc, function: below } of detached)
        if (below) docs.push({ doc, symbol: below.name, where: `the doc of "${below.name}"` });
      this.allDocs = docs;
    }
    return this.allDocs;
  }

  get tagFaults(): readonly (OwnedDoc & { fault: TagFault })[] {
    return (this.allFaults ??= this.docs.flatMap((owned) =>
      this.faultsOf(owned.doc).map((fault) => ({ ...owned, fault })),
    ));
  }

  private faultsOf(doc: Doc): TagFault[] {
    if (doc.tags.length === 0 || doc.isLoose) return [];
    const { settings } = this;
    const convention = conventionOf(doc);
    const isHeader = doc === this.header;
    // In a header, `Returns:` or `#@ Usage:` twice is ordinary prose.
    if (isHeader && !convention.traits.tagsHeaders) return [];
    if (convention.traits.isFreeForm && configuredConvention(settings) !== convention) return [];
    return convention.faults(doc, { settings, isHeader });
  }
}
