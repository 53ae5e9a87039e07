import { describe, expect, it } from 'vitest';
import { deliveryOfStream } from '@main/services/upload/raw-stream';
import { concatBytes } from '@shared/base/bytes';
import type { Settings } from '@shared/devices/settings';
import { getModule } from '@shared/modules/registry';
import { inFakeTime } from '../../../support/fake-time';
import { FarEnd, memoryCable } from '../../../support/far-end';
import {
  holds,
  isAboutFiller,
  noiseDesign,
  SERIAL_LINKS,
  serialSettings,
  uploadOver,
  type Design,
} from '../../../support/upload';

/** The module takes its time and cannot hold the sender back. */
function sendWithoutBusyLine(settings: Settings, design: Design) {
  return inFakeTime(async () => {
    const far = new FarEnd(settings, { baud: settings.baud, flowControl: false });
    // Filler alone would fill the emulator's list of warnings.
    const kinds = new Set<string>();
    far.unit.now().warnings.push = (...warnings) => {
      for (const { kind, message } of warnings) if (!isAboutFiller(message)) kinds.add(kind);
      return kinds.size;
    };
    await uploadOver(await memoryCable(far), settings, design.delivery);
    return { drained: far.unit.now().drained, warnings: [...kinds], right: holds(far, design) };
  });
}

const FLAWLESS = { drained: true, warnings: [], right: true };

describe.each(SERIAL_LINKS)('$name without flow control', ({ module, link }) => {
  it.each(module.profile.serial.bauds)(
    'loses nothing at %i baud, and is done when the upload is',
    async (baud) => {
      const settings = serialSettings(module, { link, baud, flowControl: false });
      expect(await sendWithoutBusyLine(settings, noiseDesign(settings, baud))).toEqual(FLAWLESS);
    },
  );
});

// A raw stream switches to binary mode, which the hex link cannot follow.
describe.each(SERIAL_LINKS.filter(({ link }) => link !== 'hex'))(
  '$name without flow control',
  ({ module, link }) => {
    it('paces a raw stream by the commands in it', async () => {
      const baud = Math.max(...module.profile.serial.bauds);
      const settings = serialSettings(module, { link, baud, flowControl: false });
      const design = noiseDesign(serialSettings(module), 1);
      const delivery = deliveryOfStream(
        concatBytes(design.delivery.frames.map(({ bytes }) => bytes)),
        settings,
      );
      expect(await sendWithoutBusyLine(settings, { ...design, delivery })).toEqual(FLAWLESS);
    });
  },
);

it.each(
  ['gp1212a02a', 'gu256x16-3900b'].flatMap((id) => [true, false].map((verify) => [id, verify] as const)),
)('waits out flash writes on the %s without flow control, verify %s', async (id, verify) => {
  const settings = serialSettings(getModule(id), { baud: 38400, flowControl: false, verify });
  const { warnings, right } = await sendWithoutBusyLine(settings, noiseDesign(settings, 2, { boot: true }));
  expect({ warnings, right }).toEqual({ warnings: [], right: true });
});

it('overruns the 12-byte buffer at 115200 baud when it counts on a busy line that is not wired', async () => {
  const settings = serialSettings(getModule('gu112x16g-7002'), { baud: 115200, flowControl: true });
  const { warnings, right } = await sendWithoutBusyLine(settings, noiseDesign(settings, 3));
  expect(warnings).toContain('overrun');
  expect(right).toBe(false);
});

it('loses nothing on the 7806AC behind an adapter that sends on after CTS', async () => {
  const settings = serialSettings(getModule('gu112x16g-7806ac'), { baud: 38400, flowControl: true });
  expect(await sendWithoutBusyLine(settings, noiseDesign(settings, 3))).toEqual(FLAWLESS);
});

it.each(['gu140x32f-7000b', 'gu256x64d-7000', 'nagp1250'])('paces the %s at 115200 baud', async (id) => {
  const settings = serialSettings(getModule(id), { baud: 115200, flowControl: false });
  expect(await sendWithoutBusyLine(settings, noiseDesign(settings, 4))).toEqual(FLAWLESS);
});
