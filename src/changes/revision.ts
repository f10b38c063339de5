/** One side of a comparison: the code of a script or function, and what its docs say of its names. */
import { readingsOf, treeOf } from '../interface/compare/names.js';
import { type Documented, type Option, commandNamed, withSubcommands } from '../interface/model.js';
import type { Pair } from '../interface/pairs.js';
import { deprecationIn } from './surface.js';

export class Revision {
  private readonly descriptions = new Map<string, string>();
  private readonly listsOptions: boolean;
  private readonly listsCommands: boolean;

  constructor(private readonly pair: Pair) {
    const { options } = treeOf(pair.accepted);
    const all: Documented[] = withSubcommands(pair.documented);
    for (const command of all) {
      for (const name of command.names) this.describe(name, command.description);
      for (const { names, description } of command.options)
        for (const name of names.flatMap((each) => readingsOf(each, options))) this.describe(name, description);
    }
    this.listsCommands = all.length > 1;
    this.listsOptions = all.some(({ options: own }) => own.length > 0);
  }

  private describe(name: string, description: string): void {
    if (!this.descriptions.get(name)) this.descriptions.set(name, description);
  }

  /** Subcommands may give one name several meanings, so the docs of the one at `path` come first. */
  descriptionOf(names: readonly string[], path: readonly string[] = []): string {
    const own = path.reduce<Documented | undefined>(
      (side, name) => side && commandNamed(side.commands, name),
      this.pair.documented,
    );
    const row = own?.options.find(
      (option) => option.description !== '' && option.names.some((name) => names.includes(name)),
    );
    return row?.description ?? names.map((name) => this.descriptions.get(name)).find(Boolean) ?? '';
  }

  /** The spellings that users were told of. Where the docs list none, all its own that are not hidden count. */
  offered(
    { names, hidden, origin, group }: Pick<Option, 'names' | 'hidden' | 'origin' | 'group'>,
    isOption: boolean,
  ): string[] {
    const { definition } = this.pair.entry ?? {};
    // What a function merely hands on to another is that one's to report.
    const isCallees =
      definition &&
      (origin.via !== undefined || origin.span.start < definition.start || origin.span.end > definition.end);
    const listed = names.filter(
      (name) => this.descriptions.has(name) || (isOption && !isCallees && this.pair.documented.mentions(name)),
    );
    return listed.length > 0 ||
      hidden ||
      isCallees ||
      (isOption ? this.listsOptions : this.listsCommands || !group.isExhaustive)
      ? listed
      : names;
  }

  /** The spellings that the docs list. */
  listed({ names }: Option): string[] {
    return names.filter((name) => this.descriptions.has(name));
  }

  /** Whether the docs let the value of an option be left out. */
  saysValueIsOptional({ names }: Option): boolean {
    return withSubcommands(this.pair.documented).some(({ options }) =>
      options.some((option) => option.value?.optional && option.names.some((name) => names.includes(name))),
    );
  }

  deprecationOf({ names, hidden }: Pick<Option, 'names' | 'hidden'>): string | undefined {
    return deprecationIn(this.descriptionOf(names)) ?? (hidden?.reason === 'retired' ? '' : undefined);
  }
}

export const longest = (names: readonly string[]): string => names.reduce((a, b) => (b.length > a.length ? b : a));
