import type { Page } from '@playwright/test';
import { createProject } from '@shared/project/project';
import { INTER_PATH } from '../support/fonts';
import { markedFont } from '../support/user-characters';
import { dragOverDots, rowsOf } from './dot-editor';
import { expect, test } from './studio';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

test('characters keep the codes that they are given, and are previewed as firmware prints them', async ({
  studio,
}) => {
  const page = await studio.open(createProject('gu112x16g-7002', { fonts: [markedFont('ABC€°', [7, 8])] }));
  await studio.workspace('Fonts');
  const slot = (code: string) => page.getByRole('textbox', { name: `Character at ${code}` });
  await page.getByRole('textbox', { name: 'Characters to send besides' }).fill('A€');
  await slot('B8h').fill('°');
  await slot('B8h').press('Enter');
  await page.getByRole('textbox', { name: 'Sample text' }).fill('CBA');
  await button(page, 'Place on Screen 1').click();
  await studio.workspace('Fonts');
  for (const [code, character] of Object.entries({ B5h: 'A', B6h: '€', B8h: '°' }))
    await expect(slot(code)).toHaveValue(character);
  await expect(slot('B7h')).toHaveAttribute('placeholder', 'C');

  await page.getByRole('checkbox', { name: 'As firmware prints it' }).check();
  const [top] = await rowsOf(page.getByRole('img', { name: 'Sample text as firmware prints it' }));
  expect(top).toBe('#'.repeat(21).padEnd(112, '.'));
  await studio.expectAccessible();

  await page.getByRole('textbox', { name: 'Characters to send besides' }).fill('A€°♥');
  await studio.workspace('Screens');
  await page.getByRole('tab', { name: /Problems/ }).click();
  await page.getByRole('button', { name: /has no glyph for "♥"/ }).click();
  await expect(slot('B5h')).toBeVisible();
});

test('an outline font grows into its cell, and the dot editor draws, stamps and steps by keys', async ({
  studio,
}) => {
  const page = await studio.open('gp1212a02a');
  await studio.workspace('Fonts');
  await studio.pick(INTER_PATH, () => studio.menu('File', 'Import font…'));
  await page.getByRole('combobox', { name: 'Cell' }).selectOption('32×32');
  await expect(page.getByText(/^Shifted sideways into the cell: .*ï \(U\+00EF\)/)).toBeVisible();
  await expect(page.getByRole('spinbutton', { name: 'Size' })).toHaveValue(/^2\d$/);
  await expect(page.getByRole('list', { name: 'Clipped glyphs' })).toBeHidden();
  await button(page, 'Import').click();

  const editor = page.getByRole('application', { name: /^Glyph / });
  const corner = async (width: number, height: number) =>
    (await rowsOf(editor)).slice(0, height).map((row) => row.slice(0, width));
  await editor.press('.');
  await expect(editor).toHaveAccessibleName('Glyph B (U+0042)');
  await expect(editor).toBeFocused();
  await studio.menu('Edit', 'Select all');
  await expect(page.getByText('32×32 selected')).toBeVisible();
  await expect(editor).toBeFocused();
  for (const key of ['Delete', 'o', ']']) await page.keyboard.press(key);
  await dragOverDots(editor, [
    [4, 4],
    [0, 0],
  ]);
  await expect.poll(() => corner(5, 3)).toEqual(['.###.', '#####', '##.##']);
  for (const key of ['Delete', 't']) await page.keyboard.press(key);
  await page.getByRole('dialog').getByRole('textbox', { name: 'Text' }).fill('T');
  await page.keyboard.press('Enter');
  await expect.poll(() => corner(5, 2)).toEqual(['#####', '..#..']);
});
