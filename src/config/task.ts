/** A step in two forms. `now` throws if the step cannot be taken without waiting. */
interface Step {
  now: () => unknown;
  later: () => Promise<unknown>;
}

/** Work that is written once for both kinds of caller: ESLint can wait for nothing, and all others await each step. */
export type Task<Result> = Generator<Step, Result, unknown>;

export function* step<Result>(now: () => Result, later: () => Promise<Result>): Task<Result> {
  return (yield { now, later }) as Result;
}

export function runNow<Result>(task: Task<Result>): Result {
  let state = task.next();
  while (!state.done) {
    let result;
    try {
      result = state.value.now();
    } catch (error) {
      state = task.throw(error);
      continue;
    }
    state = task.next(result);
  }
  return state.value;
}

export async function runLater<Result>(task: Task<Result>): Promise<Result> {
  let state = task.next();
  while (!state.done)
    state = await state.value.later().then(
      (result) => task.next(result),
      (error: unknown) => task.throw(error),
    );
  return state.value;
}
