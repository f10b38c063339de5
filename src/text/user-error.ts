/** A fault that the user can mend. The message names the file and the cause, and is shown without a stack trace. */
export class UserError extends Error {
  override name = 'UserError';
}

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'no such file or directory',
  EACCES: 'permission denied',
  EPERM: 'operation not permitted',
  EISDIR: 'is a directory',
  ENOTDIR: 'a part of the path is not a directory',
  EEXIST: 'a file of that name is in the way',
  ELOOP: 'too many levels of symbolic links',
  ENOSPC: 'no space left on the device',
  EDQUOT: 'the disk quota is exceeded',
  EFBIG: 'the file size limit is exceeded',
  EROFS: 'the file system is read-only',
  ENAMETOOLONG: 'the name is too long',
};

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}

/** Why something failed, in one line. */
export function causeOf(error: unknown): string {
  return (
    CAUSES[errorCode(error) ?? ''] ?? (error instanceof Error ? error.message : String(error)).split('\n', 1)[0] ?? ''
  );
}
