/**
 * Runs a TypeScript config on a Node that cannot. cosmiconfig's loader would look for the compiler beside our bundle and
 * not in the project, and would write its output into the repository while a hook runs.
 */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { compileFunction } from 'node:vm';
import type * as TypeScript from 'typescript';

export function needsCompiler(path: string): boolean {
  return path.endsWith('.ts') && !Reflect.get(process.features, 'typescript');
}

function compilerFor(path: string): typeof TypeScript {
  try {
    const compiler = createRequire(path)('typescript') as Partial<typeof TypeScript>;
    if (compiler.transpileModule) return compiler as typeof TypeScript;
  } catch {
    // The error below says what to do.
  }
  throw new Error('TypeScript needs Node 22.18 or later, or the "typescript" package (5 or 6) in the project.');
}

/** Returns the module's exports. */
export function compileAndRun(path: string): unknown {
  const { transpileModule, ModuleKind, ScriptTarget } = compilerFor(path);
  const compilerOptions = { module: ModuleKind.CommonJS, target: ScriptTarget.ES2022, esModuleInterop: true };
  const { outputText } = transpileModule(readFileSync(path, 'utf8'), { compilerOptions, fileName: path });
  const module = { exports: {} };
  const scope = { module, exports: module.exports, require: createRequire(path), __dirname: dirname(path) };
  Reflect.apply(compileFunction(outputText, Object.keys(scope), { filename: path }), undefined, Object.values(scope));
  return module.exports;
}
