/** A documented interface as plain data, with each option once. The JSON format prints it as it is. */
import type { Documented, Option } from '../../interface/model.js';

export interface OptionContent {
  names: string[];
  description: string;
  value: { name: string; optional: boolean; joined: boolean; choices: string[] } | null;
  default: string | null;
  /** The heading that it is listed under. */
  group: string;
  /** The subcommand that it is another spelling of, as in `-f, flush`. */
  command: string | null;
}

export interface InterfaceContent {
  /** A subcommand's spellings. */
  names: string[];
  description: string;
  synopses: string[];
  options: OptionContent[];
  operands: { name: string; description: string; default: string | null }[];
  commands: InterfaceContent[];
  variables: { name: string; description: string; default: string | null }[];
  exitCodes: { code: string; description: string }[];
}

const BUNDLE = /^-[a-zA-Z\d?]{2,}$/;

/** In a synopsis, `[-rv]` stands for `-r` and `-v`, unless the name is known as it is. */
function unbundled(option: Option, isKnown: (name: string) => boolean): Option[] {
  const [name = '', second] = option.names;
  const letters = Array.from(name.slice(1), (letter) => `-${letter}`);
  const isBundle =
    option.origin.source === 'synopsis' &&
    second === undefined &&
    BUNDLE.test(name) &&
    !isKnown(name) &&
    letters.some(isKnown);
  return isBundle
    ? letters.map((own, index) => ({
        ...option,
        names: [own],
        value: index === letters.length - 1 ? option.value : undefined,
      }))
    : [option];
}

function contentOfOption({ names, words, description, value, default: fallback, group }: Option): OptionContent {
  return {
    names: [...names],
    description,
    value: value
      ? {
          name: value.name,
          optional: value.optional,
          joined: value.form === 'joined',
          choices: value.choices?.content.flat() ?? [],
        }
      : null,
    default: fallback?.content ?? null,
    group: group.title,
    command: words[0] ?? null,
  };
}

/** A row says more than a synopsis, which only adds what the row lacks. What may be prose counts if the code has it too. */
function distinctOptions(all: readonly Option[], isAccepted: (name: string) => boolean): OptionContent[] {
  const sure = all.filter(({ isUnsure, names }) => names.length > 0 && (!isUnsure || names.some(isAccepted)));
  const isRow = ({ origin, isUnsure }: Option): boolean => origin.source !== 'synopsis' && !isUnsure;
  const listed = new Set(sure.filter(isRow).flatMap(({ names }) => names));
  const others = sure.filter((option) => !isRow(option));
  const byName = new Map<string, OptionContent>();
  for (const option of [
    ...sure.filter(isRow),
    ...others.flatMap((each) => unbundled(each, (name) => listed.has(name) || isAccepted(name))),
  ]) {
    const own = contentOfOption(option);
    const merged = option.names.map((name) => byName.get(name)).find(Boolean) ?? { ...own, names: [] };
    merged.description ||= own.description;
    merged.default ??= own.default;
    // One row has `--lts`, and another `--lts=NAME`.
    const isEitherWay = isRow(option) && (merged.value === null) !== (own.value === null);
    if (!merged.value || (merged.value.choices.length === 0 && own.value?.choices.length))
      merged.value = own.value ?? merged.value;
    if (isEitherWay && merged.value?.joined) merged.value.optional = true;
    for (const name of option.names) {
      if (byName.has(name)) continue;
      merged.names.push(name);
      byName.set(name, merged);
    }
  }
  return [...new Set(byName.values())];
}

const distinctBy = <Entry>(entries: readonly Entry[], keyOf: (entry: Entry) => string): Entry[] => [
  ...new Map(entries.map((entry) => [keyOf(entry), entry])).values(),
];

export function contentOfInterface(documented: Documented, isAccepted: (name: string) => boolean): InterfaceContent {
  const named = (entries: Documented['operands' | 'variables']): InterfaceContent['operands'] =>
    distinctBy(
      entries.map(({ name, description, default: fallback }) => ({
        name,
        description,
        default: fallback?.content ?? null,
      })),
      ({ name }) => name,
    );
  return {
    names: documented.names,
    description: documented.description,
    synopses: [...new Set(documented.synopses.map(({ text }) => text))],
    options: distinctOptions(documented.options, isAccepted),
    operands: named(documented.operands),
    commands: documented.commands.map((command) => contentOfInterface(command, isAccepted)),
    variables: named(documented.variables),
    exitCodes: distinctBy(documented.exitCodes, ({ label }) => label).map(({ label, description }) => ({
      code: label,
      description,
    })),
  };
}
