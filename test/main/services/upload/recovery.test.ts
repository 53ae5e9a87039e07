import { describe, expect, it } from 'vitest';
import { settingsOf, type Settings } from '@shared/devices/settings';
import { getModule } from '@shared/modules/registry';
import { inFakeTime } from '../../../support/fake-time';
import { FAULTS, hidCable, memoryCable, type Fault } from '../../../support/far-end';
import { faultTrial, lengthOf, noiseDesign, SERIAL_LINKS, serialSettings } from '../../../support/upload';

/** Close together through the probe and the first headers, then spread over the rest. */
function positions(length: number, shift: number) {
  return [0, 10, 21]
    .map((at) => at + shift)
    .concat([0.5, 1].map((part) => Math.floor(length * part) - shift));
}

function recovers(
  connect: typeof memoryCable,
  settings: Settings,
  kinds: readonly Fault['kind'][],
  boot = false,
) {
  const designs = [noiseDesign(settings, 1, { boot }), noiseDesign(settings, 2, { boot })] as const;
  it.each(kinds)('%s', async (kind) => {
    const wrongs = [];
    for (const at of positions(lengthOf(designs[0]), FAULTS.indexOf(kind)))
      wrongs.push(...(await inFakeTime(() => faultTrial(connect, settings, designs, { kind, at }))).wrongs);
    expect(wrongs).toEqual([]);
  });
}

describe.each(SERIAL_LINKS)('the next upload to $name is right after the fault', ({ module, link }) => {
  recovers(memoryCable, serialSettings(module, { link }), FAULTS);
});

const futaba = getModule('gp1212a02a');

describe('the next upload leaves the right flash after the fault', () => {
  recovers(memoryCable, serialSettings(futaba), FAULTS, true);
});

// USB checks and repeats its own packets, and has no baud rate.
describe('at the node-hid boundary, the next upload leaves the right flash after the fault', () => {
  recovers(hidCable, settingsOf(futaba, { port: 'hid' }), ['pull', 'silent', 'stale', 'cancel'], true);
});
