import type { Dialect } from '../shell/syntax.js';

/** The files around a script. It is injected, so that the core never touches the disk. Paths are absolute, with `/`. */
export interface Repository {
  root: string;
  /** The files that git sees. */
  paths(): readonly string[];
  /** A file's text as it was saved. Absent unless it is a regular file inside the repository, within the size limit. */
  read(path: string): string | undefined;
  /** Like `read`, but absent for a file that is not shell. */
  readScript(path: string): string | undefined;
  /** The shell that a config's `include` gives a file. */
  includedAs?: ((path: string) => Dialect | undefined) | undefined;
}

/** What a text that stands alone has around it. */
export const NO_REPOSITORY: Repository = {
  root: '',
  paths: () => [],
  read: () => undefined,
  readScript: () => undefined,
};
