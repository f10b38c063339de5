/** What changed in how one script or function is called. */
import { isHelpOption, optionsByName, readingsOf, treeOf } from '../interface/compare/names.js';
import { type Accepted, type Documented, type Option, commandNamed, withSubcommands } from '../interface/model.js';
import type { Pair } from '../interface/pairs.js';
import type { Change } from './change.js';
import { deprecationIn, firstSentence } from './surface.js';

export type InnerChange = Omit<Change, 'of' | 'file'> & { path: readonly string[] };

const SAYS_OPTIONAL = /\b(?:optional(?:ly)?|defaults?|if (?:given|any|set|omitted))\b|^\[/i;

/** One side of the comparison: the code, and what the docs say of its names. */
class Revision {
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

const longest = (names: readonly string[]): string => names.reduce((a, b) => (b.length > a.length ? b : a));

function valueChange(before: Option, after: Option): Pick<Change, 'incompatible' | 'detail'> | undefined {
  const [was, is] = [before.value, after.value];
  if (!was && is?.optional === false) return { incompatible: true, detail: 'it now needs a value' };
  if (was?.optional === false && !is && !after.hidden)
    return { incompatible: true, detail: 'it no longer takes a value' };
  const [oldChoices, newChoices] = [was, is].map((value) => value?.choices?.content.flat());
  const lost = oldChoices?.filter((choice) => newChoices?.includes(choice) === false) ?? [];
  const gained = newChoices?.filter((choice) => oldChoices?.includes(choice) === false) ?? [];
  const [oldDefault, newDefault] = [was, is].map((value) => value?.default?.content);
  const details = [
    ...(lost.length > 0 ? [`it no longer takes ${lost.join(', ')}`] : []),
    ...(gained.length > 0 ? [`it also takes ${gained.join(', ')}`] : []),
    ...(oldDefault !== undefined && newDefault !== undefined && oldDefault !== newDefault
      ? [`its default is now ${newDefault}, not ${oldDefault}`]
      : []),
  ];
  return details.length > 0 ? { incompatible: false, detail: details.join('; ') } : undefined;
}

class Comparison {
  readonly changes: InnerChange[] = [];
  private readonly old: Revision;
  private readonly now: Revision;

  constructor(
    private readonly before: Pair,
    private readonly after: Pair,
  ) {
    this.old = new Revision(before);
    this.now = new Revision(after);
  }

  /** `around` are the commands that hold `after`, whose parsers see its arguments first. */
  command(before: Accepted, after: Accepted, path: readonly string[], around: readonly Accepted[]): void {
    const add = (change: Omit<InnerChange, 'path'>): void => void this.changes.push({ ...change, path });
    this.options(before, after, around, add, path);
    for (const command of before.commands) {
      const names = this.old.offered(command, false).filter((name) => !name.startsWith('-'));
      const present = command.names.map((name) => commandNamed(after.commands, name)).find(Boolean);
      if (names.length === 0) continue;
      const deprecation = this.old.deprecationOf(command);
      const gone = names.filter((name) => !commandNamed(after.commands, name) && !treeOf(after).mentions(name));
      const isSure = after.commands.length > 0 && after.unknown('commands').length === 0;
      for (const name of isSure ? gone : [])
        add({ change: 'removed', kind: 'command', name, incompatible: deprecation === undefined, detail: '' });
      const advice = present && deprecation === undefined ? this.now.deprecationOf(present) : undefined;
      if (advice !== undefined)
        add({ change: 'deprecated', kind: 'command', name: longest(names), incompatible: false, detail: advice });
      if (present && command === commandNamed(before.commands, names[0] ?? ''))
        this.command(command, present, [...path, longest(names)], [after, ...around]);
    }
    for (const command of before.unknown('commands').some(({ reason }) => reason !== 'any-word')
      ? []
      : after.commands) {
      const names = this.now.offered(command, false).filter((name) => !name.startsWith('-'));
      if (
        names.length > 0 &&
        !command.names.some((name) => commandNamed(before.commands, name) ?? before.mentions(name))
      )
        add({
          change: 'added',
          kind: 'command',
          name: longest(names),
          incompatible: false,
          detail: firstSentence(this.now.descriptionOf(names)),
        });
    }
  }

  private options(
    before: Accepted,
    after: Accepted,
    around: readonly Accepted[],
    add: (change: Omit<InnerChange, 'path'>) => void,
    path: readonly string[],
  ): void {
    const find = (side: Accepted, name: string): Option | undefined => treeOf(side).options.get(name);
    const isKnown = (name: string): boolean =>
      find(after, name) !== undefined ||
      treeOf(after).mentions(name) ||
      around.some((each) => optionsByName(each).has(name));
    const isOpen = [after, ...around].some((each) => each.unknown('options').length > 0);
    for (const option of before.options.filter((each) => !isHelpOption(each))) {
      const names = this.old.offered(option, true);
      if (names.length === 0) continue;
      const deprecation = this.old.deprecationOf(option);
      const gone = names.filter((name) => !isKnown(name) && (!isOpen || after.refusal(name)));
      const present = option.names.map((name) => optionsByName(after).get(name)).find(Boolean);
      const newName = present?.names.find((name) => !option.names.includes(name));
      if (gone.length > 0) {
        const detail = newName === undefined ? '' : `it is now ${newName}`;
        add({
          change: newName === undefined ? 'removed' : 'renamed',
          kind: 'option',
          name: gone.join(', '),
          incompatible: deprecation === undefined,
          detail,
        });
      }
      if (!present) continue;
      const [name, value] = [longest(names), valueChange(option, present)];
      if (value)
        add({
          change: 'changed',
          kind: 'option',
          name,
          ...value,
          incompatible: value.incompatible && deprecation === undefined && !this.now.saysValueIsOptional(present),
        });
      const advice = deprecation === undefined ? this.now.deprecationOf(present) : undefined;
      if (advice !== undefined)
        add({ change: 'deprecated', kind: 'option', name, incompatible: false, detail: advice });
    }
    for (const option of after.options.filter((each) => !isHelpOption(each))) {
      const names = this.now.offered(option, true);
      const wasThere =
        option.names.some((name) => find(before, name) ?? treeOf(before).mentions(name)) ||
        (before.unknown('options').length > 0 && this.old.listed(option).length > 0);
      if (names.length > 0 && !wasThere)
        add({
          change: 'added',
          kind: 'option',
          name: names.join(', '),
          incompatible: false,
          detail: firstSentence(this.now.descriptionOf(names, path)),
        });
    }
  }

  operands(): void {
    const { before, after } = this;
    if ([before, after].some(({ accepted }) => accepted.options.length + accepted.commands.length > 0)) return;
    for (const { position = 0, optional, isAlwaysUsed, hidden } of after.accepted.operands) {
      const [was, listed] = [before.accepted, after.documented].map(({ operands }) =>
        operands.find((operand) => operand.position === position),
      );
      const isRequired =
        !optional && (isAlwaysUsed === true || listed !== undefined) && !SAYS_OPTIONAL.test(listed?.description ?? '');
      const wasPromised = before.documented.operands.some(
        (operand) => operand.position === position || operand.variadic,
      );
      const name = `$${position}`;
      if (hidden) continue;
      if (!before.accepted.mayRead(position) && !wasPromised)
        this.changes.push({
          change: 'added',
          kind: 'argument',
          name,
          path: [],
          incompatible: isRequired,
          detail: isRequired ? 'it is required' : firstSentence(listed?.description ?? ''),
        });
      else if (was?.default && isRequired)
        this.changes.push({
          change: 'changed',
          kind: 'argument',
          name,
          path: [],
          incompatible: true,
          detail: 'it is now required',
        });
    }
    for (const { position = 0 } of before.accepted.operands) {
      if (!after.accepted.mayRead(position))
        this.changes.push({
          change: 'removed',
          kind: 'argument',
          name: `$${position}`,
          path: [],
          incompatible: false,
          detail: 'it is no longer read',
        });
    }
  }

  variables(): void {
    const { before, after } = this;
    const newIn = ({ documented }: Pair, other: Pair): Documented['variables'] =>
      documented.variables.filter(
        ({ name }) =>
          !other.documented.variables.some((each) => each.name === name) && !other.accepted.mayUseVariable(name),
      );
    for (const { name, description } of newIn(after, before))
      this.changes.push({
        change: 'added',
        kind: 'variable',
        name,
        path: [],
        incompatible: false,
        detail: firstSentence(description),
      });
    for (const { name } of newIn(before, after))
      this.changes.push({ change: 'removed', kind: 'variable', name, path: [], incompatible: false, detail: '' });
  }
}

export function interfaceChanges(before: Pair, after: Pair): InnerChange[] {
  const comparison = new Comparison(before, after);
  comparison.command(before.accepted, after.accepted, [], []);
  comparison.operands();
  comparison.variables();
  return comparison.changes;
}

/** The options that a help lists and the code accepts. */
export function listedOptions(pair: Pair): { names: string[]; summary: string }[] {
  const revision = new Revision(pair);
  return pair.accepted.options
    .filter((option) => !isHelpOption(option) && revision.deprecationOf(option) === undefined)
    .map((option) => revision.listed(option))
    .filter((names) => names.length > 0)
    .map((names) => ({ names, summary: firstSentence(revision.descriptionOf(names)) }));
}
