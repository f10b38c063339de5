// Seeded chance, and the edits that both fuzzers make to a script.

let state = 1;
export const seedWith = (seed) => void (state = seed);
export const below = (limit) =>
  Math.floor(((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32) * limit);
export const pick = (items) => items[below(items.length)];

export const lineAround = (text, at) => [text.lastIndexOf('\n', at) + 1, text.indexOf('\n', at) + 1 || text.length];

/** One edit at the offset `at`, with one of `tokens` or a part of the text `other`. */
export function mutate(text, at, tokens, other) {
  const [lineStart, lineEnd] = lineAround(text, at);
  const from = below(other.length);
  return pick([
    () => text.slice(0, at) + pick(tokens) + text.slice(at),
    () => text.slice(0, at) + text.slice(at + 1 + below(8)),
    () => text.slice(0, at) + other.slice(from, from + below(40)) + text.slice(at),
    () => text.slice(0, lineStart) + text.slice(lineEnd),
    () => `${text.slice(0, lineStart)}${pick(other.split('\n'))}\n${text.slice(lineStart)}`,
    () => `${text.slice(0, lineEnd - 1)}${pick([' ', '; ', ''])}${text.slice(lineEnd)}`,
    () => `outer() {\n${text}\n}\n`,
  ])();
}
