/** Fills in the variables of a printed help whose values the script spells out. */
import type { ShellFile } from '../../comments/shell-file.js';
import { type HelpLine, offsetAt } from '../../interface/from-help/help-line.js';
import { isOwnName } from '../../interface/own-name.js';
import { baseName } from '../../shell/dialect.js';
import type { Write } from '../../shell/facts/variable-index.js';
import type { Expansion, Word } from '../../shell/syntax.js';
import { modifiers, source, unquote } from '../../shell/words.js';
import { once } from '../../text/once.js';
import type { Workspace } from '../../workspace/workspace.js';

const MAX_DEPTH = 3;
const MAX_WRITES = 20;
const LONGEST_VALUE = 300;
/** What stands before a variable whose first value is meant, whatever an option may later make of it. */
const NAMES_DEFAULT = /default[^$]{0,20}$/i;
const FALLBACK = /^:?[-=](?<quote>["']?)(?<value>[^$`"'\\]+)\k<quote>$/;
/** `${PROGRAM} [OPTIONS]`, with a value that only running the script would tell. */
const PROGRAM_VARIABLE =
  /^(?<lead>\s*(?:usage:\s*)?)\$\{?\w{0,20}(?:prog|bin_?name|script|self|cmd_?name|app_?name)\w{0,20}\}?(?= +[[<])/i;

export class Constants {
  private readonly values = new Map<string, string | undefined>();

  constructor(
    private readonly file: ShellFile,
    private readonly workspace: Workspace,
  ) {}

  private readonly parameters = once(() => {
    const { variables } = this.file.facts;
    const reads = [...variables.readNames].flatMap((name) => variables.readsOf(name));
    return new Map(reads.map(({ parameter }) => [parameter.start, parameter]));
  });

  /** A line as its reader would see it. What is not known stays as it is written. */
  fill(line: HelpLine): string {
    if (line.comment || !line.text.includes('$')) return line.text;
    const filled = line.text.replace(/\$(?:\w+|\{[^{}]{1,200}\})/g, (written, column: number) => {
      const parameter = this.parameters().get(offsetAt(line, column));
      const isDefault = NAMES_DEFAULT.test(line.text.slice(Math.max(0, column - 30), column));
      return (parameter && this.expansion(this.file, parameter, isDefault, 0)) ?? written;
    });
    return filled.replace(
      PROGRAM_VARIABLE,
      (written, lead: string) => lead + (baseName(this.file.fileName) || written),
    );
  }

  private expansion(file: ShellFile, part: Expansion, isDefault: boolean, depth: number): string | undefined {
    if (isOwnName(file, part)) return baseName(this.file.fileName) || undefined;
    if (part.kind !== 'parameter' || part.prefix !== '' || !/^[a-z_]/i.test(part.name) || depth > MAX_DEPTH)
      return undefined;
    const operator = modifiers(file.text, part);
    const fallback = isDefault ? FALLBACK.exec(operator)?.groups?.value : undefined;
    if (operator !== '' && fallback === undefined) return undefined;
    return this.variable(part.name, isDefault, depth) ?? fallback;
  }

  private variable(name: string, isDefault: boolean, depth: number): string | undefined {
    const key = `${name} ${String(isDefault)}`;
    if (!this.values.has(key)) {
      // An assignment may refer to the variable itself.
      this.values.set(key, undefined);
      const home = this.homeOf(name);
      const word = home && valueAmong(home.facts.variables.writesOf(name), isDefault);
      this.values.set(key, word && this.word(home, word, isDefault, depth + 1));
    }
    return this.values.get(key);
  }

  private homeOf(name: string): ShellFile | undefined {
    const sets = ({ facts }: ShellFile): boolean => facts.variables.writesOf(name).length > 0;
    return sets(this.file) ? this.file : [...this.workspace.sourcedBy(this.file)].find(sets);
  }

  /** `$HOME/.cache` tells a reader more than the name of the variable that holds it. */
  private word(file: ShellFile, word: Word, isDefault: boolean, depth: number): string | undefined {
    if (word.end - word.start > LONGEST_VALUE || file.text[word.start] === '(') return undefined;
    const unknown: Expansion[] = [];
    const value = unquote(file.text, word, (part) => {
      const known = this.expansion(file, part, isDefault, depth);
      if (known === undefined && !/^\$\{?(?:HOME|PWD|USER)\}?$/.test(source(file.text, part))) unknown.push(part);
      return known ?? source(file.text, part);
    });
    return unknown.length > 0 || value.length > LONGEST_VALUE || !/^[^\p{Cc}]+$/u.test(value) ? undefined : value;
  }
}

/** The only assignment; for a default, the only one that no branch stands around. */
function valueAmong(writes: readonly Write[], isDefault: boolean): Word | undefined {
  if (writes.length > MAX_WRITES) return undefined;
  const [only, second] = isDefault ? writes.filter(({ isConditional }) => !isConditional) : writes;
  return second || only?.isConditional ? undefined : only?.value;
}
