import { encode } from '../../files/encoding.js';
import { type Fixed, fixAll } from '../../lint/fix.js';
import { type Analysis, analyse } from '../../lint/lint.js';
import type { Problem } from '../../lint/rule.js';
import { causeOf } from '../../text/user-error.js';
import type { ScriptInput, Scripts } from '../scripts.js';

/** Why a script may not get all of its fixes. */
export interface Obstacle {
  allows: (fixed: Buffer) => boolean;
  /** Ends the sentence "N fixes were withheld, as ...", and says what to do. */
  reason: string;
  /** Whether failing the run over a withheld fix would do more harm than the finding. */
  mustPass: boolean;
}

/** Where fixed scripts go. */
export interface Destination {
  obstacleTo?: (input: ScriptInput) => Obstacle | undefined;
  /** Throws if the script cannot be written. */
  deliver: (input: ScriptInput, text: string) => void;
}

type Select = (problems: Problem[]) => Problem[];

const unfixed = ({ decoded, target }: ScriptInput): Analysis => analyse(decoded.text, target);

/** Each trial fixes the script anew. */
const MAX_TRIALS = 48;

/** Finds by halving the functions whose fixes are allowed. The last come first, as they are the least likely to be in the way. */
function allowedPart(first: Analysis, fix: (only: Select) => Fixed, isAllowed: (result: Fixed) => boolean): Fixed {
  let best = { result: { analysis: first, fixed: 0 }, symbols: [] as (string | undefined)[] };
  let trials = 0;
  const attempt = (group: readonly (string | undefined)[]): void => {
    if (group.length === 0 || trials++ >= MAX_TRIALS) return;
    const symbols = [...best.symbols, ...group];
    const result = fix((problems) => problems.filter(({ symbol }) => symbols.includes(symbol)));
    if (result.fixed === 0 || isAllowed(result)) {
      best = { result, symbols };
    } else if (group.length > 1) {
      attempt(group.slice(group.length >> 1));
      attempt(group.slice(0, group.length >> 1));
    }
  };
  attempt([...new Set(first.problems.filter((problem) => problem.fix).map(({ symbol }) => symbol))]);
  return best.result;
}

/** Fixes one script after another, and keeps the counts. */
export class Fixer {
  /** Findings that went. */
  fixed = 0;
  /** Files that changed, or would change. */
  changed = 0;
  /** Errors that remain only because their fixes were withheld, and that must not fail the run. */
  excused = 0;

  constructor(
    private readonly destination: Destination,
    private readonly unsafe: boolean,
    private readonly scripts: Scripts,
  ) {}

  /** Returns the analysis of the script as it is afterwards. `select` leaves out the findings that are known. */
  fix(input: ScriptInput, select: Select): Analysis {
    const result = this.allowedFixes(input, select);
    if (result.fixed === 0) return result.analysis;
    try {
      this.destination.deliver(input, result.analysis.source.saved);
    } catch (error) {
      this.scripts.fail(input.shown, `not fixed: ${causeOf(error)}`);
      return unfixed(input);
    }
    this.fixed += result.fixed;
    this.changed++;
    return result.analysis;
  }

  private allowedFixes(input: ScriptInput, select: Select): Fixed {
    const fix = (only: Select): Fixed =>
      fixAll(input.decoded.text, input.target, { unsafe: this.unsafe, select: (problems) => only(select(problems)) });
    const whole = fix((problems) => problems);
    const obstacle = whole.fixed > 0 ? this.destination.obstacleTo?.(input) : undefined;
    if (!obstacle) return whole;
    const isAllowed = ({ analysis }: Fixed): boolean =>
      obstacle.allows(encode({ text: analysis.source.saved, encoding: input.decoded.encoding }));
    if (isAllowed(whole)) return whole;

    const part = allowedPart(unfixed(input), fix, isAllowed);
    const withheld = Math.max(1, whole.fixed - part.fixed);
    const errorsIn = ({ analysis }: Fixed): number =>
      select(analysis.problems).filter(({ severity }) => severity === 'error').length;
    if (obstacle.mustPass) this.excused += Math.max(0, errorsIn(part) - errorsIn(whole));
    this.scripts.warn(
      input.shown,
      `${withheld === 1 ? '1 fix was' : `${withheld} fixes were`} withheld, as ${obstacle.reason}`,
    );
    return part;
  }
}
