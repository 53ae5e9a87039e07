import { create } from 'zustand';
import type { FlashDoubt } from '@shared/devices/flash-doubt';
import { call } from '../state/bridge';
import { currentTarget } from '../state/connection';
import { currentModule } from '../state/store';

/** Why the flash of the module on the project's port may be damaged. */
export const useFlashDoubt = create<{ doubt?: FlashDoubt }>(() => ({}));

export async function refreshFlashDoubt(): Promise<void> {
  const doubt =
    currentModule().flash && (await call('device.flashDoubt', currentTarget()).catch(() => undefined));
  useFlashDoubt.setState({ doubt });
}

export async function dismissFlashDoubt(): Promise<void> {
  await call('device.dismissFlashDoubt', currentTarget());
  await refreshFlashDoubt();
}
