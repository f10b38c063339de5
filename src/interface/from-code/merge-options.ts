/** Makes one entry for each option, however many places of the code name it. */
import type { Group, Option, Origin, Reason, Value } from '../model.js';
import type { Draft } from './draft.js';

/** `--out` in one branch and `--out=*` in another are one option, whose value comes either way. */
function mergeValues(options: readonly Option[]): Value | undefined {
  const values = options.flatMap(({ value }) => value ?? []);
  const [first] = values;
  if (!first || options.length === 1) return first;
  const named = values.find(({ name }) => name !== '') ?? first;
  return {
    name: named.name,
    optional: values.length < options.length || values.some(({ optional }) => optional),
    form: values.length === options.length && values.every(({ form }) => form === first.form) ? first.form : 'either',
    get choices() {
      return named.choices;
    },
    get default() {
      return named.default;
    },
  };
}

class MergedOption implements Option {
  readonly label = '';
  readonly description = '';
  readonly group: Group;
  readonly names: string[];
  readonly words: string[];
  readonly value: Value | undefined;
  readonly hasOtherUse: boolean;
  readonly isCaseless: boolean;
  readonly hasRivalBranches: boolean;
  readonly lacksValueAs: string | undefined;
  readonly ignoresValue: boolean;
  private judged: Pick<Option, 'origin' | 'hidden'> | undefined;

  constructor(private readonly parts: readonly [Option, ...Option[]]) {
    this.group = (parts.find(({ origin }) => origin.source !== 'test') ?? parts[0]).group;
    this.names = [...new Set(parts.flatMap(({ names }) => names))];
    this.words = [...new Set(parts.flatMap(({ words }) => words))];
    this.value = mergeValues(parts);
    this.isCaseless = parts.some(({ isCaseless }) => isCaseless);
    this.hasRivalBranches =
      parts.filter(({ group, origin }) => group === this.group && origin.source !== 'test').length > 1;
    this.lacksValueAs = parts.every(({ lacksValueAs }) => lacksValueAs) ? parts[0].lacksValueAs : undefined;
    this.ignoresValue = parts.some(({ ignoresValue }) => ignoresValue) && !parts.some(({ value }) => value?.name);
    this.hasOtherUse = parts.every(({ hasOtherUse }) => hasOtherUse);
  }

  get origin(): Origin {
    return (this.judged ??= this.judge()).origin;
  }

  get hidden(): Reason | undefined {
    return (this.judged ??= this.judge()).hidden;
  }

  /** That one place ignores an option says nothing of the others; that one marks it as hidden does. */
  private judge(): Pick<Option, 'origin' | 'hidden'> {
    const { parts } = this;
    const shown = parts.find((part) => !part.hidden);
    const marked = parts.find(({ hidden }) => hidden?.reason === 'marked-hidden' || hidden?.reason === 'retired');
    return { origin: (shown ?? parts[0]).origin, hidden: marked?.hidden ?? (shown ? undefined : parts[0].hidden) };
  }
}

/** The names of a spec that no branch has. They are accepted, unless the `case` gives up on them. */
function unhandled(draft: Draft): Option[] {
  if (!draft.hasSpecs) return [];
  const handled = new Set(draft.options.flatMap(({ names }) => names));
  return [...draft.specs].flatMap(([spec, fate]) =>
    [...spec.options].flatMap(([name, option]): Option | [] => {
      if (handled.has(name) || draft.refusals.has(name)) return [];
      const reason = { reason: 'no-branch' as const, origin: option.origin };
      if (fate === 'refuses' && !draft.mentions(name)) draft.refusals.set(name, reason);
      // A `getopt` whose result is dropped leaves the work to another parser.
      else
        return fate === 'no-case' && !(spec.group.title === 'getopt' && handled.size > 2)
          ? option
          : { ...option, hidden: reason };
      return [];
    }),
  );
}

export function mergedOptions(draft: Draft): Option[] {
  const all = [...draft.options, ...unhandled(draft)];
  if (all.length < 2) return all;
  const known = new Set(all.flatMap(({ names }) => names));
  const rewritten = new Map(draft.rewrites.filter(([, name]) => known.has(name)));
  const byName = new Map<string, [Option, ...Option[]]>();
  const merged: [Option, ...Option[]][] = [];
  // A branch with few names knows best which are aliases: one with many may gather several options.
  const rank = ({ names }: Option): number => (names.length === 1 ? 2.5 : names.length);
  for (const option of all.toSorted((a, b) => rank(a) - rank(b))) {
    const names = [...option.names, ...option.names.flatMap((name) => rewritten.get(name) ?? [])];
    const targets = new Set(names.flatMap((name) => (byName.has(name) ? [byName.get(name)] : [])));
    const fresh = option.names.filter((name) => !byName.has(name));
    if (targets.size > 1 && fresh.length === 0) continue;
    let [parts] = targets;
    if (parts && targets.size === 1) parts.push(option);
    else merged.push((parts = [targets.size > 1 ? { ...option, names: fresh, hidden: option.hidden } : option]));
    for (const name of names) if (!byName.has(name)) byName.set(name, parts);
  }
  return merged
    .map((parts) => ({
      start: parts[0].origin.span.start,
      option: parts.length === 1 ? parts[0] : new MergedOption(parts),
    }))
    .sort((a, b) => a.start - b.start)
    .map(({ option }) => option);
}
