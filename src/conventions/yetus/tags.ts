import type { TagSpec } from '../convention.js';

export const TAGS: ReadonlyMap<string, TagSpec> = new Map<string, TagSpec>([
  ['description', {}],
  ['audience', { values: ['public', 'private'] }],
  ['stability', { values: ['stable', 'evolving'] }],
  ['replaceable', { values: ['yes', 'no'] }],
  ['param', {}],
  ['return', { names: 'exit-code' }],
]);

/** The tags that take one word, which no other convention has. */
export const FIELDS = ['audience', 'stability', 'replaceable'] as const;

export const isField = (name: string): name is (typeof FIELDS)[number] => (FIELDS as readonly string[]).includes(name);
