import { EventEmitter } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Devices } from '@main/services/devices/devices';
import { HID_WRITE_BYTES, type HidLibrary } from '@main/services/devices/hid';
import { lostError } from '@main/services/devices/port-errors';
import { openSerial } from '@main/services/devices/serial';
import type { OpenTransport, Transport } from '@main/services/devices/transport';
import { VirtualModule } from '@main/services/devices/virtual-module';
import type { Settings } from '@shared/devices/settings';
import type { EmulatorOptions } from '@shared/emulate/emulator';
import { ptyPair } from './pty';

export const FAULTS = ['pull', 'silent', 'baud', 'corrupt', 'lost', 'split', 'stale', 'cancel'] as const;

/** `at` counts the bytes from the host. */
export interface Fault {
  kind: (typeof FAULTS)[number];
  at: number;
}

const SPLIT_GAP_MS = 25;
/** At the wrong baud rate a UART sees runs of equal bits. */
const misread = (byte: number) => [0x80, 0xf8, 0xfe, 0xe0][byte % 4]!;

/** An emulated module behind a wire that can go wrong. */
export class FarEnd {
  readonly unit: VirtualModule;
  /** Every byte that the host has sent since `arm`. */
  heard: number[] = [];
  private fault: Fault | undefined;
  private cancel = () => {};
  private lastReply: Uint8Array | undefined;

  constructor(
    readonly settings: Settings,
    options: EmulatorOptions = {},
  ) {
    this.unit = new VirtualModule(settings.module, { link: settings.link, ...options });
  }

  arm(fault?: Fault, cancel = () => {}) {
    // A USB report arrives whole or not at all.
    const unit = this.settings.link.bus === 'hid' ? HID_WRITE_BYTES : 1;
    this.fault = fault && { ...fault, at: fault.at - (fault.at % unit) };
    [this.cancel, this.heard] = [cancel, []];
  }

  /** Gives the function that takes the host's bytes. */
  plugIn(toHost: (bytes: Uint8Array) => void, pull: () => void) {
    let replying = Promise.resolve();
    let pulled = false;
    const struck = (kind: Fault['kind']) => this.fault?.kind === kind && this.heard.length > this.fault.at;
    const moduleSide = this.unit.connect({
      lost: pull,
      data: (reply) => {
        this.lastReply = reply;
        if (struck('silent')) return;
        if (!struck('split')) return toHost(struck('baud') ? reply.map(misread) : reply);
        for (const piece of [reply.subarray(0, 1), reply.subarray(1)].filter(({ length }) => length)) {
          replying = replying.then(async () => {
            await new Promise((resolve) => setTimeout(resolve, SPLIT_GAP_MS));
            toHost(piece);
          });
        }
      },
    });
    const take = (bytes: Uint8Array) => {
      const passed: number[] = [];
      for (const byte of bytes) {
        const now = this.fault?.at === this.heard.length ? this.fault.kind : undefined;
        this.heard.push(byte);
        if (now === 'stale' && this.lastReply) toHost(this.lastReply);
        if (now === 'cancel') this.cancel();
        if (now === 'pull') pull();
        pulled ||= now === 'pull';
        // A cancel drops what the port still holds.
        if (pulled || now === 'lost' || struck('silent') || struck('cancel')) continue;
        passed.push(now === 'corrupt' ? byte ^ 0x10 : struck('baud') ? misread(byte) : byte);
      }
      void moduleSide.send(Uint8Array.from(passed));
    };
    return { take, unplug: moduleSide.close };
  }

  /** The glass once everything received has been carried out. */
  glass() {
    return this.unit.now().settle().glass().dots.toRows();
  }
}

/** One way of reaching a far end. `released` says whether the host has let go of the port. */
export interface Cable {
  port: string;
  open: OpenTransport;
  released(): Promise<boolean>;
  unplug(): Promise<unknown>;
}

/** No system port at all, so it can run on fake timers. */
export async function memoryCable(far: FarEnd): Promise<Cable> {
  let opened = 0;
  return {
    port: 'memory',
    async open(_, receiver) {
      opened++;
      const { take, unplug } = far.plugIn(receiver.data, () => receiver.lost(lostError('memory')));
      return {
        send: async (bytes) => take(bytes),
        close: () => {
          opened--;
          return unplug();
        },
      };
    },
    released: async () => opened === 0,
    unplug: async () => undefined,
  };
}

/** The real serialport package at both ends of a socat pair. */
export async function serialCable(far: FarEnd): Promise<Cable> {
  const pair = await ptyPair();
  const deaf = { data() {}, lost() {} };
  let replying: Promise<unknown> = Promise.resolve();
  let pulled: Promise<void> | undefined;
  const { take, unplug } = far.plugIn(
    (bytes) => (replying = replying.then(() => port.send(bytes)).catch(() => undefined)),
    () => (pulled ??= pair.unplug()),
  );
  const port: Transport = await openSerial({ ...far.settings, port: pair.far }, { ...deaf, data: take });
  const opens = () =>
    openSerial({ ...far.settings, port: pair.near }, deaf).then(
      (again) => again.close().then(() => true),
      () => false,
    );
  return {
    port: pair.near,
    open: new Devices().open,
    // The port is locked while it is open, so opening it again shows that it was closed.
    // A child that this process is just starting holds its locks too, for a moment.
    released: async () => pulled !== undefined || (await opens()) || (await sleep(200).then(opens)),
    unplug: () => Promise.all([unplug(), port.close(), pulled ?? pair.unplug()]),
  };
}

/** What node-hid would offer with these modules plugged in. */
export function fakeHid(units: Record<string, FarEnd>) {
  const state = { opened: 0, writes: [] as Buffer[] };
  const library: HidLibrary = {
    devicesAsync: async () => [
      { vendorId: 0x046d, productId: 0xc52b, path: '/dev/hidraw-mouse' },
      ...Object.keys(units).map((path) => ({ vendorId: 0x1008, productId: 0x1015, path })),
    ],
    HIDAsync: {
      async open(path) {
        const device = new EventEmitter();
        let gone = false;
        const { take, unplug } = units[path]!.plugIn(
          (report) => device.emit('data', Buffer.from(report)),
          () => {
            gone = true;
            device.emit('error', new Error('could not read from HID device'));
          },
        );
        state.opened++;
        return Object.assign(device, {
          async write(report: Buffer) {
            if (gone) throw new TypeError('Cannot write to hid device');
            state.writes.push(report);
            take(report);
            return report.length;
          },
          close() {
            state.opened--;
            return unplug();
          },
        });
      },
    },
  };
  return { load: async () => library, state };
}

export async function hidCable(far: FarEnd): Promise<Cable> {
  const { load, state } = fakeHid({ '/dev/hidraw3': far });
  return {
    port: 'hid',
    open: new Devices(load).open,
    released: async () => state.opened === 0,
    unplug: async () => undefined,
  };
}
