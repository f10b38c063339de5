/** Fits the README and the preamble into a page of the site. */
import { slug } from 'github-slugger';
import { type Anchors } from '../document/anchors.js';
import type { Page } from '../document/model.js';
import type { Insert, Site } from '../formats/format.js';
import { locationsOf } from '../pages/links.js';
import { type Rendered, isMarkdown, renderInsert } from './readme.js';
import type { UrlFilter } from './safe-html.js';

const WEB_URL = /^(?:https?:\/\/|mailto:)/i;
const HAS_SCHEME_OR_HOST = /^[^/?#]*:|^[/\\]{2}/;

export class Inserter {
  constructor(
    private readonly site: Site,
    private readonly anchors: Anchors,
  ) {}

  private urlsFor(insert: Insert, page: Page): UrlFilter {
    const { files, imageAt, layout } = this.site;
    const locations = (url: string): string[] =>
      HAS_SCHEME_OR_HOST.test(url) ? [] : locationsOf(url, insert.location, layout.surroundings.root);
    const link = (url: string): string | undefined => {
      if (WEB_URL.test(url) || url.startsWith('#')) return url;
      const anchor = /#.*/s.exec(url)?.[0] ?? '';
      const own = locations(url);
      if (own[0] === insert.location) return anchor || '#';
      const file = files.find(({ location }) => own.includes(location));
      const target = file?.functions.find(({ name }) => anchor === `#${slug(name)}`) ?? file;
      const found = own.map(layout.surroundings.urlOf).find(Boolean);
      const up = WEB_URL.test(found ?? '') ? '' : '../'.repeat(page.path.split('/').length - 1);
      return (target && this.anchors.href(target, page, '.html')) ?? (found && up + found + anchor);
    };
    return { link, image: (url) => (WEB_URL.test(url) ? url : locations(url).map(imageAt).find(Boolean)) };
  }

  render(insert: Insert, page: Page): Rendered {
    const taken = page.blocks.slice(1).flatMap((block) => (block.kind === 'heading' ? this.anchors.slugOf(block) : []));
    return renderInsert(insert, this.urlsFor(insert, page), taken);
  }

  /** One that is HTML goes in as it is. */
  preamble(page: Page): string {
    const { preamble } = this.site;
    if (!preamble) return '';
    const isHtml = !isMarkdown(preamble) && (/\.html?$/i.test(preamble.location) || /^\s*<[a-z!]/i.test(preamble.text));
    return isHtml ? preamble.text : `<div class="preamble">${this.render(preamble, page).html}</div>\n`;
  }
}
