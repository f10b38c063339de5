export interface Change {
  change: 'added' | 'deprecated' | 'removed' | 'renamed' | 'moved' | 'changed';
  kind: 'script' | 'function' | 'variable' | 'command' | 'option' | 'argument';
  name: string;
  /** For a command, option or argument: the script or function, with the subcommands that lead to it. */
  of: string | null;
  /** From the repository's root: where it is, or was. */
  file: string;
  /** Whether a call that worked at the ref, and was promised to go on working, surely fails now. */
  incompatible: boolean;
  /** What is new about it, or for something added, its summary. */
  detail: string;
}

/** A change within one script or function. `path` has the subcommands that lead to it. */
export type InnerChange = Omit<Change, 'of' | 'file'> & { path: readonly string[] };

export function innerChange(
  change: Change['change'],
  kind: Change['kind'],
  name: string,
  path: readonly string[],
  detail = '',
  incompatible = false,
): InnerChange {
  return { change, kind, name, path, incompatible, detail };
}
