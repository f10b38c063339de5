/** Finds a header that stands below the first commands. */
import type { DocLine } from '../doc/model.js';
import { namesFile } from '../doc/program-name.js';
import { source } from '../shell/words.js';
import { spanAt } from '../text/spans.js';
import { type Block, isPadded } from './blocks.js';
import type { Claims } from './claims.js';
import { describesFile, isScriptUsage } from './header.js';
import { opensAboutFile, textsOf } from './wording.js';

/** Some scripts set a few variables, or load a library, before they say what they are. */
const MAX_COMMANDS_ABOVE_HEADER = 8;
const COPYRIGHT = /^#+ {0,8}copyright (?:\(c\) |© )?\d{4}/im;

/** A sentence between two bare `#` lines, which touches no code. */
function isPaddedSentence(text: string, block: Block): boolean {
  return (
    isPadded(block) && text.startsWith('\n\n', block.end) && /\w \w+ \w.*\.$/.test(textsOf(block.docLines)[0] ?? '')
  );
}

export function lateHeader(claims: Claims): DocLine[] {
  const {
    facts: { script },
    blocks,
    fileName,
  } = claims.source;
  const limit = Math.min(
    script.body[MAX_COMMANDS_ABOVE_HEADER]?.start ?? Infinity,
    script.functions[0]?.start ?? Infinity,
  );
  for (const block of blocks.all) {
    if (block.start > limit) break;
    if (claims.inPreamble(block) || spanAt(script.body, block.start)) continue;
    const lines = block.docLines;
    if (isPaddedSentence(script.text, block)) return lines;
    if (claims.owned.has(block)) continue;
    // A copyright stands where the author thinks that the file begins.
    if (COPYRIGHT.test(source(script.text, block)) && describesFile(lines)) return lines;
    const opening = textsOf(lines).slice(0, 2);
    const isTitled = namesFile(opening[0]?.split(/:?\s/, 1) ?? [], fileName) && /\.\w+\b/.test(opening[0] ?? '');
    if (isTitled || opensAboutFile(opening) || lines.some((line) => isScriptUsage(line, fileName))) return lines;
  }
  return [];
}
