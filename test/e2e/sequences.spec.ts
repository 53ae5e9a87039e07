import { readFileSync, writeFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { GifReader } from 'omggif';
import { getModule } from '@shared/modules/registry';
import { encodeGif } from '@shared/pictures/encode';
import { createProject } from '@shared/project/project';
import { Bitmap } from '@shared/raster/bitmap';
import { noise } from '../support/upload';
import { DevicePage } from './device';
import { dragOverDots, rowsOf } from './dot-editor';
import { Screens } from './screens';
import { expect, test } from './studio';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const steps = (page: Page) => page.getByRole('listbox', { name: 'Steps' }).getByRole('option');
const stepNames = (page: Page) => steps(page).evaluateAll((all) => all.map(({ ariaLabel }) => ariaLabel));
const preview = (page: Page) => rowsOf(page.getByRole('img', { name: 'Preview' }));
const timing = (page: Page) => page.getByRole('group', { name: 'Preview and timing' }).getByRole('status');

const bar = (width: number) => new Bitmap(112, 16).fill({ x: 0, y: 0, width, height: 8 }).toRows();
const box = { x: 0, y: 0, height: 8 };
const twoScreens = createProject('gu112x16g-k610a7', {
  fields: [{ id: 'level', name: 'level', type: 'number', sample: 10 }],
  screens: [
    {
      id: 'a',
      name: 'Level',
      elements: [{ kind: 'progress', id: 'bar', ...box, width: 100, field: 'level', border: false }],
    },
    {
      id: 'b',
      name: 'Full',
      elements: [{ kind: 'rectangle', id: 'all', ...box, width: 112, fill: 'solid' }],
    },
  ],
});

async function drag(page: Page, from: { x: number; y: number }, across: number) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(from.x + across, from.y, { steps: 3 });
  await page.mouse.up();
}

test('a sequence is put together, rearranged, scrubbed, played and exported', async ({ studio }) => {
  const page = await studio.open(twoScreens);
  await studio.workspace('Sequences');
  await button(page, 'Add Level').click();
  await button(page, 'Duplicate step').click();
  await page.getByRole('spinbutton', { name: 'Value of level' }).fill('50');
  await button(page, 'Add Full').click();
  await page.getByRole('radio', { name: 'Wipe' }).click();
  await expect(page.getByText('The module runs this transition itself.')).toBeVisible();
  await page.getByRole('radio', { name: 'Cut' }).click();
  await expect(timing(page)).toContainText('every step on time');
  await studio.expectAccessible();

  const last = (await steps(page).last().boundingBox())!;
  await drag(page, { x: last.x + 30, y: last.y + 30 }, -2 * last.width);
  await expect.poll(() => stepNames(page)).toEqual(['1. Full, 1 s', '2. Level, 1 s', '3. Level, 1 s']);
  const first = (await steps(page).first().boundingBox())!;
  await drag(page, { x: first.x + first.width - 4, y: first.y + 30 }, -first.width / 2);
  await page.keyboard.press('Shift+ArrowRight');
  await page.keyboard.press(']');
  await expect.poll(() => stepNames(page)).toEqual(['1. Level, 1 s', '2. Full, 0.6 s', '3. Level, 1 s']);
  for (let undone = 0; undone < 4; undone++) await page.keyboard.press('ControlOrMeta+z');
  await expect.poll(() => stepNames(page)).toEqual(['1. Level, 1 s', '2. Level, 1 s', '3. Full, 1 s']);

  await expect(timing(page)).toBeVisible();
  const second = (await steps(page).nth(1).boundingBox())!;
  await page.mouse.click(second.x + second.width / 2, second.y - 12);
  await expect.poll(() => preview(page)).toEqual(bar(50));
  await steps(page).last().click();
  await page.keyboard.press('Shift+O');
  await expect(page.getByRole('img', { name: 'The step before' })).toBeVisible();
  await steps(page).first().click();
  await expect.poll(() => preview(page)).toEqual(bar(10));
  await page.keyboard.press('Space');
  await expect.poll(() => preview(page)).toEqual(bar(112));

  const path = await studio.receive('preview.gif', () =>
    button(page, 'Export the preview as a GIF…').click(),
  );
  const gif = new GifReader(readFileSync(path));
  const hundredths = Array.from({ length: gif.numFrames() }, (_, at) => gif.frameInfo(at).delay);
  expect(hundredths.filter((delay) => delay > 90 && delay < 110)).toHaveLength(3);

  await page.getByRole('checkbox', { name: 'Loop' }).check();
  const device = new DevicePage(page);
  await device.start();
  for (const width of [50, 112, 10]) await device.expectGlass(bar(width));
  await device.panel.getByRole('button', { name: 'Stop' }).click();
  await expect(device.panel.locator('[data-verdict]')).toBeVisible();
});

test('an animated GIF becomes a sequence, which shows late on a slow link and in time on a fast one', async ({
  studio,
}) => {
  const module = getModule('gu112x16g-7002');
  const frames = [1, 2, 3, 4].map((seed) => ({
    glass: { dots: Bitmap.fromRows(noise(module, seed)), brightness: 1 },
    durationMs: 100,
  }));
  writeFileSync(studio.file('noise.gif'), encodeGif(frames));
  const page = await studio.open(module.profile.id);
  await studio.workspace('Sequences');
  await studio.pick(studio.file('noise.gif'), () => button(page, 'Import a GIF…').click());
  await button(page, 'Import').click();
  await expect(steps(page)).toHaveCount(4);
  await page.getByRole('combobox', { name: 'Baud rate' }).selectOption('9600');
  // 224 bytes take 233 ms at 9600 baud, and the loop comes round late to the first step too.
  await expect(timing(page)).toContainText('4 of the steps late');
  await page.getByRole('combobox', { name: 'Baud rate' }).selectOption('38400');
  await expect(timing(page)).toContainText('every step on time');
});

test('a two-screen boot sequence with a drawn 32x32 glyph plays after a power cut', async ({ studio }) => {
  const page = await studio.open('gp1212a02a');
  const [screens, device] = [new Screens(page), new DevicePage(page)];
  await studio.workspace('Fonts');
  for (const name of ['Draw a font…', '32×32', 'Create']) await button(page, name).click();
  await page.getByRole('textbox', { name: 'Find or add glyphs' }).fill('U+2126');
  await dragOverDots(page.getByRole('application', { name: /^Glyph / }), [
    [0, 0],
    [0, 31],
    [31, 31],
  ]);
  await page.getByRole('checkbox', { name: 'Download as user characters' }).check();
  await button(page, 'Place on Screen 1').click();
  const glyphScreen = await screens.rows();
  expect(glyphScreen.join()).toContain('#'.repeat(32));
  await screens.canvas.press('Shift+N');
  await screens.dragFromPalette('Ellipse', [128, 32]);
  const ellipseScreen = await screens.rows();

  await studio.workspace('Sequences');
  for (const name of ['Add Screen 1', 'Add Screen 2']) await button(page, name).click();
  await page.getByRole('checkbox', { name: 'Loop' }).check();
  await page.getByRole('checkbox', { name: 'Show at power-up' }).check();
  expect(await device.program({ flash: true })).toBe('acknowledged');
  await device.powerCycle();
  for (const rows of [glyphScreen, ellipseScreen, glyphScreen]) await device.expectGlass(rows);
  expect((await device.memory())['User characters']).toBe('1');
});
