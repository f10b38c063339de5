/** The arguments that a function's plain comment numbers, or shows in a signature. */
import type { Operand, Origin } from '../model.js';
import { spanIn } from './help-line.js';
import type { HelpText } from './help.js';
import { statedDefault } from './layouts/stated.js';

/** `$1 = the file`, `@param $1 the file`, `arg1: the file`. */
const NUMBERED =
  /^(?<lead>\s*(?:[*-]\s+)?(?:@?(?:params?|param(?:eter)?s|args?|arguments?|input|in)\b:?\s*)?[[(`"]?)(?<label>\$\{?(?<position>\d{1,2})\}?|(?:arg|param)(?:ument|eter)? ?#?(?<ordinal>\d))(?<rest>(?:\s?(?:\.\.+(?:\$\{?(?:\d+|[nN])\}?)?|…|-\s?\$?(?:\d|[nN]\b)|\+|, ?\$))?)[\])`"]?(?:\s*[-:=–]+>?\s*|\s+|$)(?<text>.*)/i;
const ARGUMENTS = '(?:arg(?:ument)?s?|param(?:eter)?s?)';
/** A heading, or "takes two arguments". Below "Checks the arguments:", numbers are steps. */
const ANNOUNCES = new RegExp(
  String.raw`(?<!\w (?:the|its|all) )\b${ARGUMENTS}(?: are)?:$|(?:^\W*|\b(?:takes|accepts|expects|needs|requires) .{0,30})${ARGUMENTS}[:.]?$`,
  'i',
);
const COUNTED = /^(?<lead>[\s*-]*)(?<position>\d)(?:[.:)]|\s+[-:=])\s+(?<text>\S.*)/;
const MANY =
  /^and \$?\d|\.\.|…|\$[@*]|\b(?:rest|remaining|onwards?|following|additional|further|other|list of|optional arg)\b/i;
const PLACEHOLDER =
  /(?:"[^"]*"|'[^']*'|<[^<>]+>|\[[^[\]]+\]|\$\{?[a-zA-Z_]\w*\}?|[\w/#-]+(?:\.[\w/#-]+)*)(?:\s?\.\.\.)?/g;
const ONLY_PLACEHOLDERS = new RegExp(String.raw`^(?:\s+(?:${PLACEHOLDER.source})){1,12}$`);
/** What a sample call gives, or a comment on it. */
const REMARK = /(?<=\S)\s+(?:#|-|--?>|=>?|\/\/)\s.*/;
const NOT_ARGUMENTS = /\b(?:returns?|outputs?|results?|examples?|sets)\b|callback/i;
const LONGEST_LINE = 300;

function operandAt(position: number, description: string, origin: Origin, isRange = false): Operand {
  const fallback = statedDefault(description);
  return {
    position,
    name: `$${position}`,
    variadic: isRange || MANY.test(description),
    description,
    origin,
    default: fallback === undefined ? undefined : { content: fallback, origin },
  };
}

function numbered({ sections }: HelpText, file: string): Operand[] {
  const lines = sections.filter(({ title }) => !NOT_ARGUMENTS.test(title)).flatMap((section) => section.lines);
  return lines.flatMap((line, index): Operand | [] => {
    const {
      lead = '',
      label = '',
      position,
      ordinal,
      rest = '',
      text = '',
    } = NUMBERED.exec(line.text.slice(0, LONGEST_LINE))?.groups ?? {};
    // "$1 is copied to $2" is a sentence, as is one that the line above runs on into.
    const isSentence =
      /^\s*$/.test(lead) &&
      /\s$/.test(line.text.slice(lead.length + label.length, lead.length + label.length + 1)) &&
      !/^\s*[-:=–(]|^\s\s/.test(line.text.slice(lead.length + label.length)) &&
      (/\$\d/.test(text) ||
        (/.{40}[a-z]$|,$/.test(lines[index - 1]?.text ?? '') &&
          !/^\s*\$\d/.test(lines[index - 1]?.text ?? '') &&
          !/^\s*\$\d/.test(lines[index + 1]?.text ?? '')));
    const isAssignment = /^=[("'$]/.test(line.text.slice(lead.length + label.length)) && !label.startsWith('$');
    if (label === '' || isSentence || isAssignment || Number(position) === 0) return [];
    const origin: Origin = { file, span: spanIn(line, lead.length, label.length), source: 'prose' };
    return operandAt(Number(position ?? ordinal), text, origin, rest !== '');
  });
}

/** `1. the file` and `2. the mode`, below a line that announces the arguments. */
function counted({ lines }: HelpText, file: string): Operand[] {
  const first = lines.findIndex(({ text }) => ANNOUNCES.test(text.slice(0, LONGEST_LINE)));
  const operands: Operand[] = [];
  for (const line of first === -1 ? [] : lines.slice(first + 1)) {
    const { lead = '', position = '', text = '' } = COUNTED.exec(line.text.slice(0, LONGEST_LINE))?.groups ?? {};
    if (position === '' && (line.text.endsWith(':') || (operands.length === 0 && line.text !== ''))) break;
    if (position === '') continue;
    if (Number(position) !== operands.length + 1) return [];
    operands.push(
      operandAt(Number(position), text, { file, span: spanIn(line, lead.length, position.length), source: 'prose' }),
    );
  }
  return operands;
}

/** `copy <from> [to]`. With options, alternatives or several forms, no word has one position. */
function ofSignature({ synopses }: HelpText, file: string, names: readonly string[]): Operand[] {
  const [part, second] = synopses.flatMap(({ parts }) => parts);
  const text = part?.line.text.slice(part.column, part.column + LONGEST_LINE) ?? '';
  const [program = ''] = text.split(/\s/, 1);
  const rest = text.slice(program.length).replace(REMARK, '');
  if (
    !part ||
    second ||
    !names.includes(program.replace(/\(\)$/, '')) ||
    part.line.text.includes('$(') ||
    /\||[\s[]-/.test(rest) ||
    !ONLY_PLACEHOLDERS.test(rest)
  )
    return [];
  const items = [...rest.matchAll(PLACEHOLDER)];
  if (
    items.some(([item]) => /^\[.*\S\s+\S.*\]$/.test(item) && !/^\[<[^<>]*>\]$/.test(item)) ||
    items.some(([item]) => names.includes(item)) ||
    // Beside `<from>`, a plain word is prose.
    items.filter(([item]) => /^[a-z]+$/.test(item)).length > (rest.includes('<') ? 0 : 3)
  )
    return [];
  return items.map(({ 0: name, index }, position) => ({
    position: position + 1,
    name: `$${position + 1}`,
    variadic: /\.\.\.|\[@\]|\$[@*]|\b(?:args|arguments|params|options|opts|list|\w{3,}s|command|cmd)\b/i.test(name),
    description: name,
    origin: { file, span: spanIn(part.line, part.column + program.length + index, name.length), source: 'synopsis' },
  }));
}

export function proseArguments(text: HelpText, file: string, names: readonly string[]): Operand[] {
  // Whoever counts from zero means other positions.
  if (text.lines.some((line) => /^\s*arg ?0\b/i.test(line.text))) return [];
  for (const read of [numbered, counted]) {
    const listed = read(text, file);
    if (listed.length > 0) return listed;
  }
  return ofSignature(text, file, names);
}
