const WINDOW = 100;
const BASE = 37n;
const OLDEST_WEIGHT = BigInt.asUintN(64, BASE ** BigInt(WINDOW));

/**
 * The `primaryLocationLineHash` of each line up to `lastLine`, as GitHub's upload action computes it:
 * a rolling hash of the 100 characters from the line's start, blanks left out, and how often that hash has occurred.
 */
export function lineHashes(text: string, lastLine: number): string[] {
  const stripped = `${text.replace(/\r\n?/g, '\n').replace(/[ \t]+/g, '')}\uffff`;
  const unitAt = (index: number): bigint => (index < stripped.length ? BigInt(stripped.charCodeAt(index)) : 0n);
  const occurrences = new Map<bigint, number>();
  const hashes: string[] = [];
  let hash = 0n;
  let hashedTo = 0;
  let windowStart = 0;
  for (let start = 0; start !== -1 && hashes.length < lastLine;) {
    if (start >= hashedTo) [hash, hashedTo, windowStart] = [0n, start, start];
    for (; hashedTo < start + WINDOW; hashedTo++) {
      const leaving = hashedTo - WINDOW >= windowStart ? unitAt(hashedTo - WINDOW) : 0n;
      hash = BigInt.asUintN(64, hash * BASE + unitAt(hashedTo) - leaving * OLDEST_WEIGHT);
    }
    const count = (occurrences.get(hash) ?? 0) + 1;
    occurrences.set(hash, count);
    hashes.push(`${hash.toString(16)}:${count}`);
    const newline = stripped.indexOf('\n', start);
    start = newline === -1 ? -1 : newline + 1;
  }
  return hashes;
}
