import { readFileSync, statSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { Loader, PublicExplorer } from 'cosmiconfig';
import * as explorerModule from 'cosmiconfig/dist/Explorer.js';
import { YAMLException, load as loadYaml } from 'js-yaml';
import { decode } from '../files/encoding.js';
import { UserError, causeOf } from '../text/user-error.js';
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
    if (text.trimStart().startsWith('{"') || /^\s*\{\s*"/.test(text)) return json(path);
    const hint = error.reason.includes('alias') ? ' Put a glob that starts with "*" in quotes.' : error.reason.includes('tag') ? ' Put a glob that starts with "!" in quotes.' : '';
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

/** The modification time in the URL lets a long-running process see a changed module. */
export async function importModule(path: string): Promise<unknown> {
  const module: unknown = await import(`${pathToFileURL(path).href}?${statSync(path).mtimeMs}`);
  return isRecord(module) && 'default' in module ? module.default : module;
}

const loaders: Record<string, Loader> = {
  '.json': json, '.yaml': yaml, '.yml': yaml, 'noExt': yaml, 'default': yaml, '.js': importModule, '.cjs': importModule, '.mjs': importModule,
};

// The `cosmiconfig()` factory first runs any `.config/config.js` in the working directory, and throws on a broken
// package.json there. Its explorer does neither, but ships without types.
const { Explorer } = explorerModule as unknown as { Explorer: new (options: object) => PublicExplorer };

/** The content of a config file, with its `$import`s. `label` names it in errors. */
export async function readConfig(path: string, label: string): Promise<unknown> {
  const explorer = new Explorer({ moduleName: 'shdoclint', loaders, searchPlaces: [], cache: false, mergeImportArrays: true, transform: (result: unknown) => result });
  try {
    return (await explorer.load(path))?.config as unknown;
  } catch (error) {
    const other = isRecord(error) ? error.filepath ?? error.path : undefined;
    throw new UserError(`${label}: ${typeof other === 'string' && other !== path ? `${other}: ` : ''}${causeOf(error)}`);
  }
}
