import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { decodePicture } from '@main/services/pictures/decode';
import { describeReference, readReference, referencePath } from '../../../support/reference';

const filesIn = (folder: string, ending: string) =>
  readdirSync(referencePath('samples', folder)).filter((name) => name.endsWith(ending));
const decodeSample = (folder: string, name: string) =>
  decodePicture({ name, bytes: readReference('samples', folder, name) });
const readText = (folder: string, name: string) =>
  new TextDecoder().decode(readReference('samples', folder, name));

/** The largest difference in any channel. The colour of a wholly transparent pixel means nothing. */
function worstDifference(actual: Uint8Array, expected: ArrayLike<number>) {
  expect(actual.length).toBe(expected.length);
  return actual.reduce((worst, value, at) => {
    const unseen = at % 4 < 3 && expected[at - (at % 4) + 3] === 0;
    return unseen ? worst : Math.max(worst, Math.abs(value - expected[at]!));
  }, 0);
}

describe('public picture suites', () => {
  describeReference('samples/png', 'PngSuite', () => {
    const references = filesIn('png', '.json');
    it.each(filesIn('png', '.png'))('%s', async (name) => {
      const deep = name.endsWith('16.png');
      const reduced = name.replace('.png', '_to8.json');
      const useReduced = deep && references.includes(reduced);
      const values: number[] = JSON.parse(
        readText('png', useReduced ? reduced : name.replace('.png', '.json')),
      );
      const expected = deep && !useReduced ? values.map((value) => Math.round(value / 257)) : values;
      const { frames } = await decodeSample('png', name);
      expect(worstDifference(frames[0].rgba, expected)).toBeLessThanOrEqual(useReduced ? 1 : 0);
    });
  });

  describeReference('samples/bmp', 'BMP Suite', () => {
    const stems = filesIn('bmp/html', '.png').map((name) => name.replace('.png', ''));
    it.each(filesIn('bmp/g', '.bmp'))('%s', async (name) => {
      const spelled = name.replace('rgb32', 'rgb24').replace('nonsquare', 'nonsquare-e');
      const [stem] = stems
        .filter((candidate) => spelled.startsWith(candidate))
        .sort((a, b) => b.length - a.length);
      const [actual, expected] = [
        await decodeSample('bmp/g', name),
        await decodeSample('bmp/html', `${stem}.png`),
      ];
      expect([actual.width, actual.height]).toEqual([expected.width, expected.height]);
      // The 8-bit files' palettes hold 43 where those of their references hold 42.
      const pixels = expected.frames[0].rgba.map((value) =>
        name.startsWith('pal8') && value === 42 ? 43 : value,
      );
      expect(worstDifference(actual.frames[0].rgba, pixels)).toBe(0);
    });
  });

  describeReference('samples/gif', 'pygif suite', () => {
    it.each(filesIn('gif', '.gif'))('%s', async (name) => {
      const conf = readText('gif', name.replace('.gif', '.conf'));
      const expected = [...conf.matchAll(/^pixels = (.+)\n(?:delay = (\d+))?/gm)];
      const { frames, plays } = await decodeSample('gif', name);
      expect(frames).toHaveLength(expected.length);
      expect(plays).toBe(conf.includes('loop-count = infinite') ? 0 : 1);
      expected.forEach(([, pixels, delay], index) => {
        expect(worstDifference(frames[index]!.rgba, readReference('samples', 'gif', pixels!))).toBe(0);
        if (delay) expect(frames[index]!.durationMs).toBe(Number(delay) * 10);
      });
    });
  });
});
