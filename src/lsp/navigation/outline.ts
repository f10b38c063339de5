/** A script's symbols and folds. */
import {
  type DocumentSymbol,
  type FoldingRange,
  FoldingRangeKind,
  type SymbolInformation,
  SymbolKind,
} from 'vscode-languageserver';
import type { ShellFile } from '../../comments/shell-file.js';
import { contentOf, summaryOf } from '../../generate/manual/doc-content.js';
import type { FunctionDefinition, Span } from '../../shell/syntax.js';
import { positionOf, rangeOf } from '../positions.js';

export function symbolsOf(file: ShellFile): DocumentSymbol[] {
  const outermost: DocumentSymbol[] = file.owners.variables.map((variable) => ({
    name: variable.name,
    detail: summaryOf(contentOf(variable.doc)),
    kind: SymbolKind.Variable,
    range: rangeOf(file, variable),
    selectionRange: rangeOf(file, variable),
  }));
  const childrenOf = new Map<FunctionDefinition | undefined, DocumentSymbol[]>([[undefined, outermost]]);
  for (const { name, nameSpan, definition, doc } of file.functions) {
    const children: DocumentSymbol[] = [];
    childrenOf.set(definition, children);
    childrenOf.get(definition.parent)?.push({
      name: name.trim() || '""',
      detail: summaryOf(contentOf(doc)),
      kind: SymbolKind.Function,
      range: rangeOf(file, definition),
      selectionRange: rangeOf(file, nameSpan),
      children,
    });
  }
  return outermost.sort((a, b) => a.range.start.line - b.range.start.line);
}

export function flattened(
  symbols: readonly DocumentSymbol[],
  uri: string,
  containerName?: string,
): SymbolInformation[] {
  return symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, location: { uri, range }, ...(containerName !== undefined && { containerName }) },
    ...flattened(children, uri, name),
  ]);
}

export function foldingRanges(file: ShellFile): FoldingRange[] {
  const { blocks, script } = file;
  const fold = ({ start, end }: Span): FoldingRange => ({
    startLine: positionOf(file, start).line,
    endLine: positionOf(file, end - 1).line,
  });
  const code = [...script.functions, ...script.heredocs.map(({ start, body }) => ({ start, end: body.end }))];
  return [...blocks.all.map((block) => ({ ...fold(block), kind: FoldingRangeKind.Comment })), ...code.map(fold)]
    .filter((range) => range.endLine > range.startLine)
    .sort((a, b) => a.startLine - b.startLine);
}
