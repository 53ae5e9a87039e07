import { writeFileSync } from 'node:fs';
import { describe, it } from 'vitest';
import { Emulator } from '@shared/emulate/emulator';
import { getModule } from '@shared/modules/registry';
import { createProject } from '@shared/project/project';
import { scratchFolder } from '../../support/cli';
import { exportedText } from '../../support/exported';
import { output, STRICT } from '../../support/firmware/rigs';
import { MODULES } from '../../support/modules';
import { renderScreen } from '../../support/with-module';

/** Polls for 19 s, and prints when each run of bytes leaves. */
const mainOf = (byteUs: number) => `#include <stdio.h>
#include "vfd.c"
int main(void) {
    static vfd_display d;
    static vfd_repair repair;
    uint32_t now_us = 0;
    vfd_display_init(&d);
    vfd_display_show_home(&d);
    while (now_us < 19000000) {
        uint8_t bytes[16];
        size_t at, count = vfd_display_poll(&d, now_us, bytes, sizeof bytes);
        if (count) printf("\\n%lu ", (unsigned long)now_us);
        for (at = 0; at < count; at++) printf("%02x", bytes[at]);
        now_us += 200 + (uint32_t)count * ${byteUs};
        vfd_display_repair(&d, &repair, 4000);
    }
    return 0;
}`;

describe.concurrent("the polled C's repair", () => {
  it.for(MODULES.map(({ profile }) => profile.id))(
    'mends a restarted %s, and is unseen otherwise',
    async (id, { expect, onTestFinished }) => {
      const module = getModule(id);
      const { height, serial, romFonts } = module.profile;
      const font = romFonts.find(({ cell }) => cell.height === 8)!;
      const elements = [
        { kind: 'rectangle', id: 'frame', x: 60, y: 0, width: 50, height },
        { kind: 'text', id: 'number', x: 64, y: 3, width: 40, height: 9, text: '{n}' },
        {
          kind: 'moduleText',
          id: 'word',
          x: 0,
          y: 0,
          width: 2 * font.cell.width,
          height: font.cell.height,
          romFont: font.id,
          text: 'Hi',
        },
      ] as const;
      const project = createProject(id, {
        name: 'vfd',
        fields: [{ id: 'n', name: 'n', type: 'number', sample: 42 }],
        screens: [{ id: 'home', name: 'Home', brightness: 50, elements }],
      });
      const folder = scratchFolder(onTestFinished);
      writeFileSync(folder('vfd.c'), exportedText(project, 'c'));
      writeFileSync(folder('main.c'), mainOf(Math.ceil(1e7 / serial.defaultBaud)));
      await output('gcc', [...STRICT, 'main.c', '-o', 'main'], folder());
      const log = (await output(folder('main'), [], folder())).trim().split('\n');

      const emulator = new Emulator(module);
      const look = () => `${emulator.glass().brightness} ${emulator.glass().dots.toRows().join()}`;
      const sendUntil = (ms: number, each = () => {}) => {
        while (parseInt(log[0] ?? 'Infinity') < ms * 1000) {
          emulator.write(Buffer.from(log.shift()!.split(' ')[1]!, 'hex')).drain();
          each();
        }
      };
      sendUntil(3900);
      const right = look();
      expect(emulator.glass().dots.toRows()).toEqual(renderScreen(project, project.screens[0]!).toRows());
      const seen = new Set<string>();
      sendUntil(7990, () => seen.add(look()));
      expect([...seen]).toEqual([right]);
      // In the middle of a round, just after its setting up.
      sendUntil(8100);
      emulator.powerCycle();
      sendUntil(18_100);
      expect(look()).toBe(right);
    },
  );
});

it('repair leaves a tube off, and says so again in case the module has restarted', async (test) => {
  const project = createProject('gp1212a02a', {
    name: 'vfd',
    idle: { blank: { afterMs: 1000, powerOff: true } },
    screens: [{ id: 'home', name: 'Home' }],
  });
  const folder = scratchFolder(test.onTestFinished);
  writeFileSync(folder('vfd.c'), exportedText(project, 'c'));
  writeFileSync(folder('main.c'), mainOf(0));
  await output('gcc', [...STRICT, 'main.c', '-o', 'main'], folder());
  const sent = (await output(folder('main'), [], folder())).replace(/\n\d+ /g, '');
  test.expect(sent.slice(sent.indexOf('1b4a4230'))).toMatch(/^(1b4a4230){5}$/);
});
