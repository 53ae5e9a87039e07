import { readFileSync, writeFileSync } from 'node:fs';
import { afterAll, describe, expect, it } from 'vitest';
import { Run } from '@shared/behaviour/run';
import { Emulator } from '@shared/emulate/emulator';
import { readProject } from '@shared/modules/read-project';
import { moduleOf } from '@shared/modules/registry';
import { drawAppearance } from '@shared/render/appearance';
import { polledSizes } from '../../bench/runtime/flash';
import { tenRows } from '../../bench/runtime/settings-list';
import { describeAvr } from '../../support/avr';
import { scratchFolder } from '../../support/cli';
import { exported, exportedText } from '../../support/exported';
import { expectAsDesigned } from '../../support/firmware/oracle';
import { listActions, listsProject } from '../../support/firmware/random-lists';
import { output, runC, runPython, STRICT } from '../../support/firmware/rigs';
import { MODULES } from '../../support/modules';

const file = scratchFolder(afterAll);
const SEED = Number(process.env.GLOWDOT_SEED ?? 0);
const streamer = readProject(readFileSync('examples/streamer.glowdot'), 'streamer');

describe.concurrent('seeded runs of settings lists leave the glass that the editor draws', () => {
  it.each(MODULES.map(({ profile }, index) => [profile.id, SEED + index] as const))(
    'in C and Python on the %s',
    async (module, seed) => {
      const bench = { folder: file(), project: listsProject(module, seed) };
      const actions = listActions(bench.project, seed, 60);
      expectAsDesigned(
        bench,
        actions,
        await runC(bench, actions, seed % 3 ? { budget: 4 } : { blocking: true }),
      );
      const some = actions.slice(0, 40);
      expectAsDesigned(bench, some, await runPython(bench, some));
    },
  );
});

describeAvr('on an Uno', () => {
  it('a list of ten rows in two languages leaves a third of the flash and half of the RAM', async () => {
    const { flash, ram } = await polledSizes(file(), exportedText(tenRows(), 'c'));
    expect(flash).toBeLessThan((32_256 * 2) / 3);
    expect(ram).toBeLessThan(1024);
  });
});

it("no name in an export of the streamer tells of a list's workings", () => {
  const c = exportedText(streamer, 'c');
  const publicNames = (pattern: RegExp) => [
    ...new Set(Array.from(c.matchAll(pattern), ([, name]) => name!.toLowerCase())),
  ];
  const own = streamer.fields.map(({ name }) => name);
  expect(publicNames(/streamer_display_set_(\w+)/g)).toEqual(own);
  expect(publicNames(/#define STREAMER_FIELD_(\w+)/g)).toEqual(own);
  expect((c + exportedText(streamer, 'py')).match(/\w*(draft|u0001)\w*/g)).toBeNull();
  expect(exported(streamer, 'py').warnings).toEqual([]);
});

/** What a user does, half a second apart: a press, or a knob's detents. */
type Move = 'ok' | 'back' | number;
const BEFORE_THE_CUT: Move[] = [7, 'ok', 'ok', -4, 'ok', 2, 'ok', 3, 'ok', 1, 'ok', 1, 'ok', -1, 'ok', 1];
const AFTER_THE_CUT: Move[] = [1, 'ok', 1];

it("the streamer's main loop comes back from a power cut with what was confirmed, and the editor's glass", async () => {
  const inC = (moves: Move[]) =>
    moves
      .map(
        (move) =>
          `loop(500), ${typeof move === 'number' ? `streamer_display_input_knob(&d, ${move})` : `streamer_display_input_${move}(&d)`};`,
      )
      .join('\n');
  writeFileSync(
    file('main.c'),
    `${exportedText(streamer, 'c')}
    #include <stdio.h>
    #include <string.h>
    static streamer_display d;
    static uint8_t eeprom[STREAMER_SAVE_BYTES];
    static uint32_t now;
    static unsigned writes;
    static void loop(uint32_t ms) {
      uint32_t end = now + 1000 * ms;
      for (; now < end; now += 270) {
        uint8_t byte;
        if (streamer_display_poll(&d, now, &byte, 1)) printf("%02x", byte);
        if (streamer_display_unsaved(&d, eeprom, sizeof eeprom)) writes++, streamer_display_save(&d, eeprom, sizeof eeprom);
      }
    }
    static void power_on(void) {
      memset(&d, 0xA5, sizeof d);
      now = 0;
      streamer_display_init(&d);
      printf("%d ", streamer_display_restore(&d, eeprom, sizeof eeprom));
      loop(2000);
    }
    int main(void) {
      power_on();
      ${inC(BEFORE_THE_CUT)}
      loop(12);
      printf(" %d\\n", streamer_display_idle(&d));
      power_on();
      ${inC(AFTER_THE_CUT)}
      loop(2000);
      printf(" %u\\n", writes);
    }\n`,
  );
  await output('gcc', [...STRICT, 'main.c', '-o', 'streamer'], file());
  const [first, second] = (await output(file('streamer'), [], file()))
    .split('\n')
    .map((line) => line.split(' '));
  expect([first![0], first![2]], 'nothing to restore, and cut while sending').toEqual(['0', '0']);
  // The first start, volume twice, bass, source and language.
  expect([second![0], second![2]], 'restored, and written once for each change').toEqual(['1', '6']);

  // The source was being turned on from Internet radio, and was never confirmed.
  const run = new Run(streamer);
  run.setAll(
    [
      ['volume', 42],
      ['bass', -4],
      ['source', 'internet-radio'],
    ],
    'de',
  );
  for (const move of AFTER_THE_CUT) {
    run.advance(run.nowMs + 2000);
    run.input(typeof move === 'number' ? 'knob' : move, typeof move === 'number' ? move : 1);
  }
  const module = moduleOf(streamer);
  const glass = new Emulator(module).write(Buffer.from(second![1]!, 'hex')).drain().glass();
  expect(run.screen).toBe('settings');
  expect(glass.dots.toRows()).toEqual(drawAppearance(streamer, module, run.appearance()).view.shown.toRows());
});
