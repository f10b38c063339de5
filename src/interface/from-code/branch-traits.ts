/** What a branch shows of its own accord: that it refuses its argument, or that its option is not for users. */
import { baseName } from '../../shell/dialect.js';
import type { ShellFile } from '../../comments/shell-file.js';
import { PRINTERS } from '../../shell/facts/output.js';
import type { Command, Comment, Span } from '../../shell/syntax.js';
import { isHelpFunctionName } from '../../shell/facts/help-regions.js';
import { callOf, childLists, ownWords, testWords, walk } from '../../shell/walk.js';
import { literal, source, unquote } from '../../shell/words.js';
import { countAtMost } from '../../text/lines.js';
import { wordsOfName } from '../../text/strings.js';
import { hasHeredoc } from '../from-help/printed/commands.js';
import type { Reason } from '../model.js';
import { namesScript } from '../own-name.js';

const COMPLAINTS = new Set(
  'usage help die fatal fail failure err error errx abort bail panic invalid unknown exit quit croak'.split(' '),
);
const MAX_CALL_DEPTH = 3;

/** Whether a list of commands surely gives up: it exits, returns a failure, or calls a function that does or is named so. */
export function givesUp(file: ShellFile, commands: readonly Command[], depth = 0): boolean {
  return commands.some((command) => {
    if (command.kind === 'redirected') return givesUp(file, [command.command], depth);
    if (command.kind === 'group') return !command.subshell && givesUp(file, command.body, depth);
    if (command.kind === 'chain')
      return command.operators.every((operator) => operator === '&&') && isPrintThenExit(file, command.commands, depth);
    if (command.kind !== 'simple') return false;
    const { name = '', args } = callOf(file.text, command);
    if (name === 'exit') return true;
    if (name === 'return') return depth === 0 && args.length > 0 && literal(file.text, args[0]) !== '0';
    if (isHelpFunctionName(name) || wordsOfName(name).some((word) => COMPLAINTS.has(word))) return true;
    const [definition] = file.facts.functionsNamed(name);
    return definition !== undefined && depth < MAX_CALL_DEPTH && givesUp(file, definition.body.slice(-8), depth + 1);
  });
}

const SAYS_UNKNOWN = /\b(?:unknown|invalid|unrecogni[sz]ed|illegal) (?:option|argument|arg|parameter|flag)/i;

/** Whether it says that the argument is unknown, and otherwise only sets a flag on which the script gives up later. */
export function notesFailure({ text }: ShellFile, [message, ...rest]: readonly Command[]): boolean {
  const setsFlag = (command: Command): boolean =>
    command.kind === 'simple' &&
    command.words.length === 0 &&
    command.assignments.every(({ expansions }) => expansions.length === 0);
  return (
    message?.kind === 'simple' &&
    SAYS_UNKNOWN.test(source(text, message).slice(0, 200)) &&
    rest.length > 0 &&
    rest.every(setsFlag)
  );
}

/** A function that only says "not supported" keeps the signature of those that it stands in for. */
export function onlyGivesUp(file: ShellFile, body: readonly Command[]): boolean {
  const isFixed = (command: Command): boolean =>
    command.kind === 'simple' && command.words.every(({ expansions }) => expansions.length === 0);
  return body.every(isFixed) && onlyPrints(file, body.slice(0, -1)) && givesUp(file, body.slice(-1));
}

function isPrintThenExit(file: ShellFile, links: readonly Command[], depth: number): boolean {
  const [first] = links;
  const name = first?.kind === 'simple' ? callOf(file.text, first).name : undefined;
  return givesUp(file, PRINTERS.has(name ?? '') ? links.slice(1) : links.slice(0, 1), depth);
}

const MARKS_HIDDEN = [
  /^#+\W*(?:hidden|internal|private|secret|ignored?|unused|experimental|debug(?:ging)? (?:only|option)|dev(?:eloper)? only|old)\b/i,
  /\b(?:undocumented|easter.egg|not (?:yet |even )?(?:documented|advertised|implemented|(?:included|mentioned|listed|shown) in)|now (?:unused|ignored)|deprecated|obsolete|legacy|no-?op|in future|old (?:spelling|name)|an alias (?:for|of)|accept\w*\W+(?:and |but )?ignor\w+)\b/i,
  /\b(?:(?:hidden|internal|private|secret) (?:use|option|flag|switch|command|only)|internally|for (?:internal|test(?:s|ing)|debug(?:ging)?)|compat(?:ibility)?\b)/i,
];
const COVERS_SEVERAL = /\b(?:options|flags|switches|commands|arguments|these|following|below)\b/i;
const SAYS_RETIRED =
  /deprecat|\bdep_?warn|obsolete|no longer|not (?:yet )?(?:supported|implemented)|unsupported|(?:been|was|is) (?:removed|renamed|replaced|disabled)|will be removed|been dropped|ignoring -|ignored option|option (?:is )?ignored|ambiguous|no effect|\binstead\b/i;
export const HIDDEN_NAME =
  /^-*(?:_|internal\b|hidden\b|self-?test$|testing$)|^\w*_comp_\w*$|^[A-Z]+_[A-Z_]+$|^-*(?:(?:ba|z|fi)sh-?|help-)?(?:auto-?)?complet(?:e|ions?)\b/;
const REMARK_LINES = 3;

const commentStarts = new WeakMap<ShellFile, number[]>();

function commentsIn(file: ShellFile, start: number, end: number): Comment[] {
  const { comments } = file.script;
  const starts = commentStarts.get(file) ?? comments.map((comment) => comment.start);
  commentStarts.set(file, starts);
  return comments.slice(countAtMost(starts, start - 1), countAtMost(starts, end));
}

const marksHidden = (text: string): boolean => MARKS_HIDDEN.some((pattern) => pattern.test(text.slice(0, 400)));

/** The comment lines directly above a branch. */
function remarksAbove({ blocks, lines, text }: ShellFile, start: number): string[] {
  const block = blocks.touching(lines.startOf(lines.lineOf(start)));
  return block?.comments.slice(-REMARK_LINES * 2).map((comment) => source(text, comment)) ?? [];
}

/** For each of a row of branches, whether a comment such as "Deprecated options:" heads the part that it is in. */
export function underHiddenHeading(file: ShellFile, starts: readonly number[]): boolean[] {
  let isUnder = false;
  return starts.map((start) => {
    const above = remarksAbove(file, start);
    if (above.length > 0) isUnder = above.some((text) => marksHidden(text) && COVERS_SEVERAL.test(text));
    return isUnder;
  });
}

function isMarkedHidden(file: ShellFile, head: Span, body: readonly Command[]): boolean {
  const { lines, text } = file;
  const first = lines.lineOf(head.end);
  const last = lines.lineOf(body.at(-1)?.end ?? head.end);
  // In a long branch, only the opening comment is about the option as a whole.
  const end = last - first <= REMARK_LINES ? lines.endOf(last) : (body[0]?.start ?? head.end);
  const remarks = commentsIn(file, head.end, end).map((comment) => source(text, comment));
  return [...remarksAbove(file, head.start), ...remarks].some(marksHidden);
}

/** Whether a message that the branch prints on every path says that its option is gone. */
function saysRetired({ text }: ShellFile, body: readonly Command[]): boolean {
  let says = false;
  walk(body.slice(0, 6), (command) => {
    if (command.kind === 'simple')
      says ||= ownWords(command).some((word) => SAYS_RETIRED.test(unquote(text, word, () => '').slice(0, 400)));
    return command.kind === 'group' || command.kind === 'redirected';
  });
  return says;
}

export function doesNothing({ text }: ShellFile, body: readonly Command[]): boolean {
  return body.every((command) => command.kind === 'simple' && callOf(text, command).name === 'shift');
}

export function onlyBreaks({ text }: ShellFile, [only, second]: readonly Command[]): boolean {
  return only?.kind === 'simple' && !second && callOf(text, only).name === 'break';
}

/** Whether a branch does more than set variables, none of them named for help. */
export function mayShowHelp({ text }: ShellFile, body: readonly Command[]): boolean {
  const isSetting = (command: Command): boolean =>
    command.kind === 'simple' &&
    (command.words.length === 0
      ? command.assignments.every((word) => !/help|usage|^h=|action|mode|cmd|command/i.test(source(text, word)))
      : callOf(text, command).name === 'shift');
  return !body.every(isSetting);
}

const ONLY_PRINT = new Set([...PRINTERS, ':']);

export const onlyPrints = ({ text }: ShellFile, body: readonly Command[]): boolean =>
  body.every((command) => command.kind === 'simple' && ONLY_PRINT.has(callOf(text, command).name ?? ''));

/** Whether a branch does no more than show texts, itself or through the script's functions. */
export function onlyShowsText(file: ShellFile, body: readonly Command[], depth = 0): boolean {
  return body.every((command) => {
    if (command.kind !== 'simple')
      return (
        command.kind !== 'function' &&
        childLists(command).every((list) =>
          onlyShowsText(
            file,
            list.filter((each) => !testWords(file.text, each)),
            depth,
          ),
        )
      );
    const { name = '' } = callOf(file.text, command);
    const [callee] = file.facts.functionsNamed(name);
    if (callee) return isHelpFunctionName(name) || (depth < 1 && onlyShowsText(file, callee.body, depth + 1));
    return onlyPrints(file, [command]) || name === 'exit' || (name === 'cat' && hasHeredoc(command));
  });
}

/** They take a whole command line, as words or as one string. */
const RUNS_ELSEWHERE = new Set(['ssh', 'su', 'chroot', 'docker', 'podman', 'fzf']);
const ownCalls = new WeakMap<ShellFile, Set<string>>();

/** The options with which a script runs itself again, to tell the second run from the first. */
function optionsForItself(file: ShellFile): ReadonlySet<string> {
  const known = ownCalls.get(file);
  if (known) return known;
  const options = new Set<string>();
  const ownPath = `/${baseName(file.fileName)}`;
  const add = (command: Command): void => {
    if (command.kind !== 'simple' || onlyPrints(file, [command])) return;
    if (RUNS_ELSEWHERE.has(callOf(file.text, command).name ?? '')) {
      const words = source(file.text, command)
        .slice(0, 1000)
        .split(/[\s"']+/);
      const next = words[words.findIndex((word) => word === '$0' || `/${word}`.endsWith(ownPath)) + 1] ?? '';
      if (next.startsWith('--')) options.add(next);
    }
    const own = command.words.findIndex(
      (word) =>
        word.expansions.length > 0 &&
        (namesScript(file, word) || source(file.text, word).replace(/"$/, '').endsWith(ownPath)),
    );
    const given = own === -1 ? [] : command.words.slice(own + 1).flatMap((word) => literal(file.text, word) ?? []);
    for (const word of given.filter((each) => /^--|_/.test(each)).slice(0, 1)) options.add(word);
  };
  walk(file.script.body, add, { functions: 'all' });
  ownCalls.set(file, options);
  return options;
}

export function endsInFailure({ text }: ShellFile, body: readonly Command[]): boolean {
  const last = body.at(-1);
  const { name = '', args = [] } = last?.kind === 'simple' ? callOf(text, last) : {};
  return name === 'exit' ? /^[1-9]/.test(literal(text, args[0]) ?? '') : /^(?:die|fatal|abort)$/.test(name);
}

/** Whether a branch only complains, and ends in failure. */
function onlyRefuses(file: ShellFile, body: readonly Command[]): boolean {
  const last = body.at(-1);
  const name = last?.kind === 'simple' ? callOf(file.text, last).name : undefined;
  const fails = endsInFailure(file, body);
  const showsValues = body.some((command) =>
    ownWords(command).some(({ expansions }) => expansions.some((part) => part.kind === 'parameter')),
  );
  return (
    fails &&
    !showsValues &&
    body.length <= 2 &&
    onlyPrints(file, body.slice(0, -1)) &&
    (name !== 'exit' || body.length === 2)
  );
}

/** Another spelling of `--`. */
const onlyEndsOptions = (file: ShellFile, body: readonly Command[]): boolean =>
  body.length === 2 && doesNothing(file, body.slice(0, 1)) && onlyBreaks(file, body.slice(1));

/** Why the docs need not list what a branch accepts. `head` is its patterns or its test. */
export function whyHidden(
  file: ShellFile,
  names: readonly string[],
  head: Span,
  body: readonly Command[],
): Reason['reason'] | undefined {
  if (names.every((name) => HIDDEN_NAME.test(name)) || isMarkedHidden(file, head, body)) return 'marked-hidden';
  if (names.length === 1 && optionsForItself(file).has(names[0] ?? '')) return 'for-itself';
  if (saysRetired(file, body)) return 'retired';
  if (names.every((name) => name.startsWith('--')) && onlyEndsOptions(file, body)) return 'ignored';
  return onlyRefuses(file, body) ? 'refused' : undefined;
}
