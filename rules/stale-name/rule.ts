import type { Rule } from '../../src/lint/rule.js';
import { baseName } from '../../src/shell/dialect.js';
import { findMisnomer } from './foreign-function.js';
import { findForeignName } from './foreign-program.js';

export const staleName: Rule = {
  name: 'stale-name',
  description: 'A usage line or signature gives another name than that of its script or function.',
  sparesTests: true,
  check({ file, workspace, report }) {
    const foreign = findForeignName(file, workspace);
    if (foreign) {
      const message = `The usage line names "${foreign.name}", but the script is "${baseName(file.fileName)}". Use its present name.`;
      report({ at: foreign, message, subject: foreign.name });
    }
    for (const entry of file.functions) {
      const found = findMisnomer(file, entry, workspace);
      if (!found) continue;
      const message = `The doc names "${found.name}", but the function is "${entry.name}". Use its present name.`;
      report({ at: found, message, symbol: entry.name, subject: found.name });
    }
  },
};
