/** Gives a target to the names and relative links in what authors wrote. */
import { slug } from 'github-slugger';
import { folderOf, normalise } from '../../text/slash-path.js';
import { isRelativeUrl } from '../document/inline.js';
import type { Inline } from '../document/model.js';
import type { FileReference, Reference } from '../reference/model.js';
import type { Surroundings } from './layout.js';

/** The locations that a relative URL may mean: from the file that holds it, or from the repository's root. */
export function locationsOf(url: string, from: string, root: string): string[] {
  let path = url.replace(/[?#].*/s, '');
  try {
    path = decodeURIComponent(path);
  } catch {
    // Then the `%` is part of the name.
  }
  const folders = path.startsWith('/') ? [root] : [folderOf(from), root];
  return path === '' ? [] : folders.map((folder) => normalise(`${folder}/${path}`));
}

export class LinkResolver {
  private readonly byLocation: Map<string, FileReference>;

  constructor(
    private readonly reference: Reference,
    published: readonly FileReference[],
    private readonly surroundings: Surroundings,
  ) {
    this.byLocation = new Map(published.map((file) => [file.location, file]));
  }

  fileAt(location: string): FileReference | undefined {
    return this.byLocation.get(location);
  }

  /** `pagePath` is that of the page which shows it. */
  resolve(inline: Inline, from: FileReference, pagePath: string): Inline {
    if (typeof inline === 'string') return inline;
    if (inline.kind === 'mention') {
      const target = this.reference.functionNamed(inline.name, from);
      return target ? { kind: 'link', text: target.name, target } : inline.text;
    }
    if (inline.kind !== 'url' || !isRelativeUrl(inline.url)) return inline;
    const { text, url } = inline;
    const anchor = /#.*/s.exec(url)?.[0] ?? '';
    const locations = locationsOf(url, from.location, this.surroundings.root);
    const file = url === anchor ? from : locations.map((location) => this.fileAt(location)).find(Boolean);
    const entry = file?.functions.find(({ name }) => anchor === `#${name}` || anchor === `#${slug(name)}`);
    const target = entry ?? (url === anchor ? undefined : file);
    if (target) return { kind: 'link', text, target, isProse: true };
    const found = locations.map(this.surroundings.urlOf).find(Boolean);
    if (found === undefined) return inline;
    const up = isRelativeUrl(found) ? '../'.repeat(pagePath.split('/').length - 1) : '';
    return { kind: 'url', text, url: up + found + anchor };
  }
}
