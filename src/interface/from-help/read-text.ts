/** Reads the synopses and rows of one text into a documented interface. */
import { commandWords } from '../../doc/usage.js';
import { groupBy } from '../../text/group-by.js';
import {
  type Accepted,
  type Entry,
  type Group,
  type Option,
  type Origin,
  type Source,
  type Synopsis,
  commandNamed,
} from '../model.js';
import type { DocumentedDraft } from './documented-draft.js';
import { type HelpLine, spanIn } from './help-line.js';
import { wordLists } from './layouts/word-lists.js';
import type { HelpText } from './help.js';
import type { SynopsisLines } from './layout.js';
import type { Label } from './layouts/labels.js';
import type { Row, Section } from './layouts/rows.js';
import { statedChoices, statedDefault } from './layouts/stated.js';
import { type LeadingWord, type SynopsisParts, readSynopsis } from './layouts/synopsis.js';

/** A documented command beside the accepted one of that name. Only the code can tell a subcommand from an operand in lower case. */
export interface Level {
  draft: DocumentedDraft;
  accepted: Accepted | undefined;
}

export interface Naming {
  file: string;
  /** How many of a synopsis's first words name the script or function; 0 if they name something else. */
  lengthOfName(words: readonly string[]): number;
}

/** Where each option or command that came from a table stands, for the fix that adds one more. */
export const rowOf = new WeakMap<Entry, Row>();

const POINTS_ELSEWHERE = [
  /\b(?:see|try|run|use|type|consult|read)\b.{0,60}(?:--help|\bman\b|manual|\bhelp\b|readme|documentation).{0,40}(?:full|all|complete|more options|other options|list of)/i,
  /\b(?:full|all|complete|more|other|additional|advanced)\b.{0,20}\b(?:options|commands|list)\b.{0,40}(?:--help|\bman\b|manual|readme|documentation|https?:)/i,
  /\b(?:main|important|useful|same|usual|standard|common(?:ly used)?) (?:options|commands) (?:as|are|of|include)|in addition to the options|options (?:supported|accepted|understood) by/i,
  /\b(?:most (?:common(?:ly)?|frequently|useful|important)|some (?:useful|common|of the))\b.{0,20}\b(?:options|commands)\b/i,
];
const COMPUTED_LINE = /^\s*(?:\$[\w@*]+(?:$|\s+\$)|\$\{[\w@*]+[^{}]*\}(?:$|\s+\$)|\$\(.*\)$|`.*`$)/;
/** What the caller of a help function has to complain of. */
const CALLERS_MESSAGE = /^\s*\$\{?[@*1]\}?$/;
const FOR_ANOTHER =
  /\b(?:pass(?:ed|es)?|forward(?:ed)?|handed|relayed)\b.{0,20}\b(?:to|through|on|along)\b|\bpass-?through\b/i;

export function optionOfLabel(label: Label, text: string, description: string, origin: Origin, group: Group): Option {
  const fallback = statedDefault(description);
  const choices = statedChoices(label.value ?? '', description);
  const stated = fallback === undefined ? undefined : { content: fallback, origin };
  const value =
    label.value === undefined
      ? undefined
      : {
          name: label.value,
          optional: label.isOptional || (/^\[[^|]*\]$/.test(label.value) && !label.isJoined),
          form: label.isJoined ? ('joined' as const) : ('apart' as const),
          choices: choices && { content: choices.map((choice) => [choice]), origin },
          default: stated,
        };
  return {
    names: label.names,
    words: label.words,
    label: text,
    description,
    origin,
    group,
    value,
    default: stated,
    hasOtherUse: value?.optional === false,
  };
}

interface ReadSynopsis {
  lines: SynopsisLines;
  program: string;
  isOwn: boolean;
  parts: (SynopsisParts & { line: HelpLine })[];
}

export class TextReader {
  private readonly visited = new Set<DocumentedDraft>();

  constructor(
    private readonly text: HelpText,
    private readonly naming: Naming,
  ) {}

  /** Returns the command that the text is about. */
  readInto(root: Level): DocumentedDraft {
    const topic = this.text.passage?.topic.find((word) => root.accepted && commandNamed(root.accepted.commands, word));
    const synopses = this.text.synopses.map((lines) => this.parse(lines));
    const firstWords = synopses.flatMap(({ parts }) => parts[0]?.words[0]?.choices.map(({ word }) => word) ?? []);
    const listsCommands = this.areCommands(root, firstWords, false);
    const read = synopses.map((synopsis) => this.synopsis(root, synopsis, listsCommands, synopses));
    const levels = read.map(({ level }) => level);
    const [first] = levels;
    const isAboutOne = first !== undefined && levels.every(({ draft }) => draft === first.draft);
    // In a text on several commands, each line also tells how to call the whole.
    for (const { level, outer } of isAboutOne ? [] : read) if (outer && level !== root) root.draft.synopses.push(outer);
    const own = isAboutOne
      ? first
      : topic === undefined
        ? root
        : this.descend(root, [topic], root.draft.origin, { title: '' });
    if (!isAboutOne && levels.length > 1) root.draft.listsOptions = true;
    for (const [section, rows] of groupBy(this.text.rows, (row) => row.section)) this.section(own, section, rows);
    if (own.draft.commands.length === 0) this.commandsInLine(own);
    this.doubts(own.draft);
    for (const command of this.visited) command.isListed ||= command !== own.draft;
    return own.draft;
  }

  private origin(line: HelpLine, column: number, length: number, source: Source): Origin {
    return { file: this.naming.file, span: spanIn(line, column, length), source };
  }

  private parse(lines: SynopsisLines): ReadSynopsis {
    const [head] = lines.parts;
    const text = head?.line.text.slice(head.column) ?? '';
    const words = /^[[<{(]/.test(text) ? [] : commandWords({ text });
    const length = this.naming.lengthOfName(words);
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

  /** Words are commands if the code has most of them. Where the code cannot tell, several different ones are. */
  private areCommands({ accepted }: Level, words: readonly string[], isHeadedSo: boolean): boolean {
    const distinct = [...new Set(words)];
    if (distinct.length === 0 || isHeadedSo) return isHeadedSo;
    const known = distinct.filter((word) => accepted && commandNamed(accepted.commands, word)).length;
    return known > 0 ? known * 2 >= distinct.length : false;
  }

  private descend({ draft, accepted }: Level, names: readonly string[], origin: Origin, group: Group): Level {
    const known = accepted && names.map((name) => commandNamed(accepted.commands, name)).find(Boolean);
    const command = draft.command(names, origin, group);
    this.visited.add(command);
    return { draft: command, accepted: known };
  }

  /** The level that each number of leading words leads to, as far as they are commands. */
  private path(
    root: Level,
    words: readonly LeadingWord[],
    line: HelpLine,
    group: Group,
    isFirstSure: boolean,
  ): Level[] {
    const path = [root];
    for (const [index, { choices }] of words.entries()) {
      const level = path[index] ?? root;
      const isSure = index === 0 && isFirstSure;
      if (
        !this.areCommands(
          level,
          choices.map(({ word }) => word),
          isSure,
        )
      )
        break;
      const next = choices.map(({ word, column }) =>
        this.descend(level, [word], this.origin(line, column, word.length, 'synopsis'), group),
      );
      if (next.length !== 1) break;
      path.push(...next);
    }
    return path;
  }

  private synopsis(
    root: Level,
    { lines, parts, program, isOwn }: ReadSynopsis,
    listsCommands: boolean,
    all: readonly ReadSynopsis[],
  ): { level: Level; outer?: Synopsis } {
    const [head] = parts;
    const [start] = lines.parts;
    if (!head || !start) return { level: root };
    const isSure = listsCommands || lines.section.kind === 'commands';
    const path = this.path(root, head.words, head.line, lines.section, isSure);
    const [lead] = head.options;
    // In `tool -q [options]`, the option picks a subcommand.
    const picked =
      lead &&
      !lead.isBracketed &&
      lead.depth === 0 &&
      root.accepted &&
      commandNamed(root.accepted.commands, lead.label.names[0] ?? '');
    const picksCommand =
      picked &&
      path.length === 1 &&
      all.every(({ parts: [other] }) => other?.options[0]?.label.names[0] === lead.label.names[0]);
    const level = picksCommand
      ? this.descend(root, picked.names, root.draft.origin, { title: '' })
      : (path.at(-1) ?? root);
    const written = lines.parts
      .map(({ line, column }, index) => line.text.slice(column, parts[index]?.end).trim())
      .join(' ');
    const synopsis = {
      text: written,
      description: head.line.text.slice(head.end).replace(/^[\s#:=>-]+/, ''),
      origin: this.origin(start.line, start.column, Math.max(0, head.end - start.column), 'synopsis'),
      group: lines.section,
      program,
      isOwn,
      isOpenEnded: parts.some(({ isOpenEnded }) => isOpenEnded),
      hasLateOptions: parts.some(
        ({ isOpenLate, options }) =>
          isOpenLate || options.some(({ depth, followsOperand }) => followsOperand || depth >= path.length),
      ),
    };
    level.draft.synopses.push(synopsis);
    if (level !== root) level.draft.description ||= synopsis.description;
    const showsOptions = ({ parts: own }: ReadSynopsis): boolean =>
      own.some(({ options, words }) => options.some(({ depth }) => depth > 0 || words.length === 0));
    if (
      level === root
        ? lines.isHeaded ||
          (isOwn && head.line === this.text.lines[0] && head.operands.length > 0 && synopsis.description !== '') ||
          showsOptions({ lines, parts, program, isOwn })
        : all.slice(0, 50).some(showsOptions)
    )
      level.draft.listsOptions = true;

    for (const part of parts) {
      for (const { column, label, depth, isBracketed, hintsAtValue } of part.options) {
        const origin = this.origin(part.line, column, label.length, 'synopsis');
        // `run ls -l` is an example, whose option is its operand's. So is one right after another program's name.
        const isUnsure =
          part.isCompound ||
          (!isBracketed && (depth >= path.length || !isOwn)) ||
          (!isBracketed && part.operands.some((operand) => operand.column < column && /^[a-z]/.test(operand.name)));
        const { draft } =
          picksCommand && label === lead.label
            ? root
            : part === head && !picksCommand
              ? (path[Math.min(depth, path.length - 1)] ?? level)
              : level;
        const description = part.options.length === 1 && path.length === 1 ? synopsis.description : '';
        const option = optionOfLabel(
          label,
          part.line.text.slice(column, column + label.length),
          description,
          origin,
          lines.section,
        );
        const isAloneInBrackets = part.line.text.slice(column - 1, column + label.length + 1).endsWith(']');
        draft.options.push(
          Object.assign(option, { isUnsure, hintsAtValue, isOptional: isBracketed, isAloneInBrackets }),
        );
        draft.prefixes.push(...label.prefixes);
      }
    }
    return { level, outer: { ...synopsis, isOpenEnded: synopsis.isOpenEnded && !head.isOpenLate } };
  }

  private section(outer: Level, section: Section, rows: readonly Row[]): void {
    const named =
      section.kind === 'usage'
        ? []
        : (section.title.match(/[a-z][\w-]*/g) ?? []).filter(
            (word) => outer.accepted && word !== 'help' && commandNamed(outer.accepted.commands, word),
          );
    const [only] = named;
    const isCommands =
      only !== undefined && named.length === 1 && section.heading && section.title.split(' ').length <= 6;
    const level =
      isCommands && section.heading
        ? this.descend(
            outer,
            [only],
            this.origin(section.heading, section.heading.text.indexOf(only), only.length, 'prose'),
            { title: '' },
          )
        : outer;
    const levels = new Map<Row | undefined, Level>([[undefined, level]]);
    for (const [parent, own] of groupBy(rows, (row) => row.parent)) {
      const above = levels.get(parent) ?? level;
      const words = own.filter(({ kind }) => kind === 'word');
      const isListed =
        words.length > 0 &&
        section.kind !== 'aliases' &&
        this.areCommands(
          above,
          words.map((row) => this.knownName(above, row) ?? row.names[0] ?? ''),
          false,
        );
      const margins = new Set(
        words.filter((row) => this.knownName(above, row) !== undefined).map(({ margin }) => margin),
      );
      for (const row of own) {
        if (row.kind !== 'word') this.row(above, row);
        else if ((isListed && margins.has(row.margin)) || (row.isSure && section.kind === 'commands' && !parent))
          levels.set(row, this.commandRow(above, row));
        else if (row.option) this.row(above, { ...row, kind: 'option', isSure: false });
      }
    }
  }

  /** `command: start, stop or check`. Only the code can tell such a line from prose. */
  private commandsInLine(level: Level): void {
    for (const { line, section, words } of wordLists(this.text)) {
      const known = words.filter(({ word }) => level.accepted && commandNamed(level.accepted.commands, word));
      if (known.length < 3 || known.length * 4 < words.length * 3) continue;
      for (const { word, column } of words)
        this.descend(level, [word], this.origin(line, column, word.length, 'synopsis'), section);
    }
  }

  private knownName({ accepted }: Level, { names }: Row): string | undefined {
    return names.find((name) => accepted && commandNamed(accepted.commands, name));
  }

  private commandRow(outer: Level, row: Row): Level {
    const origin = this.origin(row.line, row.column, row.label.length, 'table');
    const level = this.descend(outer, row.names, origin, row.section);
    level.draft.description ||= row.description;
    if (!rowOf.has(level.draft)) rowOf.set(level.draft, row);
    if (row.option) this.row(outer, { ...row, kind: 'option' });
    const start = row.column + (/^\S+(?:(?:\s?[,|/]\s?|(?<=,) )\S+)*/.exec(row.label)?.[0].length ?? 0);
    const parts = readSynopsis(row.line.text.slice(0, row.column + row.label.length), start);
    const path = this.path(level, parts.words, row.line, row.section, false);
    const { draft } = path.at(-1) ?? level;
    draft.description ||= row.description;
    draft.synopses.push({
      text: row.label,
      description: row.description,
      origin,
      group: row.section,
      program: '',
      isOwn: true,
      isOpenEnded: parts.isOpenEnded,
      hasLateOptions: false,
    });
    for (const { column, label, hintsAtValue } of parts.options) {
      const own = this.origin(row.line, column, label.length, 'synopsis');
      const option = optionOfLabel(label, row.line.text.slice(column, column + label.length), '', own, row.section);
      draft.options.push(Object.assign(option, { hintsAtValue }));
      draft.listsOptions = true;
    }
    return path.at(-1) ?? level;
  }

  private row({ draft, accepted }: Level, row: Row): void {
    const {
      kind,
      label,
      description,
      section,
      option: read,
      names: [name = ''],
    } = row;
    const origin = this.origin(row.line, row.column, label.length, 'table');
    const fallback = kind === 'option' ? undefined : statedDefault(description);
    const stated = fallback === undefined ? undefined : { content: fallback, origin };
    if (kind === 'option' && read) {
      const isForAnother = FOR_ANOTHER.test(section.title) || FOR_ANOTHER.test(description.slice(0, 200));
      const hintsAtValue =
        row.descriptionColumn === row.column + label.length + 1 || /\w[[{(]/.test(label.replaceAll('-', 'x'));
      const option = Object.assign(optionOfLabel(read, label, description, origin, section), {
        isUnsure: !row.isSure || isForAnother,
        table: row.first,
        hintsAtValue,
      });
      draft.options.push(option);
      draft.prefixes.push(...read.prefixes);
      rowOf.set(option, row);
      if (read.words.some((word) => accepted && commandNamed(accepted.commands, word)))
        this.descend({ draft, accepted }, read.words, origin, section).draft.description ||= description;
    } else if (kind === 'variable' && row.isSure) {
      for (const own of row.names) {
        const at = this.origin(row.line, row.column + label.indexOf(own), own.length, 'table');
        draft.variables.push({
          name: own,
          description,
          origin: at,
          default: row.names.length === 1 ? stated : undefined,
        });
      }
    } else if (kind === 'exit') {
      draft.exitCodes.push({ label, description, origin });
    } else if (kind === 'operand') {
      draft.operands.push({
        position: undefined,
        name,
        variadic: name.endsWith('...'),
        description,
        origin,
        default: stated,
      });
    }
  }

  private doubts(draft: DocumentedDraft): void {
    const both = (
      reason: 'open-ended' | 'computed-text',
      line: HelpLine | undefined,
      parts: readonly ('options' | 'commands')[],
    ): void => {
      const origin = line && this.origin(line, 0, line.text.length, 'prose');
      for (const about of parts) draft.doubt({ reason, about, origin }, this.text.rows.length);
    };
    if (this.text.passage?.showsMore) both('computed-text', this.text.lines[0], ['options', 'commands']);
    for (const { kind, lines, heading, title } of this.text.sections) {
      const parts =
        kind === 'options' || kind === 'commands'
          ? [kind]
          : kind === 'usage' || title === '' || kind === 'arguments'
            ? (['options', 'commands'] as const)
            : [];
      const lists = this.text.rows.length > 0 && parts.length < 2;
      for (const line of heading ? [heading, ...lines] : lines) {
        const { text, marker } = line;
        if (
          marker === '' &&
          COMPUTED_LINE.test(text.slice(0, 400)) &&
          !CALLERS_MESSAGE.test(text) &&
          (lists || this.text.rows.length === 0) &&
          this.text.lines.length > 1
        )
          both('computed-text', line, parts);
        else if (!/^\s*-/.test(text) && text.length < 400 && POINTS_ELSEWHERE.some((pattern) => pattern.test(text)))
          both('open-ended', line, ['options', 'commands']);
      }
    }
  }
}
