import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { basename, join } from 'node:path';
import { portKind, type Settings } from '@shared/devices/settings';
import { loadSerialBinding, type PortInfo } from './serial';

/** The CH340 and CH341. Linux's driver for them accepted RTS/CTS and ignored it until early 2025. */
const IGNORING_CTS = ['1a86:7523', '1a86:7522', '1a86:5523'];

async function idsInList(paths: readonly string[]): Promise<string> {
  const ports: PortInfo[] = await (await loadSerialBinding()).list();
  const { vendorId, productId } = ports.find(({ path }) => paths.includes(path)) ?? {};
  return `${vendorId}:${productId}`.toLowerCase();
}

/** The USB ids of the adapter behind a path or a link to it, as `1a86:7523`. Throws where it has none. */
async function usbIdsOf(port: string, ttys: string): Promise<string> {
  const node = realpathSync(port);
  const tty = join(ttys, basename(node));
  // Listing is slower, since it starts udevadm.
  if (!existsSync(tty)) return idsInList([port, node]);
  // Above the port lies its USB interface, and above that the device.
  const device = join(realpathSync(join(tty, 'device')), '..', '..');
  return ['idVendor', 'idProduct'].map((file) => readFileSync(join(device, file), 'utf8').trim()).join(':');
}

/** The settings, paced by time if the adapter on the port cannot be trusted to heed CTS. */
export async function forAdapter(
  settings: Settings,
  { platform = process.platform, ttys = '/sys/class/tty' } = {},
): Promise<Settings> {
  const { port, flowControl } = settings;
  if (platform !== 'linux' || !flowControl || portKind(port) !== 'serial') return settings;
  const ids = await usbIdsOf(port, ttys).catch(() => '');
  return IGNORING_CTS.includes(ids) ? { ...settings, flowControl: false, doubtfulCts: true } : settings;
}
