/** Installs what a Node project's hook needs. */
import { isIgnored } from '../git/files.js';
import { declaredSpec, planDependency } from './copy/dependency.js';
import { readJson, recordAt } from './edit/json.js';
import { isInstalled, packageManagerOf } from './package-manager.js';
import { Plan } from './plan.js';

function isDeclared(plan: Plan, name: string): boolean {
  if (plan.bytes('package.json') === undefined)
    return new RegExp(`^\\s+["']?${name}["']?:`, 'm').test(plan.read('package.yaml') ?? '');
  const manifest = readJson(plan, 'package.json');
  return name in { ...recordAt(manifest, 'dependencies'), ...recordAt(manifest, 'devDependencies') };
}

/** Adds those of `tools` that the project lacks, by name and spec, and fixes the source of a shdoclint that it declares. */
export function planPackages(plan: Plan, tools: Readonly<Record<string, string>>): void {
  if (declaredSpec(plan)) planDependency(plan);
  const spec = declaredSpec(plan)?.spec;
  const hasNewSource = spec !== declaredSpec(new Plan(plan.folder, []))?.spec;
  const names = Object.keys(tools);
  const missing = names.filter((name) => !isDeclared(plan, name)).flatMap((name) => tools[name] ?? []);
  const needed = names.length > 0 && spec !== undefined ? [...names, 'shdoclint'] : names;
  const { name: program, add, install } = packageManagerOf(plan);
  if (missing.length > 0) plan.steps.push({ program, args: [...add, ...missing] });
  else if (hasNewSource || !needed.every((name) => isInstalled(plan, name)))
    plan.steps.push({ program, args: install });
  else if (names.length === 0) return;
  if (!plan.has('.pnp.cjs') && !isIgnored(plan.folder, 'node_modules/shdoclint'))
    plan.append('.gitignore', 'node_modules/\n');
}
