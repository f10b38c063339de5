/** The commands beside `check`. They live in a bundle of their own, which `check` never loads. */
export const OTHER_COMMANDS = ['init', 'coverage', 'generate', 'show', 'explain', 'compat', 'lsp'] as const;
