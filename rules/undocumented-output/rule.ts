import { CONVENTIONS } from '../../src/conventions/index.js';
import { addFacts } from '../../src/lint/comment-edits.js';
import type { Rule } from '../../src/lint/rule.js';

export const undocumentedOutput: Rule = {
  name: 'undocumented-output',
  description: 'A function prints to stdout or stderr, and its doc does not say so.',
  fix: 'safe',
  sparesTests: true,
  check({ file, report }) {
    for (const entry of file.functions) {
      const { doc, name } = entry;
      if (!doc || !CONVENTIONS[doc.convention].lists.includes('output')) continue;
      // An entry under "Outputs:" that names no stream may be about either.
      if (doc.convention === 'google' && doc.stdout.some((text) => !/stdout|standard output/i.test(text))) continue;
      const { output } = file.scopeOf(entry);
      const missing = (['stdout', 'stderr'] as const).filter((stream) => output[stream] && doc[stream].length === 0);
      const fix = addFacts(
        file,
        doc,
        missing.map((stream) => ({ kind: 'output', stream })),
      );
      for (const stream of missing) {
        const message = `"${name}" prints to ${stream} here, but its doc does not say so. Describe that output.`;
        report({ at: output[stream] ?? entry.nameSpan, message, symbol: name, subject: stream, fix });
      }
    }
  },
};
