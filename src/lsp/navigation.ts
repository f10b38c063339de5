import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  type DocumentSymbol,
  type FoldingRange,
  FoldingRangeKind,
  type Hover,
  type Location,
  MarkupKind,
  SymbolKind,
} from 'vscode-languageserver';
import type { FunctionEntry } from '../comments/ownership.js';
import { ShellFile } from '../comments/shell-file.js';
import { readText } from '../files/read-script.js';
import { docBlocks } from '../generate/manual/doc-blocks.js';
import { contentOf } from '../generate/manual/doc-content.js';
import { MarkdownWriter } from '../generate/formats/markdown.js';
import { seeTargetName } from '../generate/manual/doc-blocks.js';
import { summaryOf } from '../generate/manual/doc-content.js';
import { sourcesOf } from '../shell/facts/features.js';
import type { FunctionDefinition, Span } from '../shell/syntax.js';
import { SourceText } from '../text/source-text.js';
import { rangeOf } from './documents.js';

/** A script in which a name may be defined. */
export interface Place {
  uri: string;
  file: ShellFile;
}

/** The function name at an offset: a call, a definition, or the target of a `@see`. */
function nameAt(file: ShellFile, offset: number): (Span & { name: string }) | undefined {
  const references = file.docs
    .flatMap(({ doc }) => doc.see)
    .map((entry) => ({ ...entry, name: seeTargetName(entry.text) ?? '' }));
  const definitions = file.functions.map(({ nameSpan, name }) => ({ ...nameSpan, name }));
  return [...references, ...definitions, ...file.allCalls().filter((call) => !call.bypassesFunctions)].find(
    ({ start, end }) => start <= offset && offset <= end,
  );
}

/** The files that a script sources. What comes before the last variable in a path is taken for the script's own folder. */
function sourcedFiles(file: ShellFile): Place[] {
  return sourcesOf(file.script, file.allCalls())
    .slice(0, 50)
    .flatMap((written) => {
      const path = resolve(dirname(file.fileName), written.replace(/^.*(?:[})`]|\$\w+)["/]*/s, ''));
      try {
        const decoded = readText(path);
        return decoded
          ? {
              uri: pathToFileURL(path).href,
              file: new ShellFile(new SourceText(decoded.text).text, path, file.settings),
            }
          : [];
      } catch {
        return [];
      }
    });
}

/** Looks in the script itself, then in the files that it sources, then in the other open ones. */
function resolveAt(
  own: Place,
  offset: number,
  open: readonly Place[],
): (Place & { entry: FunctionEntry; at: Span; name: string }) | undefined {
  const at = nameAt(own.file, offset);
  if (!at) return undefined;
  const preferOpen = (place: Place): Place => open.find(({ file }) => file.fileName === place.file.fileName) ?? place;
  for (const places of [() => [own], () => sourcedFiles(own.file).map(preferOpen), () => open]) {
    for (const place of places()) {
      const entries = place.file.functions.filter((entry) => entry.names.includes(at.name));
      const entry = entries.find((candidate) => candidate.doc) ?? entries[0];
      if (entry) return { ...place, entry, at, name: at.name };
    }
  }
  return undefined;
}

export function hover(own: Place, offset: number, open: readonly Place[]): Hover | undefined {
  const found = resolveAt(own, offset, open);
  if (!found?.entry.doc) return undefined;
  const blocks = docBlocks(contentOf(found.entry.doc));
  const value = new MarkdownWriter(() => undefined).blocks([
    { kind: 'code', language: 'bash', text: `${found.name}()` },
    ...blocks,
  ]);
  return { contents: { kind: MarkupKind.Markdown, value }, range: rangeOf(own.file, found.at) };
}

export function definition(own: Place, offset: number, open: readonly Place[]): Location | undefined {
  const found = resolveAt(own, offset, open);
  return found && { uri: found.uri, range: rangeOf(found.file, found.entry.nameSpan) };
}

export function symbols(file: ShellFile): DocumentSymbol[] {
  const outermost: DocumentSymbol[] = file.owners.variables.map((variable) => ({
    name: variable.name,
    kind: SymbolKind.Variable,
    range: rangeOf(file, variable),
    selectionRange: rangeOf(file, variable),
  }));
  const childrenOf = new Map<FunctionDefinition | undefined, DocumentSymbol[]>([[undefined, outermost]]);
  for (const { name, nameSpan, definition: node, doc } of file.functions) {
    const children: DocumentSymbol[] = [];
    childrenOf.set(node, children);
    const detail = summaryOf(contentOf(doc));
    childrenOf.get(node.parent)?.push({
      name: name.trim() || '""',
      detail,
      kind: SymbolKind.Function,
      range: rangeOf(file, node),
      selectionRange: rangeOf(file, nameSpan),
      children,
    });
  }
  return outermost.sort((a, b) => a.range.start.line - b.range.start.line);
}

export function foldingRanges({ blocks, script, lines }: ShellFile): FoldingRange[] {
  const fold = ({ start, end }: Span): FoldingRange => ({
    startLine: lines.lineOf(start) - 1,
    endLine: lines.lineOf(end - 1) - 1,
  });
  const code = [...script.functions, ...script.heredocs.map(({ start, body }) => ({ start, end: body.end }))];
  return [...blocks.all.map((block) => ({ ...fold(block), kind: FoldingRangeKind.Comment })), ...code.map(fold)]
    .filter((range) => range.endLine > range.startLine)
    .sort((a, b) => a.startLine - b.startLine);
}
