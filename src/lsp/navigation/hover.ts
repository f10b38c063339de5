/** Writes what is known of a function, a variable or a script, as Markdown or as plain text. */
import { type Hover, type MarkupContent, MarkupKind } from 'vscode-languageserver';
import type { ShellFile } from '../../comments/shell-file.js';
import type { Block } from '../../generate/document/model.js';
import { MarkdownWriter } from '../../generate/formats/markdown.js';
import { docBlocks } from '../../generate/manual/doc-blocks.js';
import { type DocContent, contentOf } from '../../generate/manual/doc-content.js';
import { helpOfFunction, helpOfScript } from '../../generate/manual/help.js';
import { type Manual, labelledBlocks, manualOf } from '../../generate/manual/manual.js';
import { scriptManual } from '../../generate/manual/script-manual.js';
import { docText, scriptText } from '../../generate/show.js';
import { baseName } from '../../shell/dialect.js';
import type { Definition, Workspace } from '../../workspace/workspace.js';
import { rangeOf } from '../positions.js';
import { type Cursor, type Meaning, meaningAt } from './meaning.js';

export interface Reader {
  /** The script that is being read. */
  file: ShellFile;
  workspace: Workspace;
  format: MarkupKind;
}

interface Card {
  title: string;
  home: ShellFile;
  blocks: Block[];
  plain: () => string;
}

const manualBlocks = ({ lead, sections }: Manual): Block[] => [lead ?? [], labelledBlocks(sections)].flat();

function written({ title, home, blocks, plain }: Card, { file, workspace, format }: Reader): MarkupContent | undefined {
  if (blocks.length === 0) return undefined;
  const path = home === file ? undefined : workspace.relativePath(home.fileName);
  if (format === MarkupKind.PlainText)
    return { kind: format, value: [title, plain(), path && `From ${path}`].filter(Boolean).join('\n\n') };
  const from: Block[] =
    path === undefined ? [] : [{ kind: 'paragraph', content: ['From ', { kind: 'code', text: path }] }];
  return {
    kind: format,
    value: new MarkdownWriter(() => undefined).blocks([
      { kind: 'code', language: 'bash', text: title },
      ...blocks,
      ...from,
    ]),
  };
}

const cardOf = (title: string, home: ShellFile, doc: DocContent): Card => ({
  title,
  home,
  blocks: docBlocks(doc),
  plain: () => docText(doc, ''),
});

export function functionDoc({ file, entry }: Definition, name: string, reader: Reader): MarkupContent | undefined {
  const card = cardOf(`${name}()`, file, contentOf(entry.doc));
  const help = helpOfFunction(file, entry, reader.workspace);
  if (!help) return written(card, reader);
  const printed = help.printed.map(({ shown }) => shown.join('\n'));
  const blocks = [...card.blocks, ...manualBlocks(manualOf({ help, fileName: '' }))];
  return written({ ...card, blocks, plain: () => [card.plain(), ...printed].join('\n\n').trim() }, reader);
}

function docOf(meaning: Meaning, reader: Reader): MarkupContent | undefined {
  const { workspace } = reader;
  switch (meaning.kind) {
    case 'function': {
      const definition = meaning.definitions.find(({ entry }) => entry.doc) ?? meaning.definitions[0];
      return definition && functionDoc(definition, meaning.at.name, reader);
    }
    case 'variable': {
      const home = meaning.homes.find(({ doc }) => doc);
      return home?.doc && written(cardOf(`$${meaning.at.name}`, home.file, home.doc), reader);
    }
    case 'script': {
      const { script } = meaning;
      const blocks = manualBlocks(scriptManual(script, helpOfScript(script, workspace)));
      return written(
        { title: baseName(script.fileName), home: script, blocks, plain: () => scriptText(script, workspace, false) },
        reader,
      );
    }
  }
}

export function hoverAt(cursor: Cursor, format: MarkupKind): Hover | undefined {
  const meaning = meaningAt(cursor);
  const contents = meaning && docOf(meaning, { ...cursor, format });
  return contents && { contents, range: rangeOf(cursor.file, meaning.at) };
}
