/** shdoclint's own commands, loaded in full, for its completions and its manual page. */
import type { Command } from '../flags.js';

/** A command with subcommands also returns the arguments that are left. */
export type Loader = (args: string[]) => Promise<{ command: Command; args?: string[] }>;
export type Registry = ReadonlyMap<string, readonly [summary: string, load: Loader]>;

export interface OwnCommand {
  name: string;
  summary: string;
  command: Command;
  inner: OwnCommand[];
}

/** A usage such as `compat shdoc|zsd` names subcommands. */
const SUBCOMMANDS = /^\S+ (?<names>\w+(?:\|\w+)+)/;

export function loadAll(registry: Registry): Promise<OwnCommand[]> {
  return Promise.all(
    Array.from(registry, async ([name, [summary, load]]) => {
      const { command } = await load([]);
      const names = SUBCOMMANDS.exec(command.usage)?.groups?.names?.split('|') ?? [];
      const inner = names.map(async (own): Promise<OwnCommand> => {
        const loaded = await load([own]);
        return { name: own, summary: loaded.command.summary, command: loaded.command, inner: [] };
      });
      return { name, summary, command, inner: await Promise.all(inner) };
    }),
  );
}
