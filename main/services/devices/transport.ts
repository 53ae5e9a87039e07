import type { UserError } from '@shared/base/errors';
import type { Settings } from '@shared/devices/settings';

/** Where a transport delivers what comes from the far end. */
export interface Receiver {
  data(bytes: Uint8Array): void;
  /** The device went away. */
  lost(error: UserError): void;
}

/** An open serial port, HID device or virtual module. It sets no time limits: its user does. */
export interface Transport {
  /** Resolves once the bytes have left this computer. One at a time. */
  send(bytes: Uint8Array): Promise<void>;
  /** Releases the port, dropping whatever a `send` still holds. It never fails. */
  close(): Promise<void>;
}

export type OpenTransport = (settings: Settings, receiver: Receiver) => Promise<Transport>;
