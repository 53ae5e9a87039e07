import fc from 'fast-check';
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { afterAll, describe, expect, it } from 'vitest';
import { getLink } from '@shared/module-contract/display-module';
import { getModule } from '@shared/modules/registry';
import { createProject, type Project } from '@shared/project/project';
import { compileForUno, describeAvr } from '../../support/avr';
import { cString } from '../../support/c-string';
import { scratchFolder } from '../../support/cli';
import { exported, exportedText, FIRMWARE_LINKS, replay } from '../../support/exported';
import { MODULES } from '../../support/modules';
import { renderScreen } from '../../support/with-module';

const file = scratchFolder(afterAll);
const STRICT = ['-std=c99', '-Wall', '-Wextra', '-pedantic', '-Werror'];
const CHECKED = ['-fsanitize=undefined,bounds-strict', '-fno-sanitize-recover'];

const between = (min: number, max: number) => fc.integer({ min, max });
const oneOf = fc.constantFrom;
const kind = (name: string, properties: object) => fc.record({ kind: fc.constant(name), ...properties });
const font = oneOf('bundled:5x7', 'bundled:5x5', 'bundled:7x8', 'bundled:16');
const gauge = {
  field: oneOf('count', 'count', 'reading', 'on'),
  min: oneOf(0, -50, -(2 ** 31)),
  max: oneOf(100, 0, 2 ** 31 - 1),
  direction: oneOf('right', 'left', 'up', 'down'),
};
const ELEMENTS = [
  kind('text', {
    text: oneOf('{reading}°C', '{count} of {reading}\n{on}', 'Now {label} ok ', '{label}', 'Fixed'),
    font,
    align: oneOf('left', 'center', 'right'),
    verticalAlign: oneOf('top', 'middle', 'bottom'),
    wrap: fc.boolean(),
    letterSpacing: between(-2, 2),
    lineSpacing: between(-1, 2),
    scale: oneOf(1, 1, 2),
  }),
  kind('progress', { ...gauge, border: fc.boolean() }),
  kind('meter', { ...gauge, segments: between(1, 14), gap: between(0, 2) }),
  kind('sevenSegment', {
    field: gauge.field,
    digits: between(1, 5),
    decimals: between(0, 2),
    stroke: between(1, 3),
    leadingZeros: fc.boolean(),
  }),
  kind('menu', {
    field: fc.constant('count'),
    items: fc.constant(['Run', 'Set', 'Off', 'Help']),
    font,
    highlight: oneOf('invert', 'pointer', 'outline'),
    layout: oneOf('column', 'row'),
  }),
  kind('ellipse', { fill: oneOf('none', 'pattern') }),
];

/** Screens on which every kind overlaps others, in every blend, partly off the glass. */
function crowdedProject(module: string, seed: number) {
  const { width, height } = getModule(module).profile;
  const placing = fc.record({
    x: between(-6, width - 10),
    y: between(-4, height - 6),
    width: between(4, 80),
    height: between(4, Math.min(34, height + 2)),
    blend: oneOf('set', 'set', 'invert', 'invert', 'clear', 'opaque'),
    visibleWhen: fc.option(fc.record({ field: oneOf('on', 'on', 'count', 'label'), is: fc.boolean() }), {
      nil: undefined,
      freq: 2,
    }),
  });
  const screen = fc
    .shuffledSubarray([ELEMENTS[0], ELEMENTS[0], ...ELEMENTS], { minLength: 6 })
    .chain((kinds) => fc.tuple(...kinds.map((own) => fc.tuple(own, placing))));
  return createProject(module, {
    name: 'Panel',
    fields: [
      {
        id: 'reading',
        name: 'reading',
        type: 'number',
        sample: 215,
        decimals: seed % 3,
        width: (seed * 3) % 7,
        pad: seed % 2 ? 'zero' : 'space',
        plusSign: seed % 4 === 0,
      },
      { id: 'count', name: 'count', type: 'number', sample: 2 },
      { id: 'on', name: 'on', type: 'boolean', whenTrue: 'ON', whenFalse: '' },
      { id: 'label', name: 'label', type: 'text', sample: 'Café', maxLength: 14, characters: 'abcdefg WЖ券' },
    ],
    screens: fc.sample(screen, { seed, numRuns: 3, unbiased: true }).map((elements, at) => ({
      id: `s${at}`,
      name: `S${at}`,
      elements: elements.map(([own, place], index) => ({ ...own, ...place, id: `e${index}` })),
    })),
  });
}

const anySetting = fc.oneof(
  fc.tuple(fc.constant('reading'), fc.oneof(between(-120, 1200), oneOf(0, -(2 ** 31), 2 ** 31 - 1))),
  fc.tuple(fc.constant('count'), fc.oneof(between(-1, 5), between(0, 110))),
  fc.tuple(fc.constant('on'), fc.boolean()),
  fc.tuple(
    fc.constant('label'),
    fc.string({ unit: oneOf(...'abcdefg   WЖ券\n😀'), maxLength: 18, size: 'max' }),
  ),
);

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
  execFileSync('gcc', [...STRICT, ...CHECKED, 'driver.c', 'main.c', '-o', 'run'], {
    cwd: file(),
    stdio: 'pipe',
  });
  return execFileSync(file('run'), { encoding: 'utf8', maxBuffer: 2 ** 28 });
}

const literal = (value: unknown) =>
  typeof value === 'string' ? cString(value) : value === -(2 ** 31) ? 'INT32_MIN' : value;

describe('the generated C driver', () => {
  it.each(FIRMWARE_LINKS.map((pair, seed) => [...pair, seed] as const))(
    'draws what the editor draws on the %s over %s',
    (module, link, seed) => {
      const project = crowdedProject(module, seed);
      const calls = [];
      const expected = [];
      let values = {};
      for (const [at, screen] of project.screens.entries()) {
        calls.push(`show_s${at}()`);
        expected.push(renderScreen(project, screen, values).toRows());
        for (const [field, value] of fc.sample(anySetting, {
          seed: seed * 10 + at,
          numRuns: 25,
          unbiased: true,
        })) {
          values = { ...values, [field]: value };
          calls.push(`set_${field}(${literal(value)})`);
          expected.push(renderScreen(project, screen, values).toRows());
        }
      }
      const { looks, warnings } = replay(runDriver(project, calls, { link }), project, link);
      expect(warnings).toEqual([]);
      for (const [at, call] of calls.entries())
        expect(looks[at]!.rows, `${at}: ${call}`).toEqual(expected[at]);
    },
  );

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

  it('sends one write of the element for a new value, and nothing for the same value or another screen', () => {
    const calls = [
      'show_home()',
      'set_temperature(215)',
      'set_temperature(215)',
      'show_off()',
      'set_temperature(7)',
      'show_home()',
    ];
    const { looks } = replay(runDriver(thermostat, calls, {}, 'thermostat'), thermostat);
    // An 8-byte header and the box's 30 columns.
    expect([looks[1]!.sent, looks[2]!.sent, looks[4]!.sent]).toEqual([38, 0, 0]);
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
      const unusedField = { id: 'f', name: 'f', type: 'text' } as const;
      writeFileSync(file('alone.c'), exportedText(createProject(module, { fields: [unusedField] }), 'c'));
      expect(() =>
        execFileSync('gcc', [...STRICT, '-O2', '-c', 'alone.c'], { cwd: file(), stdio: 'pipe' }),
      ).not.toThrow();
    },
  );

  it("says so when a field is in one of the module's own effects", () => {
    const elements = [{ kind: 'moduleText', id: 'a', ...box, height: 8, text: '{temperature}' }] as const;
    const project = createProject('gp1212a02a', {
      fields: thermostat.fields,
      screens: [{ id: 's', name: 'S', elements: [...elements] }],
    });
    expect(
      exported(project, 'c')
        .warnings.map(({ message }) => message)
        .join(),
    ).toContain("keeps its field's sample");
  });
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
      'panel.ino': exportedText(crowdedProject(module, 5), 'ino', { link }),
    });
    expect(flashBytes).toBeLessThan(32 * 1024);
    expect(ramBytes).toBeLessThan(600);
  });
});
