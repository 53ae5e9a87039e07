import { existsSync } from 'node:fs';
import { createProject } from '@shared/project/project';
import { Bitmap } from '@shared/raster/bitmap';
import { exportedText } from '../../support/exported';
import { cyclesIn } from '../../support/firmware/costs';
import { simulate } from '../../support/firmware/rigs';
import { renderScreen } from '../../support/with-module';
import { CALLBACKS, linkForAvr } from '../../support/firmware/avr-program';
import { printOnGp1287 } from './on-gp1287';
import { count, head, row } from './tables';
import { TWINS, type Twin } from './twins';
import { buildU8g2, U8G2, u8g2Source } from './u8g2';

/** A module of ours, and the display of u8g2's that is nearest to it. */
const PAIRS = [{ module: 'gp1212a02a', link: 'uart', display: 'gp1247ai_253x63' }];

/** Writes a page to the simulator's output as a line of hex. */
const PRINT_PAGE = `#define EACH_PAGE \\
  for (uint16_t x = 0; x < 8u * u8g2_GetBufferTileWidth(u); x++) \\
    for (int8_t shift = 4; shift >= 0; shift -= 4) GPIOR2 = "0123456789abcdef"[u8g2_GetBufferPtr(u)[x] >> shift & 15]; \\
  GPIOR2 = '\\n';\n`;

/** Times each step by the stopwatch of simulated-avr.c, and stops. */
const timing = (...steps: string[]) => `int main(void) {
  ${steps.map((step) => `GPIOR0 = 1; ${step}; GPIOR0 = 0; GPIOR0 = 2;`).join('\n')}
  __asm__ volatile("cli\\n sleep");
}`;

/** Firmware that shows the screen, and follows a value for ever. */
const following = (start: string, change: string) => `static volatile int32_t reading;
  int main(void) { ${start}; for (;;) { int32_t value = reading; ${change}; } }`;

async function measure(
  folder: string,
  source: string,
  firmware: string,
  steps: string[],
  more: string[] = [],
) {
  const [sized, timed] = await Promise.all(
    [firmware, timing(...steps)].map((main) => linkForAvr(folder, source + main, ...more)),
  );
  const cycles = cyclesIn(await simulate(folder, 'atmega328p', timed!.elf));
  return {
    flash: sized!.flash,
    ram: timed!.ram + Math.max(...cycles.map(({ stack }) => stack)),
    cycles: cycles.map(({ total }) => total),
  };
}

async function compare(
  folder: string,
  built: Awaited<ReturnType<typeof buildU8g2>>,
  pair: (typeof PAIRS)[number],
  twin: Twin,
) {
  const [first, second] = twin.values;
  const design = (blocking: string) =>
    createProject(pair.module, {
      name: 'Twin',
      firmware: { blocking },
      fields: [{ id: 'value', name: 'value', type: 'number', sample: first }],
      screens: [
        { id: 'home', name: 'home', elements: twin.elements.map((each, at) => ({ ...each, id: `e${at}` })) },
      ],
    } as Parameters<typeof createProject>[1]);
  const project = design('changes');
  const [before, after] = twin.values.map((value) => renderScreen(project, project.screens[0]!, { value }));

  const source = await u8g2Source(folder, built.bdfconv, pair.display, twin);
  const { elf } = await linkForAvr(
    folder,
    PRINT_PAGE + source + timing(`start(); draw(${second}, 0, 255)`),
    ...built.linking,
  );
  const pages = (await simulate(folder, 'atmega328p', elf))
    .match(/^[\da-f]+$/gm)!
    .map((line) => Buffer.from(line, 'hex'));
  const drawn = Bitmap.from(
    after!.width,
    after!.height,
    (x, y) => ((pages[y >> 3]?.[x] ?? 0) >> (y & 7)) & 1,
  );
  if (!drawn.equals(after!)) throw new Error(`u8g2 draws another picture:\n${drawn.toRows().join('\n')}`);

  const changed = before!.blit(after!, 0, 0, 'xor').inkBounds()!;
  const pagesChanged = `${changed.y >> 3}, ${(changed.y + changed.height - 1) >> 3}`;
  const theirs = await measure(
    folder,
    source,
    following('start()', 'draw(value, 0, 255)'),
    [`start(); draw(${first}, 0, 255)`, `draw(${second}, 0, 255)`, `draw(${first}, ${pagesChanged})`],
    built.linking,
  );
  const start = 'twin_init(put, wait); twin_show_home()';
  const ours = (blocking: string) =>
    measure(
      folder,
      exportedText(design(blocking), 'c', { link: pair.link }) + CALLBACKS,
      following(start, 'twin_set_value(value)'),
      [start, `twin_set_value(${second})`, `twin_set_value(${first})`],
    );
  return { u8g2: theirs, 'sending changes': await ours('changes'), redrawing: await ours('redraw') };
}

/** u8g2's dots are checked against the editor's. It makes a change as usual, by all pages, and then by just those that differ. */
export async function printAgainstU8g2(folder: string) {
  if (!existsSync(U8G2))
    return console.log(
      '\nSkipping the comparison with u8g2, which needs peers/u8g2 in GLOWDOT_REFERENCE_DIR.',
    );
  const built = await buildU8g2();
  await printOnGp1287(folder, built);
  for (const pair of PAIRS) {
    head(
      `${pair.module}, against u8g2's ${pair.display}`,
      'Flash',
      'RAM with stack',
      'Cycles to start and show',
      'For a change',
      'And back, u8g2 by chosen pages',
    );
    for (const [name, twin] of Object.entries(TWINS)) {
      const results = await compare(folder, built, pair, twin);
      const figures = ({ flash, ram, cycles }: typeof results.u8g2) => [flash, ram, ...cycles];
      const theirs = figures(results.u8g2);
      for (const [who, result] of Object.entries(results)) {
        const share = (figure: number, at: number) =>
          who === 'u8g2' ? '' : ` (${(figure / theirs[at]!).toFixed(2)})`;
        row(`${name}: ${who}`, ...figures(result).map((figure, at) => count(figure) + share(figure, at)));
      }
    }
  }
}
