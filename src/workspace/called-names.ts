/** Tells the names that some script of the repository seems to call. It reads text alone, and no more than it must. */
import type { ShellFile } from '../comments/shell-file.js';
import { baseName } from '../shell/dialect.js';
import { groupBy } from '../text/group-by.js';
import { countAtMost } from '../text/lines.js';
import { cached, once } from '../text/once.js';
import { withSlashes } from '../text/slash-path.js';
import { MAX_FILES_SEARCHED } from './peers.js';
import type { Workspace } from './workspace.js';

/** A word that opens a command, and neither defines nor assigns. */
const COMMAND_WORD =
  /(?:^[ \t]{0,80}|[;&|(){`!] ?|\b(?:then|else|do|if|while|until) )([A-Za-z_][\w.:-]{0,80})(?![\w.:=-]| ?\()/gm;

/** Sorted paths, and for each a test for the names that its script calls. */
interface Candidates {
  paths: string[];
  tests: ((name: string) => boolean)[];
}

const candidates = new WeakMap<Workspace, Candidates[]>();

/** Listing a script's commands costs as much as this many searches of its text. */
const SEARCHES_BEFORE_LISTING = 50;

function testFor(path: string, workspace: Workspace): (name: string) => boolean {
  const text = (): string => workspace.scriptText(path) ?? '';
  const commandWords = once(() => new Set(Array.from(text().matchAll(COMMAND_WORD), ([, word = '']) => word)));
  let searches = 0;
  return (name) => (searches++ >= SEARCHES_BEFORE_LISTING || text().includes(name)) && commandWords().has(name);
}

/** Paths without an extension are kept apart, since thousands of them may be data that would crowd out the scripts. */
function candidatesOf(workspace: Workspace): Candidates[] {
  const kinds = groupBy(workspace.scriptPaths(), (path) => baseName(path).includes('.'));
  return [...kinds.values()].map((paths) => ({ paths, tests: paths.map((path) => testFor(path, workspace)) }));
}

/** The tests of those that sort nearest to a path. */
function nearest({ paths, tests }: Candidates, path: string): Candidates['tests'] {
  const first = Math.max(
    0,
    Math.min(countAtMost(paths, path) - MAX_FILES_SEARCHED / 2, paths.length - MAX_FILES_SEARCHED),
  );
  return tests.slice(first, first + MAX_FILES_SEARCHED);
}

/** Whether a script calls a name. Of a large repository, only the part around the file is read. */
export const isCalledNearby = (name: string, { fileName }: ShellFile, workspace: Workspace): boolean =>
  cached(candidates, workspace, candidatesOf).some((sorted) =>
    nearest(sorted, withSlashes(fileName)).some((calls) => calls(name)),
  );
