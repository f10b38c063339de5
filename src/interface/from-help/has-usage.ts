/** Whether anything tells a reader how to call a script. */
import { trailingLine } from '../../comments/blocks.js';
import type { ShellFile } from '../../comments/shell-file.js';
import { isSkeleton } from '../../doc/placeholders.js';
import { commandWords } from '../../doc/usage.js';
import { baseName } from '../../shell/dialect.js';
import type { ArgumentRead } from '../../shell/facts/arguments.js';
import { isHelpFunctionName } from '../../shell/facts/help-regions.js';
import type { Word } from '../../shell/syntax.js';
import { ownWords, walk, callOf, isSourceCall } from '../../shell/walk.js';
import { literal, modifiers, splitAssignment, unquote } from '../../shell/words.js';
import { spanAt } from '../../text/spans.js';
import { wordsOfName } from '../../text/strings.js';
import { namesScript } from '../own-name.js';
import { helpOf } from './help.js';
import { showsSetting } from './layouts/rows.js';

const EXAMPLE_LABEL = /^\s*(?:e\.g\.[,:]?|(?:for )?examples?[,:]|[\w ]{0,30}\bcall:|[$%>])\s+/i;
const ANY_LABEL = /^\s*[\w ]{1,30}:\s/;
const SPEAKS_OF_ARGUMENTS =
  /\$\{?[1-9@*]|\b(?:arg(?:ument)?s?|param(?:eter)?s?|argv|arg\d|on the command.?line|to (?:use|run) this|(?:run|call|invoke) (?:it |this )?(?:as|like|with)|script (?:can )?(?:accepts?|takes|expects))\b|\\usage\b|\busage:? +[.$]|^[#\s=-]*usage[#\s=-]*$/i;
const ARGUMENT_SYNTAX = /^(?:[[<{"'$./~]|--?\w|[A-Z_]{3,}$)/;
const IN_BRACKETS = String.raw`(?:<[\w -]+>|\[-{0,2}\w[\w |-]*\])`;
const PLACEHOLDER = new RegExp(String.raw`(?:^|\s)${IN_BRACKETS}`);
/** A synopsis, whatever the script was called when it was written. */
const SCRIPT_WITH_PLACEHOLDER = new RegExp(String.raw`^\s*[\w./-]+\.sh ${IN_BRACKETS}`);
/** Libraries that write the help from a spec of the options. */
const FLAG_LIBRARIES = new Set([
  'docopts',
  'docopt',
  'argc',
  'getoptions',
  'FLAGS',
  'DEFINE_string',
  'DEFINE_boolean',
  'DEFINE_integer',
  'optparse.define',
]);

/** What is no word of a sentence: `loaf.txt`, `R1`, `{}`. */
const SAMPLE_VALUE = /^(?:\S*(?:\d|\w[._/]\w)\S*|\{\})$/;
const DATE_OR_VERSION = /^\W*v?\d+[-./]\d/;

/** The script's name, anywhere in a line, before a sample of its argument. */
function showsSampleCall(file: ShellFile, line: string): boolean {
  const words = line.slice(0, 300).split(/[\s"]+/);
  return words.some((word, index) => {
    const next = words[index + 1] ?? '';
    return SAMPLE_VALUE.test(next) && !DATE_OR_VERSION.test(next) && helpOf(file).namesScript([word]);
  });
}

function headerTells(file: ShellFile): boolean {
  const help = helpOf(file);
  const [header, text] = [file.header, help.header()];
  if (!header || !text) return false;
  if (text.synopses.length > 0 || text.usage || header.usage !== '') return true;
  if (header.arguments.length + header.options.length + header.examples.length > 0) return true;
  if (text.rows.some(({ kind, isSure }) => isSure && (kind === 'option' || kind === 'operand'))) return true;
  const receiver = file.facts.topLevel.arguments.reads[0]?.name;
  if (receiver !== undefined && header.lines.some((line) => line.text.trimStart().startsWith(`${receiver}:`)))
    return true;
  return header.lines.some(({ text: line, marker }, index) => {
    const example = EXAMPLE_LABEL.exec(line)?.[0];
    const words = commandWords({ text: line.replace(example ?? ANY_LABEL, '').trim() });
    const isExample =
      example !== undefined ||
      line.startsWith('  ') ||
      words[0]?.startsWith('./') ||
      header.lines[index - 1]?.text.endsWith(':');
    // The call may have a name that the script once had.
    const isCall =
      (help.namesScript(words) || /^\.\/\S+\.sh$/.test(words[0] ?? '')) &&
      (isExample ? words.length > 1 : ARGUMENT_SYNTAX.test(words[1] ?? ''));
    return (
      isCall ||
      showsSampleCall(file, line) ||
      SCRIPT_WITH_PLACEHOLDER.test(line) ||
      marker === '#/' ||
      SPEAKS_OF_ARGUMENTS.test(line)
    );
  });
}

/** A message such as `"$0 <file>"`, or `${1:?what to give}`. */
function showsCall(file: ShellFile, word: Word): boolean {
  const { text } = file;
  const [first] = word.expansions;
  if (
    word.expansions.some(
      (part) => part.kind === 'parameter' && /^\d/.test(part.name) && /^:?\?.*\w+ +\S/s.test(modifiers(text, part)),
    )
  )
    return true;
  const startsWithName = first && namesScript(file, { ...word, start: first.start, end: first.end });
  return !!startsWithName && PLACEHOLDER.test(unquote(text, word, () => '').slice(0, 300));
}

/** What a script hands to a library that writes its help. */
const isSynopsis = (argument = ''): boolean => argument === '--usage' || PLACEHOLDER.test(argument.slice(0, 300));

/** `. lib/help.sh`, or a library that gets the synopsis. */
function sourcesHelp(text: string, [library, ...rest]: readonly Word[]): boolean {
  const name = library ? baseName(unquote(text, library, () => '')) : '';
  return /^(?:help|usage)(?:\.\w+)?$/.test(name) || rest.some((word) => isSynopsis(literal(text, word)));
}

const ARGUMENT_ROW = /^[\s*-]*\$\{?1\}?(?:\s*[:=-]\s*\S| [a-z].{0,80}\$2 )/;

/** A comment at top level that lists `$1` and the rest, and is no function's doc. */
function listsArguments({ blocks, functions }: ShellFile): boolean {
  const end = functions[0]?.doc?.lines[0]?.start ?? functions[0]?.definition.start ?? Infinity;
  return blocks.all.some((block) => block.end < end && block.docLines.some(({ text }) => ARGUMENT_ROW.test(text)));
}

/** The `main` that gets all the arguments says what they are. A skeleton says nothing yet. */
function mainListsArguments(file: ShellFile): boolean {
  const doc = file.functions.find((entry) => entry.doc && file.scopeOf(entry) === file.facts.entry)?.doc;
  return !!doc && doc.arguments.length > 0 && !isSkeleton(doc);
}

/** Whether a comment explains each argument where it is read, or below the header under the name of its variable. */
function explainsReceivers({ text, facts, blocks, lines, header, script }: ShellFile): boolean {
  const { reads } = facts.entry.likelyArguments;
  const headerEnd = header?.lines.at(-1)?.end ?? 0;
  const above = blocks.all.filter(({ start, end }) => start > headerEnd && end < (reads[0]?.start ?? 0));
  const labels = new Set(above.flatMap(({ docLines }) => docLines.map((line) => /^\W{0,8}(\w+)/.exec(line.text)?.[1])));
  const isExplained = ({ name, start }: ArgumentRead): boolean => {
    const line = lines.lineOf(start);
    const block = blocks.touching(lines.startOf(line));
    const trailing = spanAt(script.comments, lines.endOf(line) - 1);
    const isAbove = !!block && block.start > headerEnd && block.docLines.length > 0;
    return (
      name !== undefined &&
      (labels.has(name) || isAbove || (!!trailing && trailingLine(text, trailing).kind === 'text'))
    );
  };
  return reads.length > 0 && reads.every(isExplained);
}

function codeTells(file: ShellFile): boolean {
  const { text } = file;
  let tells = false;
  walk(
    file.script.body,
    (command) => {
      if (command.kind !== 'simple') return !tells;
      const { name = '', args } = callOf(text, command);
      const assigned = command.assignments.map((word) => splitAssignment(text, word)?.name ?? '');
      tells ||=
        FLAG_LIBRARIES.has(name) ||
        [name, ...assigned].some((own) => isHelpFunctionName(own) || wordsOfName(own).join('_') === 'options_spec') ||
        args.some((word) => literal(text, word) === '--argc-eval') ||
        (isSourceCall({ name }) && sourcesHelp(text, args)) ||
        ownWords(command).some((word) => showsCall(file, word));
      return !tells;
    },
    { functions: 'all' },
  );
  return tells;
}

export function hasUsage(file: ShellFile): boolean {
  const help = helpOf(file);
  if (headerTells(file) || help.printed().length > 0 || file.functions.some(({ name }) => isHelpFunctionName(name)))
    return true;
  return (
    help
      .candidates()
      .some(
        ({ usage, rows, synopses }) =>
          usage ?? synopses[0] ?? rows.filter((row) => row.isSure && !showsSetting(row)).length > 1,
      ) ||
    codeTells(file) ||
    help.explanations().length > 0 ||
    explainsReceivers(file) ||
    listsArguments(file) ||
    mainListsArguments(file) ||
    help.laterUsage() !== undefined
  );
}
