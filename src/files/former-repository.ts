import { resolve } from 'node:path';
import type { History } from '../git/history.js';
import { MAX_FILE_BYTES } from '../shell/limits.js';
import { once } from '../text/once.js';
import { withSlashes } from '../text/slash-path.js';
import type { Repository } from '../workspace/repository.js';
import { decode } from './encoding.js';
import { startsAsScript } from './read-script.js';

/** A repository as it was at a commit. Only the files that changed since are read from git. */
export function formerRepository(present: Repository, history: History): Repository {
  const { root, includedAs } = present;
  const isUnchanged = (path: string): boolean => history.isUnchanged(resolve(path));
  const changedScripts = once(() => {
    const texts = new Map<string, string>();
    for (const { path, bytes } of history.formerFiles(history.formerPaths.filter((each) => !isUnchanged(each)))) {
      const decoded = bytes.length > MAX_FILE_BYTES ? undefined : decode(bytes);
      if (decoded && startsAsScript(path, decoded, includedAs?.(path))) texts.set(withSlashes(path), decoded.text);
    }
    return texts;
  });
  const changedText = (path: string): string | undefined => {
    const bytes = history.formerBytes(resolve(path));
    return bytes && bytes.length <= MAX_FILE_BYTES ? decode(bytes).text : undefined;
  };
  return {
    root,
    includedAs,
    paths: once(() => (root === withSlashes(history.top) ? history.formerPaths.map(withSlashes) : present.paths())),
    read: (path) => (isUnchanged(path) ? present.read(path) : changedText(path)),
    readScript: (path) => (isUnchanged(path) ? present.readScript(path) : changedScripts().get(path)),
  };
}
