import { Cursor } from './cursor.js';
import { posixRegex, posixReplacement } from './posix-regex.js';
import { type Filter, type StreamLine, unknown } from './stream.js';

interface State {
  line: StreamLine;
  /** `NR` and the program's own flags. */
  variables: Map<string, number>;
  output: StreamLine[];
}

type Condition = (state: State) => boolean;
type Statement = (state: State) => 'next' | 'exit' | undefined;

const REGEX = /^\/((?:\\.|\[[^\]]*\]|[^/\\])*)\//;
const COMPARISONS: Readonly<Record<string, (a: number, b: number) => boolean>> = {
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};
const printLine: Statement = (state) => void state.output.push(state.line);

function runAll(statements: readonly Statement[], state: State): ReturnType<Statement> {
  for (const statement of statements) {
    const outcome = statement(state);
    if (outcome) return outcome;
  }
  return undefined;
}

/** Reads the part of awk that help extractors use: patterns, flags, `sub`, `print`, `next` and `exit`. */
class AwkReader {
  private readonly cursor: Cursor;

  constructor(program: string) {
    this.cursor = new Cursor(program);
  }

  rules(): Statement[] {
    const rules: Statement[] = [];
    for (this.cursor.take(/^[\s;]*/); !this.cursor.done; this.cursor.take(/^[\s;]*/)) {
      const selects = this.cursor.take(/^(?=\{)/) ? () => true : this.pattern();
      const action = this.cursor.take(/^(?=\{)/) ? this.statement() : (this.cursor.need(/^(?:[\n;]|$)/), printLine);
      rules.push((state) => (selects(state) ? action(state) : undefined));
    }
    return rules;
  }

  private pattern(): Condition {
    const from = this.either();
    if (!this.cursor.take(/^,/)) return from;
    const to = this.either();
    let active = false;
    return (state) => {
      if (!active && !from(state)) return false;
      active = !to(state);
      return true;
    };
  }

  private either(): Condition {
    const left = this.both();
    const right = this.cursor.take(/^\|\|/) && this.either();
    return right ? (state) => left(state) || right(state) : left;
  }

  private both(): Condition {
    const left = this.term();
    const right = this.cursor.take(/^&&/) && this.both();
    return right ? (state) => left(state) && right(state) : left;
  }

  private term(): Condition {
    if (this.cursor.take(/^!(?!\w+\s*[<>=!])/)) {
      const inner = this.term();
      return (state) => !inner(state);
    }
    if (this.cursor.take(/^\(/)) {
      const inner = this.either();
      this.cursor.need(/^\)/);
      return inner;
    }
    if (this.cursor.take(/^1\b/)) return () => true;
    const negated = this.cursor.take(/^\$0\s*(!?)~/)?.[1] === '!';
    const pattern = this.cursor.take(REGEX)?.[1];
    if (pattern !== undefined) {
      const regex = posixRegex(pattern, true);
      return (state) => regex.test(state.line.text) !== negated;
    }
    const [, name = '', operator = '!=', limit = '0'] = this.cursor.need(
      /^(F?NR|NF|(?!length\b|getline\b)[a-z_]+)\b(?!\s*\()(?:\s*([=!<>]=|[<>])\s*(\d+))?/,
    );
    const compare = COMPARISONS[operator] ?? unknown();
    const valueOf = (state: State): number =>
      (name === 'NF' ? state.line.text.match(/\S+/g)?.length : state.variables.get(name.replace(/^F/, ''))) ?? 0;
    return (state) => compare(valueOf(state), Number(limit));
  }

  private statement(): Statement {
    if (this.cursor.take(/^\{/)) {
      const statements: Statement[] = [];
      while (!this.cursor.take(/^[\s;]*\}/)) {
        this.cursor.take(/^[\s;]*/);
        statements.push(this.statement());
      }
      return (state) => runAll(statements, state);
    }
    if (this.cursor.take(/^if\s*(?=\()/)) {
      const condition = this.term();
      const then = this.statement();
      const otherwise = this.cursor.take(/^[\s;]*else\b\s*/) && this.statement();
      return (state) => (condition(state) ? then(state) : otherwise?.(state));
    }
    const statement = this.simpleStatement();
    this.cursor.need(/^(?=[\n;}])/);
    return statement;
  }

  private simpleStatement(): Statement {
    const jump = this.cursor.take(/^(next|exit)\b(?: \d+)?/)?.[1];
    if (jump) return () => (jump === 'next' ? 'next' : 'exit');
    const from = this.cursor.take(/^print\s+substr\(\$0,\s*([1-9]\d*)\)/)?.[1];
    if (from)
      return ({ line, output }) => void output.push({ number: line.number, text: line.text.slice(Number(from) - 1) });
    if (this.cursor.take(/^print\b(?: \$0)?/)) return printLine;
    const global = this.cursor.take(/^(g?)sub\(/)?.[1];
    if (global !== undefined) {
      const regex = posixRegex((this.cursor.take(REGEX) ?? this.cursor.need(/^"([^"\\]*)"/))[1] ?? '', true, global);
      const template = posixReplacement(this.cursor.need(/^,\s*"([^"\\&]*)"(?:,\s*\$0)?\s*\)/)[1] ?? '');
      return (state) => {
        state.line = { number: state.line.number, text: state.line.text.replace(regex, template) };
        return state.line.text.length > 2000 ? unknown() : undefined;
      };
    }
    const [, name = '', value = ''] = this.cursor.need(/^([a-z_]+)\s*=\s*(\d+)/);
    return (state) => void state.variables.set(name, Number(value));
  }
}

export function awkFilter(args: readonly string[]): Filter {
  const rules = new AwkReader(args.length === 1 ? (args[0] ?? '') : unknown()).rules();
  return (lines) => {
    const output: StreamLine[] = [];
    const variables = new Map<string, number>();
    for (const [index, line] of lines.entries()) {
      variables.set('NR', index + 1);
      if (runAll(rules, { line, variables, output }) === 'exit') break;
    }
    return output;
  };
}
