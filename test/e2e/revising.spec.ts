import { createProject } from '@shared/project/project';
import { Screens } from './screens';
import { expect, test } from './studio';

const text = (id, words, x, y, width) => ({ kind: 'text' as const, id, text: words, x, y, width, height: 7 });

test('a design is revised: pins, a language of its own, fonts and characters', async ({ studio }) => {
  const bar = [text('mode', 'Radio', 0, 0, 29), text('time', '12:00', 71, 0, 29)];
  const elements = [
    {
      kind: 'instance' as const,
      id: 'top',
      name: 'Bar',
      component: 'bar',
      x: 0,
      y: 0,
      width: 100,
      height: 7,
    },
    text('artist', '{artist}', 0, 12, 95),
    text('hint', 'Play', 0, 23, 23),
    { kind: 'rectangle' as const, id: 'frame', x: 110, y: 12, width: 20, height: 12 },
  ];
  const page = await studio.open(
    createProject('gu140x32f-7003', {
      fields: [{ id: 'a', name: 'artist', type: 'text', sample: 'Abba' }],
      languages: [{ code: 'de' }],
      components: [{ id: 'bar', name: 'Bar', width: 100, height: 7, elements: bar }],
      screens: [{ id: 's', name: 'Home', elements }],
    }),
  );
  const screens = new Screens(page);

  await test.step('a pinned clock follows the edge of its instance', async () => {
    await screens.layer('Bar').click();
    await expect(screens.property('12:00 in this instance')).toBeVisible();
    await page.getByRole('button', { name: 'Edit component' }).click();
    await screens.layer('12:00').click();
    await screens.set({ 'Pin across': 'Right' });
    await page.getByRole('button', { name: 'Done' }).click();
    const clock = (await screens.dots()).crop({ x: 71, y: 0, width: 29, height: 7 });
    await screens.set({ Width: 140 });
    expect((await screens.dots()).crop({ x: 111, y: 0, width: 29, height: 7 })).toEqual(clock);
  });

  await test.step('German moves and widens a text for itself', async () => {
    await page.getByRole('combobox', { name: /language/i }).selectOption('de');
    await screens.layer('Play').click();
    await screens.set({ 'Own layout in German': true, Text: 'Abspielen' });
    await screens.drag([8, 26], [28, 26], 'Control');
    await screens.expectBox([20, 23, 53, 7]);
    await page.getByRole('combobox', { name: /language/i }).selectOption('en');
    await screens.expectBox([0, 23, 23, 7]);
  });

  await test.step('a mixed selection changes the font of its texts, and then all follow', async () => {
    await screens.layer('Rectangle').click({ modifiers: ['ControlOrMeta'] });
    await screens.set({ Font: 'Bold 7x8' });
    await studio.menu('Edit', 'Replace a font everywhere…');
    await page.getByLabel('Font to replace').selectOption('bundled:5x7');
    await page.getByLabel('Replacement').selectOption('bundled:7x8');
    await page.getByRole('dialog').getByRole('button', { name: 'Replace everywhere' }).click();
    const {
      screens: [home],
      components,
    } = await studio.saved();
    expect(home.elements.slice(1, 3)).toMatchObject([
      { font: 'bundled:7x8', width: 127 },
      { font: 'bundled:7x8', width: 31, layouts: { de: { x: 20, width: 71 } } },
    ]);
    expect(components[0].elements).toMatchObject([{ font: 'bundled:7x8' }, { font: 'bundled:7x8' }]);
  });

  await test.step('Try it says what the firmware lacks, until the field lists it', async () => {
    const type = async () => {
      await studio.workspace('Flow');
      await page.getByRole('tab', { name: 'Try it' }).click();
      await page.getByLabel('artist', { exact: true }).fill('Björk');
    };
    await type();
    await expect(page.getByText('Exported code cannot draw "ö"')).toBeVisible();
    await studio.workspace('Screens');
    const fields = await screens.drawer('Fields');
    await fields.getByLabel('Add a set of characters to artist').selectOption('Latin-1');
    await expect(fields.getByRole('status')).toHaveText(/^191 characters, about [\d.]+ KB of flash$/);
    await type();
    await expect(page.getByText('Exported code cannot draw')).toBeHidden();
  });

  await test.step('Texts hides the rows without words, and shows Japanese', async () => {
    await studio.workspace('Texts');
    await expect(page.getByRole('list', { name: 'Texts' }).getByRole('listitem')).toHaveCount(4);
    await page.getByLabel('Hide rows with nothing to translate').check();
    await expect(page.getByRole('list', { name: 'Texts' }).getByRole('listitem')).toHaveCount(2);
    const loaded = await page.evaluate(() =>
      document.fonts.load('12px "Bundled Japanese"', '設定').then(({ length }) => length),
    );
    expect(loaded).toBe(1);
  });
});
