import type { Command, Script, SimpleCommand, Span, Word } from '../syntax.js';
import { callOf, childLists } from '../walk.js';
import { literal, source, splitAssignment } from '../words.js';
import { runsApart } from './statuses.js';

export interface VariableWrite extends Span {
  name: string;
  isArray: boolean;
}

export interface VariableUse {
  locals: ReadonlySet<string>;
  /** The first assignment to each variable that outlives the body. */
  globals: VariableWrite[];
  exported: string[];
  /** Whether a computed name is declared local, so that any variable may be. */
  hasComputedLocals: boolean;
}

const LOCAL_DECLARATIONS = new Set(['local', 'declare', 'typeset', 'integer', 'float', 'private']);
/** The shell's own working variables are no part of a function's interface. */
const SCRATCH = new Set(['_', 'IFS', 'OPTIND', 'OPTARG', 'OPTERR', 'argv']);
const NAME = /^[a-zA-Z_]\w*$/;

class VariableCollector {
  readonly locals = new Set<string>();
  readonly writes = new Map<string, VariableWrite>();
  readonly exported = new Set<string>();
  hasComputedLocals = false;

  constructor(private readonly script: Script) {}

  list(commands: readonly Command[]): void {
    for (const command of commands) {
      if (command.kind === 'simple') this.simple(command);
      else if (!runsApart(command)) for (const list of childLists(command)) this.list(list);
    }
  }

  private write(word: Word, name: string | undefined): void {
    if (name === undefined || !NAME.test(name) || SCRATCH.has(name) || this.writes.has(name)) return;
    const isArray = /^\w+(?:\[|\+?=\()/.test(this.script.text.slice(word.start, word.start + name.length + 3));
    this.writes.set(name, { start: word.start, end: Math.min(word.end, word.start + name.length), name, isArray });
  }

  private simple(command: SimpleCommand): void {
    const { text } = this.script;
    const { name = '', args } = callOf(text, command);
    if (command.words.length === 0) {
      for (const word of command.assignments) this.write(word, splitAssignment(text, word)?.name);
    } else if (LOCAL_DECLARATIONS.has(name) || name === 'export' || name === 'readonly') {
      this.declaration(name, args);
    } else if (name === 'printf' && args[1] && literal(text, args[0]) === '-v') {
      this.write(args[1], literal(text, args[1]));
    } else if (name === 'eval' && /\b(?:local|declare|typeset)\b/.test(source(text, command))) {
      this.hasComputedLocals = true;
    }
  }

  private declaration(keyword: string, args: readonly Word[]): void {
    const { text, dialect } = this.script;
    const flags = args
      .map((word) => literal(text, word) ?? '')
      .filter((value) => value.startsWith('-'))
      .join('');
    if (/[fpn]/.test(flags) && !LOCAL_DECLARATIONS.has(keyword)) return;
    const isLocal =
      (LOCAL_DECLARATIONS.has(keyword) || (keyword === 'readonly' && dialect === 'zsh')) && !flags.includes('g');
    for (const word of args) {
      const spelling = source(text, word);
      if (/^[-+]/.test(spelling)) continue;
      const name = /^["']?([a-zA-Z_]\w*)(?:["']?$|["']?\+?=|\[)/.exec(spelling)?.[1];
      if (name === undefined) this.hasComputedLocals ||= isLocal;
      else if (isLocal) this.locals.add(name);
      else if (spelling.includes('=')) this.write(word, name);
      if (name !== undefined && (keyword === 'export' || (flags.includes('x') && !isLocal))) this.exported.add(name);
    }
  }
}

export function collectVariables(script: Script, body: readonly Command[]): VariableUse {
  const collector = new VariableCollector(script);
  collector.list(body);
  const { locals, writes, exported, hasComputedLocals } = collector;
  return {
    locals,
    globals: [...writes.values()].filter((write) => !locals.has(write.name)),
    exported: [...exported],
    hasComputedLocals,
  };
}
