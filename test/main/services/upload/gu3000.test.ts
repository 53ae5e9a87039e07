import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compileFor, provenDelivery } from '@main/services/upload/delivery';
import { deliveryOfStream } from '@main/services/upload/raw-stream';
import { concatBytes } from '@shared/base/bytes';
import { getModule } from '@shared/modules/registry';
import { createProject } from '@shared/project/project';
import { bytesOf, hostilePicture, REWRITE } from '../../../shared/modules/gu3000/streams';
import { inFakeTime } from '../../../support/fake-time';
import { FarEnd, memoryCable } from '../../../support/far-end';
import { dotsScreen, holds, noiseDesign, SCREEN, serialSettings, uploadOver } from '../../../support/upload';

const settingsFor = (id: string, connection = {}) => serialSettings(getModule(id), connection);

describe('the name and size that a GU-3000 tells', () => {
  async function send(designed: string, connected: string, link = 'uart') {
    const settings = settingsFor(designed, { link });
    const far = new FarEnd(settingsFor(connected, { link }));
    const { delivery } = noiseDesign(settings, 1);
    const ending = await inFakeTime(async () =>
      uploadOver(await memoryCable(far), settings, delivery).catch((error) => error),
    );
    return { ending, sent: far.heard.length };
  }

  it.each([
    ['gu256x16-3900b', 'gu256x128-3900b', 'uart'],
    ['gu256x16-3900b', 'gu256x64-3900', 'packet'],
    ['gu256x64-3900b', 'gu256x64-3900', 'uart'],
    ['gu256x16-3900b', 'gu3000-256x32', 'uart'],
  ])('stop a job for a %s on a %s over %s, and name that module', async (designed, connected, link) => {
    const { ending, sent } = await send(designed, connected, link);
    expect(ending).toMatchObject({ suitableModule: connected, remedy: expect.stringContaining(connected) });
    expect(sent).toBeLessThan(200);
  });

  it('let a B model take the job of one without', async () => {
    expect((await send('gu256x64-3900', 'gu256x64-3900b')).ending.verdict).toBe('acknowledged');
  });

  it.each([
    ['00 01 00', '80 00 00', 'gu256x128-3900'],
    ['"256"', '" 32"', 'gu256x32-3900b'],
    ['"256"', '"64" 00', undefined],
    ['12 34 56', '', undefined],
  ])('are read from %s by %s', (width, height, id) => {
    const answers = [width, height].map((fact) => bytesOf(`28 65 40 ${fact}`));
    expect(getModule('gu256x64-3900b').conversation.nameplate!.otherModel(answers)?.id).toBe(id);
  });
});

it('a stored .bin is left running, and not asked a question that would end it', async () => {
  const settings = settingsFor('gu256x16-3900b');
  const { delivery, rows } = noiseDesign(settings, 1, { boot: true });
  const far = new FarEnd(settings);
  const stream = deliveryOfStream(concatBytes(delivery.frames.map(({ bytes }) => bytes)), settings);
  const glass = await inFakeTime(
    async () => (await uploadOver(await memoryCable(far), settings, stream), far.glass()),
  );
  expect(glass).toEqual(rows);
});

describe('the firmware rewrite sequence', () => {
  const hostile = fc.record({
    x: fc.nat(60),
    band: fc.nat(2),
    width: fc.integer({ min: 10, max: 40 }),
    bands: fc.constantFrom(1, 2, 3, 10, 13),
    skipped: fc.nat(9),
  });
  const job = fc.record({
    id: fc.constantFrom('gu128x128-3900b', 'gu3000-128x128'),
    link: fc.constantFrom('uart', 'packet'),
    verify: fc.boolean(),
    boot: fc.boolean(),
    cutShare: fc.double({ min: 0, max: 1, noNaN: true }),
  });

  it('is never sent: not in hostile pictures, in filler, or across a cut and the next upload', async () => {
    const property = fc.asyncProperty(hostile, job, async (where, { id, boot, cutShare, ...connection }) => {
      const settings = settingsFor(id, connection);
      const rows = hostilePicture(settings.module.profile, where).toRows();
      const project = createProject(id, { screens: [dotsScreen(settings.module, rows)] });
      const deliveryOf = (stores: boolean) =>
        provenDelivery(compileFor(project, { content: SCREEN, boot: stores }, settings));
      const plain = deliveryOf(false);
      const first = boot ? deliveryOf(true) : plain;
      const far = new FarEnd(settings);
      const wire = await inFakeTime(async () => {
        await uploadOver(await memoryCable(far), settings, first);
        const whole = far.heard;
        const at = Math.floor(cutShare * (whole.length - 1));
        far.arm({ kind: 'pull', at });
        await uploadOver(await memoryCable(far), settings, first).catch(() => undefined);
        const cut = far.heard.slice(0, at);
        far.arm();
        await uploadOver(await memoryCable(far), settings, plain);
        expect(holds(far, { rows, delivery: plain, sectors: [] })).toBe(true);
        return { whole, cut, next: far.heard };
      });
      expect(Buffer.from([...wire.whole, ...wire.cut, ...wire.next]).includes(REWRITE)).toBe(false);
      // Nor could any other cut be completed by what a job or a filler begins with.
      const starts = [wire.next, ...settings.module.conversation.fillers(settings.link)].map(
        (bytes) => bytes[0],
      );
      expect(starts.filter((byte) => REWRITE.includes(byte!))).toEqual([]);
    });
    await fc.assert(property, { seed: 28, numRuns: 12, endOnFailure: true });
  });

  it('is refused in a picture that firmware is to recall, and in a stream', () => {
    const settings = settingsFor('gu256x16-3900b');
    const rows = hostilePicture(
      { width: 10, height: 8 },
      { x: 0, band: 0, width: 10, bands: 1, skipped: 0 },
    ).toRows();
    const project = createProject('gu256x16-3900b', {
      pictures: [{ id: 'p', name: 'Logo', storeInFlash: true, frames: [{ rows }] }],
    });
    expect(() => compileFor(project, { content: SCREEN, boot: true }, settings)).toThrow(
      '"Logo" happen to spell',
    );
    expect(() => deliveryOfStream(REWRITE, settings)).toThrow('Nothing was sent');
  });

  it('is not spelt by two pictures that lie side by side in flash', () => {
    const settings = settingsFor('gu256x16-3900b');
    const pictures = [0, 5].map((skipped) => ({
      id: `p${skipped}`,
      name: `Half ${skipped}`,
      storeInFlash: true,
      frames: [
        {
          rows: hostilePicture(
            { width: 5, height: 8 },
            { x: 0, band: 0, width: 5, bands: 1, skipped },
          ).toRows(),
        },
      ],
    }));
    const { flash } = compileFor(
      createProject('gu256x16-3900b', { pictures }),
      { content: SCREEN, boot: true, picturesOnly: true },
      settings,
    );
    expect(flash!.sectors[0]!.image).toEqual(bytesOf('1C 7C 4D D0 "M" 00 "ODEIN"'));
  });
});
