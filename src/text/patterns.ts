/** One pattern that matches where any of these does. Their names say what each is for. */
export function anyOf(patterns: Readonly<Record<string, RegExp>>, flags = ''): RegExp {
  return new RegExp(
    Object.values(patterns)
      .map((pattern) => pattern.source)
      .join('|'),
    flags,
  );
}

export const wordSet = (words: string): ReadonlySet<string> => new Set(words.split(/\s+/));
