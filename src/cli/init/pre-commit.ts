import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';
import { load as loadYaml } from 'js-yaml';
import { isRecord } from '../../config/validate.js';
import { gitLine } from '../git.js';
import { ownPackageSpec } from './own-package.js';
import type { Plan } from './plan.js';

export const PRE_COMMIT_CONFIG = '.pre-commit-config.yaml';

function isOnPath(program: string): boolean {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => [join(folder, program), join(folder, `${program}.exe`)])
    .some((path) => {
      try {
        accessSync(path, constants.X_OK);
        return true;
      } catch {
        return false;
      }
    });
}

/** Every file is passed, as with lint-staged's `*`: pre-commit's own `shell` type misses `.ksh`. */
function repoEntry(task: string): string[] {
  return [
    '- repo: local',
    '  hooks:',
    `    - id: shdoclint${task.includes('--fix') ? '-fix' : ''}`,
    '      name: shdoclint',
    `      entry: ${task} --`,
    '      language: node',
    '      language_version: system',
    `      additional_dependencies: [${JSON.stringify(ownPackageSpec())}]`,
  ];
}

/** The config with the entry as the last of its `repos`. Comments and layout stay, so the text is edited, then read again. */
function withEntry(text: string, entry: readonly string[]): string | undefined {
  const lines = (text.trim() === '' ? 'repos:\n' : text.replace(/^repos:\s*\[\s*\]/m, 'repos:'))
    .replace(/\r?\n$/, '')
    .split(/\r?\n/);
  const start = lines.findIndex((line) => /^repos:\s*(?:#.*)?$/.test(line));
  const nextKey = lines.findIndex((line, index) => index > start && /^[^\s#-]/.test(line));
  const own = lines.slice(start + 1, nextKey === -1 ? undefined : nextKey);
  const margin = /^(\s*)-/.exec(own.find((line) => /^\s*-/.test(line)) ?? '  -')?.[1] ?? '';
  lines.splice(
    start + 2 + own.findLastIndex((line) => /^\s*[^\s#]/.test(line)),
    0,
    ...entry.map((line) => margin + line),
  );
  const result = [...lines, ''].join(text.includes('\r\n') ? '\r\n' : '\n');
  try {
    const config = loadYaml(result);
    return start !== -1 && isRecord(config) && JSON.stringify(config.repos).includes('shdoclint') ? result : undefined;
  } catch {
    return undefined;
  }
}

export function wirePreCommit(plan: Plan, task: string): void {
  const text = plan.read(PRE_COMMIT_CONFIG) ?? '';
  if (!/^[^#\n]*shdoclint/m.test(text)) {
    const merged = withEntry(text, repoEntry(task));
    if (merged === undefined)
      plan.todo.push(
        `Add this under "repos" in ${PRE_COMMIT_CONFIG}, which could not be changed safely:\n${repoEntry(task).join('\n')}`,
      );
    else plan.write(PRE_COMMIT_CONFIG, merged);
  }
  const hook = plan.read(
    gitLine(['rev-parse', '--git-path', 'hooks/pre-commit'], plan.folder) ?? '.git/hooks/pre-commit',
  );
  if (hook?.includes('pre-commit.com')) return;
  if (isOnPath('pre-commit')) plan.steps.push({ program: 'pre-commit', args: ['install'] });
  else plan.todo.push('Install pre-commit (https://pre-commit.com), then run "pre-commit install".');
}
