/** A module of its own, because code compiled from a cache cannot call `import()`: that bundle takes this from the launcher. */
export function importUrl(url: string): Promise<unknown> {
  return import(url);
}
