import type { Dialect } from './syntax.js';

const INTERPRETERS: ReadonlyMap<string, Dialect> = new Map([
  ['sh', 'sh'],
  ['dash', 'sh'],
  ['ash', 'sh'],
  ['bash', 'bash'],
  ['zsh', 'zsh'],
  ['bats', 'bats'],
  ['ksh', 'ksh'],
  ['mksh', 'ksh'],
  ['pdksh', 'ksh'],
  ['oksh', 'ksh'],
]);

const EXTENSIONS: ReadonlyMap<string, Dialect> = new Map([
  ['sh', 'sh'],
  ['bash', 'bash'],
  ['zsh', 'zsh'],
  ['zsh-theme', 'zsh'],
  ['ksh', 'ksh'],
  ['bats', 'bats'],
]);

const WELL_KNOWN_NAMES: ReadonlyMap<string, Dialect> = new Map([
  ['.profile', 'sh'],
  ['.kshrc', 'ksh'],
  ['.mkshrc', 'ksh'],
  ...[
    '.bashrc',
    '.bash_profile',
    '.bash_login',
    '.bash_logout',
    '.bash_aliases',
    '.bash_functions',
    'bashrc',
    'bash.bashrc',
    'bash_profile',
  ].map((name): [string, Dialect] => [name, 'bash']),
  ...['zshrc', 'zshenv', 'zprofile', 'zlogin', 'zlogout'].flatMap((name): [string, Dialect][] => [
    [name, 'zsh'],
    [`.${name}`, 'zsh'],
  ]),
]);

/** The files that are shell by their name alone. */
export const SHELL_FILE_GLOBS: readonly string[] = [
  ...[...EXTENSIONS.keys()].map((extension) => `**/*.${extension}`),
  ...[...WELL_KNOWN_NAMES.keys()].map((name) => `**/${name}`),
];

export function baseName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

/** The shell that a file's extension or well-known name points to. */
export function dialectOfName(path: string): Dialect | undefined {
  const name = baseName(path);
  const dot = name.lastIndexOf('.');
  return WELL_KNOWN_NAMES.get(name) ?? (dot === -1 ? undefined : EXTENSIONS.get(name.slice(dot + 1)));
}

/** The program that a shebang runs, looking through `env` and `busybox`. */
export function interpreterOf(text: string): string | undefined {
  if (!text.startsWith('#!')) return undefined;
  const words = (/^[^\r\n]*/.exec(text.slice(2, 300))?.[0] ?? '').trim().split(/\s+/);
  for (let index = 0; index < words.length; index++) {
    const word = (words[index] ?? '').replace(/^(?:-[iv]*S|--split-string=)/, '').replace(/["']/g, '');
    const program = baseName(word);
    if (word === '-u' || word === '-C' || word === '-P') index++;
    else if (word !== '' && !word.startsWith('-') && !word.includes('=') && program !== 'env' && program !== 'busybox')
      return program;
  }
  return undefined;
}

/** The shell that a file's first line declares. */
export function dialectOfFirstLine(text: string): Dialect | undefined {
  if (/^#(?:compdef|autoload)(?:\s|$)/.test(text)) return 'zsh';
  const interpreter = interpreterOf(text);
  return interpreter === undefined ? undefined : INTERPRETERS.get(interpreter.replace(/-?[\d.]+$|-static$/, ''));
}

const OTHER_LANGUAGES =
  /^(?:python|perl|ruby|node|php|t?csh|fish|pwsh|expect|tclsh|wish|lua|[gmn]?awk|sed|make|nu|elvish|xonsh)[\d.]*$/;

/** Whether a file is shell, by its name and the start of its text. A shebang for another language outranks the name. */
export function isShellFile(path: string, text: string): boolean {
  if (dialectOfFirstLine(text)) return true;
  return dialectOfName(path) !== undefined && !OTHER_LANGUAGES.test(interpreterOf(text) ?? '');
}
