import writeFileAtomic from 'write-file-atomic';
import { constants } from 'node:fs';
import { access, mkdir, open, stat, writeFile } from 'node:fs/promises';
import { messageOf, UserError } from '@shared/base/errors';
import { fileTooLarge } from '@shared/base/limits';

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
  EBUSY: ['another program holds it', 'Close that program and try again.'],
};

function explain(verb: string, path: string, error: unknown): UserError {
  if (error instanceof UserError) return error;
  const known = CAUSES[(error as NodeJS.ErrnoException).code ?? ''];
  const [cause, remedy] = known ?? [messageOf(error), 'Check the path and the disk, then try again.'];
  return new UserError(`Cannot ${verb} ${path}: ${cause}.`, remedy);
}

/** Reads a file or a pipe, and refuses it as soon as it proves larger than `limit` bytes. */
export async function readUserFile(path: string, limit: number): Promise<Uint8Array> {
  try {
    if ((await stat(path)).size > limit) throw fileTooLarge(path, limit);
    const chunks: Buffer[] = [];
    let length = 0;
    for await (const chunk of (await open(path)).createReadStream({ highWaterMark: 2 ** 20 })) {
      chunks.push(chunk as Buffer);
      length += (chunk as Buffer).length;
      if (length > limit) throw fileTooLarge(path, limit);
    }
    return new Uint8Array(Buffer.concat(chunks));
  } catch (error) {
    throw explain('read', path, error);
  }
}

/** The file is either as it was or wholly new, whatever goes wrong. */
export async function writeUserFile(path: string, bytes: Uint8Array): Promise<void> {
  try {
    const existing = await stat(path).catch(() => undefined);
    // A rename would get round a read-only file, and would replace a pipe or a device instead of writing to it.
    if (existing) await access(path, constants.W_OK);
    if (existing && !existing.isFile()) await writeFile(path, bytes);
    else await writeFileAtomic(path, Buffer.from(bytes));
  } catch (error) {
    throw explain('write', path, error);
  }
}

export async function makeUserFolder(path: string): Promise<void> {
  await mkdir(path, { recursive: true }).catch((error: unknown) => {
    throw explain('make the folder', path, error);
  });
}
