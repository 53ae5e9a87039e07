import { writeFileSync } from 'node:fs';
import { createProject } from '@shared/project/project';
import { UNIFONT_PATH } from '../support/fonts';
import { dragOverDots, rowsOf } from './dot-editor';
import { expect, test } from './studio';

test('a font is drawn with a mirror and a ghost, then composed, kerned, changed and backed', async ({
  studio,
}) => {
  const space = { code: 0x20, left: 0, top: 0, advance: 6, rows: [] };
  const font = { id: 'own', name: 'Own', width: 5, height: 7, baseline: 7, glyphs: [space] };
  const page = await studio.open(
    createProject('gu112x16g-7002', { fonts: [font], languages: [{ code: 'de' }] }),
  );
  await studio.workspace('Fonts');
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const box = (name: string) => page.getByLabel(name, { exact: true });
  const dots = page.getByRole('application', { name: /^Glyph / });
  const expectDots = (text: string) => expect.poll(async () => (await rowsOf(dots)).join(' ')).toBe(text);
  const glass = box('Sample text on the glass');
  const expectGlassRow = (y: number, text: string) =>
    expect.poll(async () => (await rowsOf(glass))[y]!.slice(0, text.length)).toBe(text);

  await box('Find or add glyphs').fill('o');
  await dots.press('m');
  await dragOverDots(dots, [
    [2, 2],
    [1, 2],
    [0, 3],
    [0, 5],
    [1, 6],
    [2, 6],
  ]);
  const O = '.###. #...# #...# #...# .###.';
  await expectDots(`..... ..... ${O}`);
  await dots.press('e');
  await dots.press('b');
  await expect(button('Pencil')).toHaveAttribute('aria-pressed', 'true');
  await box('Upright mirror line').press('ArrowLeft');
  await dragOverDots(dots, [[0, 0]]);
  await expectDots(`#..#. ..... ${O}`);
  await page.keyboard.press('ControlOrMeta+z');

  await page.getByRole('radio', { name: 'Glyph' }).click();
  await box("Ghost's font").selectOption('Classic 5x7');
  await box("Ghost's character").fill('-');
  await expect(dots.locator('path')).toHaveAttribute('d', 'M0 3h5v1h-5z');
  await page.getByRole('radio', { name: 'Outline' }).click();
  const fromFile = async (path: string) => {
    await box("Ghost's character").click();
    await studio.pick(path, () => box("Ghost's outline font").selectOption('From a file…'));
  };
  writeFileSync(studio.file('notes.ttf'), 'no font');
  await fromFile(studio.file('notes.ttf'));
  await expect(page.getByRole('alert')).toContainText('notes.ttf is not an outline font');
  await fromFile(UNIFONT_PATH);
  await expect(dots.locator('text')).toHaveCSS('font-family', /^ghost-/);
  await expectDots(`..... ..... ${O}`);

  await button('Coverage by language…').click();
  const german = page.getByRole('row', { name: /^German/ });
  await expect(german).toContainText('1 of 59');
  await german.getByRole('button', { name: 'Compose 1' }).click();
  await expect(german).toContainText('2 of 59');
  await box('Find a language').fill('germ');
  await studio.expectAccessible();
  await button('Draw B (U+0042)').click();
  await expect(box('Glyph B (U+0042)').first()).toBeVisible();
  await box('Find or add glyphs').fill('ö');
  await expectDots(`.#.#. ..... ${O}`);
  await box('Find or add glyphs').fill('ô');
  await button('Compose from o and its mark').click();
  await expectDots(`..#.. .#.#. ${O}`);

  await box('Sample text').fill('oo');
  await expectGlassRow(3, '#...#.#...#.');
  await box('New kerning pair').fill('oX');
  await expect(page.getByText('Draw X (U+0058) first.')).toBeVisible();
  await box('New kerning pair').fill('oo');
  await box('New kerning pair').press('Enter');
  await expectGlassRow(3, '#...##...#.');
  await box('Kerning of oo').fill('-2');
  await expectGlassRow(3, '#...#...#.');

  await box('Fallback font').focus();
  await box('Fallback font').selectOption('Classic 5x7');
  await box('Sample text').fill('-o');
  await expectGlassRow(3, '#####.#...#');

  await button('Change glyphs…').click();
  await box('Change').selectOption('Flip vertically');
  await box('Characters').selectOption('Chosen ranges');
  await page.getByRole('checkbox', { name: 'Accented Latin' }).check();
  await button('Change 2 glyphs').click();
  await box('Find or add glyphs').fill('ö');
  await expectDots(`${O} ..... .#.#.`);

  const { fonts, fallbackFonts } = await studio.saved();
  expect(fonts[0]).toMatchObject({
    kerning: [[0x6f, 0x6f, -2]],
    glyphs: [0x20, 0x6f, 0xf4, 0xf6].map((code) => ({ code })),
  });
  expect(fallbackFonts).toEqual({ own: 'bundled:5x7' });
});
