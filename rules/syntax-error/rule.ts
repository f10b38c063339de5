import type { Rule } from '../../src/lint/rule.js';

const QUOTES = new Set(['"', "'", '`']);
/** Editors have one mode for sh and csh, so a modeline or `.sh` may mark either. There is no tree to ask here. */
const ENDS_CSH_BLOCK = /^[ \t]*(?:endif|endsw)[ \t]*$/m;

export const syntaxError: Rule = {
  name: 'syntax-error',
  description: 'An unclosed quote or block hides the rest of the file.',
  check({ file, report }) {
    const { unclosed } = file.script;
    if (!unclosed || (!file.hasShebang && ENDS_CSH_BLOCK.test(file.text))) return;
    const { opener, closer } = unclosed;
    const [what, cure] =
      opener === '<<'
        ? ['here-document', `a line that holds only "${closer}"`]
        : QUOTES.has(opener)
          ? ['quote', `the closing ${closer}`]
          : [`"${opener}"`, `its "${closer}"`];
    report({
      at: unclosed,
      message: `This ${what} is never closed, so the file cannot be checked. Add ${cure}.`,
      subject: opener,
    });
  },
};
