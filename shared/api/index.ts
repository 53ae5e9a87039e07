import type { Failure } from '../base/errors';
import { deviceCalls, uploadCalls, type DeviceEvents } from './devices';
import { exportCalls } from './exports';
import { fileCalls, type FileEvents } from './files';
import { fontCalls } from './fonts';
import { pictureCalls } from './pictures';
import { textCalls } from './texts';
import { windowCalls, type WindowEvents } from './window';

/** Everything the window may ask of main. Main checks each request against its schema. */
export const calls = {
  ...deviceCalls,
  ...uploadCalls,
  ...fileCalls,
  ...exportCalls,
  ...fontCalls,
  ...pictureCalls,
  ...textCalls,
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
