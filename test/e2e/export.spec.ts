import { unzipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { Emulator } from '@shared/emulate/emulator';
import { getModule } from '@shared/modules/registry';
import { readProject } from '@shared/modules/read-project';
import { createProject } from '@shared/project/project';
import { litDots } from '../support/dots';
import { expect, test } from './studio';

test('the export dialog previews source, explains a refusal and saves a stream', async ({ studio }) => {
  const elements = [{ kind: 'rectangle' as const, id: 'dot', x: 15, y: 15, width: 1, height: 1 }];
  const page = await studio.open(
    createProject('gu112x16g-7806ac', { name: 'Till', screens: [{ id: 's', name: 'Home', elements }] }),
  );
  await page.getByRole('button', { name: 'Export…' }).click();
  const dialog = page.getByRole('dialog', { name: 'Export' });
  await expect(dialog.getByRole('region')).toContainText('void till_show_home(void);');
  await expect(dialog.getByRole('status')).toContainText(/till\.c .*till\.h/);
  await expect(dialog).toContainText(/On an AVR it needs about [\d,]+ bytes of flash/);
  await studio.expectAccessible();

  await expect(dialog.getByLabel('Blocking calls')).toHaveValue('changes');
  await dialog.getByLabel('Blocking calls').selectOption('redraw');
  await expect(dialog.getByRole('region')).toContainText('Each show and play resets the module');

  await dialog.getByLabel('Format').selectOption('library');
  await expect(dialog.getByRole('status')).toContainText('till.zip');
  const archive = await studio.receive('till.zip', () =>
    dialog.getByRole('button', { name: 'Export' }).click(),
  );
  expect(Object.keys(unzipSync(readFileSync(archive)))).toContain('till/examples/Polled/Polled.ino');
  await page.getByRole('button', { name: 'Export…' }).click();

  await dialog.getByLabel('Format').selectOption('bin');
  await dialog.getByLabel('Link').selectOption('parallel');
  await expect(dialog.getByRole('alert')).toContainText('cannot say when RS is low');
  await expect(dialog.getByRole('button', { name: 'Export' })).toBeDisabled();

  await dialog.getByLabel('Link').selectOption('uart');
  const path = await studio.receive('till.bin', () => dialog.getByRole('button', { name: 'Export' }).click());
  expect(
    litDots(new Emulator(getModule('gu112x16g-7806ac')).write(readFileSync(path)).finish().glass().dots),
  ).toBe('(15,15)');
});

test('the export dialog warns of names that clash', async ({ studio }) => {
  const page = await studio.open(readProject(readFileSync('test/fixtures/names/clash.glowdot'), 'clash'));
  await page.getByRole('button', { name: 'Export…' }).click();
  const dialog = page.getByRole('dialog', { name: 'Export' });
  await expect(
    dialog.getByText('the option "de" of "language" is called TILL_LANGUAGE_DE_.'),
  ).toBeInViewport();
  await dialog.getByLabel('Format').selectOption('py');
  await expect(dialog).toContainText('show_clears is the screen "Clears"');
});
