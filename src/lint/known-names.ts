/** Whether code has a name that a comment gives. */
import type { ShellFile } from '../comments/shell-file.js';
import { some } from '../text/lists.js';
import { spanAt } from '../text/spans.js';
import type { Workspace } from '../workspace/workspace.js';

const NAME_CHARACTER = /[a-zA-Z\d]/;

/** Any place outside the comments counts, since code may build a name in a string. */
export function isInCode({ text, script }: ShellFile, name: string): boolean {
  for (let at = text.indexOf(name); at !== -1;) {
    const comment = spanAt(script.comments, at);
    if (!comment && !NAME_CHARACTER.test(text.charAt(at - 1)) && !/[a-zA-Z]/.test(text.charAt(at + name.length)))
      return true;
    at = text.indexOf(name, comment?.end ?? at + 1);
  }
  return false;
}

export const isInOtherScript = (file: ShellFile, name: string, workspace: Workspace): boolean =>
  some(workspace.scriptsMentioning(name, file), (other) => isInCode(other, name));
