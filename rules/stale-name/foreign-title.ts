/** Finds a header whose title is another file's name. */
import type { ShellFile } from '../../src/comments/shell-file.js';
import type { DocLine } from '../../src/doc/model.js';
import { nameParts } from '../../src/doc/program-name.js';
import { baseName } from '../../src/shell/dialect.js';
import type { Span } from '../../src/shell/syntax.js';
import { isSubsequence } from '../../src/text/lists.js';
import { wordsOfName } from '../../src/text/strings.js';
import type { Workspace } from '../../src/workspace/workspace.js';
import { PLACEHOLDERS, isGeneric, isMisspelt } from './foreign-program.js';
import { hasRightToName } from './other-names.js';

const SCRIPT_NAME = String.raw`(?<name>\w[\w.+-]*\w)`;
const TITLES = [
  new RegExp(String.raw`^\s*@?(?:file|script)(?: ?name)?\s*:\s*${SCRIPT_NAME}[\s#]*$`, 'i'),
  /^\s*(?<name>\w[\w.+-]*\.(?:sh|bash|zsh|ksh))(?::?$|\s+[-–—]+\s|:\s)/,
];
const TITLE_HEADING = /^\s*(?:file|script)(?: ?name)?:?$/i;
const NAME_ALONE = new RegExp(String.raw`^\s+${SCRIPT_NAME}$`);
const CREDIT = /\w@\w|^\s*\(c\)|^\s*(?:authors?|contact|e-?mail|twitter|maintainer|date|version)\b|^\s*\S+(?: \S+)?$/i;
const LINES_OF_TITLE = 8;

/** Below the credits, a title opens a paragraph of its own or follows them at once. */
function standsAsTitle(lines: readonly DocLine[], index: number): boolean {
  const above = lines.slice(0, index).filter(({ kind }) => kind === 'text');
  return above.every(({ text }) => CREDIT.test(text)) && !/\.(?:ba|z|k)?sh\b/.test(lines[index + 1]?.text ?? '');
}

/** `shell-utils.bash` for `cli-shell-utils.bash`. A number only orders the files. */
function lacksWord(name: string, { fileName }: ShellFile): boolean {
  const [named, own] = [nameParts(name), nameParts(fileName).filter((word) => !/\d/.test(word))];
  const extension = /\.(?:ba|z)?sh$/.exec(name)?.[0];
  return (
    !!extension &&
    fileName.endsWith(extension) &&
    named.length > 1 &&
    named.length < own.length &&
    isSubsequence(named, own)
  );
}

const BARE_NAME = /^(?<name>[a-z][a-z\d]*(?:[_-][a-z\d]+)+)(?:$|(?::| +-+) [A-Za-z])/;

/** In a command without an extension, a title such as `install-perl` that shares a word with the file's name. */
function bareTitle({ text }: DocLine, file: ShellFile): string | undefined {
  const name = BARE_NAME.exec(text.trim().slice(0, 200))?.groups?.name;
  const own = nameParts(file.fileName);
  const isKin =
    name !== undefined &&
    own.length > 1 &&
    nameParts(name).some((word) => own.includes(word)) &&
    !isSubsequence(own, nameParts(name));
  return isKin && file.hasShebang && !baseName(file.fileName).includes('.') && file.functionsNamed(name).length === 0
    ? name
    : undefined;
}

/** The name that the header's title gives the file, as in `File: kiln.sh`, if it is not the file's. */
export function findForeignTitle(file: ShellFile, workspace: Workspace): (Span & { name: string }) | undefined {
  const lines = file.header?.lines.slice(0, LINES_OF_TITLE) ?? [];
  for (const [index, line] of lines.entries()) {
    const patterns = TITLE_HEADING.test(lines[index - 1]?.text ?? '')
      ? [NAME_ALONE]
      : TITLES.slice(0, index === 0 || standsAsTitle(lines, index) ? 2 : 1);
    const name =
      patterns.map((pattern) => pattern.exec(line.text.slice(0, 200))?.groups?.name).find(Boolean) ??
      (index === 0 ? bareTitle(line, file) : undefined);
    if (name === undefined) continue;
    const [named, own] = [nameParts(name), nameParts(file.fileName)];
    const path = wordsOfName(workspace.relativePath(file.fileName));
    const isOwn =
      (isSubsequence(wordsOfName(named.join(' ')), path) && !lacksWord(name, file)) || named.join('') === own.join('');
    if (
      (isOwn && !isMisspelt(name, file)) ||
      PLACEHOLDERS.test(name) ||
      isGeneric(file) ||
      hasRightToName(file, name, workspace)
    )
      return undefined;
    const start = line.textStart + line.text.lastIndexOf(name, 200);
    return { start, end: start + name.length, name };
  }
  return undefined;
}
