import { expect, it } from 'vitest';
import { exchange } from '@main/services/upload/console';
import { deliveryOfStream } from '@main/services/upload/raw-stream';
import type { Route } from '@main/services/upload/upload';
import { getModule } from '@shared/modules/registry';
import { bytes } from '../../../support/dots';
import { serialSettings } from '../../../support/upload';

const ENTER = '1C 7C 4D D0 "MODEIN"';
const settingsFor = (id: string, verify: boolean) => serialSettings(getModule(id), { verify });

it.each([
  ['by itself', `1B 40 ${ENTER} 45 BA`],
  ['as the data of an image', `1F 28 66 11 0A 00 01 00 01 ${ENTER}`],
  ['left for the next stream to finish', '0C 1C 7C 4D'],
])('refuses the way into rewrite mode %s, before the port is opened', async (_, stream) => {
  for (const id of ['gu140x32f-7903', 'gu140x32f-7003']) {
    for (const verify of [true, false]) {
      const settings = settingsFor(id, verify);
      expect(() => deliveryOfStream(bytes(stream), settings)).toThrow('rewrite mode');
      // A route without a port: reaching for it would fail in another way.
      await expect(
        exchange({ steps: [], bytes: bytes(stream), fresh: false }, { settings } as Route),
      ).rejects.toThrow('rewrite mode');
    }
  }
});

it('sends an image that merely ends in the first bytes of it', () => {
  const stream = bytes('1F 28 66 11 02 00 01 00 01 1C 7C');
  expect(deliveryOfStream(stream, settingsFor('gu140x32f-7903', true)).frames).toHaveLength(1);
});
