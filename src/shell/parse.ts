import { dialectOfFirstLine, dialectOfName, dialectOfRemarks } from './dialect.js';
import { LimitError } from './limits.js';
import { Parser } from './parser/parser.js';
import type { Dialect, Script } from './syntax.js';

/**
 * Parses a script whose lines end in LF. It never runs anything, and throws only a `LimitError`.
 * `.sh` says little about the shell, so without a shebang a file that is broken as sh is tried as zsh.
 */
export function parse(text: string, fileName = '', named = dialectOfName(fileName)): Script {
  const first = dialectOfFirstLine(text);
  const noted = first ?? dialectOfRemarks(text) ?? named;
  const declared = first ?? (noted === 'sh' ? undefined : noted);
  const dialect = named === 'zsh' || named === 'bats' ? named : (declared ?? noted ?? 'bash');
  const { script, clean } = parseAs(text, dialect);
  if (clean) return script;
  const fallback = declared === undefined ? 'zsh' : dialect === 'sh' ? 'bash' : declared;
  if (fallback === dialect) return script;
  const second = parseAs(text, fallback);
  return second.clean || (script.unclosed && !second.script.unclosed) ? second.script : script;
}

function parseAs(text: string, dialect: Dialect, limit = text.length): { script: Script; clean: boolean } {
  const parser = new Parser(text, dialect, limit);
  let body;
  try {
    body = parser.readScript();
  } catch (error) {
    if (!(error instanceof LimitError) || parser.unreachableFrom === undefined || limit < text.length) throw error;
    return parseAs(text, dialect, parser.unreachableFrom);
  }
  const { functions, comments, heredocs, unclosed, unreachableFrom, lastStray } = parser;
  if (limit === text.length) {
    // What follows the last `exit` and is not shell is data.
    const binary = text.indexOf('\0');
    if (
      unreachableFrom !== undefined &&
      unreachableFrom < limit &&
      (unclosed || Math.max(lastStray, binary) >= unreachableFrom)
    ) {
      return parseAs(text, dialect, unreachableFrom);
    }
    if (binary !== -1) return parseAs(text, dialect, text.lastIndexOf('\n', binary) + 1);
  }
  const payloadStart = limit < text.length ? limit : undefined;
  return {
    script: { text, dialect, body, functions, comments, heredocs, unclosed, payloadStart },
    clean: !unclosed && lastStray === -1,
  };
}
