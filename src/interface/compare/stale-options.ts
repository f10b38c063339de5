/** The options that the docs list or use, and the code does not accept. */
import { groupBy } from '../../text/group-by.js';
import { type Option, withSubcommands, optionsByName } from '../model.js';
import type { Sides } from './difference.js';
import { Listing } from './listing.js';
import { isHelpOption, readingsOf, treeOf } from './names.js';
import type { Surroundings } from './surroundings.js';

const HELP_DESCRIPTION = /help|usage|this (?:text|message|screen|page|info)/i;
const OWN_HEADING =
  /^(?:(?:general|global|common|available|optional|required|other|command[ -]line) )?(?:usage|options?|flags|arguments|parameters)$/i;
const SAYS_IGNORED = /ignor|compat|no-?op|no effect|unused|nothing|default|deprecat|obsolete|not (?:yet )?implemented/i;
const SAYS_UNFINISHED = /\b(?:not (?:yet )?implemented|not yet|unimplemented)\b/i;

interface Stale {
  option: Option;
  names: string[];
}

function isPlainHelp(option: Option): boolean {
  return (
    isHelpOption(option) &&
    (option.description === '' || HELP_DESCRIPTION.test(option.description) || option.names.length > 1)
  );
}

/** The spellings of each option that an entry stands for. Beside a row for `-c VALUE`, one for `-ca` is no `-c` with a value. */
function spellingsOf({ names, origin }: Option, { accepted, documented }: Sides): string[][] {
  const [only, second] = names;
  if (only === undefined || second !== undefined) return [names];
  const readings = readingsOf(only, treeOf(accepted).options);
  const isOwnRow =
    origin.source === 'table' &&
    /^-[a-z]{2}$/.test(only) &&
    readings.length === 1 &&
    !!optionsByName(accepted).get(only.slice(0, 2))?.value &&
    optionsByName(documented).has(only.slice(0, 2));
  return isOwnRow ? [names] : readings.map((name) => [name]);
}

function staleInLists(sides: Sides, surroundings: Surroundings): Stale[] {
  const { documented, accepted } = sides;
  const reported = new Set<string>();
  const usesGetopts = accepted.options.some(({ origin }) => origin.source === 'getopts');
  // A call for help needs no branch of its own. One that has a branch is meant to reach it.
  const lacksSpec = ({ names }: Option): boolean =>
    names.some((name) => accepted.refusal(name)?.reason === 'not-in-spec' && (name.length === 2 || !usesGetopts));
  const sure = documented.options.filter((option) => !option.isUnsure);
  // A table says more of an option than a synopsis does, but a finding goes to the first place that lists it.
  return [...groupBy(sure, (option) => option.group)].flatMap(([{ title, isComment }, options]) => {
    const listing = new Listing(sides, options, surroundings);
    const isUnderOwnHeading =
      (title === '' && accepted.options.length === 0) ||
      surroundings.isPrintedForParser ||
      /^(?:\w+ )?(?:usage|options?|flags|arguments|parameters)$/i.test(title);
    // Prose above a function that parses no options is about something else, such as a command that it runs.
    const isOthers =
      listing.known === 0
        ? !isUnderOwnHeading || (surroundings.isFunction && accepted.options.length === 0)
        : listing.known * 2 <= listing.size &&
          (surroundings.isPrintedForParser ? listing.size > 3 : !OWN_HEADING.test(title) && title !== '' && isComment);
    return options.flatMap((option) => {
      const isRefused = option.names.some((name) => accepted.refusal(name));
      if (
        (isOthers &&
          option.origin.source === 'table' &&
          !isRefused &&
          !option.names.some((name) => listing.isSlip(name))) ||
        (isPlainHelp(option) && !lacksSpec(option))
      )
        return [];
      if (SAYS_UNFINISHED.test(option.description) || surroundings.isShellFlag(option)) return [];
      const [first = ''] = option.names;
      if (option.names.length === 1 && first.length > 2 && !isRefused && accepted.mentions(first)) return [];
      const readings = spellingsOf(option, sides);
      return readings.flatMap((spellings) => {
        // The `h` in a bundle such as `[-hv]` asks for help.
        const isExcused = (name: string): boolean => reported.has(name) || (name === '-h' && first !== name);
        const names = spellings.filter(
          (name) =>
            !isExcused(name) &&
            (listing.isStale(name, spellings) || (!SAYS_IGNORED.test(option.description) && listing.isUnhandled(name))),
        );
        for (const name of names) reported.add(name);
        return names.length === 0 ? [] : { option, names };
      });
    });
  });
}

/** An example is held to the code only where all of the parser can be read, and no list has the same fault. */
function staleInExamples(sides: Sides, surroundings: Surroundings): Stale[] {
  const { documented, accepted } = sides;
  if (documented.inExamples.length === 0 || accepted.options.length === 0) return [];
  const isAllRead = treeOf(accepted).all.every(
    (each) => each.unknown('options').length + each.unknown('rest').length === 0,
  );
  const listing = new Listing(sides, [...documented.options, ...documented.inExamples], surroundings);
  const seen = new Set(
    withSubcommands(documented).flatMap(({ options }) =>
      options.flatMap(({ names, isUnsure }) => (isUnsure ? [] : names)),
    ),
  );
  return documented.inExamples.flatMap((option) => {
    const [name = ''] = option.names;
    const isNew = !seen.has(name) && !isHelpOption(option);
    seen.add(name);
    return isNew && isAllRead && listing.isStale(name) ? { option, names: [name] } : [];
  });
}

/** A branch that its spec shuts out shows whose option it is, however loosely the docs name it. */
function shutOut({ documented, accepted }: Sides, found: readonly Stale[]): Stale[] {
  const reported = new Set(found.flatMap(({ names }) => names));
  return documented.options.flatMap((option) => {
    const names = option.names.filter(
      (name) =>
        option.isUnsure &&
        accepted.refusal(name)?.reason === 'not-in-spec' &&
        !accepted.mentions(name) &&
        !reported.has(name),
    );
    for (const name of names) reported.add(name);
    return names.length === 0 || isHelpOption(option) ? [] : { option, names };
  });
}

export function staleOptions(sides: Sides, surroundings: Surroundings): Stale[] {
  const found = [...staleInLists(sides, surroundings), ...staleInExamples(sides, surroundings)];
  return [...found, ...shutOut(sides, found)];
}
