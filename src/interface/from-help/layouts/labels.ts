/** Reads a label such as `-o, --output=FILE`, `--[no-]color` or `-f, fire`. */

export interface Label {
  length: number;
  names: string[];
  /** Its spellings without a dash. */
  words: string[];
  /** What stands before the open part of a name such as `--enable-<feature>`. */
  prefixes: string[];
  /** The placeholder as written, without its `=`. */
  value: string | undefined;
  /** Whether the value of a long name is written after a `=`. */
  isJoined: boolean;
  isOptional: boolean;
}

const NAME = /(?:--?(?:[a-zA-Z\d?@#]|(?=[[({][a-z]))[\w-]*(?:\.[a-z][\w-]*|(?<=\s-\w|\[-\w):[a-z]\w*(?=\]))*)/y;
const VARIANTS = /(?<open>[[({])(?!opt(?:ional)?\)|req(?:uired)?\))(?<choices>[a-z][a-z\d|,-]*)[\])}](?<tail>[\w-]*)/y;
/** The rest of `--enable/disable-colour`. */
const OPPOSITE = /\/(?<second>[a-z]+)(?<end>-[\w-]+)/y;
const PLACEHOLDER = String.raw`<[^<>]*>+|\[[^[\]]*(?:\[[^[\]]*\][^[\]]*)?\]|\{[^{}]*\}|"[^"]*"|'[^']*'`;
const GLUED_VALUE = new RegExp(
  String.raw`\[ ?=(?<optional>[^\]]*)\]|=(?<joined>(?:${PLACEHOLDER}|[^\s,|\]<[{"']|[,|](?![\s-]))*)|(?<bare>${PLACEHOLDER})`,
  'y',
);
const NEXT_VALUE = new RegExp(
  String.raw` (?!["'[<]-)(?:(?<marked>(?:${PLACEHOLDER})[^\s,|\]]*|[A-Z][A-Z\d_:=./|[\],-]*(?![a-z'])|[\w.-]+(?:\|\w[\w.-]*)+)|(?!\.{2,}\s)(?<plain>[\w$(./~][^\s\]]*))`,
  'y',
);
const SEPARATOR = /(?:\s*[,|/]\s*|\s+or\s+|\s*\(|\s{1,24})(?=--?[a-zA-Z\d?[])/y;
const WORD_ALIAS = /\s?[,|]\s?(?<word>[a-z][\w-]*)(?=$|\s\s|\t|\s?[,|:]| [<[-])/y;
const ENDS_LABEL = /^(?:$|\s{2}| \]| \.{3,} |\t|\s?:(?:\s|$)|\s[-–—=#]+\s|\s?[,|/]\s?--?\w)/;
/** As in `-q Quiet (default: off)`, whose colon ends no label. */
const OPENS_REMARK = /^ \(\w+:$/;
const LONGEST_LABEL = 300;
const MAX_VALUE_WORDS = 6;

function matchAt(pattern: RegExp, text: string, position: number): RegExpExecArray | null {
  pattern.lastIndex = position;
  return pattern.exec(text);
}

/** Reads one name with what is glued to it, and returns where it ends. */
export function readName(text: string, start: number, label: Label): number | undefined {
  const stem = matchAt(NAME, text, start)?.[0];
  if (stem === undefined) return undefined;
  let position = start + stem.length;
  const variants = stem.length > 2 || stem === '--' ? matchAt(VARIANTS, text, position) : null;
  const { open, choices = '', tail = '' } = variants?.groups ?? {};
  const opposite = /^--?[a-z]{2,}$/.test(stem) ? matchAt(OPPOSITE, text, position) : null;
  if (variants && stem === '--' && open === '[' && /^(?!no$|un$)[a-z]+$/.test(choices)) {
    // `--[ab]side` may be two names or four, so it only counts as a mention.
    position += variants[0].length;
  } else if (variants) {
    const spelt = choices.split(/[|,]/).concat(open === '{' || /[|,]/.test(choices) ? [] : '');
    label.names.push(
      ...spelt.map(
        (choice) =>
          `${stem}${choice === 'no' && /^\w/.test(tail) ? 'no' : choice}${choice === '' ? tail.replace(/^-/, stem === '--' ? '' : '-') : tail}`,
      ),
    );
    position += variants[0].length;
  } else if (opposite) {
    const { second = '', end = '' } = opposite.groups ?? {};
    label.names.push(stem + end, stem.replace(/\w+/, second) + end);
    position += opposite[0].length;
  } else if (/^--?$/.test(stem)) {
    return undefined;
  } else {
    const openPart =
      /^(?<prefix>--?\w[\w-]*-)(?:[A-Z][A-Z_]+|x{3,})?$/.exec(stem)?.groups?.prefix ??
      (text[position] === '*' ? stem : undefined);
    if (openPart === undefined) label.names.push(stem);
    else label.prefixes.push(openPart);
  }
  const glued = matchAt(GLUED_VALUE, text, position);
  if (!glued) return position;
  const { optional, joined, bare } = glued.groups ?? {};
  label.value = optional ?? joined ?? bare;
  label.isJoined ||= bare === undefined && stem.length > 2;
  label.isOptional ||= optional !== undefined || bare?.startsWith('[') === true;
  return position + glued[0].length;
}

/** The words after a name are its value if they look like placeholders, or if the description is set apart from them. */
function readValueWords(text: string, start: number, label: Label): number {
  let [position, end] = [start, start];
  let isMarked = true;
  for (let count = 0; count < MAX_VALUE_WORDS; count++) {
    const match = matchAt(NEXT_VALUE, text, position);
    if (!match || OPENS_REMARK.test(match[0])) break;
    position += match[0].replace(/[,|:]$/, '').length;
    isMarked &&= match.groups?.marked !== undefined;
    const rest = text.slice(position, position + 8);
    const isLastWord = rest === '' && count > 0;
    if (isMarked ? !/^ [AI]$/.test(match[0]) || ENDS_LABEL.test(rest) : ENDS_LABEL.test(rest) && !isLastWord)
      end = position;
    if (ENDS_LABEL.test(rest)) break;
  }
  if (end > start && !label.isJoined) label.value = text.slice(start + 1, end);
  return end;
}

export const emptyLabel = (): Label => ({
  length: 0,
  names: [],
  words: [],
  prefixes: [],
  value: undefined,
  isJoined: false,
  isOptional: false,
});

/** The label that starts `line`. */
export function readLabel(line: string): Label | undefined {
  const text = line.slice(0, LONGEST_LABEL);
  const label = emptyLabel();
  for (let end = readName(text, 0, label); end !== undefined;) {
    for (let alias = matchAt(WORD_ALIAS, text, end); alias; alias = matchAt(WORD_ALIAS, text, end)) {
      label.words.push(alias.groups?.word ?? '');
      end += alias[0].length;
    }
    label.length = readValueWords(text, end, label);
    const separator = matchAt(SEPARATOR, text, label.length)?.[0];
    // After a gap, only the long name of a short option goes on with the label; any other is the description's.
    const isDescription =
      separator !== undefined &&
      /^\s\s+$/.test(separator) &&
      (label.names.some((name) => name.length > 2) || !text.startsWith('--', label.length + separator.length));
    end = separator === undefined || isDescription ? undefined : readName(text, label.length + separator.length, label);
    if (end !== undefined && separator?.includes('(') && text[end] === ')') end++;
  }
  return label.length > 0 ? label : undefined;
}
