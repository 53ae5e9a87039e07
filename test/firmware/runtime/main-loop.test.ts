// What the table of cases cannot ask: a main loop that polls at its own pace, and bytes that are no text.
import { writeFileSync } from 'node:fs';
import { afterAll, expect, it } from 'vitest';
import { Emulator } from '@shared/emulate/emulator';
import { moduleOf } from '@shared/modules/registry';
import * as part from '../../support/cases/parts';
import { group } from '../../support/cases/table';
import { scratchFolder } from '../../support/cli';
import { exportedText } from '../../support/exported';
import { output, STRICT } from '../../support/firmware/rigs';
import { readGlass } from '../../support/glass-text';

const file = scratchFolder(afterAll);
const counting = (durationMs: number) =>
  [1, 2, 3, 4].map((count) => part.showing('home', durationMs, { values: { count } }));
const { project } = group(
  {
    name: 'Panel',
    screens: [part.screen('home', ['n{count}', '{name}'])],
    fields: [part.number('count', 0), { id: 'name', type: 'text', sample: '' }],
    events: part.events('due'),
    rules: [part.rule(part.after(4000), part.raise('due'))],
    sequences: [
      { id: 'hasty', steps: counting(3) },
      { id: 'calm', steps: counting(500) },
    ],
  },
  {},
);

/** Runs firmware in which the display has been started. `pass(us)` lets time pass and polls for one byte. */
async function runFirmware(body: string) {
  writeFileSync(
    file('main.c'),
    `${exportedText(project, 'c')}
    #include <stdio.h>
    static panel_display d;
    static uint32_t now;
    static void pass(uint32_t us) {
      uint8_t byte;
      if (panel_display_poll(&d, now += us, &byte, 1)) printf("%02x", byte);
    }
    static void settle(void) { do pass(1000); while (!panel_display_idle(&d)); }
    int main(void) {
      panel_display_init(&d), panel_display_show_home(&d), settle();
      { ${body} }
    }\n`,
  );
  await output('gcc', [...STRICT, 'main.c', '-o', 'firmware'], file());
  const [hex = '', ...said] = (await output(file('firmware'), [], file())).split(' ');
  return { sent: Buffer.from(hex, 'hex'), said: said.map(Number) };
}

const emulator = () => new Emulator(moduleOf(project));

it.each([900, 8900])('keeps time when it is polled every %i µs', async (everyUs) => {
  const { said } = await runFirmware(`
    uint32_t start = now;
    panel_display_show_home(&d), pass(0);
    while (!panel_display_event(&d)) pass(${everyUs});
    printf(" %lu", (unsigned long)(now - start));`);
  expect(said).toEqual([Math.ceil(4_000_000 / everyUs) * everyUs]);
});

it('is not idle until a sequence is over', async () => {
  const { said } = await runFirmware(`
    uint32_t start = now;
    panel_display_play_calm(&d), settle();
    printf(" %lu", (unsigned long)(now - start) / 100000);`);
  expect(said).toEqual([20]);
});

it('skips no step of a sequence that is quicker than the link', async () => {
  const { sent } = await runFirmware('panel_display_play_hasty(&d), settle();');
  const module = emulator();
  const seen = Array.from(sent, (byte) => module.write(Uint8Array.of(byte)).drain().glass().dots.toRows());
  const lines = new Set(seen.slice(-200).map((rows) => readGlass(rows)[0]?.text));
  expect([...lines].filter((line) => /^n[1-4]$/.test(line ?? ''))).toEqual(['n1', 'n2', 'n3', 'n4']);
});

it('shows a character that is cut short as one box, and reads no further than the text', async () => {
  const glassOf = async (text: string) => {
    const { sent } = await runFirmware(`panel_display_set_name(&d, "${text}"), settle();`);
    return emulator().write(sent).drain().glass().dots.toRows();
  };
  expect(await glassOf('A\\342z\\342\\0xyz')).toEqual(await glassOf('AЖzЖ'));
});
