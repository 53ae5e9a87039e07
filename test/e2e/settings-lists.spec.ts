import { readGlass } from '../support/glass-text';
import { Screens } from './screens';
import { expect, test } from './studio';

const lines = (rows: string[]) => readGlass(rows).map(({ text }) => text);

test('a list of three rows is built from nothing in a few operations, and works without a rule', async ({
  studio,
}) => {
  const page = await studio.open('gu140x32f-7003');
  const screens = new Screens(page);
  /** A click, a drag, a choice or a typed value each count as one. */
  let operations = 0;
  const operate = async (...steps: (() => Promise<unknown>)[]) => {
    for (const step of steps) await step();
    operations += steps.length;
  };
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const drag = async (field: string, y: number) => {
    await button(`Make a row of ${field}`).hover();
    await page.mouse.down();
    await screens.moveTo([60, y], 3);
    await page.mouse.up();
  };

  await operate(
    () => screens.add('Settings list'),
    () => screens.property('Add a row').selectOption({ label: 'A new number' }),
    () => screens.set({ Label: 'Bass' }),
  );
  await expect.poll(async () => lines(await screens.rows())).toEqual(['«Bass 50»']);
  expect(operations, 'for one editable value').toBeLessThanOrEqual(5);

  await operate(
    () => button('Boolean field').click(),
    () => drag('flag', 25),
    () => button('Choice field').click(),
    () => drag('choice', 10),
  );
  await expect.poll(async () => lines(await screens.rows())).toEqual(['Bass 50', '«Choice One»', 'Flag ON']);
  expect(operations, 'for three').toBe(7);
  await studio.expectAccessible();

  const { rules, fields, inputs } = await studio.saved();
  expect([rules.length, fields.length, inputs.map(({ name }) => name)]).toEqual([
    0,
    3,
    ['Knob', 'OK', 'Back'],
  ]);

  await studio.workspace('Flow');
  await expect(page.getByLabel('Confirm in lists').locator('option:checked')).toHaveText('OK');
  await page.getByRole('tab', { name: 'Try it' }).click();
  const running = async () =>
    lines((await page.getByRole('img', { name: 'Running design' }).getAttribute('data-rows'))!.split('\n'));
  for (const name of ['OK', 'Knob right', 'OK', 'Knob right', 'Knob right', 'OK', 'Knob left'])
    await button(name).click();
  await expect.poll(running).toEqual(['Bass 51', 'Choice One', 'Flag «OFF»']);
  await button('Back').click();
  await expect.poll(running).toEqual(['Bass 51', 'Choice One', '«Flag ON»']);
});
