import { deviceCalls, uploadCalls, type DeviceEvents } from './api/devices';
import { exportCalls } from './api/exports';
import { fileCalls, type FileEvents } from './api/files';
import { fontCalls } from './api/fonts';
import { pictureCalls } from './api/pictures';
import { windowCalls, type WindowEvents } from './api/window';
import type { Failure } from './errors';

/** Everything the window may ask of main. Main checks each request against its schema. */
export const calls = {
  ...deviceCalls,
  ...uploadCalls,
  ...fileCalls,
  ...exportCalls,
  ...fontCalls,
  ...pictureCalls,
  ...windowCalls,
};

/** Everything main may tell the window unasked. */
export type Events = DeviceEvents & FileEvents & WindowEvents;

export type Calls = typeof calls;
export type Emit = <Name extends keyof Events>(name: Name, payload: Events[Name]) => void;
export type Answer = { result: unknown } | { failure: Failure };

/** The way between window and main: Electron's preload or the web shell's socket. */
export interface Bridge {
  call(name: string, request: unknown): Promise<Answer>;
  onEvent(listener: (name: string, payload: unknown) => void): void;
}
