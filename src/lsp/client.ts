import { type InitializeParams, MarkupKind } from 'vscode-languageserver';

/** What the editor says that it can take. What it does not say, it cannot. */
export interface Client {
  hoverFormat: MarkupKind;
  completionFormat: MarkupKind;
  takesActionLiterals: boolean;
  takesNestedSymbols: boolean;
  tellsOfFolders: boolean;
}

/** The formats come in the order of preference. */
const preferred = (formats: readonly MarkupKind[] = []): MarkupKind =>
  formats[0] === MarkupKind.Markdown ? MarkupKind.Markdown : MarkupKind.PlainText;

export function clientOf({ textDocument, workspace }: InitializeParams['capabilities'] = {}): Client {
  return {
    hoverFormat: preferred(textDocument?.hover?.contentFormat),
    completionFormat: preferred(textDocument?.completion?.completionItem?.documentationFormat),
    takesActionLiterals: textDocument?.codeAction?.codeActionLiteralSupport !== undefined,
    takesNestedSymbols: textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport === true,
    tellsOfFolders: workspace?.workspaceFolders === true,
  };
}
