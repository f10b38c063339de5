/** The functions that the file describes, or may describe, in another place than a doc's. */
import { type Block, touchesNextLine } from '../../comments/blocks.js';
import { docOfNullCommand } from '../../comments/docstring.js';
import type { FunctionEntry } from '../../comments/ownership.js';
import type { ShellFile } from '../../comments/shell-file.js';
import {
  WORDS_IN_SENTENCE,
  countWords,
  isRemark,
  looksLikeTitle,
  speaksOfGroup,
  textsOf,
  touchesOnName,
  wordsOf,
} from '../../comments/wording.js';
import { type HelpText, helpOf } from '../../interface/from-help/help.js';
import { prints } from '../../interface/from-help/printed/commands.js';
import { source, splitAssignment } from '../../shell/words.js';
import { countAtMost } from '../../text/lines.js';
import { once } from '../../text/once.js';
import { wordSet } from '../../text/patterns.js';
import { spanAt } from '../../text/spans.js';
import type { Workspace } from '../../workspace/workspace.js';
import { isLongerCode } from './small.js';

/** What a subcommand's function has in its name beside the subcommand. */
const HANDLER_WORDS = wordSet('cmd command subcommand subcmd do action');
const HELP_WORDS = wordSet('usage help desc doc');

/** `cmd_lend_book` and `lend-book` have one key. */
const keyOf = (name: string): string =>
  wordsOf(name)
    .filter((word) => !HANDLER_WORDS.has(word))
    .join(' ');

const OPENER_WITH_NAME = /^\s*\S+ +(?<name>[\w:.-]+) +<</;
const DEFINITION_BELOW = /^\s*\w+\n\s*(?:function +)?(?<name>[\w:.-]+)/;
const REACH = 200;

/** The functions whose doc a here-document above them hands to a framework: `describe NAME <<END`. */
function namesOfHeredocs({ text, script, lines }: ShellFile): string[] {
  return script.heredocs.flatMap(({ body: { start, end } }) => {
    const opener = lines.startOf(lines.lineOf(start - 1));
    const name = OPENER_WITH_NAME.exec(text.slice(opener, Math.min(start, opener + REACH)))?.groups?.name;
    return name !== undefined && DEFINITION_BELOW.exec(text.slice(end, end + REACH))?.groups?.name === name ? name : [];
  });
}

const BLANK_LINES_BELOW = /^[^\n]{0,40}\n\s{0,20}/;

/** The functions right below a here-document that nothing reads, such as a block of POD. */
function namesBelowDocBlocks({ text, script, functions }: ShellFile): string[] {
  const starts = new Set(
    script.body.flatMap((command) => {
      const last =
        command.kind === 'simple' && command.redirects.length === 1
          ? docOfNullCommand(script, command)?.lines.at(-1)
          : undefined;
      return last ? last.end + (BLANK_LINES_BELOW.exec(text.slice(last.end, last.end + REACH))?.[0].length ?? 0) : [];
    }),
  );
  // The first may as well be the header.
  return functions.flatMap(({ name, definition }) =>
    starts.has(definition.start) && script.body[1] !== definition ? name : [],
  );
}

/** `lend`, where a function or variable `lend_usage` holds its help. That is no less a help than `usage` is. */
function namesWithOwnHelp({ text, script, functions }: ShellFile): string[] {
  const variables = script.body
    .flatMap((command) => (command.kind === 'simple' ? command.assignments : []))
    .flatMap((word) => (/\s/.test(source(text, word)) ? (splitAssignment(text, word)?.name ?? []) : []));
  const onlyTells = ({ definition: { body } }: FunctionEntry): boolean => {
    const printing = body.filter((command) => prints(text, command)).length;
    return printing > 0 && body.length - printing <= 1;
  };
  const keys = new Set(functions.map(({ name }) => keyOf(name)));
  const helps = functions.filter(
    (entry) => wordsOf(entry.name).some((word) => HELP_WORDS.has(word)) && onlyTells(entry),
  );
  return [...helps.map(({ name }) => name), ...variables].flatMap((name) => {
    const words = wordsOf(name);
    const subject = words.filter((word) => !HELP_WORDS.has(word));
    return subject.length === words.length - 1 && keys.has(keyOf(subject.join(' '))) ? [name, subject.join(' ')] : [];
  });
}

/** A name, what it takes, and after a gap or a dash some words. */
const ENTRY =
  /^\s{0,20}(?:[-*] )?(?<name>[a-zA-Z][\w:.-]{1,60}\w)(?:\(\))?(?: \S{1,30}){0,4}?(?:\s{2,40}|\t|:? +[-#]+ +|: )\S+ \w/;

function namesInLists(file: ShellFile): string[] {
  const help = helpOf(file);
  const namesIn = ({ rows, lines }: HelpText): string[] => [
    ...rows.flatMap(({ kind, names, description }) => (kind === 'word' && description !== '' ? names : [])),
    ...lines.flatMap(({ text }) => ENTRY.exec(text)?.groups?.name ?? []),
  ];
  return [help.header() ?? [], help.printed()].flat().flatMap(namesIn);
}

/** A name of several words, and then prose that ends as a sentence does. */
const NAME_AND_SENTENCE = /^(?<name>[a-zA-Z]\w*[_:-]\w[\w:-]*)(?:\(\))? .*(?: [a-z]+,?){3}.*\.$/;

/** The functions whose doc was left behind at top level, when code came between the two. */
function namesOfStrayDocs({ blocks, script, text }: ShellFile): string[] {
  return blocks.all.flatMap((block) => {
    const isFree = !touchesNextLine(text, block) && !spanAt(script.body, block.start);
    const sentence = isFree ? textsOf(block.docLines).slice(0, 3).join(' ') : '';
    return NAME_AND_SENTENCE.exec(sentence)?.groups?.name ?? [];
  });
}

/** How many lines of code may part a comment from the function that it is about. */
const LINES_BETWEEN = 3;

function isOnSubject(block: Block | undefined, name: string): boolean {
  const texts = textsOf(block?.docLines ?? []);
  if (isRemark(texts) || looksLikeTitle(texts) || speaksOfGroup(texts)) return false;
  return touchesOnName(texts, name) && countWords(texts) >= WORDS_IN_SENTENCE;
}

/** A test for a sentence on the name's subject that opens the body, or stands a few lines above. It may be meant as the doc. */
function commentsNearby(file: ShellFile): (entry: FunctionEntry) => boolean {
  const { blocks, lines, functions, owners } = file;
  const starts = once(() => blocks.all.map(({ start }) => start));
  const ends = once(() => functions.map(({ definition }) => definition.end).sort((a, b) => a - b));
  return ({ name, definition }) => {
    const index = countAtMost(starts(), definition.start);
    const [above, inside] = [blocks.all[index - 1], blocks.all[index]];
    if (inside && inside.end < (definition.body[0]?.start ?? 0) && isOnSubject(inside, name)) return true;
    const previousEnd = ends()[countAtMost(ends(), definition.start) - 1] ?? 0;
    return (
      !!above &&
      above.start > Math.max(previousEnd, owners.preambleEnd) &&
      lines.lineOf(definition.start) - lines.lineOf(above.end) <= LINES_BETWEEN + 1 &&
      isOnSubject(above, name)
    );
  };
}

/** A config that names a convention asks for docs in it. */
export function describedElsewhere(file: ShellFile, workspace: Workspace): (entry: FunctionEntry) => boolean {
  if (file.settings.convention !== 'auto') return () => false;
  const keys = once(
    () =>
      new Set(
        [namesOfHeredocs, namesBelowDocBlocks, namesWithOwnHelp, namesInLists, namesOfStrayDocs].flatMap((names) =>
          names(file).map(keyOf),
        ),
      ),
  );
  const isLonger = once(() => isLongerCode(file, workspace));
  const hasCommentNearby = commentsNearby(file);
  return (entry) =>
    (keyOf(entry.name) !== '' && keys().has(keyOf(entry.name))) || (hasCommentNearby(entry) && isLonger());
}
