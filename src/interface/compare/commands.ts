/** Which subcommands one side has and the other lacks. */
import { groupBy } from '../../text/group-by.js';
import { suggestsMisreading } from '../evidence.js';
import { type Accepted, type Documented, commandNamed, optionsByName } from '../model.js';
import type { Difference, Sides } from './difference.js';
import { allListed } from './listed.js';
import { nearMiss, treeOf } from './names.js';

const NEEDS_NO_LISTING = new Set(['help', 'usage']);
/** A list's row for the words that it does not name. */
const ANY_OTHER = new Set(['other', 'others', 'otherwise', 'else', 'default']);

/** So many commands in one text show that it means to list them all. */
const COMMANDS_IN_OVERVIEW = 3;
const SHORTEST_SLIP = 8;
const MAX_GATHERED = 100;
const MAX_FOLDED = 1000;

const fold = (name: string): string => name.toLowerCase().replaceAll('_', '-');

/** Whether the docs list a word, at whatever level. Beside an overview, a command's own usage is no listing. */
function listing(sides: Sides): (name: string) => boolean {
  const { commands } = sides.documented;
  const hasOverview = commands.filter(({ isListed }) => isListed).length >= COMMANDS_IN_OVERVIEW;
  return (name) => allListed(sides).has(name) && !(hasOverview && commandNamed(commands, name)?.isListed === false);
}

/** The spellings of each command that a branch accepts. `start | stop) action=$1` are two, as the docs show. */
function spellingsOf({ names, keepsName }: Accepted, documented: Documented): string[][] {
  const listed = new Set(names.flatMap((name) => commandNamed(documented.commands, name) ?? []));
  if (listed.size < (keepsName ? 2 : COMMANDS_IN_OVERVIEW) || names.length > MAX_GATHERED) return [names];
  const isShort = (name: string): boolean =>
    name.length < 3 || names.some((other) => other !== name && other.startsWith(name));
  return names.filter((name) => !isShort(name)).map((name) => [name]);
}

type Missing = Pick<Extract<Difference, { kind: 'undocumented-command' }>, 'command' | 'names'>;

function undocumentedCommands(sides: Sides): Missing[] {
  const { documented, accepted } = sides;
  if (documented.unknown('commands').length > 0) return [];
  // A lone synopsis with one command in it is that command's own help.
  const named = documented.commands.filter(({ origin }) => origin.source !== 'prose');
  if (named.length < 2 && !named[0]?.isListed) return [];
  const isListed = listing(sides);
  const all = accepted.commands.flatMap((command) =>
    spellingsOf(command, documented).map((names) => ({ command, names })),
  );
  const excused = new Set([...NEEDS_NO_LISTING, ...all.flatMap(({ names }) => (names.some(isListed) ? names : []))]);
  // The code may fold letter case, or turn a hyphen into an underscore.
  const folded = new Set([...allListed(sides)].slice(0, MAX_FOLDED).map(fold));
  const isRespelt = (name: string): boolean => !allListed(sides).has(name) && folded.has(fold(name));
  // `stat | sta` beside `status`.
  const areAbbreviations = (names: readonly string[]): boolean =>
    names.length > 1 && [...folded].some((listed) => names.every((name) => listed.startsWith(name)));
  // `--version) action=version`.
  const isOptionsState = (name: string): boolean =>
    allListed(sides).has(`--${name}`) && optionsByName(accepted).has(`--${name}`);
  const isKnown = (name: string): boolean => !NEEDS_NO_LISTING.has(name) && !!commandNamed(documented.commands, name);
  return [...groupBy(all, ({ command }) => command.group).values()].flatMap((group) => {
    const known = group.filter(({ names }) => names.some(isKnown)).length;
    // Beside a `case`, a test is more often about what became of the argument.
    const hasCase = group.filter(({ command }) => command.origin.source === 'case').length > 1;
    const shown = group.filter(({ command }) => !command.hidden && !(hasCase && command.origin.source === 'test'));
    // Words that are matched against another argument, or that the help knows few of, are not its commands.
    if (known === 0 || known * 3 < shown.length) return [];
    const missing = shown.filter(({ names }) => {
      if (
        areAbbreviations(names) ||
        names.some(
          (name) =>
            name.startsWith('-') ||
            excused.has(name) ||
            isOptionsState(name) ||
            isRespelt(name) ||
            documented.mentions(name),
        )
      )
        return false;
      for (const name of names) excused.add(name);
      return true;
    });
    return suggestsMisreading(known, missing.length) ? [] : missing;
  });
}

export function compareCommands(sides: Sides): Difference[] {
  const { documented, accepted } = sides;
  if (documented.commands.length === 0 || accepted.commands.length === 0) return [];
  const meant = new Set<string | undefined>();
  const isDispatched = (name: string): boolean => commandNamed(accepted.commands, name)?.group.isExhaustive === true;
  const { all, mentions } = treeOf(accepted);
  const known = new Set(all.flatMap(({ names }) => names));
  const mayRun = (name: string): boolean =>
    known.has(name) || ANY_OTHER.has(name) || NEEDS_NO_LISTING.has(name) || mentions(name);
  const unlisted = accepted.commands.flatMap(({ names }) => names).filter((name) => !allListed(sides).has(name));
  const programs = new Set(documented.synopses.map(({ program }) => program));
  const dispatched = accepted.commands.flatMap(({ names }) => names).filter(isDispatched);
  // Where other words may be accepted too, a near miss of a dispatched one is still a slip.
  const isSlip = ({ names }: Documented): boolean =>
    names.some((name) => name.length >= SHORTEST_SLIP && nearMiss(name, dispatched) !== undefined);
  const isOpen = accepted.unknown('commands').length > 0;
  const stale = [...groupBy(documented.commands, (command) => command.group).values()]
    .filter((group) => group.filter(({ names }) => names.some(isDispatched)).length * 2 >= group.length)
    .flat()
    .filter((command) => !isOpen || isSlip(command))
    .flatMap((command) =>
      command.names
        .filter((name) => !name.startsWith('-') && !name.includes('.') && !mayRun(name) && !programs.has(name))
        .slice(0, 1)
        .map((name): Difference => {
          const near = nearMiss(name, unlisted);
          meant.add(near);
          return { kind: 'stale-command', sides, command, name, near };
        }),
    );
  const missing = undocumentedCommands(sides).filter(({ names }) => !names.some((name) => meant.has(name)));
  return [...stale, ...missing.map((found): Difference => ({ kind: 'undocumented-command', sides, ...found }))];
}
