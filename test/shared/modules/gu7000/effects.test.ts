import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hexBytes } from '@shared/base/bytes';
import { prove } from '@shared/compile/prove';
import { getModule } from '@shared/modules/registry';
import { createProject } from '@shared/project/project';
import { Bitmap } from '@shared/raster/bitmap';
import { art } from '../../../support/design';
import { bytes } from '../../../support/dots';
import { glyph, rigFor } from '../../../support/noritake';
import { compileJob } from '../../../support/with-module';

const gu112x16g7002 = getModule('gu112x16g-7002');

const { controls, effects, guide, profile } = gu112x16g7002;
const rig = rigFor(gu112x16g7002);
const { blank, noise, paintAll, showing, wire, effectsOf, problemsOf, expectEffectsToMatch } = rig;

const GLASS = { width: 112, height: 16 };
const LINE = { width: 112, height: 8 };

function startOf(...sketch: Parameters<typeof effectsOf>) {
  const { elements, assets } = effectsOf(...sketch);
  return effects.compile(elements, blank(), assets).start;
}
const playing = (...sketch: Parameters<typeof effectsOf>) => showing(blank()).write(wire(startOf(...sketch)));

const text = fc.string({ unit: fc.constantFrom(...'Ag1 \né€ЖŁｱ╡漢'), maxLength: 60, size: 'max' });
const style = {
  text,
  romFont: fc.constantFrom('', '5x7-wide'),
  magnifyX: fc.integer({ min: 1, max: 4 }),
  magnifyY: fc.integer({ min: 1, max: 2 }),
};

describe('module text', () => {
  it('stands where the datasheet puts glyphs', () => {
    const { dots } = playing([{ kind: 'moduleText', ...GLASS, x: 3, text: 'AB\nC', romFont: '5x7-wide' }])
      .finish()
      .glass();
    expect(dots).toEqual(blank().blit(glyph('A'), 4, 0).blit(glyph('B'), 11, 0).blit(glyph('C'), 4, 9));
  });

  it('is sent as characters, changing the code page where it must', () => {
    expect(hexBytes(wire(startOf([{ kind: 'moduleText', ...LINE, text: 'AЖ' }])))).toBe(
      '1F 28 67 03 00 1F 24 00 00 00 00 41 1B 74 11 86 1B 74 00',
    );
  });

  it('is not hidden by download characters, and leaves them on', () => {
    const download = controls.defineCharacters!([{ code: 0xb5, dots: new Bitmap(5, 7).fill() }], false);
    const steps = [...download, ...startOf([{ kind: 'moduleText', ...LINE, text: 'ｵ' }])];
    const { dots } = showing(blank()).write(wire(steps)).write(bytes('B5')).finish().glass();
    expect(dots).toEqual(blank().blit(glyph('ｵ'), 0, 0).fill({ x: 6, y: 0, width: 5, height: 7 }));
  });

  it('comes out as drawn', () => {
    const element = fc.record({
      ...style,
      reverse: fc.boolean(),
      x: fc.integer({ min: -10, max: 100 }),
      y: fc.constantFrom(-8, 0, 8),
      width: fc.integer({ min: 1, max: 130 }),
      height: fc.integer({ min: 1, max: 24 }),
    });
    fc.assert(
      fc.property(fc.array(element, { minLength: 1, maxLength: 3 }), (elements) => {
        expectEffectsToMatch(elements.map((each) => ({ kind: 'moduleText', ...each })));
      }),
      { seed: 7002, numRuns: 80 },
    );
  });

  it('reports a place off the bands, clipping and missing glyphs', () => {
    expect(problemsOf([{ kind: 'moduleText', y: 3, width: 12, height: 8, text: '漢ab' }])).toEqual([
      expect.stringMatching(/^a error: .*8-dot bands/),
      expect.stringMatching(/^a warning: .*left out/),
      expect.stringMatching(/^a warning: .*"漢"/),
    ]);
  });
});

describe('user windows', () => {
  it('come out as drawn in each overflow mode', () => {
    const element = fc.record({
      ...style,
      overflow: fc.constantFrom('overwrite' as const, 'scrollUp' as const, 'scrollLeft' as const),
      x: fc.integer({ min: 0, max: 50 }),
      width: fc.integer({ min: 28, max: 62 }),
      place: fc.constantFrom(
        { y: 0, height: 16 },
        { y: 0, height: 8, magnifyY: 1 },
        { y: 8, height: 8, magnifyY: 1 },
      ),
    });
    fc.assert(
      fc.property(fc.array(element, { minLength: 1, maxLength: 4 }), (elements) => {
        expectEffectsToMatch(elements.map(({ place, ...each }) => ({ kind: 'window', ...each, ...place })));
      }),
      { seed: 7002, numRuns: 80 },
    );
  });

  it('stay defined for firmware to print into', () => {
    const emulator = playing([{ kind: 'window', x: 30, y: 8, width: 40, height: 8, text: 'A' }]);
    expect(emulator.write(bytes('11 "B"')).finish().glass().dots).toEqual(
      blank().blit(glyph('A'), 30, 9).blit(glyph('B'), 36, 9),
    );
  });

  it('number four at most, on whole bands', () => {
    const sketch = { kind: 'window' as const, width: 20, height: 8, text: '' };
    expect(problemsOf([sketch, { ...sketch, height: 12 }, { ...sketch, width: 5 }, sketch, sketch])).toEqual([
      expect.stringMatching(/^b error: .*whole 8-dot bands/),
      expect.stringMatching(/^c error: .*at least 6x8/),
      expect.stringMatching(/^e error: .*at most 4/),
    ]);
  });
});

describe('the ticker', () => {
  const message = (length: number) =>
    'The quick brown fox jumps over the lazy dog. '.repeat(3).slice(0, length);
  const ticker = (length: number) => ({
    kind: 'ticker' as const,
    ...LINE,
    text: message(length),
    repeat: 1,
    dotsPerSecond: 71,
  });

  it.each([
    { ...ticker(30), content: 'text' as const, height: 16 },
    { ...ticker(30), content: 'moduleText' as const, x: 20, width: 92, y: 8, direction: 'right' as const },
    { ...ticker(120), content: 'moduleText' as const, height: 16, repeat: 2 },
    ticker(120),
    ticker(0),
  ])(
    'comes back to its still picture ($content, $height high)',
    (sketch) => void expectEffectsToMatch([sketch]),
  );

  it.each(['left', 'right'] as const)('carries every column of the message past, going %s', (direction) => {
    const tape = new Bitmap(30 * 6, 16);
    [...message(30)].forEach((character, index) => tape.blit(glyph(character), index * 6, 0));
    const emulator = playing([{ ...ticker(30), content: 'moduleText', direction }]);
    const lap = tape.width + 112;
    for (let moved = 0; moved <= lap; moved++) {
      const left = direction === 'left' ? -moved : moved - lap;
      const expected = blank()
        .blit(tape, left, 0)
        .blit(tape, left + lap, 0);
      expect(
        emulator
          .runTo(moved * 14 + 1)
          .glass()
          .dots.equals(expected),
        `after ${moved} dots`,
      ).toBe(true);
    }
    expect(emulator.drained).toBe(true);
  });

  it('centres a picture', () => {
    const pictures = [{ id: 'arrow', name: 'Arrow', frames: [{ rows: art('#. ##') }] }];
    const dots = expectEffectsToMatch([{ ...ticker(0), content: 'picture', picture: 'arrow' }], { pictures });
    expect(dots.crop({ x: 0, y: 2, width: 3, height: 4 }).toRows()).toEqual(art('... #.. ##. ...'));
  });

  it.each([
    [{ repeat: 0 }, /warning: .*runs once/],
    [{ repeat: 10, dotsPerSecond: 18 }, /error: .*60 s is the limit/],
    [{ direction: 'up' as const }, /error: .*sideways/],
    [{ width: 100 }, /error: .*right edge/],
    [{ content: 'picture' as const }, /error: .*no picture/],
    [{ content: 'moduleText' as const, text: message(90) }, /warning: .*28 dots longer/],
    [{ font: 'bundled:16' }, /warning: .*taller/],
  ])('reports %o', (change, problem) => {
    expect(problemsOf([{ ...ticker(30), ...change }])).toEqual([expect.stringMatching(problem)]);
  });
});

describe('blink', () => {
  it('inverts the glass for its off time', () => {
    const emulator = playing([{ kind: 'blink', ...GLASS, mode: 'invert', onMs: 280, offMs: 140 }]);
    expect([270, 290, 430].map((ms) => emulator.runTo(ms).glass().dots.get(0, 0))).toEqual([0, 1, 0]);
  });

  it('stops', () => {
    const { elements, assets } = effectsOf([{ kind: 'blink', ...GLASS }]);
    const { start, stop } = effects.compile(elements, noise(1), assets);
    expect(
      showing(noise(1))
        .write(wire([...start, ...stop]))
        .runTo(750)
        .glass().dots,
    ).toEqual(noise(1));
  });
});

describe('controls', () => {
  const slide = (direction: 'left' | 'right' | 'up', durationMs: number) =>
    controls.transition!({ kind: 'slide', direction, durationMs }, noise(1), noise(2), (_, to) =>
      paintAll(to),
    );

  it.each([
    ['left', -1],
    ['right', 1],
  ] as const)('slide %s by hardware scroll and end at rest', (direction, sign) => {
    const emulator = showing(noise(1)).write(wire(slide(direction, 112 * 14)!));
    const expected = blank()
      .blit(noise(1), sign * 30, 0)
      .blit(noise(2), sign * (30 - 112), 0);
    expect(emulator.runTo(30 * 14 + 1).glass().dots).toEqual(expected);
    expect(emulator.drain().glass().dots).toEqual(noise(2));
    expect(emulator.write(bytes('0C')).finish().glass().dots).toEqual(blank());
    expect(emulator.warnings).toEqual([]);
  });

  it.each([100, 400, 1000, 5000])('slide for about %i ms', (durationMs) => {
    const { nowMs } = showing(noise(1))
      .write(wire(slide('left', durationMs)!))
      .drain();
    expect(Math.abs(nowMs / durationMs - 1)).toBeLessThan(0.15);
  });

  it('leave a vertical slide to frames', () => expect(slide('up', 400)).toBeUndefined());

  it('split a long wait', () => {
    expect(hexBytes(wire(controls.wait!(130_100)))).toBe('1F 28 61 01 FF 1F 28 61 01 05');
    expect(controls.wait!(200)).toEqual([]);
  });

  it('reach every brightness level', () => {
    const reached = profile.brightnessLevels.map(
      (level) =>
        showing(blank())
          .write(wire(controls.brightness(level)))
          .finish()
          .glass().brightness * 100,
    );
    expect(reached).toEqual([12.5, 25, 37.5, 50, 62.5, 75, 87.5, 100]);
  });

  it('download 16 characters of both sizes', () => {
    const { codes, sizes } = profile.userCharacters[0]!;
    const characters = codes.map((code, index) => ({
      code,
      dots: noise(code).crop({ x: 0, y: 0, ...sizes[index % 2]! }),
    }));
    const emulator = showing(blank())
      .write(wire(controls.defineCharacters!(characters, false)))
      .finish();
    expect(emulator.memory().userCharacters).toEqual(characters);
    expect(characters).toHaveLength(16);
  });

  it('recover from a cut at any byte', () => {
    rig.expectRecoveryFromEveryCut([
      ...controls.brightness(25),
      ...controls.defineCharacters!([{ code: 0xb5, dots: new Bitmap(7, 8).fill() }], false),
      ...startOf([
        { kind: 'moduleText', ...GLASS, text: 'Ж╡', magnifyY: 2, reverse: true },
        { kind: 'window', ...LINE, text: 'a\nb', overflow: 'scrollUp' },
        { kind: 'blink', ...GLASS },
        { kind: 'ticker', ...LINE, text: 'W'.repeat(60), repeat: 1 },
      ]),
      ...controls.wait!(1000),
      ...slide('right', 400)!,
    ]);
  });
});

it('plays effects, slides and pictures of text in one proved sequence', () => {
  const words = { kind: 'text' as const, id: 'words', x: 0, y: 0, ...LINE, text: 'AAAA BBBB AAAA BBB' };
  const lower = { id: 'effect', x: 0, y: 8, ...LINE };
  const screens = [
    [words, { kind: 'moduleText' as const, ...lower, text: ' !"#AB╡ｵЖ', romFont: '5x7-wide' }],
    [{ ...words, text: 'BBBB AAAA BBBB AAA' }],
    [words, { kind: 'ticker' as const, ...lower, text: 'W'.repeat(30), repeat: 1 }],
    [
      { kind: 'window' as const, ...lower, text: 'AB' },
      { kind: 'blink' as const, id: 'blink', x: 0, y: 0, ...GLASS },
    ],
  ].map((elements, index) => ({ id: `s${index}`, name: `S${index}`, elements }));
  const steps = [0, 1, 0, 2, 3, 1, 2, 0, 3].map((screen, index) => ({
    id: `t${index}`,
    show: { kind: 'screen' as const, screen: `s${screen}` },
    transition: {
      kind: index % 3 ? ('slide' as const) : ('cut' as const),
      direction: index % 2 ? ('left' as const) : ('right' as const),
    },
  }));
  const project = createProject(profile.id, {
    screens,
    sequences: [{ id: 'all', name: 'All', plays: 2, steps }],
  });
  const compiled = compileJob(project, { content: { kind: 'sequence', id: 'all' } });
  expect(compiled.program.map(({ command }) => command)).toEqual(
    expect.arrayContaining(['scroll', 'blink', 'defineWindow']),
  );
  expect(() => prove(compiled)).not.toThrow();
});

describe('the guide', () => {
  rig.itGivesTheFirstAnswerOfEachCheck();

  it.each([
    [38400, 'Open Open Open'],
    [19200, 'Shorted Open Open'],
    [9600, 'Open Shorted Open'],
    [115200, 'Shorted Shorted Open'],
  ])('sets J0 to J2 for %i baud', (baud, settings) => {
    const { jumpers } = guide.wiring({ link: 'uart', baud, parity: 'none', flowControl: true });
    expect(jumpers.map(({ setting }) => setting).join(' ')).toBe(settings);
  });
});
