// What real modules, adapters and systems do, and the emulators do not.
import { afterAll, describe, expect, it, vi } from 'vitest';
import { Devices } from '@main/services/devices/devices';
import type { HidLibrary } from '@main/services/devices/hid';
import { loadSerialBinding, openSerial } from '@main/services/devices/serial';
import type { OpenTransport } from '@main/services/devices/transport';
import { planBursts } from '@main/services/upload/bursts';
import { PortRecords } from '@main/services/upload/port-records';
import { deliveryOfStream } from '@main/services/upload/raw-stream';
import { upload, type Route } from '@main/services/upload/upload';
import { hexBytes } from '@shared/base/bytes';
import type { Progress } from '@shared/devices/outcome';
import { settingsOf, type Settings } from '@shared/devices/settings';
import { getModule } from '@shared/modules/registry';
import { scratchFolder } from '../../../support/cli';
import { bytes } from '../../../support/dots';
import { inFakeTime } from '../../../support/fake-time';
import { fakeHid, FarEnd, memoryCable, type Fault } from '../../../support/far-end';
import { MODULES } from '../../../support/modules';
import { holds, lengthOf, noiseDesign, serialSettings, type Design } from '../../../support/upload';
import { wireBytes } from '@shared/protocol/link';

const futaba = getModule('gp1212a02a');
const file = scratchFolder(afterAll);

/** One module, and uploads to it that may each go wrong. Use it in fake time. */
function bench(settings: Settings, records?: PortRecords) {
  const far = new FarEnd(settings);
  async function send({ delivery }: Design, { fault, ...route }: Partial<Route> & { fault?: Fault } = {}) {
    const controller = new AbortController();
    far.arm(fault, () => controller.abort());
    const { open } = await memoryCable(far);
    return upload(delivery, { open, settings, signal: controller.signal, records, ...route });
  }
  return { far, send };
}

describe('flash that filler may have reached', () => {
  const settings = serialSettings(futaba);
  const [plain, boot] = [noiseDesign(settings, 1), noiseDesign(settings, 2, { boot: true })];

  it.each(['pull', 'cancel'] as const)(
    'is reported by later processes after a %s, until it is stored again',
    (kind) =>
      inFakeTime(async () => {
        const anotherProcess = () => ({ records: new PortRecords(file(kind)) });
        const { far, send } = bench(settings);
        await expect(send(boot, { ...anotherProcess(), fault: { kind, at: 1000 } })).rejects.toThrow(
          'its flash is incomplete',
        );
        for (let again = 0; again < 2; again++)
          expect((await send(plain, anotherProcess())).flashDoubt).toMatchObject({
            cause: 'cut short',
            scope: 'everything',
          });
        const skipping = {
          ...boot,
          delivery: { ...boot.delivery, flash: { scope: 'everything', repairs: false } },
        } as const;
        expect((await send(skipping, anotherProcess())).flashDoubt).toBeDefined();
        expect((await send(boot, anotherProcess())).flashDoubt).toBeUndefined();
        expect(holds(far, boot)).toBe(true);
        expect((await send(plain, anotherProcess())).flashDoubt).toBeUndefined();
      }),
  );

  it('is inferred from the filler where nothing is on record', () =>
    inFakeTime(async () => {
      const { far, send } = bench(settings);
      far.unit.now().write(bytes('1B 6A 53 31 20 00 AA'));
      expect(await send(plain)).toMatchObject({ verdict: 'acknowledged', flashDoubt: { cause: 'filler' } });
    }));

  it.each([5, 8, 12])('is mentioned where the probes themselves made up the last %i bytes', (lacking) =>
    inFakeTime(async () => {
      const { far, send } = bench(settings);
      far.unit.now().write(Uint8Array.of(...bytes('1B 6A 53 31'), lacking + 1, 0, 0xaa));
      expect((await send(plain)).warnings).toEqual([expect.stringMatching(/flash write .* cut short/)]);
    }),
  );

  it('is not suspected after a cancelled picture, which needs no wait for a macro either', () =>
    inFakeTime(async () => {
      const { send } = bench(settings, new PortRecords());
      await expect(send(plain, { fault: { kind: 'cancel', at: 1000 } })).rejects.toThrow('Cancelled');
      const outcome = await send(plain);
      expect(outcome.flashDoubt).toBeUndefined();
      expect(outcome.durationMs).toBeLessThan(10_000);
    }));
});

describe('a macro that notices Stop only after 25.5 s', () => {
  const settings = serialSettings(futaba);
  const design = noiseDesign(settings, 1);

  it.each(['keeps', 'drops', 'holds back'] as const)(
    'and %s what comes meanwhile is waited for, without filler',
    (habit) =>
      inFakeTime(async () => {
        const { far, send } = bench(settings);
        const cable = await memoryCable(far);
        const awake = new Promise((resolve) => setTimeout(resolve, 25_500));
        const awakeMs = performance.now() + 25_500;
        const open: OpenTransport = async (given, receiver) => {
          const port = await cable.open(given, receiver);
          return {
            close: port.close,
            async send(burst) {
              if (performance.now() >= awakeMs) return port.send(burst);
              const taken = habit === 'drops' ? awake : awake.then(() => port.send(burst));
              if (habit === 'holds back') await taken;
            },
          };
        };
        const reports: Progress[] = [];
        const outcome = await send(design, { open, onProgress: (progress) => reports.push(progress) });
        expect([outcome.verdict, outcome.flashDoubt, holds(far, design)]).toEqual([
          'acknowledged',
          undefined,
          true,
        ]);
        expect(far.heard.length).toBeLessThan(lengthOf(design) + 40);
        expect(reports.map(({ phase }) => phase)).toContain('Waiting for a running macro to stop');
      }),
  );
});

describe('with neither replies nor flow control', () => {
  const settings = serialSettings(futaba, { flowControl: false, verify: false });
  const [plain, boot] = [noiseDesign(settings, 1), noiseDesign(settings, 2, { boot: true })];
  const ofStream = (hex: string): Design => ({ ...plain, delivery: deliveryOfStream(bytes(hex), settings) });
  const STOP = '1B 6A 64 32';
  const DOT = '1B 4A 30 00 00 30 01 00 80';
  /** A boot macro that lights a dot and waits FFh tenths of a second (4-5-6, 4-5-8). */
  const slowMacro = ofStream(`${STOP} 1B 6A 6D 31 0D 00 ${DOT} 1B 6A 77 FF 1B 6A 64 31`);

  async function silenceAfterStop({ far, send }: ReturnType<typeof bench>, design: Design) {
    const cable = await memoryCable(far);
    const sent: [string, number][] = [];
    const open: OpenTransport = async (given, receiver) => {
      const port = await cable.open(given, receiver);
      return {
        close: port.close,
        send(burst) {
          sent.push([hexBytes(burst), performance.now()]);
          return port.send(burst);
        },
      };
    };
    await send(design, { open });
    expect(sent[0]![0]).toBe(STOP);
    return sent[1]![1] - sent[0]![1];
  }

  it("a flash write first waits out any macro's longest wait", () =>
    inFakeTime(async () => {
      for (const design of [boot, slowMacro])
        expect(await silenceAfterStop(bench(settings), design)).toBeGreaterThan(25_500);
    }));

  it('a picture waits for as long as the macro that was stored through the port may be deaf', () =>
    inFakeTime(async () => {
      const anotherProcess = () => bench(settings, new PortRecords(file('blind')));
      await anotherProcess().send(slowMacro);
      for (const design of [plain, ofStream(`${STOP} ${DOT}`)])
        expect(await silenceAfterStop(anotherProcess(), design)).toBeGreaterThan(25_500);
      await anotherProcess().send(boot);
      expect(Math.floor((await silenceAfterStop(anotherProcess(), plain)) / 1000)).toBe(1);
    }));
});

describe("on a K610's hex link", () => {
  const settings = serialSettings(getModule('gu144x40d-k610a4'), { link: 'hex' });

  it('no byte of a macro can be lost unnoticed', () =>
    inFakeTime(async () => {
      // The datasheet's way to store macro 0: a cursor at x = 96, y = 0, and a dot there.
      const delivery = deliveryOfStream(bytes('1B 48 1B 4D 1B 00 04 10 60 60 00 16 1B 48'), settings);
      const design = { rows: [], sectors: [], delivery };
      const sound = bench(settings);
      await sound.send(design);
      const start = Buffer.from(sound.far.heard).indexOf(bytes('1B 00 04'));
      for (let at = start; at < start + 8; at++)
        await expect(bench(settings).send(design, { fault: { kind: 'lost', at } })).rejects.toThrow('lost');
    }));

  it('a doubled 60h may count once or twice in the sum, and nothing else will do', () => {
    const { judge } = settings.module.conversation.confirmation(settings.link)!;
    // 1Bh + 43h = 5Eh, as in the datasheet.
    const judged = [0xbe, 0x1e, 0x5e].map((sum) => judge(Uint8Array.of(sum), bytes('60 60 1B 43')));
    expect(judged).toEqual(['right', 'right', 'wrong']);
  });
});

it('waits out a flash erase on USB, where Windows gives up on a report after 1 s', () =>
  inFakeTime(async () => {
    const settings = settingsOf(futaba, { port: 'hid' });
    const far = new FarEnd(settings);
    const library = await fakeHid({ a: far }).load();
    let freeMs = 0;
    const impatient: HidLibrary = {
      ...library,
      HIDAsync: {
        async open(path) {
          const device = await library.HIDAsync.open(path);
          const write = device.write.bind(device);
          device.write = async (report) => {
            if (freeMs - performance.now() > 1000) throw new Error('Cannot write to hid device');
            if (hexBytes(report).startsWith('00 04 1B 6A 41')) freeMs = performance.now() + 3000;
            return write(report);
          };
          return device;
        },
      },
    };
    const design = noiseDesign(settings, 1, { boot: true });
    await upload(design.delivery, {
      open: new Devices(async () => impatient).open,
      settings,
      signal: new AbortController().signal,
    });
    expect(freeMs).toBeGreaterThan(0);
    expect(holds(far, design)).toBe(true);
  }));

it('raises RTS and DTR where flow control does not', async () => {
  const set = vi.fn(async () => undefined);
  const port = { set, read: () => new Promise(() => {}) };
  const open = vi.spyOn(await loadSerialBinding(), 'open').mockResolvedValue(port as never);
  for (const flowControl of [true, false])
    await openSerial(serialSettings(futaba, { flowControl }), { data() {}, lost() {} });
  open.mockRestore();
  expect(set.mock.calls).toEqual([[{ rts: true, dtr: true }]]);
});

describe('with flow control', () => {
  const restsOf = (id: string, commands: [string, object][]) => {
    const settings = serialSettings(getModule(id), { baud: 38400, flowControl: true });
    const steps = commands.map(([name, params]) =>
      settings.module.commands.encode({ name, params: params as never }),
    );
    return planBursts(settings.link.frame(steps), settings).map((burst) => [
      hexBytes(burst.bytes),
      burst.restMs,
    ]);
  };

  it('the 7806AC keeps its pauses, and gets 0.5 ms after the image letter', () => {
    const image = { left: 0, top: 0, right: 1, bottom: 7, order: 'bands', data: bytes('AA 55') };
    expect(
      restsOf('gu112x16g-7806ac', [
        ['clear', {}],
        ['image', image],
      ]),
    ).toEqual([
      ['0F 01', 1],
      ['0F F1 00 00 01 07 76', 0.5],
      ['AA 55', 0],
    ]);
  });

  it('a GU-7000 gets a pause after brightness, and no other', () => {
    const settings = serialSettings(getModule('gu112x16g-7002'), { flowControl: true });
    const { controls } = settings.module;
    const bursts = planBursts(
      settings.link.frame([...controls.brightness(50), ...controls.brightness(100)]),
      settings,
    );
    expect(bursts.map(({ bytes: sent, restMs }) => [hexBytes(sent), restMs > 0])).toEqual([
      ['1F 58 04', true],
      ['1F 58 08', true],
    ]);
  });
});

describe.each(MODULES)('a port on which the $profile.name was left in step', (module) => {
  const settings = serialSettings(module);
  const [first, second] = [noiseDesign(settings, 1), noiseDesign(settings, 2)];

  it('gets no filler, until it is unplugged or a job is cut short', () =>
    inFakeTime(async () => {
      const records = new PortRecords();
      const { far, send } = bench(settings, records);
      const extraBytes = async (design: Design) => {
        await send(design);
        expect(holds(far, design)).toBe(true);
        const questions = module.conversation.nameplate?.questions ?? [];
        return far.heard.length - lengthOf(design) - wireBytes(settings.link, questions).length;
      };
      const fresh = await extraBytes(first);
      expect(await extraBytes(second)).toBeLessThan(Math.min(fresh, 16));
      records.unplugged(settings.port);
      expect(await extraBytes(first)).toBe(fresh);
      await send(second, { fault: { kind: 'pull', at: 100 } }).catch(() => undefined);
      expect(await extraBytes(first)).toBeGreaterThanOrEqual(fresh);
    }));

  it.runIf(module.conversation.confirmation(settings.link))(
    'is put right if something else has disturbed it',
    () =>
      inFakeTime(async () => {
        const { far, send } = bench(settings, new PortRecords());
        await send(first);
        far.unit
          .now()
          .write(Uint8Array.from(first.delivery.frames.flatMap((frame) => [...frame.bytes]).slice(0, 60)));
        await send(second);
        expect(holds(far, second)).toBe(true);
      }),
  );
});
