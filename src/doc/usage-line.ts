import type { Fact } from './model.js';

/** The words of a usage line after the program's name, such as `[-n] [-o VALUE] SOURCE [TARGET]`. */
export function usageArguments(facts: readonly Fact[], style: 'capitals' | 'angled' = 'capitals'): string[] {
  const placeholder = (name: string): string => (style === 'angled' ? `<${name}>` : name.toUpperCase());
  const words: string[] = [];
  let next = 1;
  // No argument can be left out before one that must be given.
  const required = facts.flatMap((fact) =>
    fact.kind === 'argument' && fact.fallback === undefined && !fact.optional ? fact.position : [],
  );
  const lastRequired = required.at(-1) ?? 0;
  for (const fact of facts) {
    if (fact.kind === 'option') {
      words.push(
        `[${fact.names.join('|')}${fact.takesValue ? (fact.isJoined ? '=' : ' ') + placeholder('value') : ''}]`,
      );
    } else if (fact.kind === 'argument') {
      for (; next < Math.min(fact.position, 20); next++) words.push(placeholder(`arg${next}`));
      const name = placeholder(fact.name ?? `arg${fact.position}`);
      words.push(fact.position <= lastRequired ? name : `[${name}]`);
      next = fact.position + 1;
    } else if (fact.kind === 'rest') {
      words.push(`[${placeholder('arg')}...]`);
    }
  }
  return words;
}
