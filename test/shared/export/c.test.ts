import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { afterAll, describe, expect, it } from 'vitest';
import { getLink } from '@shared/module-contract/display-module';
import { getModule } from '@shared/modules/registry';
import { createProject, type Project } from '@shared/project/project';
import { compileForUno, describeAvr } from '../../support/avr';
import { scratchFolder } from '../../support/cli';
import { exportedText, replay } from '../../support/exported';
import { crowdedProject } from '../../support/firmware/designs';
import { STRICT } from '../../support/firmware/rigs';
import { MODULES } from '../../support/modules';
import { needs } from '../../support/tools';
import { renderScreen } from '../../support/with-module';

const file = scratchFolder(afterAll);
const CHECKED = ['-fsanitize=undefined,bounds-strict', '-fno-sanitize-recover'];

/** Compiles the exported driver by itself, links it to `calls`, and gives the log of what it sent. */
function runDriver(
  project: Project,
  calls: string[],
  job: { link?: string } & Record<string, unknown> = {},
  prefix = 'panel',
) {
  const { packet, registerSelect } = getLink(getModule(project.module), job.link).signalling ?? {};
  writeFileSync(file('driver.c'), exportedText(project, 'c', job));
  writeFileSync(file('driver.h'), exportedText(project, 'h', job));
  writeFileSync(
    file('main.c'),
    `#include <stdio.h>
    #include "driver.h"
    static ${packet ? 'uint8_t' : 'void'} put(const uint8_t *bytes, size_t length${registerSelect ? ', bool rs_low' : ''}) {
      printf(${registerSelect ? 'rs_low ? "command " : ' : ''}"data ");
      while (length--) printf("%02x", *bytes++);
      puts("");
      ${packet ? 'return 0x50;' : ''}
    }
    static void wait(uint32_t microseconds) { printf("delay %lu\\n", (unsigned long)microseconds); }
    int main(void) {
      ${prefix}_init(put, wait);
      ${calls.map((call) => `${prefix}_${call}; puts("look");`).join('\n')}
      return 0;
    }\n`,
  );
  needs('gcc');
  execFileSync('gcc', [...STRICT, ...CHECKED, 'driver.c', 'main.c', '-o', 'run'], {
    cwd: file(),
    stdio: 'pipe',
  });
  return execFileSync(file('run'), { encoding: 'utf8', maxBuffer: 2 ** 28 });
}

describe('the blocking functions of the C driver', () => {
  const box = { x: 40, y: 8, width: 30, height: 7 };
  const thermostat = createProject('gp1212a02a', {
    name: 'Thermostat',
    fields: [{ id: 't', name: 'temperature', type: 'number', sample: 200, decimals: 1 }],
    screens: [
      { id: 'home', name: 'Home', elements: [{ kind: 'text', id: 'a', ...box, text: '{temperature}' }] },
      { id: 'off', name: 'Off', elements: [{ kind: 'rectangle', id: 'a', ...box }] },
    ],
    sequences: [
      {
        id: 'q',
        name: 'Blink',
        plays: 2,
        steps: ['home', 'off'].map((screen) => ({
          id: screen,
          show: { kind: 'screen', screen },
          durationMs: 500,
        })),
      },
    ],
  });

  it('sends one write of the changed dots for a new value, and nothing for the same value or another screen', () => {
    const calls = [
      'show_home()',
      'set_temperature(215)',
      'set_temperature(215)',
      'show_off()',
      'set_temperature(7)',
      'show_home()',
    ];
    const { looks } = replay(runDriver(thermostat, calls, {}, 'thermostat'), thermostat);
    // An 8-byte header, and the 17 columns from the second figure of "20.0" to the last.
    expect([looks[1]!.sent, looks[2]!.sent, looks[4]!.sent]).toEqual([25, 0, 0]);
    expect(looks[5]!.rows).toEqual(renderScreen(thermostat, thermostat.screens[0]!, { t: 7 }).toRows());
  });

  it('plays a sequence for as long as it is designed to last', () => {
    const [look] = replay(runDriver(thermostat, ['play_blink()'], {}, 'thermostat'), thermostat).looks;
    expect(look!.rows).toEqual(renderScreen(thermostat, thermostat.screens[1]!).toRows());
    expect(look!.atMs).toBeGreaterThan(1800);
    expect(look!.atMs).toBeLessThan(2400);
  });

  it("keeps inside the 7002's buffer at its fastest rate", () => {
    const project = crowdedProject('gu112x16g-7002', 1);
    const log = runDriver(project, ['show_s0()', 'set_count(9)'], { baud: 115200 });
    expect(replay(log, project, undefined, 115200).warnings).toEqual([]);
  });

  it('keeps any name or text from becoming code', () => {
    const names = [
      '*/ int x; /*',
      'line\n#error no',
      '??/',
      'ends in \\',
      '券売機',
      'int',
      '2nd',
      '',
      'A b',
      'a-B',
      '"%s\0',
    ];
    const project = createProject('gu120x32-300', {
      name: '*/ 券\n#error',
      fields: names.map((name, at) => ({ id: `f${at}`, name, type: 'text', sample: name })),
      screens: names.map((name, at) => ({
        id: `s${at}`,
        name,
        elements: [{ kind: 'text', id: 'a', name, ...box, text: `${name}{int}` }],
      })),
    });
    const { looks } = replay(
      runDriver(project, ['show_screen_2nd()', 'set_field_int("ok")', 'show_a_b_2()'], {}, 'error'),
      project,
    );
    expect(looks[2]!.rows).toEqual(renderScreen(project, project.screens[9]!, { f5: 'ok' }).toRows());
  });

  it.each(MODULES.map(({ profile }) => profile.id))(
    'compiles by itself, optimised, for an empty %s project',
    (module) => {
      needs('gcc');
      const unusedField = { id: 'f', name: 'f', type: 'text' } as const;
      writeFileSync(file('alone.c'), exportedText(createProject(module, { fields: [unusedField] }), 'c'));
      expect(() =>
        execFileSync('gcc', [...STRICT, '-O2', '-c', 'alone.c'], { cwd: file(), stdio: 'pipe' }),
      ).not.toThrow();
    },
  );
});

describeAvr('the Arduino sketch', () => {
  it.each([
    ['gp1212a02a', 'i2c'],
    ['gu112x16g-7002', 'spi'],
    ['gu112x16g-k610a7', 'packet'],
    ['gu112x16g-7806ac', 'parallel4'],
    ['gu120x32-300', 'uart'],
  ])('fits an ATmega328P, with its data in flash, for the %s over %s', (module, link) => {
    const { flashBytes, ramBytes } = compileForUno({
      'panel.ino': exportedText(crowdedProject(module, 5, { behaves: false }), 'ino', { link }),
    });
    expect(flashBytes).toBeLessThan(32 * 1024);
    expect(ramBytes).toBeLessThan(1400);
  });
});
