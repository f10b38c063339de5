/**
 * On Node 20, V8's optimising compiler costs a short run more than it gives back, and delivers sooner in a long one
 * when it inlines less. Later versions have a middle tier, and are left alone.
 * Only flags that V8 consults afresh for each function may change here: those for patterns crash it.
 */
const IS_TUNABLE = process.versions.v8.startsWith('11.');
const LONG_RUN_CHARACTERS = 100_000;

const SHORT_RUN = '--no-turbofan';
const LONG_RUN = '--turbofan --max-inlined-bytecode-size-cumulative=100';
const DEFAULTS = '--turbofan --max-inlined-bytecode-size-cumulative=920';

let characters = 0;

function setFlags(flags: string): void {
  process.getBuiltinModule('node:v8').setFlagsFromString(flags);
}

/** Call before each script is parsed, with its length. */
export function tuneEngineFor(length: number): void {
  const before = characters;
  characters += length + 1;
  if (!IS_TUNABLE || before >= LONG_RUN_CHARACTERS) return;
  // A compile cache that is saved at exit serves only runs that start with the same flags.
  if (before === 0)
    process.prependOnceListener('exit', () => {
      setFlags(DEFAULTS);
    });
  if (characters >= LONG_RUN_CHARACTERS) setFlags(LONG_RUN);
  else if (before === 0) setFlags(SHORT_RUN);
}
