/** Works out the path that a word names, as far as that follows from where the script itself is. */
import type { ScriptFacts } from '../shell/facts/scope.js';
import type { Command, Expansion, Parameter, Word } from '../shell/syntax.js';
import { callOf, walk } from '../shell/walk.js';
import { literal, modifiers, namesOwnFile, unquote } from '../shell/words.js';
import { folderOf } from '../text/slash-path.js';

/** Stands for a part of a path that only running the script would tell. */
export const UNKNOWN_PART = '\0';

const MAX_DEPTH = 8;
const MAX_WRITES = 4;
const MAX_LENGTH = 1000;
const PASSES_PATH_ON = new Set(['readlink', 'greadlink', 'realpath', 'grealpath', 'echo']);

function parentOf(path: string): string {
  return path.endsWith(UNKNOWN_PART) ? UNKNOWN_PART : folderOf(path);
}

export class PathValues {
  private readonly text: string;
  private readonly variables = new Map<string, string>();

  constructor(
    private readonly facts: ScriptFacts,
    private readonly ownPath: string,
  ) {
    this.text = facts.script.text;
  }

  of(word: Word, depth = 0): string {
    const path =
      depth > MAX_DEPTH ? UNKNOWN_PART : unquote(this.text, word, (part) => this.expansion(part, word, depth + 1));
    return path.length > MAX_LENGTH ? UNKNOWN_PART : path;
  }

  private expansion(part: Expansion, word: Word, depth: number): string {
    if (part.kind === 'substitution') return this.output(part.body, depth);
    return part.kind === 'parameter' ? this.parameter(part, word, depth) : UNKNOWN_PART;
  }

  private parameter(parameter: Parameter, word: Word, depth: number): string {
    const rest = modifiers(this.text, parameter).replace(/^\[0\]/, '');
    const value = namesOwnFile(this.text, parameter) ? this.ownPath : this.variable(parameter.name, depth);
    if (rest === '%/*') return parentOf(value);
    if (/^(?::[aAhP])+$/.test(rest))
      return rest.split(':').reduce((path, flag) => (flag === 'h' ? parentOf(path) : path), value);
    const operator = /^:?[-=]/.exec(rest)?.[0];
    if (operator === undefined) return rest === '' ? value : UNKNOWN_PART;
    if (value !== UNKNOWN_PART) return value;
    const [start, end] = [parameter.end - 1 - rest.length + operator.length, parameter.end - 1];
    const expansions = word.expansions.filter((part) => part.start >= start && part.end <= end);
    return this.of({ start, end, quoted: true, expansions }, depth);
  }

  /** The first assignment that tells anything. */
  private variable(name: string, depth: number): string {
    let value = this.variables.get(name);
    if (value !== undefined) return value;
    // An assignment may refer to the variable itself.
    this.variables.set(name, (value = UNKNOWN_PART));
    for (const write of this.facts.variables.writesOf(name).slice(0, MAX_WRITES))
      if (write.value && (value === UNKNOWN_PART || value === '')) value = this.of(write.value, depth);
    this.variables.set(name, value || UNKNOWN_PART);
    return value || UNKNOWN_PART;
  }

  /** What `dirname X`, `realpath X` or `cd X && pwd` prints. */
  private output(body: readonly Command[], depth: number): string {
    let folder = UNKNOWN_PART;
    let printed = UNKNOWN_PART;
    walk(body, (command) => {
      if (command.kind !== 'simple') return true;
      const { name = '', args } = callOf(this.text, command);
      const operand = args.findLast((word) => !literal(this.text, word)?.startsWith('-'));
      const path = (): string => (operand ? this.of(operand, depth) : UNKNOWN_PART);
      if (name === 'cd' || name === 'pushd') folder = path().startsWith('.') ? `${folder}/${path()}` : path();
      else if (name === 'pwd') printed = folder;
      else if (name === 'dirname') printed = parentOf(path());
      else if (PASSES_PATH_ON.has(name)) printed = path();
      return false;
    });
    return printed;
  }
}
