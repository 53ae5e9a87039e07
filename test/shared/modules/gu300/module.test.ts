import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hexBytes } from '@shared/base/bytes';
import { processingMs } from '@shared/compile/timing';
import { policyOf } from '@shared/module-contract/evidence';
import { gu300 } from '@shared/modules/gu300';
import { commandsOf } from '@shared/modules/gu300/commands';
import { getModule } from '@shared/modules/registry';
import { litDots } from '../../../support/dots';
import { glyph, rigFor } from '../../../support/noritake';
import { describeReference } from '../../../support/reference';

const gu120x32300 = getModule('gu120x32-300');

const { controls, effects, profile } = gu120x32300;
const rig = rigFor(gu120x32300);
const { blank, noise, paintAll, show, showing, start, wire } = rig;
const [model] = gu300.models;
const commands = commandsOf(model);
const byRow = rigFor(
  gu300.createModule({ ...model, textAddress: { across: 1, down: 20, guessed: false } }, policyOf(model.id)),
);
const sister = getModule('gu128x32-311');
/** Its owner has seen the hardware check bear the text address out. */
const confirmed = rigFor(getModule(model.id, { answers: { [model.id]: { 'text-address': 0 } } }));

const DOT = '01 47 00 00 00 01 53 01';
const lit = (...stream: string[]) => litDots(show(...stream));

describeReference('captures', "another driver's streams", () => rig.itMatchesCaptures(['corners', 'flag']));

describeReference('sister-captures', "the -311's driver", () =>
  rigFor(sister).itMatchesCaptures(['pydisplay-picture'], 'sister-captures'),
);

describe('graphics', () => {
  const FLIP = '01 4F 4B 01 47 00 04 00 01 53 02';
  it.each([
    [DOT, '(0,0)'],
    ['01 47 00 03 00 02 53 80 03', '(0,31) (1,0) (1,1)'],
    ['01 48 01 02 00 03 53 01 02 80', '(64,16) (65,17) (66,23)'],
    ['01 48 01 DC 00 02 53 01 01', '(0,8) (119,0)'],
    ['01 47 01 DF 00 02 53 80 01', '(0,0) (119,31)'],
    ['01 48 01 DF 00 02 53 80 01', '(0,0) (119,31)'],
    [
      '01 47 00 29 00 01 53 0F 01 47 00 29 00 01 4F 30 01 47 00 29 00 01 41 3C 01 47 00 29 00 01 45 05',
      '(10,8) (10,11) (10,12) (10,13)',
    ],
    [FLIP, ''],
    [`${FLIP} 01 4F 45`, '(1,1)'],
    [`${FLIP} 01 4F 45 01 4F 4C`, '(1,1)'],
    [`${FLIP} 01 4F 45 01 4F 4C 01 4F 4D`, ''],
    [`${FLIP} 01 4F 48 ${DOT} 01 4F 45 01 4F 44`, '(0,0)'],
    [`${DOT} ${FLIP} 01 4F 50`, ''],
    [`${DOT} ${FLIP} 01 4F 50 01 4F 45`, ''],
    [`${DOT} 01 4F 53`, ''],
    [`01 4F 53 ${DOT} 01 4F 54`, '(0,0)'],
  ])('%s', (stream, dots) => expect(lit(stream)).toBe(dots));

  it('draws a block as its bytes arrive', () => {
    const emulator = start('01 48 00 00 00 78 53 01 02').finish();
    expect(litDots(emulator.glass().dots)).toBe('(0,0) (1,1)');
    expect(emulator.warnings).toMatchObject([{ kind: 'unfinished', offset: 0 }]);
  });

  it.each([
    ['a length of 0', '01 47 00 00 00 00 53', 'range'],
    ['an address past the end', '01 47 01 E0 00 01 53 FF', 'range'],
    ['an unknown mode', '01 47 00 00 00 01 58 FF', 'range'],
    ['an unknown operation', '01 5A', 'unknown'],
    ['a luminance past "o"', '01 4F 70', 'unknown'],
    ['a byte between blocks', 'FF', 'unknown'],
  ])('ignores %s with a warning', (_, stream, kind) => {
    const emulator = start(`${stream} ${DOT}`).finish();
    expect(emulator.warnings[0]).toMatchObject({ kind, offset: 0 });
    expect(litDots(emulator.glass().dots)).toBe('(0,0)');
  });

  it('is encoded high byte first', () => {
    const { bytes } = commands.step.graphicsAcross({
      address: 0x102,
      mix: 'xor',
      data: new Uint8Array(0x103),
    });
    expect(hexBytes(bytes.subarray(0, 7))).toBe('01 48 01 02 01 03 45');
  });
});

describe('characters', () => {
  const placed = (...places: [string, number, number][]) =>
    places.reduce((dots, [character, x, y]) => dots.blit(glyph(character), x, y), blank());

  it('start at the top left under either address formula', () => {
    for (const each of [rig, byRow])
      expect(each.show('01 43 00 02 53 41 42')).toEqual(placed(['A', 0, 0], ['B', 6, 0]));
  });

  it('follow the chosen address formula', () => {
    expect(confirmed.show('01 43 05 01 53 41')).toEqual(placed(['A', 6, 8]));
    expect(byRow.show('01 43 05 01 53 41')).toEqual(placed(['A', 30, 0]));
  });

  it('warn once of a guessed address, and not of address 0', () => {
    expect(
      start('01 43 00 01 53 41  01 43 05 02 53 41 42  01 43 06 01 53 41').finish().warnings,
    ).toMatchObject([
      { kind: 'assumed', offset: 6, message: expect.stringMatching(/text address 5 .* guess/) },
    ]);
  });

  it('stand at row * 22 + column on the -311, as both of its drivers have it', () => {
    const other = rigFor(sister);
    // Column 5 of row 2, and column 20 of row 3.
    expect(other.show('01 43 31 01 53 "G"  01 43 56 01 53 "U"')).toEqual(
      other.blank().blit(glyph('G'), 30, 16).blit(glyph('U'), 120, 24),
    );
    const { elements, assets } = other.effectsOf([
      { kind: 'moduleText', x: 30, y: 16, width: 12, height: 8, text: 'GU' },
    ]);
    expect(hexBytes(other.wire(sister.effects.compile(elements, other.blank(), assets).start))).toBe(
      '01 4F 30 01 43 31 02 4F 47 55',
    );
  });

  it('wrap to the next line, and from the last to the first', () => {
    expect(confirmed.show('01 43 4C 02 53 "AB"')).toEqual(placed(['A', 114, 0], ['B', 0, 8]));
    expect(confirmed.show('01 43 4F 02 53 "AB"')).toEqual(placed(['A', 114, 24], ['B', 0, 0]));
  });

  it.each([
    ['53', 'copy'],
    ['4F', 'or'],
    ['41', 'and'],
    ['45', 'xor'],
  ] as const)('mix whole cells in mode %sh', (mode, mix) => {
    const under = '01 48 00 00 00 06 53 F0 F0 F0 0F 0F FF';
    expect(show(under, `01 43 00 01 ${mode} "A"`)).toEqual(show(under).blit(placed(['A', 0, 0]), 0, 0, mix));
  });

  it('come from the table chosen when they were written', () => {
    expect(show('01 4F 31 01 43 00 02 53 B1 "A" 01 4F 30')).toEqual(placed(['ｱ', 0, 0], ['A', 6, 0]));
    expect(show('01 4F 31 01 4F 30 01 43 00 01 53 B1')).not.toEqual(placed(['ｱ', 0, 0]));
  });
});

describe('luminance and time', () => {
  it('dims from "a" to "o" in sixteenths', () => {
    expect(['61', '69', '6F'].map((code) => start(`01 4F ${code}`).finish().glass().brightness)).toEqual([
      1, 0.5, 0.125,
    ]);
    for (const level of profile.brightnessLevels) {
      expect(
        showing(blank())
          .write(wire(controls.brightness(level)))
          .finish()
          .glass().brightness,
      ).toBe(level / 100);
    }
  });

  const SCREEN = `01 47 00 00 01 E0 53 ${'00 '.repeat(480)}`;
  it.each([
    ['a whole screen', SCREEN, 24.24],
    ['ten characters', '01 43 00 0A 53 "0123456789"', 0.92],
    ['clearing one RAM', '01 4F 4C', 0.56],
    ['clearing both', '01 4F 50', 1.06],
    ['luminance', '01 4F 61', 0.105],
    ['a flickerless screen', `01 4F 52 ${SCREEN}`, 0.095 + 4 * 24.24],
  ])('takes the time of the table for %s', (_, stream, ms) => {
    expect(start(stream, { baud: 1e10 }).drain().nowMs).toBeCloseTo(ms, 3);
  });

  it("outruns the bridge's buffer in flickerless mode only", () => {
    const warnings = (mode: string) =>
      start(`01 4F ${mode} ${SCREEN.repeat(4)}`, { baud: 115200, flowControl: false }).finish().warnings;
    expect(warnings('51')).toEqual([]);
    expect(warnings('52')[0]!.kind).toBe('overrun');
  });
});

describe('module text', () => {
  it('comes out as drawn under either address formula', () => {
    const element = fc.record({
      text: fc.string({ unit: fc.constantFrom(...'Ag1\\ \nｱé'), maxLength: 50, size: 'max' }),
      reverse: fc.boolean(),
      x: fc.integer({ min: -2, max: 19 }).map((column) => column * 6),
      y: fc.integer({ min: -1, max: 3 }).map((row) => row * 8),
      width: fc.integer({ min: 1, max: 130 }),
      height: fc.integer({ min: 1, max: 40 }),
    });
    fc.assert(
      fc.property(
        fc.array(element, { minLength: 1, maxLength: 3 }),
        fc.constantFrom(rig, byRow, confirmed, rigFor(sister), rigFor(getModule('gu300-125x32'))),
        (elements, each) => {
          each.expectEffectsToMatch(elements.map((sketch) => ({ kind: 'moduleText', ...sketch })));
        },
      ),
      { seed: 300, numRuns: 80 },
    );
  });

  it('is padded from address 0 on a blank glass', () => {
    const { elements, assets } = rig.effectsOf([
      { kind: 'moduleText', x: 12, width: 12, height: 8, text: 'Hi' },
    ]);
    expect(hexBytes(wire(effects.compile(elements, blank(), assets).start))).toBe(
      '01 4F 30 01 43 00 04 4F 20 20 48 69',
    );
  });

  it('reports a place off the cells, clipping, missing glyphs and assumed codes', () => {
    expect(rig.problemsOf([{ kind: 'moduleText', x: 1, width: 12, height: 8, text: 'éｱa' }])).toEqual([
      expect.stringMatching(/^a error: .*multiple of 6/),
      expect.stringMatching(/^a warning: .*left out/),
      expect.stringMatching(/^a warning: .*"é"/),
      expect.stringMatching(/^a warning: .*assumed/),
    ]);
  });
});

describe('controls', () => {
  const cut = { kind: 'cut', direction: 'left', durationMs: 0 } as const;
  const flip = () => controls.transition!(cut, noise(1), noise(2), (_, to) => paintAll(to))!;

  it('flip pages so that no byte shows a torn picture, and end at rest', () => {
    const emulator = showing(noise(1));
    const seen = Array.from(wire(flip()), (byte) => {
      const { dots } = emulator.write(Uint8Array.of(byte)).drain().glass();
      return dots.equals(noise(1)) ? 'a' : dots.equals(noise(2)) ? 'b' : 'torn';
    });
    expect(seen.join('')).toMatch(/^a+b+$/);
    expect(
      emulator
        .write(wire(paintAll(noise(3))))
        .finish()
        .glass().dots,
    ).toEqual(noise(3));
  });

  it('do not flip for a change too short to tear', () => {
    expect(controls.transition!(cut, blank(), blank(), () => controls.brightness(50))).toBeUndefined();
  });

  it('choose flickerless writing on request, and allow it four times as long', () => {
    const flickerless = getModule(model.id, { options: ['flickerless'] });
    const slow = rigFor(flickerless);
    const program = [...flickerless.controls.open(flickerless.links[0]), ...slow.paintAll(noise(1))];
    expect(hexBytes(wire(program))).toMatch(/^01 4F 52 /);
    expect(processingMs(program.at(-1)!)).toBeCloseTo(4 * 24.24);
    expect(slow.showing(noise(1)).glass().dots).toEqual(noise(1));
  });

  it('keep to what both drivers of the -311 send once its owner has seen the other moves fail', () => {
    const wary = getModule(sister.profile.id, {
      answers: { [sister.profile.id]: { 'second-ram': 1, 'column-order': 2 } },
    });
    const other = rigFor(wary);
    expect(hexBytes(wire(wary.controls.open(wary.links[0])))).toBe('01 4F 51 01 4F 50 01 4F 61 01 4F 54');
    expect(new Set(other.paintAll(other.noise(1)).map(({ command }) => command))).toEqual(
      new Set(['graphicsAcross']),
    );
    expect(
      wary.controls.transition!(cut, other.noise(1), other.noise(2), (_, to) => other.paintAll(to)),
    ).toBeUndefined();
  });

  it('recover from a cut at any byte', () => {
    const { step } = commands;
    rig.expectRecoveryFromEveryCut([
      ...controls.brightness(25),
      step.text({ address: 0, mix: 'or', data: new Uint8Array(80).fill(0x41) }),
      step.graphicsDown({ address: 0, mix: 'copy', data: new Uint8Array(480).fill(0x01) }),
      ...flip(),
    ]);
  });
});

describe('the guide', () => {
  describe.each([model.id, sister.profile.id, 'gu300-32x16', 'gu300-256x32'])('%s', (id) =>
    rigFor(getModule(id)).itGivesTheFirstAnswerOfEachCheck(['text-address', 'stray-bytes']),
  );

  it('has the other answer for a module that counts text cells by rows', () => {
    const { bytes, answers } = gu120x32300.guide.checks().find(({ id }) => id === 'text-address')!;
    expect(byRow.show(hexBytes(bytes)).toRows()).toEqual(answers[1]!.rows);
  });
});
