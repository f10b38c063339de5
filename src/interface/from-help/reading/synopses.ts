/** Reads the usage lines of one text into a documented interface. */
import { commandWords } from '../../../doc/usage.js';
import { type Option, type Synopsis, commandNamed } from '../../model.js';
import type { HelpLine } from '../help-line.js';
import type { HelpText } from '../help.js';
import type { SynopsisLines } from '../layout.js';
import { type SynopsisOption, type SynopsisParts, readSynopsis } from '../layouts/synopsis.js';
import { type Level, type Levels, areCommandsOf, isCommandOf } from './levels.js';
import { optionOfLabel } from './option-of-label.js';

/** How many of a synopsis's first words name the script or function; 0 if they name something else. */
export type LengthOfName = (words: readonly string[]) => number;

type Part = SynopsisParts & { line: HelpLine };

interface Parsed {
  lines: SynopsisLines;
  program: string;
  isOwn: boolean;
  parts: Part[];
}

const MAX_COMPARED = 50;
const MAX_SIBLINGS = 200;

function parse(lines: SynopsisLines, lengthOfName: LengthOfName): Parsed {
  const [head] = lines.parts;
  const text = head?.line.text.slice(head.column) ?? '';
  const words = /^[[<{(]/.test(text) ? [] : commandWords({ text });
  const length = lengthOfName(words);
  let end = 0;
  for (const word of words.slice(0, Math.max(1, length))) end = text.indexOf(word, end) + word.length;
  // `$(basename "$file")` is one word to the shell.
  if (/^(?:\$\(|`)/.test(words[0] ?? '')) end = Math.max(end, text.slice(2).search(/[)`]/) + 3);
  const parts = lines.parts.map(({ line, column }, index) => ({
    ...readSynopsis(line.text, column + (index === 0 ? end : 0), index === 0),
    line,
  }));
  return {
    lines,
    parts,
    program: words[0] ?? '',
    isOwn: length > 0 || words.length === 0 || /^[$`%]/.test(words[0] ?? ''),
  };
}

const showsOptions = ({ parts }: Parsed): boolean =>
  parts.some(({ options, words }) => options.some(({ depth }) => depth > 0 || words.length === 0));

/** `run ls -l` is an example, whose option is its operand's. So is one right after another program's name. */
function mayBeOthers(
  { column, depth, isBracketed, isPartOfOperand }: SynopsisOption,
  part: Part,
  commands: number,
  isOwn: boolean,
): boolean {
  const followsWord = part.operands.some((operand) => operand.column < column && /^[a-z]/.test(operand.name));
  return part.isCompound || isPartOfOperand || (!isBracketed && (depth > commands || !isOwn || followsWord));
}

export class SynopsesReader {
  private readonly all: Parsed[];
  private readonly listsCommands: boolean;
  /** Whether its lines are for several commands that the code does not show, each with options of its own. */
  private readonly listsUnknownCommands: boolean;

  constructor(
    private readonly text: HelpText,
    private readonly root: Level,
    private readonly levels: Levels,
    lengthOfName: LengthOfName,
  ) {
    this.all = text.synopses.map((lines) => parse(lines, lengthOfName));
    const firstWords = this.all.flatMap(({ parts }) => parts[0]?.words[0]?.choices.map(({ word }) => word) ?? []);
    this.listsCommands = areCommandsOf(root, firstWords);
    this.listsUnknownCommands = !this.listsCommands && new Set(firstWords).size > 1;
  }

  /** Returns the command that they are all about, if there is one. */
  read(): Level | undefined {
    const { root } = this;
    const read = this.all.map((parsed) => this.readOne(parsed));
    const [first] = read;
    if (read.every(({ level }) => level.draft === first?.level.draft)) return first?.level;
    // In a text on several commands, each line also tells how to call the whole.
    for (const { level, outer } of read) if (outer && level !== root) root.draft.synopses.push(outer);
    root.draft.listsOptions = true;
    return undefined;
  }

  /** In `tool -q [options]`, the option picks a subcommand. */
  private pickedBy({ options: [lead] }: Part): Level | undefined {
    const { root } = this;
    const name = lead && !lead.isBracketed && lead.depth === 0 ? lead.label.names[0] : undefined;
    const picked = name === undefined ? undefined : root.accepted && commandNamed(root.accepted.commands, name);
    const isInAll = picked && this.all.every(({ parts: [other] }) => other?.options[0]?.label.names[0] === name);
    return isInAll ? this.levels.descend(root, picked.names, root.draft.origin) : undefined;
  }

  /** Whether the second words of the lines for one command are, by and large, its subcommands. */
  private listsSubcommands(level: Level, head: Part): boolean {
    const wordAt = (part: Part | undefined, index: number): string | undefined => part?.words[index]?.choices[0]?.word;
    const siblings = this.all.slice(0, MAX_SIBLINGS).filter(({ parts }) => wordAt(parts[0], 0) === wordAt(head, 0));
    const words = siblings.flatMap(({ parts }) => wordAt(parts[0], 1) ?? []);
    return words.filter((word) => isCommandOf(level, word)).length >= Math.max(2, words.length * 0.75);
  }

  private readOne(parsed: Parsed): { level: Level; outer?: Synopsis } {
    const { root } = this;
    const { section } = parsed.lines;
    const [head] = parsed.parts;
    if (!head) return { level: root };
    // "Usage:" may be followed by a sentence.
    const isListed =
      (this.listsCommands || section.kind === 'commands') && (parsed.isOwn || !/^[A-Z][a-z]*$/.test(parsed.program));
    const path = this.levels.path(root, head.words, head.line, section, (level, depth) =>
      depth === 0 ? isListed : depth === 1 && this.listsSubcommands(level, head),
    );
    const picked = path.length === 1 ? this.pickedBy(head) : undefined;
    const level = picked ?? path.at(-1) ?? root;
    const synopsis = this.synopsisOf(parsed, head, path.length - 1);
    level.draft.synopses.push(synopsis);
    if (level !== root) level.draft.description ||= synopsis.description;
    const isTitle =
      parsed.isOwn && head.line === this.text.lines[0] && head.operands.length > 0 && synopsis.description !== '';
    level.draft.listsOptions ||=
      level === root
        ? parsed.lines.isHeaded ||
          isTitle ||
          (parsed.isOwn && this.text.passage?.isAnswer === true && head.operands.length > 0) ||
          showsOptions(parsed)
        : this.all.slice(0, MAX_COMPARED).some(showsOptions);
    for (const part of parsed.parts) {
      for (const option of part.options) {
        const owner = picked
          ? option === head.options[0]
            ? root
            : picked
          : part === head
            ? path[option.depth]
            : level;
        const isUnsure =
          mayBeOthers(option, part, path.length - 1, parsed.isOwn) ||
          (this.listsUnknownCommands && head.words.length >= path.length);
        const description = part.options.length === 1 && path.length === 1 ? synopsis.description : '';
        this.addOption(owner ?? level, option, part.line, { isUnsure, description, group: section });
      }
    }
    return { level, outer: { ...synopsis, isOpenEnded: synopsis.isOpenEnded && !head.isOpenLate } };
  }

  /** `commands` is how many of its leading words are commands. */
  private synopsisOf({ lines, parts, program, isOwn }: Parsed, head: Part, commands: number): Synopsis {
    const start = lines.parts[0]?.column ?? 0;
    return {
      text: lines.parts.map(({ line, column }, index) => line.text.slice(column, parts[index]?.end).trim()).join(' '),
      description: head.line.text.slice(head.end).replace(/^[\s#:=>-]+/, ''),
      origin: this.levels.origin(head.line, start, Math.max(0, head.end - start), 'synopsis'),
      group: lines.section,
      program,
      isOwn,
      isHeaded: lines.isHeaded,
      // "Usage: man tool" only says where to look.
      isOpenEnded: program === 'man' || parts.some(({ isOpenEnded }) => isOpenEnded),
      hasLateOptions: parts.some(
        ({ isOpenLate, options }) =>
          isOpenLate || options.some(({ depth, followsOperand }) => followsOperand || depth > commands),
      ),
    };
  }

  private addOption(
    { draft }: Level,
    { column, label, isBracketed, hintsAtValue }: SynopsisOption,
    line: HelpLine,
    { isUnsure, description, group }: Pick<Option, 'isUnsure' | 'description' | 'group'>,
  ): void {
    const origin = this.levels.origin(line, column, label.length, 'synopsis');
    const option = optionOfLabel(label, line.text.slice(column, column + label.length), description, origin, group);
    // With a description, it is a row, which need not show its value.
    const isAloneInBrackets = /^\](?!\s*: )/.test(line.text.slice(column + label.length, column + label.length + 60));
    draft.options.push(Object.assign(option, { isUnsure, hintsAtValue, isOptional: isBracketed, isAloneInBrackets }));
    draft.prefixes.push(...label.prefixes);
  }
}
