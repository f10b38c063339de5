import type { Selection } from '../reference/model.js';

/** The repository's files, as a page can link to them. Each is named by its location. */
export interface Surroundings {
  root: string;
  /** The URL that `--source-url` gives a file, or a line of it. */
  sourceUrl: ((location: string, line?: number) => string) | undefined;
  /** A URL for a file that exists: its source URL, else its path from the output folder. */
  urlOf: (location: string) => string | undefined;
}

export interface Layout extends Selection {
  /** The project's name. */
  title: string;
  /** Whether each script gets a page of its own. */
  split: boolean;
  /** A site has pages of source and a sidebar; a manual page has no links. */
  medium: 'site' | 'document' | 'manual';
  /** Whether the first page starts with a README. */
  hasReadme: boolean;
  surroundings: Surroundings;
}

export const showsSource = ({ medium, split, showsCode, surroundings }: Layout): boolean =>
  medium === 'site' && split && showsCode && !surroundings.sourceUrl;
