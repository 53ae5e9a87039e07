// The longest that one task holds the window's thread, layout included, while it compiles, imports or exports.
import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { readProject } from '@shared/modules/read-project';
import { createProject, type Project } from '@shared/project/project';
import { DevicePage } from '../e2e/device';
import { Screens } from '../e2e/screens';
import { UNIFONT_PATH } from '../support/fonts';
import { browser, busyProject, withStudio, type TraceEvent } from './window';

const SETTLE_MS = 1500;
const oven = readProject(readFileSync('examples/oven.glowdot'), 'oven');
const large = busyProject(200, 30);

/** `prepare` gives the work to measure. Locators run on the window's thread too, so waits here are kept cheap. */
function measure(name: string, project: Project, prepare: (page: Page) => Promise<() => Promise<unknown>>) {
  return withStudio(project, async (page, address) => {
    await page.goto(address);
    await page.getByLabel('Time on the wire').getByText('byte').waitFor();
    const work = await prepare(page);
    await page.waitForTimeout(SETTLE_MS);
    await browser.startTracing(page, {
      categories: ['devtools.timeline', 'disabled-by-default-devtools.timeline'],
    });
    await page.evaluate(() => console.timeStamp('window'));
    await work();
    await page.waitForTimeout(SETTLE_MS);
    const events: TraceEvent[] = JSON.parse((await browser.stopTracing()).toString()).traceEvents;
    const thread = events.find((event) => event.name === 'TimeStamp')!.tid;
    const tasks = events.filter((event) => event.tid === thread && event.name === 'RunTask');
    const longest = (key: 'dur' | 'tdur') =>
      Math.round(tasks.reduce((most, task) => Math.max(most, task[key] ?? 0), 0) / 1000);
    console.log(`| ${name} | ${longest('dur')} | ${longest('tdur')} |`);
  });
}

const dialogButton = (page: Page, text: RegExp) =>
  page.locator('.dialog-footer button:enabled', { hasText: text });

async function edit(page: Page) {
  const screens = new Screens(page);
  await screens.click([128, 32]);
  return async () => {
    for (let nudge = 0; nudge < 3; nudge++)
      await screens.keys('Shift+ArrowLeft').then(() => page.waitForTimeout(SETTLE_MS));
  };
}

const program = async (page: Page) => async () => {
  await page.keyboard.press('ControlOrMeta+Enter');
  await new DevicePage(page).panel.locator('[data-verdict]').waitFor();
};

const exportC = async (page: Page) => async () => {
  await page.keyboard.press('ControlOrMeta+e');
  await dialogButton(page, /^Export$/).click();
};

async function importFont(page: Page) {
  await page.keyboard.press('Alt+2');
  const button = await page.getByRole('button', { name: 'Import a font…' }).elementHandle();
  return async () => {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button!.click()]);
    await chooser.setFiles(UNIFONT_PATH);
    await page.locator('dialog select[aria-label=Characters]').selectOption('all');
    await page.waitForTimeout(SETTLE_MS);
    await dialogButton(page, /^Import/).click({ timeout: 120_000 });
    await page.locator('dialog').waitFor({ state: 'detached', timeout: 120_000 });
  };
}

console.log('| Work | Longest hold by the clock, ms | In processor time, ms |\n| --- | --: | --: |');
await measure('Check and compile after an edit, 200 screens', large, edit);
await measure('Program the oven', oven, program);
await measure('Program one of 200 screens', large, program);
await measure('Export the oven as C', oven, exportC);
await measure('Export 200 screens as C', large, exportC);
await measure('Import a font of 65,000 glyphs', createProject('gp1212a02a'), importFont);
await browser.close();
