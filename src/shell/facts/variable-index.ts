/** Every place in a script that sets or expands a variable, whichever function it is in. */
import { append } from '../../text/group-by.js';
import type { Case, Command, FunctionDefinition, Parameter, Script, SimpleCommand, Word } from '../syntax.js';
import { callOf, childLists, ownWords } from '../walk.js';
import { literal, soleParameter, splitAssignment } from '../words.js';

export interface Place {
  command: Command;
  owner: FunctionDefinition | undefined;
  /** Whether a branch or loop of its function, or of the top level, stands around it. */
  isConditional: boolean;
}

export interface Write extends Place {
  word: Word;
  /** Absent where the variable gets a value that is not spelt out, as from `read` or `+=`. */
  value: Word | undefined;
}

export interface Read extends Place {
  parameter: Parameter;
}

export const DECLARATIONS: ReadonlySet<string> = new Set([
  'local',
  'declare',
  'typeset',
  'readonly',
  'export',
  'integer',
]);
const READS_INTO = new Set(['read', 'readarray', 'mapfile', 'getopts']);

export class VariableIndex {
  private readonly writes = new Map<string, Write[]>();
  private readonly reads = new Map<string, Read[]>();
  private readonly cases = new Map<string, Case[]>();
  private readonly text: string;

  constructor({ text, body }: Script) {
    this.text = text;
    this.list(body, undefined, false);
  }

  writesOf(name: string): readonly Write[] {
    return this.writes.get(name) ?? [];
  }

  readsOf(name: string): readonly Read[] {
    return this.reads.get(name) ?? [];
  }

  /** The `case` commands whose subject is this variable. */
  casesOn(name: string): readonly Case[] {
    return this.cases.get(name) ?? [];
  }

  get readNames(): Iterable<string> {
    return this.reads.keys();
  }

  get writtenNames(): Iterable<string> {
    return this.writes.keys();
  }

  /** The value of a word that is a literal, or a variable that gets a literal in one place only. */
  constant(word: Word | undefined): string | undefined {
    const parameter = soleParameter(this.text, word);
    if (!parameter) return literal(this.text, word);
    const [only, second] = this.writesOf(parameter.name);
    return second || parameter.end > parameter.nameEnd + 1 ? undefined : literal(this.text, only?.value);
  }

  private list(commands: readonly Command[], owner: FunctionDefinition | undefined, isConditional: boolean): void {
    for (const command of commands) this.command({ command, owner, isConditional });
  }

  private command(place: Place): void {
    const { command, owner, isConditional } = place;
    for (const word of ownWords(command)) {
      for (const part of word.expansions) {
        if (part.kind === 'parameter')
          append(this.reads, part.name, { parameter: part, command, owner, isConditional });
        else if (part.kind === 'substitution') this.list(part.body, owner, isConditional);
      }
    }
    if (command.kind === 'simple') {
      this.simple(command, place);
    } else if (command.kind === 'function') {
      this.list(command.body, command, false);
    } else {
      if (command.kind === 'loop') for (const word of command.variables) this.overwrite(word, place);
      const subject = command.kind === 'case' ? soleParameter(this.text, command.subject) : undefined;
      if (command.kind === 'case' && subject) append(this.cases, subject.name, command);
      const runsAlways = command.kind === 'group' || command.kind === 'redirected';
      for (const list of childLists(command)) this.list(list, owner, isConditional || !runsAlways);
    }
  }

  private simple(command: SimpleCommand, place: Place): void {
    if (command.words.length === 0) {
      for (const word of command.assignments) this.assign(word, place);
      return;
    }
    const { name = '', args } = callOf(this.text, command);
    if (DECLARATIONS.has(name)) for (const word of args) this.assign(word, place);
    else if (READS_INTO.has(name)) for (const word of args) this.overwrite(word, place);
    else if (name === 'printf' && args[1] && literal(this.text, args[0]) === '-v') this.overwrite(args[1], place);
  }

  private assign(word: Word, { command, owner, isConditional }: Place): void {
    const assignment = splitAssignment(this.text, word);
    if (!assignment) return;
    const value = assignment.adds ? undefined : assignment.value;
    append(this.writes, assignment.name, { word, value, command, owner, isConditional });
  }

  private overwrite(word: Word, place: Place): void {
    const name = literal(this.text, word);
    if (name !== undefined && !name.startsWith('-')) append(this.writes, name, { ...place, word, value: undefined });
  }
}
