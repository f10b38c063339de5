import type { Command, Script, Span } from '../syntax.js';
import { commandsHolding } from '../walk.js';
import { source } from '../words.js';

const HELP_FUNCTION =
  /(?:^|[\W_]|show|print|display)(?:usage|help)(?:$|[\W_]|text|me?ss?a?ge?)|[a-z](?:Usage|Help)(?![a-z])/i;
const HELP_FLAG = /(?<![\w-])(?:-h|--?help|help)(?![\w-])/;

export function isHelpFunctionName(name: string): boolean {
  return HELP_FUNCTION.test(name);
}

const holds = (commands: readonly Command[], offset: number): boolean =>
  offset >= (commands[0]?.start ?? Infinity) && offset < (commands.at(-1)?.end ?? 0);

/** Whether the command at `offset` runs to answer a call for help: in a `usage` function, or in a branch on `-h`. */
export function isInHelp({ text, body }: Script, offset: number): boolean {
  const asksForHelp = (span: Span): boolean => span.end - span.start < 400 && HELP_FLAG.test(source(text, span));
  return commandsHolding(body, offset).some((command) => {
    switch (command.kind) {
      case 'function':
        return command.names.some((name) => isHelpFunctionName(source(text, name)));
      case 'case':
        return command.arms
          .find((arm) => holds(arm.body, offset))
          ?.patterns.some((pattern) => asksForHelp(pattern) || source(text, pattern) === 'h');
      case 'if':
        return command.branches.find((branch) => holds(branch.body, offset))?.condition.some(asksForHelp);
      case 'chain':
        return command.commands.some(
          (link) =>
            link.end <= offset && /^(?:\[|test )/.test(text.slice(link.start, link.start + 5)) && asksForHelp(link),
        );
      default:
        return false;
    }
  });
}
