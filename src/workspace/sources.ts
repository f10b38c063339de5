/** Finds the files that a script sources. */
import type { ShellFile } from '../comments/shell-file.js';
import { baseName, dialectOfName } from '../shell/dialect.js';
import type { CallSite } from '../shell/facts/calls.js';
import { source } from '../shell/words.js';
import { folderOf, isAbsolute, normalise, withSlashes } from '../text/slash-path.js';
import { PathValues, UNKNOWN_PART } from './path-value.js';

export interface FileIndex {
  root: string;
  has(path: string): boolean;
  /** The paths of the files that have this name. */
  named(name: string): readonly string[];
}

const SOURCE_DIRECTIVE = /^#\s*shellcheck\s(?:.*\s)?source=["']?(?<path>[^\s"']+)/;
const SEARCH_PATH_DIRECTIVE = /^#\s*shellcheck\s(?:.*\s)?source-path=["']?(?<path>[^\s"']+)/;
const MAX_SEARCH_PATHS = 8;
const LONGEST_DIRECTIVE = 400;

export class SourceResolver {
  private readonly ownPath: string;
  private readonly values: PathValues;
  /** Where a relative path may start. */
  private readonly folders: string[];

  constructor(
    private readonly file: ShellFile,
    private readonly index: FileIndex,
  ) {
    this.ownPath = withSlashes(file.fileName);
    this.values = new PathValues(file.facts, this.ownPath);
    const own = folderOf(this.ownPath);
    const searched = file.text.includes('source-path=')
      ? this.directives(file.script.comments, SEARCH_PATH_DIRECTIVE)
      : [];
    this.folders = [
      own,
      ...searched
        .slice(0, MAX_SEARCH_PATHS)
        .map((path) => (path.startsWith('SCRIPTDIR') ? own + path.slice('SCRIPTDIR'.length) : `${index.root}/${path}`)),
      index.root,
    ];
  }

  /** The path of the file that a `source` command reads, if it is one of the repository's. */
  resolve({ start, args: [word] }: Pick<CallSite, 'start' | 'args'>): string | undefined {
    if (!word) return undefined;
    const { blocks, lines } = this.file;
    const above = blocks.touching(lines.startOf(lines.lineOf(start)))?.comments ?? [];
    const [directed] = this.directives(above, SOURCE_DIRECTIVE);
    const found = directed === undefined ? undefined : this.exactly(directed);
    if (found !== undefined) return found;
    const path = this.values.of(word);
    return (path.includes(UNKNOWN_PART) ? undefined : this.exactly(path)) ?? this.byEnding(path);
  }

  private directives(comments: ShellFile['script']['comments'], pattern: RegExp): string[] {
    return comments.flatMap(
      (comment) => pattern.exec(source(this.file.text, comment).slice(0, LONGEST_DIRECTIVE))?.groups?.path ?? [],
    );
  }

  private exactly(path: string): string | undefined {
    const candidates = isAbsolute(path) ? [path] : this.folders.map((folder) => `${folder}/${path}`);
    return candidates.map(normalise).find((candidate) => candidate !== this.ownPath && this.index.has(candidate));
  }

  /** A script names its libraries by where they will be installed, or from a folder that it is told. */
  private byEnding(path: string): string | undefined {
    const known = path.slice(path.lastIndexOf(UNKNOWN_PART) + 1);
    const name = baseName(known);
    // What is under /etc, or in the home folder, is the user's own, whatever sample the repository has.
    const isUsers = /^\/etc\/|^~/.test(path) || name.startsWith('.');
    if ((known !== path && !known.includes('/')) || (isUsers && dialectOfName(name) === undefined)) return undefined;
    let candidates = this.index.named(name).filter((candidate) => candidate !== this.ownPath);
    const parts = normalise(known)
      .split('/')
      .filter((part) => part !== '' && part !== '..');
    for (let count = 2; candidates.length > 1 && count <= parts.length; count++) {
      const ending = `/${parts.slice(-count).join('/')}`;
      candidates = candidates.filter((candidate) => candidate.endsWith(ending));
    }
    if (candidates.length === 1) return candidates[0];
    const beside = normalise(`${folderOf(this.ownPath)}/${known}`);
    return candidates.includes(beside) ? beside : undefined;
  }
}

/** Only narrows the search: what it finds is then asked of the tree. */
export const MAY_SOURCE = /(?:\.|source)[ \t](?<![^\s;&|({](?:\.|source)[ \t]).{1,300}|source=.{1,300}/g;

export function maySource(text: string): boolean {
  return text.search(MAY_SOURCE) !== -1;
}
