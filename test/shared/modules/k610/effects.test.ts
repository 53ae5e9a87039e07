import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hexBytes } from '@shared/base/bytes';
import type { Paint } from '@shared/module-contract/controls';
import { getModule } from '@shared/modules/registry';
import { Bitmap } from '@shared/raster/bitmap';
import { litDots } from '../../../support/dots';
import { expectProvenOnEveryLink, extent, lettered } from '../../../support/itron';
import { rigFor } from '../../../support/noritake';

const gu112x16gK610a7 = getModule('gu112x16g-k610a7');

const { controls, effects, profile } = gu112x16gK610a7;
const { blank, noise, paintAll, showing, wire, effectsOf, problemsOf, expectEffectsToMatch } =
  rigFor(gu112x16gK610a7);

type Sketches = Parameters<typeof effectsOf>[0];

function playing(drawn: Bitmap, sketches: Sketches) {
  const { elements, assets } = effectsOf(sketches);
  const compiled = effects.compile(elements, drawn, assets);
  return { compiled, emulator: showing(drawn).write(wire(compiled.start)) };
}

const box = fc.tuple(fc.nat(111), fc.nat(111), fc.nat(15), fc.nat(15)).map(([a, b, c, d]) => ({
  x: Math.min(a, b),
  y: Math.min(c, d),
  width: Math.abs(a - b) + 1,
  height: Math.abs(c - d) + 1,
}));
const SEEDED = { seed: 610, numRuns: 60 };
const TICKER = {
  kind: 'ticker',
  content: 'moduleText',
  text: 'News',
  x: 20,
  y: 8,
  width: 40,
  height: 8,
} as const;
const MARK = { id: 'mark', name: 'Mark', rows: Bitmap.from(16, 16, (x, y) => x === 15 && y === 15).toRows() };

describe('module text', () => {
  it('is sent as characters', () => {
    const { compiled, emulator } = playing(blank(), [
      { kind: 'moduleText', text: 'Hi\nB', x: 3, width: 60, height: 16 },
    ]);
    expect(hexBytes(wire(compiled.start))).toBe('10 03 07 48 69 10 03 0F 42');
    expect(emulator.finish().glass().dots).toEqual(lettered(lettered(blank(), 'Hi', 3, 0, 6), 'B', 3, 8, 6));
  });

  it('comes out as drawn in every font, box and style', () => {
    const style = fc.record({
      text: fc.string({ unit: fc.constantFrom(...'Ag1! `\néЖ漢'), maxLength: 30, size: 'max' }),
      romFont: fc.constantFrom('', 'constructor', ...profile.romFonts.map(({ id }) => id)),
      reverse: fc.boolean(),
    });
    const anyBox = fc.oneof(box, fc.constant(blank().bounds));
    fc.assert(
      fc.property(
        anyBox,
        style,
        (area, rest) => void expectEffectsToMatch([{ kind: 'moduleText', ...area, ...rest }]),
      ),
      SEEDED,
    );
  });
});

describe('a pattern window', () => {
  it.each([
    ['screen', '(15,15)'],
    ['topLeft', ''],
    ['bottomLeft', '(18,15)'],
    ['bottomRight', '(6,15) (22,15)'],
  ] as const)('aligned to %s lights %s', (align, dots) => {
    const area = { x: 3, y: 4, width: 20, height: 12 };
    const glass = expectEffectsToMatch([{ kind: 'patternWindow', ...area, pattern: 'mark', align }], {
      patterns: [MARK],
    });
    expect(litDots(blank().blit(glass, 0, 0, 'copy', area))).toBe(dots);
  });

  it('comes out as drawn for any box and options', () => {
    const patterns = [{ ...MARK, rows: noise(9).crop({ x: 0, y: 0, width: 16, height: 16 }).toRows() }];
    const align = fc.constantFrom('screen', 'topLeft', 'topRight', 'bottomLeft', 'bottomRight');
    fc.assert(
      fc.property(box, fc.record({ align, invert: fc.boolean() }), (area, options) => {
        expectEffectsToMatch([{ kind: 'patternWindow', ...area, ...options, pattern: 'mark' }], { patterns });
      }),
      SEEDED,
    );
  });
});

describe('a flashing region', () => {
  const area = { x: 5, y: 3, width: 30, height: 9 };

  it.each([
    ['blank', noise(1).fill(area, 0)],
    ['fill', noise(1).fill(area)],
    ['invert', noise(1).invert(area)],
  ] as const)('in mode %s shows the picture for onMs of each cycle', (mode, flashed) => {
    const { emulator } = playing(noise(1), [{ kind: 'blink', ...area, mode, onMs: 1000, offMs: 250 }]);
    expect([240, 260, 1240, 1260].map((ms) => emulator.runTo(ms).glass().dots)).toEqual([
      flashed,
      noise(1),
      noise(1),
      flashed,
    ]);
  });
});

describe('a scrolling window', () => {
  it('passes through its still picture, at its speed', () => {
    const { emulator } = playing(blank(), [{ ...TICKER, dotsPerSecond: 35 }]);
    expect(emulator.runTo(40_500 / 35).glass().dots).toEqual(lettered(blank(), 'News', 20, 8, 6));
  });

  it('leaves its box empty after the last repeat', () => {
    const { emulator } = playing(blank(), [{ ...TICKER, direction: 'up', dotsPerSecond: 70, repeat: 7 }]);
    expect([extent(emulator.finish().glass().dots), Math.round(emulator.nowMs)]).toEqual(['dark', 1600]);
  });

  it('runs beside other effects, and stops in the resting state whenever it is told to', () => {
    const sketches: Sketches = [
      { kind: 'blink', x: 70, width: 20, height: 16 },
      { ...TICKER, romFont: '5x5' },
      { kind: 'moduleText', text: 'Top', width: 60, height: 8 },
    ];
    for (const ms of [0, 700, 1900]) {
      const { compiled, emulator } = playing(noise(1), sketches);
      emulator.runTo(ms).write(wire(compiled.stop));
      expect(emulator.runTo(ms + 5250).glass().dots).toEqual(compiled.leaves);
      emulator.write(wire(paintAll(blank()))).write(Uint8Array.of(0x0b, 0x41));
      expect(emulator.finish().glass().dots).toEqual(lettered(blank(), 'A', 0, 0, 6));
    }
    expectProvenOnEveryLink(gu112x16gK610a7, [
      { kind: 'ellipse', x: 92, width: 16, height: 16 },
      ...sketches,
    ]);
  });
});

describe('problems', () => {
  it.each<[string, Sketches, RegExp]>([
    [
      'a third window',
      [{ kind: 'blink' }, { kind: 'patternWindow' }, { kind: 'blink' }],
      /^c error: .*two windows/,
    ],
    ['a second ticker', [TICKER, { ...TICKER, y: 0 }], /^b error: .*one window at a time/],
    ['a ticker in a project font', [{ ...TICKER, content: 'text' }], /^a error: .*built-in fonts/],
    ['a text beyond the scroll buffer', [{ ...TICKER, text: 'x'.repeat(256) }], /^a error: .*256 characters/],
    ['a line that never shows', [{ ...TICKER, text: 'a\nb' }], /^a warning: Lines below/],
    ['a speed for sideways only', [{ ...TICKER, direction: 'up', dotsPerSecond: 175 }], /^a warning: .*140/],
    [
      'text in a scrolling window',
      [TICKER, { kind: 'moduleText', text: '', x: 30, y: 8 }],
      /^b error: .*overlaps/,
    ],
    [
      'a missing character',
      [{ kind: 'moduleText', text: 'Ж', width: 6, height: 8 }],
      /^a warning: .*lacks "Ж"/,
    ],
    [
      'text cut by its box',
      [{ kind: 'moduleText', text: 'AB', width: 11, height: 8 }],
      /^a warning: .*left out/,
    ],
  ])('include %s', (_, sketches, problem) =>
    expect(problemsOf(sketches)).toEqual([expect.stringMatching(problem)]),
  );

  it('do not include the defaults, or a flash over a ticker', () => {
    for (const [kind, { defaults }] of Object.entries(effects.kinds)) {
      expect(problemsOf([{ kind, ...defaults }] as Sketches)).toEqual([]);
    }
    expect(problemsOf([TICKER, { kind: 'blink', x: 20, y: 8 }])).toEqual([]);
  });
});

describe('controls', () => {
  const paint: Paint = (_, to) => paintAll(to);
  const full = blank().invert();
  const wipe = (
    direction: 'left' | 'right' | 'up' | 'down',
    durationMs: number,
    from = full,
    to = noise(2),
  ) => controls.transition!({ kind: 'wipe', direction, durationMs }, from, to, paint);

  it('give each brightness its level', () => {
    const steps = profile.brightnessLevels.flatMap((level) => controls.brightness(level));
    expect(steps.map(({ bytes }) => hexBytes(bytes.slice(1))).join(' ')).toBe('F8 F9 FA FB FC FD FE FF');
  });

  it('split a long wait', () => {
    expect([4, 5000].map((ms) => hexBytes(wire(controls.wait!(ms))))).toEqual([
      '',
      '1B 9F F0 1B 9F F0 1B 9F 14',
    ]);
  });

  it('fade within the time given once the owner has timed a fade, or leave it to the host', () => {
    expect(gu112x16gK610a7.controls.fade).toBeUndefined();
    const { controls } = getModule(profile.id, { answers: { [profile.id]: { 'fade-time': 0 } } });
    const emulator = showing(full).write(wire(controls.fade!(100, 29, 1000)!));
    expect(emulator.runTo(500).glass().brightness).toBeGreaterThan(2 / 7);
    expect(emulator.runTo(1000).glass().brightness).toBe(2 / 7);
    expect([controls.fade!(100, 0, 50), controls.fade!(100, 0, 10_000)]).toEqual([undefined, undefined]);
  });

  it.each([
    ['left', 1600, 200, '0,0 84x16'],
    ['right', 1600, 200, '28,0 84x16'],
    ['up', 457, 60, '0,0 112x12'],
    ['down', 457, 60, '0,4 112x12'],
  ] as const)('wipe %s in %d ms', (direction, durationMs, ms, left) => {
    const steps = wipe(direction, durationMs)!;
    const emulator = showing(full).write(wire(steps));
    expect(extent(emulator.runTo(ms).glass().dots)).toBe(left);
    expect(emulator.drain().glass().dots).toEqual(noise(2));
    expect(emulator.nowMs).toBeCloseTo(durationMs, 0);
    expect(steps.reduce((total, { waitMs }) => total + waitMs, 0)).toBeCloseTo(durationMs, 0);
    expect(
      emulator
        .write(wire(paintAll(full)))
        .finish()
        .glass().dots,
    ).toEqual(full);
  });

  it('spend the whole wipe on the one picture that has dots', () => {
    expect(
      extent(
        showing(blank())
          .write(wire(wipe('right', 800, blank(), full)!))
          .runTo(402)
          .glass().dots,
      ),
    ).toBe('0,0 56x16');
    expect(
      extent(
        showing(full)
          .write(wire(wipe('right', 800, full, blank())!))
          .runTo(402)
          .glass().dots,
      ),
    ).toBe('56,0 56x16');
  });

  it('leave slides, and wipes far from any speed, to the host', () => {
    const slide = controls.transition!(
      { kind: 'slide', direction: 'left', durationMs: 800 },
      full,
      full,
      paint,
    );
    expect([slide, wipe('left', 100), wipe('up', 9000), wipe('up', 400, blank(), blank())]).toEqual(
      Array(4).fill(undefined),
    );
  });
});
