import { messageOf, UserError } from '@shared/base/errors';

const NO_PERMISSION = ['permission is denied', 'Check its permissions, or choose another place.'] as const;

const CAUSES: Readonly<Record<string, readonly [cause: string, remedy: string]>> = {
  ENOENT: ['there is no such file or folder', 'Check the path.'],
  ENOTDIR: ['part of its path is not a folder', 'Check the path.'],
  EISDIR: ['it is a folder', 'Name a file.'],
  EEXIST: ['a file has that name', 'Choose another name.'],
  EACCES: NO_PERMISSION,
  EPERM: NO_PERMISSION,
  EROFS: ['the disk is read-only', 'Choose another place.'],
  ENOSPC: ['the disk is full', 'Free some space, or choose another place.'],
};

/** Another program has the file open, so a later try may succeed. */
export class FileHeld extends UserError {}

/** Windows refuses to replace an open file with the code that it gives for a lack of permission. */
export function isHeldByAnother(error: unknown, platform: NodeJS.Platform): boolean {
  const { code = '', syscall } = error as NodeJS.ErrnoException;
  return (
    code === 'EBUSY' || (platform === 'win32' && syscall === 'rename' && ['EPERM', 'EACCES'].includes(code))
  );
}

export function explainDiskFault(
  verb: string,
  path: string,
  error: unknown,
  platform: NodeJS.Platform,
): UserError {
  if (error instanceof UserError) return error;
  if (isHeldByAnother(error, platform)) {
    return new FileHeld(
      `Cannot ${verb} ${path}: another program has it open.`,
      'Close it there, or wait for a virus scanner or sync client to finish, and try again.',
    );
  }
  const known = CAUSES[(error as NodeJS.ErrnoException).code ?? ''];
  const [cause, remedy] = known ?? [messageOf(error), 'Check the path and the disk, then try again.'];
  return new UserError(`Cannot ${verb} ${path}: ${cause}.`, remedy);
}
