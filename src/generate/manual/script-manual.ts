/** The manual of a script: its help, what its header's tags add, and the subcommands that are scripts of their own. */
import type { ShellFile } from '../../comments/shell-file.js';
import { baseName } from '../../shell/dialect.js';
import type { Workspace } from '../../workspace/workspace.js';
import { inlinesOf } from '../document/inline.js';
import type { Block } from '../document/model.js';
import { docRemarks, docSections } from './doc-blocks.js';
import { type DocContent, contentOf, contentOfFile, filePartsOf } from './doc-content.js';
import type { ManualDraft } from './draft.js';
import { standardNamed } from './headings.js';
import { type PublishedHelp, helpOfScript } from './help.js';
import { type Manual, manualOf } from './manual.js';
import { isTagged, isUnwritten } from './texts.js';

/** What a header says beside its prose. A usage in the prose is read with it. */
function taggedContent(file: ShellFile, help: PublishedHelp): DocContent {
  const content = contentOfFile(file);
  const hasSynopsis = [help.header ?? [], help.printed].flat().some(({ synopses }) => synopses.length > 0);
  const usage = hasSynopsis ? (file.header?.usage ?? '') : content.usage;
  if (file.header && help.header && isTagged(file.header, file)) return { ...content, usage };
  if (filePartsOf(file).length === 0) return contentOf();
  const inHeader = new Set(
    help.documented.variables.filter(({ origin }) => origin.source !== 'tag').map(({ name }) => name),
  );
  return { ...contentOf(), usage, environment: content.environment.filter(({ name }) => !inHeader.has(name)) };
}

function addTags(draft: ManualDraft, { fields: { author, license, ...fields }, ...doc }: DocContent): void {
  const paragraph = (text: string | undefined): Block[] =>
    text ? [{ kind: 'paragraph', content: inlinesOf(text) }] : [];
  const sections: [string, Block[]][] = [
    ['Description', docRemarks({ ...doc, fields })],
    ...docSections({ ...doc, fields }),
    ['Author', paragraph(author)],
    ['Copyright', paragraph(license && `Licence: ${license}`)],
  ];
  for (const [title, blocks] of sections)
    for (const block of blocks) draft.add({ section: standardNamed(title) ?? title, group: '' }, block);
}

const OPENS_REMARK =
  /^(?:we |i |make sure|ensure|check (?:that|if|whether|for)|exit (?:on|if)|disabled? |(?:source|load|import) )/i;
const LONGEST_REMARK = 3;

/** Below a licence, the first comment passes for the header even if it only explains the command below it. */
function isHeaderAside({ header, owners, blocks }: ShellFile): boolean {
  const { lines = [], tags = [] } = { ...header };
  const [first, last] = [lines[0], lines.at(-1)];
  if (!first || !last || lines.length > LONGEST_REMARK || tags.length > 0) return false;
  return (
    owners.preambleEnd - last.end <= '\n\n'.length &&
    (blocks.all[0]?.end ?? 0) < first.start &&
    OPENS_REMARK.test(first.text)
  );
}

export function scriptManual(file: ShellFile, help: PublishedHelp): Manual {
  const content = taggedContent(file, help);
  return manualOf({
    help,
    fileName: file.fileName,
    brief: file.header && !isUnwritten(file.header) ? file.header.fields.brief : undefined,
    isHeaderAside: isHeaderAside(file),
    addTags: (draft) => {
      addTags(draft, content);
    },
  });
}

export function summaryOfScript(file: ShellFile, workspace: Workspace): string {
  return scriptManual(file, helpOfScript(file, workspace)).summaries[0] ?? '';
}

/** For a command whose docs have none. It shows only what they list. */
export function impliedSynopsis(file: ShellFile, { documented }: PublishedHelp, hasSubscripts: boolean): string {
  const words = [
    ...(documented.options.some(({ isUnsure }) => !isUnsure) ? ['[OPTION]...'] : []),
    ...(documented.commands.length > 0 || hasSubscripts ? ['COMMAND', '[ARG]...'] : []),
    ...documented.operands.map(({ name }) => name),
  ];
  const rest = words.length === 0 && file.facts.topLevel.takesArguments ? ['[ARG]...'] : words;
  return [baseName(file.fileName) || 'script', ...rest].join(' ');
}
