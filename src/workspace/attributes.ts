/** Reads which files a repository's `.gitattributes` marks as generated. */
import type { ShellFile } from '../comments/shell-file.js';
import { cached } from '../text/once.js';
import type { Workspace } from './workspace.js';

const MARK =
  /^[ \t]*(?<pattern>[^#\s"!]\S{0,200})[ \t].*?(?<=\s)(?<unset>[-!]?)linguist-generated(?:=(?<value>\w+))?(?!\S)/;
const WILDCARD = /\*\*\/|\/\*\*$|\*+|\?|[\\^$.|+(){}[\]]/g;
const MEANINGS: Readonly<Record<string, string>> = { '**/': '(?:.*/)?', '/**': '/.*', '?': '[^/]' };
/** Each one more multiplies the ways in which a path can fail to match. */
const MAX_STARS = 6;

interface Mark {
  matches: RegExp;
  isSet: boolean;
}

function markOf(line: string): Mark | [] {
  const { pattern, unset, value } = MARK.exec(line.slice(0, 1000))?.groups ?? {};
  if (pattern === undefined || pattern.split('*').length > MAX_STARS + 1) return [];
  const path = pattern.includes('/') ? pattern.replace(/^\//, '') : `**/${pattern}`;
  const regex = path.replace(WILDCARD, (sign) => MEANINGS[sign] ?? (sign.startsWith('*') ? '[^/]*' : `\\${sign}`));
  return { matches: new RegExp(`^${regex}$`), isSet: unset === '' && value !== 'false' };
}

const marks = new WeakMap<Workspace, Mark[]>();

function readMarks({ repository, root }: Workspace): Mark[] {
  const text = repository.read(`${root}/.gitattributes`) ?? '';
  return text.includes('linguist-generated') ? text.split('\n').flatMap(markOf) : [];
}

/** `linguist-vendored` is not read: projects also set it on their own scripts, to keep them out of language statistics. */
export function isMarkedGenerated({ fileName }: ShellFile, workspace: Workspace): boolean {
  const path = workspace.relativePath(fileName);
  return cached(marks, workspace, readMarks).findLast(({ matches }) => matches.test(path))?.isSet ?? false;
}
