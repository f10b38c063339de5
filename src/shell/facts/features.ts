/** What a body does that its readers should know of: notable commands, hooks, autoloads, and the files and variables that it takes from outside. */
import { compareText } from '../../text/strings.js';
import type { Command, Script } from '../syntax.js';
import { ownWords, walk, isSourceCall } from '../walk.js';
import { literal, unquote } from '../words.js';
import type { CallSite } from './calls.js';

const BUILTINS = new Set(
  (
    'alias autoload bindkey caller compgen complete compopt disown eval export getopts jobs kill mapfile read readarray sched setopt shopt source ' +
    'stat suspend trap type unalias unfunction vared wait zcompile zformat zle zmodload zparseopts zprof zpty zsocket zstyle'
  ).split(' '),
);
/** The functions that come with zsh. */
const ZSH_LIBRARY =
  /^(?:add-z(?:sh|le)-hook(?:-widget)?|(?:bash)?compinit|comp(?:def|dump|audit|install)|colors|promptinit|is-at-least|regexp-replace|vcs_info(?:_\w+)?|zargs|zmv|zrecompile|zmathfunc(?:def)?|cdr|catch|throw|select-word-style|edit-command-line|url-quote-magic|bracketed-paste(?:-url)?-magic|tcp_\w+)$/;

export const sortedNames = (names: Iterable<string>): string[] => [...new Set(names)].sort(compareText);

export function featuresOf(calls: readonly CallSite[]): string[] {
  return sortedNames(
    calls
      .map(({ name }) => (name === '.' ? 'source' : name))
      .filter((name) => BUILTINS.has(name) || ZSH_LIBRARY.test(name)),
  );
}

export interface Hook {
  event: string;
  function: string;
}

/** What `add-zsh-hook EVENT FUNCTION` sets up. With a flag, the call lists or removes hooks instead. */
export function hooksOf({ text }: Script, calls: readonly CallSite[]): Hook[] {
  return calls
    .filter(({ name }) => name === 'add-zsh-hook')
    .flatMap(({ args }) => {
      const [event, name] = args
        .map((word) => literal(text, word))
        .filter((value) => value === undefined || !/^-[-Uzk]+$/.test(value));
      return event !== undefined && name !== undefined && !event.startsWith('-') ? { event, function: name } : [];
    });
}

export function autoloadsOf({ text }: Script, calls: readonly CallSite[]): string[] {
  const operands = calls
    .filter(({ name }) => name === 'autoload')
    .flatMap(({ args }) => args.flatMap((word) => literal(text, word) ?? []));
  return sortedNames(operands.filter((operand) => !/^[-+]/.test(operand)));
}

/** The paths given to `source` and `.`, as written. */
export function sourcesOf({ text }: Script, calls: readonly CallSite[]): string[] {
  return calls.flatMap(({ name, args: [path] }) => (isSourceCall({ name }) && path ? unquote(text, path) : []));
}

/** The names of the variables that a body expands. */
export function variablesRead(body: readonly Command[]): string[] {
  const names = new Set<string>();
  walk(
    body,
    (command) => {
      for (const word of ownWords(command))
        for (const part of word.expansions)
          if (part.kind === 'parameter' && /^[a-zA-Z_]/.test(part.name)) names.add(part.name);
    },
    { functions: 'anonymous' },
  );
  return sortedNames(names);
}
