// Usage: npm run fuzz -- MINUTES [SEED]. Mutates real scripts, and holds the parser and the fixes against bash's and zsh's own parse.
// Neither shell runs what it is given. Each failing input is saved, cut down to the lines that matter.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fixText } from '../build/src/index.js';
import { parse } from '../build/src/shell/parse.js';
import { PACKAGES, scriptsOfPackage } from '../test/support/debian-scripts.js';
import { zshCode, zshFunctions } from '../test/support/reference-parsers.js';
import { below, mutate, pick, seedWith } from './mutations.js';

const [minutes = 1, seed = 1] = process.argv.slice(2).map(Number);
const folder = mkdtempSync(join(tmpdir(), 'shdoclint-fuzz-'));
const input = join(folder, 'input');

seedWith(seed);

const TOKENS = [
  ...'\n;&|<>(){}[]$`\'"\\# '.split(''),
  '$(',
  '${',
  '((',
  '))',
  '<<E',
  ' ]]',
  ';;',
  '\\\n',
  ' && ',
  'g() { :; }',
  '\ng() { :; }\n',
  ' done',
  ' fi',
  ' esac',
  ' }',
  '{ ',
];
const samples = Object.keys(PACKAGES)
  .flatMap(scriptsOfPackage)
  .filter(({ text }) => text.length < 5000 && /^[\t\n -~]*$/.test(text))
  .map(({ name, text }) => ({ isZsh: parse(text, name).dialect === 'zsh', text: text.replace(/^#!.*/, '') }));
const pools = [true, false].map((isZsh) => samples.filter((sample) => sample.isZsh === isZsh));

function bashCode(path) {
  const { status, stdout, stderr } = spawnSync('bash', ['-O', 'extglob', '--pretty-print', path], { encoding: 'utf8' });
  return status === 0 && stderr === '' ? stdout : undefined;
}

const codeOf = (text, isZsh) => (
  writeFileSync(input, text),
  (isZsh ? zshCode : bashCode)(input)?.replace(/\n+/g, '\n')
);

/** What is wrong for this text, `''` if nothing, or undefined if the shell rejects it. */
function faultOf(text, isZsh) {
  const fileName = isZsh ? 'x.zsh' : 'x.bash';
  const code = codeOf(text, isZsh);
  let script, fixed;
  try {
    script = parse(text, fileName);
    fixed = fixText(text, { fileName, config: { extends: 'strict' } }).text;
  } catch {
    return 'exception';
  }
  if (code === undefined) return undefined;
  // zsh takes a heredoc without an end in silence, but it does hide the rest of the file.
  if (script.unclosed) return script.unclosed.opener === '<<' ? undefined : 'false-syntax-error';
  // The reference splits zsh's printed names at blanks.
  if (script.functions.some(({ names }) => names.some(({ start, end }) => /[\s|&!]/.test(text.slice(start, end)))))
    return undefined;
  // The shells print backticks, and zsh any substitution, as written, so definitions in them cannot be counted.
  const count = isZsh ? zshFunctions(input)?.length : (code.match(/ \(\) \n *\{ /g)?.length ?? 0);
  const found = script.functions.flatMap(({ names }) => names).length;
  if (script.payloadStart === undefined && found !== count && !(found > count && /`|[$<=>]\(/.test(text)))
    return 'functions';
  if (fixed !== text && codeOf(fixed, isZsh) !== code && !/`|[$<=>]\(/.test(text)) return 'fix-changed-code';
  return '';
}

function shrink(text, isZsh, fault) {
  let lines = text.split('\n');
  for (let size = lines.length >> 1; size > 0; size >>= 1) {
    for (let index = 0; index < lines.length;) {
      const shorter = lines.toSpliced(index, size);
      if (faultOf(shorter.join('\n'), isZsh) === fault) lines = shorter;
      else index += size;
    }
  }
  return lines.join('\n');
}

const counts = { tried: 0, accepted: 0, failed: 0 };
for (const deadline = Date.now() + minutes * 60_000; Date.now() < deadline; counts.tried++) {
  const pool = pick(pools);
  const { isZsh, text: original } = pick(pool);
  let text = original;
  for (let edits = 1 + below(3); edits > 0; edits--) text = mutate(text, below(text.length), TOKENS, pick(pool).text);
  text += '\nlast() { :; }\n';
  const fault = faultOf(text, isZsh);
  if (fault !== undefined) counts.accepted++;
  if (fault)
    writeFileSync(join(folder, `${fault}-${++counts.failed}.${isZsh ? 'zsh' : 'bash'}`), shrink(text, isZsh, fault));
}
console.log(
  `${counts.tried} mutations, ${counts.accepted} accepted by their shell, ${counts.failed} failed${counts.failed > 0 ? `: see ${folder}` : ''}`,
);
process.exitCode = Number(counts.failed > 0);
