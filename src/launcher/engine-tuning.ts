/**
 * V8's flags for Node 20. Later versions have a middle tier of compiler, and are left alone.
 * Only flags that V8 consults afresh for each function or pattern may change here: the others crash it.
 */
const IS_TUNABLE = process.versions.v8.startsWith('11.');
const LONG_RUN_CHARACTERS = 100_000;

const DEFAULTS = [
  '--regexp-tier-up-ticks=1 --regexp-peephole-optimization',
  '--turbofan --max-inlined-bytecode-size-cumulative=920 --interrupt-budget=67584 --allocation-site-pretenuring',
].join(' ');
/** Most patterns run a few times. V8 would compile each to polished bytecode, and at its second use to machine code. */
const FOR_PATTERNS = '--regexp-tier-up-ticks=100 --no-regexp-peephole-optimization';
/** The optimising compiler costs a short run more than it gives back. */
const SHORT_RUN = `${FOR_PATTERNS} --no-turbofan`;
const LONG_RUN = [
  FOR_PATTERNS,
  // It delivers sooner when it inlines less, and keeps to the hottest code.
  '--turbofan --max-inlined-bytecode-size-cumulative=100 --interrupt-budget=150000',
  // A few syntax trees that are kept must not send all later ones straight to the old heap.
  '--no-allocation-site-pretenuring',
].join(' ');

let current = DEFAULTS;
let characters = 0;

function setFlags(flags: string): void {
  if (IS_TUNABLE && flags !== current) process.getBuiltinModule('node:v8').setFlagsFromString(flags);
  current = flags;
}

function withFlags<Result>(flags: string, work: () => Result): Result {
  const before = current;
  setFlags(flags);
  try {
    return work();
  } finally {
    setFlags(before);
  }
}

/** A compile cache, ours or that of one of Node's own modules, serves only under the flags that it was made with. */
export const withDefaultFlags = <Result>(work: () => Result): Result => withFlags(DEFAULTS, work);

/** A pattern keeps the setting under which it was created. */
export const whileCreatingPatterns = <Result>(work: () => Result): Result => withFlags(FOR_PATTERNS, work);

/** Call before each script is parsed, with its length. */
export function tuneEngineFor(length: number): void {
  characters += length + 1;
  setFlags(characters < LONG_RUN_CHARACTERS ? SHORT_RUN : LONG_RUN);
}
