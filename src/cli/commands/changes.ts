import { existsSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { changesBetween } from '../../changes/changes.js';
import { CHANGE_FORMATS } from '../../changes/formats.js';
import { type Item, itemsOf } from '../../changes/surface.js';
import { formerRepository } from '../../files/former-repository.js';
import { displayPath, isInside, relativePath } from '../../files/paths.js';
import { isInSkippedFolder } from '../../files/walk.js';
import { writeOutputFile } from '../../files/write-file.js';
import { History } from '../../git/history.js';
import { type Target, readShellFile } from '../../lint/lint.js';
import { cached } from '../../text/once.js';
import { withSlashes } from '../../text/slash-path.js';
import { SourceText } from '../../text/source-text.js';
import { UserError, causeOf } from '../../text/user-error.js';
import { Workspace } from '../../workspace/workspace.js';
import { defineCommand, oneOf } from '../flags.js';
import { CONFIG_FLAGS, Scripts, projectsFor, requireWhole } from '../scripts.js';
import { write } from '../terminal.js';

const FORMATS = ['text', 'markdown', 'json'] as const;

/** Reads what the scripts below some paths offer, now and at a ref. */
class Reader {
  private readonly formerWorkspaces = new Map<Workspace, Workspace>();
  /** The scripts that one side cannot be read of. Nothing is said of them. */
  readonly unread = new Set<string>();

  constructor(
    private readonly scripts: Scripts,
    private readonly history: History,
    private readonly ref: string,
  ) {}

  private nameOf(path: string): string {
    return relativePath(this.history.top, path);
  }

  private itemsIn(text: string, target: Target, shown: string, isExecutable: boolean): Item[] {
    const name = this.nameOf(target.fileName);
    try {
      return itemsOf(
        requireWhole(readShellFile(new SourceText(text), target)),
        { path: name, isExecutable },
        target.workspace,
      );
    } catch (error) {
      this.unread.add(name);
      this.scripts.warn(shown, `${causeOf(error)}; it is left out.`);
      return [];
    }
  }

  async present(paths: readonly string[]): Promise<Item[]> {
    const { scripts, history } = this;
    const items: Item[][] = [];
    // A submodule has releases of its own.
    const own = (await scripts.find(paths)).filter(
      ({ path }) => scripts.projects.folders.repositoryRoot(dirname(path)) === history.top,
    );
    scripts.visit(own, ({ path, decoded, target, shown }) => {
      // Some file systems have no such bit.
      const isExecutable = (statSync(path).mode & 0o111) !== 0 || history.wasExecutable(history.formerPath(path));
      items.push(this.itemsIn(decoded.text, target, shown, isExecutable));
    });
    return items.flat();
  }

  async former(paths: readonly string[]): Promise<Item[]> {
    const { scripts, history, formerWorkspaces } = this;
    const items: Item[][] = [];
    for (const path of history.formerPaths) {
      if (!paths.some((root) => isInside(resolve(root), path)) || isInSkippedFolder(this.nameOf(path))) continue;
      const project = await scripts.projects.of(dirname(path));
      if (project.ignores(path)) continue;
      const target = project.targetFor(path);
      const workspace = cached(
        formerWorkspaces,
        target.workspace,
        ({ repository }) => new Workspace(formerRepository(repository, history)),
      );
      const text = workspace.repository.readScript(withSlashes(path));
      if (text !== undefined)
        items.push(
          this.itemsIn(
            text,
            { ...target, workspace },
            `${displayPath(path)} at ${this.ref}`,
            history.wasExecutable(path),
          ),
        );
    }
    return items.flat();
  }
}

export const command = defineCommand({
  usage: 'changes [flags] REF [paths]',
  summary: 'List what changed in the public functions, variables, commands and options since a git ref.',
  flags: {
    check: { help: 'Exit 1 if a change is incompatible' },
    format: { value: 'NAME', help: `${FORMATS.join(', ')}; the default is text` },
    'output-file': { value: 'FILE', help: 'Write the list to a file' },
    ...CONFIG_FLAGS,
  },
  async run(values, [ref, ...named]) {
    const format = oneOf('--format', values.format ?? 'text', FORMATS);
    if (ref === undefined) throw new UserError('changes needs a git ref, as in "shdoclint changes v1.2.0".');
    const history = History.at(ref, 'changes');
    const paths = named.length > 0 ? named : ['.'];
    const scripts = new Scripts(projectsFor(values));
    const reader = new Reader(scripts, history, ref);
    const wasThere = (root: string): boolean => history.formerPaths.some((path) => isInside(resolve(root), path));
    const left = paths.filter((path) => existsSync(path) || !wasThere(path));
    const after = left.length > 0 ? await reader.present(left) : [];
    const before = await reader.former(paths);
    if (scripts.failed) return 2;

    const { workspace } = (await scripts.projects.of(history.top)).targetFor(resolve(history.top, '.git'));
    const isRead = ({ path }: Item): boolean => !reader.unread.has(path);
    const changes = changesBetween({
      before: before.filter(isRead),
      after: after.filter(isRead),
      exists: (path) => existsSync(resolve(history.top, path)),
      workspace,
    });
    const report = CHANGE_FORMATS[format](changes, ref);
    if (values['output-file'] === undefined) write(1, report);
    else writeOutputFile(resolve(values['output-file']), report);
    return Number(values.check === true && changes.some((change) => change.incompatible));
  },
});
