/** Whether the variables that the docs name are used, and have the defaults that the docs state. */
import { slips } from '../../text/nearest.js';
import { differentDefaults } from './defaults.js';
import type { Difference, Sides } from './difference.js';

const VARIABLE_NAME = /^(?:[A-Z][A-Z\d]{2,}|_*[a-zA-Z][a-zA-Z\d]*(?:_+[a-zA-Z\d]+)+)$/;
/** The shell and the standard tools read these without any script naming them. */
const OF_THE_SYSTEM =
  /^(?:PATH|HOME|USER|PWD|OLDPWD|SHELL|TERM|TZ|TMPDIR|LANG|LANGUAGE|LC_\w+|IFS|CDPATH|REPLY|OPT(?:IND|ARG)|PS\d|COLUMNS|LINES|POSIXLY_CORRECT|BASH\w*|NONE|STD(?:IN|OUT|ERR)|TODO\d?|NOTE)$/;
const MAX_COMPARED = 100;
const MAX_CANDIDATES = 2000;

const isTypo = (a: string, b: string): boolean =>
  Math.abs(a.length - b.length) <= 2 &&
  /[a-z]/.test(a) === /[a-z]/.test(b) &&
  a.replace(/\d/g, '') !== b.replace(/\d/g, '') &&
  slips(a, b) <= (a.length >= 12 ? 2 : a.length >= 5 ? 1 : 0);

/** `KIT_TOKEN` and `KIT_API_TOKEN`: the same first and last word, and between them one more, or one other of several. */
function isRenamed(a: string, b: string): boolean {
  const [short = [], long = []] = [a.split('_'), b.split('_')].sort((x, y) => x.length - y.length);
  const without = (words: string[], index: number): string => words.toSpliced(index + 1, 1).join();
  const middle = long.slice(1, -1);
  if (long.length === short.length)
    return long.length > 3 && middle.some((_, index) => without(long, index) === without(short, index));
  return short.length > 1 && middle.some((_, index) => without(long, index) === short.join());
}

export function compareVariables(sides: Sides, isScript: boolean): Difference[] {
  const { documented, accepted } = sides;
  const listed = documented.variables
    .filter(({ name }) => VARIABLE_NAME.test(name) && !OF_THE_SYSTEM.test(name))
    .slice(0, MAX_COMPARED);
  if (listed.length === 0) return [];
  const names = new Set(documented.variables.map(({ name }) => name));
  const unlisted = accepted.variables
    .map(({ name }) => name)
    .filter((name) => !names.has(name))
    .slice(0, MAX_CANDIDATES);
  const doubts = accepted.unknown('variables');
  // A script that uses none of several tells what its host provides, as a hook's template does.
  const isOwnList = !isScript || listed.length === 1 || listed.some(({ name }) => accepted.mayUseVariable(name));
  return listed.flatMap((variable): Difference[] => {
    const { name } = variable;
    if (accepted.mayUseVariable(name))
      return variable.default
        ? differentDefaults(sides, name, variable.default, accepted.variables.find((own) => own.name === name)?.default)
        : [];
    // `SHELF_N` stands for those after `SHELF_1`.
    if (/[NX]$/.test(name) && names.has(`${name.slice(0, -1)}1`)) return [];
    const isAllRead = doubts.every(({ reason }) => reason === 'runs-program');
    const near =
      unlisted.find((other) => isTypo(name, other)) ?? unlisted.find((other) => isAllRead && isRenamed(name, other));
    return near !== undefined || (doubts.length === 0 && isOwnList)
      ? [{ kind: 'stale-variable', sides, variable, near }]
      : [];
  });
}
