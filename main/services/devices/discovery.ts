import { readdir } from 'node:fs/promises';
import type { Device, DeviceList } from '@shared/api/devices';
import { toFailure } from '@shared/base/errors';
import { HID_PORT, VIRTUAL_PORT } from '@shared/devices/settings';
import { getModule, ORIGINALS } from '@shared/modules/registry';
import { hidPathsOf, listHid, type LoadHid } from './hid';
import { serialListError } from './port-errors';
import { loadSerialBinding, type PortInfo } from './serial';

const VIRTUAL_DEVICE: Device = { port: VIRTUAL_PORT, kind: 'virtual', name: 'Virtual module' };
const SETTLE_MS = 3000;

async function serialDevices(): Promise<Device[]> {
  const ports: PortInfo[] = await (await loadSerialBinding()).list().catch((error: unknown) => {
    throw serialListError(error);
  });
  // Adapters come before the idle built-in ports, of which Linux may list dozens.
  return ports
    .sort(
      (a, b) =>
        Number(!a.vendorId) - Number(!b.vendorId) || a.path.localeCompare(b.path, 'en', { numeric: true }),
    )
    .map(({ path, manufacturer, vendorId, productId }) => ({
      port: path,
      kind: 'serial',
      name: manufacturer ?? (vendorId ? `USB adapter ${vendorId}:${productId}` : 'Serial port'),
    }));
}

async function hidDevices(load: LoadHid): Promise<Device[]> {
  const entries = await listHid(load);
  // Sisters on USB would share their family's ids.
  return ORIGINALS.map(({ model }) => getModule(model.id)).flatMap(({ profile }) =>
    hidPathsOf(profile, entries).map((path, _, paths) => ({
      port: paths.length === 1 ? HID_PORT : `${HID_PORT}:${path}`,
      kind: 'hid' as const,
      name: `${profile.name} on USB`,
      module: profile.id,
    })),
  );
}

/** A kind of port that cannot be listed costs only its own part of the list. */
export async function listDevices(loadHid: LoadHid): Promise<DeviceList> {
  const kinds = await Promise.allSettled([hidDevices(loadHid), serialDevices()]);
  return {
    devices: [VIRTUAL_DEVICE, ...kinds.flatMap((kind) => (kind.status === 'fulfilled' ? kind.value : []))],
    notes: kinds.flatMap((kind) => (kind.status === 'rejected' ? [toFailure(kind.reason)] : [])),
  };
}

/** `listDevices` for frequent asking. On Linux a listing starts udevadm, so it is repeated only when /dev changes. */
export function watchDevices(loadHid: LoadHid): () => Promise<DeviceList> {
  let nodes: string | undefined;
  let changedAtMs = 0;
  let list: DeviceList | undefined;
  return async () => {
    const nodesNow =
      process.platform === 'linux' ? await readdir('/dev').then(String, () => undefined) : undefined;
    if (nodesNow === undefined || nodesNow !== nodes) changedAtMs = performance.now();
    nodes = nodesNow;
    // udev fills in a new device's details a moment after its node appears.
    if (!list || performance.now() - changedAtMs < SETTLE_MS) list = await listDevices(loadHid);
    return list;
  };
}
