/** Tells whether a filter picks lines by their numbers. Line 1 is the shebang, so "line 1" and "from line 2 on" survive any fix. */

/** Stands for an expansion in an argument. */
const COMPUTED = '\0';

const HEAD_COUNT = /^(?:-n ?|--lines[= ]|-(?=\d))(?<count>\d+)$/;
const FROM_THE_TOP = /^(?:-n ?|--lines[= ])?\+[12]$/;
const GREP_COUNTS = /(?:^| )-(?:[a-z]*[ABCm] ?\d|\d)/;
const AWK_SKIPS_SHEBANG = /F?NR ?(?:[=!]= ?1|> ?1|>= ?2|< ?2)\b/g;
const LINE_COUNTER = /NR|\$\./;
const SED_SUBSTITUTION = /\bs(?<mark>[/|#,:@])(?:\\.|(?!\k<mark>)[^\\])*\k<mark>(?:\\.|(?!\k<mark>)[^\\])*\k<mark>\w*/g;
const SED_PATTERN = /\/(?:\\.|[^/\\])*\//g;
const SED_SKIPS_SHEBANG = /(?<![\d,])(?:[01]|2(?=,\s*[/$]))(?!\d)/g;
/** `/start/,+5` and `0~2`. */
const SED_RELATIVE = /[+~]\d/;
const LONGEST_PROGRAM = 1000;

function lastSedAddress(program: string): number {
  const addresses = program.replace(SED_SUBSTITUTION, 's').replace(SED_PATTERN, '/');
  if (addresses.includes(COMPUTED) || SED_RELATIVE.test(addresses)) return Infinity;
  return Math.max(0, ...(addresses.replace(SED_SKIPS_SHEBANG, '').match(/\d+/g) ?? []).map(Number));
}

/** The last line that a program picks by number: 0 for none, and `Infinity` if any may count. `args` lacks the file. */
export function lastLineCounted(name: string, args: readonly string[]): number {
  const program = args.join(' ').slice(0, LONGEST_PROGRAM);
  const anyIf = (counts: boolean): number => (counts ? Infinity : 0);
  if (name.endsWith('sed')) return lastSedAddress(program);
  if (name.endsWith('head')) {
    const count = Number(HEAD_COUNT.exec(program || '-10')?.groups?.count ?? Infinity);
    return count === 1 ? 0 : count;
  }
  if (name.endsWith('tail')) return anyIf(!FROM_THE_TOP.test(program));
  if (name.endsWith('grep')) return anyIf(GREP_COUNTS.test(program));
  if (name.endsWith('awk') || name === 'perl') return anyIf(LINE_COUNTER.test(program.replace(AWK_SKIPS_SHEBANG, '')));
  return anyIf(['dd', 'ed', 'mapfile', 'readarray'].includes(name));
}
