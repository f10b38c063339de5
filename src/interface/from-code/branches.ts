/** Reads a branch that runs when an argument matches, whether a `case` or a test guards it. */
import { PRINTERS } from '../../shell/facts/output.js';
import type { Command, Span } from '../../shell/syntax.js';
import { callOf } from '../../shell/walk.js';
import { once } from '../../text/once.js';
import type { Group, Option, Origin, Reason, Source, Value } from '../model.js';
import { mayShowHelp, whyHidden } from './branch-traits.js';
import type { Draft } from './draft.js';
import { type Held, type Slot, type Spec, anySlot, distance, isArgument } from './held.js';
import { type Patterns, distinctOptions } from './patterns.js';
import { ValueInCode } from './values.js';
import type { ValueUse, Walk } from './walk-state.js';

export interface Branch {
  held: Held;
  patterns: Patterns;
  /** The patterns, or the test. */
  head: Span;
  body: readonly Command[];
  source: Source;
  group: Group;
  hidden?: Reason['reason'] | undefined;
  /** Whether more than its body may run for the argument. */
  isPartial?: boolean;
}

/** `*-lo*` matches `--load`. */
const STARTS_OPTION = /^\*-+(?<start>\w[\w-]*)/;

const slotOf = (held: Held): Slot => ('slot' in held ? held.slot : anySlot());
const specOf = (held: Held): Spec | undefined =>
  held.kind === 'letter' ? held.spec : 'sortedBy' in held ? held.sortedBy : undefined;

/** The command that an argument is a word of. Inside a branch that is the branch's own, unless the same word is looked at again. */
export function ownerOf(walk: Walk, held: Held): Draft {
  let owner = walk.draft;
  for (let arm = walk.arm; arm && 'slot' in held; arm = arm.outer)
    if ((distance(arm.slot, held.slot) ?? 1) <= 0) owner = arm.owner;
  return owner;
}

function hiddenOf(walk: Walk, branch: Branch, names: readonly string[]): () => Reason | undefined {
  const { file, hidden: ofFrame } = walk.frame;
  const { hidden, head, body, source } = branch;
  const origin = walk.origin(head, source);
  return once(() => {
    const reason = hidden ?? whyHidden(file, names, head, body);
    return reason ? { reason, origin } : ofFrame?.();
  });
}

/** Whether an option is hidden takes a look at the comments around its branch, so that waits until it is asked. */
class BranchOption implements Option {
  readonly label = '';
  readonly description = '';
  value: Value | undefined;
  hasOtherUse = false;
  lacksValueAs: string | undefined;
  swallowsNext = false;
  readsLater = false;
  ignoresValue = false;
  isCaseless = false;
  isCollected = false;

  constructor(
    readonly names: string[],
    readonly words: string[],
    readonly origin: Origin,
    readonly group: Group,
    private readonly findHidden: () => Reason | undefined,
  ) {}

  get hidden(): Reason | undefined {
    return this.findHidden();
  }
}

function formOf({ patterns, held }: Branch, use: ValueUse): Value['form'] {
  if (specOf(held) ?? ('isCut' in held && held.isCut)) return 'either';
  if (!patterns.takesJoined) return 'apart';
  return patterns.standsAlone || (use.readsLater && patterns.names.some((name) => name.length === 2))
    ? 'either'
    : 'joined';
}

/** Whether the branch takes a value: surely, perhaps, or not at all. */
function needOf({ patterns, isPartial }: Branch, use: ValueUse): 'required' | 'optional' | undefined {
  if (isPartial) return 'optional';
  if (patterns.takesJoined && !patterns.standsAlone) return 'required';
  if ((use.needsNext || (use.handsOnNext && patterns.takesJoined)) && use.shifts > 0) return 'required';
  return patterns.takesJoined || use.readsLater || use.readsJoined || use.shifts > 1 || use.ownName !== 'unused'
    ? 'optional'
    : undefined;
}

const ASIDES = new Set(['shift', ...PRINTERS]);

function onlySetsLiterals(text: string, body: readonly Command[]): boolean {
  const isAside = (command: Command): boolean =>
    command.kind === 'simple' &&
    ASIDES.has(callOf(text, command).name ?? '') &&
    command.words.every(({ expansions }) => expansions.length === 0);
  const steps = body.filter((command) => !isAside(command));
  const setsLiteral = (command: Command): boolean =>
    command.kind === 'simple' &&
    command.words.length === 0 &&
    command.assignments.every(({ expansions }) => expansions.length === 0);
  return steps.length > 0 && steps.every(setsLiteral);
}

function addOptions(walk: Walk, branch: Branch, owner: Draft, use: ValueUse): void {
  const { patterns, head, source, held } = branch;
  const { file } = walk.frame;
  const spec = specOf(held);
  const origin = walk.origin(head, source);
  const setter = { start: head.start, end: branch.body.at(-1)?.end ?? head.end };
  const isLetThrough = (name: string): boolean =>
    !spec?.isComplete ||
    (spec.hasLongOptions && name.startsWith('--')) ||
    (held.kind === 'letter' ? [spec] : [spec, ...owner.specs.keys()]).some(
      (each) => !each.isComplete || each.options.has(name),
    );
  for (const name of patterns.names)
    if (!isLetThrough(name) && !(name === '-h' && patterns.catches !== 'nothing'))
      owner.refusals.set(name, { reason: 'not-in-spec', origin });
  const isLowered = isArgument(held) && held.isLowered === true;
  const canMatch = (name: string): boolean => !isLowered || name === name.toLowerCase();
  for (const name of isLowered ? patterns.names : []) {
    if (canMatch(name)) owner.mention(`${name} ${name.toUpperCase()}`);
    else owner.refusals.set(name, { reason: 'never-matches', origin });
  }
  const names = patterns.names.filter((name) => isLetThrough(name) && canMatch(name));
  const isPassedOn = use.ownName === 'collected' && names.length > 2;
  const hidden = hiddenOf(walk, isPassedOn ? { ...branch, hidden: 'passed-on' } : branch, patterns.names);
  for (const own of use.ownName === 'unused' ? [names] : distinctOptions(names)) {
    const [first] = own;
    if (first === undefined) continue;
    const inSpec = own.flatMap((name) => spec?.options.get(name) ?? []);
    // One spelling may lack the colon that the other has.
    const specified = inSpec.find(({ value }) => !value && use.variable !== undefined) ?? inSpec[0];
    const need = specified
      ? specified.value && (specified.value.optional ? 'optional' : 'required')
      : needOf(branch, use);
    const place =
      specified && held.kind === 'letter' && specified.origin.file === file.fileName ? specified.origin : origin;
    const option = new BranchOption(own, patterns.words, place, spec?.group ?? branch.group, hidden);
    const { variable, check } = use;
    const optional = need === 'optional';
    // A library's default means nothing where the script sets the variable too.
    const isOverridden = file !== walk.file && walk.file.facts.variables.writesOf(variable ?? '').length > 0;
    option.value =
      need &&
      new ValueInCode(file, origin, { isOverridden, variable, check, setter, optional, form: formOf(branch, use) });
    option.hasOtherUse =
      own.some((name) => name === '-h' || name === '-H') &&
      branch.body.length > 0 &&
      (variable !== undefined || (specified?.value !== undefined && use.readsLater) || !mayShowHelp(file, branch.body));
    option.isCaseless = isLowered;
    option.isCollected = use.ownName === 'collected';
    option.ignoresValue =
      specified?.value?.optional === false && use.shifts < 2 && onlySetsLiterals(walk.text, branch.body);
    option.readsLater = use.readsLater;
    const readsValue =
      held.kind === 'letter' ? use.readsLetterValue && use.assigned.length > 0 : variable !== undefined;
    option.lacksValueAs = readsValue && !specified?.value ? specified?.names[0] : undefined;
    option.swallowsNext = option.lacksValueAs !== undefined && held.kind === 'argument' && use.shifts > 1;
    owner.options.push(option);
    for (const emitted of use.emits.length === 1 && variable === undefined ? use.emits : [])
      owner.rewrites.push([first, emitted]);
  }
}

const newUse = (): ValueUse => ({
  variable: undefined,
  check: undefined,
  needsNext: false,
  handsOnNext: false,
  readsJoined: false,
  readsLetterValue: false,
  readsLater: false,
  ownName: 'unused',
  assigned: [],
  emits: [],
  shifts: 0,
});

/** Adds the options and the subcommand that a branch names, and reads its body as theirs. */
export function readBranch(walk: Walk, branch: Branch): void {
  const { patterns, held, head, body, source } = branch;
  const owner = ownerOf(walk, held);
  const origin = walk.origin(head, source);
  const slot = slotOf(held);
  for (const prefix of patterns.prefixes) owner.mentionPrefix(prefix);
  for (const pattern of held.kind === 'argument' ? patterns.unread : []) {
    const start = STARTS_OPTION.exec(pattern)?.groups?.start;
    if (start === undefined) owner.doubt('any-word', origin, 'commands');
    else for (const dashes of start.length > 1 ? ['-', '--'] : ['-']) owner.mentionPrefix(dashes + start);
  }
  if (held.kind === 'derived') owner.mention(patterns.words.join(' '));
  // An inner `case` on the same word tells the names of the outer branch apart.
  if (owner !== walk.draft && walk.arm?.use?.ownName === 'unused' && !walk.arm.use.readsLater)
    walk.arm.use.ownName = 'kept';

  const isCommand = patterns.words.length > 0 && held.kind === 'argument';
  const inner = isCommand ? owner.command([...patterns.words, ...patterns.names], slot, origin) : owner.branch(origin);
  if (isCommand) inner.hiddenBy.push(hiddenOf(walk, branch, patterns.words));
  const use = patterns.names.length > 0 ? newUse() : undefined;
  walk.within(inner, { slot, owner, use }, () => {
    walk.run(body);
  });
  if (!use) return;
  for (const name of use.assigned) walk.variables.set(name, undefined);
  addOptions(walk, branch, owner, use);
}
