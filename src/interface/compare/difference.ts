import type {
  Accepted,
  Documented,
  ExitCode,
  Operand,
  Option,
  Origin,
  Reason,
  Stated,
  Synopsis,
  Value,
  Variable,
} from '../model.js';

/** One command or subcommand on both sides. */
export interface Sides {
  documented: Documented;
  accepted: Accepted;
  /** The subcommands that lead to it. */
  path: readonly string[];
  outer: Sides | undefined;
}

export type ValueFault =
  | { fault: 'not-taken' | 'not-shown' | 'not-used' | 'not-given' }
  | { fault: 'form'; form: Value['form'] }
  | { fault: 'refused-choice' | 'unlisted-choice'; choices: string[] };

/** One way in which the docs and the code disagree. `near` is the name on the other side that was probably meant. */
export type Difference = { sides: Sides } & (
  | { kind: 'undocumented-option'; option: Option }
  | { kind: 'stale-option'; option: Option; names: string[]; refusal: Reason | undefined; near: string | undefined }
  | { kind: 'undocumented-command'; command: Accepted; names: string[] }
  | { kind: 'stale-command'; command: Documented; name: string; near: string | undefined }
  | ({ kind: 'stale-value'; option: Option; name: string } & ValueFault)
  | { kind: 'stale-default'; subject: string; stated: Stated<string>; actual: Stated<string> }
  | { kind: 'stale-variable'; variable: Variable; near: string | undefined }
  | { kind: 'missing-from-synopsis'; synopsis: Synopsis; names: string[] }
  | { kind: 'missing-from-table'; origin: Origin; names: string[] }
  | { kind: 'missing-from-text'; origin: Origin; names: string[] }
  | { kind: 'listed-twice'; origin: Origin; name: string; first: Option; second: Option }
  | { kind: 'undocumented-argument'; operand: Operand; beyond: number }
  | { kind: 'stale-argument'; operand: Operand }
  | { kind: 'undocumented-exit-code'; exitCode: ExitCode }
  | { kind: 'stale-exit-code'; exitCode: ExitCode; code: number }
);

/** A command and those around it, the innermost first. */
export function lineage(sides: Sides): Sides[] {
  return sides.outer ? [sides, ...lineage(sides.outer)] : [sides];
}

export const rootOf = (sides: Sides): Sides => lineage(sides).at(-1) ?? sides;
