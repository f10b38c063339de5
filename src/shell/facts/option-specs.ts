/** The little languages in which `getopts`, `getopt`, `zparseopts` and `case` patterns name options. */
import type { Span } from '../syntax.js';

export interface OptionSpec {
  /** With their dashes. Several names are aliases. */
  names: string[];
  takesValue: boolean;
}

export interface AcceptedOption extends OptionSpec, Span {
  /** False where it belongs to a subcommand, or is accepted only to be refused. */
  primary: boolean;
}

/** `ab:c`. Returns undefined for a spec that is more than letters, such as ksh's. */
export function shortOptionSpecs(spec: string): OptionSpec[] | undefined {
  if (!/^[+:]*[\w:?@#%-]*$/.test(spec)) return undefined;
  return [...spec.matchAll(/([a-zA-Z\d])(:*)/g)].map(([, letter, colons]) => ({
    names: [`-${letter ?? ''}`],
    takesValue: colons !== '',
  }));
}

/** `alpha,beta:`. */
export function longOptionSpecs(spec: string): OptionSpec[] {
  return [...spec.matchAll(/([a-zA-Z\d][\w-]*)(:*)/g)].map(([, name, colons]) => ({
    names: [`--${name ?? ''}`],
    takesValue: colons !== '',
  }));
}

/** `v`, `-file:=files`, `{h,-help}=help`. The array that receives it ties aliases together. */
export function zparseoptsSpec(spec: string): (OptionSpec & { array: string | undefined }) | undefined {
  const match = /^(?:\{([\w,+:-]+)\}|(-?\w[\w-]*))\+?(:?)[:-]?(?:=([\w-]+))?$/.exec(spec);
  if (!match) return undefined;
  const names = (match[1] ?? match[2] ?? '').split(',').map((name) => `-${name.replace(/\+?:*$/, '')}`);
  return { names, takesValue: spec.includes(':'), array: match[4] };
}

const MAX_ALTERNATIVES = 32;

/** Spells out `-[ab]`, `--(no-|)x` and `@(-a|-b)`. Wildcards stay. */
export function patternAlternatives(pattern: string): string[] {
  let patterns = [pattern];
  for (let round = 0; round < 4 && patterns.length <= MAX_ALTERNATIVES && pattern.length < 400; round++) {
    patterns = patterns.flatMap((current) => {
      const match = /([@?]?)\(([^()]*)\)|\[([a-zA-Z\d?]+)\]/.exec(current);
      if (!match) return [current];
      const choices = match[2]?.split('|').concat(match[1] === '?' ? [''] : []) ?? match[3]?.split('') ?? [];
      return choices.map(
        (choice) => current.slice(0, match.index) + choice.trim() + current.slice(match.index + match[0].length),
      );
    });
  }
  return patterns;
}

/** The option that a pattern names: `--out`, `--out=*` or `-o*`. */
export function optionOfPattern(pattern: string): OptionSpec | undefined {
  const match = /^(--?[a-zA-Z][\w-]*)(=\??\*?)?$|^(-[a-zA-Z])(\??\*)$/.exec(pattern);
  return match ? { names: [match[1] ?? match[3] ?? ''], takesValue: (match[2] ?? match[4]) !== undefined } : undefined;
}

/** A test of whether any `case` pattern matches an option's name, or `name=value`. From its first wildcard on, a pattern is taken to match. */
export function patternMatcher(patterns: readonly string[]): (name: string) => boolean {
  const [exact, prefixes] = [new Set<string>(), new Set<string>()];
  for (const pattern of patterns) {
    const prefix = /^[\w-]*/.exec(pattern)?.[0] ?? '';
    (prefix === pattern || pattern[prefix.length] === '=' ? exact : prefixes).add(prefix);
  }
  return (name) =>
    exact.has(name) ||
    Array.from({ length: name.length + 1 }, (_, length) => name.slice(0, length)).some((prefix) =>
      prefixes.has(prefix),
    );
}

/** One entry for each option, however many places name it. */
export function mergeAliases(options: AcceptedOption[]): AcceptedOption[] {
  const byName = new Map<string, AcceptedOption>();
  const merged: AcceptedOption[] = [];
  // A `case` arm knows which names are aliases; a `getopt` spec does not.
  for (const option of options.toSorted((a, b) => Math.min(b.names.length, 2) - Math.min(a.names.length, 2))) {
    const known = option.names.map((name) => byName.get(name)).find((entry) => entry !== undefined);
    const target = known ?? { ...option, names: [] };
    if (!known) merged.push(target);
    target.takesValue ||= option.takesValue;
    if (option.primary && !target.primary)
      Object.assign(target, { primary: true, start: option.start, end: option.end });
    for (const name of option.names) {
      if (byName.has(name)) continue;
      target.names.push(name);
      byName.set(name, target);
    }
  }
  return merged.sort((a, b) => a.start - b.start);
}
