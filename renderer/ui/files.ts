import type { NamedBytes } from '@shared/api/call';
import { fileTooLarge } from '@shared/limits';
import { call } from '../app/bridge';
import { notify } from './toasts';

/** The bytes of a picked, dropped or pasted file, unless it has more than `limit`. */
export async function readFile(file: File, limit: number): Promise<NamedBytes> {
  if (file.size > limit) throw fileTooLarge(file.name, limit);
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}

/** Asks the user for a file, in either shell. */
export async function pickFile({
  accept = '',
  limit,
}: {
  accept?: string;
  limit: number;
}): Promise<NamedBytes | undefined> {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept });
  await new Promise((resolve) => {
    input.onchange = input.oncancel = resolve;
    input.click();
  });
  const file = input.files?.[0];
  return file && readFile(file, limit);
}

/** Hands files to the user through main, and says where they went. */
export async function deliver(...files: NamedBytes[]): Promise<void> {
  const place = await call('files.deliver', { files });
  if (place) notify(`Saved to ${place}.`, { kind: 'success' });
}

/** The browser's own download, which is how the web shell delivers. */
export function download({ name, bytes }: NamedBytes): void {
  const href = URL.createObjectURL(new Blob([new Uint8Array(bytes)], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
