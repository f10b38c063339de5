import { mayCover } from '../../src/doc/exit-codes.js';
import { addFacts } from '../../src/lint/comment-edits.js';
import type { Rule } from '../../src/lint/rule.js';

export const undocumentedExitCode: Rule = {
  name: 'undocumented-exit-code',
  description: 'The doc lists exit codes, but not one that the function returns.',
  fix: 'safe',
  check({ file, report }) {
    for (const entry of file.functions) {
      const { doc, name } = entry;
      if (!doc?.exitCodes.some(({ label }) => label !== '')) continue;
      const distinct = [...new Map(doc.exitCodes.map((listed) => [`${listed.label} ${listed.text}`, listed])).values()];
      const missing = file
        .scopeOf(entry)
        .statuses.literals.filter(
          ({ keyword, code }) =>
            keyword === 'return' && code > 0 && code < 256 && !distinct.some((listed) => mayCover(listed, code)),
        );
      const fix = addFacts(
        file,
        doc,
        missing.map(({ code }) => ({ kind: 'exit-code' as const, code })).sort((a, b) => a.code - b.code),
      );
      for (const status of missing) {
        const message = `"${name}" returns ${status.code} here, but its doc does not list that exit code. Say what it means.`;
        report({ at: status, message, symbol: name, subject: String(status.code), fix });
      }
    }
  },
};
