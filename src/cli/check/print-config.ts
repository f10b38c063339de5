import { dirname, resolve } from 'node:path';
import type { Projects } from '../../config/projects.js';
import { displayPath } from '../../files/paths.js';
import { toJson } from '../../report/json-text.js';
import { write } from '../terminal.js';

export async function printConfig(projects: Projects, fileName: string): Promise<number> {
  const path = resolve(fileName);
  const project = await projects.of(dirname(path));
  projects.checkFlagRules();
  const { convention, tags, generated, tests, rules } = project.targetFor(path).config;
  const entries = [...rules].map(
    ([name, { level, options }]) => [name, Object.keys(options).length === 0 ? level : [level, options]] as const,
  );
  const configFile = project.config.path === undefined ? null : displayPath(project.config.path);
  const file = { configFile, ignored: project.ignores(path), includedAs: project.includedAs(path) ?? null };
  write(1, `${toJson({ ...file, convention, tags, generated, tests, rules: Object.fromEntries(entries) }, 2)}\n`);
  return 0;
}
