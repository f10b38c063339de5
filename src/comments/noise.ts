/** Tells the comment lines that document something from those that do not. */
import type { DocLine, LineKind } from '../doc/model.js';
import { isCode, markDeadBlocks } from './dead-code.js';
import { markNotices } from './notices.js';
import { markSamples } from './samples.js';
import { isForTool } from './tool-remarks.js';

const RULER = /^[-=#*~_+.:/\\|<>^\s\u2500-\u259f]*$/;
/** zsh's `#compdef` and `#autoload`, and Nix's further `#!` lines, glued to their marker. */
const FOR_LOADER = /^(?:compdef|autoload|! ?nix)\b/;
/** No directive or line of code is this long, and the patterns stay cheap. */
const LONGEST_PATTERN = 400;

function kindOf(line: DocLine): LineKind {
  const text = line.text.trimStart();
  if (text === '') return line.marker.length > 3 && !line.isSample ? 'ruler' : 'blank';
  if (
    line.textStart === line.start + 1 &&
    !line.isSample &&
    ((line.start === 0 && text.startsWith('!')) || FOR_LOADER.test(text))
  )
    return 'noise';
  if (text.length > LONGEST_PATTERN) return 'text';
  if (line.isSample) return isCode(text) ? 'code' : 'text';
  if (text.startsWith('@') || line.marker === '#@') return text.startsWith('@formatter:') ? 'noise' : 'text';
  if (RULER.test(text)) return text.length > 3 || !line.text.startsWith(' ') ? 'ruler' : 'code';
  if (isForTool(text)) return 'noise';
  return isCode(text) ? 'code' : 'text';
}

/** Emacs's settings stand between "Local Variables:" and "End:". */
function markEmacsBlock(lines: readonly DocLine[]): void {
  let isInside = false;
  for (const line of lines) {
    if (line.kind !== 'noise') {
      if (isInside) line.kind = 'noise';
      continue;
    }
    const text = line.text.toLowerCase();
    isInside = text === 'local variables:' || (isInside && text !== 'end:');
  }
}

/** Sets the `kind` of each line of a block. */
export function classify(lines: DocLine[]): void {
  if (lines.length > 1) markSamples(lines);
  for (const line of lines) line.kind = kindOf(line);
  markNotices(lines);
  if (lines.length === 1) return;
  markEmacsBlock(lines);
  markDeadBlocks(lines);
}

/** The lines that make up a block's documentation; none if it has no prose or tag. */
export function documentationLines(lines: readonly DocLine[]): DocLine[] {
  if (!lines.some((line) => line.kind === 'text')) return [];
  const kept = lines.filter((line) => line.kind !== 'noise' && line.kind !== 'ruler');
  return kept.slice(
    kept.findIndex((line) => line.kind !== 'blank'),
    kept.findLastIndex((line) => line.kind !== 'blank') + 1,
  );
}
