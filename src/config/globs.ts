import picomatch from 'picomatch/posix.js';

/**
 * A test for paths relative to a config's folder. As in `.gitignore`, a glob without a slash matches at any depth,
 * a folder stands for all that is in it, and a later `!glob` takes files back.
 */
export function globMatcher(globs: readonly string[]): (path: string) => boolean {
  const tests = globs.map((glob) => {
    const negated = glob.startsWith('!') && !glob.startsWith('!(');
    const body = glob.slice(negated ? 1 : 0).replace(/(?<=.)\/$/, '');
    const anchored = body.includes('/') ? body.replace(/^\.?\//, '') : `**/${body}`;
    return { negated, matches: picomatch([anchored || '**', `${anchored}/**`], { dot: true }) };
  });
  return (path) => tests.findLast(({ matches }) => matches(path))?.negated === false;
}
