import { realpathSync } from 'node:fs';
import { encode } from '../../files/encoding.js';
import { relativePath } from '../../files/paths.js';
import { replaceFile } from '../../files/write-file.js';
import type { HiddenEdits } from '../../git/hidden-edits/hidden-edits.js';
import { patchFiles } from '../../git/hidden-edits/patch-files.js';
import { ownCommand } from '../own-command.js';
import type { ScriptInput } from '../scripts.js';
import { write } from '../terminal.js';
import type { Destination, Obstacle } from './fixer.js';

export const howToFixByHand = (): string =>
  `Stage the whole script, or run "${ownCommand()} --fix" yourself and stage what it adds.`;

/** For a script from stdin, which the command prints whether it changed or not. */
export const NOWHERE: Destination = { deliver: () => undefined };

export async function printedDiff(): Promise<Destination> {
  const { unifiedDiff } = await import('../../report/diff.js');
  return {
    deliver({ shown, decoded }, text) {
      const encoding = decoded.encoding === 'latin1' ? 'latin1' : 'utf8';
      write(1, encode({ text: unifiedDiff(shown, decoded.text, text), encoding }));
    },
  };
}

/** Undefined if no hook manager has a patch in the repository. */
export async function hiddenEditsIn(top: string): Promise<HiddenEdits | undefined> {
  const files = patchFiles(top);
  if (files.length === 0) return undefined;
  return new (await import('../../git/hidden-edits/hidden-edits.js')).HiddenEdits(top, files);
}

function hiddenEditsOf({ path, decoded }: ScriptInput, hidden: HiddenEdits, top: string): Obstacle | undefined {
  const edits = hidden.of(relativePath(realpathSync(top), realpathSync(path)), encode(decoded));
  const [first] = edits;
  if (!first) return undefined;
  const mustPass = edits.some((edit) => edit.isStrandedByFailure);
  const advice = mustPass
    ? 'It has no backup, and would not restore them if this run failed, so that waits for the next commit of the script.'
    : howToFixByHand();
  return {
    allows: (fixed) => edits.every((edit) => edit.survives(fixed)),
    reason: `${first.tool} could then not put your unstaged edits back in their places. ${advice}`,
    mustPass,
  };
}

export async function workTree(top: string): Promise<Destination> {
  const hidden = await hiddenEditsIn(top);
  return {
    obstacleTo: (input) => hidden && hiddenEditsOf(input, hidden, top),
    deliver({ path, decoded }, text) {
      replaceFile(path, encode({ text, encoding: decoded.encoding }), encode(decoded));
    },
  };
}
