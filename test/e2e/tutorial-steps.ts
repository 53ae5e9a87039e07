// Does each step of docs/tutorial.md in the window. A step's parameters are the page's bold and code words, in order.
import { writeFileSync } from 'node:fs';
import type { Locator } from '@playwright/test';
import { readGlass } from '../support/glass-text';
import { DevicePage } from './device';
import { dragOverDots, rowsOf } from './dot-editor';
import { Screens } from './screens';
import { expect, test, type Studio } from './studio';
import { readTutorial, type TutorialStep } from './tutorial-page';

type Step = (this: TutorialStep, ...words: string[]) => Promise<unknown>;

const BOX_LABELS: Record<string, string> = { X: 'X', Y: 'Y', W: 'Width', H: 'Height' };

function stepsIn(studio: Studio): Step[] {
  const { page } = studio;
  const screens = new Screens(page);
  const dialog = page.getByRole('dialog');
  const press = (name: string, within: Pick<Locator, 'getByRole'> = page) =>
    within.getByRole('button', { name, exact: true }).click();
  const openTab = (name: string) => page.getByRole('tab', { name }).click();
  const enter = async (control: Locator, value: string) => {
    if (await control.evaluate(({ tagName }) => tagName === 'SELECT'))
      return void (await control.selectOption({ label: value }));
    await control.fill(value);
    await control.blur();
  };
  /** Finds each control by the words that stand beside it. */
  const set = async (within: Locator, ...namesAndValues: string[]) => {
    for (let at = 0; at < namesAndValues.length; at += 2) {
      const [name, value] = namesAndValues.slice(at) as [string, string];
      const control = BOX_LABELS[name]
        ? screens.property(BOX_LABELS[name])
        : within.locator(`.property:has(> span:text-is("${name}")) :is(input, select, textarea)`).first();
      await enter(control, value);
    }
  };
  const addField = async (button: string, name: string, sample: string, ...limits: [string, string][]) => {
    await press(button);
    await page.keyboard.type(`${name}\n`);
    const row = page.getByRole('group', { name: `Field ${name}` });
    for (const [prefix, value] of limits)
      await enter(row.getByText(prefix, { exact: true }).locator('..').getByRole('spinbutton'), value);
    await enter(row.getByLabel(`Sample of ${name}`), sample);
  };
  const place = async (kind: string, ...namesAndValues: string[]) => {
    await screens.add(kind);
    await set(screens.properties, ...namesAndValues);
  };
  const expectMoving = async (rows: () => Promise<string[]>) => {
    const seen = new Set<string>();
    await expect
      .poll(async () => seen.add((await rows()).join()).size, { intervals: [100] })
      .toBeGreaterThan(3);
  };
  const linesOf = (rows: string[]) => readGlass(rows).map(({ text }) => text);

  return [
    async (all, module) => {
      await press(all);
      await page.keyboard.type(`${module}\n`);
      await expect(screens.glass).toHaveAttribute('data-rows', /^(\.{140}\n?){32}$/);
    },
    async (project, name, screen) => {
      await enter(page.getByLabel('Project name'), project);
      await set(screens.properties, name, screen);
    },
    async (fonts, copy, font, bundled, characters, some, create, name, own) => {
      await studio.workspace(fonts);
      await press(copy);
      await set(dialog, font, bundled, characters, some);
      await press(create);
      await set(page.getByLabel('Font properties'), name, own);
    },
    async function (code, glyphs) {
      await page.getByRole('region', { name: glyphs }).getByRole('textbox').fill(code);
      const cell = page.getByRole('application', { name: /^Glyph ♪/ });
      expect((await rowsOf(cell)).join()).not.toContain('#');
      const drawing = this.block.split('\n');
      for (const [y, row] of drawing.entries())
        for (const { index: x } of row.matchAll(/#/g)) await dragOverDots(cell, [[x, y]]);
      expect(
        (await rowsOf(cell)).flatMap((row, y) => (drawing[y] ? row.slice(0, drawing[y].length) : [])),
      ).toEqual(drawing);
    },
    async (workspace, tab, button, name, upTo, length, sample) => {
      await studio.workspace(workspace);
      await openTab(tab);
      await addField(button, name, sample, [upTo, length]);
    },
    (button, name, from, least, to, most, sample) =>
      addField(button, name, sample, [from, least], [to, most]),
    (kind, text, words, font, own, x, left, y, top) => place(kind, text, words, font, own, x, left, y, top),
    async (kind, text, words, font, own, x, left, y, top, problems) => {
      await place(kind, text, words, font, own, x, left, y, top);
      await openTab(problems);
      await expect(page.getByRole('tabpanel', { name: problems })).toContainText('{title}');
    },
    async (overflow, scroll, play) => {
      await set(screens.properties, overflow, scroll);
      await expect(page.getByRole('tab', { name: 'Problems' })).toHaveText(/Problems\s*0/);
      await press(play);
      await expectMoving(() => screens.rows());
      await press(play);
    },
    (kind, field, name, x, left, y, top, w, width, h, height) =>
      place(kind, field, name, x, left, y, top, w, width, h, height),
    async (button, name, screen, kind) => {
      await press(button);
      await set(screens.properties, name, screen);
      await screens.add(kind);
    },
    async (offer, first, second) => {
      const offers = screens.properties.getByRole('combobox').filter({ hasText: offer });
      for (const row of [first, second]) await enter(offers, row);
      await expect
        .poll(async () => linesOf(await screens.rows()))
        .toEqual(['Volume 12', '«Language English»']);
    },
    async (flow, from, to, input) => {
      await studio.workspace(flow);
      const onMap = (name: string) =>
        page.getByRole('region', { name: 'Map of the screens' }).getByRole('button', { name }).first();
      await onMap(from).dragTo(onMap(to), { steps: 3 });
      await expect(page.getByLabel('When', { exact: true }).locator('option:checked')).toHaveText(input);
    },
    async (texts, languages, language, done) => {
      await studio.workspace(texts);
      await press(languages);
      await page.keyboard.type(`${language}\n`);
      await press(done);
    },
    async function () {
      const cells = page.getByRole('list', { name: 'Texts' }).getByLabel(/ in de$/);
      for (const [english, german] of this.table)
        await cells.and(page.getByPlaceholder(english!, { exact: true })).fill(german!);
      await expect(page.getByText('complete', { exact: true })).toBeVisible();
    },
    async (flow, tab, open, down, edit, turn, confirm, back) => {
      await studio.workspace(flow);
      await openTab(tab);
      for (const control of [open, down, edit, turn, confirm]) await press(control);
      const running = page.getByRole('img', { name: 'Running design' });
      await expect.poll(async () => linesOf(await rowsOf(running))).toContain('«Sprache Deutsch»');
      await press(back);
      // The bar's frame is the last that is drawn.
      await expect(running).toHaveAttribute('data-rows', /#{140}$/);
    },
    async (workspace, screen, program) => {
      await studio.workspace(workspace);
      await press(screen, screens.thumbnails);
      await press(program);
      await expectMoving(() => new DevicePage(page).glass());
    },
    async (stop, open, format, driver, confirm, source, header) => {
      await press(stop);
      await studio.receive('Radio.glowdot', () => page.keyboard.press('ControlOrMeta+s'));
      await press(open);
      await expect(dialog.getByLabel(format).locator('option:checked')).toHaveText(driver);
      await receiveAll(studio, [source, header], () => press(confirm, dialog));
    },
    async function (_source, main) {
      writeFileSync(studio.file(main), this.block);
    },
  ];
}

/** Several files go into a folder, or in a browser are downloaded one by one. */
async function receiveAll(studio: Studio, names: string[], trigger: () => Promise<unknown>) {
  if (studio.app) await studio.answerNativeDialogs(studio.file());
  const downloads = (studio.app ? [] : names).map(async (name) => {
    const download = await studio.page.waitForEvent('download', (each) => each.suggestedFilename() === name);
    await download.saveAs(studio.file(name));
  });
  await Promise.all([...downloads, trigger()]);
  await expect(studio.page.getByText(/^Exported to /)).toBeVisible();
}

/** Leaves the project and its C in the test's folder. `photograph` is called wherever the page has a picture. */
export async function followTutorial(studio: Studio, photograph?: (file: string) => Promise<unknown>) {
  await studio.launch();
  const [written, steps] = [readTutorial(), stepsIn(studio)];
  expect(
    steps.map(({ length }) => length),
    'Every step of the page, and every word that it marks, is followed',
  ).toEqual(written.map(({ words }) => words.length));
  for (const [at, step] of written.entries()) {
    await test.step(`step ${at + 1}`, () => steps[at]!.apply(step, step.words));
    if (step.picture) await photograph?.(step.picture);
  }
}
