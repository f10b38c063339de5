import { groupBy } from '../../text/group-by.js';
import type { Script, Span, Word } from '../syntax.js';
import { literal, soleParameter, source, unquote } from '../words.js';
import { isWholeList } from './arguments.js';
import { type OptionSpec, longOptionSpecs, shortOptionSpecs, zparseoptsSpec } from './option-specs.js';

/** What one call of `getopts`, `getopt` or `zparseopts` accepts. */
export interface ParserSpec {
  /** `passedOn` marks those that are only gathered for another command. */
  options: (OptionSpec & Span & { passedOn?: boolean })[];
  /** The variable that `getopts` puts each letter in. */
  variable?: string | undefined;
  /** False when a part of the spec is computed. */
  complete: boolean;
  rejectsUnknown: boolean;
}

const UNKNOWN: ParserSpec = { options: [], complete: false, rejectsUnknown: false };

export function parserSpec(script: Script, name: string | undefined, args: readonly Word[]): ParserSpec | undefined {
  if (name === 'getopts') return getopts(script, args);
  if (name === 'getopt' || name?.endsWith('/getopt')) return getopt(script, args);
  return name === 'zparseopts' ? zparseopts(script, args) : undefined;
}

/** A literal, or a variable that the script assigns a literal in one place only. */
function constant({ text }: Script, word: Word | undefined): string | undefined {
  const variable = soleParameter(text, word)?.name;
  if (variable === undefined || !/^[a-zA-Z_]\w*$/.test(variable)) return literal(text, word);
  const [only, second] = text.matchAll(new RegExp(`\\b${variable}(\\+?)=(?:(["']?)([\\w:,+?-]+)\\2(?=[\\s;]))?`, 'g'));
  return only && !second && only[1] === '' ? only[3] : undefined;
}

function at(word: Word, specs: OptionSpec[]): (OptionSpec & Span)[] {
  return specs.map((spec) => ({ ...spec, start: word.start, end: word.end }));
}

function getopts(script: Script, args: readonly Word[]): ParserSpec {
  const [word, variable, ...operands] = args;
  const spec = constant(script, word);
  const options = spec === undefined ? undefined : shortOptionSpecs(spec);
  if (!word || !options || !operands.every((operand) => isWholeList(script, operand))) return UNKNOWN;
  // A `-` in the spec is the trick that lets long options through.
  return {
    options: at(word, options),
    variable: literal(script.text, variable),
    complete: !spec?.includes('-'),
    rejectsUnknown: true,
  };
}

function getopt(script: Script, args: readonly Word[]): ParserSpec | undefined {
  if (!args.some((word) => isWholeList(script, word))) return undefined;
  const result: ParserSpec = { options: [], complete: true, rejectsUnknown: true };
  const add = (word: Word, value: string | undefined, long: boolean): void => {
    const options = value === undefined ? undefined : long ? longOptionSpecs(value) : shortOptionSpecs(value);
    if (options) result.options.push(...at(word, options));
    else result.complete = false;
  };
  let hasShortSpec = false;
  for (let index = 0; index < args.length; index++) {
    const word = args[index];
    if (!word || isWholeList(script, word)) break;
    const flag = /^(?:-[quQ]*([olns])|--([olns])[a-z]*=?)(.*)$/s.exec(unquote(script.text, word));
    const kind = flag?.[1] ?? flag?.[2];
    if (kind) {
      const valueWord = flag?.[3] ? word : (args[++index] ?? word);
      const value = flag?.[3] ? literal(script.text, word) && flag[3] : constant(script, valueWord);
      if (kind === 'o' || kind === 'l') add(valueWord, value, kind === 'l');
      hasShortSpec ||= kind === 'o';
    } else if (/^(?:-a|--alt)/.test(source(script.text, word))) {
      result.complete = false;
    } else if (!hasShortSpec && !source(script.text, word).startsWith('-')) {
      add(word, constant(script, word), false);
      hasShortSpec = true;
    }
  }
  return result;
}

function zparseopts({ text }: Script, args: readonly Word[]): ParserSpec {
  const result: ParserSpec = { options: [], complete: true, rejectsUnknown: false };
  const byArray = new Map<string, OptionSpec>();
  const arrays: (string | undefined)[] = [];
  let inFlags = true;
  for (let index = 0; index < args.length; index++) {
    const word = args[index];
    const value = literal(text, word);
    if (inFlags && value !== undefined && /^-(?:[DEFKM]|[aA]|-|)$/.test(value)) {
      if (value === '-F') result.rejectsUnknown = true;
      if (value === '-a' || value === '-A') index++;
      inFlags = value !== '--' && value !== '-';
      continue;
    }
    inFlags = false;
    const spec = value === undefined ? undefined : zparseoptsSpec(value);
    if (!word || !spec) {
      result.complete = false;
      continue;
    }
    const alias = spec.array === undefined ? undefined : byArray.get(spec.array);
    const isLong = (names: string[]): boolean => names.some((name) => name.length > 2);
    if (alias?.names.length === 1 && isLong(alias.names) !== isLong(spec.names)) {
      alias.names.push(...spec.names);
      continue;
    }
    const option = { names: spec.names, takesValue: spec.takesValue, start: word.start, end: word.end };
    result.options.push(option);
    arrays.push(spec.array);
    if (spec.array !== undefined) byArray.set(spec.array, option);
  }
  // An array that takes many options, beside others that take one each, is a bag to hand on.
  for (const group of groupBy(result.options.entries(), ([index]) => arrays[index]).values()) {
    if (group.length > 2 && group.length < arrays.length) for (const [, option] of group) option.passedOn = true;
  }
  return result;
}
