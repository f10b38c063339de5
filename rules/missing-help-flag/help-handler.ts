import { helpOf } from '../../src/interface/from-help/help.js';
import type { Edit } from '../../src/text/edits.js';
import { spanAt } from '../../src/text/spans.js';
import type { Doc, DocLine } from '../../src/doc/model.js';
import type { ShellFile } from '../../src/comments/shell-file.js';

/** An awk test for one particular line. It finds the line by its words, so that later edits may move it. */
function isLine(line: DocLine): string | undefined {
  const words = line.text
    .split(/[^\w ,.:/()<>@=-]+/)
    .reduce((longest, part) => (part.length > longest.length ? part : longest))
    .trim();
  return words.length < 3 ? undefined : `index($0, "${words.slice(0, 60)}")`;
}

const isNotice = (line: DocLine): boolean =>
  line.kind !== 'blank' && line.kind !== 'ruler' && !/^(?:!|\s*(?:shellcheck|shdoclint) )/.test(line.text);

/** The awk rules that skip what stands before the header, and stop at what follows it. */
function bounds(file: ShellFile, first: DocLine, last: DocLine): string[] | undefined {
  const around = file.blocks.all
    .filter((block) => block.start < last.end)
    .flatMap((block) => block.lines)
    .filter(isNotice);
  const before = around.findLast((line) => line.end < first.start);
  const after = around.find((line) => line.start > last.end && line.kind === 'noise');
  const [start, stop] = [before && isLine(before), after && isLine(after)];
  if ((before && !start) || (after && !stop)) return undefined;
  return [...(start ? [`!started { started = ${start}; next }`] : []), ...(stop ? [`${stop} { exit }`] : [])];
}

function handlerLines(limits: string[], hasUsage: boolean, hasTags: boolean): string[] {
  const program = [
    // Piped into a shell, the script's `$0` is that shell.
    'NR == 1 && !/^#!/ { exit }',
    ...limits,
    '/^#!|^# *(shellcheck|shdoclint) |^#[-#=* ]*[-#=*][-#=*][-#=*] *$/ { next }',
    '!/^#/ { if (seen && NF) exit; if (!NF) gap = seen; next }',
    `{ sub(/^#+[\\/@]? ?/, "")${hasTags ? '; sub(/^@(file|name|brief|description) */, "")' : ''} }`,
    '!NF { gap = seen; next }',
    '{ seen = 1 }',
    ...(hasUsage
      ? [
          'flag == "-h" && shown && !heading && (gap || /^[^- \\t]/ && $1 != first) { exit }',
          'flag == "-h" && !shown && tolower($0) !~ /^ *(usage *:|usage *$|synopsis)/ { next }',
          '!shown || heading { first = $1 }',
          '{ heading = !shown && NF == 1 }',
        ]
      : []),
    '{ if (gap && shown) print ""; print; gap = 0; shown = 1 }',
    'END { exit !shown }',
  ];
  return [
    'case ${1-} in',
    '  -h | --help)',
    `    awk${hasUsage ? ' -v flag="$1"' : ''} '`,
    ...program.map((line) => `      ${line}`),
    '    \' 2>/dev/null <"$0" && exit 0',
    '    echo "This script reads its help from its own file: save it, and run it from there." >&2',
    '    exit 1',
    '    ;;',
    'esac',
  ];
}

/** Where the handler can go without taking a comment or a ShellCheck directive from the code that it belongs to. */
function placeAfter(file: ShellFile, header: Doc): DocLine | undefined {
  const last = header.lines.at(-1);
  const firstCommand = file.script.body[0]?.start ?? 0;
  if (!last || last.start > firstCommand) return last;
  const leading = file.blocks.all.filter((block) => block.start < firstCommand).flatMap((block) => block.lines);
  const directive = leading.findLast((line) => line.start > last.end && /^\s*shellcheck\s/.test(line.text));
  const docStart = file.functions[0]?.doc?.lines[0]?.start ?? Infinity;
  if (directive) return directive.start < docStart ? directive : undefined;
  const block = spanAt(file.blocks.all, last.start);
  return block && docStart > block.end ? block.lines.at(-1) : last;
}

/** The edit that makes a script print its header: the usage section for `-h`, and all of it for `--help`. POSIX sh and awk only. */
export function helpHandler(file: ShellFile): Edit[] {
  const { header, text } = file;
  const [first, last] = [header?.lines[0], header?.lines.at(-1)];
  if (!header || !first || !last || header.lines.some((line) => line.marker === '' || line.start !== line.lineStart))
    return [];
  const after = first === file.functions[0]?.doc?.lines[0] ? undefined : placeAfter(file, header);
  const limits = bounds(file, first, last);
  if (!after || !limits) return [];
  const lines = handlerLines(limits, helpOf(file).header()?.usage !== undefined, header.tags.length > 0);
  return [
    {
      start: after.end,
      end: after.end,
      text: `\n\n${lines.join('\n')}${text.startsWith('\n\n', after.end) ? '' : '\n'}`,
    },
  ];
}
