import { expect, it } from 'vitest';
import { createPictureService } from '@main/services/pictures/service';
import { adjustmentsSchema } from '@shared/project/assets';
import { fixture, pngOf, svgOf, utf8 } from '../../../support/pictures';

const PANEL = { width: 8, height: 2, dotPitch: { width: 1, height: 1 } };
const SKETCH =
  '#define a_width 2\n#define a_height 1\nchar a_bits[] = {1};\nchar b[] = {9, 9};\nvoid f() { d.drawBitmap(0, 0, b, 8, 2, 1); }';

// The dots are those of format version 1's rules: a cut at 128, the whole page, no text, and first frames and arrays.
it.each([
  ['colours', pngOf(['#r. ']), [['#...']]],
  ['a thin line', pngOf(['...', '###', '...']), [['.']]],
  [
    'a page with text',
    svgOf('<rect width="20" height="20"/><text x="20" y="30" font-size="60">H</text>', 60, 40),
    [['#..', '...']],
  ],
  ['an animated PNG', fixture('poster.png'), [['......', '......', '......', '....##']]],
  ['a sketch with an XBM', utf8(SKETCH), [['#.']]],
])('a picture stored by version 1 converts to the same dots again: %s', async (_, bytes, frames) => {
  const service = createPictureService();
  const { handle } = await service.open({ name: 'art', bytes }, false, PANEL, {
    decoding: { asVersion1: true },
  });
  const stored = { width: frames[0]![0]!.length, height: frames[0]!.length, fit: 'stretch' };
  expect(service.convert(handle, adjustmentsSchema.parse(stored)).map(({ rows }) => rows)).toEqual(frames);
});

it('takes a file and gives its frames in pieces', async () => {
  const [service, file] = [createPictureService(), fixture('three.png')];
  service.receive(file.subarray(0, 9), true);
  service.receive(file.subarray(9, 40), false);
  const { handle, suggested } = await service.open(
    { name: 'art', bytes: file.subarray(40) },
    true,
    PANEL,
    {},
  );
  expect(service.convert(handle, suggested, [1, 3]).map(({ durationMs }) => durationMs)).toEqual([300, 50]);
});
