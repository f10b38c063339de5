import { baseName } from '../../shell/dialect.js';
import { Anchors } from '../document/anchors.js';
import type { Block, Page } from '../document/model.js';
import { textOf } from '../document/traverse.js';
import { type Renderer, generatedMark } from './format.js';
import { RoffWriter, type SectionOf, argument, escape, wrap } from './roff.js';

const SECTIONS = {
  command: { number: 1, manual: 'User Commands', fallback: 'shell script' },
  library: { number: 3, manual: 'Shell Functions', fallback: 'shell library' },
  overview: { number: 7, manual: 'Overview', fallback: 'shell scripts' },
} as const;

const isLead = (block: Block): boolean => block.kind === 'paragraph' && block.role === 'lead';
const DESCRIPTION: Block = { kind: 'heading', level: 2, text: 'Description' };

/** The blocks below NAME, which has the title and the summary. Every page has a DESCRIPTION. */
function bodyOf({ blocks: [, ...blocks], summary, script, title }: Page): Block[] {
  const isSaid = (block: Block): boolean => isLead(block) && textOf(block) === summary;
  const lead = blocks.find(isLead);
  const rest = script === undefined ? blocks : blocks.filter((block) => block !== lead);
  const isSection = (block: Block): boolean => block.kind === 'heading' && block.level === 2;
  const headed = rest.findIndex((block) => isSection(block) && textOf(block) === 'Description');
  const next = rest.findIndex((block, index) => (isSection(block) ? textOf(block) !== 'Synopsis' : index === 0));
  const start = headed === -1 ? (next === -1 ? rest.length : next) : headed;
  const after = rest.slice(headed === -1 ? start : start + 1);
  const isEmpty = after[0] === undefined || isSection(after[0]);
  const opening: Block[] = [
    ...(script !== undefined && !baseName(script).toLowerCase().startsWith(title.toLowerCase())
      ? [{ kind: 'paragraph', content: [{ kind: 'strong', text: title }] } satisfies Block]
      : []),
    ...(script !== undefined && lead && (isEmpty || !isSaid(lead)) ? [lead] : []),
  ];
  return [...rest.slice(0, start), ...(isEmpty && opening.length === 0 ? [] : [DESCRIPTION]), ...opening, ...after];
}

export interface ManContext {
  /** The project's name. */
  title: string;
  split: boolean;
  sectionOf: SectionOf;
  /** The section that the output's name asks for. */
  section?: string | undefined;
}

export function manPage(page: Page, { title, split, sectionOf, section }: ManContext): string {
  const { number, manual, fallback } = SECTIONS[page.kind];
  // `whatis` cannot index a name with a space or a comma, or one that starts with a dash.
  const name = (page.script === undefined ? page.title : baseName(page.script)).replace(
    /^-+|[^\p{L}\p{N}._+:@-]/gu,
    '_',
  );
  const lines = [
    `.\\" ${generatedMark(split)}`,
    // A page has no date, so that its bytes never change; mandoc demands the field, and the next line keeps groff from printing it.
    `.TH "${name.toUpperCase().replace(/[^A-Z\d._+-]/g, '_')}" ${section ?? number} "$Mdocdate$" ${argument(title)} "${manual}"`,
    '.ds an-extra1',
    // An option that is hyphenated cannot be found or copied.
    '.nh',
    '.ad l',
    '.SH NAME',
    ...wrap(`${escape(name)} \\- ${escape(page.summary || fallback)}`),
    ...new RoffWriter(2, sectionOf).blocks(bodyOf(page), true),
  ];
  return `${lines.join('\n')}\n`;
}

export const man: Renderer = ({ pages, preamble, manSection, layout: { title, split } }) => {
  const anchors = new Anchors(pages);
  const sectionOf: SectionOf = (target) => {
    const place = anchors.placeOf(target);
    return split && place?.heading.level === 1 ? SECTIONS[place.page.kind].number : undefined;
  };
  return pages.map((page) => ({
    path: `${page.path}.${SECTIONS[page.kind].number}`,
    content: (preamble?.text ?? '') + manPage(page, { title, split, sectionOf, section: manSection }),
  }));
};
