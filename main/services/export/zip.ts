import { zipSync } from 'fflate';
import type { NamedBytes } from '@shared/base/bytes';

/** One folder as an archive. Its dates are fixed, so that the same files give the same bytes. */
export function zipFolder(folder: string, files: readonly NamedBytes[]): Uint8Array {
  const entries = files.map(({ name, bytes }) => [`${folder}/${name}`, bytes]);
  return zipSync(Object.fromEntries(entries), { mtime: new Date(2000, 0, 1) });
}
