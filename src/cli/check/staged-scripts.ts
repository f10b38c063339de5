import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Project } from '../../config/project.js';
import type { Candidate } from '../../files/discover.js';
import { type Decoded, decode, encode } from '../../files/encoding.js';
import { displayPath, isInside } from '../../files/paths.js';
import { readScript, startsAsScript } from '../../files/read-script.js';
import { isInSkippedFolder } from '../../files/walk.js';
import { replaceFile } from '../../files/write-file.js';
import { type StagedFile, StagingArea } from '../../git/staged.js';
import { dialectOfName } from '../../shell/dialect.js';
import { MAX_FILE_BYTES, sizeLimitError } from '../../shell/limits.js';
import type { Dialect } from '../../shell/syntax.js';
import { errorCode } from '../../text/user-error.js';
import type { ScriptInput, Scripts } from '../scripts.js';
import { howToFixByHand } from './destinations.js';
import type { Destination, Obstacle } from './fixer.js';

const LFS_POINTER = 'version https://git-lfs';

/** A look at the work tree spares reading every staged picture and archive out of git. */
function mayBeScript({ path }: StagedFile, project: Project): boolean {
  try {
    return (dialectOfName(path) ?? project.includedAs(path)) !== undefined || readScript(path) !== undefined;
  } catch {
    return true;
  }
}

const withCrlf = (text: string): string => text.replace(/\r?\n/g, '\r\n');

/** How git turns the staged text into the work tree's. Undefined if the two differ in more than their line ends. */
function checkoutOf({ path, decoded }: ScriptInput): ((text: string) => Buffer) | undefined {
  const checkouts = [String, withCrlf].map((convert) => (text: string) => encode({ ...decoded, text: convert(text) }));
  try {
    const onDisk = readFileSync(path);
    return checkouts.find((checkout) => checkout(decoded.text).equals(onDisk));
  } catch (error) {
    if (errorCode(error) === undefined) throw error;
    return undefined;
  }
}

/** The scripts of `--staged`. A fix goes to the index and to the work tree, so it is made only where the two agree. */
export class StagedScripts implements Destination {
  private readonly area = new StagingArea();
  private readonly files = new Map<string, StagedFile>();

  /** `workTree` knows of edits that a hook manager has hidden. */
  constructor(private readonly workTree: Destination) {}

  async visit(scripts: Scripts, paths: readonly string[], handle: (input: ScriptInput) => void): Promise<void> {
    const candidates: Candidate<Project>[] = [];
    for (const file of this.area.files()) {
      const { path, name } = file;
      if (isInSkippedFolder(name) || !paths.some((root) => isInside(resolve(root), path))) continue;
      const project = await scripts.projects.of(dirname(path));
      if (project.ignores(path) || !mayBeScript(file, project)) continue;
      this.files.set(path, file);
      candidates.push({ path, shown: displayPath(path), project, named: true });
    }
    if (candidates.length > 0) scripts.projects.checkFlagRules();
    const contents = this.area.read([...this.files.values()]);
    scripts.visit(candidates, handle, (path, included) =>
      scriptIn(path, contents.get(path) ?? Buffer.alloc(0), included),
    );
  }

  obstacleTo(input: ScriptInput): Obstacle | undefined {
    if (checkoutOf(input)) return this.workTree.obstacleTo?.(input);
    return { allows: () => false, reason: `the script has unstaged edits. ${howToFixByHand()}`, mustPass: false };
  }

  deliver(input: ScriptInput, text: string): void {
    const file = this.files.get(input.path);
    const checkout = checkoutOf(input);
    if (!file || !checkout) throw new Error('it changed since it was read; run the command again');
    replaceFile(input.path, checkout(text), checkout(input.decoded.text));
    this.area.write(file, encode({ ...input.decoded, text }));
  }
}

function scriptIn(path: string, bytes: Buffer, included: Dialect | undefined): Decoded | undefined {
  const decoded = decode(bytes.subarray(0, MAX_FILE_BYTES));
  if (!startsAsScript(path, decoded, included) || decoded.text.startsWith(LFS_POINTER)) return undefined;
  if (bytes.length > MAX_FILE_BYTES) throw sizeLimitError();
  return decoded;
}
