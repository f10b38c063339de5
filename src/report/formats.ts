import { gcc } from './gcc.js';
import type { ReporterFactory } from './reporter.js';
import { text } from './text.js';

export const FORMATS: ReadonlyMap<string, () => Promise<ReporterFactory>> = new Map([
  ['text', () => Promise.resolve(text)],
  ['gcc', () => Promise.resolve(gcc)],
  ['json', async () => (await import('./json.js')).json],
  ['sarif', async () => (await import('./sarif.js')).sarif],
  ['github', async () => (await import('./github.js')).github],
  ['gitlab', async () => (await import('./gitlab.js')).gitlab],
  ['checkstyle', async () => (await import('./checkstyle.js')).checkstyle],
]);
