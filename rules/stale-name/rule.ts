import { findForeignName } from './foreign-name.js';
import type { Rule } from '../../src/lint/rule.js';
import { baseName } from '../../src/shell/dialect.js';

export const staleName: Rule = {
  name: 'stale-name',
  description: 'The usage line names another program.',
  sparesTests: true,
  check({ file, report }) {
    const foreign = findForeignName(file);
    if (foreign) {
      const message = `The usage line names "${foreign.name}", but the script is "${baseName(file.fileName)}". Use its present name.`;
      report({ at: foreign, message, subject: foreign.name });
    }
    for (const { doc, name, names } of file.functions) {
      const tag = doc?.convention === 'shelldoc' ? doc.tags.find((candidate) => candidate.name === 'Usage') : undefined;
      const called = tag && /^[a-zA-Z_][\w:.-]*(?=$|\s+["<[-])/.exec(tag.value)?.[0];
      if (!tag || !called || names.some((own) => tag.value.includes(own) || own.endsWith(called))) continue;
      const at = { start: tag.valueStart, end: tag.valueStart + called.length };
      report({
        at,
        message: `The usage line names "${called}", but the function is "${name}". Use its present name.`,
        symbol: name,
        subject: called,
      });
    }
  },
};
