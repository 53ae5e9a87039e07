import { unzipSync } from 'fflate';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { Emulator } from '@shared/emulate/emulator';
import { readProject } from '@shared/modules/read-project';
import { moduleOf } from '@shared/modules/registry';
import { codeNamesOf } from '@shared/project/code-names';
import { serializeProject } from '@shared/project/file';
import { createProject, type Project } from '@shared/project/project';
import { wireBytes } from '@shared/protocol/link';
import { startUno } from '../../firmware/bridge/uno';
import { compileForUno, describeAvr } from '../../support/avr';
import { glowdot, scratchFolder } from '../../support/cli';
import { exported, exportedText, replay } from '../../support/exported';
import { output, runC, runPython, STRICT } from '../../support/firmware/rigs';
import { compileJob, renderScreen } from '../../support/with-module';

const file = scratchFolder(afterAll);
const folder = file();
const open = (path: string) => readProject(readFileSync(path), path);
const firstScreen = (project: Project) => renderScreen(project, project.screens[0]!).toRows();
const glassOf = (project: Project, bytes: Uint8Array) =>
  new Emulator(moduleOf(project)).write(bytes).finish().glass().dots.toRows();

// These two are frozen: a project of format version 1, and the header that version 0.1.0 exported from it.
const ticket = open('test/fixtures/released/ticket.glowdot');

describe('firmware written against a released header', () => {
  async function run(project: Project, ...flags: string[]) {
    copyFileSync('test/fixtures/released/ticket.h', file('ticket.h'));
    writeFileSync(file('ticket.c'), exportedText(project, 'c'));
    const calls = [
      'set_field(230)',
      'init(put, wait)',
      'set_field_2(500)',
      'show_screen_2()',
      'set_brightness(false)',
      'play_attract(2)',
      'set_field(7)',
      'show_screen()',
      'set_the_name_of_the_station_that("Nishi")',
      'show_screen()',
    ];
    writeFileSync(
      file('main.c'),
      `#include <stdio.h>
      #include "ticket.h"
      static void put(const uint8_t *bytes, size_t length) { while (length--) printf("data %02x\\n", *bytes++); }
      static void wait(uint32_t us) { printf("delay %lu\\n", (unsigned long)us); }
      int main(void) { ${calls.map((call) => `ticket_${call}; puts("look");`).join(' ')} }\n`,
    );
    await output('gcc', [...STRICT, ...flags, 'ticket.c', 'main.c', '-o', 'ticket'], folder);
    return output(file('ticket'), [], folder);
  }

  it('builds unchanged and behaves, even after the screens and fields are reordered', async () => {
    const reordered = {
      ...ticket,
      fields: [...ticket.fields].reverse(),
      screens: [...ticket.screens].reverse(),
    };
    const log = await run(reordered);
    const { looks, warnings } = replay(log, ticket);
    const [fare, payment] = ticket.screens;
    expect(warnings).toEqual([]);
    expect(looks.slice(0, 3).map(({ sent }) => sent)).toEqual([0, 0, 0]);
    expect(looks[3]!.rows).toEqual(renderScreen(ticket, payment!, { fare: 230, paid: 500 }).toRows());
    // Two plays last 4 s, and the export of version 0.1 took 5,047 ms over them.
    const playMs = looks[5]!.atMs - looks[4]!.atMs;
    expect(playMs).toBeGreaterThan(4000);
    expect(playMs).toBeLessThan(1.15 * 5047);
    expect(looks[6]!.rows).toEqual(
      renderScreen(ticket, payment!, { fare: 7, paid: 500, level: false }).toRows(),
    );
    expect(looks[8]!.rows).toEqual(renderScreen(ticket, fare!, { fare: 7, to: 'Nishi' }).toRows());
    // Showing it again mends a module that has restarted.
    expect(replay(`${log.split('look')[9]}look`, ticket).looks[0]!.rows).toEqual(looks[8]!.rows);
  });

  it('waits only for its sequences once PACED is 0', async () => {
    const delays = async (...flags: string[]) =>
      (await run(ticket, ...flags)).split('look')[3]!.includes('delay');
    expect([await delays(), await delays('-DTICKET_PACED=0')]).toEqual([true, false]);
  });

  it('keeps an earlier name beside one that the designer has chosen', () => {
    const project = createProject('gu120x32-300', { screens: [{ id: 'a', name: 'Home', codeName: 'idle' }] });
    expect(exportedText(project, 'h')).toMatch(
      /void untitled_show_idle\(void\);\nvoid untitled_show_home\(void\);/,
    );
    expect(exportedText(project, 'py')).toContain('show_home = show_idle');
  });

  it('stores power-up content with the bytes that Program sends', async () => {
    const project = createProject('gp1212a02a', {
      screens: [
        {
          id: 'a',
          name: 'Logo',
          elements: [{ kind: 'ellipse', id: 'e', x: 3, y: 3, width: 40, height: 30 }],
        },
      ],
    });
    const { link, program } = compileJob(project, { content: { kind: 'screen', id: 'a' }, boot: true });
    const orders = [{ call: 'store_logo' }];
    const bench = { folder, project, job: { boot: true } };
    for (const log of [await runC(bench, orders, { blocking: true }), await runPython(bench, orders)])
      expect(log.match(/(?<=^data )\w+/gm)!.join('')).toBe(
        Buffer.from(wireBytes(link, program)).toString('hex'),
      );
  });
});

describe('code names', () => {
  it('do not depend on the order of things whose names are alike or have no Latin letters', () => {
    const fields = ['温度', '湿度', 'Level', 'level'].map((name, at) => ({
      id: `field-${at + 1}`,
      name,
      type: 'number' as const,
    }));
    for (const listed of [fields, [...fields].reverse()]) {
      const names = codeNamesOf(createProject('gp1212a02a', { fields: listed }));
      expect(fields.map(({ id }) => names.of('field', id))).toEqual([
        'field_1',
        'field_2',
        'level',
        'level_field_4',
      ]);
    }
  });
});

describe('the C source', () => {
  const coffee: Project = { ...open('examples/coffee-machine.glowdot'), firmware: { blocking: 'changes' } };

  it('changes in a line or two when an element moves', () => {
    const before = new Set(exportedText(coffee, 'c').split('\n'));
    const [first, ...rest] = coffee.screens;
    for (const id of ['brand', 'boiler', 'drinks']) {
      const elements = first!.elements.map((element) =>
        element.id === id ? { ...element, x: element.x + 3, y: element.y - 1 } : element,
      );
      const after = exportedText({ ...coffee, screens: [{ ...first!, elements }, ...rest] }, 'c').split('\n');
      expect(after.filter((line) => !before.has(line)).length, id).toBeOneOf([1, 2]);
    }
  });

  it('takes no more RAM for a field that can hold an emoji', () => {
    const needs = (characters: string) =>
      /\d+ of RAM/.exec(
        exported(
          createProject('gp1212a02a', { fields: [{ id: 'f', name: 'f', type: 'text', characters }] }),
          'c',
        ).needs!,
      )![0];
    expect(needs('abc😀')).toBe(needs('abc'));
  });

  it('keeps the parity, as the sketch and the Python do', () => {
    const project = createProject('gp1212a02a');
    expect(exportedText(project, 'ino', { parity: 'even' })).toMatch(
      /9600 baud, even parity[^]*begin\(9600, SERIAL_8E1\)/,
    );
    expect(exportedText(project, 'py', { parity: 'odd' })).toContain('PARITY = "O"');
  });
});

describe('the library folder', () => {
  it('is written as a folder or an archive, and builds with CMake', async () => {
    for (const out of ['library', 'Ticket.zip']) {
      writeFileSync(file('ticket.glowdot'), serializeProject(ticket));
      expect(await glowdot('build', file('ticket.glowdot'), '--library', '-o', file(out))).toMatchObject({
        code: 0,
        stderr: '',
      });
    }
    expect(unzipSync(readFileSync(file('Ticket.zip')))['Ticket/src/ticket.c']).toEqual(
      new Uint8Array(readFileSync(file('library/src/ticket.c'))),
    );
    expect(JSON.parse(readFileSync(file('library/library.json'), 'utf8')).name).toBe('ticket');
    await output('cmake', ['-S', 'library', '-B', 'built'], folder);
    await output('cmake', ['--build', 'built'], folder);
    await output('sh', ['-c', 'built/ticket_example > example.bin'], folder);
    expect(glassOf(ticket, readFileSync(file('example.bin')))).toEqual(firstScreen(ticket));
  });
});

describeAvr("the 300 series' parallel sketches on a simulated Uno", () => {
  const project = { ...ticket, module: 'gu120x32-300' };
  const job = { link: 'parallel' };

  it.each(['sketch', 'library'])(
    'of the %s wait for BUSY, so that they lose no byte with no pauses',
    async (kind) => {
      const files =
        kind === 'sketch'
          ? exported(project, 'ino', job).files
          : exported(project, 'library', job).files.filter(({ name }) => /^(src|examples)/.test(name));
      const texts = files.map(({ name, bytes }) => [
        name.split('/').at(-1),
        `#define TICKET_PACED 0\n${new TextDecoder().decode(bytes)}`,
      ]);
      writeFileSync(file('sketch.elf'), compileForUno(Object.fromEntries(texts)).elf);
      await output(
        'gcc',
        ['-I/usr/include/simavr', 'test/firmware/bridge/simulated-uno.c', '-lsimavr', '-o', file('uno')],
        '.',
      );
      const uno = startUno(file('uno'), file('sketch.elf'), (name) => file(`${kind}-${name}`));
      vi.useFakeTimers();
      try {
        await uno.open({} as never, { data: () => undefined } as never);
        vi.advanceTimersByTime(2500);
      } finally {
        vi.useRealTimers();
        uno.stop();
      }
      expect(glassOf(project, Uint8Array.from(uno.latched))).toEqual(firstScreen(project));
    },
  );
});
