/** Spells out a parser's list of options, which a script may put together from several variables, in several steps. */
import type { ShellFile } from '../../../comments/shell-file.js';
import type { FunctionDefinition, Word } from '../../../shell/syntax.js';
import { modifiers, source, splitAssignment, unquote } from '../../../shell/words.js';
import type { Frame } from '../walk-state.js';

const MAX_STEPS = 100;
const MAX_VARIABLES = 8;
/** A list that is added to itself doubles with each step. */
const LONGEST_STEP = 100_000;
/** `$(echo $LIST | tr -d ' ')` only takes out the margin of a list that runs over several lines. */
const DROPS_SPACES = /^"?\$\(echo "?\$\{?(?<name>\w+)\}?"? \| tr -d ["'](?:\s|\\[nt]|\[:space:\])+["']\)"?$/;

class SpecText {
  private readonly values = new Map<string, string | undefined>();

  constructor(
    private readonly file: ShellFile,
    private readonly owner: FunctionDefinition | undefined,
  ) {}

  of(word: Word): string | undefined {
    const { text } = this.file;
    const parts = word.expansions.map((part) =>
      part.kind === 'parameter' && !part.prefix && modifiers(text, part) === ''
        ? this.ofVariable(part.name)
        : undefined,
    );
    return parts.includes(undefined) ? undefined : unquote(text, word, () => parts.shift() ?? '');
  }

  private ofVariable(name: string): string | undefined {
    if (this.values.has(name) || this.values.size >= MAX_VARIABLES) return this.values.get(name);
    const { text, facts } = this.file;
    const all = facts.variables.writesOf(name);
    // What the parser's own function sets first is not what others mean by the name.
    const own = all.filter(({ owner }) => owner === this.owner);
    const [first] = own;
    const writes = this.owner && first?.value?.expansions.length === 0 && !first.isConditional ? own : all;
    this.values.set(name, undefined);
    for (const [index, { word, isConditional }] of writes.length > MAX_STEPS ? [] : writes.entries()) {
      const { value, adds } = { ...splitAssignment(text, word) };
      if (value && DROPS_SPACES.exec(source(text, value).slice(0, 200))?.groups?.name === name) continue;
      const isSelf = value?.expansions.filter((part) => part.kind === 'parameter' && part.name === name).length === 1;
      // A later step must add to the list, on every path.
      const isStep = index === 0 ? !adds : (adds === true || isSelf) && !isConditional;
      const before = adds ? this.values.get(name) : '';
      const added = value && isStep && text[value.start] !== '(' ? this.of(value) : undefined;
      this.values.set(
        name,
        added === undefined || before === undefined || added.length > LONGEST_STEP ? undefined : before + added,
      );
    }
    return this.values.get(name);
  }
}

/** Absent if a part of it is only known when the script runs. */
export const specText = ({ file, definition }: Frame, word: Word): string | undefined =>
  new SpecText(file, definition).of(word);
