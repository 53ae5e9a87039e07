import { describe, expect, it } from 'vitest';
import { Devices } from '@main/services/devices/devices';
import type { OpenTransport } from '@main/services/devices/transport';
import { compileFor, provenDelivery } from '@main/services/upload/delivery';
import { deliveryOfStream } from '@main/services/upload/raw-stream';
import { upload } from '@main/services/upload/upload';
import type { Progress } from '@shared/devices/outcome';
import { settingsOf, type Settings } from '@shared/devices/settings';
import { getModule } from '@shared/modules/registry';
import { createProject } from '@shared/project/project';
import { bytes } from '../../../support/dots';
import { inFakeTime } from '../../../support/fake-time';
import { FarEnd, memoryCable, type Fault } from '../../../support/far-end';
import {
  dotsScreen,
  holds,
  lengthOf,
  noise,
  noiseDesign,
  serialSettings,
  uploadOver,
} from '../../../support/upload';

const futaba = getModule('gp1212a02a');
const k610 = getModule('gu112x16g-k610a7');
const noritake = getModule('gu112x16g-7002');
const signal = new AbortController().signal;

function attempt(settings: Settings, fault?: Fault, design = noiseDesign(settings, 1)) {
  return inFakeTime(async () => {
    const far = new FarEnd(settings);
    far.arm(fault);
    const outcome = await uploadOver(await memoryCable(far), settings, design.delivery);
    return { ...outcome, right: holds(far, design), heard: far.heard };
  });
}

describe('the verdict', () => {
  it.each([
    ['gp1212a02a', 'uart', 'acknowledged'],
    ['gu112x16g-7002', 'uart', 'sent'],
    ['gu112x16g-k610a7', 'uart', 'verified'],
    ['gu112x16g-k610a7', 'packet', 'acknowledged'],
    ['gu112x16g-7806ac', 'uart', 'acknowledged'],
    ['gu120x32-300', 'uart', 'verified'],
  ])('of %s over %s is %s', async (id, link, verdict) => {
    expect(await attempt(serialSettings(getModule(id), { link }))).toMatchObject({
      verdict,
      right: true,
      retries: 0,
    });
  });

  it('is no more than sent without verification, even if the module is silent', async () => {
    const settings = serialSettings(k610, { verify: false });
    expect(await attempt(settings)).toMatchObject({ verdict: 'sent', right: true });
    expect(await attempt(settings, { kind: 'silent', at: 0 })).toMatchObject({
      verdict: 'sent',
      right: false,
    });
  });

  it('is never verified after any one byte was lost, zeros included, unless the glass is right', async () => {
    const settings = serialSettings(k610);
    const design = noiseDesign(settings, 1);
    const { heard } = await attempt(settings);
    const zeros = heard.flatMap((byte, at) => (byte === 0 ? [at] : []));
    expect(zeros.length).toBeGreaterThan(1);
    for (const at of [...zeros, 50, 200]) {
      await expect(attempt(settings, { kind: 'lost', at }, design)).rejects.toThrow(/failed: the module/);
    }
  });

  it('does not take a stale reply for the answer to its last question', async () => {
    const settings = serialSettings(futaba);
    const design = noiseDesign(settings, 1);
    let sent = 0;
    const uploading = inFakeTime(async () => {
      const cable = await memoryCable(new FarEnd(settings));
      // The module dies half way, and one old reply turns up just when the host has asked.
      const open: OpenTransport = async (given, receiver) => {
        const port = await cable.open(given, receiver);
        let stale = [bytes('02 "00.10" 03')];
        return {
          close: port.close,
          async send(burst) {
            if ((sent += burst.length) < lengthOf(design) / 2) return port.send(burst);
            if (burst.length === 4) stale = stale.filter((reply) => receiver.data(reply));
          },
        };
      };
      return upload(design.delivery, { open, settings, signal });
    });
    await expect(uploading).rejects.toThrow('Confirming failed: the module stopped answering');
  });
});

it('gets in step with a slow module whose answers to earlier probes come late', async () => {
  const settings = serialSettings(futaba);
  const design = noiseDesign(settings, 1, { boot: true });
  const uploading = inFakeTime(async () => {
    const far = new FarEnd(settings);
    far.arm({ kind: 'silent', at: 1500 });
    const cable = await memoryCable(far);
    // The first answer takes 500 ms, and the rest follow 100 ms apart.
    let freeMs = performance.now() + 400;
    const open: OpenTransport = (given, { data, lost }) =>
      cable.open(given, {
        lost,
        data(reply) {
          freeMs = Math.max(freeMs, performance.now()) + 100;
          setTimeout(data, freeMs - performance.now(), reply);
        },
      });
    return upload(design.delivery, { open, settings, signal });
  });
  await expect(uploading).rejects.toThrow(/^Writing sector \d failed/);
});

describe('a failure names the step, the cause and the remedy', () => {
  it.each<[Fault, RegExp]>([
    [
      { kind: 'silent', at: 0 },
      /^Waiting for an answer failed: the .* does not answer\..* baud.*--no-verify/,
    ],
    [
      { kind: 'corrupt', at: 100 },
      /^\w+ failed: the module's answer 43 \w\w is not the right one.*Program it again/,
    ],
    [{ kind: 'pull', at: 100 }, /^Sending failed: the connection to memory was lost\. Check the cable/],
  ])('%j', async (fault, message) => {
    await expect(attempt(serialSettings(k610), fault)).rejects.toThrow(message);
  });

  it('when something else answers', async () => {
    const settings = serialSettings(futaba);
    const open: OpenTransport = async (_, receiver) => ({
      send: async () => receiver.data(bytes('F8 80')),
      close: async () => undefined,
    });
    const uploading = inFakeTime(() => upload(noiseDesign(settings, 1).delivery, { open, settings, signal }));
    await expect(uploading).rejects.toThrow(
      /the answer F8 80 is not a GP1212A02A's\..*9600 baud and no parity/,
    );
  });

  it('when the busy line never clears, and the port is released', async () => {
    const settings = serialSettings(noritake);
    let closed = false;
    const open: OpenTransport = async () => ({
      send: () => new Promise(() => {}),
      close: async () => void (closed = true),
    });
    const uploading = inFakeTime(() => upload(noiseDesign(settings, 1).delivery, { open, settings, signal }));
    await expect(uploading).rejects.toThrow(/takes no more bytes.*CTS.*--no-flow-control/);
    expect(closed).toBe(true);
  });

  it('in the sector that was being written', async () => {
    const settings = serialSettings(futaba);
    const design = noiseDesign(settings, 1, { boot: true });
    await expect(attempt(settings, { kind: 'lost', at: 1000 }, design)).rejects.toThrow(
      /^Writing sector \d failed/,
    );
  });
});

describe('packets', () => {
  const settings = serialSettings(k610, { link: 'packet' });

  it('are sent again when one is refused', async () => {
    expect(await attempt(settings, { kind: 'corrupt', at: 100 })).toMatchObject({ retries: 1, right: true });
  });

  it('start over when one is not acknowledged at all', async () => {
    expect(await attempt(settings, { kind: 'lost', at: 100 })).toMatchObject({ retries: 1, right: true });
  });
});

it('brings back a module that waits for all but one byte of a 64 KiB sector', async () => {
  const settings = serialSettings(futaba);
  const design = noiseDesign(settings, 1, { boot: true });
  const right = await inFakeTime(async () => {
    const far = new FarEnd(settings);
    far.unit.now().write(bytes('1B 6A 53 31 00 00 AA'));
    await uploadOver(await memoryCable(far), settings, design.delivery);
    return holds(far, design);
  });
  expect(right).toBe(true);
});

it('reports phases in order, with the time left falling', async () => {
  const settings = serialSettings(futaba, { flowControl: false });
  const reports: Progress[] = [];
  await inFakeTime(async () => {
    const { open } = await memoryCable(new FarEnd(settings));
    const { delivery } = noiseDesign(settings, 1, { boot: true });
    await upload(delivery, { open, settings, signal, onProgress: (progress) => reports.push(progress) });
  });
  expect(reports.map(({ phase }) => phase).join()).toMatch(
    /^Connecting,.*Erasing sector \d,Writing sector \d,.*Starting the macro/,
  );
  const fractions = reports.map(({ fraction }) => fraction);
  expect(fractions).toEqual([...fractions].sort((a, b) => a - b));
  expect(reports[1]!.remainingMs).toBeGreaterThan(9000);
  expect(reports.at(-1)).toMatchObject({ fraction: 1, remainingMs: 0 });
});

describe('a sequence', () => {
  const settings = settingsOf(k610, { port: 'virtual' });
  const pictures = [noise(k610, 1), noise(k610, 2)];

  function play(plays: number, stopAtMs: number) {
    const screens = pictures.map((rows, at) => dotsScreen(k610, rows, `s${at}`));
    const steps = screens.map(({ id }) => ({
      id,
      show: { kind: 'screen' as const, screen: id },
      durationMs: 1000,
    }));
    const project = createProject(k610.profile.id, {
      screens,
      sequences: [{ id: 'q', name: 'Q', plays, steps }],
    });
    const delivery = provenDelivery(
      compileFor(project, { content: { kind: 'sequence', id: 'q' } }, settings),
    );
    return inFakeTime(async () => {
      const devices = new Devices();
      const controller = new AbortController();
      const seen: number[] = [];
      const glass = () => devices.virtualModule(k610).now().glass().dots.toRows().join();
      for (let ms = 600; ms < stopAtMs; ms += 1000)
        setTimeout(() => seen.push(pictures.findIndex((rows) => rows.join() === glass())), ms);
      setTimeout(() => controller.abort(), stopAtMs);
      return {
        ...(await upload(delivery, { open: devices.open, settings, signal: controller.signal })),
        seen,
      };
    });
  }

  it('keeps its times, as often as it says', async () => {
    expect(await play(2, 4400)).toMatchObject({ plays: 2, seen: [0, 1, 0, 1] });
  });

  it('loops until it is stopped, which is no failure', async () => {
    expect(await play(0, 7000)).toMatchObject({ verdict: 'verified', plays: 3, seen: [0, 1, 0, 1, 0, 1, 0] });
  });
});

describe('a raw stream', () => {
  const unfinished = bytes('1B 4A 30 00 00 30 04 00 80');

  it('is refused if the emulator finds fault with it', () => {
    expect(() => deliveryOfStream(unfinished, serialSettings(futaba))).toThrow(
      /would not take this stream.*--no-verify/,
    );
  });

  it('goes out exactly as it is without verification', async () => {
    const settings = serialSettings(futaba, { verify: false });
    const delivery = deliveryOfStream(unfinished, settings);
    expect((await attempt(settings, undefined, { delivery, rows: [], sectors: [] })).heard).toEqual([
      ...unfinished,
    ]);
  });

  it('that starts a macro is not questioned afterwards', async () => {
    const settings = serialSettings(futaba);
    const design = noiseDesign(settings, 1, { boot: true });
    const stream = Uint8Array.from(design.delivery.frames.flatMap((frame) => [...frame.bytes]));
    const { heard, ...outcome } = await attempt(settings, undefined, {
      ...design,
      delivery: deliveryOfStream(stream, settings),
    });
    expect(outcome).toMatchObject({ verdict: 'acknowledged', right: true });
    expect(heard.slice(-4)).toEqual([...bytes('1B 6A 64 31')]);
  });
});
