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

/** What a build fills in and installs as a script. */
const TEMPLATE_ENDING = /\.in$/;

/** The shell that a file's extension or well-known name points to. */
export function dialectOfName(path: string): Dialect | undefined {
  const name = baseName(path).replace(TEMPLATE_ENDING, '');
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

/** `#!@SHELL@` or `#!@BASH_PATH@`, which a build fills in. */
const PLACEHOLDER_FOR_SHELL = /^@(?:(?<bash>BASH)(?:_[A-Z]+)?|(?:POSIX_)?SH(?:ELL)?(?:_PATH)?)@$/i;

/** The shell that a file's first line declares. */
export function dialectOfFirstLine(text: string): Dialect | undefined {
  if (/^#(?:compdef|autoload)(?:\s|$)/.test(text)) return 'zsh';
  const interpreter = interpreterOf(text);
  if (interpreter === undefined) return undefined;
  const filledIn = PLACEHOLDER_FOR_SHELL.exec(interpreter)?.groups;
  return filledIn ? (filledIn.bash ? 'bash' : 'sh') : INTERPRETERS.get(interpreter.replace(/-?[\d.]+$|-static$/, ''));
}

const SHELL_REMARKS = [
  /^[ \t]*#[ \t]*shellcheck[ \t].*?\bshell=(?<shell>\w+)/m,
  /^[ \t]*#.*?\b(?:vim?|ex):.*?\b(?:ft|filetype)=(?<shell>\w+)/m,
  /^[ \t]*#.*?-\*-(?:.*?\bmode:)?[ \t]*(?<shell>[\w-]+)[ \t]*(?:;.*)?-\*-/im,
  /^#[ \t]*mode:[ \t]*(?<shell>[\w-]+)[ \t]*$/im,
];
const MODE_NAMES: ReadonlyMap<string, Dialect> = new Map([...INTERPRETERS, ['shell-script', 'sh'], ['busybox', 'sh']]);
/** How much of a file's start and end may hold a remark on its language. */
export const REMARK_REACH = 2048;

/** The shell that a ShellCheck directive or an editor's modeline names, among the comments that open or end a file. */
export function dialectOfRemarks(text: string): Dialect | undefined {
  const opening = /^(?:[ \t]*(?:#.*)?\r?\n)*/.exec(text.slice(0, REMARK_REACH))?.[0] ?? '';
  const lastLines = text.slice(-300).trimEnd().split('\n').slice(-5);
  const remarks =
    opening + lastLines.slice(lastLines.findLastIndex((line) => !/^\s*(?:#|$)/.test(line)) + 1).join('\n');
  if (!/=|-\*-|mode:/i.test(remarks)) return undefined;
  return SHELL_REMARKS.map((pattern) => MODE_NAMES.get(pattern.exec(remarks)?.groups?.shell?.toLowerCase() ?? '')).find(
    Boolean,
  );
}

/** Ports keep their patches under the name of the file that each changes. */
const PATCH = /^(?:--- |diff -|Index: )/;

/** Some build tools keep a recipe's settings above its commands. */
const YAML = /^(?:---\r?\n)?[a-z_]+: \S.*\r?\n[a-z_]+:\s/;

const OTHER_LANGUAGES =
  /^(?:python|perl|ruby|node|php|t?csh|fish|pwsh|expect|tclsh|wish|lua|[gmn]?awk|sed|make|nu|elvish|xonsh)[\d.]*$/;

/** A modeline for `sh` only gives these some colour. */
const OTHER_SHELLS = /\.(?:fish|t?csh)$/;
/** What lies beside the scripts in a folder that a glob includes as a whole. */
const NOT_CODE =
  /\.(?:md|rst|adoc|txt|html|json|ya?ml|toml|xml|py|rb|pl|js|awk|zwc)$|^(?:README|LICEN[CS]E|COPYING|Makefile|\.git\w+)$/;

/**
 * Whether a file is shell, by its name, the start and end of its text, or the shell that a config includes it as.
 * A shebang for another language outranks them all.
 */
export function isShellFile(path: string, text: string, included?: Dialect): boolean {
  if (dialectOfFirstLine(text)) return true;
  if (OTHER_SHELLS.test(path) || PATCH.test(text) || YAML.test(text.slice(0, 300))) return false;
  const isMarked = dialectOfName(path) ?? dialectOfRemarks(text) ?? (included && !NOT_CODE.test(baseName(path)));
  return Boolean(isMarked) && !OTHER_LANGUAGES.test(interpreterOf(text) ?? '');
}
