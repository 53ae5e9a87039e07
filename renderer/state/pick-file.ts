import type { NamedBytes } from '@shared/base/bytes';
import { readFile } from '../ui/files';
import { call, IN_BROWSER } from './bridge';

/** Asks the user for a file, in either shell. `accept` lists endings, as in `.csv,.xlsx`. */
export async function pickFile({
  accept = '',
  limit,
}: {
  accept?: string;
  limit: number;
}): Promise<NamedBytes | undefined> {
  // Only a dialog that main opens can be told where to start.
  if (!IN_BROWSER) return call('files.pick', { extensions: accept.match(/\w+/g) ?? [], limit });
  const input = Object.assign(document.createElement('input'), { type: 'file', accept });
  await new Promise((resolve) => {
    input.onchange = input.oncancel = resolve;
    input.click();
  });
  const file = input.files?.[0];
  return file && readFile(file, limit);
}
