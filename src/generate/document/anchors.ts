import { posix } from 'node:path';
import GithubSlugger from 'github-slugger';
import { printable } from '../../text/strings.js';
import type { Heading, Page, Target } from './model.js';

export interface Place {
  page: Page;
  heading: Heading;
  slug: string;
}

/** The anchor of every heading, as GitHub makes them: two names with one slug are told apart by a number. */
export class Anchors {
  private readonly slugs = new Map<Heading, string>();
  private readonly places = new Map<Target, Place>();

  /** `simplify` narrows a heading's text to what a format allows in an anchor. */
  constructor(pages: readonly Page[], simplify = (text: string): string => text) {
    for (const page of pages) {
      const slugger = new GithubSlugger();
      for (const heading of page.blocks.filter((block) => block.kind === 'heading')) {
        const slug = slugger.slug(Anchors.hasOwnSlug(heading) ? simplify(printable(heading.text).trim()) : 'symbol');
        this.slugs.set(heading, slug);
        if (heading.target) this.places.set(heading.target, { page, heading, slug });
      }
    }
  }

  /** A name such as `:` or `..` leaves no slug, so a Markdown heading needs a word added to it. */
  static hasOwnSlug({ text }: Heading): boolean {
    return /[\p{L}\p{N}_-]/u.test(printable(text));
  }

  slugOf(heading: Heading): string {
    return this.slugs.get(heading) ?? '';
  }

  /** Absent for a function that has no entry. */
  placeOf(target: Target): Place | undefined {
    return this.places.get(target);
  }

  /** A URL relative to the page `from`. */
  href(target: Target, from: Page, extension: string): string | undefined {
    const place = this.placeOf(target);
    if (!place) return undefined;
    if (place.page === from) return `#${place.slug}`;
    return relativeUrl(from.path, place.page.path + extension) + (place.heading.level === 1 ? '' : `#${place.slug}`);
  }
}

/** Both are from the output folder. Page paths hold no character that a URL would have to escape. */
export function relativeUrl(from: string, path: string): string {
  return posix.relative(posix.dirname(`/${from}`), `/${path}`);
}
