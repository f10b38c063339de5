/** The default and the choices of the variable that receives a value. */
import { groupBy } from '../../text/group-by.js';
import { runsIfEmpty } from './emptiness.js';
import type { ShellFile } from '../../comments/shell-file.js';
import type { Read, Write } from '../../shell/facts/variable-index.js';
import type { Case, Parameter, Span, Word } from '../../shell/syntax.js';
import { testWords } from '../../shell/walk.js';
import { literal, modifiers, soleParameter, unquote } from '../../shell/words.js';
import type { Origin, Stated, Value } from '../model.js';
import { endsInFailure, givesUp, onlyPrints } from './branch-traits.js';
import { alternativesOf } from './patterns.js';

const FALLBACK = /^:?[-=](?<quote>["']?)(?<value>.*)\k<quote>$/s;
const CUTS_OPTION = /^##?(?:\*=|--?\w[\w-]*=?)$/;
/** No real script sets one option's variable in more places. */
const MAX_PLACES = 200;

/** What a parameter falls back on: a literal, nothing, or `null` for something computed. */
export function fallbackOf(text: string, parameter: Parameter): string | null | undefined {
  const value = FALLBACK.exec(modifiers(text, parameter))?.groups?.value;
  return value === undefined || value === '' ? undefined : /[$`]/.test(value) ? null : value;
}

/** `${word#--size=}` cuts the value off the word that a parser looks at. */
function isFromArguments({ text }: ShellFile, word: Word): boolean {
  return word.expansions.some(
    (part) =>
      part.kind === 'parameter' && (/^(?:[1-9]|OPTARG$)/.test(part.name) || CUTS_OPTION.test(modifiers(text, part))),
  );
}

interface Candidate {
  value: string | null;
  span: Span;
}

function candidateOf(file: ShellFile, { value, word }: Write): Candidate | undefined {
  if (!value) return { value: null, span: word };
  const parameter = soleParameter(file.text, value);
  const fallback = parameter && fallbackOf(file.text, parameter);
  if (typeof fallback === 'string') return { value: fallback, span: value };
  if (isFromArguments(file, value)) return undefined;
  const constant = file.facts.variables.constant(value);
  return constant === '' ? undefined : { value: constant ?? null, span: value };
}

/** The one literal that a variable has when nothing sets it. `setter` is the branch of its option. */
export function defaultOf(file: ShellFile, name: string, origin: Origin, setter?: Span): Stated<string> | undefined {
  const { variables } = file.facts;
  const [writes, reads] = [variables.writesOf(name), variables.readsOf(name)];
  if (writes.length > MAX_PLACES || reads.length > MAX_PLACES * 5) return undefined;
  const others = writes.filter(({ word }) => !setter || word.start < setter.start || word.start >= setter.end);
  const first = others.filter((write) => !write.isConditional).flatMap((write) => candidateOf(file, write) ?? []);
  const fallbacks = reads.flatMap(({ parameter }): Candidate | [] => {
    const value = fallbackOf(file.text, parameter);
    return value === undefined ? [] : { value, span: parameter };
  });
  // What another branch assigns may be a default for some systems, or what another option sets.
  const conditional = groupBy(
    others.filter((write) => write.isConditional),
    ({ word }) => runsIfEmpty(file, word, name),
  );
  // What is worked out from the value itself, as a number from a percentage, is no other default.
  const isDerived = ({ command }: Write): boolean =>
    reads.some(({ parameter }) => parameter.start > command.start && parameter.end <= command.end);
  const later =
    conditional.get(false)?.flatMap((write) => (isDerived(write) ? [] : (candidateOf(file, write) ?? []))) ?? [];
  fallbacks.push(...(conditional.get(true)?.flatMap((write) => candidateOf(file, write) ?? []) ?? []));
  const [lead] = [...first, ...fallbacks];
  const agree = (first.length > 0 ? first : fallbacks).every(({ value }) => value === lead?.value);
  const alternatives = later.flatMap(({ value }) => value ?? []);
  return lead?.value && agree && alternatives.length === later.length
    ? { content: lead.value, alternatives, origin: { ...origin, span: lead.span, source: 'code' } }
    : undefined;
}

/** The words that a `case` lets pass, if it gives up on all others. */
export function choicesOfCase(file: ShellFile, { arms }: Case): string[][] | undefined {
  const last = arms.at(-1);
  if (!last?.patterns.some((word) => unquote(file.text, word) === '*') || !givesUp(file, last.body)) return undefined;
  const choices = arms
    .slice(0, -1)
    .filter(({ body }) => !endsInFailure(file, body) || !onlyPrints(file, body.slice(0, -1)))
    .map((arm) => arm.patterns.flatMap((word) => alternativesOf(literal(file.text, word) ?? '*')));
  if (choices.flat().some((choice) => /[*?[]/.test(choice))) return undefined;
  return choices.map((aliases) => aliases.filter((choice) => choice !== '')).filter((aliases) => aliases.length > 0);
}

function choicesOf(file: ShellFile, name: string, origin: Origin, setter: Span): Stated<string[][]> | undefined {
  const { variables } = file.facts;
  const [only, second] = variables
    .casesOn(name)
    .slice(0, MAX_PLACES)
    .filter((command) => choicesOfCase(file, command));
  // A value that is rewritten on its way to the `case` may have been any other.
  const isRewritten = variables
    .writesOf(name)
    .some(
      ({ word, isConditional, value }) =>
        word.start >= setter.end &&
        (!isConditional || !value || value.expansions.length > 0) &&
        word.start < (only?.start ?? 0) &&
        !(value && isFromArguments(file, value)),
    );
  const content = only && !second && !isRewritten ? choicesOfCase(file, only) : undefined;
  // A test may turn one more word, such as `auto`, into one of them.
  const isTestedForOther = ({ command }: Read): boolean => {
    const [, operator, word] = command.start < (only?.start ?? 0) ? (testWords(file.text, command) ?? []) : [];
    const compared = /^==?$/.test(literal(file.text, operator) ?? '') ? literal(file.text, word) : undefined;
    return !!compared && !content?.flat().includes(compared);
  };
  if (variables.readsOf(name).slice(0, MAX_PLACES).some(isTestedForOther)) return undefined;
  return only && content && { content, origin: { ...origin, span: only.subject, source: 'case' } };
}

export interface ValueFacts {
  variable: string | undefined;
  /** Whether another file sets the variable too. */
  isOverridden: boolean;
  optional: boolean;
  form: Value['form'];
  /** The option's branch. */
  setter: Span;
  /** A `case` on the value itself, inside that branch. */
  check: Case | undefined;
}

/** The default and the choices take a pass over the script, so they are found when they are asked for. */
export class ValueInCode implements Value {
  readonly name: string;
  readonly optional: boolean;
  readonly form: Value['form'];
  private foundChoices: Value['choices'] | null = null;
  private foundDefault: Value['default'] | null = null;

  constructor(
    private readonly file: ShellFile,
    private readonly origin: Origin,
    private readonly facts: ValueFacts,
  ) {
    this.name = facts.variable ?? '';
    this.optional = facts.optional;
    this.form = facts.form;
  }

  get choices(): Value['choices'] {
    if (this.foundChoices === null) this.foundChoices = this.findChoices();
    return this.foundChoices;
  }

  get default(): Value['default'] {
    const { variable, setter, isOverridden } = this.facts;
    if (this.foundDefault === null)
      this.foundDefault =
        variable === undefined || isOverridden ? undefined : defaultOf(this.file, variable, this.origin, setter);
    return this.foundDefault;
  }

  private findChoices(): Value['choices'] {
    const { file, origin } = this;
    const { variable, setter, check } = this.facts;
    const content = check && choicesOfCase(file, check);
    if (check && content) return { content, origin: { ...origin, span: check.subject } };
    return variable === undefined ? undefined : choicesOf(file, variable, origin, setter);
  }
}
