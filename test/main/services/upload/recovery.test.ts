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

describe('the next upload to a module with an EEPROM and no buffer is right after the fault', () => {
  recovers(memoryCable, serialSettings(getModule('gu144x40d-k610a4')), ['pull', 'silent', 'lost', 'split']);
});

const futaba = getModule('gp1212a02a');

describe('the next upload leaves the right flash after the fault', () => {
  recovers(memoryCable, serialSettings(futaba), FAULTS, true);
});

describe.each(['uart', 'packet'])(
  'the next upload leaves a GU-3000 the right flash over %s after the fault',
  (link) => {
    recovers(
      memoryCable,
      serialSettings(getModule('gu256x16-3900b'), { link }),
      ['pull', 'lost', 'cancel'],
      true,
    );
  },
);

// USB checks and repeats its own packets, and has no baud rate.
describe('at the node-hid boundary, the next upload leaves the right flash after the fault', () => {
  recovers(hidCable, settingsOf(futaba, { port: 'hid' }), ['pull', 'silent', 'stale', 'cancel'], true);
});

it('does not take late answers to filler packets for a sign that the module is in step', async () => {
  const settings = serialSettings(getModule('gu112x16g-k610a7'), { link: 'packet', baud: 38400 });
  const designs = [noiseDesign(settings, 1), noiseDesign(settings, 2)] as const;
  const wrongs = [];
  for (let seed = 0; seed < 120; seed++) {
    let state = seed * 7919 + 1;
    const random = () => (state = (state * 48271) % 0x7fffffff) / 0x7fffffff;
    // Every fourth answer is held up for as much as 0.9 s, and those behind it with it.
    const laggingCable: typeof memoryCable = async (far) => {
      const cable = await memoryCable(far);
      let freeMs = 0;
      const late = (data: (reply: Uint8Array) => void) => (reply: Uint8Array) => {
        freeMs = Math.max(freeMs, performance.now() + (random() < 0.25 ? random() * 900 : 0));
        setTimeout(data, freeMs - performance.now(), reply);
      };
      return { ...cable, open: (given, { data, lost }) => cable.open(given, { lost, data: late(data) }) };
    };
    wrongs.push(
      ...(await inFakeTime(() => faultTrial(laggingCable, settings, designs, { kind: 'pull', at: 209 })))
        .wrongs,
    );
  }
  // On such a line an upload may fail, but must not claim a wrong glass.
  expect(wrongs.filter((wrong) => !wrong.includes('the next upload failed'))).toEqual([]);
});
