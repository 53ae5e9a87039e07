import { readFileSync, writeFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import type { VirtualMemory } from '@shared/api/devices';
import { createProject } from '@shared/project/project';
import { Bitmap } from '@shared/raster/bitmap';
import { AWKWARD_BDF, AWKWARD_SHAPES, hugeBdf, shapesOf, UNIFONT_PATH } from '../support/fonts';
import { DevicePage } from './device';
import { dragOverDots, rowsOf } from './dot-editor';
import { expect, test, type Studio } from './studio';

const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });
const editor = (page: Page) => page.getByRole('application', { name: /^Glyph / });
const findGlyph = (page: Page, query: string) =>
  page.getByRole('textbox', { name: 'Find or add glyphs' }).fill(query);

async function startImport(studio: Studio, path: string) {
  await studio.pick(path, () => studio.menu('File', 'Import font…'));
  return studio.page.getByRole('dialog', { name: /^Import / });
}

/** What main tells Device > Connection about the virtual module's memory. */
async function userCharacters(studio: Studio, module: string) {
  await new DevicePage(studio.page).memory();
  const answer = await studio.page.evaluate((module) => {
    if (window.glowdot) return window.glowdot.call('virtual.memory', { module });
    return new Promise((resolve) => {
      const { send } = WebSocket.prototype;
      WebSocket.prototype.send = function (message) {
        this.addEventListener(
          'message',
          ({ data }) => data.includes('"userCharacters"') && resolve(JSON.parse(data).answer),
        );
        send.call(this, message);
      };
    });
  }, module);
  return (answer as { result: VirtualMemory }).result.userCharacters;
}

for (const { module, sides } of [
  {
    module: 'gu112x16g-7002',
    sides: [
      [5, 7],
      [7, 8],
    ],
  },
  {
    module: 'gp1212a02a',
    sides: [
      [16, 16],
      [32, 32],
    ],
  },
] as const) {
  test(`glyphs drawn at ${sides.map((side) => side.join('x')).join(' and ')} reach the memory and the glass of the ${module}`, async ({
    studio,
  }) => {
    const page = await studio.open(module);
    const drawn = [];
    for (const [index, [width, height]] of sides.entries()) {
      await studio.workspace('Fonts');
      await button(page, index ? 'New font…' : 'Draw a font…').click();
      await button(page, `${width}×${height}`).click();
      await button(page, 'Create').click();
      await expect(page.getByRole('textbox', { name: 'Font name' })).toHaveValue(`Custom ${width}x${height}`);
      await findGlyph(page, 'U+2126');
      // An L with a dot in the far corner, which no flip or turn leaves the same.
      await dragOverDots(editor(page), [
        [0, 0],
        [0, height - 1],
        [2, height - 1],
      ]);
      await dragOverDots(editor(page), [[width - 1, 0]]);
      const dots = Bitmap.from(
        width,
        height,
        (x, y) => x === 0 || (y === height - 1 && x <= 2) || (y === 0 && x === width - 1),
      );
      await page.getByRole('checkbox', { name: 'Download as user characters' }).check();
      await button(page, 'Place on Screen 1').click();
      await studio.workspace('Fonts');
      const row = page
        .getByRole('table', { name: 'Codes that firmware prints' })
        .locator('[aria-current=true]');
      const code = parseInt((await row.getByRole('rowheader').textContent())!, 16);
      drawn.push({ code, dots });
    }
    await studio.expectAccessible();

    const device = new DevicePage(page);
    await device.program();
    const { elements } = (await studio.saved()).screens[0]!;
    const shown = await device.glass();
    const glass = new Bitmap(shown[0]!.length, shown.length);
    drawn.forEach(({ dots }, index) => glass.blit(dots, elements[index]!.x, elements[index]!.y, 'or'));
    await device.expectGlass(glass.toRows());
    const stored = await userCharacters(studio, module);
    for (const { code, dots } of drawn) expect(stored).toContainEqual({ code, rows: dots.toRows() });
  });
}

test('a copy of a bundled font is edited, overflows the slots, and is deleted', async ({ studio }) => {
  const page = await studio.open('gu112x16g-7806ac');
  await studio.workspace('Fonts');
  await button(page, 'Copy a bundled font…').click();
  await studio.expectAccessible();
  await button(page, 'Create').click();
  const glyphs = page.getByRole('listbox', { name: 'Glyphs' });
  const glass = page.getByRole('img', { name: 'Sample text on the glass' });
  const firstCell = async () => (await rowsOf(glass)).slice(0, 7).map((row) => row.slice(0, 5));
  const letterT = ['#####', ...Array(6).fill('..#..')];

  await glyphs.press('T');
  await button(page, 'Copy dots').click();
  await findGlyph(page, '☂');
  await expect(glyphs.getByRole('option')).toHaveAccessibleName('☂ (U+2602), not drawn');
  await button(page, 'Paste dots').click();
  await page.getByRole('textbox', { name: 'Sample text' }).fill('☂');
  await expect.poll(firstCell).toEqual(letterT);

  await findGlyph(page, '41');
  await expect(editor(page)).toHaveAccessibleName('Glyph A (U+0041)');
  await glyphs.press('ControlOrMeta+z');
  await expect(editor(page)).toHaveAccessibleName('Glyph ☂ (U+2602)');
  await expect.poll(firstCell).not.toEqual(letterT);

  await page.getByRole('textbox', { name: 'Sample text' }).fill('ABCDEFGHIJ');
  await page.getByRole('checkbox', { name: 'Download as user characters' }).check();
  await button(page, 'Place on Screen 1').click();
  await studio.workspace('Fonts');
  await expect(page.getByText('8 of 8 slots used')).toBeVisible();
  await expect(page.getByText('No slot is left for I (U+0049), J (U+004A).')).toBeVisible();
  const device = new DevicePage(page);
  await device.program();
  const ink = (rows: string[]) =>
    Bitmap.fromRows(rows)
      .crop(Bitmap.fromRows(rows).inkBounds() ?? { x: 0, y: 0, width: 0, height: 0 })
      .toRows();
  await expect.poll(async () => ink(await device.glass())).toEqual(ink(await rowsOf(glass)));

  await page.keyboard.press('Escape');
  await button(page, 'Delete font').click();
  await button(page, 'Delete').click();
  await expect(button(page, 'Draw a font…')).toBeVisible();
  expect(await studio.saved()).toMatchObject({
    fonts: [],
    screens: [{ elements: [{ font: 'bundled:5x7' }] }],
  });
});

test('fonts are imported with a preview and a list of what is clipped, and exported', async ({ studio }) => {
  const text = {
    kind: 'text',
    id: 't',
    x: 0,
    y: 0,
    width: 64,
    height: 16,
    font: 'bundled:16',
    text: '切符',
  } as const;
  const page = await studio.open(
    createProject('gp1212a02a', { screens: [{ id: 's', name: 'Tickets', elements: [text] }] }),
  );

  const dialog = await startImport(studio, UNIFONT_PATH);
  await dialog.getByRole('combobox', { name: 'Characters' }).selectOption('Those this project uses');
  await expect(dialog.getByRole('status')).toHaveText('WOFF · 3 glyphs');
  expect((await rowsOf(dialog.getByRole('img', { name: 'The font on the glass' }))).join()).toContain('#');
  await dialog.getByRole('combobox', { name: 'Cell' }).selectOption('16×16');
  await dialog.getByRole('spinbutton', { name: 'Size' }).fill('24');
  await expect(dialog.getByRole('list', { name: 'Clipped glyphs' }).getByRole('listitem')).toHaveText([
    '5207',
    '7B26',
  ]);
  await studio.expectAccessible();
  await dialog.getByRole('combobox', { name: 'Cell' }).selectOption('24×24');
  await expect(dialog.getByRole('list', { name: 'Clipped glyphs' })).toBeHidden();
  await button(page, 'Import').click();
  await expect(editor(page)).toHaveAccessibleName('Glyph 切 (U+5207)');

  writeFileSync(studio.file('awkward.bdf'), AWKWARD_BDF);
  await startImport(studio, studio.file('awkward.bdf'));
  await button(page, 'Import').click();
  await expect(page.getByRole('textbox', { name: 'Font name' })).toHaveValue('awkward');
  await button(page, 'Export font…').click();
  const exported = await studio.receive('out.bdf', () =>
    page.getByRole('dialog').getByRole('button', { name: 'Export', exact: true }).click(),
  );
  expect(readFileSync(exported, 'utf8')).toContain('DWIDTH 3 0\nBBX 3 4 -1 -2\nBITMAP\n20\n20\n20\nC0\n');
  await expect(page.getByRole('dialog')).toBeHidden();

  writeFileSync(studio.file('cut.bdf'), AWKWARD_BDF.slice(0, -25));
  await startImport(studio, studio.file('cut.bdf'));
  await expect(page.getByRole('alert')).toContainText('Cannot read cut.bdf: it ends after 3 of its 4 glyphs');
  const { fonts } = await studio.saved();
  expect(fonts).toMatchObject([{ width: 24, height: 24 }, { name: 'awkward' }]);
  expect(shapesOf(fonts[1]!)).toEqual(AWKWARD_SHAPES);
});

test('a Chinese font converts in the background, can be cancelled, and shows only the glyphs in view', async ({
  studio,
}) => {
  const page = await studio.open('gp1212a02a');
  await studio.workspace('Fonts');
  const dialog = await startImport(studio, UNIFONT_PATH);
  await dialog.getByRole('combobox', { name: 'Characters' }).selectOption('All');
  await expect(dialog.getByRole('progressbar')).toBeVisible();
  await button(page, 'Cancel').click();
  await expect(button(page, 'Draw a font…')).toBeVisible();

  writeFileSync(studio.file('hanzi.bdf'), hugeBdf(20_000, 16));
  await startImport(studio, studio.file('hanzi.bdf'));
  await button(page, 'Import').click();
  await expect(page.getByRole('region', { name: 'Glyphs' })).toContainText('20,000 glyphs');
  const glyphs = page.getByRole('listbox', { name: 'Glyphs' });
  await glyphs.press('End');
  await expect(glyphs.getByRole('option', { selected: true })).toHaveAccessibleName(/U\+9C1F/);
  expect(await glyphs.getByRole('option').count()).toBeLessThan(120);
});

test('a font opens as its users expect: at its own size, as Regular, and with its other readings on offer', async ({
  studio,
}) => {
  const page = await studio.open('gp1212a02a');
  const dialog = await startImport(studio, 'test/fixtures/fonts/odd-grid.woff2');
  const choice = (name: string) => dialog.getByRole('combobox', { name }).locator('option:checked');
  const size = dialog.getByRole('spinbutton', { name: 'Size' });
  await expect(size).toHaveValue('9');
  await expect(choice('Characters')).toHaveText("Latin and this project's");
  await size.fill('12');
  await expect(dialog).toContainText('own size is 9');
  await size.fill('9');
  await dialog.getByRole('checkbox', { name: 'Take its kerning pairs' }).check();
  await button(page, 'Import').click();

  await startImport(studio, 'test/fixtures/fonts/spread.ttf');
  await expect(choice('Face')).toHaveText('Spread Text');
  await dialog.getByRole('combobox', { name: 'Face' }).selectOption('Spread Black');
  await button(page, 'Import').click();

  writeFileSync(studio.file('font.h'), 'const char font3x5[][3] = {{31, 16, 16}, {1, 31, 1}};');
  await startImport(studio, studio.file('font.h'));
  await expect(choice('Bytes are')).toHaveText('Columns, low bit on top');
  await dialog.getByRole('spinbutton', { name: 'First code' }).fill('76');
  await button(page, 'Import').click();
  expect((await studio.saved()).fonts).toMatchObject([
    { name: 'Odd Grid 9', height: 5, kerning: [[0x4c, 0x54, -1]] },
    { name: 'Spread Black 16' },
    { glyphs: [{ code: 76, rows: ['#..', '#..', '#..', '#..', '###'] }, { code: 77 }] },
  ]);
});
