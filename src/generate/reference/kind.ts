import type { ShellFile } from '../../comments/shell-file.js';
import { unquote } from '../../shell/words.js';
import { purposeOf } from '../../workspace/role.js';
import type { Workspace } from '../../workspace/workspace.js';
import type { PublishedHelp } from '../manual/help.js';

const IS_SOURCED = /(?:^|\s)(?:\.|source)\s/;

/** Many libraries have a shebang, for editors. Their top level leaves their functions to others. */
function onlyDefines({ facts, functions, text }: ShellFile): boolean {
  const isOwn = (name: string): boolean => facts.functionsNamed(name).length > 0;
  const callsOwn = facts.topLevel.calls.some(
    ({ name, args }) => isOwn(name) || (name === 'trap' && args.some((word) => isOwn(unquote(text, word)))),
  );
  return functions.length > 0 && !callsOwn && !facts.topLevel.takesArguments;
}

/** Whether a script's readers run it, or source it. */
export function kindOf(file: ShellFile, help: PublishedHelp, workspace: Workspace): 'command' | 'library' {
  const synopses = [help.header ?? [], help.printed].flat().flatMap((text) => text.synopses);
  const saysSourced = synopses.some(({ parts }) => IS_SOURCED.test(parts[0]?.line.text.slice(0, 20) ?? ''));
  const showsCall = help.documented.synopses.some(({ isOwn, program }) => isOwn && program !== '') && !saysSourced;
  if (showsCall && (help.header?.usage !== undefined || !onlyDefines(file))) return 'command';
  return !file.hasShebang || onlyDefines(file) || purposeOf(file, workspace) === 'library' ? 'library' : 'command';
}
