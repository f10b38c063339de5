// The functions that other parsers find in a script. Each returns undefined for a script that it rejects.
import { spawnSync } from 'node:child_process';
import { parse as parseWithUnbash } from 'unbash';

const LARGE = { encoding: 'utf8', maxBuffer: 1 << 28 };

function collect(node, pick, found = []) {
  if (node && typeof node === 'object') {
    const name = pick(node);
    if (name !== undefined) found.push(name);
    for (const child of Object.values(node)) collect(child, pick, found);
  }
  return found;
}

export function unbashFunctions(text) {
  // Word parts are lazy getters, which only the JSON form includes.
  const tree = JSON.parse(JSON.stringify(parseWithUnbash(text)));
  if (collect(tree, (node) => (node.errors?.length ? true : undefined)).length > 0) return undefined;
  return collect(tree, (node) => (node.type === 'Function' ? node.name.text : undefined));
}

function shfmt(flags, text, dialect) {
  const run = spawnSync('shfmt', ['-ln', dialect === 'bats' ? 'bats' : 'bash', ...flags], { input: text, ...LARGE });
  if (run.error) throw run.error;
  return run.status === 0 ? run.stdout : undefined;
}

export function shfmtFunctions(text, dialect) {
  const json = shfmt(['--to-json'], text, dialect);
  return json && collect(JSON.parse(json), (node) => (node.Type === 'FuncDecl' ? node.Name.Value : undefined));
}

/** The script without comments and layout. */
export const shfmtCode = (text, dialect) => shfmt(['-mn'], text, dialect);

/** zsh's own rendering of a file, which it parses as the body of a function that is never called. */
export function zshCode(path) {
  const run = spawnSync('zsh', ['-f', '-c', 'functions[x]="$(<$1)" && functions x', 'zsh', path], LARGE);
  if (run.error) throw run.error;
  return run.status === 0 && run.stderr === '' ? run.stdout : undefined;
}

/**
 * zsh prints each definition as `names () {` on a line of its own, and strings and substitutions as written.
 * Doubling its indentation with `-x` tells the two apart: only the lines that zsh laid out move.
 */
export function zshFunctions(path) {
  const print = 'functions[x]="$(<$1)" && functions -x1 x && print -n "\\0" && functions -x2 x';
  const run = spawnSync('zsh', ['-f', '-c', print, 'zsh', path], LARGE);
  if (run.error) throw run.error;
  if (run.status !== 0 || run.stderr !== '') return undefined;
  const [narrow, wide] = run.stdout.split('\0').map((text) => text.split('\n'));
  const moved = (index) => narrow[index] !== wide[index];
  return narrow.flatMap((line, index) => {
    const head = moved(index) && moved(index + 1) ? /^(.*) \(\) \{$/.exec(line.trim())?.[1] : undefined;
    const names = head
      ?.split(/(?:^| )(?:&&|\|\||\||;|!|if|elif|while)(?= |$)|^\(.*\)(?= |$)/)
      .at(-1)
      .trim();
    return names ? names.split(/ +/) : [];
  });
}
