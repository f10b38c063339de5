import { execFileSync } from 'node:child_process';
import { lstatSync, readFileSync } from 'node:fs';
import { isShellFile } from '../../build/src/shell/dialect.js';

/** Completions and autoloaded functions have neither an extension nor a shebang; their folder tells their shell. */
function extensionOf(path, text) {
  if (path.includes('/zsh/functions/')) return path.endsWith('.zwc') ? undefined : '.zsh';
  if (/bash-completion\/(?:completions\/|bash_completion$)/.test(path)) return '.bash';
  return isShellFile(path, text) ? '' : undefined;
}

/** The shell scripts of an installed package. `name` is a file name that marks each as shell. */
export function scriptsOfPackage(name) {
  return execFileSync('dpkg', ['-L', name], { encoding: 'utf8' })
    .split('\n')
    .filter((path) => lstatSync(path || '/', { throwIfNoEntry: false })?.isFile())
    .flatMap((path) => {
      const text = readFileSync(path, 'utf8');
      const extension = extensionOf(path, text);
      return extension === undefined ? [] : { path, text, name: path.slice(1) + extension };
    });
}

/** With the least number of scripts that each must yield. */
export const PACKAGES = { 'bash-completion': 400, 'zsh-common': 1100, bats: 15, rbenv: 20 };
