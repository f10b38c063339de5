/** The workflow for GitHub code scanning. */
import { readdirSync } from 'node:fs';
import { readPackageFile } from '../files/package-files.js';
import { pinnedCommand } from './invocation.js';
import { type Plan, inLineEndsOf } from './plan.js';

const FOLDER = '.github/workflows';
export const WORKFLOW = `${FOLDER}/shdoclint.yml`;

/** What an earlier `init` wrote: it runs whatever the registry has under our name, and takes a failed start for findings. */
const REGISTRY_CALL = /npx --yes shdoclint(?= )/g;
const UNCHECKED_STATUS = /(--output-file (\S+) .*)\[ \$\? -eq 1 \](?=\r?$)/m;

export function hasWorkflow(plan: Plan): boolean {
  const names = plan.has(FOLDER) ? readdirSync(plan.path(FOLDER)).filter((name) => /\.ya?ml$/.test(name)) : [];
  return plan.has(WORKFLOW) || names.some((name) => plan.read(`${FOLDER}/${name}`)?.includes('shdoclint'));
}

export function addWorkflow(plan: Plan): void {
  const template = readPackageFile('assets/code-scanning.yml');
  plan.write(WORKFLOW, template.replace(/\bshdoclint(?= check)/, pinnedCommand(plan)));
}

/** Changes only the lines that were wrong, as the user may have changed others. */
export function fixWorkflow(plan: Plan): void {
  const text = plan.read(WORKFLOW) ?? '';
  if (text.search(REGISTRY_CALL) === -1) return;
  const fixed = text
    .replace(REGISTRY_CALL, pinnedCommand(plan))
    .replace(UNCHECKED_STATUS, (_, start: string, report: string) => `${start}{ [ $? -eq 1 ] && [ -s ${report} ]; }`)
    .replace(/^( +)(?=security-events: write)/m, /^ +actions:/m.test(text) ? '$1' : '$1actions: read\n$1');
  plan.write(WORKFLOW, inLineEndsOf(text, fixed));
}
