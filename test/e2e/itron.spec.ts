import { getModule } from '@shared/modules/registry';
import { createProject } from '@shared/project/project';
import { Bitmap } from '@shared/raster/bitmap';
import { drawOutline } from '@shared/raster/draw';
import { dotsScreen, noise } from '../support/upload';
import { DevicePage } from './device';
import { expect, test } from './studio';

test('a K610A4 keeps a screen that fits for power-up, and says by how much another is over', async ({
  studio,
}) => {
  const module = getModule('gu144x40d-k610a4');
  const frame = new Bitmap(144, 40);
  drawOutline(frame, frame.bounds);
  const screens = [dotsScreen(module, noise(module, 1), 'Busy'), dotsScreen(module, frame.toRows(), 'Frame')];
  const page = await studio.open(createProject(module.profile.id, { screens }));
  const device = new DevicePage(page);

  await page.getByLabel('Show at power-up').check();
  await expect(page.getByText(/"Busy" takes \d+ bytes .* over the 480/)).toBeVisible();

  await studio.workspace('Device');
  await page.getByRole('tab', { name: 'Flash' }).click();
  await page.getByRole('combobox', { name: 'Show at power-up' }).selectOption({ label: 'Frame' });
  // The write mode and one outline.
  await expect(page.getByRole('group', { name: 'Macro' })).toContainText('7 bytes used, 473 free');
  await expect(page.getByRole('button', { name: 'Run', exact: true })).toHaveCount(0);
  expect(await device.program({ flash: true })).toBe('verified');
  await page.getByRole('button', { name: 'Program', exact: true }).click();
  await device.expectGlass(noise(module, 1));
  await device.verdict();
  await device.powerCycle();
  await device.expectGlass(frame.toRows());
});

test("the K610A7's counted flashes and centre wipes are design properties", async ({ studio }) => {
  const blink = { kind: 'blink', id: 'blink', name: 'Flash', x: 0, y: 0, width: 40, height: 16 } as const;
  const step = { id: 'step', show: { kind: 'screen', screen: 'a' }, transition: { kind: 'wipe' } } as const;
  const page = await studio.open(
    createProject('gu112x16g-k610a7', {
      screens: [{ id: 'a', name: 'A', elements: [blink] }],
      sequences: [{ id: 'run', name: 'Run', steps: [step] }],
    }),
  );
  await page.getByRole('button', { name: 'Flash', exact: true }).click();
  await page.getByRole('spinbutton', { name: 'Repeats' }).fill('3');
  await studio.workspace('Sequences');
  await page.getByRole('listbox', { name: 'Steps' }).getByRole('option').click();
  await page.getByRole('radio', { name: 'Centre' }).click();
  await page.getByRole('radio', { name: 'Top and bottom' }).click();
  const { screens, sequences } = await studio.saved();
  expect(screens[0]!.elements[0]).toMatchObject({ repeat: 3 });
  expect(sequences[0]!.steps[0]!.transition).toMatchObject({
    kind: 'wipe',
    direction: 'up',
    fromCentre: true,
  });
});
