/** Finds out which convention and which tags of its own a repository uses. */
import { CONVENTIONS, type ConventionName } from '../conventions/index.js';
import type { ShellFile } from '../comments/shell-file.js';
import { sortedNames } from '../shell/facts/features.js';
import { groupBy } from '../text/group-by.js';
import type { Include } from './includes.js';

/** What one script shows. */
export interface Sample {
  /** From the folder that is set up. */
  path: string;
  /** The convention of each documented function. */
  conventions: string[];
  customTags: string[];
}

export interface Detection {
  convention: ConventionName | 'auto';
  tags: string[];
  /** Folders that keep to a convention that the whole does not. */
  folders: { folder: string; convention: ConventionName }[];
}

export function sampleOf(file: ShellFile, path: string): Sample {
  const docs =
    file.isIgnored || file.script.unclosed
      ? []
      : file.functions.flatMap(({ doc }) => (doc && !doc.isDocstring && !doc.isLoose ? doc : []));
  // An unknown tag with a fix is a slip of the pen, and must not be made legal.
  const customTags =
    docs.length === 0 && !file.header
      ? []
      : file.tagFaults.filter(({ fault }) => fault.kind === 'unknown' && !fault.edit).map(({ fault }) => fault.tag);
  return { path, conventions: docs.map((doc) => doc.convention), customTags };
}

const REQUIRED_SHARE = 0.9;

/** Prose is what people write where no convention was chosen, so it is never made a rule. */
function conventionOf(samples: readonly Sample[]): ConventionName | undefined {
  const all = samples.flatMap((sample) => sample.conventions);
  const names = CONVENTIONS.filter(({ tags }) => tags.size > 0).map(({ name }) => name);
  return names.find(
    (name) => all.length > 0 && all.filter((used) => used === name).length >= all.length * REQUIRED_SHARE,
  );
}

function folderConventions(samples: readonly Sample[], depth: number): Detection['folders'] {
  const deeper = samples.filter(({ path }) => path.split('/').length > depth);
  return [...groupBy(deeper, ({ path }) => path.split('/').slice(0, depth).join('/'))].flatMap(([folder, own]) => {
    const convention = conventionOf(own);
    return convention ? [{ folder, convention }] : depth < 3 ? folderConventions(own, depth + 1) : [];
  });
}

export function detect(samples: readonly Sample[]): Detection {
  const overall = conventionOf(samples);
  const folders = folderConventions(samples, 1);
  const tags = sortedNames(samples.flatMap((sample) => sample.customTags));
  return { convention: overall ?? 'auto', tags, folders: folders.filter(({ convention }) => convention !== overall) };
}

const glob = (path: string, ending: string): string => JSON.stringify(path.replace(/[\\*?()[\]{}!]/g, '\\$&') + ending);

/** The paths start at the folder that is set up. */
function includeLines(includes: readonly Include[]): string[] {
  const lines = [...groupBy(includes, ({ dialect }) => dialect)].map(([dialect, own]) => {
    // Without a slash, a glob would match at any depth.
    const globs = own.map(({ path, isFolder }) =>
      isFolder ? glob(path, '/*') : glob(path.includes('/') ? path : `./${path}`, ''),
    );
    return `  ${dialect}: [${sortedNames(globs).join(', ')}]`;
  });
  return lines.length > 0 ? ['include:', ...lines.sort()] : [];
}

export function configText({ convention, tags, folders }: Detection, includes: readonly Include[]): string {
  return [
    '# "shdoclint explain" lists the rules.',
    'extends: [recommended]',
    `convention: ${convention}`,
    ...(tags.length > 0
      ? [`tags: [${tags.map((tag) => (/^(?:true|false|null)$/i.test(tag) ? `"${tag}"` : tag)).join(', ')}]`]
      : []),
    ...includeLines(includes),
    ...(folders.length > 0
      ? [
          'overrides:',
          ...folders.flatMap((entry) => [
            `  - files: [${glob(entry.folder, '/**')}]`,
            `    convention: ${entry.convention}`,
          ]),
        ]
      : []),
    '',
  ].join('\n');
}
