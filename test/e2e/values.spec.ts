import { readGlass } from '../support/glass-text';
import { Screens } from './screens';
import { expect, test } from './studio';

test('a clock, a list and a spectrum are made, and run in Try it', async ({ studio }) => {
  const page = await studio.open('gu140x32f-7003');
  const screens = new Screens(page);
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const lines = (rows: string[]) => readGlass(rows).map(({ text }) => text);

  await screens.drawer('Fields');
  await page.locator('.fields').getByRole('button', { name: 'Clock' }).click();
  await page.getByLabel('Hours of time').selectOption('24 hours');
  await page.getByLabel('Sample of time').fill('25:00');
  await expect(page.getByRole('alert')).toContainText('holds a time');
  await page.getByLabel('Sample of time').fill('23:59:59');
  await button('List field').click();
  await page.getByLabel('Sample of list', { exact: true }).fill('Attic\nCellar');

  await screens.add('Menu');
  await screens.set({ Field: 'list', X: 0, Y: 0 });
  await screens.add('Text');
  await screens.set({ Text: '{time}', X: 60, Y: 24 });
  await screens.add('Spectrum');
  await screens.set({ Field: 'A new field', X: 70, Y: 0 });
  await expect.poll(async () => lines(await screens.rows())).toEqual(['«Attic»', 'Cellar', '23:59']);
  await studio.expectAccessible();

  await studio.workspace('Flow');
  await page.getByRole('tab', { name: 'Try it' }).click();
  const glass = page.getByRole('img', { name: 'Running design' });
  const firmware = page.getByRole('region', { name: 'Firmware' });
  await firmware.getByLabel('list', { exact: true }).fill('');
  await expect
    .poll(async () => lines((await glass.getAttribute('data-rows'))!.split('\n')))
    .toEqual(['Empty', '00:00']);
});
