/** Reads YAML and JSON configs. cosmiconfig's own loaders take UTF-8 only, and give errors of many lines. */
import { readFileSync } from 'node:fs';
import { YAMLException, load as loadYaml } from 'js-yaml';
import { decode } from '../files/encoding.js';
import { causeOf } from '../text/user-error.js';

function textOf(path: string): string {
  return decode(readFileSync(path)).text.replace(/^\uFEFF/, '');
}

function hintFor({ reason }: YAMLException): string {
  const sign = reason.includes('alias') ? '*' : reason.includes('tag') ? '!' : undefined;
  return sign === undefined ? '' : ` Put a glob that starts with "${sign}" in quotes.`;
}

/** Undefined for a file that holds nothing but comments. */
export function readYaml(path: string): unknown {
  const text = textOf(path);
  try {
    return loadYaml(text) ?? undefined;
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    // JSON indented with tabs is no YAML.
    if (/^\s*\{\s*"/.test(text)) return readJson(path);
    const mark = error.mark as YAMLException['mark'] | undefined;
    const line = mark ? `line ${mark.line + 1}: ` : '';
    throw new Error(`${line}invalid YAML: ${error.reason}.${hintFor(error)}`, { cause: error });
  }
}

export function readJson(path: string): unknown {
  const text = textOf(path);
  try {
    return text.trim() === '' ? undefined : JSON.parse(text);
  } catch (error) {
    const [, cause = causeOf(error), position] = /^(.*?) (?:in JSON )?at position (\d+)/.exec(causeOf(error)) ?? [];
    const line = position === undefined ? '' : `line ${text.slice(0, Number(position)).split('\n').length}: `;
    throw new Error(`${line}invalid JSON: ${cause}.`, { cause: error });
  }
}
