import { expect, type Locator, type Page } from '@playwright/test';
import { Bitmap } from '@shared/raster/bitmap';

type Dot = readonly [x: number, y: number];

/** The Screens workspace, worked with the real mouse and keyboard. Places are dots of the glass. */
export class Screens {
  readonly canvas: Locator;
  readonly glass: Locator;
  readonly properties: Locator;
  readonly layers: Locator;
  readonly thumbnails: Locator;

  constructor(readonly page: Page) {
    this.canvas = page.getByRole('application', { name: 'Canvas' });
    this.glass = this.canvas.getByRole('img', { name: /^Glass showing/ });
    this.properties = page.getByRole('region', { name: 'Properties' });
    this.layers = page.getByRole('list', { name: 'Layers' });
    this.thumbnails = page.getByRole('list', { name: 'Screens' });
  }

  /** The dots on the editor's glass. */
  async rows() {
    return (await this.glass.getAttribute('data-rows'))!.split('\n');
  }

  async dots() {
    return Bitmap.fromRows(await this.rows());
  }

  /** The middle of a dot, in the window. Its corners are half a dot away. */
  async pixel([x, y]: Dot) {
    return this.glass.evaluate(
      (glass, dot) => {
        const rows = glass.dataset.rows!.split('\n');
        const { left, top, width, height } = glass.getBoundingClientRect();
        return {
          x: left + ((dot.x + 0.5) * width) / rows[0]!.length,
          y: top + ((dot.y + 0.5) * height) / rows.length,
        };
      },
      { x, y },
    );
  }

  async moveTo(dot: Dot, steps = 1) {
    const { x, y } = await this.pixel(dot);
    await this.page.mouse.move(x, y, { steps });
  }

  async click(dot: Dot, { hold, ...options }: { hold?: string; button?: 'right'; clickCount?: number } = {}) {
    const { x, y } = await this.pixel(dot);
    await this.holding(hold, () => this.page.mouse.click(x, y, options));
  }

  /** `hold` names a key, such as `Shift`, or `Control` to drag without snapping. */
  async drag(from: Dot, to: Dot, hold?: string) {
    await this.moveTo(from);
    await this.holding(hold, async () => {
      await this.page.mouse.down();
      await this.moveTo(to, 2);
      await this.page.mouse.up();
    });
  }

  paletteItem(name: string) {
    return this.page
      .getByRole('region', { name: /^(Elements|Module effects)$/ })
      .getByRole('button', { name, exact: true });
  }

  /** Clicks a palette item, such as `Text` or `Progress bar`. The new element is selected. */
  async add(name: string) {
    await this.paletteItem(name).click();
  }

  /** Drags a palette item onto the glass, so that it is centred on a dot. */
  async dragFromPalette(name: string, to: Dot) {
    await this.paletteItem(name).hover();
    await this.page.mouse.down();
    await this.moveTo(to, 3);
    await this.page.mouse.up();
  }

  property(label: string) {
    return this.properties.getByLabel(label, { exact: true });
  }

  /** Sets properties of the selection by their labels: `{ Text: 'Hi', Font: 'Tiny', X: 0 }`. */
  async set(values: Record<string, string | number | boolean>) {
    for (const [label, value] of Object.entries(values)) {
      const control = this.property(label);
      const tag = await control.evaluate(({ tagName }) => tagName);
      if (typeof value === 'boolean') await control.setChecked(value);
      else if (tag === 'SELECT') await control.selectOption({ label: String(value) });
      else if (tag === 'DIV') await control.getByLabel(String(value), { exact: true }).click();
      else await control.fill(String(value));
    }
    await this.canvas.focus();
  }

  /** Waits until the selection's box is `[x, y, width, height]`. */
  async expectBox(box: number[]) {
    const inputs = this.properties.getByRole('spinbutton', { name: /^(X|Y|Width|Height)$/ });
    await expect
      .poll(() => inputs.evaluateAll((all) => all.map((input) => Number(input.ariaValueNow))))
      .toEqual(box);
  }

  layer(name: string) {
    return this.layers.getByRole('button', { name, exact: true });
  }

  /** From the top. */
  async expectLayers(...names: string[]) {
    await expect(this.layers.getByRole('listitem')).toHaveText(names);
  }

  async drawer(tab: 'Problems' | 'Bytes' | 'Fields') {
    await this.page.getByRole('tab', { name: tab }).click();
    return this.page.getByRole('tabpanel', { name: tab });
  }

  async keys(...keys: string[]) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  private async holding(key: string | undefined, work: () => Promise<void>) {
    if (key) await this.page.keyboard.down(key);
    await work();
    if (key) await this.page.keyboard.up(key);
  }
}
