import { readFileSync } from 'node:fs';
import { decode } from 'fast-png';
import { createProject } from '@shared/project/project';
import { design } from '../support/design';
import { renderScreen } from '../support/with-module';
import { Screens } from './screens';
import { expect, test } from './studio';

test('numbers are typed as they are shown, and bound elements follow their field', async ({ studio }) => {
  const page = await studio.open('gu120x32-300');
  const screens = new Screens(page);
  const fields = await screens.drawer('Fields');
  const addNumber = () => fields.getByRole('button', { name: 'Number field' }).click();

  await test.step('93.5 is 93.5, and a sum is worked out', async () => {
    await addNumber();
    await fields.getByLabel('Decimals of value').fill('1');
    await expect(fields.getByLabel('Sample of value')).toHaveValue('50.0');
    await fields.getByLabel('Sample of value').click();
    await page.keyboard.type('93.5');
    await expect(fields.locator('code')).toHaveText('93.5');
    await fields.getByLabel('Sample of value').fill('(400 - 40) / 2');
    await page.keyboard.press('Enter');
    await fields.getByLabel('Decimals of value').fill('0');
    await expect(fields.locator('code')).toHaveText('180');
  });

  await test.step('a seven-segment shows 180 as 180', async () => {
    await screens.add('Seven-segment');
    await screens.set({ Field: 'value', X: 0, Y: 0 });
    const plain = design([{ kind: 'sevenSegment', value: 180, width: 33, height: 16 }]);
    await expect.poll(() => screens.rows()).toEqual(renderScreen(plain.project, plain.screen).toRows());
    await screens.keys('Delete');
  });

  await test.step('a menu keeps its highlight, takes its items on a double click, and fits them', async () => {
    await screens.add('Menu');
    await screens.set({ X: 0, Y: 0, Highlighted: 1 });
    const before = await screens.rows();
    await addNumber();
    await screens.set({ Field: 'value 2' });
    await expect(fields.getByLabel('Sample of value 2')).toHaveValue('1');
    expect(await screens.rows()).toEqual(before);
    await screens.click([20, 4], { clickCount: 2 });
    await page.getByLabel('Text on the glass').fill('Hot\n{value}');
    await screens.keys('Escape');
    await studio.menu('Edit', 'Fit box to content');
    // Three characters of 6 dots less a gap, and 2 dots on either side; two rows of 9.
    await screens.expectBox([0, 0, 21, 18]);
  });

  await test.step('several elements show Mixed where they differ', async () => {
    for (const Text of ['One', 'Two']) {
      await screens.add('Text');
      await screens.set({ Text, 'Letter gap': Text === 'One' ? 1 : 2 });
    }
    await screens.layer('One').click({ modifiers: ['ControlOrMeta'] });
    for (const label of ['Text', 'Letter gap']) {
      await expect(screens.property(label)).toHaveValue('');
      await expect(screens.property(label)).toHaveAttribute('placeholder', 'Mixed');
    }
    await expect(screens.property('Line gap')).toHaveValue('1');
    await screens.set({ 'Line gap': 3 });
    const { elements } = (await studio.saved()).screens[0]!;
    expect(elements.slice(1)).toMatchObject([
      { text: 'One', letterSpacing: 1, lineSpacing: 3 },
      { text: 'Two', letterSpacing: 2, lineSpacing: 3 },
    ]);
  });
});

test("a clock's box follows its font, and what it hides is a problem", async ({ studio }) => {
  const screens = new Screens(await studio.open('gp1212a02a'));
  await screens.add('Text');
  await screens.set({ Text: 'Under', X: 2, Y: 2 });
  await screens.add('Clock');
  await screens.set({ X: 0, Y: 0, 'Show the weekday': false });
  await screens.expectBox([0, 0, 5 * 8, 16]);
  await screens.property('Module font').selectOption('12x24');
  await screens.expectBox([0, 0, 5 * 12, 24]);
  await expect(await screens.drawer('Problems')).toContainText('"Clock" hides dots of "Under"');
});

test('the glass is even and equally bright at every scale, and panels remember their size', async ({
  studio,
}) => {
  const elements = [
    { kind: 'rectangle', id: 'all', x: 0, y: 0, width: 112, height: 16, fill: 'solid' } as const,
  ];
  const page = await studio.open(
    createProject('gu112x16g-7002', { screens: [{ id: 'lit', name: 'Lit', elements }] }),
  );
  const canvas = new Screens(page).thumbnails.locator('canvas');
  const handle = page.getByRole('complementary', { name: 'Screen list' }).getByRole('separator');
  const means = [];
  for (let step = 0; step < 8; step++) {
    await expect
      .poll(() => canvas.evaluate((own) => Math.abs(own.width - own.clientWidth * devicePixelRatio)))
      .toBeLessThan(1.5);
    // The mean light of stretches of 8 dots along a solid bar, which moire would make differ.
    const stretches = await canvas.evaluate((own: HTMLCanvasElement) =>
      Array.from({ length: 12 }, (_, at) => {
        const [width, top] = [Math.round((own.width * 8) / 112), Math.round(own.height / 4)];
        const { data } = own.getContext('2d')!.getImageData((at + 1) * width, top, width, 2 * top);
        return (
          data.reduce((sum, value, index) => (index % 4 === 1 ? sum + value : sum), 0) / (data.length / 4)
        );
      }),
    );
    expect(Math.max(...stretches) / Math.min(...stretches)).toBeLessThan(1.03);
    means.push(stretches[0]!);
    for (let press = 0; press < 3; press++) await handle.press('ArrowRight');
  }
  expect(Math.max(...means) / Math.min(...means)).toBeLessThan(1.06);

  const picture = await studio.receive('screen.png', () => studio.menu('File', 'Save screen as PNG…'));
  const { width, height, data, channels } = decode(readFileSync(picture));
  expect([width, data[(Math.floor(height / 2) * width + 100) * channels + 1]! > 100, data[1]! < 20]).toEqual([
    112 * 8 + 48,
    true,
    true,
  ]);

  const widened = await handle.getAttribute('aria-valuenow');
  await page
    .getByRole('complementary', { name: 'Properties and layers' })
    .getByRole('button', { name: 'Collapse the panel' })
    .click();
  if (studio.inElectron) await studio.app!.close().then(() => studio.launch(studio.file('project.glowdot')));
  else await page.reload();
  const list = studio.page.getByRole('complementary', { name: 'Screen list' });
  await expect(list.getByRole('separator')).toHaveAttribute('aria-valuenow', widened!);
  await expect(studio.page.getByRole('region', { name: 'Layers' })).toBeHidden();
});

test('a component is made, placed, overridden, edited once and detached', async ({ studio }) => {
  const page = await studio.open('gu120x32-300');
  const screens = new Screens(page);
  const expectTexts = async (...texts: [text: string, x: number, y: number][]) => {
    const { project, screen } = design(
      texts.map(([text, x, y]) => ({ kind: 'text', text, x, y, width: 29, height: 7 })),
    );
    await expect.poll(() => screens.rows()).toEqual(renderScreen(project, screen).toRows());
  };
  for (const [Text, X] of [
    ['Title', 2],
    ['12:30', 60],
  ] as const) {
    await screens.add('Text');
    await screens.set({ Text, X, Y: 1 });
  }
  await screens.keys('ControlOrMeta+a', 'Shift+C');
  await screens.property('Component name').fill('Bar');
  await screens.keys('Enter');
  await page.getByRole('button', { name: 'New screen' }).click();
  await page.getByRole('region', { name: 'Components' }).getByRole('button', { name: 'Bar' }).click();
  await screens.set({ X: 2, Y: 10 });
  await screens.properties
    .getByLabel(/ in this instance$/)
    .first()
    .fill('Other');
  await expectTexts(['Other', 2, 10], ['12:30', 60, 10]);

  await screens.click([70, 13], { clickCount: 2 });
  await expect(page.getByRole('group', { name: 'Open component' })).toContainText('Editing Bar');
  await screens.drag([70, 13], [80, 18], 'ControlOrMeta');
  await page.getByRole('region', { name: 'Components' }).getByRole('button', { name: 'Bar' }).click();
  await expect(page.getByRole('alert')).toContainText('inside itself');
  await page.getByRole('button', { name: 'Done' }).click();
  await expectTexts(['Other', 2, 10], ['12:30', 70, 15]);

  await screens.properties.getByRole('button', { name: 'Detach', exact: true }).click();
  await screens.expectLayers('12:30', 'Other');
  await screens.keys('ControlOrMeta+f');
  await page.getByLabel('Find', { exact: true }).fill('12:30');
  await page.getByLabel('Replace with').fill('13:45');
  await page.getByRole('button', { name: 'Replace all' }).click();
  await page.getByRole('button', { name: 'Overview of all screens' }).click();
  await studio.expectAccessible();
  await page.getByRole('dialog').getByRole('button', { name: 'Screen 1' }).click();
  await expectTexts(['Title', 2, 1], ['13:45', 70, 6]);
});
