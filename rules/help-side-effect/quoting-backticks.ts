import { isInHelp } from '../../src/shell/facts/help-regions.js';
import type { Substitution, Word } from '../../src/shell/syntax.js';
import { callOf, commandsHolding } from '../../src/shell/walk.js';
import { source } from '../../src/shell/words.js';
import { helpOf } from '../../src/interface/from-help/help.js';
import { writesFile } from '../../src/shell/facts/output.js';
import type { ShellFile } from '../../src/comments/shell-file.js';

/** Commands that are run for the text that they print. */
const GIVES_A_VALUE =
  /^(?:date|pwd|whoami|hostname|uname|id|echo|printf|cat|ls|sed|awk|grep|cut|tr|head|tail|expr|which|nproc|getconf|arch|seq|readlink|realpath|command|type|for|if|cd)$/;
const ALWAYS_MEANT = /^(?:basename|dirname|tput|e?n?gettext|eval_n?gettext)$/;
const INTRODUCES_A_QUOTE = /\b(?:run|running|use|try|see|type|like|call|execute)\s+$/i;
const INTRODUCES_A_VALUE =
  /(?:\b(?:defaults?(?: to| is)?|version|currently|now|one of|are|is)\s*:?|[=:[(/v])\s*["']?$/i;

function isQuotation(file: ShellFile, backticks: Substitution): boolean {
  const { text } = file;
  const content = source(text, backticks).slice(1, -1);
  const [program = ''] = content.trim().split(/\s/, 1);
  const before = /[^\n]*$/.exec(text.slice(Math.max(0, backticks.start - 80), backticks.start))?.[0] ?? '';
  const after = /^[^\n]*/.exec(text.slice(backticks.end, backticks.end + 80))?.[0] ?? '';
  if (ALWAYS_MEANT.test(program.replace(/^.*\//, '')) || (before + after).trim() === '') return false;
  // An option cannot be a command, and `this' is the old way to quote.
  if (/^(?:-|[^\s'"]+'(?:[\s.,;:)]|$))/.test(content)) return true;
  if (INTRODUCES_A_VALUE.test(before) || /[|<>]/.test(content.replace(/<\w[\w -]*>/g, ''))) return false;
  if (INTRODUCES_A_QUOTE.test(before)) return true;
  const printsValue =
    GIVES_A_VALUE.test(program) ||
    file.facts.functionsNamed(program).length > 0 ||
    /--version|rev-parse|describe|config/.test(content);
  return !printsValue && (!content.includes('$') || /^["']?\$\{?0/.test(content)) && !/\w$/.test(before);
}

function quotationsIn(file: ShellFile, { expansions }: Word): Substitution[] {
  return expansions
    .filter((part) => part.kind === 'substitution')
    .filter((part) => part.form === 'backtick' && isQuotation(file, part));
}

/** Those in a string are often meant to run, so only a help text's count, and only amid its words. */
function inStrings(file: ShellFile): Substitution[] {
  return helpOf(file)
    .commands()
    .flatMap((command) => [...command.assignments, ...command.words])
    .flatMap((word) =>
      quotationsIn(file, word).filter(
        ({ start, end }) =>
          word.quoted && /[a-z] $/i.test(file.text.slice(word.start, start).slice(-2)) && end < word.end,
      ),
    );
}

/** The backticks in the help texts that are meant as quotation marks. */
export function findQuotingBackticks(file: ShellFile): Substitution[] {
  return file.text.includes('`') ? [...inHeredocs(file), ...inStrings(file)] : [];
}

function inHeredocs(file: ShellFile): Substitution[] {
  const { script, text } = file;
  return script.heredocs.flatMap((heredoc) => {
    const backticks = quotationsIn(file, heredoc.body);
    const command = backticks.length === 0 ? undefined : commandsHolding(script.body, heredoc.start).at(-1);
    if (command?.kind !== 'simple') return [];
    const prints =
      /^(?:cat|less|more|fmt|read|:|true)?$/.test(callOf(text, command).name ?? '') &&
      !writesFile(text, command.redirects);
    const isHelp =
      isInHelp(script, command.start) ||
      /^\W{0,8}(?:usage|synopsis|options)\b:?/im.test(source(text, heredoc.body)) ||
      /help|usage/i.test(heredoc.delimiter);
    return prints && isHelp ? backticks : [];
  });
}
