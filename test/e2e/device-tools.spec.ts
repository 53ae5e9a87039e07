import { readFileSync, writeFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { getModule } from '@shared/modules/registry';
import { serializeProject } from '@shared/project/file';
import { Bitmap } from '@shared/raster/bitmap';
import { glowdot } from '../support/cli';
import { bytes, litDots } from '../support/dots';
import { ptyPair } from '../support/pty';
import { noise, noiseProject } from '../support/upload';
import { DevicePage } from './device';
import { rowsOf } from './dot-editor';
import { expect, test, type Studio } from './studio';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const inspected = (page: Page) => rowsOf(page.getByRole('img', { name: 'Inspected glass' }));
const expectLit = (page: Page, dots: string) =>
  expect.poll(async () => litDots(Bitmap.fromRows(await inspected(page)))).toBe(dots);

async function openTab(studio: Studio, project: Parameters<Studio['open']>[0], name: string) {
  const page = await studio.open(project);
  await studio.workspace('Device');
  await page.getByRole('tab', { name }).click();
  return page;
}

test('the inspector says how it read a log, and reads it otherwise on request', async ({ studio }) => {
  const page = await openTab(studio, 'gu112x16g-7002', 'Inspector');
  await button(page, 'Paste…').click();
  await page.getByRole('textbox', { name: 'Bytes' }).fill('14:25:30.123 -> 27 64');
  await button(page, 'Inspect').click();
  const commands = page.getByRole('list', { name: 'Commands' });
  await expect(page.getByText('were read as decimal')).toBeVisible();
  await expect(commands).toContainText('1B 40');
  await page.getByRole('combobox', { name: 'Numbers' }).selectOption('hex');
  await expect(commands).toContainText('code=39');
});

test("a GP1287's guide leads with its supplies, and its inspector reads transactions", async ({ studio }) => {
  const page = await openTab(studio, 'gp1287bi', 'Connection');
  await expect(page.getByRole('region', { name: 'Wiring' })).toContainText(/^Wiring\s*Logic first/);
  await page.getByRole('tab', { name: 'Inspector' }).click();
  await button(page, 'Paste…').click();
  await page.getByRole('textbox', { name: 'Bytes' }).fill('AA\nCC 02 00\nA0 01 00\n80 00\nF0 FF 30 07 02');
  await button(page, 'Inspect').click();
  await expect(page.getByRole('combobox', { name: 'Link' })).toHaveValue('spi');
  await expectLit(page, '(255,49)');
});

test('the inspector steps through a pasted stream, takes console commands and shows an overrun', async ({
  studio,
}) => {
  const page = await openTab(studio, 'gu112x16g-7002', 'Inspector');
  await button(page, 'Paste…').click();
  await page
    .getByRole('textbox', { name: 'Bytes' })
    .fill('1F 28 66 11 01 00 01 00 01 F0  1F 77 03  1F 28 66 11 01 00 01 00 01 3C');
  await button(page, 'Inspect').click();
  const entries = page.getByRole('list', { name: 'Commands' }).getByRole('button');
  await expect(entries).toHaveCount(3);
  await expectLit(page, '(0,0) (0,1) (0,4) (0,5)');
  await button(page, 'Step back').click();
  await expectLit(page, '(0,0) (0,1) (0,2) (0,3)');
  await button(page, 'To the start').click();
  await expectLit(page, '');
  await button(page, 'Play').click();
  await expectLit(page, '(0,0) (0,1) (0,4) (0,5)');
  await button(page, 'Pause').click();

  await page.getByRole('combobox', { name: 'Command' }).selectOption('image');
  await page.getByRole('spinbutton', { name: 'Width' }).fill('2');
  await expect(page.getByRole('alert')).toContainText('where 2 are needed');
  await page.getByRole('textbox', { name: 'Data' }).fill('C0 80');
  await expect(page.getByLabel('Encoded bytes')).toHaveText('1F 28 66 11 02 00 01 00 01 C0 80');
  await button(page, 'Send to the emulator').click();
  await expectLit(page, '(0,4) (0,5) (1,0)');
  await studio.expectAccessible();
  await button(page, 'Send to the device').click();
  await expect(page.getByText(/^Sent 1F 28 66/)).toBeVisible();

  writeFileSync(studio.file('image.bin'), bytes('1F 28 66 11 70 00 02 00 01', 'AA '.repeat(224)));
  await studio.pick(studio.file('image.bin'), () => button(page, 'Open…').click());
  await page.getByRole('combobox', { name: 'Baud rate' }).selectOption('115200');
  await expect(entries).toHaveCount(1);
  await page.getByRole('checkbox', { name: /The sender waits/ }).uncheck();
  await expect(entries.filter({ hasText: '12-byte receive buffer is full' })).toHaveCount(1);

  await page.getByRole('tab', { name: 'Connection' }).click();
  await expect
    .poll(async () => litDots(Bitmap.fromRows(await new DevicePage(page).glass())))
    .toBe('(0,0) (0,1) (1,0)');
});

test('the inspector plays the module on a serial port, replies included', async ({ studio }) => {
  const module = getModule('gu112x16g-k610a7');
  const { near, far, unplug } = await ptyPair();
  try {
    const page = await openTab(studio, module.profile.id, 'Inspector');
    await page.getByRole('textbox', { name: 'Port path' }).fill(far);
    await button(page, 'Listen').click();
    await expect(page.getByText(`Listening on ${far}`)).toBeVisible();
    writeFileSync(studio.file('host.glowdot'), serializeProject(noiseProject(module, 1)));
    expect((await glowdot('upload', studio.file('host.glowdot'), '--port', near)).stdout).toMatch(
      /^Verified/,
    );
    await expect.poll(() => inspected(page)).toEqual(noise(module, 1));
    await expect(page.getByLabel('Replies')).toContainText('43');
    await button(page, 'Stop listening').click();
    await expect(button(page, 'Listen')).toBeVisible();
  } finally {
    await unplug();
  }
});

test('the flash tab maps, reserves, refuses, programs and erases', async ({ studio }) => {
  const module = getModule('gp1212a02a');
  const page = await openTab(studio, noiseProject(module, 1, 1), 'Flash');
  const device = new DevicePage(page);
  const closePanel = async () => {
    await device.verdict();
    await device.panel.getByRole('button', { name: /^Close/ }).click();
  };
  const sector = (number: number) => page.getByRole('group', { name: `Sector ${number}` });
  const stored = (name: string) =>
    page.getByLabel("Virtual module's memory").locator('div', { hasText: name }).locator('dd');
  await expect(sector(1)).toContainText('2,048 bytes used, 63,488 free');
  for (const number of [1, 2, 3, 4]) await sector(number).getByRole('checkbox').check();
  await expect(page.getByRole('alert')).toContainText(/2,?048/);
  await expect(button(page, 'Store pictures and fonts…')).toBeDisabled();
  await sector(3).getByRole('checkbox').uncheck();

  await button(page, 'Store pictures and fonts…').click();
  await expect(page.getByRole('dialog')).toContainText('replaces sector 3.');
  await button(page, 'Write flash').click();
  await expect(stored('Sector 3')).toHaveText(/^2,04\d bytes/);
  await expect(stored('Macro')).toHaveText('empty');

  await closePanel();
  await page.getByRole('combobox', { name: 'Show at power-up' }).selectOption({ index: 1 });
  await studio.expectAccessible();
  await device.program({ flash: true });
  await device.expectGlass(noise(module, 1));
  await closePanel();
  await button(page, 'Delete').click();
  await button(page, 'Delete the macro').click();
  await expect(stored('Macro')).toHaveText('empty');
  await closePanel();
  await button(page, 'Erase sector 3…').click();
  await button(page, 'Erase sector 3').click();
  await expect(stored('Sector 3')).toHaveText('empty');
});

test('the hardware check sends a test, takes the answer and saves a report', async ({ studio }) => {
  const checks = getModule('gu120x32-300').guide.checks();
  const page = await openTab(studio, 'gu120x32-300', 'Hardware check');
  await expect(page.getByRole('radio').first()).toBeDisabled();
  await button(page, 'Send the test').click();
  await new DevicePage(page).expectGlass(checks[0]!.answers[0]!.rows!);
  await page.getByRole('radio').nth(1).check();
  await page.getByRole('textbox', { name: 'Note' }).fill('Dim\nResult: fine');
  await studio.expectAccessible();
  await button(page, 'Next').click();
  await expect(page.getByRole('heading', { name: checks[1]!.title })).toBeVisible();

  const report = readFileSync(
    await studio.receive('report.txt', () => button(page, 'Save the report…').click()),
    'utf8',
  );
  expect(report).toContain('the virtual module, so this proves nothing');
  expect(report).toContain(
    '  Result:   differs from the emulator\n  Note:     Dim\n  Note:     Result: fine\n',
  );
  expect(report.match(/skipped/g)).toHaveLength(checks.length - 1);
});
