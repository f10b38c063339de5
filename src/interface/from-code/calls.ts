/** Decides which calls a walk follows, so that its work stays linear in the script. */
import type { ShellFile } from '../../comments/shell-file.js';
import type { FunctionDefinition } from '../../shell/syntax.js';
import { isWholeList } from '../../shell/facts/arguments.js';
import type { CallSite } from '../../shell/facts/calls.js';
import { Attached } from '../../text/attached.js';
import { cached } from '../../text/once.js';
import { groupBy } from '../../text/group-by.js';
import { literal } from '../../shell/words.js';
import type { Draft } from './draft.js';

/** A function that gets no argument is read again only this often, as more variables come to hold one. */
const MAX_VISITS_WITHOUT_ARGUMENTS = 3;
const MAX_CALL_DEPTH = 24;

export class Visits {
  private readonly running = new Set<FunctionDefinition | ShellFile>();
  private readonly versions = new Map<FunctionDefinition | ShellFile, number[]>();
  private readonly drafts = new Map<FunctionDefinition | ShellFile, Map<Draft, number>>();

  /** `budget` is how many calls with arguments may be followed. */
  constructor(private budget: number) {}

  has(callee: FunctionDefinition): boolean {
    return this.drafts.has(callee);
  }

  /** Whether to read a callee that gets arguments. Absent once the walk has run out of room. */
  withArguments(callee: FunctionDefinition | ShellFile, draft: Draft): boolean | undefined {
    if (this.running.has(callee)) return false;
    const counts = this.drafts.get(callee) ?? new Map<Draft, number>();
    const count = counts.get(draft) ?? 0;
    if (count >= MAX_VISITS_WITHOUT_ARGUMENTS) return false;
    if (this.running.size >= MAX_CALL_DEPTH || this.budget-- <= 0) return undefined;
    this.drafts.set(callee, counts.set(draft, count + 1));
    return true;
  }

  withVariables(callee: FunctionDefinition, version: number): boolean {
    const versions = this.versions.get(callee) ?? [];
    if (this.running.has(callee) || this.running.size >= MAX_CALL_DEPTH || this.budget <= 0) return false;
    if (versions.length >= MAX_VISITS_WITHOUT_ARGUMENTS || versions.includes(version)) return false;
    this.versions.set(callee, [...versions, version]);
    return true;
  }

  during(callee: FunctionDefinition | ShellFile, work: () => void): void {
    this.running.add(callee);
    work();
    this.running.delete(callee);
  }
}

const callsByName = new Attached<ShellFile, Map<string, CallSite[]>>();
const MANY_CALLERS = 3;

export function callsOf(file: ShellFile, name: string): readonly CallSite[] {
  return cached(callsByName, file, () => groupBy(file.allCalls(), (call) => call.name)).get(name) ?? [];
}

/** A function that the script also calls with options of its own choice, or from many places, has an interface of its own. */
export function isHelper(file: ShellFile, name: string, getsList: boolean): boolean {
  const calls = callsOf(file, name);
  const own = calls.filter(({ args }) => args.length > 0 && !args.some((word) => isWholeList(file.script, word)));
  const hasOwnUse =
    (!getsList && own.length >= MANY_CALLERS) ||
    own.some(({ args }) => args.some((word) => literal(file.text, word)?.startsWith('-')));
  return hasOwnUse && calls.length > 1;
}
