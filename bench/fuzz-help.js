// Usage: npm run fuzz:help -- MINUTES [SEED] [FOLDER]. Mutates the help texts, docs and option parsers of real scripts.
// It fails on an exception, and on a part whose repetition takes more than linear time. Each failing input is saved.
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { runInNewContext } from 'node:vm';
import { presetNamed } from '../build/src/config/presets.js';
import { resolveConfig } from '../build/src/config/resolve.js';
import { interfacesOf } from '../build/src/interface/pairs.js';
import { remedyOf } from '../build/src/lint/fix.js';
import { analyse } from '../build/src/lint/lint.js';
import { interfaceJson } from '../build/src/report/interface.js';
import { LimitError } from '../build/src/shell/limits.js';
import { Workspace } from '../build/src/workspace/workspace.js';
import { below, lineAround, mutate, pick, seedWith } from './mutations.js';
import { realScripts } from './real-scripts.js';

const [minutes = 1, seed = 1, source] = process.argv.slice(2);
seedWith(Number(seed));

const NEAR_INTERFACE = /usage|getopts?|shift|case |\s--?\w|@\w|\$[1-9@]|default|^#/gim;
const TOKENS = [
  ...' \t\n-=,|/:.#[]<>{}()*?$"\'`\\'.split(''),
  ...['--', '-a', ' -a,', '--a-b', '[-a ', ' <a>', 'A_B', '...', '  ', ' a', 'a|', '${a}', '$1', '%s', '\\n', '\\e[1m'],
  ...['Usage: ', '\nOptions:\n', '\nCommands:\n', '(default: ', ' or ', '\n# ', '# @option ', 'shift; ', ' "$@"'],
];
/** Characters that a repeated part adds. Eight times as many take 64 times as long if the work is quadratic. */
const [SMALL, LARGE] = [4000, 32_000];
const SUSPECT = { ratio: 24, milliseconds: 150 };
const HANG_MILLISECONDS = 60_000;

const config = resolveConfig([presetNamed('strict')], []);
const samples = realScripts(source && resolve(process.env.INIT_CWD ?? '.', source)).filter(
  ({ text }) => text.length < 8000 && /usage|getopt|@param|@arg/i.test(text),
);

/** Runs every reader, on both sides of every interface, and works out every fix. */
function read(text, fileName) {
  const workspace = new Workspace();
  const { file, problems } = analyse(text, { fileName, config, workspace });
  if (file.script.unclosed) return;
  for (const problem of problems) remedyOf(file, problem);
  const interfaces = interfacesOf(file, workspace);
  for (const pair of [interfaces.script(), ...file.functions.map((entry) => interfaces.ofFunction(entry))])
    interfaceJson({ pair, shown: fileName, placeOf: () => ({ file: fileName, line: 1 }) });
}

/** Processor time, which a busy machine disturbs less than the clock. */
function millisecondsFor(text, name) {
  const before = process.cpuUsage();
  try {
    runInNewContext('work()', { work: () => read(text, name) }, { timeout: HANG_MILLISECONDS });
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
  }
  return process.cpuUsage(before).user / 1000;
}

function placeIn(text) {
  const offsets = [...text.matchAll(NEAR_INTERFACE)].map(({ index }) => index);
  return Math.min(text.length, (pick(offsets) ?? 0) + below(40));
}

/** The text with one part of it repeated, by the number of characters to add. */
function repetitionIn(text) {
  const at = placeIn(text);
  const [lineStart, lineEnd] = lineAround(text, at);
  const [start, part] = pick([
    [at, pick(TOKENS)],
    [at, pick(TOKENS) + pick(TOKENS)],
    [at, text.slice(at, at + 1 + below(12))],
    [lineStart, text.slice(lineStart, lineEnd)],
    [lineStart, text.slice(lineStart, lineAround(text, lineEnd + below(200))[1])],
  ]);
  const end = pick(['', '', '!', pick(TOKENS)]);
  // A number in the repeated part makes each of its names a new one.
  const copy = below(2) === 0 ? () => part : (index) => part.replace(/[a-z]\b/i, `$&${index}`);
  // An even count, so that quotes pair up alike at both sizes.
  const count = 2 * Math.ceil(SMALL / 2 / Math.max(1, part.length));
  return (size) =>
    text.slice(0, start) +
    Array.from({ length: (count * size) / SMALL }, (_, index) => copy(index)).join('') +
    end +
    text.slice(start);
}

/** A small input may run in no time at all, so a suspect has to show the same growth again, on a larger one. */
function growsTooFast(repeated, name) {
  const best = (size) => Math.min(...[1, 2, 3].map(() => millisecondsFor(repeated(size), name)));
  return (
    millisecondsFor(repeated(LARGE), name) > SUSPECT.milliseconds &&
    best(LARGE) > Math.max(SUSPECT.milliseconds, best(SMALL) * SUSPECT.ratio) &&
    best(LARGE * 4) > best(LARGE / 2) * SUSPECT.ratio
  );
}

const folder = mkdtempSync(join(tmpdir(), 'shdoclint-fuzz-'));
const counts = { tried: 0, failed: 0 };
function save(fault, text) {
  const path = join(folder, `${++counts.failed}.sh`);
  writeFileSync(path, text);
  console.log(`${path}: ${fault}`);
}

for (const deadline = Date.now() + minutes * 60_000; Date.now() < deadline; counts.tried++) {
  const { name, text: original } = pick(samples);
  let text = original;
  for (let edits = below(4); edits > 0; edits--) text = mutate(text, placeIn(text), TOKENS, pick(samples).text);
  const repeated = repetitionIn(text);
  try {
    millisecondsFor(text, name);
    text = repeated(LARGE);
    if (growsTooFast(repeated, name)) save('more than linear time', text);
  } catch (error) {
    save(error.cause?.stack ?? error.stack, text);
  }
}
console.log(
  `${counts.tried} mutations of ${samples.length} scripts, each also with a repeated part; ${counts.failed} failed`,
);
process.exitCode = Number(counts.failed > 0);
