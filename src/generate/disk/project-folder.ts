/** What pages take from the repository around their scripts: its name, its README, its pictures and links to its files. */
import { existsSync, readFileSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, extname, join, resolve } from 'node:path';
import { isInside, relativePath } from '../../files/paths.js';
import { gitIfInstalled } from '../../git/run.js';
import { withSlashes } from '../../text/slash-path.js';
import type { Surroundings } from '../pages/layout.js';

const IMAGE_TYPES: ReadonlyMap<string, string> = new Map([
  ['.png', 'image/png'],
  ['.jpg', 'image/jpeg'],
  ['.jpeg', 'image/jpeg'],
  ['.gif', 'image/gif'],
  ['.webp', 'image/webp'],
  ['.svg', 'image/svg+xml'],
]);
const LARGEST_FILE = 4 << 20;
/** The last part of a URL or of `host:path`. A remote that is a folder tells no more than our own folder. */
const HOSTED_NAME = /^(?:(?!file:)[a-z+]+:\/\/[^/]+\/|[^/]{2,}:(?!\/\/))(?:.*\/)?(?<name>[^/]+?)(?:\.git)?\/*$/;

const encodePath = (path: string): string => path.split('/').map(encodeURIComponent).join('/');

export class ProjectFolder {
  constructor(readonly root: string) {}

  /** A symbolic link may lead out of the repository. */
  private holds(path: string): boolean {
    return existsSync(path) && isInside(realpathSync.native(this.root), realpathSync.native(path));
  }

  private read(path: string): Buffer | undefined {
    try {
      const stats = this.holds(path) ? statSync(path) : undefined;
      return stats?.isFile() && stats.size <= LARGEST_FILE ? readFileSync(path) : undefined;
    } catch {
      return undefined;
    }
  }

  /** That of `origin` is the same in every clone. Outside a repository, a folder's name is chance, and only a README tells. */
  name(): string | undefined {
    if (!existsSync(join(this.root, '.git'))) {
      const readme = this.readme();
      return /^# +(?<title>[^\r\n<>[\]`]{1,40}?)\s*$/m.exec((readme && this.read(readme)?.toString()) ?? '')?.groups
        ?.title;
    }
    const url = gitIfInstalled(this.root, ['config', '--get', 'remote.origin.url'])?.toString().trim();
    return HOSTED_NAME.exec(url ?? '')?.groups?.name ?? basename(this.root);
  }

  readme(): string | undefined {
    const names = existsSync(this.root) ? readdirSync(this.root).sort() : [];
    const paths = names.filter((name) => /^readme\.(?:md|markdown)$/i.test(name)).map((name) => join(this.root, name));
    return paths.find((path) => this.read(path));
  }

  readonly imageAt = (location: string): string | undefined => {
    const type = IMAGE_TYPES.get(extname(location).toLowerCase());
    const bytes = type === undefined ? undefined : this.read(location);
    return bytes && `data:${type ?? ''};base64,${bytes.toString('base64')}`;
  };

  /** A page outside the repository gets no path to it, which would be one of this machine. */
  surroundings(outputFolder: string, template: string | undefined): Surroundings {
    const sourceUrl =
      template === undefined
        ? undefined
        : (location: string, line?: number): string =>
            (line === undefined ? template.replace(/#[^#]*\{line\}.*/, '') : template)
              .replaceAll('{line}', String(line ?? 1))
              .replaceAll('{path}', () => encodePath(relativePath(this.root, resolve(location))));
    const urlOf = (location: string): string | undefined => {
      if (!this.holds(location)) return undefined;
      if (sourceUrl) return sourceUrl(location);
      return isInside(this.root, outputFolder)
        ? encodePath(relativePath(outputFolder, resolve(location)) || '.')
        : undefined;
    };
    return { root: withSlashes(this.root), sourceUrl, urlOf };
  }
}
