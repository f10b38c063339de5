/** The little languages in which `getopts`, `getopt`, `zparseopts` and `case` patterns name options. */

export interface OptionSpec {
  /** With their dashes. Several names are aliases. */
  names: string[];
  takesValue: boolean;
}

/** `ab:c`. Returns undefined for a spec that is more than letters, such as ksh's. */
export function shortOptionSpecs(spec: string): OptionSpec[] | undefined {
  if (!/^[+:]*[\w:?@#%-]*$/.test(spec)) return undefined;
  return [...spec.matchAll(/([a-zA-Z\d])(:*)/g)].map(([, letter, colons]) => ({ names: [`-${letter ?? ''}`], takesValue: colons !== '' }));
}

/** `alpha,beta:`. */
export function longOptionSpecs(spec: string): OptionSpec[] {
  return [...spec.matchAll(/([a-zA-Z\d][\w-]*)(:*)/g)].map(([, name, colons]) => ({ names: [`--${name ?? ''}`], takesValue: colons !== '' }));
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
      return choices.map((choice) => current.slice(0, match.index) + choice.trim() + current.slice(match.index + match[0].length));
    });
  }
  return patterns;
}

/** The option that a pattern names: `--out`, `--out=*` or `-o*`. */
export function optionOfPattern(pattern: string): OptionSpec | undefined {
  const match = /^(--?[a-zA-Z][\w-]*)(=\??\*?)?$|^(-[a-zA-Z])(\??\*)$/.exec(pattern);
  return match ? { names: [match[1] ?? match[3] ?? ''], takesValue: (match[2] ?? match[4]) !== undefined } : undefined;
}

/** Whether a `case` pattern matches `name`, or `name=value`. Anything but plain text is taken to match. */
export function patternMayMatch(pattern: string, name: string): boolean {
  const prefix = /^[\w-]*/.exec(pattern.replace(/[@?+!]\(.*/s, '*'))?.[0] ?? '';
  return prefix === pattern || pattern[prefix.length] === '=' ? prefix === name : name.startsWith(prefix);
}
