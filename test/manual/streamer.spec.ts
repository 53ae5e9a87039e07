// The README's film: the streamer in Try it, whose clock is moved on a frame at a time.
import { test } from '../e2e/studio';
import { saveFilm } from './files';

const FRAME_MS = 100;
/** Four pixels to a dot. */
const WIDTH = 560;
const MARGIN = 14;
const BOOT_LOGO_MS = 3000;

/** Controls to work, and the time to watch after each. */
const SCENES: [control: string | undefined, ms: number][] = [
  [undefined, 4000],
  ['Knob right', 300],
  ['Knob right', 300],
  ['Knob right', 2500],
  ['OK', 900],
  ['Knob right', 600],
  ['Knob right', 600],
  ['Knob right', 900],
  ['Back', 500],
];

/** Runs in the page, and gives a PNG in base 64. */
async function framed(glass: HTMLCanvasElement, margin: number) {
  // The glass is painted by an observer of its size, so a later observer sees the result.
  await new Promise((resolve) =>
    new ResizeObserver((_, observer) => resolve(observer.disconnect())).observe(glass),
  );
  const size = { width: glass.width + 2 * margin, height: glass.height + 2 * margin };
  const canvas = Object.assign(document.createElement('canvas'), size);
  const context = canvas.getContext('2d')!;
  context.fillRect(0, 0, size.width, size.height);
  context.drawImage(glass, margin, margin);
  return canvas.toDataURL().split(',')[1]!;
}

test('streamer', async ({ studio }) => {
  const page = await studio.launch('examples/streamer.glowdot');
  await studio.workspace('Flow');
  await page.clock.install({ time: '2026-03-14T21:41:00' });
  await page.clock.pauseAt('2026-03-14T21:42:00');
  await page.getByRole('tab', { name: 'Try it' }).click();
  const glass = page.getByRole('img', { name: 'Running design' });
  await glass.evaluate(({ style }, width) => (style.width = `${width}px`), WIDTH);

  await page.clock.runFor(BOOT_LOGO_MS);
  const frames = [];
  for (const [name, ms] of SCENES) {
    if (name) await page.getByRole('button', { name, exact: true }).click();
    for (let watched = 0; watched < ms; watched += FRAME_MS) {
      await page.clock.fastForward(FRAME_MS);
      frames.push(Buffer.from(await glass.evaluate(framed, MARGIN), 'base64'));
    }
  }
  saveFilm('streamer.gif', frames, FRAME_MS);
});
