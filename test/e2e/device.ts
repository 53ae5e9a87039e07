import { expect, type Page } from '@playwright/test';
import type { Verdict } from '@shared/devices/outcome';

/** The top bar's device controls, and the virtual module behind them. */
export class DevicePage {
  constructor(private readonly page: Page) {}

  /** What opens under the Program button. */
  get panel() {
    return this.page.getByRole('dialog', { name: 'Programming' });
  }

  get button() {
    return this.page.getByRole('button', { name: /^Device: / });
  }

  get storeButton() {
    return this.page.getByRole('button', { name: 'Store for power-up', exact: true });
  }

  async usePort(path: string) {
    await this.button.click();
    const picker = this.page.getByRole('dialog', { name: 'Choose a device' });
    await picker.getByRole('textbox', { name: 'Port path' }).fill(path);
    await picker.getByRole('button', { name: 'Use', exact: true }).click();
  }

  /** Presses Program without waiting for the end, as an endless sequence needs. */
  async start() {
    await this.page.getByRole('button', { name: 'Program', exact: true }).click();
  }

  /** Programs the current screen or sequence; with `flash`, the power-up content. */
  async program({ flash = false } = {}) {
    if (flash) {
      await this.storeButton.click();
      await this.page.getByRole('button', { name: 'Write flash' }).click();
    } else {
      await this.start();
    }
    return this.verdict();
  }

  /** Waits for the job to end, and throws its message if it failed. */
  async verdict() {
    const ending = this.panel.locator('[aria-live] .note');
    await expect(ending).toBeVisible({ timeout: 30_000 });
    const [verdict] = await ending.locator('[data-verdict]').all();
    if (!verdict) throw new Error(await ending.innerText());
    return (await verdict.getAttribute('data-verdict')) as Verdict;
  }

  /**
   * The virtual module's dots, as rows of text, from the panel or else from Device > Connection.
   * They follow a moment behind, so use `expect.poll` or `expectGlass`.
   */
  async glass() {
    const glass = this.page.getByRole('img', { name: "Virtual module's glass" }).first();
    return (await glass.getAttribute('data-rows'))!.split('\n');
  }

  async expectGlass(rows: readonly string[]) {
    await expect.poll(() => this.glass(), { intervals: [50], timeout: 15_000 }).toEqual(rows);
  }

  async powerCycle() {
    await this.page.getByRole('button', { name: 'Power cycle' }).first().click();
  }

  /** What Device > Connection, which it goes to, says of each store: "2,048 bytes" or "empty". */
  async memory() {
    await this.page
      .getByRole('navigation', { name: 'Workspaces' })
      .getByRole('button', { name: 'Device' })
      .click();
    await this.page.getByRole('tab', { name: 'Connection' }).click();
    const list = this.page.getByLabel("Virtual module's memory");
    await expect(list).toHaveAttribute('aria-busy', 'false');
    const [names, values] = await Promise.all([
      list.locator('dt').allTextContents(),
      list.locator('dd').allTextContents(),
    ]);
    return Object.fromEntries(names.map((name, at) => [name, values[at]!]));
  }
}
