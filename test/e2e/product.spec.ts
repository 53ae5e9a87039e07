import { readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { Page } from '@playwright/test';
import { readProject } from '@shared/modules/read-project';
import { serializeProject } from '@shared/project/file';
import { inLanguage } from '@shared/project/languages';
import type { Project } from '@shared/project/project';
import { glowdot } from '../support/cli';
import { renderScreen } from '../support/with-module';
import { DevicePage } from './device';
import { Screens } from './screens';
import { expect, test } from './studio';

function drawn(design: Project, code: string, screen: string, values = {}) {
  const project = inLanguage(design, code);
  return renderScreen(
    project,
    project.screens.find(({ name }) => name === screen)!,
    values,
  )
    .toRows()
    .join('\n');
}

const running = (page: Page) => page.getByRole('img', { name: 'Running design' });

test('a small product is built from nothing, translated, linked and tried', async ({ studio }) => {
  const page = await studio.open('gu112x16g-7002');
  const screens = new Screens(page);
  await screens.add('Text');
  await screens.properties.getByLabel('Text', { exact: true }).fill('Ready');
  await page.getByRole('button', { name: 'New screen' }).click();
  await screens.add('Text');
  await screens.properties.getByLabel('Text', { exact: true }).fill('Heating');

  await studio.workspace('Texts');
  await page.getByRole('button', { name: 'Languages…' }).click();
  await page.getByLabel('New language').fill('German');
  await page.keyboard.press('Enter');
  await expect(page.getByLabel('Decimal mark in de')).toHaveValue(',');
  await page.getByRole('button', { name: 'Done' }).click();
  await page.getByLabel('Screen 1: Text in de').fill('Betriebsbereit');
  await expect(page.getByRole('list', { name: 'Texts' }).getByText('Cut off')).toBeVisible();
  await page.getByLabel('Screen 1: Text in de').fill('Klar');
  await page.getByRole('button', { name: 'Export texts' }).click();
  const table = await studio.receive('texts.csv', () =>
    page.getByRole('menuitem', { name: 'as CSV' }).click(),
  );
  writeFileSync(
    table,
    readFileSync(table, 'utf8').replace('Heating,,', 'Heating,Heizen,').replace('Klar', 'Bereit'),
  );
  await studio.pick(table, () => page.getByRole('button', { name: 'Import…' }).click());
  const preview = page.getByRole('dialog', { name: 'Import texts.csv' });
  await expect(preview.getByRole('status')).toHaveText('Adds 1 · Replaces 1');
  await preview.getByRole('listitem').filter({ hasText: 'Klar' }).getByRole('checkbox').uncheck();
  await studio.expectAccessible();
  await preview.getByRole('button', { name: 'Import 1 translation' }).click();
  await expect(page.getByLabel('Screen 1: Text in de')).toHaveValue('Klar');
  await expect(page.getByLabel('Screen 2: Text in de')).toHaveValue('Heizen');
  await page.getByLabel('Screen 1: Text in en').fill('Idle');
  await expect(page.getByText('Source changed')).toBeVisible();
  await studio.expectAccessible();
  await page.getByRole('button', { name: 'It is still right' }).click();
  await page.getByRole('button', { name: 'Export texts' }).click();
  await page.getByRole('menuitem', { name: 'Export texts as PO…' }).click();
  const po = await studio.receive('de.po', () =>
    page.getByRole('dialog').getByRole('button', { name: 'Export', exact: true }).click(),
  );
  expect(readFileSync(po, 'utf8')).toContain('msgid "Heating"\nmsgstr "Heizen"');

  await studio.workspace('Flow');
  const map = page.getByRole('region', { name: 'Map of the screens' });
  await map
    .getByRole('button', { name: 'Screen 1' })
    .dragTo(map.getByRole('button', { name: 'Screen 2' }), { steps: 3 });
  await expect(page.getByRole('region', { name: 'Dead ends' })).toContainText('Screen 2');
  await page.getByRole('group', { name: 'Rule 1' }).getByLabel('Add an action').selectOption('Raise');
  await map.getByRole('button', { name: 'Screen 2' }).click();
  await page.getByRole('button', { name: 'Add rule' }).click();
  await page.getByRole('group', { name: 'Rule 2' }).getByLabel('Add an action').selectOption('Go back');
  await expect(page.getByRole('region', { name: 'Dead ends' })).toContainText('None');
  await studio.expectAccessible();

  const project = await studio.saved();
  await page.getByLabel('Language shown').selectOption('de');
  await page.getByRole('tab', { name: 'Try it' }).click();
  await expect(page.getByRole('group', { name: 'Panel' })).toBeFocused();
  await expect(running(page)).toHaveAttribute('data-rows', drawn(project, 'de', 'Screen 1'));
  await page.getByRole('button', { name: 'Button', exact: true }).click();
  await expect(running(page)).toHaveAttribute('data-rows', drawn(project, 'de', 'Screen 2'));
  await expect(page.getByRole('log', { name: 'Events raised' })).toContainText('Event at');
  await page.getByLabel('Show on the virtual module too').check();
  await expect(new DevicePage(page).button).toContainText('Mirroring');
  await studio.workspace('Device');
  await new DevicePage(page).expectGlass(drawn(project, 'de', 'Screen 2').split('\n'));

  await studio.workspace('Flow');
  await page.getByRole('tab', { name: 'Wear' }).click();
  await page.getByLabel('Hours a day of Screen 2').fill('0');
  await page.getByLabel('Blank', { exact: true }).check();
  await expect(page.getByText('The most worn dot')).toContainText('6.0 h a day');
  const review = await studio.receive('review.html', () =>
    page.getByRole('button', { name: 'Export review page…' }).click(),
  );
  expect(readFileSync(review, 'utf8')).toContain('alt="Screen 2 (de): Heizen"');
});

test('the review page works from a file, asks nothing of the network, and prints', async ({
  studio: { file },
  page,
}) => {
  const HOSTILE = '</script><img src=x onerror="document.title=1"><!-- & $& "';
  const oven = readProject(readFileSync('examples/oven.glowdot'), 'oven.glowdot');
  oven.name = oven.screens[10]!.name = oven.events[0]!.name = HOSTILE;
  oven.connection.port = '/dev/private-port';
  writeFileSync(file('oven.glowdot'), serializeProject(oven));
  expect(await glowdot('review', file('oven.glowdot'), '-o', file('oven.html'))).toMatchObject({
    code: 0,
    stderr: '',
  });
  expect(readFileSync(file('oven.html'), 'utf8')).not.toContain('private-port');

  const heard: string[] = [];
  page.on('request', (request) => request.url().startsWith('data:') || heard.push(request.url()));
  page.on('pageerror', (error) => heard.push(error.message));
  page.on('console', (message) => message.type() === 'error' && heard.push(message.text()));
  await page.goto(pathToFileURL(file('oven.html')).href);
  await expect(page).toHaveTitle(HOSTILE);
  await expect(page.getByRole('region', { name: 'Screens' }).getByRole('img')).toHaveCount(11 * 3);

  await expect(running(page)).toHaveAttribute('data-rows', drawn(oven, 'en', 'Home'));
  await page.getByRole('button', { name: 'Knob right' }).click();
  await page.keyboard.press('ArrowRight');
  await page.mouse.wheel(0, 100);
  await expect(running(page)).toHaveAttribute('data-rows', drawn(oven, 'en', 'Home', { target: 195 }));
  await page.keyboard.down('Backspace');
  await expect(page.getByLabel('Screen', { exact: true })).toHaveValue('locked');
  await page.keyboard.up('Backspace');
  await page.getByRole('button', { name: 'Hold Back' }).click();
  await page.getByLabel('Language').selectOption('ja');
  for (let press = 0; press < 4; press++)
    await page.getByRole('button', { name: 'Start', exact: true }).click();
  await expect(running(page)).toHaveAttribute(
    'data-rows',
    drawn(oven, 'ja', 'Preheating', { target: 195, heating: true }),
  );
  await expect(page.getByRole('log')).toContainText(HOSTILE);

  await page.emulateMedia({ media: 'print' });
  await expect(running(page)).toBeHidden();
  expect((await page.pdf()).toString('latin1').match(/\/Type \/Page\b/g)!.length).toBeLessThanOrEqual(6);
  expect(heard).toEqual([pathToFileURL(file('oven.html')).href]);
});
