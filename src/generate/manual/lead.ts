/** Finds the sentence that sums a manual up. */
import { namesFile } from '../../doc/program-name.js';
import { baseName } from '../../shell/dialect.js';
import type { Block } from '../document/model.js';
import { firstSentence } from '../document/summary.js';
import { textOf } from '../document/traverse.js';
import type { ManualDraft } from './draft.js';

const SUMMARY_LABEL = /^(?<name>\S+?(?: \S+?)??)(?:\(\d\))?(?::| -+| [–—]) +/;
const SUMMARY_WORDS = /^(?:summary|description|purpose)$/i;
/** Prose that tells where to look, or what a placeholder stands for, sums up nothing. */
const NO_SUMMARY =
  /^(?:try|see|type|where|note|with|if|when|for|options?|version|usage|error|default)\b|^[^\p{L}]|:$|\$|\W-(?:h|-help)\b|:\/\//iu;
const VERSION_BANNER = /\b(?:version|revision:?|v) ?\d|^\S+ [\d@]\S*$/i;

const isOwnName = (text: string, fileName: string): boolean =>
  text === baseName(fileName) ||
  (/^(?:\.\/)?[^/ ]+(?: [^/ ]+)?$/.test(text) && namesFile([text.replace(' ', '-')], fileName));

/** A paragraph such as `tool - does this` or `Summary: Does this`, without its label. Under NAME, any name will do. */
function asSummary(block: Block, fileName: string, takesAnyName: boolean): Block | undefined {
  const [first, ...rest] = block.kind === 'paragraph' ? block.content : [];
  const label = typeof first === 'string' ? SUMMARY_LABEL.exec(first) : null;
  const name = label?.groups?.name ?? '';
  if (!label || !(takesAnyName || SUMMARY_WORDS.test(name) || isOwnName(name, fileName))) return undefined;
  const summary: Block = { kind: 'paragraph', content: [label.input.slice(label[0].length), ...rest] };
  return /^(?:https?:|$)/.test(textOf(summary)) ? undefined : summary;
}

/** Takes the summary out of the first paragraphs. One of several sentences stays, as the first of the description. */
export function takeLead(draft: ManualDraft, fileName: string): Block | undefined {
  const [named, described] = [draft.blocksIn('Name'), draft.blocksIn('Description')];
  if (described[0] && isOwnName(textOf(described[0]), fileName)) described.shift();
  for (const blocks of [named, described]) {
    const leads = blocks.slice(0, 4).map((block) => asSummary(block, fileName, blocks === named));
    const lead = leads.find(Boolean);
    if (!lead) continue;
    blocks.splice(leads.indexOf(lead), 1);
    if (firstSentence(lead) === textOf(lead).replace(/\s+/g, ' ')) return lead;
    draft.add({ section: 'Name', group: '' }, lead);
    break;
  }
  return undefined;
}

/** The sentences that may sum a manual up, of these paragraphs in this order. */
export function summariesOf(paragraphs: readonly (Block | undefined)[]): string[] {
  return paragraphs
    .map(firstSentence)
    .filter((text) => text !== '' && !NO_SUMMARY.test(text) && !VERSION_BANNER.test(text));
}
