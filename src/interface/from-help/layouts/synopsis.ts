/** Reads what follows the program's name in a synopsis such as `tool [-v] {start|stop} FILE`. */
import { type Label, emptyLabel, readName } from './labels.js';

export interface SynopsisOption {
  column: number;
  label: Label;
  /** How many of the leading words stand before it. */
  depth: number;
  isBracketed: boolean;
  /** Whether a placeholder follows, which may be its value or an operand. */
  hintsAtValue: boolean;
  followsOperand: boolean;
  /** As in `image[-slim]`, or `[volume|--all]`. */
  isPartOfOperand: boolean;
}

export interface LeadingWord {
  /** Several for `{start|stop}`. */
  choices: { word: string; column: number }[];
}

export interface SynopsisParts {
  options: SynopsisOption[];
  /** The plain words before the first placeholder, each a command or an operand. */
  words: LeadingWord[];
  operands: { name: string; column: number }[];
  isOpenEnded: boolean;
  /** Whether `[options]` stands after a word or operand. */
  isOpenLate: boolean;
  /** Whether it pipes or redirects, so that some options may be another program's. */
  isCompound: boolean;
  /** Where its description starts. */
  end: number;
}

const ANY_OPTIONS =
  /^[[<{]*-{0,2}(?:[\w-]+[ _-])?(?:options?|opts?|flags?|switch(?:es)?)(?![\w-])|^[[<]*(?:args?|arguments?|params?|parameters?)(?:[\]>. ]|$)/i;
const DESCRIPTION =
  /\s#\s|\s(?:--?|:|=>?|->)\s+(?=[a-zA-Z][a-z]* [a-z])|\s-\s+(?=[a-zA-Z][a-z]+ [A-Z])|(?<=\S)(?: {2,}|\t+)(?=[A-Za-z(][a-z']*[ .]|[A-Z][a-z]+$)|\s\((?!-)[A-Za-z]+[ :]|\.\s+[A-Z]/;
const CHOICES =
  /[[{(<]{0,2} ?(?<words>[a-z][\w.-]*(?: ?[|,] ?-{0,2}[a-z][\w.-]*)+)(?: ?[|,] ?\.\.\.)? ?[\]})>]{0,2}(?=\s|$)/y;
const ALTERNATIVE = String.raw`-{0,2}[a-z][\w.-]*(?: (?:<[^<>|]{1,40}>|\[[^[\]|]{1,40}\]|[A-Z][A-Z_]*)(?:\.{3})?){0,4}`;
/** `{start | load <file> | stop}`. */
const CHOICES_WITH_OPERANDS = new RegExp(
  String.raw`[{(] ?(?=[a-z])${ALTERNATIVE}(?: ?\| ?${ALTERNATIVE})+ ?[})](?=\s|$)`,
  'y',
);
const CHOICE = /(?<=^|[[{(<|,] ?)-{0,2}[a-z][\w.-]*/g;
const OPERANDS_OF_CHOICE = /(?<=\S )(?:<[^<>|]*>|\[[^[\]|]*\])/g;
const PLAIN_WORD = /[a-z][\w-]*(?:\.[a-z]+)?(?=\s|$)/y;
const OPERAND = /<[^<>|]*>|"[^"]*"|\$\([^()]*\)|[^\s[\]{}()|]+/y;
const VALUE_IN_BRACKETS =
  / (?!-|or -|(?:for|to) [a-z])(?:"[^"]*"|<[^<>]*>|\{[^{}]*\}|\$?\([^()]*\)|\[(?! ?-)[^[\]]+\]|[^[\]|{}()<\s-][^[\]{}()<\s]*?(?=$|[\s[\])}]|\|-)(?:\[[^[\]-]*\])?)+/y;
/** `[-v (verbose)]` may say what a flag does, as well as name a value. */
const REMARK = /^ \([^|]*\)$/;
/** `[-short | --long]` stands for any option. */
const SHORT_OR_LONG = /[[ ]-short ?\| ?--long\b/;
/** `$(other --short-usage)`. */
const ASKS_FOR_USAGE = /\$\([^()]{1,80}(?:usage|help)\b/;
const MORE_LETTERS = /^(?:\|[a-zA-Z](?![\w-]))+/;
const PART_OF_OPERAND = /\s\w[\w-]*\[$|\[[a-z]+_[a-z_]+\|$|\[(?!or |and )[a-z]{2,} $/;
/** A placeholder that is never closed, or one after a group of spellings: `{--jobs | -j} number`. */
const VALUE_FOLLOWS = /^ <|^(?: ?\| ?-[\w-]+)*[})] [^\s[|-]/;
const LONGEST_SYNOPSIS = 2000;

function matchAt(pattern: RegExp, text: string, position: number): RegExpExecArray | null {
  pattern.lastIndex = position;
  return pattern.exec(text);
}

/** A placeholder, or an option's brackets, may hold a few words of prose. */
const HOLDS_PROSE = /<[^<>]{1,80}>|(?<=\[ ?-\w)[^[\]]{1,200}(?=\] ?\[ ?-)/g;
const withoutPlaceholders = (text: string): string => text.replace(HOLDS_PROSE, (held) => '_'.repeat(held.length));

class SynopsisReader {
  readonly parts: SynopsisParts;
  private position: number;
  private depth = 0;
  private readonly text: string;

  constructor(
    line: string,
    start: number,
    private takesWords: boolean,
  ) {
    const own = line.slice(0, start + LONGEST_SYNOPSIS);
    const from = Math.max(0, start - 1);
    const end = from + (DESCRIPTION.exec(withoutPlaceholders(own.slice(from)))?.index ?? own.length - from);
    this.text = own.slice(0, end);
    this.position = start;
    this.parts = {
      options: [],
      words: [],
      operands: [],
      isOpenEnded: false,
      isOpenLate: false,
      isCompound: false,
      end,
    };
  }

  read(): SynopsisParts {
    const { text, parts } = this;
    while (this.position < text.length) {
      const character = text.charAt(this.position);
      if (
        this.depth === 0 &&
        /^(?:-- |[|>&;] +[\w$./]|<[( ])/.test(text.slice(this.position, this.position + 4)) &&
        !this.isAlternative()
      ) {
        parts.isCompound = character !== '-';
        if (character !== '|') break;
      }
      if (/[\s|,\\]/.test(character)) this.position++;
      else if (!this.anyOptions() && !this.option() && !this.leadingWord()) this.other(character);
    }
    if (/(?:^|[\s[])\.\.\.\]?$/.test(text) && parts.operands.every(({ name }) => name === '...'))
      parts.isOpenEnded = true;
    // `$0 $1 FILE` is the usage of whichever subcommand was given.
    parts.isOpenEnded ||= /^\$\{?\d/.test(parts.operands[0]?.name ?? '') || SHORT_OR_LONG.test(text);
    parts.isOpenEnded ||= parts.operands.some(({ name }) => /^"?\$\{?[@*]/.test(name));
    parts.isOpenEnded ||= ASKS_FOR_USAGE.test(text);
    // A variable among the options may hold more of them.
    parts.isOpenEnded ||=
      parts.options.length > 0 && /[\s\]]\$\{?_*[a-z]\w*\}?(?=[\s$[]|$)/.test(text.slice(parts.options[0]?.column));
    if (SHORT_OR_LONG.test(text)) parts.options = [];
    return parts;
  }

  private isAlternative(): boolean {
    return (
      this.text[this.position] === '|' &&
      this.parts.options.length + this.parts.words.length > 0 &&
      /^\| +[A-Z]/.test(this.text.slice(this.position))
    );
  }

  private get isLate(): boolean {
    return this.parts.words.length + this.parts.operands.length > 0;
  }

  private anyOptions(): boolean {
    const match = ANY_OPTIONS.exec(this.text.slice(this.position, this.position + 60));
    if (
      !match ||
      /^(?:--[\w-]+-|[a-z][\w-]* )(?:option|opt|flag|switch)/.test(match[0]) ||
      /^-\w+ /.test(match[0].replace(/^[[<]+/, ''))
    )
      return false;
    const isOperands = /^[[<]*(?:arg|param)/i.test(match[0]);
    // `[args]` stands for options only where none is shown.
    // After options of its own and a command, `[options]` are the command's.
    const areCommands =
      this.parts.options.length > 0 &&
      /^<?(?:sub-?)?(?:command|cmd)>?$/i.test(
        this.parts.operands.at(-1)?.name ?? this.parts.words.at(-1)?.choices[0]?.word ?? '',
      );
    if (isOperands ? this.parts.options.length === 0 && !this.isLate : !areCommands) this.parts.isOpenEnded = true;
    this.parts.isOpenLate ||= this.isLate && !isOperands;
    const own = match[0].replace(/[\]>. ]$/, '');
    this.depth += own.split('[').length - 1;
    this.position += own.length + (this.text[this.position + own.length] === '>' ? 1 : 0);
    if (isOperands) this.takesWords = false;
    return true;
  }

  private option(): boolean {
    const { text, position, parts } = this;
    const label = emptyLabel();
    let end = text[position] === '-' ? readName(text, position, label) : undefined;
    if (end === undefined) return false;
    // `-v|--verbose` is one option; `--fast|--slow` are two.
    const separator =
      end - position === 2 ? /^(?: ?[|,/] ?| or )(?=--\w)/.exec(text.slice(end, end + 8))?.[0] : undefined;
    if (separator !== undefined) end = readName(text, end + separator.length, label) ?? end;
    // `-v|V` are two letters.
    const letters = (end - position === 2 ? MORE_LETTERS.exec(text.slice(end, end + 120))?.[0] : undefined) ?? '';
    for (const [letter] of letters.matchAll(/\w/g)) label.names.push(`-${letter}`);
    end += letters.length;
    const value = label.value === undefined ? matchAt(VALUE_IN_BRACKETS, text, end)?.[0] : undefined;
    const remark = this.depth > 0 ? REMARK.exec(value ?? '')?.[0] : undefined;
    const isOwnValue = value !== undefined && this.depth > 0 && remark === undefined;
    if (isOwnValue) [label.value, end] = [value.trim(), end + value.length];
    label.length = end - position;
    parts.options.push({
      column: position,
      label,
      depth: parts.words.length,
      isBracketed: this.depth > 0 && text[position - 1] !== '<',
      hintsAtValue:
        !isOwnValue &&
        (value !== undefined ||
          VALUE_FOLLOWS.test(text.slice(end, end + 80)) ||
          label.names.length > 2 ||
          (/^(?:\] \[?[^\s[|-]|$)/.test(text.slice(end, end + 4)) && this.depth > 0)),
      followsOperand: parts.operands.length > 0,
      isPartOfOperand: PART_OF_OPERAND.test(text.slice(Math.max(0, position - 40), position)),
    });
    this.position = end + (remark?.length ?? 0);
    if (value !== undefined && !isOwnValue) this.takesWords = false;
    return true;
  }

  private leadingWord(): boolean {
    if (!this.takesWords || this.depth > 0) return false;
    const at = (pattern: RegExp): RegExpExecArray | null => matchAt(pattern, this.text, this.position);
    const match = at(CHOICES_WITH_OPERANDS) ?? at(CHOICES) ?? at(PLAIN_WORD);
    if (!match) return false;
    const bare = match[0].replace(OPERANDS_OF_CHOICE, (operand) => ' '.repeat(operand.length));
    const choices = [...bare.matchAll(CHOICE)].map(({ 0: word, index }) => ({
      word,
      column: this.position + index,
    }));
    for (const { word, column } of choices.filter((choice) => choice.word.startsWith('-'))) {
      const label = { ...emptyLabel(), names: [word], length: word.length };
      this.parts.options.push({
        column,
        label,
        depth: this.parts.words.length,
        isBracketed: true,
        hintsAtValue: true,
        followsOperand: false,
        isPartOfOperand: false,
      });
    }
    this.parts.words.push({ choices: choices.filter(({ word }) => !word.startsWith('-')) });
    this.position += match[0].length;
    return true;
  }

  private other(character: string): void {
    const operand =
      '[{(]})'.includes(character) || /^<(?:-|[^<>]*\|)/.test(this.text.slice(this.position, this.position + 80))
        ? undefined
        : matchAt(OPERAND, this.text, this.position)?.[0];
    if (operand === undefined || operand === '>') {
      this.depth = Math.max(0, this.depth + ('[{(<'.includes(character) ? 1 : -1));
      this.position++;
      return;
    }
    if (/\w|^\.\.\.$/.test(operand)) this.parts.operands.push({ name: operand, column: this.position });
    if (this.depth === 0) this.takesWords = false;
    this.position += operand.length;
  }
}

/** `takesWords` is false on a line that goes on from the one above. */
export function readSynopsis(line: string, start: number, takesWords = true): SynopsisParts {
  return new SynopsisReader(line, start, takesWords).read();
}
