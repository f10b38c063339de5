/** The two roles for which a linter has less to say: generated files and tests. Both show in the file itself. */
import type { ShellFile } from '../comments/shell-file.js';
import { baseName } from '../shell/dialect.js';
import { callOf, isSourceCall } from '../shell/walk.js';
import { source, unquote } from '../shell/words.js';
import { anyOf, wordSet } from '../text/patterns.js';

const GENERATED_TAG = /@generated\b/;
const SAYS_GENERATED = /(?:\b|auto)generated\b/i;
const FORBIDS_EDITS = anyOf(
  {
    order: /\b(?:do not|don't|never|should not be|must not be)\s+(?:\w+\s+)?(?:edit|modif|chang)/,
    warning: /\b(?:edit|modif|chang)\w* (?:\w+ ){0,4}(?:is not recommended|will be (?:lost|overwritten))/,
  },
  'i',
);
const NAMES_GENERATOR =
  /\bGenerated (?:automatically )?by (?:GNU Autoconf|autoconf version|configure\.|config\.status)/;
/** What `autoreconf` copies into a project. */
const AUTOTOOLS_SCRIPTS =
  wordSet(`config.guess config.sub config.rpath install-sh ltmain.sh depcomp missing compile ylwrap
  test-driver tap-driver.sh ar-lib py-compile mdate-sh`);
/** What Gradle and Maven write into a project. */
const BUILD_WRAPPERS = wordSet('gradlew mvnw');
const LONGEST_NOTICE = 20_000;

export function isGenerated({ script, text, owners, fileName }: ShellFile): boolean {
  const end = Math.min(owners.preambleEnd, LONGEST_NOTICE);
  if (
    AUTOTOOLS_SCRIPTS.has(baseName(fileName)) &&
    /free software foundation|X Consortium/i.test(text.slice(0, LONGEST_NOTICE))
  )
    return true;
  if (BUILD_WRAPPERS.has(baseName(fileName))) return true;
  if (!SAYS_GENERATED.test(text.slice(0, end))) return false;
  const opening = script.comments
    .filter((comment) => comment.start < end)
    .map((comment) => source(text, comment).replace(/^#+/, ''))
    .join(' ');
  return (
    GENERATED_TAG.test(opening) ||
    NAMES_GENERATOR.test(opening) ||
    (SAYS_GENERATED.test(opening) && FORBIDS_EDITS.test(opening))
  );
}

const TEST_FOLDERS = new Set(['test', 'tests', 'spec', 'fixtures', '__tests__', 'testdata', 'regress', 'regressions']);
/** `test-cases`, `testsuite`, `unit-tests`, `SmokeTest`. */
const TEST_FOLDER_NAME =
  /^tests?[_-]?(?:cases|suite|utils?|[dD]ata)$|(?:[._-]t|T)ests$|(?:[uU]nit|[sS]moke|[iI]ntegration|[rR]egression|e2e)[._-]?[tT]est$/;
/** `t/t04-name.sh`, as Perl and Git lay out their tests. */
const NUMBERED_TEST = /(?:^|\/)t\/t?\d[^/]*$/;
const TEST_HELPER_NAME = /(?:^|[_-])(?:test|spec)[_-]helpers?(?:\.\w+)?$/;
const TEST_LIBRARIES = /(?:^|\/)(?:shunit2|sharness\.sh|test-lib\.sh)$/;
const SHELLSPEC_GROUPS = new Set(['Describe', 'Context', 'ExampleGroup']);
const TEST_FILE_NAME = /(?:^test[_-].*|[_.-](?:test|spec)|Test)\.\w+$/;
const TEST_FUNCTION_NAME = /^test(?:_|[A-Z])/;
const ASSERTION = /^(?:assert|expect|refute)/;

/** A suite of shunit2, bashunit, sharness or ShellSpec, wherever it lies. */
function isSuite(file: ShellFile): boolean {
  const { text, script, functions } = file;
  const cases = functions.filter(({ name }) => TEST_FUNCTION_NAME.test(name));
  if (cases.length > 0 && TEST_FILE_NAME.test(baseName(file.fileName))) return true;
  if (cases.some((entry) => file.scopeOf(entry).calls.some(({ name }) => ASSERTION.test(name)))) return true;
  return script.body.some((command) => {
    if (command.kind !== 'simple' || command.words.length !== 2) return false;
    const {
      name = '',
      args: [first],
    } = callOf(text, command);
    const loadsLibrary = isSourceCall({ name }) && first && TEST_LIBRARIES.test(unquote(text, first));
    return SHELLSPEC_GROUPS.has(name) || loadsLibrary;
  });
}

export function inTestFolder(path: string): boolean {
  return path
    .split('/')
    .slice(0, -1)
    .some((folder) => TEST_FOLDERS.has(folder) || TEST_FOLDER_NAME.test(folder));
}

/** `path` is from the repository's root. */
export function isTest(file: ShellFile, path: string): boolean {
  return (
    file.script.dialect === 'bats' ||
    inTestFolder(path) ||
    NUMBERED_TEST.test(path) ||
    TEST_HELPER_NAME.test(baseName(path)) ||
    isSuite(file)
  );
}
