export const MAX_NESTING = 200;
export const MAX_FILE_BYTES = 16 * 1024 * 1024;

/** The input is beyond what shdoclint agrees to read. The message names the limit. */
export class LimitError extends Error {
  override name = 'LimitError';
}

export function sizeLimitError(): LimitError {
  return new LimitError(`larger than the limit of ${MAX_FILE_BYTES / 1024 / 1024} MB`);
}
