import { isRecord } from '../../config/validate.js';
import { UserError, causeOf } from '../../text/user-error.js';
import { type Plan, inLineEndsOf } from '../plan.js';

export type Json = Record<string, unknown>;

export const recordAt = (parent: Json, key: string): Json => (isRecord(parent[key]) ? parent[key] : {});

/** Empty for a file that is not there. */
export function readJson(plan: Plan, name: string): Json {
  try {
    const value: unknown = JSON.parse(plan.read(name)?.replace(/^\uFEFF/, '') ?? '{}');
    if (isRecord(value)) return value;
    throw new Error('it holds no object');
  } catch (error) {
    if (error instanceof UserError) throw error;
    throw new UserError(`${name}: invalid JSON, so nothing was changed: ${causeOf(error)}`);
  }
}

/** Sets keys at the top of a file, which keeps its indentation, line ends and BOM. */
export function updateJson(plan: Plan, name: string, keys: Json): void {
  const present = readJson(plan, name);
  const next = { ...present, ...keys };
  if (JSON.stringify(next) === JSON.stringify(present)) return;
  const before = plan.read(name) ?? '\n';
  const bom = before.startsWith('\uFEFF') ? '\uFEFF' : '';
  const indent = /^[ \t]+(?=")/m.exec(before)?.[0] ?? '  ';
  const ending = /\n\s*$/.test(before) ? '\n' : '';
  plan.write(name, inLineEndsOf(before, bom + JSON.stringify(next, undefined, indent) + ending));
}
