const RUN = 3;
const FEWEST_BITS = 64;

/** The last three characters, given the run before this one. */
const nextRun = (run: number, code: number): number => ((run << 8) ^ code) & 0xffffff;
const bitOf = (run: number, shift: number): number => Math.imul(run, 0x61c88647) >>> shift;

/** Tells, in a quarter of a text's room at most, nearly every word that it lacks: a bit stands for each run of characters. */
export class Sketch {
  private readonly shift: number;
  private readonly bytes: Uint8Array;

  constructor(text: string) {
    const shift = Math.clz32(text.length | FEWEST_BITS);
    const bytes = new Uint8Array(2 ** (32 - shift) / 8);
    for (let index = 0, run = 0; index < text.length; index++) {
      run = nextRun(run, text.charCodeAt(index));
      const bit = bitOf(run, shift);
      bytes[bit >> 3] = (bytes[bit >> 3] ?? 0) | (1 << (bit & 7));
    }
    this.shift = shift;
    this.bytes = bytes;
  }

  /** False only if the text does not hold the word. */
  mayHold(word: string): boolean {
    for (let index = 0, run = 0; index < word.length; index++) {
      run = nextRun(run, word.charCodeAt(index));
      const bit = bitOf(run, this.shift);
      if (index >= RUN - 1 && ((this.bytes[bit >> 3] ?? 0) & (1 << (bit & 7))) === 0) return false;
    }
    return true;
  }
}
