/** Finds the variable that took the place of one which only a comment still names. */
import { touchesNextLine } from '../comments/blocks.js';
import type { ShellFile } from '../comments/shell-file.js';
import type { Span } from '../shell/syntax.js';
import { source } from '../shell/words.js';
import { slips } from '../text/nearest.js';
import { spanAt } from '../text/spans.js';
import { wordsOfName } from '../text/strings.js';
import { isInCode } from './known-names.js';

const CAPITALS = String.raw`_*[A-Z][A-Z\d]*(?:_+[A-Z\d]+)+`;
const ANY_NAME = new RegExp(String.raw`\b${CAPITALS}\b`, 'g');
const OPENS_ROW = new RegExp(String.raw`^#+[\s*-]*(?:export )?\$?\{?(?<name>${CAPITALS})\}?(?:$|[=:\t]| [ \t(–—[-])`);
/** `Set NAME to`, or `NAME is`: the comment is about the name, and does not just compare with it. */
const INTRODUCES = /(?:#[\s*-]{0,8}|\b(?:set|export|define|use|if|when|via|by|variable|var) )[`'"${]{0,3}$/i;
const SETS_APART = /\b(?:unlike|too|also|as well|instead|ignored|not (?:used|read))\b/i;
/** Each of these has many variables of like names. */
const OF_ANOTHER_PROGRAM = /^(?:XDG|GIT|GITHUB|AWS|AZURE|SSH|LC|CI|DOCKER|BASH)_/;
const LINES_BELOW = 3;
const LONGEST_LINE = 400;
const LONGEST_LIST = 200;
const MAX_CANDIDATES = 10;

/** `TEST_GIT_URL` and `TEST_PROG_URL`, or `JOBID` and `JOB_ID`. */
function differByWord(name: string, other: string): boolean {
  const [own, others] = [wordsOfName(name), wordsOfName(other)];
  const shared = own.filter((word) => others.includes(word)).length;
  return own.join('') === others.join('') || (shared >= 2 && shared >= Math.max(own.length, others.length) - 1);
}

const isInComment = ({ script, text }: ShellFile, name: string): boolean =>
  script.comments.some((comment) => source(text, comment).includes(name));

function isSubjectOfComment({ text, lines }: ShellFile, { start, end }: Span): boolean {
  const line = lines.lineOf(start);
  const before = text.slice(Math.max(lines.startOf(line), start - LONGEST_LINE), start);
  const after = text.slice(end, Math.min(lines.endOf(line), end + LONGEST_LINE));
  return INTRODUCES.test(before) && !SETS_APART.test(before + after) && !/^[=\]]/.test(after);
}

/** The variable of a like name that the commands below a comment use. */
function usedBelow(file: ShellFile, name: string, at: Span): string | undefined {
  const { blocks, lines, text, facts } = file;
  const block = isSubjectOfComment(file, at) ? spanAt(blocks.all, at.start) : undefined;
  if (!block || !touchesNextLine(text, block)) return undefined;
  const below = text
    .slice(block.end, lines.endOf(lines.lineOf(block.end) + LINES_BELOW))
    .slice(0, LONGEST_LINE * LINES_BELOW);
  const [only, second] = [...new Set(below.match(ANY_NAME))].filter((other) => differByWord(name, other));
  return only && !second && !isInComment(file, only) && facts.variables.readsOf(only).length > 0 ? only : undefined;
}

/** The variable of a like name that is missing from a list of the script's variables. */
function missingFromList(file: ShellFile, name: string, at: Span): string | undefined {
  const { blocks, text, facts } = file;
  const rows = (spanAt(blocks.all, at.start)?.comments.slice(0, LONGEST_LIST) ?? []).flatMap(
    (comment) => OPENS_ROW.exec(source(text, comment).slice(0, LONGEST_LINE))?.groups?.name ?? [],
  );
  if (!rows.includes(name) || rows.filter((row) => isInCode(file, row)).length * 2 < rows.length) return undefined;
  const isConstant = (other: string): boolean => facts.variables.writesOf(other)[0]?.value?.expansions.length === 0;
  const kin = [...facts.variables.readNames].filter(
    (other) => !/[a-z]/.test(other) && (differByWord(name, other) || slips(name, other) === 1),
  );
  const [only, second] =
    kin.length > MAX_CANDIDATES ? [] : kin.filter((other) => !isConstant(other) && !isInComment(file, other));
  return second ? undefined : only;
}

/** `at` is where a comment has `name`. No comment names the variable that is returned. */
export function successorOf(file: ShellFile, name: string, at: Span): string | undefined {
  if (/[a-z]/.test(name) || OF_ANOTHER_PROGRAM.test(name)) return undefined;
  return usedBelow(file, name, at) ?? missingFromList(file, name, at);
}
