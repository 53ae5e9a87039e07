import type { NamedBytes } from '@shared/base/bytes';
import { fileTooLarge } from '@shared/base/limits';

/** The bytes of a picked, dropped or pasted file, unless it has more than `limit`. */
export async function readFile(file: File, limit: number): Promise<NamedBytes> {
  if (file.size > limit) throw fileTooLarge(file.name, limit);
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}

/** The browser's own download, which is how the web shell delivers. */
export function download({ name, bytes }: NamedBytes): void {
  const href = URL.createObjectURL(new Blob([new Uint8Array(bytes)], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
