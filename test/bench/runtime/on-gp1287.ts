// u8g2 and our polled C on one module. Each sends to a wire that takes no time, and is checked on the emulator.
import { concatBytes } from '@shared/base/bytes';
import { Run } from '@shared/behaviour/run';
import { Emulator } from '@shared/emulate/emulator';
import { getLink } from '@shared/module-contract/display-module';
import { getModule } from '@shared/modules/registry';
import { createProject, type Project } from '@shared/project/project';
import type { Bitmap } from '@shared/raster/bitmap';
import { reversedBits } from '@shared/raster/packing';
import { drawAppearance } from '@shared/render/appearance';
import { exportedText } from '../../support/exported';
import { linkForAvr } from '../../support/firmware/avr-program';
import { cyclesIn } from '../../support/firmware/costs';
import { simulate } from '../../support/firmware/rigs';
import { count, head, row } from './tables';
import { SCROLL_STEP_MS, SCROLLING_LINE, TWINS, type Twin } from './twins';
import { u8g2Source, type buildU8g2 } from './u8g2';

const module = getModule('gp1287ai');
const link = getLink(module, 'spi');

/** Each step is timed by the stopwatch of simulated-avr.c. Values are volatile, so that nothing is worked out ahead. */
const program = (...steps: string[]) => `static volatile int32_t value;
  int main(void) {
    ${steps.map((step) => `GPIOR0 = 1; ${step}; GPIOR0 = 0; GPIOR0 = 2;`).join('\n')}
    __asm__ volatile("cli\\n sleep");
  }`;

const POLLING = `
  #include <avr/io.h>
  static twin_display vfd;
  static uint32_t now_us;
  static void send(void) {
    uint8_t bytes[64];
    for (;;) {
      uint8_t length = (uint8_t)twin_display_poll(&vfd, now_us, bytes, sizeof bytes), *next = bytes;
      if (length) {
        do EEDR = *next++; while (--length);
        if (twin_display_ends_transaction(&vfd)) GPIOR0 = 3;
      } else if (twin_display_idle(&vfd)) {
        return;
      } else {
        now_us += twin_display_quiet_us(&vfd);
      }
    }
  }\n`;

/** Two screens that reach every corner come first, so that the hidden page must be written whole. */
function designOf({ elements, values: [sample] }: Twin) {
  const frame = { id: 'frame', kind: 'rectangle', x: 0, y: 0, width: 256, height: 50 };
  return createProject(module.profile.id, {
    name: 'Twin',
    fields: [{ id: 'value', name: 'value', type: 'number', sample }],
    screens: [
      { id: 'home', name: 'home', elements: elements.map((each, at) => ({ ...each, id: `e${at}` })) },
      { id: 'one', name: 'one', elements: [frame] },
      { id: 'two', name: 'two', elements: [{ ...frame, stroke: 2 }] },
    ],
  } as Parameters<typeof createProject>[1]);
}

/** The editor's dots before and after the change. A line that scrolls has no value to set, and moves on by a dot. */
function picturesOf(project: Project, twin: Twin) {
  const run = new Run(project);
  const look = () => drawAppearance(project, module, run.appearance()).view.shown;
  const before = look();
  if (twin === SCROLLING_LINE) run.advance(SCROLL_STEP_MS);
  else run.set('value', twin.values[1]);
  return [before, look()] as const;
}

/** Runs a program whose first step only starts, and checks the glass after each of the others. */
async function measure(
  folder: string,
  source: string,
  more: string[],
  wanted: readonly Bitmap[],
  msbFirst = false,
) {
  const { elf, flash, ram } = await linkForAvr(folder, source, ...more);
  const log = await simulate(folder, 'atmega328p', elf);
  const emulator = new Emulator(module, { link });
  const bytes = log.split(/^cycles .*$/m).map((step, at) => {
    const sent = (step.match(/^([\da-f]{2})+$/gm) ?? []).map((line) => Buffer.from(line, 'hex'));
    const { dots } = emulator
      .writeEach(msbFirst ? sent.map((each) => each.map(reversedBits)) : sent)
      .drain()
      .glass();
    if (emulator.warnings[0] || wanted[at - 1]?.equals(dots) === false)
      throw new Error(
        `Step ${at} is wrong. ${emulator.warnings[0]?.message ?? ''}\n${dots.toRows().join('\n')}`,
      );
    return concatBytes(sent).length;
  });
  const cycles = cyclesIn(log);
  const stack = Math.max(...cycles.map((each) => each.stack));
  return [flash, ram + stack, ...[1, 2].flatMap((at) => [cycles[at]!.total, bytes[at]!])];
}

/** u8g2 is told which of its pages a change touches, and draws only those. */
export async function printOnGp1287(folder: string, built: Awaited<ReturnType<typeof buildU8g2>>) {
  head(
    'On the GP1287',
    'Flash',
    'RAM with stack',
    'A whole screen: cycles',
    'Bytes',
    'A change: cycles',
    'Bytes',
  );
  for (const [name, twin] of Object.entries({ ...TWINS, 'A scrolling line': SCROLLING_LINE })) {
    const [first, second] = twin.values;
    const project = designOf(twin);
    const pictures = picturesOf(project, twin);
    const changed = pictures[0].clone().blit(pictures[1], 0, 0, 'xor').inkBounds()!;
    const pages = `${changed.y >> 3}, ${(changed.y + changed.height - 1) >> 3}`;
    const theirs = await measure(
      folder,
      (await u8g2Source(folder, built.bdfconv, 'gp1287ai_256x50', twin, 'spi')) +
        program(
          'start()',
          `value = ${first}; draw(value, 0, 255)`,
          `value = ${second}; draw(value, ${pages})`,
        ),
      built.linking,
      pictures,
      true,
    );
    const show = (screen: string) => `twin_display_show_${screen}(&vfd); send()`;
    const change =
      twin === SCROLLING_LINE
        ? `now_us += ${SCROLL_STEP_MS * 1000}ul`
        : `value = ${second}; twin_display_set_value(&vfd, value)`;
    const ours = await measure(
      folder,
      exportedText(project, 'c', { link: link.id }) +
        POLLING +
        program(`twin_display_init(&vfd); ${show('one')}; ${show('two')}`, show('home'), `${change}; send()`),
      [],
      pictures,
    );
    row(`${name}: u8g2`, ...theirs.map(count));
    row(
      `${name}: ours`,
      ...ours.map((figure, at) => `${count(figure)} (${(figure / theirs[at]!).toFixed(2)})`),
    );
  }
}
