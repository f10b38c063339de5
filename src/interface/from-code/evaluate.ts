/** Follows an argument through the expansions of a word. */
import { isWholeList } from '../../shell/facts/arguments.js';
import { isDigit } from '../../shell/parser/characters.js';
import type { Expansion, Parameter, Substitution, Word } from '../../shell/syntax.js';
import { modifiers, soleExpansion } from '../../shell/words.js';
import {
  type Argument,
  DERIVED,
  type Dashes,
  type Held,
  PARSER_RESULT,
  isArgument,
  isList,
  listOf,
  moved,
} from './held.js';
import type { Walk } from './walk-state.js';

/** Operators that leave a given argument as it is: defaults, checks and changes of letter case. */
const KEEPS = /^(?::?[-=?].*|,,?|\^\^?|:l|)$/s;
const CUTS_VALUE = /^(?:%%?=\*|\/=\*\/?)$/;
const TAKES_VALUE = /^(?:##?(?:\*|-[\w*?-]*)=|\/\*=\/?)$/;
const STRIPS: ReadonlyMap<string, Dashes> = new Map([
  ['/#--/-', 'one-left'],
  ['#-', 'one-off'],
  ['##-', 'one-off'],
  [':1', 'one-off'],
  ['#--', 'two-off'],
  ['##--', 'two-off'],
  ['/--', 'two-off'],
  ['/--/', 'two-off'],
  ['/#--/', 'two-off'],
  [':2', 'all-off'],
  ['##*-', 'all-off'],
  ['##+(-)', 'all-off'],
  ['//-', 'all-off'],
  ['//-/', 'all-off'],
]);
const PREFIX = /^"?(?<prefix>_{0,2}[a-zA-Z][\w:.-]{0,60}[_:.-])"?$/;
/** A list inside a sentence is only shown. */
const MESSAGE = /\b(?:[A-Za-z][a-z]+ ){2}[a-z]+: /;
const SUBSCRIPT = /^\[(?<index>[^\]]*)\]/;
const SLICE = /^:\s*(?<from>[^:?=+-][^:]*)(?::\s*(?<count>.+))?$/;

function operated(held: Held, operator: string): Held {
  if (isArgument(held) && /^(?:,,|:l)$/.test(operator)) return { ...held, isLowered: true };
  if (KEEPS.test(operator)) return held;
  if (!isArgument(held)) return held.kind === 'list' || held.kind === 'joined' ? held : DERIVED;
  if (CUTS_VALUE.test(operator)) return { ...held, isCut: true };
  if (TAKES_VALUE.test(operator)) return { kind: 'joined', slot: held.slot };
  const dashes = STRIPS.get(operator);
  return dashes ? { ...held, dashes: held.dashes === 'kept' ? dashes : 'all-off' } : DERIVED;
}

export class Evaluator {
  /** `${words[i]}` is the same argument wherever it is spelt alike. */
  private readonly computedBases = new Map<string, object>();

  constructor(
    private readonly walk: Walk,
    private readonly substitute: (substitution: Substitution) => Held | undefined,
    private readonly onRead: (name: string) => void,
  ) {}

  /** What a word holds. A list among other words stays a list; any other mixture is only derived. */
  word(word: Word): Held | undefined {
    if (word.expansions.length === 0) return undefined;
    const { frame, text } = this.walk;
    if (word.expansions.length > 1 && isWholeList(frame.file.script, word)) return this.allPositionals();
    const parts = word.expansions.map((part) => this.expansion(part));
    if (!parts.some(Boolean)) return undefined;
    const sole = soleExpansion(text, word);
    if (sole && parts[0]) return parts[0];
    const [part] = word.expansions;
    const [argument] = parts;
    if (part && parts.length === 1 && isArgument(argument) && argument.dashes === 'kept' && word.end - part.end <= 1) {
      const prefix = PREFIX.exec(text.slice(word.start, part.start))?.groups?.prefix;
      if (prefix !== undefined) return { kind: 'derived', named: { prefix, argument } };
    }
    // `${table[$1]}` looks the argument up among the table's keys.
    if (sole?.kind === 'parameter' && text[sole.nameEnd] === '[')
      this.walk.draft.doubtWeakly('computed-pattern', this.walk.origin(word));
    return (
      (MESSAGE.test(text.slice(word.start, part?.start)) || MESSAGE.test(text.slice(part?.end, word.end).slice(0, 200))
        ? undefined
        : parts.find(isList)) ?? DERIVED
    );
  }

  expansion(part: Expansion): Held | undefined {
    if (part.kind === 'substitution') return this.substitute(part);
    return part.kind === 'parameter' ? this.parameter(part) : undefined;
  }

  private allPositionals(): Held | undefined {
    const { all } = this.walk.frame.positionals;
    return all.length === 1 ? all[0] : (all.find(isList) ?? (all.some(Boolean) ? DERIVED : undefined));
  }

  private parameter(parameter: Parameter): Held | undefined {
    const { name, prefix } = parameter;
    if (prefix === '#' || name === '#' || name === '0') return undefined;
    const { positionals } = this.walk.frame;
    const rest = modifiers(this.walk.text, parameter);
    if (name === '@' || name === '*') {
      const held = this.allPositionals();
      return isList(held) ? this.ofList(held, rest, 1) : held;
    }
    const held = isDigit(name.charCodeAt(0)) ? positionals.at(Number(name)) : this.variable(name, rest);
    if (held) this.onRead(name);
    if (prefix === '!' && !held && !SUBSCRIPT.test(rest)) {
      const list = positionals.all.find(isList);
      return list && this.element(list, name, 1);
    }
    if (isList(held)) return this.ofList(held, rest, this.walk.frame.file.script.dialect === 'zsh' ? 1 : 0);
    // Outside a parser, `${1##*-}` takes the last part of an operand.
    if (held && rest === '##*-' && this.walk.depth === 0) return DERIVED;
    return held && operated(held, rest.replace(SUBSCRIPT, ''));
  }

  private variable(name: string, rest: string): Held | undefined {
    const { variables, frame } = this.walk;
    const result = rest === '[@]' ? variables.get(PARSER_RESULT) : undefined;
    return (
      variables.get(name) ?? (result && frame.file.facts.variables.writesOf(name).length === 0 ? result : undefined)
    );
  }

  /** `first` is the index of a list's first word. */
  private ofList(list: Argument, rest: string, first: number): Held {
    const index = SUBSCRIPT.exec(rest)?.groups?.index;
    const operator = rest.replace(SUBSCRIPT, '');
    if (index !== undefined && !/^[@*]$|,/.test(index)) return operated(this.element(list, index, first), operator);
    const { from, count } = SLICE.exec(operator)?.groups ?? {};
    if (from === undefined) return list;
    if (count === '1') return this.element(list, from, first);
    return /^\d+$/.test(from) ? moved(list, Number(from) - first, 'list') : listOf(list);
  }

  private element(list: Argument, index: string, first: number): Argument {
    if (/^\d+$/.test(index)) return moved(list, Number(index) - first, 'argument');
    const key = index.replace(/[\s${}]/g, '');
    const base = this.computedBases.get(key) ?? {};
    this.computedBases.set(key, base);
    return { ...list, kind: 'argument', slot: { base, offset: 0 } };
  }
}
