import { hex } from '@shared/base/bytes';
import { UserError } from '@shared/base/errors';
import { HID_PORT, type Settings } from '@shared/devices/settings';
import type { Profile } from '@shared/module-contract/profile';
import { hidLoadError, hidOpenError, lostError, NotTaken } from './port-errors';
import type { Receiver, Transport } from './transport';

/** What hidapi takes in one write: the report number, then a full-speed report. */
export const HID_WRITE_BYTES = 65;

export interface HidDevice {
  write(report: Buffer): Promise<number>;
  on(event: 'data', listener: (report: Buffer) => void): unknown;
  on(event: 'error', listener: () => void): unknown;
  close(): Promise<void>;
}

export interface HidEntry {
  vendorId: number;
  productId: number;
  path?: string;
}

/** The part of node-hid that Glowdot uses. */
export interface HidLibrary {
  devicesAsync(): Promise<HidEntry[]>;
  HIDAsync: { open(path: string): Promise<HidDevice> };
}

export type LoadHid = () => Promise<HidLibrary>;

/** Loaded on first use: it fails where libusb is missing. */
export const loadNodeHid: LoadHid = () => import('node-hid');

export async function listHid(load: LoadHid): Promise<HidEntry[]> {
  try {
    return await (await load()).devicesAsync();
  } catch (error) {
    throw hidLoadError(error);
  }
}

export function hidPathsOf({ usb }: Profile, entries: readonly HidEntry[]): string[] {
  const paths = entries.flatMap(({ vendorId, productId, path }) =>
    path && vendorId === usb?.vendorId && usb.productIds.includes(productId) ? [path] : [],
  );
  return [...new Set(paths)];
}

async function findPath(load: LoadHid, { port, module: { profile } }: Settings): Promise<string> {
  const paths = hidPathsOf(profile, await listHid(load));
  const [path, another] = paths.filter((each) => port === HID_PORT || port === `${HID_PORT}:${each}`);
  if (path === undefined) {
    throw new UserError(
      `No ${profile.name} was found on USB${port === HID_PORT ? '' : ` at ${port}`}.`,
      'Plug it in, and check its 5 V supply, which USB does not provide.',
    );
  }
  if (another === undefined) return path;
  throw new UserError(
    `More than one ${profile.name} is on USB.`,
    `Choose one of ${paths.map((each) => `${HID_PORT}:${each}`).join(', ')}.`,
  );
}

export async function openHid(load: LoadHid, settings: Settings, receiver: Receiver): Promise<Transport> {
  const path = await findPath(load, settings);
  const device = await (
    await load()
  ).HIDAsync.open(path).catch(() => {
    throw hidOpenError(path, hex(settings.module.profile.usb?.vendorId ?? 0, 4).toLowerCase());
  });
  const lost = lostError('the USB module');
  let gone = false;
  device.on('error', () => {
    gone = true;
    receiver.lost(lost);
  });
  device.on('data', (report) => receiver.data(report));
  let open = true;
  return {
    async send(reports) {
      for (let start = 0; open && start < reports.length; start += HID_WRITE_BYTES) {
        await device.write(Buffer.from(reports.subarray(start, start + HID_WRITE_BYTES))).catch(async () => {
          const listed = await listHid(load).catch(() => []);
          throw !gone && listed.some((entry) => entry.path === path) ? new NotTaken() : lost;
        });
      }
    },
    async close() {
      open = false;
      await device.close().catch(() => undefined);
    },
  };
}
