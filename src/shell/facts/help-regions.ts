import type { Command, Script, Span } from '../syntax.js';
import { walk } from '../walk.js';
import { source } from '../words.js';

const HELP_FUNCTION = /(?:^|[\W_]|show|print|display)(?:usage|help)(?:$|[\W_]|text|me?ss?a?ge?)|[a-z](?:Usage|Help)(?![a-z])/i;
const HELP_FLAG = /(?<![\w-])(?:-h|--?help|help)(?![\w-])/;

export function isHelpFunctionName(name: string): boolean {
  return HELP_FUNCTION.test(name);
}

function spanOf(commands: readonly Command[]): Span[] {
  const [first] = commands;
  return first ? [{ start: first.start, end: (commands.at(-1) ?? first).end }] : [];
}

/** The code that runs to answer a call for help: a `usage` function, or a branch on `-h`. Sorted, and without overlap. */
export function findHelpRegions({ text, body }: Script): Span[] {
  const regions: Span[] = [];
  const asksForHelp = (span: Span): boolean => span.end - span.start < 400 && HELP_FLAG.test(source(text, span));
  walk(body, (command) => {
    if (command.kind === 'function' && command.names.some((name) => isHelpFunctionName(source(text, name)))) {
      regions.push(command);
    } else if (command.kind === 'case') {
      for (const arm of command.arms) {
        if (arm.patterns.some((pattern) => asksForHelp(pattern) || source(text, pattern) === 'h')) regions.push(...spanOf(arm.body));
      }
    } else if (command.kind === 'if') {
      for (const branch of command.branches) if (spanOf(branch.condition).some(asksForHelp)) regions.push(...spanOf(branch.body));
    } else if (command.kind === 'chain') {
      const test = command.commands.findIndex((link) => /^(?:\[|test )/.test(text.slice(link.start, link.start + 5)) && asksForHelp(link));
      if (test !== -1) regions.push(...spanOf(command.commands.slice(test + 1)));
    }
  }, { functions: 'all' });
  let end = -1;
  return regions.sort((a, b) => a.start - b.start).filter((region) => region.start >= end && (end = region.end) >= 0);
}
