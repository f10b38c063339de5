import { misspeltNames } from '../../src/lint/misspelt-names.js';
import type { Rule } from '../../src/lint/rule.js';
import { baseName } from '../../src/shell/dialect.js';
import { isTest } from '../../src/workspace/passed-over.js';
import { findMisnomer } from './foreign-function.js';
import { findForeignName } from './foreign-program.js';
import { findForeignTitle } from './foreign-title.js';
import { findFormerFileName } from './former-file-name.js';

export const staleName: Rule = {
  name: 'stale-name',
  description: 'A usage line, title or signature gives another name than that of its script or function.',
  check({ file, workspace, config, report }) {
    // A test may stand in for another program, and its comments may be about one. Its functions are its own.
    const isSpared = config.tests === 'skip' && isTest(file, workspace.relativePath(file.fileName));
    const foreign = isSpared ? undefined : findForeignName(file, workspace);
    if (foreign) {
      const message = `The usage line names "${foreign.name}", but the script is "${baseName(file.fileName)}". Use its present name.`;
      report({ at: foreign, message, subject: foreign.name });
    }
    const title = isSpared ? undefined : findForeignTitle(file, workspace);
    if (title && title.name !== baseName(foreign?.name ?? '')) {
      const message = `The header names "${title.name}", but the file is "${baseName(file.fileName)}". Use its present name.`;
      report({ at: title, message, subject: title.name });
    }
    const former = isSpared || (foreign ?? title) ? undefined : findFormerFileName(file, workspace);
    if (former) {
      const message = `The docs call "${former.name}", but the script is "${baseName(file.fileName)}". Use its present name.`;
      report({ at: former, message, subject: former.name });
    }
    const misnomers = new Set<string>();
    for (const entry of file.functions) {
      const found = findMisnomer(file, entry, workspace);
      if (!found) continue;
      const message = `The doc names "${found.name}", but the function is "${entry.name}". Use its present name.`;
      report({ at: found, message, symbol: entry.name, subject: found.name });
      misnomers.add(found.name);
    }
    for (const { at, name, near } of (isSpared ? [] : misspeltNames(file, workspace)).filter(
      ({ kind, name }) => kind === 'function' && !misnomers.has(name),
    ))
      report({
        at,
        message: `The comment names "${name}", which no script defines. Did you mean "${near}"?`,
        subject: name,
      });
  },
};
