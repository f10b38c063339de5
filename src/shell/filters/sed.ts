import { Cursor } from './cursor.js';
import { posixRegex, posixReplacement } from './posix-regex.js';
import { type Filter, type StreamLine, unknown } from './stream.js';

type Address = number | '$' | RegExp;

interface Cycle {
  line: StreamLine;
  /** Counted in sed's input, which an earlier filter may have thinned. */
  count: number;
  isLast: boolean;
  output: StreamLine[];
}

type Outcome = 'next' | 'end' | 'delete' | 'quit' | 'quit-silently';
type Step = (cycle: Cycle) => Outcome;

function matches(address: Address, cycle: Cycle): boolean {
  return address === '$'
    ? cycle.isLast
    : typeof address === 'number'
      ? address === cycle.count
      : address.test(cycle.line.text);
}

function range(from: Address, to: Address): (cycle: Cycle) => boolean {
  let active = from === 0;
  let started = false;
  return (cycle) => {
    if (active && typeof to === 'number' && cycle.count > to) active = false;
    if (active) {
      active = typeof to === 'number' ? cycle.count < to : !matches(to, cycle);
      return true;
    }
    // A numbered start that an earlier `d` stepped over still opens the range.
    const opens =
      typeof from === 'number'
        ? from > 0 &&
          !started &&
          cycle.count >= from &&
          (cycle.count === from || typeof to !== 'number' || cycle.count <= to)
        : matches(from, cycle);
    if (!opens) return false;
    started = true;
    active = typeof to !== 'number' || to > cycle.count;
    return true;
  };
}

function runAll(steps: readonly Step[], cycle: Cycle): Outcome {
  for (const step of steps) {
    const outcome = step(cycle);
    if (outcome !== 'next') return outcome;
  }
  return 'next';
}

class SedReader {
  private readonly cursor: Cursor;

  constructor(
    program: string,
    private readonly extended: boolean,
  ) {
    this.cursor = new Cursor(program);
  }

  steps(inBlock: boolean): Step[] {
    const steps: Step[] = [];
    for (;;) {
      this.cursor.take(/^[\s;]*/);
      if (inBlock ? this.cursor.take(/^\}/) : this.cursor.done) return steps;
      const from = this.address();
      const to = from !== undefined && this.cursor.take(/^,/) ? (this.address() ?? unknown()) : undefined;
      const selects =
        from === undefined ? () => true : to === undefined ? (cycle: Cycle) => matches(from, cycle) : range(from, to);
      const negated = this.cursor.take(/^!/) !== undefined;
      const action = this.action();
      steps.push((cycle) => (selects(cycle) === negated ? 'next' : action(cycle)));
    }
  }

  private address(): Address | undefined {
    const match = this.cursor.take(/^(?:(\d+)|\$|\/((?:\\.|\[[^\]]*\]|[^/\\])*)\/)/);
    if (!match) return undefined;
    return match[1] === undefined
      ? match[2] === undefined
        ? '$'
        : posixRegex(match[2], this.extended)
      : Number(match[1]);
  }

  private action(): Step {
    if (this.cursor.take(/^\{/)) {
      const steps = this.steps(true);
      return (cycle) => runAll(steps, cycle);
    }
    const substitution = this.cursor.take(
      /^s([^\w\s\\])((?:\\.|(?!\1)[^\\])*)\1((?:\\.|(?!\1)[^\\])*)\1([gp]*)(?=[\s;}]|$)/,
    );
    if (substitution) return this.substitute(substitution);
    const letter = this.cursor.need(/^[pdqQb](?=[ \t]*(?:[\n;}]|$))/)[0];
    return (cycle) => {
      if (letter === 'p') cycle.output.push(cycle.line);
      return letter === 'd'
        ? 'delete'
        : letter === 'q'
          ? 'quit'
          : letter === 'Q'
            ? 'quit-silently'
            : letter === 'b'
              ? 'end'
              : 'next';
    };
  }

  private substitute([, , pattern = '', replacement = '', flags = '']: RegExpExecArray): Step {
    const regex = posixRegex(pattern, this.extended, flags.includes('g') ? 'g' : '');
    const template = posixReplacement(replacement);
    return (cycle) => {
      if (cycle.line.text.search(regex) === -1) return 'next';
      cycle.line = { number: cycle.line.number, text: cycle.line.text.replace(regex, template) };
      if (cycle.line.text.length > 2000) unknown();
      if (flags.includes('p')) cycle.output.push(cycle.line);
      return 'next';
    };
  }
}

export function sedFilter(args: readonly string[]): Filter {
  const programs: string[] = [];
  let flags = '';
  for (let index = 0; index < args.length; index++) {
    const arg = args[index] ?? '';
    if (arg === '--quiet' || arg === '--silent') flags += 'n';
    else if (/^-[nEr]*e?$|^--$/.test(arg)) flags += arg;
    else if (arg.startsWith('-') || programs.length > 0) unknown();
    else programs.push(arg);
    if (/^-[nEr]*e$/.test(arg)) programs.push(args[++index] ?? unknown());
  }
  const steps = new SedReader(programs.join('\n'), /[Er]/.test(flags)).steps(false);
  return (lines) => {
    const output: StreamLine[] = [];
    for (const [index, line] of lines.entries()) {
      const cycle = { line, count: index + 1, isLast: index === lines.length - 1, output };
      const outcome = runAll(steps, cycle);
      if (!flags.includes('n') && outcome !== 'delete' && outcome !== 'quit-silently') output.push(cycle.line);
      if (outcome === 'quit' || outcome === 'quit-silently') break;
    }
    return output;
  };
}
