import { execFile } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import type { SerialPort } from 'serialport';
import { messageOf, UserError } from '@shared/base/errors';
import { wireByteMs, type Settings } from '@shared/devices/settings';
import { lostError, serialOpenError } from './port-errors';
import type { Receiver, Transport } from './transport';

type Port = Awaited<ReturnType<typeof SerialPort.binding.open>>;
export type PortInfo = Awaited<ReturnType<typeof SerialPort.list>>[number];

const READ_BYTES = 0x4000;
const READABLE_OR_WRITABLE = 0b11;
const REARM_MS = 50;
const LONG_DRAIN_MS = 50;
const STTY_MS = 2000;

/** Loaded on first use, so that a broken native module costs serial ports and nothing else. */
export async function loadSerialBinding(): Promise<typeof SerialPort.binding> {
  try {
    return (await import('serialport')).SerialPort.binding;
  } catch (error) {
    const [cause] = messageOf(error).split('\n');
    throw new UserError(`Serial support did not load (${cause}).`, 'Install Glowdot again.');
  }
}

class SerialTransport implements Transport {
  private sending = false;
  /** A real wire, unlike a pseudo-terminal, takes as long as its baud rate says. */
  private keepsToBaud = false;

  constructor(
    private readonly port: Port,
    private readonly settings: Settings,
  ) {}

  async read(receiver: Receiver): Promise<void> {
    const buffer = Buffer.alloc(READ_BYTES);
    for (;;) {
      const read = await this.port.read(buffer, 0, buffer.length).catch(() => undefined);
      if (!read) break;
      receiver.data(Uint8Array.from(buffer.subarray(0, read.bytesRead)));
    }
    if (this.port.isOpen) receiver.lost(lostError(this.settings.port));
  }

  async send(bytes: Uint8Array): Promise<void> {
    this.sending = true;
    try {
      await this.write(bytes);
      await this.drain(bytes.length * wireByteMs(this.settings));
    } catch {
      throw lostError(this.settings.port);
    }
    this.sending = false;
  }

  async close(): Promise<void> {
    // Closing waits for unsent bytes, for half a minute if CTS is stuck.
    if (this.sending) await this.port.flush().catch(() => undefined);
    await this.port.close().catch(() => undefined);
  }

  private async write(bytes: Uint8Array): Promise<void> {
    // serialport forgets a blocked write when a read starts to wait meanwhile, so ask for both events again.
    const rearm = setInterval(() => {
      if (this.port.isOpen && 'poller' in this.port) this.port.poller.poll(READABLE_OR_WRITABLE);
    }, REARM_MS);
    await this.port.write(Buffer.from(bytes)).finally(() => clearInterval(rearm));
  }

  /** A drain holds one of Node's four worker threads, so most of a long one is spent on a timer instead. */
  private async drain(wireMs: number): Promise<void> {
    const startMs = performance.now();
    const long = wireMs > LONG_DRAIN_MS;
    if (long && this.keepsToBaud) await sleep(wireMs * 0.8);
    await this.port.drain();
    if (long) this.keepsToBaud = performance.now() - startMs > wireMs * 0.9;
  }
}

/**
 * Keeps DTR up once the port is closed. serialport can set the flag that drops it but not clear it, and a USB port
 * starts with it set. If this fails, the next job finds the bridge restarted.
 */
function clearHangUp(path: string, platform: NodeJS.Platform): Promise<unknown> {
  const args = [platform === 'linux' ? '-F' : '-f', path, '-hupcl'];
  return new Promise((resolve) => execFile('stty', args, { timeout: STTY_MS }, resolve));
}

export async function openSerial(
  settings: Settings,
  receiver: Receiver,
  platform = process.platform,
): Promise<Transport> {
  const { port: path, baud: baudRate, parity, link } = settings;
  const rtscts = settings.flowControl || settings.doubtfulCts === true;
  const binding = await loadSerialBinding();
  // An Arduino restarts when DTR rises. Windows drops it at every close, so there it is never raised, which is what
  // `hupcl: false` means to serialport on Windows. Elsewhere opening raises it, so it is never dropped.
  const isWindows = platform === 'win32';
  const dtr = !(isWindows && link.bridge?.worksWithoutDtr);
  const hupcl = isWindows ? dtr : !link.bridge;
  const port = await binding.open({ path, baudRate, parity, rtscts, hupcl }).catch((error: unknown) => {
    throw serialOpenError(path, error);
  });
  if (link.bridge && !isWindows) await clearHangUp(path, platform);
  // On Windows RTS stays off without flow control, and a module holds its replies back until it is on.
  // A pseudo-terminal has no such lines.
  if (!rtscts) await port.set({ rts: true, dtr }).catch(() => undefined);
  const transport = new SerialTransport(port, settings);
  void transport.read(receiver);
  return transport;
}
