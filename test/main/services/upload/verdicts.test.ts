import { execFileSync } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { afterAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { forAdapter } from '@main/services/devices/adapter';
import { PortJobs } from '@main/services/devices/port-jobs';
import { loadSerialBinding, openSerial } from '@main/services/devices/serial';
import { compileFor, deliveryOfAction, provenDelivery } from '@main/services/upload/delivery';
import { MirrorJobs } from '@main/services/upload/live-mirror';
import { PortRecords } from '@main/services/upload/port-records';
import { recordUnit } from '@main/services/upload/production';
import { deliveryOfStream } from '@main/services/upload/raw-stream';
import { upload } from '@main/services/upload/upload';
import { hexBytes } from '@shared/base/bytes';
import { isPaced } from '@shared/devices/settings';
import { getModule } from '@shared/modules/registry';
import { createProject } from '@shared/project/project';
import { scratchFolder } from '../../../support/cli';
import { bytes } from '../../../support/dots';
import { inFakeTime } from '../../../support/fake-time';
import { FarEnd, memoryCable } from '../../../support/far-end';
import { ptyPair } from '../../../support/pty';
import {
  holds,
  noiseDesign,
  noiseProject,
  SCREEN,
  serialSettings,
  uploadOver,
} from '../../../support/upload';

const file = scratchFolder(afterAll);
const deaf = { data() {}, lost() {} };
const [A4, A7, A8] = ['gu144x40d-k610a4', 'gu112x16g-k610a7', 'gu240x64d-k612a8'];

describe('a K610 design on another firmware', () => {
  async function attempt(
    designed: string,
    plugged: string,
    { boot = false, link = 'uart', records = undefined } = {},
  ) {
    const settings = serialSettings(getModule(designed), { link });
    const far = new FarEnd(serialSettings(getModule(plugged), { link }));
    const elements = [{ kind: 'rectangle', id: 'box', x: 0, y: 0, width: 9, height: 9 }] as const;
    const project = createProject(designed, { screens: [{ id: SCREEN.id, name: 'Box', elements }] });
    const delivery = provenDelivery(compileFor(project, { content: SCREEN, boot }, settings));
    const ending = await uploadOver(await memoryCable(far), settings, delivery, undefined, records).then(
      ({ verdict }) => verdict,
      ({ message }) => message,
    );
    return { ending, unlocked: hexBytes(far.heard).includes('1B 55') };
  }

  it.each([
    [A4, A7, { boot: true }, 'K610A7'],
    [A4, A7, { boot: true, link: 'hex' }, 'K610A7'],
    [A4, A8, {}, 'A8'],
    [A7, A4, {}, 'as a K610A4'],
    [A8, A4, { boot: true }, 'as a K610A4'],
    [A8, A7, { boot: true }, 'K610A7, which has no EEPROM'],
    [A8, A7, { boot: true, link: 'packet' }, 'K610A7, which has no EEPROM'],
    ['k610-144x40', A7, { boot: true }, 'K610A7, which has no EEPROM'],
  ])('%s on %s (%o) stops before any flash write, and names it', (designed, plugged, options, name) =>
    inFakeTime(async () =>
      expect(await attempt(designed, plugged, options)).toEqual({
        ending: expect.stringContaining(name),
        unlocked: false,
      }),
    ),
  );

  it.each([
    [A4, A4],
    [A8, A8],
    ['k610-144x40', A4],
    ['k610-144x40', A8],
  ])('%s is stored on %s', (designed, plugged) =>
    inFakeTime(async () =>
      expect(await attempt(designed, plugged, { boot: true })).toEqual({
        ending: 'verified',
        unlocked: true,
      }),
    ),
  );

  it('is shown with a warning on what may be an A8 with its buffer off', () =>
    inFakeTime(async () => {
      const settings = serialSettings(getModule(A8));
      const cable = await memoryCable(new FarEnd(settings));
      const open = (given, receiver) =>
        cable.open(given, { ...receiver, data: (reply) => receiver.data(reply.subarray(-1)) });
      const { delivery } = noiseDesign(settings, 1);
      expect(await upload(delivery, { open, settings, signal: new AbortController().signal })).toMatchObject({
        verdict: 'verified',
        warnings: [expect.stringContaining('K610A4, or an A8 with its buffer off')],
      });
    }));

  it('is noticed when it takes the place of a trusted module', () =>
    inFakeTime(async () => {
      const records = new PortRecords();
      expect((await attempt(A4, A4, { records })).ending).toBe('verified');
      expect((await attempt(A4, A7, { records })).ending).toContain('K610A7');
    }));
});

it("deleting a K610's macros leaves its EEPROM locked", () => {
  const { frames } = deliveryOfAction({ macro: 'delete' }, serialSettings(getModule(A4)));
  expect(frames.map((frame) => hexBytes(frame.bytes))).toEqual(['1B 55', '1B 4D', '1B 4C']);
});

describe('a bridge', () => {
  const module = getModule('gu120x32-300');
  const settings = serialSettings(module);
  const BOOTLOADER_MS = 1700;
  const whole = noiseDesign(settings, 1);
  const update = deliveryOfStream(bytes('01 47 00 00 00 01 53 FF'), settings);

  /** `restartAt` counts the host's writes; 0 is the opening of the port. */
  function bench() {
    const far = new FarEnd(settings);
    const records = new PortRecords();
    async function send(delivery, { restartAt = -1, silent = false, verify = true } = {}) {
      const cable = await memoryCable(far);
      const open = async (given, receiver) => {
        const port = await cable.open(given, silent ? deaf : receiver);
        let [writes, awakeMs] = [0, 0];
        const restartIfDue = () => {
          if (writes++ !== restartAt) return;
          far.unit.powerCycle();
          awakeMs = performance.now() + BOOTLOADER_MS;
          setTimeout(() => receiver.data(settings.link.bridge!.greeting), BOOTLOADER_MS);
        };
        restartIfDue();
        return {
          ...port,
          send: async (sent) =>
            void (performance.now() >= awakeMs && (await port.send(sent), restartIfDue())),
        };
      };
      return upload(delivery, {
        open,
        settings: { ...settings, verify },
        signal: new AbortController().signal,
        records,
      });
    }
    return { far, send, records };
  }

  it('that has restarted takes no update, until it has had a whole picture', () =>
    inFakeTime(async () => {
      const { send } = bench();
      await expect(send(update, { restartAt: 0 })).rejects.toThrow('bridge has restarted');
      await expect(send(update)).rejects.toThrow('bridge has restarted');
      const stream = Uint8Array.from(whole.delivery.frames.flatMap((frame) => [...frame.bytes]));
      expect((await send(deliveryOfStream(stream, settings), { restartAt: 0 })).verdict).toBe('verified');
      expect((await send(update)).verdict).toBe('verified');
    }));

  it('that has restarted is warned of without verification', () =>
    inFakeTime(async () => {
      const { warnings } = await bench().send({ ...update, bare: true }, { restartAt: 0, verify: false });
      expect(warnings).toEqual([expect.stringContaining('bridge has restarted')]);
    }));

  it('that restarts in the middle of a job is sent everything again', () =>
    inFakeTime(async () => {
      const { far, send } = bench();
      expect(await send(whole.delivery, { restartAt: 4 })).toMatchObject({ verdict: 'verified', retries: 1 });
      expect(holds(far, whole)).toBe(true);
    }));

  it('that restarts under the live mirror gets its screen again, with no edit', () =>
    inFakeTime(async () => {
      const far = new FarEnd(settings);
      const cable = await memoryCable(far);
      let greet = () => {};
      const open = (given, receiver) => {
        greet = () => receiver.data(settings.link.bridge!.greeting);
        return cable.open(given, receiver);
      };
      const mirrors = new MirrorJobs(open, new PortJobs());
      await mirrors.show(noiseProject(module, 1), { id: SCREEN.id }, settings);
      far.unit.powerCycle();
      greet();
      await new Promise((resolve) => setTimeout(resolve, 1000));
      expect(holds(far, whole)).toBe(true);
      await mirrors.stop();
    }));

  it('that says nothing is still sent to, with a warning, and its unit is not counted', () =>
    inFakeTime(async () => {
      const { far, send } = bench();
      const unit = (options) => recordUnit({} as never, () => send(whole.delivery, options));
      expect(await send(whole.delivery, { silent: true })).toMatchObject({
        verdict: 'sent',
        warnings: [expect.stringMatching(/^The bridge did not answer/)],
      });
      expect(holds(far, whole)).toBe(true);
      expect(await unit({ silent: true })).toMatchObject({
        result: 'failed',
        message: expect.stringContaining('did not answer'),
      });
      expect(await unit({ silent: true, verify: false })).toMatchObject({ result: 'sent', message: '' });
    }));

  it.runIf(process.platform === 'linux')('keeps DTR up on a port that would drop it', async () => {
    const { near, unplug } = await ptyPair();
    onTestFinished(unplug);
    execFileSync('stty', ['-F', near, 'hupcl']);
    await (await openSerial({ ...settings, port: near }, deaf)).close();
    expect(execFileSync('stty', ['-F', near, '-a'], { encoding: 'utf8' })).toContain('-hupcl');
  });

  it('never gets DTR on Windows, which drops it at every close', async () => {
    const set = vi.fn(async () => undefined);
    const port = { set, read: () => new Promise(() => {}) };
    const open = vi.spyOn(await loadSerialBinding(), 'open').mockResolvedValue(port as never);
    onTestFinished(() => open.mockRestore());
    await openSerial({ ...settings, flowControl: false }, deaf, 'win32');
    expect([open.mock.calls[0]![0].hupcl, set.mock.calls]).toEqual([false, [[{ rts: true, dtr: false }]]]);
  });
});

it.skipIf(process.platform === 'win32').each([
  ['ttyUSB0', '1a86', '7523', 'linux', true],
  ['ttyUSB1', '0403', '6001', 'linux', false],
  ['ttyUSB2', '1a86', '7523', 'darwin', false],
])(
  '%s, the adapter %s:%s on %s, is paced by time as well: %s',
  async (name, vendor, product, platform, paced) => {
    const [device, ttys] = [file(`usb-${name}`), file('tty')];
    for (const folder of [`${device}/1-1:1.0/${name}`, `${ttys}/${name}`])
      mkdirSync(folder, { recursive: true });
    writeFileSync(`${device}/idVendor`, `${vendor}\n`);
    writeFileSync(`${device}/idProduct`, `${product}\n`);
    symlinkSync(`${device}/1-1:1.0/${name}`, `${ttys}/${name}/device`);
    writeFileSync(file(name), '');
    symlinkSync(file(name), file(`by-id-${name}`));
    const given = serialSettings(getModule('gu112x16g-7002'), { port: file(`by-id-${name}`) });
    const settings = await forAdapter(given, { platform, ttys });
    expect(isPaced(settings)).toBe(paced);
    const cable = await memoryCable(new FarEnd(settings));
    const { warnings = [] } = await inFakeTime(() =>
      uploadOver(cable, settings, { frames: [], phase: 'Sending' }),
    );
    expect(warnings.join().includes('CH340')).toBe(paced);
  },
);
