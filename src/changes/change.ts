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
