import { createProject } from '@shared/project/project';
import { expect, test } from './studio';

test('a sister module is one step from the welcome screen', async ({ studio }) => {
  const page = await studio.launch();
  await page.getByRole('button', { name: 'All modules and sizes' }).click();
  const family = page.getByRole('group', { name: 'Noritake Itron GU-7000' });
  await expect(family.getByRole('option', { name: /GU140X32F-7003/ })).toContainText("Sister's datasheet");
  await expect(family.getByRole('option', { name: /GU140X32F-7903/ })).toContainText('Own datasheet');
  await studio.expectAccessible();
  await page.keyboard.type('Gu140x32f-7000');
  await expect(page.getByRole('option')).toHaveCount(2);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('button', { name: 'Module: GU140X32F-7000', exact: true })).toBeVisible();
});

test('a design moves to a size that is not listed, and keeps its module properties', async ({ studio }) => {
  const elements = [
    {
      kind: 'moduleText' as const,
      id: 'text',
      name: 'Greeting',
      text: 'Hello',
      x: 2,
      y: 8,
      width: 60,
      height: 8,
    },
    { kind: 'blink' as const, id: 'blink', name: 'Flash', x: 0, y: 0, width: 112, height: 16 },
  ];
  const page = await studio.open(
    createProject('gu112x16g-7002', { screens: [{ id: 'a', name: 'A', elements }] }),
  );

  await test.step('set proportional widths and a counted blink', async () => {
    await page.getByRole('button', { name: 'Greeting', exact: true }).click();
    await page.getByLabel('Proportional widths').check();
    await page.getByRole('button', { name: 'Flash', exact: true }).click();
    await page.getByRole('spinbutton', { name: 'Repeats' }).fill('3');
  });

  await page.getByRole('button', { name: /^Module:/ }).click();
  await page.keyboard.type('GU160X80E-7900B');
  await page.getByRole('option', { name: /not listed/ }).click();
  const height = page.getByRole('dialog').getByRole('spinbutton', { name: 'Height' });
  await expect(height).toHaveValue('80');
  await height.fill('81');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('multiple of 8');
  await expect(page.getByRole('button', { name: 'Use this size' })).toBeDisabled();
  await height.fill('80');
  await page.keyboard.press('Enter');
  await page.getByRole('dialog').getByRole('button', { name: 'Centre' }).click();
  await expect(page.getByRole('button', { name: 'Module: GU-7000 160x80-7900B (untested)' })).toBeVisible();
  expect(await studio.saved()).toMatchObject({
    module: 'gu7000-160x80-7900b',
    screens: [
      {
        elements: [
          { x: 26, y: 40, proportional: true },
          { width: 160, height: 80, repeat: 3 },
        ],
      },
    ],
  });

  await page.keyboard.press('ControlOrMeta+z');
  await expect(page.getByRole('button', { name: 'Module: GU112X16G-7002' })).toBeVisible();
});
