/** Merges a header and the printed help texts into one manual with the standard sections. */
import { type HelpText, firstCommandOf } from '../../interface/from-help/help.js';
import { type Interface, commandNamed, withSubcommands } from '../../interface/model.js';
import { baseName } from '../../shell/dialect.js';
import { groupBy } from '../../text/group-by.js';
import { once } from '../../text/once.js';
import { inlinesOf } from '../document/inline.js';
import type { Block } from '../document/model.js';
import { firstSentence } from '../document/summary.js';
import { ManualDraft, type ManualSection } from './draft.js';
import type { PublishedHelp } from './help.js';
import { summariesOf, takeLead } from './lead.js';
import { type Placed, sortText } from './sort.js';

export interface Manual {
  /** What its author gave as the summary, and which is in no section. */
  lead: Block | undefined;
  /** The sentences that could sum it up, the likeliest first. */
  summaries: string[];
  sections: ManualSection[];
}

/** The command that a text is about, such as `remote add`; empty for the script's own help. */
function topicOf(text: HelpText, { documented, accepted, lengthOfName }: PublishedHelp): string {
  const isCommand = (word: string): boolean =>
    [documented, accepted].some(({ commands }) => commandNamed<Interface>(commands, word));
  const topic = text.passage?.topic.find(isCommand);
  // A line that only shows a call needs no heading.
  if (text.lines.filter((line) => line.text !== '').length <= text.synopses.length) return '';
  const [first, ...others] = text.synopses.map((synopsis) => {
    const words = firstCommandOf({ ...text, synopses: [synopsis] });
    return words[Math.max(1, lengthOfName(words))] ?? '';
  });
  const isAboutOne = first?.split(/[/|]/).every(isCommand) && others.every((word) => word === first);
  return topic ?? (isAboutOne ? (first ?? '') : '');
}

/** A manual within another, or within a function's entry, has labels for its headings. */
export function labelledBlocks(sections: readonly ManualSection[]): Block[] {
  return sections.flatMap(({ title, groups }) =>
    groups.flatMap(({ title: own, blocks }): Block[] => {
      const text = own || (title === 'Synopsis' || title === 'Description' ? '' : title);
      return text === '' ? blocks : [{ kind: 'label', text }, ...blocks];
    }),
  );
}

/** The answer to `--help` says what the command does, even if a complaint about one option is longer. */
const mainHelpFirst = (a: HelpText, b: HelpText): number =>
  Number(b.passage?.isAnswer ?? false) - Number(a.passage?.isAnswer ?? false) || b.lines.length - a.lines.length;

export interface ManualSource {
  help: PublishedHelp;
  fileName: string;
  /** The header's `@brief`. */
  brief?: string | undefined;
  /** Whether the header is only a remark on the first command. */
  isHeaderAside?: boolean;
  /** Adds what the header's tags say. */
  addTags?: (draft: ManualDraft) => void;
}

export function manualOf({ help, fileName, brief, isHeaderAside, addTags }: ManualSource): Manual {
  const names = once(
    () => new Set([...withSubcommands(help.documented), ...help.accepted.commands].flatMap((each) => each.names)),
  );
  const sorted = (text: HelpText): Placed[] => sortText(text, (word) => names().has(word));
  const topics = groupBy(help.printed, (text) => topicOf(text, help));
  // With no other help, that of one command is the script's.
  const [onlyTopic = ''] = topics.size === 1 && !help.header?.synopses.length ? topics.keys() : [];
  const draft = new ManualDraft();
  const own = (topics.get(onlyTopic) ?? []).toSorted(mainHelpFirst);
  const fromHeader = (help.header ? sorted(help.header) : []).map((placed) =>
    isHeaderAside ? { ...placed, section: 'Notes' } : placed,
  );
  const isProse = ({ section }: { section: string }): boolean => section === 'Description';
  draft.addText(fromHeader.filter(isProse));
  const headerProse = draft.blocksIn('Description').slice(0, 3);
  const [opening = []] = own.map((text) => draft.addText(sorted(text)));
  draft.addText(fromHeader.filter((placed) => !isProse(placed)));
  addTags?.(draft);
  for (const [topic, texts] of topics) {
    if (topic === onlyTopic) continue;
    const inner = new ManualDraft();
    for (const text of texts) inner.addText(sorted(text));
    for (const block of labelledBlocks(inner.finish()))
      draft.add({ section: 'Commands', group: `${baseName(fileName)} ${topic}`.trim() }, block);
  }
  const lead: Block | undefined = brief ? { kind: 'paragraph', content: inlinesOf(brief) } : takeLead(draft, fileName);
  const named = draft.blocksIn('Name').splice(0);
  const prose = draft.prepend('Description', named);
  const likeliest = [...named, opening[0], ...headerProse].filter((block) => block && prose.includes(block));
  const summaries = lead ? [firstSentence(lead)] : summariesOf([...likeliest, ...prose.slice(0, 4)]);
  return { lead, summaries, sections: draft.finish() };
}
