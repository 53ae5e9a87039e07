import { readFileSync, writeFileSync } from 'node:fs';
import { afterAll, describe, expect, it } from 'vitest';
import { Emulator } from '@shared/emulate/emulator';
import { readProject } from '@shared/modules/read-project';
import { getModule, moduleOf } from '@shared/modules/registry';
import { createProject, type Project } from '@shared/project/project';
import { wireBytes } from '@shared/protocol/link';
import { Bitmap } from '@shared/raster/bitmap';
import { noise } from '../../support/arbitraries';
import { describeAvr } from '../../support/avr';
import { scratchFolder } from '../../support/cli';
import { exportedText, replay } from '../../support/exported';
import { commonChanges, cyclesIn, setterCosts, setting } from '../../support/firmware/costs';
import { heavyWork } from '../../support/firmware/heavy';
import { expectAsDesigned } from '../../support/firmware/oracle';
import { output, runC, runPython, STRICT, type Order } from '../../support/firmware/rigs';
import { showing, type Action } from '../../support/firmware/runs';
import { CALLBACKS, linkForAvr } from '../../support/firmware/avr-program';
import { MODULES } from '../../support/modules';
import { compileJob, expandSequence, renderScreen } from '../../support/with-module';

const file = scratchFolder(afterAll);
const folder = file();
const example = (name: string) => readProject(readFileSync(`examples/${name}.glowdot`), name);
const text = (words: string, y = 0) => ({
  kind: 'text' as const,
  id: `t${y}`,
  x: 0,
  y,
  width: 100,
  height: 7,
  text: words,
});
const sent = (log: string) => Buffer.from(log.match(/(?<=^data )\w+/gm)?.join('') ?? '', 'hex');

/** The glass after each byte that follows the first look. */
function everyGlass(project: Project, log: string) {
  const at = log.indexOf('look');
  const emulator = new Emulator(moduleOf(project)).write(sent(log.slice(0, at))).drain();
  return Array.from(sent(log.slice(at)), (byte) => emulator.write(Uint8Array.of(byte)).drain().glass().dots);
}

/** Runs a program that includes exports by their prefixes' names. */
async function runProgram(projects: Record<string, string>, main: string, ...flags: string[]) {
  for (const [name, source] of Object.entries(projects)) writeFileSync(file(name), source);
  writeFileSync(file('main.c'), `#include <stdio.h>\n${main}\n`);
  const sources = Object.keys(projects).filter((name) => name.endsWith('.c'));
  await output('gcc', [...STRICT, ...flags, ...sources, 'main.c', '-o', 'program'], folder);
  return output(file('program'), [], folder);
}

const timer = createProject('gu112x16g-7002', {
  name: 'Timer',
  fields: ['m', 's'].map((id) => ({ id, name: id, type: 'number' as const })),
  screens: [
    { id: 'a', name: 'a', elements: [text('{m}:{s}'), text('Timer', 9)] },
    { id: 'b', name: 'b', elements: [text('Done'), text('Timer', 9)] },
  ],
});

function animation(frames: Bitmap[], durationMs: number, plays = 1) {
  return createProject('gp1212a02a', {
    screens: [{ id: 'a', name: 'a', elements: [text('Home')] }],
    pictures: [{ id: 'p', name: 'p', frames: frames.map((frame) => ({ rows: frame.toRows() })) }],
    sequences: [
      {
        id: 'q',
        name: 'q',
        plays,
        steps: frames.map((_, frame) => ({
          id: `f${frame}`,
          show: { kind: 'frame' as const, picture: 'p', frame },
          durationMs,
        })),
      },
    ],
  });
}
const playing: Action = { call: 'play_q', mirror: (run) => run.play('q') };

describe('the polled interface', () => {
  it.concurrent.each([...MODULES.map(({ profile }) => profile.id), 'gu256x64d-7000'])(
    'sends little more than the best cover, and nothing for no change, on the %s',
    async (module) => {
      const { project, actions } = commonChanges(module);
      const costs = await setterCosts(folder, project, actions);
      const most = getModule(module).painter.forbiddenByte === undefined ? 1.25 : 1.6;
      expect(costs.filter((cost) => cost.sent > most * cost.baseline)).toEqual([]);
      expect(costs.some(({ baseline }) => !baseline)).toBe(true);
    },
  );

  it('goes from 4:00 to 3:59 through no other time, and changes screens without blanking what they share', async () => {
    const start = [setting('m', 4), setting('s', 0), showing(timer, 'a'), 'look' as const];
    const log = await runC({ folder, project: timer }, [
      ...start,
      setting('s', 59),
      setting('m', 3),
      'look',
      showing(timer, 'b'),
      'look',
    ]);
    const [a] = timer.screens;
    const shared = renderScreen(timer, a!).crop({ x: 0, y: 8, width: 112, height: 8 });
    for (const glass of everyGlass(timer, log)) {
      expect(glass.equals(renderScreen(timer, a!, { m: 4, s: 59 }))).toBe(false);
      expect(glass.crop({ ...shared.bounds, y: 8 }).equals(shared)).toBe(true);
    }
    expect(replay(log, timer).looks[1]!.rows).toEqual(renderScreen(timer, a!, { m: 3, s: 59 }).toRows());
  });

  it.concurrent.each([
    ['gu120x32-300', 'uart'],
    ['gu112x16g-7806ac', 'parallel4'],
    ['gu112x16g-k610a7', 'hex'],
  ])('lets a blocking show of another screen mend a %s that has restarted, on %s', async (module, link) => {
    const project = {
      ...timer,
      module,
      screens: timer.screens.map((screen) => ({ ...screen, brightness: 50 })),
    };
    const bench = { folder, project, job: { link } };
    const orders = ['a', 'b'].flatMap((id) => [showing(project, id), 'look' as const]);
    for (const log of [await runC(bench, orders, { blocking: true }), await runPython(bench, orders)]) {
      const [restarted] = replay(log.replace(/^[^]*?look.*/, ''), project, link).looks;
      expect(restarted!.rows).toEqual(renderScreen(project, project.screens[1]!).toRows());
      expect(restarted!.brightness * 100).toBeCloseTo(50, -1.2);
      if (link === 'uart') for (const glass of everyGlass(project, log)) expect(glass.get(0, 9)).toBe(1);
    }
  });

  it('works two displays of one design and one of another at once, from their headers', async () => {
    const other = { ...timer, name: 'GD', module: 'gu120x32-300' };
    const sources = Object.fromEntries(
      [timer, other].flatMap((project) =>
        (['c', 'h'] as const).map((format) => [`${project.name}.${format}`, exportedText(project, format)]),
      ),
    );
    const log = await runProgram(
      sources,
      `#include "Timer.h"
      #include "GD.h"
      int main(void) {
        timer_display one, two;
        gd_display three;
        uint8_t byte;
        timer_display_init(&one), timer_display_init(&two), gd_display_init(&three);
        timer_display_show_a(&one), timer_display_set_m(&one, 7), timer_display_show_a(&two), gd_display_show_b(&three);
        for (uint32_t now = 0; !timer_display_idle(&one) || !timer_display_idle(&two) || !gd_display_idle(&three); now += 500) {
          if (timer_display_poll(&one, now, &byte, 1)) printf("0data %02x\\n", byte);
          if (timer_display_poll(&two, now, &byte, 1)) printf("1data %02x\\n", byte);
          if (gd_display_poll(&three, now, &byte, 1)) printf("2data %02x\\n", byte);
        }
      }`,
    );
    const glass = (which: number, project: Project) =>
      new Emulator(moduleOf(project))
        .write(sent(log.replace(new RegExp(`^${which}`, 'gm'), '')))
        .finish()
        .glass()
        .dots.toRows();
    expect(glass(0, timer)).toEqual(renderScreen(timer, timer.screens[0]!, { m: 7 }).toRows());
    expect(glass(1, timer)).toEqual(renderScreen(timer, timer.screens[0]!).toRows());
    expect(glass(2, other)).toEqual(renderScreen(other, other.screens[1]!).toRows());
  });

  it('hands a refused packet over four times, never repeats an unanswered one, and says that either failed', async () => {
    const project = { ...timer, module: 'gu112x16g-k610a7' };
    const log = await runProgram(
      { 'packets.h': exportedText(project, 'c', { link: 'packet' }) },
      `#include "packets.h"
      static timer_display d;
      static void poll(uint32_t now) {
        uint8_t bytes[64];
        size_t count = timer_display_poll(&d, now, bytes, sizeof bytes);
        printf("%d,%d ", count ? bytes[2] : 0, timer_display_failed(&d));
      }
      int main(void) {
        timer_display_init(&d), timer_display_show_a(&d);
        for (int tries = 0; tries < 4; tries++) poll(0), timer_display_answer(&d, 0x45);
        poll(0), poll(900000), poll(900000), poll(1800000), poll(2000000);
      }`,
    );
    // The first packet starts with 1Bh, to select a window. The second is sent once, and given up after a second.
    expect(log).toMatch(/^(?:27,0 ){4}(?!27|0)(\d+),1 0,0 0,0 0,0 (?!\1,)\d+,1 $/);
  });

  it("sets the module's clock once, to the firmware's time if it has given one", async () => {
    const clock = { kind: 'clock' as const, id: 'c', x: 0, y: 0, width: 104, height: 16 };
    const project = createProject('gp1212a02a', {
      screens: [
        { id: 'a', name: 'a', elements: [clock] },
        { id: 'b', name: 'b' },
      ],
    });
    const round = ['a', 'b', 'a'].flatMap((id) => [showing(project, id), 'look' as const]);
    const times = (log: string) =>
      sent(log)
        .toString('hex')
        .match(/(?<=1b6b53)....../g);
    expect(times(await runC({ folder, project }, round))).toEqual(['030c22']);
    expect(
      times(await runPython({ folder, project }, [{ call: 'clock', python: '1, 7, 5' }, ...round])),
    ).toEqual(['010705']);
    const log = await runProgram(
      { 'clock.h': exportedText(project, 'c') },
      `#include "clock.h"
      static void put(const uint8_t *bytes, size_t length) { while (length--) printf("data %02x\\n", *bytes++); }
      static void wait(uint32_t us) { (void)us; }
      int main(void) { untitled_init(put, wait), untitled_clock(1, 7, 5), untitled_show_a(), untitled_clock(6, 23, 59); }`,
    );
    expect(times(log)).toEqual(['010705', '06173b']);
  });

  it.concurrent.each([
    ['gp1212a02a', 'text'],
    ['gp1212a02a', 'moduleText'],
    ['gu112x16g-k610a7', 'moduleText'],
    ['gu112x16g-7002', 'text'],
  ] as const)(
    'scrolls a field on the %s as %s, just as the compiler has it scroll',
    async (module, content) => {
      const { width } = getModule(module).profile;
      const ticker = {
        kind: 'ticker' as const,
        id: 't',
        x: 0,
        y: 0,
        width,
        height: 8,
        content,
        text: 'Next: {stop}',
        repeat: 1,
      };
      const design = (sample: string) =>
        createProject(module, {
          fields: [{ id: 'stop', name: 'stop', type: 'text', sample, maxLength: 24 }],
          screens: [{ id: 'a', name: 'a', elements: [ticker] }],
        });
      const project = design('Kita');
      const orders: Order[] = [
        showing(project, 'a'),
        'look',
        { call: 'set_stop', value: 'Minami Koen East Gate' },
        'look',
      ];
      const { link, program } = compileJob(design('Minami Koen East Gate'), {
        content: { kind: 'screen', id: 'a' },
      });
      const later = (...streams: Uint8Array[]) => {
        const emulator = new Emulator(moduleOf(project));
        for (const stream of streams) emulator.drain().write(stream);
        return emulator
          .runTo(emulator.nowMs + 2500)
          .glass()
          .dots.toRows();
      };
      const wanted = later(wireBytes(link, program));
      expect(wanted.join('')).toContain('#');
      for (const run of [runC, runPython]) {
        const [first = '', second = ''] = (await run({ folder, project }, orders)).split('look');
        expect(later(sent(first), sent(second))).toEqual(wanted);
      }
    },
  );

  it('plays a pan as the compiler has made it, and cuts it short at a command', async () => {
    const tape = noise({ width: 300, height: 64 }, 1);
    const frames = Array.from({ length: 8 }, (_, at) =>
      tape.crop({ x: 4 * at, y: 0, width: 256, height: 64 }),
    );
    const bench = { folder, project: animation(frames, 400, 2), job: { baud: 115200 } };
    const home = [showing(bench.project, 'a'), 'look' as const];
    const actions: Action[] = [
      ...home,
      playing,
      { passMs: 12_000 },
      'look',
      ...home,
      playing,
      { passMs: 100 },
      ...home,
    ];
    for (const run of [runC, runPython]) {
      const log = await run(bench, actions);
      expectAsDesigned(bench, actions, log);
      expect(replay(log, bench.project, undefined, 115200).looks[1]!.sent).toBeLessThan(4 * 2048);
    }
    expect(replay(await runC(bench, actions), bench.project, undefined, 115200).looks[3]!.sent).toBeLessThan(
      3 * 2048,
    );
  });

  it('shows every step of a sequence in turn, on a link that is too slow for it', async () => {
    const project = example('hi-fi');
    const sequence = {
      ...project.sequences[0]!,
      id: 'q',
      name: 'q',
      plays: 1,
      steps: project.sequences[0]!.steps.slice(0, 8).map((step) => ({ ...step, durationMs: 5 })),
    };
    const slow = { ...project, sequences: [sequence] };
    const glasses = everyGlass(
      slow,
      await runC({ folder, project: slow }, ['look', playing], { blocking: true }),
    );
    const arrivals = expandSequence(slow, sequence).map(({ view }) =>
      glasses.findIndex((glass) => glass.equals(view.shown)),
    );
    expect(arrivals).not.toContain(-1);
  });
});

describeAvr('on an AVR, the C export', () => {
  it('reaches 100 KB of pictures, and a compiled sequence of over 32 KB, on an ATmega2560', async () => {
    const frames = Array.from({ length: 50 }, (_, seed) => noise({ width: 256, height: 64 }, seed + 1));
    const bench = { folder, project: animation(frames, 300), job: { baud: 115200 } };
    const actions: Action[] = [
      playing,
      { passMs: 250 },
      'look',
      { passMs: 12_000 },
      'look',
      { passMs: 9000 },
      'look',
      showing(bench.project, 'a'),
      'look',
    ];
    expectAsDesigned(bench, actions, await runC(bench, actions, { mcu: 'atmega2560' }));

    const project = animation(frames.slice(0, 17), 300);
    const job = { content: { kind: 'sequence', id: 'q' }, from: new Bitmap(256, 64).toRows(), baud: 115200 };
    const log = await runC({ folder, project, job }, [{ call: 'play_q' }, 'look'], {
      mcu: 'atmega2560',
      blocking: true,
    });
    expect(sent(log).length).toBeGreaterThan(32_767);
    expect(replay(log, project, undefined, 115200).looks[0]!.rows).toEqual(frames[16]!.toRows());
  });

  it('stops inside any element to keep a poll within 2 ms, and still draws it right', async () => {
    const { project, actions } = heavyWork('gu140x32f-7806a');
    const log = await runC({ folder, project }, actions, { mcu: 'atmega644' });
    expectAsDesigned({ folder, project }, actions, log);
    expect(Math.max(...cyclesIn(log).map(({ longest }) => longest))).toBeLessThan(32_000);
    const stated = Number(/up to (\d+) of stack/.exec(exportedText(project, 'h'))![1]);
    expect(Math.max(...cyclesIn(log).map(({ stack }) => stack))).toBeLessThan(stated);
  });

  it("keeps to its budgets of size and cycles for the coffee machine's menu, and says what it needs", async () => {
    const project: Project = { ...example('coffee-machine'), firmware: { blocking: 'changes' } };
    const source = exportedText(project, 'c', { only: true });
    const main = `int main(void) {
      coffee_machine_init(put, wait); coffee_machine_show_choose(); coffee_machine_set_drink(2);
    }`;
    const { flash, ram } = await linkForAvr(folder, source + CALLBACKS + main);
    expect(flash).toBeLessThan(12_434);
    expect(ram).toBeLessThan(606);
    const orders = [showing(project, 'choose'), setting('drink', 2)].flatMap((call) => [
      call,
      'look' as const,
    ]);
    const [screen, step] = cyclesIn(
      await runC({ folder, project, job: { only: true } }, orders, { mcu: 'atmega328p', silent: true }),
    );
    expect(screen!.total).toBeLessThan(1_200_000);
    expect(step!.total).toBeLessThan(950_000);
    expect(screen!.longest).toBeLessThan(32_000);
    const stated = /about ([\d,]+) bytes of flash, (\d+) of RAM for each display, and up to (\d+) of stack/
      .exec(source)!
      .map((part) => Number(part.replace(',', '')));
    expect(Math.abs(stated[1]! / flash - 1)).toBeLessThan(0.1);
    // The blocking functions keep two callbacks, a clock and five flags, and there are two options.
    expect(stated[2]).toBe(ram - 15);
    expect(stated[3]).toBeGreaterThan(screen!.stack);
  });
});
