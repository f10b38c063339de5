/** The places in a script where a function, a variable or another script is named. */
import type { FunctionEntry } from '../../comments/ownership.js';
import type { ShellFile } from '../../comments/shell-file.js';
import { seeTargetName } from '../../generate/manual/doc-blocks.js';
import type { CallSite } from '../../shell/facts/calls.js';
import { DECLARATIONS } from '../../shell/facts/variable-index.js';
import type { Span, Word } from '../../shell/syntax.js';
import { ownWords, walk } from '../../shell/walk.js';
import { literal, source } from '../../shell/words.js';

export interface Name extends Span {
  name: string;
  /** A `program` is a command that no function can stand in for. */
  kind: 'function' | 'program' | 'variable';
  /** Whether it is defined, assigned or declared here. */
  isSet: boolean;
}

/** Their arguments may be commands too. */
const TAKES_COMMANDS = new Set(
  'trap complete compdef add-zsh-hook zle run time xargs type unfunction autoload'.split(' '),
);
const VARIABLE_NAME = /^[a-z_]\w*$/i;
const NAME_IN_ARITHMETIC = /(?<![\w$#{])[a-z_]\w*/gi;

function within(text: string, word: Span, name: string): Span {
  const start = word.start + Math.max(0, source(text, word).indexOf(name));
  return { start, end: start + name.length };
}

/** The names among a command's arguments, as in `trap clean_up EXIT` and `local count`. */
function argumentNames(text: string, { name: command, args }: CallSite): Name[] {
  const isDeclaration = DECLARATIONS.has(command) || command === 'unset';
  if (!isDeclaration && !TAKES_COMMANDS.has(command)) return [];
  const isVariable = isDeclaration && !args.some((word) => /^-\w*f/i.test(literal(text, word) ?? ''));
  return args.flatMap((word): Name | [] => {
    const name = literal(text, word) ?? '';
    if (!(isVariable ? VARIABLE_NAME : /^[^\s=-][^\s=]*$/).test(name)) return [];
    return {
      ...within(text, word, name),
      name,
      kind: isVariable ? 'variable' : 'function',
      isSet: isVariable && command !== 'unset',
    };
  });
}

function commandNames(file: ShellFile): Name[] {
  const seen = file.docs.flatMap(({ doc }) => doc.see);
  return [
    ...seen.flatMap(({ start, end, text }): Name | [] => {
      const name = seeTargetName(text);
      return name === undefined ? [] : { start, end, name, kind: 'function', isSet: false };
    }),
    ...file.functions.map(({ nameSpan: { start, end }, name }): Name => ({
      start,
      end,
      name,
      kind: 'function',
      isSet: true,
    })),
    ...file.allCalls().flatMap((call): Name[] => {
      const { start, end, name, bypassesFunctions } = call;
      return [
        { start, end, name, kind: bypassesFunctions ? 'program' : 'function', isSet: false },
        ...argumentNames(file.text, call),
      ];
    }),
  ];
}

/** The tree does not look into arithmetic, where a variable needs no `$`. */
function arithmeticNames({ text, script }: ShellFile): Name[] {
  const spans: Span[] = [];
  const gather = (word: Word): void => void spans.push(...word.expansions.filter(({ kind }) => kind === 'arithmetic'));
  walk(
    script.body,
    (command) => {
      if (command.kind === 'test' && command.arithmetic) spans.push(command);
      else ownWords(command).forEach(gather);
    },
    { functions: 'all' },
  );
  return spans.flatMap((span) =>
    Array.from(source(text, span).matchAll(NAME_IN_ARITHMETIC), ({ 0: name, index }): Name => {
      const start = span.start + index;
      return { start, end: start + name.length, name, kind: 'variable', isSet: false };
    }),
  );
}

function variableNames(file: ShellFile): Name[] {
  const { variables } = file.facts;
  const named = (names: Iterable<string>): string[] => [...names].filter((name) => VARIABLE_NAME.test(name));
  const reads = named(variables.readNames).flatMap((name) =>
    variables.readsOf(name).map(({ parameter: { nameEnd } }): Name => ({
      start: nameEnd - name.length,
      end: nameEnd,
      name,
      kind: 'variable',
      isSet: false,
    })),
  );
  const writes = named(variables.writtenNames).flatMap((name) =>
    variables
      .writesOf(name)
      .map(({ word }): Name => ({ ...within(file.text, word, name), name, kind: 'variable', isSet: true })),
  );
  return [...writes, ...reads, ...arithmeticNames(file)];
}

const cache = new WeakMap<ShellFile, Name[]>();

/** In source order, and each place once. */
export function namesIn(file: ShellFile): readonly Name[] {
  let names = cache.get(file);
  if (!names) {
    const all = [...commandNames(file), ...variableNames(file)].sort((a, b) => a.start - b.start);
    cache.set(file, (names = all.filter(({ start }, index) => start !== all[index - 1]?.start)));
  }
  return names;
}

/** The cursor may also stand just after a name, or on a variable's `$` or `${`. */
export function nameAt(file: ShellFile, offset: number): Name | undefined {
  const names = namesIn(file);
  const sigil = /^\$\{?[#!]?|^\{/.exec(file.text.slice(offset, offset + 3))?.[0].length ?? 0;
  return (
    names.find(({ start, kind }) => sigil > 0 && kind === 'variable' && start === offset + sigil) ??
    names.findLast(({ start, end }) => start <= offset && offset <= end)
  );
}

/** The innermost function around a variable that has it as a local. */
export function localScopeOf(file: ShellFile, { name, start }: Name): FunctionEntry | undefined {
  return file.functions.findLast(
    (entry) =>
      entry.definition.start <= start && start < entry.definition.end && file.scopeOf(entry).variables.locals.has(name),
  );
}
