import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, it } from 'vitest';
import { Emulator } from '@shared/emulate/emulator';
import { moduleOf } from '@shared/modules/registry';
import { createProject, type Project } from '@shared/project/project';
import { scratchFolder } from '../../support/cli';
import { exported, exportedText } from '../../support/exported';
import { output, STRICT } from '../../support/firmware/rigs';
import { MODULES } from '../../support/modules';
import { renderScreen } from '../../support/with-module';

/** Polls, and prints when each run of bytes leaves. `each` runs before every poll. */
const mainOf = (byteUs: number, untilMs: number, each: string) => `#include <stdio.h>
#include "vfd.c"
int main(void) {
    static vfd_display d;
    static vfd_repair repair;
    uint32_t now_us = 0;
    vfd_display_init(&d);
    vfd_display_show_home(&d);
    while (now_us < ${untilMs * 1000}) {
        uint8_t bytes[16];
        size_t at, count;
        ${each}
        count = vfd_display_poll(&d, now_us, bytes, sizeof bytes);
        if (count) printf("\\n%lu ", (unsigned long)now_us);
        for (at = 0; at < count; at++) printf("%02x", bytes[at]);
        now_us += 200 + (uint32_t)count * ${byteUs};
        vfd_display_repair(&d, &repair, 4000);
    }
    return 0;
}`;

const scratch = scratchFolder(afterAll)();

/** What firmware sends that repairs every 4 s. */
async function logOf(project: Project, untilMs: number, each = '') {
  const folder = mkdtempSync(join(scratch, 'repair-'));
  const byteUs = Math.ceil(1e7 / moduleOf(project).profile.serial.defaultBaud);
  writeFileSync(join(folder, 'vfd.c'), exportedText(project, 'c'));
  writeFileSync(join(folder, 'main.c'), mainOf(byteUs, untilMs, each));
  await output('gcc', [...STRICT, 'main.c', '-o', 'main'], folder);
  return output(join(folder, 'main'), [], folder);
}

/** The same on a module, whose own clock stands still unless a test moves it. */
async function firmware(project: Project, untilMs: number, each = '') {
  const log = (await logOf(project, untilMs, each)).trim().split('\n');
  const emulator = new Emulator(moduleOf(project));
  const look = () => `${emulator.glass().brightness} ${emulator.glass().dots.toRows().join()}`;
  const sendUntil = (ms: number, afterEach = () => {}) => {
    while (parseInt(log[0] ?? 'Infinity') < ms * 1000) {
      emulator.write(Buffer.from(log.shift()!.split(' ')[1]!, 'hex')).drain();
      afterEach();
    }
  };
  return { emulator, look, sendUntil };
}

const FRAME = { kind: 'rectangle', x: 100, y: 0, width: 10, height: 16 };
const TEXT = { x: 0, y: 0, width: 72, height: 16, text: 'Hi {n}' };

const design = (module: string, ...elements: object[]) =>
  createProject(module, {
    name: 'vfd',
    fields: [{ id: 'n', name: 'n', type: 'number', sample: 42 }],
    screens: [
      {
        id: 'home',
        name: 'Home',
        brightness: 50,
        elements: elements.map((each, at) => ({ id: `e${at}`, ...each })) as [],
      },
    ],
  });

describe.concurrent("the polled C's repair", () => {
  const withText = MODULES.map(({ profile: { id, height, romFonts } }) => {
    const font = romFonts.find(({ cell }) => cell.height === 8);
    const elements = [
      { kind: 'rectangle', x: 60, y: 0, width: 50, height },
      { kind: 'text', x: 64, y: 3, width: 40, height: 9, text: '{n}' },
    ];
    const word = font && { ...TEXT, kind: 'moduleText', width: 2 * font.cell.width, height: 8, text: 'Hi' };
    return [id, 'module text', [...elements, ...(word ? [{ ...word, romFont: font.id }] : [])]] as const;
  });

  it.for([
    ...withText,
    ['gp1212a02a', 'a text box', [FRAME, { ...TEXT, kind: 'textBox', romFont: '8x16' }]],
    ['gu112x16g-7002', 'a user window', [FRAME, { ...TEXT, kind: 'window' }]],
    ['gu112x16g-k610a7', 'a pattern', [FRAME, { kind: 'patternWindow', x: 0, y: 0, width: 32, height: 16 }]],
    ['gu112x16g-7806ac', 'text mode', [{ ...TEXT, kind: 'characterScreen', width: 112 }]],
  ] as const)(
    'mends a restarted %s with %s, and is unseen otherwise',
    async ([id, , elements], { expect }) => {
      const project = design(id, ...elements);
      const { emulator, look, sendUntil } = await firmware(project, 19_000);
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

  it.for(['gp1212a02a', 'gu112x16g-k610a7'])(
    'brings the drawing beside a ticker back to a %s at once, and the ticker in the twelfth period',
    async (id, { expect }) => {
      const ticker = { ...TEXT, kind: 'ticker', content: id === 'gp1212a02a' ? 'text' : 'moduleText' };
      const height = id === 'gp1212a02a' ? 16 : 8;
      const { emulator, sendUntil } = await firmware(
        design(id, FRAME, { ...ticker, height, text: 'News' }),
        70_000,
      );
      const part = (box: typeof FRAME | typeof TEXT) => emulator.glass().dots.crop(box);
      const scrolls = () => Boolean(emulator.runTo(emulator.nowMs + 1000) && part(TEXT).inkBounds());
      sendUntil(3900);
      const frame = part(FRAME).toRows().join();
      emulator.powerCycle();
      sendUntil(13_900);
      expect([part(FRAME).toRows().join(), scrolls()]).toEqual([frame, false]);
      const seen = new Set<string>();
      sendUntil(70_000, () => seen.add(part(FRAME).toRows().join()));
      expect([[...seen], scrolls()]).toEqual([[frame], true]);
    },
  );

  it('draws what lies under an effect in the twelfth period', async ({ expect }) => {
    const under = { ...FRAME, x: 60 };
    const project = design('gu112x16g-7002', under, { ...TEXT, kind: 'moduleText' });
    const { emulator, look, sendUntil } = await firmware(project, 52_000);
    sendUntil(3900);
    const right = look();
    emulator.powerCycle();
    sendUntil(52_000);
    expect(look()).toBe(right);
  });

  it('does not replay a scroll that runs once, though it outlasts the period', async ({ expect }) => {
    const ticker = {
      ...TEXT,
      kind: 'ticker',
      width: 112,
      repeat: 1,
      text: 'Fresh bread every morning at seven',
    };
    const project = design('gu112x16g-7002', ticker);
    const scrollsIn = (hex: string) => hex.match(/1f286110/g)!.length;
    const once = Buffer.from(exported(project, 'bin').files[0]!.bytes).toString('hex');
    expect(scrollsIn((await logOf(project, 70_000)).replace(/\n\d+ /g, ''))).toBe(scrollsIn(once));
  });

  it('goes along with updates that leave no gap', async ({ expect }) => {
    const number = { kind: 'text', x: 0, y: 0, width: 60, height: 9, text: '{n}' };
    const project = design('gu112x16g-7002', FRAME, number);
    const { emulator, sendUntil } = await firmware(
      project,
      14_000,
      'vfd_display_set_n(&d, (int32_t)now_us);',
    );
    const frame = () => emulator.glass().dots.crop(FRAME).toRows();
    sendUntil(3900);
    const right = frame();
    emulator.powerCycle();
    sendUntil(13_900);
    expect([frame(), right.join().includes('#')]).toEqual([right, true]);
  });
});

it('repair leaves a tube off, and says so again in case the module has restarted', async (test) => {
  const project = createProject('gp1212a02a', {
    name: 'vfd',
    idle: { blank: { afterMs: 1000, powerOff: true } },
    screens: [{ id: 'home', name: 'Home' }],
  });
  const sent = (await logOf(project, 19_000)).replace(/\n\d+ /g, '');
  test.expect(sent.slice(sent.indexOf('1b4a4230'))).toMatch(/^(1b4a4230){5}$/);
});
