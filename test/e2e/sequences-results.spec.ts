import type { Page } from '@playwright/test';
import { getModule } from '@shared/modules/registry';
import { encodeGif } from '@shared/pictures/encode';
import { createProject } from '@shared/project/project';
import { Bitmap } from '@shared/raster/bitmap';
import { CLOCK_AREA, clockDesign, clockFace } from '../support/clocks';
import { noise } from '../support/upload';
import { renderScreen } from '../support/with-module';
import { DevicePage } from './device';
import { rowsOf } from './dot-editor';
import { Screens } from './screens';
import { expect, test } from './studio';

const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });
const steps = (page: Page) => page.getByRole('listbox', { name: 'Steps' }).getByRole('option');
const preview = (page: Page) => rowsOf(page.getByRole('img', { name: 'Preview' }));
const verdict = (page: Page) => page.getByRole('group', { name: 'Preview and timing' });
const faceIn = (rows: readonly string[]) => Bitmap.fromRows(rows).crop(CLOCK_AREA).toRows();

test("the clock keeps running from screen to screen, and Program sets it to the computer's time", async ({
  studio,
}) => {
  const page = await studio.open(clockDesign({ stepMs: 70_000 }));
  const device = new DevicePage(page);
  const before = new Date();
  await device.program();
  const isNow = async () => {
    const face = faceIn(await device.glass()).join();
    return [before, new Date()].some((time) => clockFace(time.getHours(), time.getMinutes()).join() === face);
  };
  await expect.poll(isNow).toBe(true);

  await studio.workspace('Sequences');
  await expect(verdict(page).getByRole('status')).toContainText('every step on time');
  await steps(page).last().click();
  await expect.poll(async () => faceIn(await preview(page))).toEqual(clockFace(12, 35));
});

test('a slide between clocks is whole at 9600 baud; one that cannot be carried is reported, and mended in a click', async ({
  studio,
}) => {
  const project = clockDesign({ plays: 1 });
  const page = await studio.open(project);
  const status = verdict(page).getByRole('status');
  await studio.workspace('Sequences');
  await steps(page).last().click();
  await page.getByRole('radio', { name: 'Slide' }).click();
  await expect(status).toContainText('every step on time');

  await page.getByRole('radio', { name: 'Up' }).click();
  await expect(status).toContainText('1 transition cannot be carried');
  await expect(verdict(page)).toContainText('The slide into step 2 cannot be carried at 9600 baud');
  await expect(steps(page).last()).toHaveAccessibleName(/its slide cannot be carried/);
  await studio.expectAccessible();
  await button(page, /^Wipe .*in /).click();
  await expect(status).toContainText('every step on time');
  expect((await studio.saved()).sequences[0]!.steps[1]!.transition.kind).toBe('wipe');
});

test("steps take field values as they are shown, preview in the editor's language, and take a dropped GIF", async ({
  studio,
}) => {
  const line = { kind: 'text', id: 't', x: 0, y: 0, width: 112, height: 8 } as const;
  const project = createProject('gu112x16g-7002', {
    languages: [{ code: 'de' }],
    fields: [
      { id: 'heat', name: 'heat', type: 'number', decimals: 1, sample: 200 },
      {
        id: 'mode',
        name: 'mode',
        type: 'choice',
        sample: 'fan',
        options: ['Fan', 'Grill'].map((name) => ({ id: name.toLowerCase(), name, label: name })),
      },
    ],
    screens: [
      {
        id: 'a',
        name: 'Oven',
        elements: [
          {
            ...line,
            text: 'At {heat} {mode}',
            translations: { de: [{ source: 'At {heat} {mode}', text: 'Bei {heat} {mode}' }] },
          },
        ],
      },
    ],
  });
  const reading = (text: string) => {
    const literal = createProject(project.module, {
      screens: [{ id: 'a', name: 'A', elements: [{ ...line, text }] }],
    });
    return renderScreen(literal, literal.screens[0]!).toRows();
  };
  const page = await studio.open(project);
  await studio.workspace('Sequences');
  await button(page, 'Add Oven').click();
  await expect(page.getByRole('spinbutton', { name: 'Value of heat' })).toHaveValue('20.0');
  await page.getByRole('spinbutton', { name: 'Value of heat' }).fill('93.5');
  await page.getByRole('combobox', { name: 'Value of mode' }).selectOption('Grill');
  await expect.poll(() => preview(page)).toEqual(reading('At 93.5 Grill'));
  await page.getByRole('combobox', { name: 'Language shown' }).selectOption('de');
  await expect(verdict(page).getByRole('status')).toBeVisible();
  await expect.poll(() => preview(page)).toEqual(reading('Bei 93.5 Grill'));

  const frames = [1, 2, 3].map((seed) => ({
    glass: { dots: Bitmap.fromRows(noise(getModule(project.module), seed)), brightness: 1 },
    durationMs: 100,
  }));
  await page.evaluate(
    (bytes) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([Uint8Array.from(bytes)], 'noise.gif'));
      document.querySelector('main')!.dispatchEvent(new DragEvent('drop', { bubbles: true, dataTransfer }));
    },
    [...encodeGif(frames)],
  );
  await button(page, 'Import').click();
  await expect(steps(page)).toHaveCount(3);
});

test("a scroll box takes a pause and flash in Properties, and the inspector names another module's stream", async ({
  studio,
}) => {
  const page = await studio.open('gp1212a02a');
  const screens = new Screens(page);
  await screens.add('Scroll box');
  await screens.set({ 'Gap time': 1500, 'Scroll from flash at power-up': true });
  expect((await studio.saved()).screens[0]!.elements[0]).toMatchObject({ gapMs: 1500, fromFlash: true });

  await studio.workspace('Device');
  await page.getByRole('tab', { name: 'Inspector' }).click();
  await button(page, 'Paste…').click();
  // The GU-7000's "initialize", and an image of 8 columns by 1 band, three times.
  await page
    .getByRole('textbox', { name: 'Bytes' })
    .fill(`1B 40 ${'1F 28 66 11 08 00 01 00 01 01 02 03 04 05 06 07 00 '.repeat(3)}`);
  await button(page, 'Inspect').click();
  await expect(page.getByText(/cannot read this stream.*for the GU112X16G-7002/)).toBeVisible();
  await expect(page.getByText(/^Unknown command/)).toHaveCount(0);
});
