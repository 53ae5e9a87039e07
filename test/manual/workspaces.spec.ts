// The picture that opens each workspace's page.
import type { Page } from '@playwright/test';
import { DevicePage } from '../e2e/device';
import { Screens } from '../e2e/screens';
import { expect, test } from '../e2e/studio';
import { photograph } from './files';

/** Each has the example that shows it best, and what to do there first. */
const VIEWS: [name: string, example: string, (page: Page) => Promise<unknown>][] = [
  [
    'Screens',
    'streamer',
    async (page) => {
      await new Screens(page).click([20, 3]);
      await new Screens(page).drawer('Fields');
    },
  ],
  ['Fonts', 'ticket-machine', (page) => expect(page.getByLabel('Find or add glyphs')).toBeVisible()],
  ['Pictures', 'coffee-machine', (page) => expect(page.getByRole('application')).toBeVisible()],
  [
    'Sequences',
    'coffee-machine',
    async (page) => {
      await page.getByText('Make a cup').first().click();
      await expect(page.getByText('Compiling…')).toBeHidden();
    },
  ],
  ['Texts', 'oven', (page) => page.getByRole('list', { name: 'Texts' }).getByRole('textbox').nth(10).click()],
  ['Flow', 'streamer', (page) => expect(page.getByRole('group', { name: 'Rule 1' }).first()).toBeVisible()],
  [
    'Device',
    'thermostat',
    async (page) => {
      await new DevicePage(page).program();
      await page.keyboard.press('Escape');
      await new DevicePage(page).memory();
      // The list of ports is this computer's own.
      await page.getByRole('region', { name: 'Device', exact: true }).getByLabel('Fold the section').click();
    },
  ],
];

for (const [name, example, prepare] of VIEWS) {
  test(name.toLowerCase(), async ({ studio }) => {
    const page = await studio.launch(`examples/${example}.glowdot`);
    await studio.workspace(name);
    await prepare(page);
    await photograph(page, `${name.toLowerCase()}.png`);
  });
}

test('export', async ({ studio }) => {
  const page = await studio.launch('examples/streamer.glowdot');
  await page.getByRole('button', { name: 'Export…' }).click();
  await expect(page.getByRole('dialog').getByRole('status')).toContainText('streamer.c');
  await photograph(page, 'export.png');
});
