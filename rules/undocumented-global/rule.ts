import { CONVENTIONS } from '../../src/conventions/index.js';
import { addFacts } from '../../src/lint/comment-edits.js';
import type { Rule } from '../../src/lint/rule.js';
import { once } from '../../src/text/once.js';

export const undocumentedGlobal: Rule = {
  name: 'undocumented-global',
  description: 'A function assigns a variable that is neither local nor listed.',
  fix: 'safe',
  sparesTests: true,
  check({ file, report }) {
    // Shell scopes are dynamic: what a caller declared local stays inside that caller.
    const localsOfCallers = once(() => {
      const locals = new Map<string, ReadonlySet<string>[]>();
      for (const caller of file.functions) {
        const scope = file.scopeOf(caller);
        for (const callee of new Set(scope.calls.map((call) => call.name)))
          locals.set(callee, [scope.variables.locals, ...(locals.get(callee)?.slice(0, 50) ?? [])]);
      }
      return locals;
    });
    for (const entry of file.functions) {
      const { doc, name, definition } = entry;
      if (!doc || !CONVENTIONS[doc.convention].lists.includes('global')) continue;
      const { globals, hasComputedLocals } = file.scopeOf(entry).variables;
      if (hasComputedLocals || globals.length === 0) continue;
      const entries =
        doc.convention === 'google'
          ? doc.sets.flatMap((variable) => [variable.name, ...variable.text.split(/\W+/)])
          : doc.sets.map((variable) => variable.name);
      const listed = new Set(
        [...entries, ...doc.environment.map((variable) => variable.name)].map((variable) => /\w+/.exec(variable)?.[0]),
      );
      const outer = [
        ...(localsOfCallers().get(name) ?? []),
        ...(definition.parent ? [file.facts.scopeOf(definition.parent).variables.locals] : []),
      ];
      const missing = globals.filter(
        (write) => !listed.has(write.name) && !outer.some((locals) => locals.has(write.name)),
      );
      const fix = addFacts(
        file,
        doc,
        missing.map((write) => ({ ...write, kind: 'global' })),
      );
      for (const write of missing) {
        report({
          at: write,
          message: `"${name}" sets the global "${write.name}", but its doc does not list it. List it, or make it local.`,
          symbol: name,
          subject: write.name,
          fix,
        });
      }
    }
  },
};
