/**
 * Configs load synchronously, because ESLint can wait for nothing. What must be awaited, such as a module with a
 * top-level `await`, is thrown as this; a caller that can wait does so, and starts over.
 */
export class Pending extends Error {
  constructor(
    message: string,
    readonly ready: Promise<unknown>,
  ) {
    super(message);
  }
}

export async function whenReady<Result>(work: () => Result): Promise<Result> {
  for (;;) {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Pending)) throw error;
      await error.ready;
    }
  }
}
