import { describe, expect, it } from 'vitest';
import { Emulator, type EmulatorOptions } from '@shared/emulate/emulator';
import type { Host, Machine } from '@shared/module-contract/machine';
import { Bitmap } from '@shared/raster/bitmap';
import { MODULES } from '../../support/modules';

/** One byte a millisecond. */
const baud = 10_000;

/** An emulator with a four-byte buffer, round a machine that logs `byte@time` and then acts. */
function probe(
  options: EmulatorOptions,
  act: (host: Host, byte: number) => void = () => undefined,
  more: (host: Host) => Partial<Machine> = () => ({}),
) {
  const log: string[] = [];
  const createMachine = (host: Host): Machine => ({
    receive(byte, rsLow) {
      log.push(`${byte}${rsLow ? 'L' : ''}@${host.nowMs}`);
      act(host, byte);
    },
    endOfStream: () => log.push('end'),
    glass: () => ({ dots: new Bitmap(1, 1), brightness: 1 }),
    memory: () => ({ userCharacters: [], stores: {} }),
    ...more(host),
  });
  const module = { ...MODULES[0]!, profile: { ...MODULES[0]!.profile, receiveBuffer: 4 }, createMachine };
  return { emulator: new Emulator(module, options), seen: () => log.join(' ') };
}

const count = (length: number) => Uint8Array.from({ length }, (_, index) => index + 1);

describe('time', () => {
  it('stands still without a baud rate, except for commanded waits', () => {
    const { emulator, seen } = probe({}, (host, byte) => (byte === 2 ? host.wait(50) : host.busy(7)));
    emulator.write(count(3)).finish();
    expect(seen()).toBe('1@0 2@0 3@50 end');
  });

  it('counts the wire, a parity bit and busy times', () => {
    const { emulator, seen } = probe({ baud: 11_000, bitsPerByte: 11 }, (host, byte) =>
      host.busy(byte === 2 ? 5 : 0),
    );
    emulator.write(count(4)).drain();
    expect(seen()).toBe('1@1 2@2 3@7 4@7');
  });

  it('stops at the moment asked for, and never runs backwards', () => {
    const { emulator, seen } = probe({ baud });
    emulator.write(count(3)).runTo(2.5).runTo(1);
    expect([seen(), emulator.nowMs, emulator.drained]).toEqual(['1@1 2@2', 2.5, false]);
    expect(emulator.drain().drained).toBe(true);
  });

  it('sends later writes and pauses in turn, with RS low on the first byte only', () => {
    const { emulator, seen } = probe({ baud });
    emulator.write(count(2), true).pause(10).write(count(1)).runTo(100).write(count(1)).drain();
    expect(seen()).toBe('1L@1 2@2 1@13 1@101');
  });

  it('is not drained during a closing pause', () => {
    const { emulator } = probe({ baud });
    expect(emulator.write(count(1)).pause(10).runTo(5).drained).toBe(false);
    expect(emulator.drain().nowMs).toBe(11);
  });

  it('lets finite effects end on settle but not on drain', () => {
    const { emulator } = probe({}, undefined, () => ({ restsAtMs: () => 300 }));
    expect([emulator.drain().nowMs, emulator.settle().nowMs]).toEqual([0, 300]);
  });

  it('gives up on an effect that never ends', () => {
    const { emulator } = probe({}, undefined, (host) => ({ restsAtMs: () => host.nowMs + 1 }));
    expect(emulator.settle().nowMs).toBe(100_000);
  });
});

describe('the receive buffer', () => {
  const stall = (host: Host, byte: number) => host.busy(byte === 1 ? 7.5 : 0);

  it('holds the sender up with flow control', () => {
    const { emulator, seen } = probe({ baud }, stall);
    emulator.write(count(10)).drain();
    expect(seen().replace(/@\S+/g, '')).toBe('1 2 3 4 5 6 7 8 9 10');
    expect(emulator.warnings).toEqual([]);
  });

  it('loses bytes without it, with one warning for the burst', () => {
    const { emulator, seen } = probe({ baud, flowControl: false }, stall);
    emulator.write(count(10)).drain();
    expect(seen()).toBe('1@1 2@8.5 3@8.5 4@8.5 5@8.5 9@9 10@10');
    expect(emulator.warnings).toMatchObject([{ kind: 'overrun', offset: 5 }]);
  });

  it('takes what link hardware passes on, with its place on the wire', () => {
    const { emulator, seen } = probe(
      {},
      (host) => host.warn('misuse', 'Seen.'),
      (host) => ({ arrive: (byte) => byte % 2 === 0 && host.store(byte * 10, host.offset) }),
    );
    emulator.write(count(4)).drain();
    expect(seen()).toBe('20@0 40@0');
    expect(emulator.warnings.map(({ offset }) => offset)).toEqual([1, 3]);
  });
});

describe('what it keeps', () => {
  it('passes replies on', () => {
    const heard: number[] = [];
    const { emulator } = probe({ onReply: (bytes) => heard.push(...bytes) }, (host, byte) =>
      host.reply([byte, 0]),
    );
    expect(emulator.write(count(2)).drain().replies).toEqual([1, 0, 2, 0]);
    expect(heard).toEqual([1, 0, 2, 0]);
  });

  it('traces commands only when asked', () => {
    const traced = (trace: boolean) =>
      probe({ baud, trace }, (host, byte) => byte === 3 && host.trace({ name: 'three', params: {} }, 1))
        .emulator.write(count(4))
        .drain().commands;
    expect(traced(true)).toEqual([{ name: 'three', params: {}, offset: 1, end: 3, atMs: 3 }]);
    expect(traced(false)).toEqual([]);
  });

  it('keeps the first thousand warnings', () => {
    const { emulator } = probe({}, (host) => host.warn('unknown', 'No.'));
    expect(emulator.write(count(1500)).drain().warnings).toHaveLength(1000);
  });

  it('drops unsent bytes and restarts the clock on a power cycle', () => {
    const { emulator, seen } = probe({ baud });
    emulator.write(count(5)).runTo(2).powerCycle().write(count(1)).drain();
    expect(seen()).toBe('1@1 2@2 1@1');
  });
});
