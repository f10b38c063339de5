import type {
  Case,
  CaseArm,
  Command,
  FunctionDefinition,
  Parameter,
  Script,
  SimpleCommand,
  Span,
  Word,
} from '../syntax.js';
import { callOf, childLists, ownWords, walk } from '../walk.js';
import { literal, modifiers, soleParameter, source, splitAssignment, unquote } from '../words.js';
import { isArgumentList, isPositional, isWholeList } from './arguments.js';
import { isRetired, readsValue, refusesArgument } from './option-branches.js';
import {
  type AcceptedOption,
  mergeAliases,
  optionOfPattern,
  patternAlternatives,
  patternMatcher,
} from './option-specs.js';
import { type ParserSpec, parserSpec } from './option-parsers.js';

export interface OptionUse {
  accepted: AcceptedOption[];
  /** False only when the code surely does not accept this option. */
  mayAccept: (name: string) => boolean;
  /** Whether a name or pattern in the code matches this option. */
  recognises: (name: string) => boolean;
  /** Whether the whole list reaches code that is not understood. */
  isOpaque: boolean;
  /** Whether what the parser leaves, such as a subcommand with its options, reaches code that is not understood. */
  handsOnRest: boolean;
}

/** Calls are followed anew for each function, so the bound keeps a long chain of them linear. */
const MAX_FOLLOWED = 12;
const PRINTS = new Set(['echo', 'printf', 'print', ':']);
const DECLARES = new Set(['local', 'declare', 'typeset', 'readonly', 'export']);
const CATCH_ALL = /^-{0,2}\?*\*$/;

/** Collects the options that a body accepts, following `"$@"` into the script's own functions. */
class OptionCollector {
  readonly accepted: AcceptedOption[] = [];
  readonly patterns: string[] = [];
  /** The arguments reach code that is not understood, before any parser refused unknown options. */
  leaks = false;
  /** A single argument is handed to a command, which may take it as an option. */
  passesOperand = false;
  rejectsUnknown = false;
  handsOnRest = false;
  private readonly text: string;
  private readonly followed = new Set<FunctionDefinition>();
  /** The variables that hold an argument. */
  private holders = new Set<string>();
  /** The last `getopts`: its variable, and the options of its spec. */
  private letters: { variable: string; options: AcceptedOption[] } | undefined;
  /** The options of a `getopt`, which only sorts the arguments for the `case` that follows. */
  private awaitingArms: AcceptedOption[] = [];
  private hasParser = false;
  private rewritten = false;
  private sourcedCode = false;

  constructor(
    private readonly script: Script,
    private readonly functionsNamed: (name: string) => readonly FunctionDefinition[],
  ) {
    this.text = script.text;
  }

  get complete(): boolean {
    if (this.leaks) return false;
    return this.rejectsUnknown || (!this.sourcedCode && !(this.passesOperand && this.accepted.length === 0));
  }

  list(commands: readonly Command[], primary: boolean): void {
    for (const command of commands) this.command(command, primary);
  }

  private leak(): void {
    if (this.rejectsUnknown) this.handsOnRest = true;
    else this.leaks = true;
  }

  private holdsArgument(parameter: Parameter | undefined): boolean {
    return parameter !== undefined && (isPositional(parameter) || this.holders.has(parameter.name));
  }

  private mentionsArgument(word: Word): boolean {
    return word.expansions.some(
      (part) => part.kind === 'parameter' && (this.holdsArgument(part) || isArgumentList(part)),
    );
  }

  /** Whether the word is one argument as it was given, or the part of it before a `=`. */
  private isArgument(word: Word | undefined): boolean {
    const parameter = soleParameter(this.text, word);
    if (!parameter || !this.holdsArgument(parameter) || parameter.prefix !== '' || this.rewritten) return false;
    return /^(?::?[-?].*|%%?=\*|)$/s.test(modifiers(this.text, parameter));
  }

  private command(command: Command, primary: boolean): void {
    for (const word of ownWords(command)) {
      for (const part of word.expansions)
        if (part.kind === 'substitution') this.list(part.body, primary && source(this.text, part).includes('getopt'));
    }
    if (command.kind === 'simple') {
      this.simple(command, primary);
    } else if (command.kind === 'case') {
      this.case(command, primary);
    } else if (command.kind === 'test') {
      if (!command.arithmetic) this.test(command.words, primary);
    } else if (command.kind === 'chain') {
      const [first, hadParser] = [this.accepted.length, this.hasParser];
      this.list(command.commands, primary);
      if (command.operators.includes('||') && hadParser === this.hasParser && this.accepted.length - first <= 3)
        this.tieAliases(first);
    } else {
      if (command.kind === 'loop') this.loopHead(command.variables, command.words);
      if (command.kind === 'function' && command.words.some((word) => this.mentionsArgument(word))) this.leak();
      for (const list of childLists(command)) this.list(list, primary);
    }
  }

  private loopHead(variables: readonly Word[], words: readonly Word[] | undefined): void {
    if (!words || words.every((word) => isWholeList(this.script, word))) {
      for (const variable of variables) this.holders.add(source(this.text, variable));
    } else if (words.some((word) => this.mentionsArgument(word))) {
      this.leak();
    }
  }

  private simple(command: SimpleCommand, primary: boolean): void {
    const { name, args } = callOf(this.text, command);
    if (command.words.length === 0 || DECLARES.has(name ?? '')) {
      for (const word of command.words.length === 0 ? command.assignments : args) this.assignment(word);
      return;
    }
    const spec = parserSpec(this.script, name, args);
    if (spec) {
      this.parser(spec, primary, name);
    } else if (name === '[' || name === 'test') {
      this.test(args, primary);
    } else if (name === 'set' || (name === 'eval' && /^eval\s+["']?set\b/.test(source(this.text, command)))) {
      this.set(args, name);
    } else if (name === 'eval') {
      this.leak();
    } else if (args.some((word) => isWholeList(this.script, word))) {
      this.forward(name, args, primary);
    } else if (name === 'source' || name === '.') {
      this.sourcedCode = true;
    } else if (ownWords(command).some((word) => this.mentionsArgument(word))) {
      this.handOver(command, name);
    }
  }

  private handOver(command: SimpleCommand, name: string | undefined): void {
    const parameters = ownWords(command)
      .flatMap((word) => word.expansions)
      .filter((part) => part.kind === 'parameter');
    const inspects =
      name === undefined || /^(?:e?grep|expr|sed|awk|cut|tr)$/.test(name) || /opt|arg|pars|flag/i.test(name);
    if (inspects || parameters.some(isArgumentList)) this.leak();
    else if (!PRINTS.has(name) || /^[^\n]{0,200}?\|(?!\|)/.test(this.text.slice(command.end, command.end + 8)))
      this.passesOperand = true;
  }

  /** `set -- ...` keeps the options only when it takes `getopt`'s output or holds the list itself. */
  private set(args: readonly Word[], name: string): void {
    const operands = args.filter((word) => word.expansions.length > 0);
    const setsList = name === 'eval' || operands.length > 0 || args.some((word) => literal(this.text, word) === '--');
    if (!setsList || this.rejectsUnknown) return;
    if (operands.some((word) => isWholeList(this.script, word))) this.leaks = true;
    else if (operands.some((word) => /getopt/.test(source(this.text, word)))) return;
    // A list that was built from the arguments, as when bundles are split, still holds the script's options.
    else [this.leaks, this.rewritten] = [true, this.holders.size === 0];
  }

  private assignment(word: Word): void {
    const assignment = splitAssignment(this.text, word);
    if (!assignment) return;
    if (this.isArgument(assignment.value)) {
      this.holders.add(assignment.name);
      return;
    }
    this.holders.delete(assignment.name);
    const parameters = assignment.value.expansions.filter((part) => part.kind === 'parameter');
    if (parameters.some(isArgumentList)) this.leak();
    else if (
      parameters.some((part) => this.holdsArgument(part) && /^(?:#+-|:\s?\d|\/)/.test(modifiers(this.text, part)))
    )
      this.passesOperand = this.sourcedCode = true;
  }

  private forward(name: string | undefined, args: readonly Word[], primary: boolean): void {
    const definitions = name === undefined ? [] : this.functionsNamed(name);
    if (definitions.length === 0 || args.length > 1 || this.followed.size + definitions.length > MAX_FOLLOWED) {
      this.leak();
      return;
    }
    const { holders, rewritten } = this;
    for (const definition of definitions) {
      if (this.followed.has(definition)) continue;
      this.followed.add(definition);
      this.holders = new Set();
      this.list(definition.body, primary);
    }
    this.holders = holders;
    this.rewritten = rewritten;
  }

  private parser(
    { options, variable, complete, rejectsUnknown }: ParserSpec,
    primary: boolean,
    name: string | undefined,
  ): void {
    // A second parser sees what the first left, which is usually meant for another command.
    const isOwn = primary && !this.hasParser;
    this.hasParser = true;
    const specified = options.map(({ start, end, names, takesValue, passedOn }) => ({
      start,
      end,
      names,
      takesValue,
      primary: isOwn && !passedOn && !/^-\d/.test(names[0] ?? ''),
    }));
    for (const option of specified) this.accepted.push(option);
    if (variable !== undefined) this.letters = { variable, options: specified };
    else if (name !== 'zparseopts') this.awaitingArms = specified;
    if (!complete) this.leaks = true;
    if (rejectsUnknown && primary) this.rejectsUnknown = true;
  }

  private test(words: readonly Word[], primary: boolean): void {
    const first = this.accepted.length;
    words.forEach((operator, index) => {
      const spelling = operator.end - operator.start > 2 ? '' : source(this.text, operator);
      const [left, right] = [words[index - 1], words[index + 1]];
      if (!left || !right || !['=', '==', '!=', '=~'].includes(spelling)) return;
      const [subject, other] =
        this.mentionsArgument(right) && !this.mentionsArgument(left) ? [right, left] : [left, right];
      const value = literal(this.text, other);
      if (!this.mentionsArgument(subject)) {
        if (value?.includes('-')) this.mention(value);
      } else if (value === undefined || spelling === '=~') {
        if (value === undefined || /-|^\W*\./.test(value.replace(/\w-\w/g, ''))) this.leak();
      } else if (this.isArgument(subject)) {
        this.acceptPatterns([value], other, primary, false);
      } else {
        this.mention(value);
      }
    });
    this.tieAliases(first);
  }

  /** A comparison that is not understood may still be about the options that it spells. */
  private mention(pattern: string): void {
    for (const [name] of pattern.matchAll(/[a-zA-Z\d][\w-]*/g)) this.patterns.push(`-${name}`, `--${name}`);
  }

  /** `[ "$1" = -v ] || [ "$1" = --verbose ]` is one option. */
  private tieAliases(first: number): void {
    const options = this.accepted.slice(first);
    const [head] = options;
    if (!head || options.length === 1 || options.some((option) => option.names.length > 2)) return;
    this.accepted.length = first;
    this.accepted.push({ ...head, names: [...new Set(options.flatMap((option) => option.names))] });
  }

  private acceptPatterns(patterns: string[], span: Span, primary: boolean, takesValue: boolean): boolean {
    const alternatives = patterns.flatMap(patternAlternatives).filter((pattern) => !CATCH_ALL.test(pattern));
    for (const pattern of alternatives) if (/^[-*[@+!(]|^\?./.test(pattern)) this.patterns.push(pattern);
    const specs = alternatives.flatMap((pattern) => optionOfPattern(pattern) ?? []);
    if (specs.length === 0) return false;
    const names = [...new Set(specs.flatMap((spec) => spec.names))];
    this.accepted.push({
      start: span.start,
      end: span.end,
      names,
      takesValue: takesValue || specs.some((spec) => spec.takesValue),
      primary,
    });
    return true;
  }

  private case(command: Case, primary: boolean): void {
    const onArgument = this.isArgument(command.subject);
    let rejects = false;
    if (onArgument) for (const option of this.awaitingArms.splice(0)) option.primary = false;
    for (const arm of command.arms) {
      const patterns = arm.patterns.map((word) => unquote(this.text, word));
      const catchesAll = patterns.some((pattern) => CATCH_ALL.test(pattern));
      if (!onArgument) {
        this.foreignArm(command.subject, arm, patterns);
        this.list(arm.body, primary && catchesAll);
        continue;
      }
      if (arm.patterns.some((word) => word.expansions.length > 0)) this.leak();
      const refuses = refusesArgument(this.text, arm);
      const span = { start: arm.patterns[0]?.start ?? command.start, end: arm.patterns.at(-1)?.end ?? command.start };
      const isSubcommand = patterns.some((pattern) => /^[a-z][\w-]*$/.test(pattern));
      const isOption = this.acceptPatterns(
        patterns,
        span,
        primary && !catchesAll && !isSubcommand && !isRetired(this.text, arm),
        readsValue(this.text, arm),
      );
      if (catchesAll && refuses) rejects = true;
      else if (catchesAll && !rejects && this.keepsArgument(arm, patterns)) this.leak();
      this.armBody(
        arm,
        primary && catchesAll,
        isOption || refuses || patterns.includes('--') || (catchesAll && rejects),
      );
    }
    if (rejects && primary) this.rejectsUnknown = true;
  }

  /** What an option's own branch does with the arguments concerns its value, not other options. */
  private armBody(arm: CaseArm, primary: boolean, isSettled: boolean): void {
    const { leaks, passesOperand, sourcedCode, rewritten } = this;
    this.list(arm.body, primary);
    if (isSettled) Object.assign(this, { leaks, passesOperand, sourcedCode, rewritten });
  }

  /** The branch for a `getopts` letter tells its aliases, and whether it is hidden. */
  private letterArm(options: AcceptedOption[], arm: CaseArm, patterns: string[]): void {
    const names = patterns.flatMap(patternAlternatives).map((pattern) => `-${pattern.replace(/\*$/, '')}`);
    const own = options.filter((option) => names.includes(option.names[0] ?? ''));
    const isHidden = own.length > 0 && isRetired(this.text, arm);
    for (const option of own) option.primary &&= !isHidden;
    const [first] = own;
    const isOneOption = own.length === 2 && first?.names[0]?.toLowerCase() === own[1]?.names[0]?.toLowerCase();
    if (first && isOneOption) this.accepted.push({ ...first, names: own.flatMap((option) => option.names) });
  }

  private foreignArm(subject: Word, arm: CaseArm, patterns: string[]): void {
    const [first] = subject.expansions;
    if (first?.kind === 'parameter' && first.name === this.letters?.variable)
      this.letterArm(this.letters.options, arm, patterns);
    const derived = this.mentionsArgument(subject) || soleParameter(this.text, subject)?.name === 'OPTARG';
    for (const pattern of patterns.flatMap(patternAlternatives)) {
      if (derived) this.mention(pattern);
      if (pattern.startsWith('-') && !CATCH_ALL.test(pattern)) this.patterns.push(pattern);
    }
  }

  /** Whether a catch-all branch collects or hands on what it catches. `*) file=$1` only takes an operand. */
  private keepsArgument(arm: CaseArm, patterns: string[]): boolean {
    const forOptions = patterns.some((pattern) => pattern.startsWith('-'));
    let keeps = false;
    walk(arm.body, (command) => {
      if (command.kind !== 'simple' || PRINTS.has(callOf(this.text, command).name ?? '')) return;
      for (const word of ownWords(command).filter((candidate) => this.mentionsArgument(candidate))) {
        keeps ||= forOptions || word.start > command.start || !/^\w+="?\$\{?\w+\}?"?$/.test(source(this.text, word));
      }
    });
    return keeps;
  }
}

export function collectOptions(
  script: Script,
  body: readonly Command[],
  functionsNamed: (name: string) => readonly FunctionDefinition[],
): OptionUse {
  const collector = new OptionCollector(script, functionsNamed);
  collector.list(body, true);
  const accepted = mergeAliases(collector.accepted);
  const names = new Set(accepted.flatMap((option) => option.names));
  const { complete, leaks, handsOnRest } = collector;
  const recognises = patternMatcher([...names, ...collector.patterns]);
  return { accepted, mayAccept: (name) => !complete || recognises(name), recognises, isOpaque: leaks, handsOnRest };
}
