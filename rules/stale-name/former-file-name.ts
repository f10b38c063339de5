/** Finds a script's former name in its header or help: one that is like its own, and that no file has. */
import type { ShellFile } from '../../src/comments/shell-file.js';
import { nameParts } from '../../src/doc/program-name.js';
import { type HelpLine, spanIn } from '../../src/interface/from-help/help-line.js';
import { helpOf } from '../../src/interface/from-help/help.js';
import { baseName } from '../../src/shell/dialect.js';
import { slips } from '../../src/text/nearest.js';
import type { Workspace } from '../../src/workspace/workspace.js';
import { PLACEHOLDERS, isGeneric } from './foreign-program.js';
import { LONGEST_LINE, type Misnomer, wordsInCommon } from './function-names.js';
import { hasRightToName } from './other-names.js';

/** A script's name where a call starts. */
const CALLED =
  /(?<=^[\s$>#*-]{0,40}(?:\.\/)?|\s\.\/|\b(?:bash|source) (?:[\w.-]{1,40}\/){0,4})\w[\w.+-]{0,80}\.(?:ba)?sh(?= \S|$)/g;
/** Such a text names the script that this one came from. */
const TELLS_ORIGIN =
  /\b(?:based on|(?:adapted|derived|copied|taken|forked) from|formerly|renamed|originally|replaces)\b/i;
const MAX_LINES = 200;

function areKin(name: string, fileName: string): boolean {
  const [named = '', own = ''] = [name, fileName].map((path) => nameParts(path).join('-'));
  const bare = (text: string): string => text.replace(/[\d-]/g, '');
  // A number or a prefix only orders the files, or marks the installed copy.
  if (bare(named) === bare(own) || own.endsWith(`-${named}`)) return false;
  return (own.length >= 8 && slips(named, own) <= 2) || wordsInCommon(named, own) >= 2;
}

export function findFormerFileName(file: ShellFile, workspace: Workspace): Misnomer | undefined {
  const { fileName, text, header } = file;
  const own = baseName(fileName);
  const extension = /\.(?:ba)?sh$/.exec(own)?.[0];
  if (extension === undefined || !text.includes(extension) || (!header && !file.hasShebang)) return undefined;
  const namesIn = (line: HelpLine): Misnomer[] =>
    [...line.text.slice(0, LONGEST_LINE).matchAll(CALLED)]
      .filter(([name]) => name.endsWith(extension) && !PLACEHOLDERS.test(name) && areKin(name, own))
      .map(({ 0: name, index }) => ({ ...spanIn(line, index, name.length), name }));
  const lines = helpOf(file)
    .ofScript()
    .flatMap((help) => help.lines.slice(0, MAX_LINES));
  const [found] = lines.flatMap((line, index) =>
    namesIn(line).filter(() => !TELLS_ORIGIN.test(`${lines[index - 1]?.text ?? ''} ${line.text}`)),
  );
  if (!found || isGeneric(file)) return undefined;
  const { name } = found;
  const count = (within: string): number => within.split(name).length - 1;
  const isOnlyInHelp = count(text) === lines.reduce((sum, line) => sum + count(line.text), 0);
  // Without the repository, it may be the name of a script beside this one.
  const isGone =
    workspace.pathsNamed(own).length > 0 &&
    [name, `${name}.in`].every((each) => workspace.pathsNamed(each).length === 0);
  return isOnlyInHelp && isGone && !hasRightToName(file, name, workspace) ? found : undefined;
}
