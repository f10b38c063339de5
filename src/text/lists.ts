/**
 * `push` for lists that are mostly short, and are kept: use the result in place of `list`.
 * The engine's own first `push` reserves room for 17 items, which doubles the size of a syntax tree.
 */
export function plus<Item>(list: Item[] | undefined, item: Item): Item[] {
  if (list === undefined || list.length === 0) return [item];
  if (list.length === 1) return [list[0] as Item, item];
  if (list.length === 2) return [list[0] as Item, list[1] as Item, item];
  if (list.length === 3) return [list[0] as Item, list[1] as Item, list[2] as Item, item];
  list.push(item);
  return list;
}

/** For the hottest paths: the engines' own `flatMap` takes several times as long as a loop. */
export function flatMap<Item, Result>(items: readonly Item[], map: (item: Item) => readonly Result[]): Result[] {
  const results: Result[] = [];
  for (const item of items) for (const result of map(item)) results.push(result);
  return results;
}

/** Takes no more items than it needs, where each is costly to make. */
export function some<Item>(items: Iterable<Item>, test: (item: Item) => boolean): boolean {
  for (const item of items) if (test(item)) return true;
  return false;
}

export function isSubsequence(parts: readonly string[], whole: readonly string[]): boolean {
  let matched = 0;
  for (const part of whole) if (part === parts[matched]) matched++;
  return matched === parts.length;
}
