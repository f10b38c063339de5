// The real scripts that the benchmark and a fuzzer start from: those of installed Debian packages, or of a folder.
import { execFileSync } from 'node:child_process';
import { lstatSync, readFileSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';

const PACKAGES = ['bash-completion', 'bats', 'rbenv', 'git', 'gzip', 'dpkg', 'apt', 'debianutils', 'libc-bin'];
const LARGEST = 200_000;

/** A name that marks the file as bash or sh. Undefined if it is neither. */
function nameOf(path, text) {
  if (/^#!.*\b(?:ba)?sh\b/.test(text) || /\.(?:ba)?sh$/.test(path)) return basename(path);
  return path.includes('bash-completion/completions/') ? `${basename(path)}.bash` : undefined;
}

/** Each text once. */
export function realScripts(folder) {
  const paths = folder
    ? readdirSync(folder, { recursive: true }).map((name) => join(folder, name))
    : execFileSync('dpkg', ['-L', ...PACKAGES], { encoding: 'utf8' })
        .split('\n')
        .filter((path) => path.startsWith('/'));
  const byText = new Map();
  for (const path of paths.sort()) {
    const stats = lstatSync(path, { throwIfNoEntry: false });
    if (!stats?.isFile() || stats.size > LARGEST) continue;
    const text = readFileSync(path, 'utf8');
    const name = nameOf(path, text);
    if (name !== undefined && !byText.has(text)) byText.set(text, { name, text });
  }
  return [...byText.values()];
}
