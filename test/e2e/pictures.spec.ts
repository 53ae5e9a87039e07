import { readFileSync, writeFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { GifReader } from 'omggif';
import { createProject } from '@shared/project/project';
import { glowdot } from '../support/cli';
import { parsePlainPbm } from '../support/dots';
import { gifOf, pngOf, svgOf, utf8 } from '../support/pictures';
import { DevicePage } from './device';
import { dragOverDots, rowsOf } from './dot-editor';
import { expect, test, type Studio } from './studio';

const MODULE = 'gu112x16g-k610a7';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

async function pickPicture(studio: Studio, name: string, bytes: Uint8Array) {
  writeFileSync(studio.file(name), bytes);
  await studio.pick(studio.file(name), () => button(studio.page, 'Import picture').click());
}

/** The part of the dialog's preview that holds lit dots. */
async function previewed(page: Page) {
  const rows = (await rowsOf(page.getByRole('img', { name: 'Preview on the glass' }))).filter((row) =>
    row.includes('#'),
  );
  const left = Math.min(...rows.map((row) => row.indexOf('#')));
  const right = Math.max(...rows.map((row) => row.lastIndexOf('#')));
  return rows.map((row) => row.slice(left, right + 1));
}

test('a picture is imported, retouched and adjusted again, and a broken one harms nothing', async ({
  studio,
}) => {
  const page = await studio.open(MODULE);
  await studio.workspace('Pictures and patterns');
  const dots = page.getByRole('application', { name: 'Picture dots' });

  await pickPicture(studio, 'badge.png', pngOf(['####++..', '#..#++..', '####++.#', '.......#']));
  await page.getByRole('button', { name: 'By brightness' }).click();
  await expect.poll(() => previewed(page)).toEqual(['####....', '#..#....', '####...#', '.......#']);
  await studio.expectAccessible();
  const source = (await page.getByRole('img', { name: 'Source picture' }).boundingBox())!;
  await page.mouse.move(source.x + source.width, source.y + source.height);
  await page.mouse.down();
  await page.mouse.move(source.x + (source.width * 6) / 8, source.y + (source.height * 3) / 4);
  await page.mouse.up();
  await page.getByRole('slider', { name: 'Threshold' }).fill('90');
  await expect.poll(() => previewed(page)).toEqual(['######', '#..###', '######']);
  await button(page, 'Import').click();

  await dragOverDots(
    dots,
    [
      [5, 0],
      [5, 2],
    ],
    'right',
  );
  await expect.poll(() => rowsOf(dots)).toEqual(['#####.', '#..##.', '#####.']);
  await studio.expectAccessible();

  await button(page, 'Adjust…').click();
  await expect(page.getByRole('dialog')).toContainText('your retouching is replaced');
  await page.getByRole('checkbox', { name: 'Invert' }).check();
  await button(page, 'Apply').click();
  await expect.poll(() => rowsOf(dots)).toEqual(['......', '.##...', '......']);
  await page.keyboard.press('ControlOrMeta+z');
  const before = await studio.saved();
  expect(before.pictures).toMatchObject([
    {
      name: 'badge',
      retouched: true,
      source: { adjustments: { threshold: 90, invert: false } },
      frames: [{ rows: ['#####.', '#..##.', '#####.'] }],
    },
  ]);

  await pickPicture(studio, 'broken.png', pngOf(['##']).subarray(0, 45));
  await expect(page.getByRole('alert')).toContainText('broken.png is cut short');
  await pickPicture(
    studio,
    'logo.svg',
    svgOf('<rect width="3" height="2"/><text x="9" font-family="Nonesuch">Hi</text>'),
  );
  await expect(page.getByRole('dialog')).toContainText('The font Nonesuch is not installed');
  await expect.poll(() => previewed(page)).toEqual(['###', '###']);
  await button(page, 'Cancel').click();
  await pickPicture(studio, 'logo.h', utf8('// 8x2\nconst char logo[] = {0xE1, 0x81};'));
  await page.getByRole('radio', { name: 'LSB' }).click();
  await expect.poll(() => previewed(page)).toEqual(['#....###', '#......#']);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('img', { name: 'Unsaved changes' })).toBeHidden();
  expect(await studio.saved()).toEqual(before);
});

test('the dialog starts with the ink lit, offers other readings, and agrees with the command line', async ({
  studio,
}) => {
  const page = await studio.open('gu112x16g-7002');
  await studio.workspace('Pictures and patterns');
  const glass = () => rowsOf(page.getByRole('img', { name: 'Preview on the glass' }));
  const expectAsRendered = async (name: string, ...flags: string[]) => {
    await glowdot(
      'render',
      studio.file(name),
      '--module',
      'gu112x16g-7002',
      '-o',
      studio.file('out.pbm'),
      ...flags,
    );
    await expect.poll(glass).toEqual(parsePlainPbm(readFileSync(studio.file('out.pbm'))).toRows());
  };
  const pickReal = (name: string) =>
    pickPicture(studio, name, readFileSync(`test/fixtures/real-files/${name}`));

  await pickReal('black-on-white.png');
  await expectAsRendered('black-on-white.png', '--invert');
  await button(page, 'Inverse').click();
  await expectAsRendered('black-on-white.png');
  await button(page, 'Cancel').click();

  await pickReal('thin-stroke.svg');
  await expectAsRendered('thin-stroke.svg');
  await page.getByRole('checkbox', { name: 'Crop the page to the drawing' }).uncheck();
  await expectAsRendered('thin-stroke.svg', '--page', 'whole');
  await button(page, 'Cancel').click();

  // With its padding, this file is large enough to travel in pieces.
  await pickPicture(
    studio,
    'strip.png',
    Buffer.concat([pngOf(['#....#..', '#.......', '#.......', '##.....#']), Buffer.alloc(900_000)]),
  );
  await page.getByRole('checkbox', { name: 'Cut a sprite sheet into frames' }).check();
  await expect(button(page, 'Pause 2 frames')).toBeVisible();
  await button(page, 'Import').click();
  await button(page, 'Adjust…').click();
  await button(page, 'Apply').click();
  const [picture] = (await studio.saved()).pictures;
  expect(picture!.frames.map(({ rows }) => rows.join())).toEqual([
    '#...,#...,#...,##..',
    '.#..,....,....,...#',
  ]);
  expect(picture!.source!.data).toBe(readFileSync(studio.file('strip.png'), 'base64'));
});

test('an animated GIF becomes a sequence that follows its frames', async ({ studio }) => {
  const page = await studio.open('gp1212a02a');
  await studio.workspace('Pictures and patterns');
  await pickPicture(
    studio,
    'run.gif',
    gifOf(
      [
        { rows: ['#..'], delay: 20 },
        { rows: ['.#.'], delay: 30 },
      ],
      0,
    ),
  );
  await button(page, 'Import').click();
  await button(page, 'Add frame').click();
  await dragOverDots(page.getByRole('application', { name: 'Picture dots' }), [[2, 0]]);
  await page.getByRole('spinbutton', { name: 'Frame duration' }).fill('50');
  await page.getByRole('option', { name: 'Frame 2' }).dragTo(page.getByRole('option', { name: 'Frame 3' }));
  await page.getByRole('checkbox', { name: 'Store in flash' }).check();
  await studio.expectAccessible();

  const { pictures, sequences } = await studio.saved();
  expect(pictures).toMatchObject([
    { storeInFlash: true, frames: [{ rows: ['#..'] }, { rows: ['.#.'] }, { rows: ['..#'] }] },
  ]);
  expect(sequences).toMatchObject([
    { plays: 0, steps: [200, 300, 50].map((durationMs, frame) => ({ durationMs, show: { frame } })) },
  ]);

  await button(page, 'Save as a file').click();
  const written = await studio.receive('saved.gif', () => button(page, 'Plain dots').click());
  expect(new GifReader(readFileSync(written)).numFrames()).toBe(3);

  await button(page, 'Play').click();
  const glass = page.getByRole('img', { name: 'The picture on the glass' });
  await expect.poll(async () => (await rowsOf(glass))[31]!.slice(126, 129), { intervals: [50] }).toBe('.#.');

  await button(page, 'Delete picture').click();
  await expect(page.getByRole('dialog')).toContainText('Step 1 of run');
  await button(page, 'Delete').click();
  await expect(page.getByText('No pictures or patterns yet')).toBeVisible();
  expect(await studio.saved()).toMatchObject({ pictures: [], sequences: [] });
});

test('the dot editor works by pointer and keyboard, one undo step a gesture', async ({ studio }) => {
  const blank = (id: string) => ({ id, name: id, frames: [{ rows: Array(4).fill('......') }] });
  const page = await studio.open(createProject(MODULE, { pictures: [blank('One'), blank('Two')] }));
  await studio.workspace('Pictures and patterns');
  const dots = page.getByRole('application', { name: 'Picture dots' });
  const expectDots = (text: string) => expect.poll(async () => (await rowsOf(dots)).join(' ')).toBe(text);
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };

  await button(page, 'Rectangle').click();
  await dragOverDots(dots, [
    [0, 0],
    [4, 3],
    [2, 2],
  ]);
  await expectDots('###... #.#... ###... ......');
  await press('f');
  await dragOverDots(dots, [[1, 1]]);
  await expectDots('###... ###... ###... ......');
  await press('ControlOrMeta+z', 'v');
  await dragOverDots(dots, [
    [0, 0],
    [1, 2],
  ]);
  await dragOverDots(dots, [
    [0, 0],
    [1, 0],
    [4, 1],
  ]);
  await expectDots('..#... ..#.## ..#.#. ....##');
  await press('x', 'ControlOrMeta+c', 'Escape', 'Alt+ArrowUp');
  await expectDots('..#.## ..#..# ....## ......');
  await press('ControlOrMeta+z', 'ControlOrMeta+z', 'ControlOrMeta+z');
  await expectDots('###... #.#... ###... ......');

  await page.getByRole('button', { name: /^Two/ }).click();
  await button(page, 'Paste dots').click();
  await expectDots('...... ....## .....# ....##');
  await dots.focus();
  await press(
    'Escape',
    'b',
    'Space',
    'ArrowDown',
    'l',
    'Space',
    'ArrowDown',
    'ArrowDown',
    'ArrowRight',
    'ArrowRight',
    'Space',
  );
  await expectDots('#..... #...## .#...# ..#.##');

  await button(page, 'Zoom out').click();
  await dragOverDots(
    dots,
    [
      [0, 0],
      [0, 1],
    ],
    'right',
  );
  await expectDots('...... ....## .#...# ..#.##');
});

test("a pattern drawn round its edge reaches the K610A7's glass as a pattern window", async ({ studio }) => {
  const page = await studio.open(MODULE);
  await studio.workspace('Pictures and patterns');
  await button(page, 'Draw a pattern').click();
  await button(page, 'Line').click();
  await dragOverDots(page.getByRole('application', { name: 'Pattern dots' }), [
    [14, 2],
    [17, 5],
  ]);
  const litColumnOfRow: Record<number, number> = { 2: 14, 3: 15, 4: 0, 5: 1 };
  const tile = Array.from({ length: 16 }, (_, y) =>
    Array.from({ length: 16 }, (_, x) => (litColumnOfRow[y] === x ? '#' : '.')).join(''),
  );
  await expect
    .poll(() => rowsOf(page.getByRole('img', { name: 'The pattern tiled over the glass' })))
    .toEqual(tile.map((row) => row.repeat(7)));
  await studio.expectAccessible();

  await button(page, 'Place as a pattern window').click();
  expect((await studio.saved()).screens[0]!.elements).toMatchObject([
    { kind: 'patternWindow', x: 0, width: 32 },
  ]);
  const device = new DevicePage(page);
  await device.program();
  await device.expectGlass(tile.map((row) => row.repeat(2).padEnd(112, '.')));
});
