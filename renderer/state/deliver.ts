import type { NamedBytes } from '@shared/base/bytes';
import { notify } from '../ui/toasts';
import { call } from './bridge';

/** Hands files to the user through main, and says where they went. */
export async function deliver(...files: NamedBytes[]): Promise<void> {
  const place = await call('files.deliver', { files });
  if (place) notify(`Saved to ${place}.`, { kind: 'success' });
}
