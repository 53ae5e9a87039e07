import writeFileAtomic from 'write-file-atomic';
import { constants } from 'node:fs';
import { access, mkdir, open, stat, writeFile } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileTooLarge } from '@shared/base/limits';
import { explainDiskFault, isHeldByAnother } from './disk-faults';

/** Virus scanners, indexers and sync clients let go of a file within moments. */
const RETRY_AFTER_MS = [20, 40, 80, 160, 300, 400, 500, 500, 500, 500];

async function patiently<T>(work: () => Promise<T>): Promise<T> {
  for (const wait of RETRY_AFTER_MS) {
    try {
      return await work();
    } catch (error) {
      if (!isHeldByAnother(error, process.platform)) throw error;
      await sleep(wait);
    }
  }
  return work();
}

/** Reads a file or a pipe, and refuses it as soon as it proves larger than `limit` bytes. */
export async function readUserFile(path: string, limit: number): Promise<Uint8Array> {
  try {
    if ((await stat(path)).size > limit) throw fileTooLarge(path, limit);
    const chunks: Buffer[] = [];
    let length = 0;
    for await (const chunk of (await patiently(() => open(path))).createReadStream({
      highWaterMark: 2 ** 20,
    })) {
      chunks.push(chunk as Buffer);
      length += (chunk as Buffer).length;
      if (length > limit) throw fileTooLarge(path, limit);
    }
    return new Uint8Array(Buffer.concat(chunks));
  } catch (error) {
    throw explainDiskFault('read', path, error, process.platform);
  }
}

/** The file is either as it was or wholly new, whatever goes wrong. */
export async function writeUserFile(path: string, bytes: Uint8Array): Promise<void> {
  try {
    const existing = await stat(path).catch(() => undefined);
    // A rename would get round a read-only file, and would replace a pipe or a device instead of writing to it.
    if (existing) await access(path, constants.W_OK);
    if (existing && !existing.isFile()) await writeFile(path, bytes);
    else await patiently(() => writeFileAtomic(path, Buffer.from(bytes)));
  } catch (error) {
    throw explainDiskFault('write', path, error, process.platform);
  }
}

export async function makeUserFolder(path: string): Promise<void> {
  await mkdir(path, { recursive: true }).catch((error: unknown) => {
    throw explainDiskFault('make the folder', path, error, process.platform);
  });
}
