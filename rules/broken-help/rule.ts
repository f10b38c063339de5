import type { ShellFile } from '../../src/comments/shell-file.js';
import { judgeExtractors } from '../../src/interface/from-help/help-extractors.js';
import { helpOf } from '../../src/interface/from-help/help.js';
import { hasHeredoc } from '../../src/interface/from-help/printed/commands.js';
import type { Rule } from '../../src/lint/rule.js';
import type { SimpleCommand } from '../../src/shell/syntax.js';
import { callOf } from '../../src/shell/walk.js';
import { purposeOf } from '../../src/workspace/role.js';
import { findUndefinedPrinter } from './undefined-printer.js';

/** `echo` reads no input, so it drops a here-document. */
function echoedHeredocs(file: ShellFile): SimpleCommand[] {
  const commands = file.script.heredocs.length > 0 ? helpOf(file).commands() : [];
  return commands.filter((command) => {
    const { name, args } = callOf(file.text, command);
    return name === 'echo' && args.length === 0 && hasHeredoc(command);
  });
}

export const brokenHelp: Rule = {
  name: 'broken-help',
  description: 'A call for help prints code, nothing, or a cut-off header.',
  sparesTests: 'all',
  check({ file, workspace, report }) {
    for (const { read, fault, line } of judgeExtractors(file)) {
      // In a sourced file, `$0` is the script that sources it.
      if (read.viaZero && fault !== 'piped' && purposeOf(file, workspace) === 'library') continue;
      const message = {
        nothing:
          'This help extractor prints nothing: no comment of the script is where or as it expects. Make the header match it.',
        code: `This help extractor prints code, from line ${line} on. End it at the first line that is no comment.`,
        'cut-off': `This help extractor cuts the header off before line ${line}. End it at the first line that is no comment.`,
        piped: `This help extractor reads the script's file, but line ${line} pipes the script into a shell, where there is no file. Print the help from a here-document.`,
      }[fault];
      report({ at: read, message, subject: fault });
    }
    const { call, meant = '' } = { ...findUndefinedPrinter(file, workspace) };
    if (call)
      report({
        at: call,
        message: `This help prints nothing: no function "${call.name}" is defined. Did you mean "${meant}"?`,
        subject: call.name,
      });
    for (const command of echoedHeredocs(file))
      report({
        at: command,
        message: 'This help prints nothing: "echo" ignores its here-document. Use "cat".',
        subject: 'echo',
      });
  },
};
