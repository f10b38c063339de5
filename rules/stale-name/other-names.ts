/** The ways in which a script's usage may rightly name another program. */
import type { ShellFile } from '../../src/comments/shell-file.js';
import { nameParts } from '../../src/doc/program-name.js';
import { firstCommandOf, helpOf } from '../../src/interface/from-help/help.js';
import { isAssignment } from '../../src/interface/from-help/printed/commands.js';
import { isOwnName } from '../../src/interface/own-name.js';
import { baseName } from '../../src/shell/dialect.js';
import { callOf, ownWords, testWords, walk, isSourceCall } from '../../src/shell/walk.js';
import { splitAssignment, unquote } from '../../src/shell/words.js';
import { groupBy } from '../../src/text/group-by.js';
import { isSubsequence, some } from '../../src/text/lists.js';
import { cached } from '../../src/text/once.js';
import { withSlashes } from '../../src/text/slash-path.js';
import { runsProgram } from '../../src/workspace/role.js';
import type { Workspace } from '../../src/workspace/workspace.js';

const BUILD_FILE =
  /^(?:(?:GNU)?[Mm]akefile|Dockerfile|CMakeLists\.txt|meson\.build|package\.json|\w+BUILD|rules|(?:install|setup)(?:\.\w+)?$)|\.(?:mk|spec|links|install|nix)(?:\.in)?$/;
const MAX_BUILD_FILES = 60;
/** A shorter one may be any word. */
const SHORTEST_OWN_NAME = 8;

/** Whether the script asks under which name it was called, as one with several links to it does. */
function answersToSeveralNames(file: ShellFile): boolean {
  let asks = false;
  walk(
    file.script.body,
    (command) => {
      const words = command.kind === 'case' ? [command.subject] : (testWords(file.text, command) ?? []);
      const named = words.filter(({ expansions: [first] }) => isOwnName(file, first));
      asks ||=
        named.length === 1 &&
        (command.kind === 'case' || words.some((word) => /^==?$|^=~$/.test(unquote(file.text, word))));
      return !asks;
    },
    { functions: 'all' },
  );
  return asks;
}

const programs = new WeakMap<Workspace, Map<string, string[]>>();

function pathsOfProgram(program: string, workspace: Workspace): readonly string[] {
  const keyOf = (path: string): string => nameParts(path).join();
  return cached(programs, workspace, () => groupBy(workspace.scriptPaths(), keyOf)).get(keyOf(program)) ?? [];
}

/** Whether another script is the program of that name, and runs or sources this one as a part of itself. */
function isPartOf(file: ShellFile, program: string, workspace: Workspace): boolean {
  const own = baseName(file.fileName);
  const folder = workspace.relativePath(file.fileName).split('/').at(-2);
  return pathsOfProgram(program, workspace).some((path) => {
    const other = path === file.fileName ? undefined : workspace.script(path);
    if (!other) return false;
    let reaches = false;
    walk(
      other.script.body,
      (command) => {
        reaches ||=
          command.kind === 'simple' &&
          ownWords(command).some((word, index) => {
            const spelling = unquote(other.text, splitAssignment(other.text, word)?.value ?? word);
            const isComputed =
              word.expansions.length > 0 &&
              (index === 0 || isSourceCall(callOf(other.text, command))) &&
              folder !== undefined &&
              spelling.includes(`${folder}/`);
            return baseName(spelling) === own || isComputed;
          });
        return !reaches;
      },
      { functions: 'all' },
    );
    return reaches;
  });
}

const buildTexts = new WeakMap<Workspace, string[]>();

function readBuildFiles({ repository }: Workspace): string[] {
  return repository
    .paths()
    .filter((path) => BUILD_FILE.test(baseName(path)))
    .sort((a, b) => a.length - b.length)
    .slice(0, MAX_BUILD_FILES)
    .flatMap((path) => repository.read(path) ?? []);
}

/** Whether a line of a build file has both names, as one does that links or copies the script. */
function isInstalledAs(file: ShellFile, program: string, workspace: Workspace): boolean {
  const names = [baseName(file.fileName), baseName(program)];
  const hasBoth = (line: string): boolean => {
    const words = line.split(/[^\w.+-]+/);
    return names.every((name) => words.includes(name));
  };
  return cached(buildTexts, workspace, readBuildFiles).some(
    (text) => names.every((name) => text.includes(name)) && text.split('\n').some(hasBoth),
  );
}

/** Whether a link of that name leads to the script. */
function isLinkedAs(file: ShellFile, program: string, workspace: Workspace): boolean {
  const { repository } = workspace;
  const links = workspace.pathsNamed(baseName(program));
  const own = links.length > 0 ? repository.read(withSlashes(file.fileName)) : undefined;
  return own !== undefined && links.some((path) => repository.read(path) === own);
}

/** A part of a project may print the usage of the whole, and `lend.sh` may be installed as `kit-lend`. */
function isProjectName({ fileName }: ShellFile, program: string, { root }: Workspace): boolean {
  const [project, named, own] = [root, program, fileName].map((path) => nameParts(path).join(''));
  const [namedWords, fileWords] = [nameParts(program), nameParts(fileName)];
  const isSpeltOut = namedWords.length > fileWords.length + 1 && isSubsequence(fileWords, namedWords);
  const isPrefixed = baseName(fileName).includes('.')
    ? isSpeltOut || named?.endsWith(own ?? '')
    : named === [project, own].join('');
  return !program.includes('.') && (named === project || isPrefixed === true);
}

/** The script that its usage names loads it, if that one spells its name, or if it only defines things. */
function isLoadedBy(file: ShellFile, program: string, workspace: Workspace): boolean {
  const { script, fileName } = file;
  const onlyDefines = script.body.every(
    (each) => each.kind === 'function' || (each.kind === 'simple' && isAssignment(script.text, each)),
  );
  const isThere = pathsOfProgram(program, workspace).some((path) => path !== fileName);
  const own = baseName(fileName);
  return (
    isThere &&
    (onlyDefines ||
      some(
        workspace.scriptsMentioning(own, file),
        (other) => nameParts(other.fileName).join() === nameParts(program).join(),
      ))
  );
}

/** Whether other scripts run or ship a program of that name, which the repository has under no other file's name. */
function isKnownAs(file: ShellFile, program: string, workspace: Workspace): boolean {
  const name = baseName(program);
  if (pathsOfProgram(program, workspace).length > 0) return false;
  const uses = ({ text }: ShellFile): boolean =>
    text
      .split('\n')
      .some(
        (line) =>
          line.includes(name) &&
          (name.length >= SHORTEST_OWN_NAME || line.includes(baseName(file.fileName))) &&
          !/^\s*#|usage|echo|print/i.test(line) &&
          line.split(/[^\w.+-]+/).includes(name),
      );
  const isCopy = (other: ShellFile): boolean =>
    helpOf(other)
      .ofScript()
      .some((help) => firstCommandOf(help)[0] === program);
  return some(
    workspace.scriptsMentioning(name.length >= SHORTEST_OWN_NAME ? name : baseName(file.fileName), file),
    (other) => uses(other) && !isCopy(other),
  );
}

export function hasRightToName(file: ShellFile, program: string, workspace: Workspace): boolean {
  return (
    runsProgram(file, baseName(program)) ||
    isProjectName(file, program, workspace) ||
    isLinkedAs(file, program, workspace) ||
    answersToSeveralNames(file) ||
    isLoadedBy(file, program, workspace) ||
    isPartOf(file, program, workspace) ||
    isInstalledAs(file, program, workspace) ||
    isKnownAs(file, program, workspace)
  );
}

export function definesAlias(file: ShellFile, name: string): boolean {
  const aliases = file.text.includes('alias') ? file.allCalls().filter((call) => call.name === 'alias') : [];
  return aliases.some(({ args }) => args.some((word) => unquote(file.text, word).startsWith(`${name}=`)));
}
