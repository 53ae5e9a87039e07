import { createProject } from '@shared/project/project';
import type { Rect } from '@shared/raster/rect';
import { art, design, TINY_FONT } from '../support/design';
import { renderScreen } from '../support/with-module';
import { Screens } from './screens';
import { expect, test } from './studio';

async function expectDots(screens: Screens, [x, y]: number[], picture: string) {
  const rows = art(picture);
  const area = { x, y, width: rows[0]!.length, height: rows.length } as Rect;
  await expect.poll(async () => (await screens.dots()).crop(area).toRows()).toEqual(rows);
}

test('a thermostat is built from nothing, and undone back to nothing', async ({ studio }) => {
  const page = await studio.open('gp1212a02a');
  const screens = new Screens(page);

  const fields = await screens.drawer('Fields');
  await fields.getByRole('button', { name: 'Number field' }).click();
  await fields.getByRole('button', { name: 'Boolean field' }).click();
  await fields.getByLabel('Sample of value').fill('21');
  await fields.getByLabel('Decimals of value').fill('1');
  await fields.getByLabel('Sample of value').fill('21.5');

  await screens.dragFromPalette('Seven-segment', [60, 30]);
  await screens.set({ Field: 'value', X: 8, Y: 16, Width: 72, Height: 36, Thickness: 4 });

  await screens.keys('t');
  await screens.click([110, 20]);
  await page.keyboard.type('Now {value}\nEco');
  await screens.keys('Escape');
  // "Now 21.5" is eight cells of 6 dots less the last gap, over two lines of 7 with one between.
  await screens.expectBox([110, 20, 47, 15]);

  await screens.dragFromPalette('Icon', [230, 24]);
  await screens.properties.getByRole('button', { name: /^Icon:/ }).click();
  await page.keyboard.type('heating\n');
  await screens.set({ Visible: 'When flag is true' });

  await screens.paletteItem('Progress bar').press('Enter');
  await screens.set({ Field: 'value', Maximum: 43, X: 110, Y: 44, Width: 12, Height: 5 });
  await expectDots(screens, [110, 44], '############ #..........# #.####.....# #..........# ############');

  await screens.keys('r');
  await screens.drag([0, 0], [255, 63]);
  await screens.set({ 'Corner radius': 4 });
  await screens.expectLayers('Rectangle', 'Progress bar', 'Flame', 'Now {value} Eco', 'Seven-segment');
  await studio.expectAccessible();

  await fields.getByLabel('Field name').first().fill('room');
  await screens.keys('Enter', 'Escape');
  await screens.set({ 'Show at power-up': true });
  const withFlame = await screens.rows();
  await fields.getByLabel('True', { exact: true }).uncheck();
  await expect.poll(() => screens.rows()).not.toEqual(withFlame);
  await expect(page.getByLabel('Time on the wire')).toHaveText(/^[\d,]+ bytes · [\d.]+ m?s at \d+ baud$/);

  const saved = await studio.saved();
  expect(saved.boot).toEqual({ kind: 'screen', id: 'screen-1' });
  expect(saved.screens[0]!.elements).toMatchObject([
    { kind: 'sevenSegment', field: saved.fields[0]!.id, stroke: 4 },
    { kind: 'text', text: 'Now {room}\nEco' },
    { kind: 'icon', icon: 'flame', visibleWhen: { field: saved.fields[1]!.id, is: true } },
    { kind: 'progress', max: 430 },
    { kind: 'rectangle', x: 0, y: 0, width: 256, height: 64, radius: 4 },
  ]);
  expect(await screens.rows()).toEqual(renderScreen(saved, saved.screens[0]!).toRows());

  await screens.canvas.focus();
  while (await page.getByRole('button', { name: 'Undo' }).isEnabled())
    await screens.keys('ControlOrMeta+z', 'ControlOrMeta+z');
  expect(await studio.saved()).toEqual(createProject('gp1212a02a'));
});

test('each kind of gesture does its work as one undo step', async ({ studio }) => {
  const solid = { kind: 'rectangle', fill: 'solid', width: 10, height: 6 } as const;
  const { project } = design([
    { ...solid, name: 'A', x: 4, y: 3 },
    { ...solid, name: 'B', x: 30, y: 11 },
    { ...solid, name: 'C', x: 90, y: 19 },
  ]);
  const page = await studio.open(project);
  const screens = new Screens(page);
  const start = await screens.rows();
  const undoes = async (steps = 1) => {
    await screens.keys(...Array<string>(steps).fill('ControlOrMeta+z'));
    await expect.poll(() => screens.rows()).toEqual(start);
  };

  await test.step('move, snap, cancel, copy and nudge', async () => {
    await screens.drag([8, 5], [35, 24]);
    await screens.expectBox([30, 22, 10, 6]);
    await screens.drag([34, 24], [35, 24], 'ControlOrMeta');
    await screens.expectBox([31, 22, 10, 6]);
    await undoes(2);
    await screens.moveTo([8, 5]);
    await page.mouse.down();
    await screens.moveTo([60, 5], 2);
    await screens.keys('Escape');
    await page.mouse.up();
    await screens.keys('ArrowRight', 'Shift+ArrowDown');
    await screens.expectBox([5, 11, 10, 6]);
    await undoes(2);
    await screens.drag([8, 5], [70, 5], 'Alt');
    await screens.expectLayers('A', 'C', 'B', 'A');
    await undoes();
  });

  await test.step('resize by a corner and by an edge', async () => {
    await screens.drag([13.5, 8.5], [19.5, 13.5], 'ControlOrMeta');
    await screens.expectBox([4, 3, 16, 11]);
    await screens.drag([3, 8], [1, 20], 'ControlOrMeta');
    await screens.expectBox([2, 3, 18, 11]);
    await undoes(2);
  });

  await test.step('select, align, distribute and group', async () => {
    await screens.drag([50, 25], [10, 7]);
    await screens.expectBox([4, 3, 36, 14]);
    await screens.click([94, 21], { hold: 'Shift' });
    await screens.properties.getByRole('button', { name: 'Align top' }).click();
    await screens.keys('Alt+Shift+H');
    await screens.click([50, 28]);
    await screens.click([50, 5]);
    await screens.expectBox([47, 3, 10, 6]);
    await screens.click([8, 5], { hold: 'Shift' });
    await screens.keys('ControlOrMeta+g', 'Escape');
    await screens.click([8, 5]);
    await screens.expectBox([4, 3, 53, 6]);
    await screens.click([8, 5], { clickCount: 2 });
    await screens.expectBox([4, 3, 10, 6]);
    await screens.expectLayers('C', 'Group', 'B', 'A');
    await undoes(3);
  });

  await test.step('reorder, rename, lock and hide layers', async () => {
    await screens.keys('Escape');
    await screens.layer('A').dragTo(screens.layer('C'), { targetPosition: { x: 40, y: 3 } });
    await screens.layer('B').dblclick();
    await page.keyboard.type('Base\n');
    await screens.expectLayers('A', 'C', 'Base');
    await screens.layer('Lock Base').click();
    await screens.layer('Hide C').click();
    await screens.drag([34, 13], [94, 21]);
    await expectDots(screens, [29, 11], '.##########.');
    await expectDots(screens, [90, 19], '..........');
    await undoes(4);
  });

  await test.step('draw with each tool', async () => {
    await screens.keys('l');
    await screens.drag([50, 3], [53, 0]);
    await screens.keys('o');
    await screens.drag([55, 0], [59, 2], 'Shift');
    await screens.keys('b');
    await screens.drag([61, 1], [65, 1]);
    await screens.keys('e');
    await screens.click([63, 1]);
    await expectDots(
      screens,
      [50, 0],
      '...#..###....... ..#..#...#.##.## .#...#...#...... #....#...#...... ......###.......',
    );
    await screens.keys('p');
    for (const dot of [
      [70, 0],
      [78, 0],
      [78, 8],
    ] as const)
      await screens.click(dot);
    await screens.keys('Enter', 'Enter');
    await screens.drag([78, 8], [78, 12]);
    await screens.drag([74, 0], [66, 4]);
    await screens.expectBox([66, 0, 13, 13]);
    await undoes(7);
  });

  await test.step('cut to another screen, and use the context menu', async () => {
    await screens.click([8, 5]);
    await screens.keys('ControlOrMeta+x', 'Shift+N', 'ControlOrMeta+v');
    await screens.expectBox([4, 3, 10, 6]);
    await screens.click([8, 5], { button: 'right' });
    await page.getByRole('menuitem', { name: 'Duplicate' }).click();
    await screens.expectLayers('A', 'A');
    const thumbnails = screens.thumbnails.getByRole('button');
    await thumbnails.last().dragTo(thumbnails.first(), { targetPosition: { x: 40, y: 3 } });
    await expect(thumbnails).toHaveText(['Screen 2', 'Main']);
    await undoes(5);
    await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled();
  });

  await test.step('zoom about the pointer, pan, fit and show the actual size', async () => {
    const [fitted, anchor] = [await screens.glass.boundingBox(), await screens.pixel([20, 10])];
    await screens.moveTo([20, 10]);
    await page.keyboard.down('ControlOrMeta');
    await page.mouse.wheel(0, -100);
    await page.keyboard.up('ControlOrMeta');
    await expect.poll(async () => (await screens.glass.boundingBox())!.width).toBeGreaterThan(fitted!.width);
    expect(Math.abs((await screens.pixel([20, 10])).x - anchor.x)).toBeLessThan(2);
    await screens.canvas.focus();
    const target = await screens.pixel([30, 10]);
    await screens.drag([20, 10], [30, 10], 'Space');
    expect((await screens.pixel([20, 10])).x).toBeGreaterThan(target.x - 2);
    await screens.keys('Shift+0');
    await expect(page.getByLabel('Zoom', { exact: true })).toHaveText(/^(9\d|10\d|11\d)%$/);
    await screens.keys('Shift+1');
    await expect.poll(() => screens.glass.boundingBox()).toEqual(fitted);
  });
});

test('the editor answers with problems, bytes and played effects, and takes pictures', async ({ studio }) => {
  const text = {
    id: 'text',
    kind: 'text',
    font: 'tiny',
    text: 'LT',
    x: 2,
    y: 2,
    width: 7,
    height: 3,
  } as const;
  const far = { id: 'far', kind: 'line', name: 'Far', x: 200, y: 40, width: 9, height: 1 } as const;
  const page = await studio.open(
    createProject('gp1212a02a', {
      fonts: [TINY_FONT],
      screens: [
        { id: 'one', name: 'One', elements: [text] },
        { id: 'two', name: 'Two', elements: [far] },
      ],
    }),
  );
  const screens = new Screens(page);

  await test.step('type at a caret placed among the dots', async () => {
    await screens.click([3, 3], { clickCount: 2 });
    await screens.click([5.2, 3]);
    await page.keyboard.type('1');
    await screens.click([100, 50]);
    await expectDots(screens, [2, 2], '#....#..### #....#...#. ###..#...#.');
  });

  await test.step("highlight the selection's bytes", async () => {
    const bytes = await screens.drawer('Bytes');
    await screens.layer('L1T').click();
    // Its columns in rows 2 to 4 of a band whose top dot is bit 7.
    await expect(bytes.locator('mark')).toHaveText('38 08 08 00 00 38 00 00 20 38 20'.split(' '));
    await studio.expectAccessible();
  });

  await test.step('take dropped and pasted pictures', async () => {
    const { x, y } = await screens.pixel([100, 29.6]);
    for (const way of ['drop', 'paste']) {
      await screens.canvas.evaluate(
        (canvas, [type, clientX, clientY]) => {
          const data = new DataTransfer();
          data.items.add(new File(['P1 3 2 101 010'], `${type}.pbm`));
          const init = { bubbles: true, dataTransfer: data, clipboardData: data, clientX, clientY };
          canvas.dispatchEvent(type === 'drop' ? new DragEvent(type, init) : new ClipboardEvent(type, init));
        },
        [way, x, y] as const,
      );
      await page.getByRole('dialog').getByRole('button', { name: 'Import', exact: true }).click();
      await expect(screens.layer(way)).toBeVisible();
    }
    await expectDots(screens, [99, 29], '#.# .#.');
  });

  await test.step('keep an effect on its grid, and play it', async () => {
    await screens.dragFromPalette('Scroll box', [128, 51]);
    await expect(screens.property('Y')).toHaveValue('40');
    await screens.set({ Content: 'Module text' });
    await expect(screens.canvas).toContainText('stand-in');
    await screens.keys('k');
    const frames = new Set<string>();
    await expect
      .poll(async () => frames.add((await screens.rows()).join()).size, { intervals: [100] })
      .toBeGreaterThan(4);
  });

  await test.step('list what no longer fits another module, on every screen', async () => {
    const problems = await screens.drawer('Problems');
    await expect(problems).toContainText('No problems');
    await page.getByRole('button', { name: /^Module:/ }).click();
    await page.getByRole('option', { name: /GU120X32-300/ }).click();
    await page.getByRole('button', { name: 'Keep top left' }).click();
    await expect(problems).toContainText('"Scroll box" is an effect that the GU120X32-300 lacks');
    await problems.getByRole('button', { name: '"Far" is off the glass' }).click();
    await expect(screens.layer('Far')).toHaveAttribute('aria-pressed', 'true');
    await screens.keys('ControlOrMeta+k');
    await page.keyboard.type('onto the glass\n');
    await screens.expectBox([111, 31, 9, 1]);
    await expect(problems).not.toContainText('Far');
  });
});
