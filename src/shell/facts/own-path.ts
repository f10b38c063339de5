/** Tells the words that name the script's own file. */
import type { Expansion, Parameter, Word } from '../syntax.js';
import { callOf } from '../walk.js';
import { modifiers, namesOwnFile, unquote } from '../words.js';
import type { VariableIndex } from './variable-index.js';

/** What a word holds of the script's path. The three are spelt with characters that no path has. */
const [PATH, FOLDER, NAME, OTHER] = ['\u0001', '\u0002', '\u0003', '\u0004'];
/** Marks a value that comes from `$0`. */
const ZERO = '\u0005';

const PASS_PATH_ON = new Set(['readlink', 'greadlink', 'realpath', 'which', 'echo']);
const KEEPS_PATH = /^(?:\[0\])?(?:$|:?-|:[aAP]$)/;
const TAKES_NAME = /^(?:\[0\])?(?:##\*\/|:t)$/;
const TAKES_FOLDER = /^(?:\[0\])?(?:%\/\*|(?::[aAP])?:h)$/;
const MAX_DEPTH = 4;
const MAX_WRITES = 4;
const LONGEST_WORD = 200;

export class OwnPath {
  constructor(
    private readonly text: string,
    private readonly variables: () => VariableIndex,
  ) {}

  /** Absent for a word that names another file. `$0` is the caller's path where the script is sourced. */
  named(word: Word): { viaZero: boolean } | undefined {
    const value = this.valueOf(word, 0);
    const parts = value.replaceAll(ZERO, '').replace(/^\.\//, '');
    return [PATH, NAME, `${FOLDER}/${NAME}`].includes(parts) ? { viaZero: value.includes(ZERO) } : undefined;
  }

  private valueOf(word: Word | undefined, depth: number): string {
    if (!word || depth > MAX_DEPTH || word.end - word.start > LONGEST_WORD) return OTHER;
    return unquote(this.text, word, (part) => this.expansion(part, depth + 1));
  }

  private expansion(part: Expansion, depth: number): string {
    if (part.kind === 'parameter') return this.parameter(part, depth);
    const last = part.kind === 'substitution' ? part.body.at(-1) : undefined;
    // `cd FOLDER && pwd`
    const command = last?.kind === 'chain' ? last.commands[0] : last;
    if (command?.kind !== 'simple') return OTHER;
    const { name = '', args } = callOf(this.text, command);
    if (!PASS_PATH_ON.has(name) && !['basename', 'dirname', 'cd'].includes(name)) return OTHER;
    const value = this.valueOf(args.at(-1), depth);
    return name === 'basename' ? value.replace(PATH, NAME) : name === 'dirname' ? value.replace(PATH, FOLDER) : value;
  }

  private parameter(parameter: Parameter, depth: number): string {
    const value = namesOwnFile(this.text, parameter)
      ? PATH + (parameter.name === '0' ? ZERO : '')
      : this.variable(parameter.name, depth);
    const rest = parameter.name === '' ? '' : modifiers(this.text, parameter);
    if (KEEPS_PATH.test(rest)) return value;
    if (TAKES_NAME.test(rest)) return value.replace(PATH, NAME);
    return TAKES_FOLDER.test(rest) ? value.replace(PATH, FOLDER) : OTHER;
  }

  private variable(name: string, depth: number): string {
    const writes = this.variables().writesOf(name).slice(0, MAX_WRITES);
    const values = writes.map((write) => this.valueOf(write.value, depth));
    return values.find((value) => [PATH, FOLDER, NAME].some((part) => value.includes(part))) ?? OTHER;
  }
}
