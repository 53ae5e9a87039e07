import { describe, expect, it } from 'vitest';
import { announcedLink, deliveryOfStream } from '@main/services/upload/raw-stream';
import type { Job } from '@shared/compile/job';
import { linksFor, settingsOf, type Settings } from '@shared/devices/settings';
import { exportProject } from '@shared/export/export';
import type { DisplayModule } from '@shared/module-contract/display-module';
import { getModule } from '@shared/modules/registry';
import { createProject } from '@shared/project/project';
import { bytes } from '../../../support/dots';
import { inFakeTime } from '../../../support/fake-time';
import { FarEnd, hidCable, memoryCable } from '../../../support/far-end';
import { MODULES, SISTERS } from '../../../support/modules';
import { dotsScreen, noise, SCREEN, serialSettings, uploadOver } from '../../../support/upload';

/** Noise that begins with bytes 60h, which the K610's hex mode would take for its prefix. */
const picture = (module: DisplayModule, seed: number) =>
  noise(module, seed).map((row, y) =>
    seed === 2 && y < 8 ? (y === 1 || y === 2 ? '###' : '...') + row.slice(3) : row,
  );

function built(module: DisplayModule, seed: number, job: Partial<Job>) {
  const project = createProject(module.profile.id, { screens: [dotsScreen(module, picture(module, seed))] });
  return exportProject(project, { format: 'bin', job: { content: SCREEN, ...job }, only: false }).files[0]!
    .bytes;
}

function uploadAll(settings: Settings, streams: Uint8Array[]) {
  return inFakeTime(async () => {
    const far = new FarEnd(settings);
    const cable = await (settings.link.bus === 'hid' ? hidCable : memoryCable)(far);
    for (const stream of streams) await uploadOver(cable, settings, deliveryOfStream(stream, settings));
    return far;
  });
}

describe.each([...MODULES, ...SISTERS.filter(({ flash }) => flash)])(
  'a .bin for the $profile.name',
  (module) => {
    const ports = ['COM3', 'hid'].flatMap((port) =>
      linksFor(module, port).map(({ id }) => ({ port, link: id })),
    );

    it.each(
      module.links
        .filter(({ signalling }) => !signalling?.registerSelect && !signalling?.transactions)
        .filter((link) => !module.inMode?.(link))
        .map(({ id }) => id),
    )('and its %s link uploads, and so does an update of it', async (link) => {
      const streams = [built(module, 1, { link }), built(module, 2, { link, from: picture(module, 1) })];
      // A binary update does not say that it is one, so --link hex would be taken at its word.
      // Packets carry no hex mode.
      for (const connection of ports.filter((each) => each.link !== (link === 'hex' ? 'packet' : 'hex'))) {
        for (const verify of [true, false]) {
          const far = await uploadAll(settingsOf(module, { ...connection, verify }), streams);
          expect(far.glass(), `over ${connection.link}, verify ${verify}`).toEqual(picture(module, 2));
        }
      }
    });
  },
);

it.each(MODULES)('takes the empty update between equal pictures on the $profile.name', async (module) => {
  const streams = [built(module, 1, {}), built(module, 1, { from: picture(module, 1) })];
  expect(streams[1]).toHaveLength(0);
  expect((await uploadAll(serialSettings(module), streams)).glass()).toEqual(picture(module, 1));
});

it('sends packets as they are, not wrapped again', async () => {
  const k610 = getModule('gu112x16g-k610a7');
  const stream = built(k610, 1, { link: 'packet' });
  expect((await uploadAll(serialSettings(k610, { link: 'packet', verify: false }), [stream])).heard).toEqual([
    ...stream,
  ]);
});

it('knows a stream for the hex link by its 1B 48, unless that is image data', () => {
  const k610 = getModule('gu144x40d-k610a4');
  const streams = [
    built(k610, 2, { link: 'hex' }),
    built(k610, 2, { link: 'hex', from: picture(k610, 1) }),
    built(k610, 2, {}),
    bytes('10 00 00 18 02 1B 48'),
  ];
  expect(streams.map((stream) => announcedLink(k610, stream)?.id)).toEqual([
    'hex',
    'hex',
    undefined,
    undefined,
  ]);
});

it('knows a stream that writes flash, in reports too', () => {
  const futaba = getModule('gp1212a02a');
  const flashOf = (job: Partial<Job>) =>
    deliveryOfStream(built(futaba, 1, job), serialSettings(futaba)).flash?.scope;
  expect([flashOf({}), flashOf({ boot: true }), flashOf({ boot: true, link: 'hid' })]).toEqual([
    undefined,
    'everything',
    'everything',
  ]);
});

it('does not refuse a stream of which the emulator is merely unsure', () => {
  const stream = bytes('01 43 05 01 53 41');
  expect(deliveryOfStream(stream, serialSettings(getModule('gu120x32-300'))).frames).toMatchObject([
    { bytes: stream },
  ]);
});
