import { misspeltNames } from '../../src/lint/misspelt-names.js';
import type { Rule, RuleContext } from '../../src/lint/rule.js';
import { baseName } from '../../src/shell/dialect.js';
import { isTest } from '../../src/workspace/passed-over.js';
import { findMisnomer } from './foreign-function.js';
import { findForeignName } from './foreign-program.js';
import { findForeignTitle } from './foreign-title.js';
import { findFormerFileName } from './former-file-name.js';
import type { Misnomer } from './function-names.js';

type Context = Pick<RuleContext, 'file' | 'workspace' | 'report'>;

function checkFileName({ file, workspace, report }: Context): void {
  const reportName = (at: Misnomer | undefined, teller: string, noun: string): void => {
    if (!at) return;
    const message = `${teller} names "${at.name}", but the ${noun} is "${baseName(file.fileName)}". Use its present name.`;
    report({ at, message, subject: at.name });
  };
  const foreign = findForeignName(file, workspace);
  const title = findForeignTitle(file, workspace);
  reportName(foreign, 'The usage line', 'script');
  if (title?.name !== baseName(foreign?.name ?? '')) reportName(title, 'The header', 'file');
  if (!foreign && !title) reportName(findFormerFileName(file, workspace), 'This call', 'script');
}

/** Returns the names that it reports. */
function checkFunctionDocs({ file, workspace, report }: Context): Set<string> {
  const misnomers = new Set<string>();
  for (const entry of file.functions) {
    const found = findMisnomer(file, entry, workspace);
    if (!found) continue;
    const message = `The doc names "${found.name}", but the function is "${entry.name}". Use its present name.`;
    report({ at: found, message, symbol: entry.name, subject: found.name });
    misnomers.add(found.name);
  }
  return misnomers;
}

export const staleName: Rule = {
  name: 'stale-name',
  description: 'A usage line, title or signature gives another name than that of its script or function.',
  check(context) {
    const { file, workspace, config, report } = context;
    const misnomers = checkFunctionDocs(context);
    // A test may stand in for another program, and its comments may be about one.
    if (config.tests === 'skip' && isTest(file, workspace.relativePath(file.fileName))) return;
    checkFileName(context);
    for (const { at, name, near, kind } of misspeltNames(file, workspace)) {
      if (kind !== 'function' || misnomers.has(name)) continue;
      const message = `The comment names "${name}", which no script defines. Did you mean "${near}"?`;
      report({ at, message, subject: name });
    }
  },
};
