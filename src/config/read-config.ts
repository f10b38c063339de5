import { readFileSync } from 'node:fs';
import type { LoaderSync, PublicExplorerSync } from 'cosmiconfig';
import * as explorerModule from 'cosmiconfig/dist/ExplorerSync.js';
import { YAMLException, load as loadYaml } from 'js-yaml';
import { decode } from '../files/encoding.js';
import { UserError, causeOf } from '../text/user-error.js';
import { moduleAt } from './modules.js';
import { Pending } from './pending.js';
import { isRecord } from './validate.js';

/** cosmiconfig hands a loader the file as UTF-8; people also save UTF-16, and a BOM. */
function textOf(path: string): string {
  return decode(readFileSync(path)).text.replace(/^\uFEFF/, '');
}

function yaml(path: string): unknown {
  const text = textOf(path);
  try {
    return loadYaml(text);
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    // JSON indented with tabs is no YAML.
    if (/^\s*\{\s*"/.test(text)) return json(path);
    const hint = error.reason.includes('alias')
      ? ' Put a glob that starts with "*" in quotes.'
      : error.reason.includes('tag')
        ? ' Put a glob that starts with "!" in quotes.'
        : '';
    const mark = error.mark as YAMLException['mark'] | undefined;
    throw new Error(`${mark ? `line ${mark.line + 1}: ` : ''}invalid YAML: ${error.reason}.${hint}`, { cause: error });
  }
}

function json(path: string): unknown {
  const text = textOf(path);
  try {
    return text.trim() === '' ? undefined : JSON.parse(text);
  } catch (error) {
    const [, cause = causeOf(error), position] = /^(.*?) (?:in JSON )?at position (\d+)/.exec(causeOf(error)) ?? [];
    const line = position === undefined ? '' : `line ${text.slice(0, Number(position)).split('\n').length}: `;
    throw new Error(`${line}invalid JSON: ${cause}.`, { cause: error });
  }
}

const loaders: Record<string, LoaderSync> = {
  '.json': json,
  '.yaml': yaml,
  '.yml': yaml,
  noExt: yaml,
  default: yaml,
  '.js': moduleAt,
  '.cjs': moduleAt,
  '.mjs': moduleAt,
};

// The `cosmiconfig()` factory first runs any `.config/config.js` in the working directory, and throws on a broken
// package.json there. Its explorer does neither, but ships without types.
const { ExplorerSync } = explorerModule as unknown as { ExplorerSync: new (options: object) => PublicExplorerSync };

/** The content of a config file, with its `$import`s. `label` names it in errors. */
export function readConfig(path: string, label: string): unknown {
  const explorer = new ExplorerSync({
    moduleName: 'shdoclint',
    loaders,
    searchPlaces: [],
    cache: false,
    mergeImportArrays: true,
    transform: (result: unknown) => result,
  });
  try {
    return explorer.load(path)?.config as unknown;
  } catch (error) {
    if (error instanceof Pending) throw error;
    const other = isRecord(error) ? (error.filepath ?? error.path) : undefined;
    throw new UserError(
      `${label}: ${typeof other === 'string' && other !== path ? `${other}: ` : ''}${causeOf(error)}`,
    );
  }
}
