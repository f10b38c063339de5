/** Which subcommands one side has and the other lacks. */
import { groupBy } from '../../text/group-by.js';
import { type Accepted, commandNamed } from '../model.js';
import type { Difference, Sides } from './difference.js';
import { nearMiss, treeOf } from './names.js';
import { allListed } from './options.js';

const NEEDS_NO_LISTING = new Set(['help', 'usage']);

function undocumentedCommands(sides: Sides): Accepted[] {
  const { documented, accepted } = sides;
  if (documented.unknown('commands').length > 0) return [];
  const listed = allListed(sides);
  const isListed = ({ names }: Accepted): boolean => names.some((name) => listed.has(name));
  const listedAliases = new Set(accepted.commands.filter(isListed).flatMap(({ names }) => names));
  // A lone synopsis with one command in it is that command's own help.
  if (
    documented.commands.filter(({ origin }) => origin.source !== 'prose').length < 2 &&
    documented.commands[0]?.origin.source !== 'table'
  )
    return [];
  const reported = new Set<string>();
  return [...groupBy(accepted.commands, (command) => command.group).values()].flatMap((group) => {
    const known = group.filter(({ names }) =>
      names.some((name) => !NEEDS_NO_LISTING.has(name) && commandNamed(documented.commands, name)),
    ).length;
    // Words that are matched against another argument, or that the help knows few of, are not its commands.
    if (known === 0 || known * 3 < group.filter(({ hidden }) => !hidden).length) return [];
    return group.filter(({ names, hidden }) => {
      const isExcused = names.some(
        (name) =>
          name.startsWith('-') ||
          NEEDS_NO_LISTING.has(name) ||
          listedAliases.has(name) ||
          reported.has(name) ||
          documented.mentions(name),
      );
      if (isExcused || hidden) return false;
      for (const name of names) reported.add(name);
      return true;
    });
  });
}

export function compareCommands(sides: Sides): Difference[] {
  const { documented, accepted } = sides;
  if (documented.commands.length === 0 || accepted.commands.length === 0) return [];
  const missing = new Set(undocumentedCommands(sides));
  const isDispatched = (name: string): boolean => commandNamed(accepted.commands, name)?.group.isExhaustive === true;
  const { all, mentions } = treeOf(accepted);
  const known = new Set(all.flatMap(({ names }) => names));
  const mayRun = (name: string): boolean => known.has(name) || NEEDS_NO_LISTING.has(name) || mentions(name);
  const unlisted = accepted.commands.flatMap(({ names }) => names).filter((name) => !allListed(sides).has(name));
  const stale = [
    ...groupBy(accepted.unknown('commands').length > 0 ? [] : documented.commands, (command) => command.group).values(),
  ]
    .filter((group) => group.filter(({ names }) => names.some(isDispatched)).length * 2 >= group.length)
    .flat()
    .flatMap((command) =>
      command.names
        .filter((name) => !name.startsWith('-') && !mayRun(name))
        .slice(0, 1)
        .map((name): Difference => {
          const near = nearMiss(name, unlisted);
          const meant = near === undefined ? undefined : commandNamed(accepted.commands, near);
          if (meant) missing.delete(meant);
          return { kind: 'stale-command', sides, command, name, near };
        }),
    );
  return [...stale, ...[...missing].map((command): Difference => ({ kind: 'undocumented-command', sides, command }))];
}
