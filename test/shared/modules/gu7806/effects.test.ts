import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hexBytes } from '@shared/base/bytes';
import { UserError } from '@shared/base/errors';
import { Emulator } from '@shared/emulate/emulator';
import { getLink } from '@shared/module-contract/display-module';
import { commandsOf } from '@shared/modules/gu7806/commands';
import { MODELS } from '@shared/modules/gu7806/models';
import { getModule } from '@shared/modules/registry';
import { Bitmap } from '@shared/raster/bitmap';
import { art } from '../../../support/design';
import { bytes } from '../../../support/dots';
import { expectProvenOnEveryLink, lettered, send, unrecoveredCuts } from '../../../support/itron';
import { rigFor } from '../../../support/noritake';

const gu112x16g7806ac = getModule('gu112x16g-7806ac');

const module = gu112x16g7806ac;
const { controls, conversation, effects, guide, links, profile } = module;
const { step } = commandsOf(MODELS[0]);
const rig = rigFor(module);
const { blank, noise, paintAll, showing, wire, effectsOf, problemsOf, expectEffectsToMatch } = rig;

type Sketches = Parameters<typeof effectsOf>[0];

const GLASS = { width: 112, height: 16 };
/** A 5x7 glyph whose top row is `bits`. */
const marked = (bits: number) => Bitmap.from(5, 7, (x, y) => y === 0 && bits & (0x10 >> x));
/** Its letters from A on have the top rows 1, 2, 3 and so on. */
const MARKS = {
  id: 'marks',
  name: 'Marks',
  width: 5,
  height: 7,
  baseline: 7,
  glyphs: [...'ABCDEFGHIJKLMNO♥'].map((character, index) => ({
    code: character.codePointAt(0)!,
    ...{ left: 0, top: 0, advance: 6 },
    rows: marked(index + 1).toRows(),
  })),
};
const screen = (text: string): Parameters<typeof effectsOf> => [
  [{ kind: 'characterScreen', ...GLASS, text, font: 'marks' }],
  { fonts: [MARKS] },
];

describe('framing', () => {
  it.each([
    ['uart', '0F 30|00|0F 0C|0F F1 00 00 6F 10 43|0F 01'],
    ['spi', '0F 30|00|0F 0C|0F F1 00 00 6F 10 43|0F 01'],
    ['parallel', '*30|00|*0C|*F1 00 00 6F 0F 43|*01'],
    ['parallel4', '*30|*30|*30|*20|*20|*00|00 00|*00|*C0|*F0|*10 00 00 00 00 60 F0 00 F0 40 30|*00|*10'],
  ])('opens %s', (id, expected) => {
    const link = getLink(module, id);
    const frames = link.frame(controls.open(link));
    expect(frames.map((frame) => `${frame.rsLow ? '*' : ''}${hexBytes(frame.bytes)}`).join('|')).toBe(
      expected,
    );
  });

  it('refuses a data byte 0Fh on the serial links only', () => {
    const program = [step.setCursor({ x: 15, y: 7 })];
    for (const link of links) {
      if (link.bus === 'parallel') expect(link.frame(program)).not.toEqual([]);
      else expect(() => link.frame(program)).toThrow(UserError);
    }
  });

  it.each(links)('carries a picture, each brightness and user characters on $id', (link) => {
    const characters = [2, 3, 7].map((code) => ({ code, dots: marked(12 + code) }));
    const program = [
      ...controls.open(link),
      ...paintAll(noise(1)),
      ...controls.defineCharacters!(characters, false),
    ];
    const emulator = send(new Emulator(module, { link }), link, program);
    for (const level of profile.brightnessLevels) {
      expect(send(emulator, link, controls.brightness(level)).finish().glass()).toEqual({
        dots: noise(1),
        brightness: level / 100,
      });
    }
    expect(emulator.memory().userCharacters).toEqual(characters);
    expect(emulator.warnings).toEqual([]);
  });
});

describe('module text', () => {
  it('is sent as characters', () => {
    const { elements, assets } = effectsOf([
      { kind: 'moduleText', text: 'Hi', x: 3, y: 2, width: 60, height: 8 },
    ]);
    const { start } = effects.compile(elements, blank(), assets);
    expect(wire(start)).toEqual(bytes('0F F2 "B" 0F F2 "1" 0F F0 03 09 "Hi"'));
    expect(showing(blank()).write(wire(start)).finish().glass().dots).toEqual(
      lettered(blank(), 'Hi', 3, 2, 6),
    );
  });

  it('comes out as drawn in every font, box and style, on and around row and column 15', () => {
    const column = fc.oneof(fc.nat(111), fc.constantFrom(0, 14, 15, 16, 111));
    const row = fc.oneof(fc.nat(15), fc.constantFrom(0, 8, 15));
    const style = fc.record({
      text: fc.string({ unit: fc.constantFrom(...'Ag1! ~\nｱ°Ж漢'), maxLength: 30, size: 'max' }),
      romFont: fc.constantFrom('', ...profile.romFonts.map(({ id }) => id)),
      reverse: fc.boolean(),
    });
    fc.assert(
      fc.property(column, column, row, row, style, (a, b, c, d, rest) => {
        const box = {
          x: Math.min(a, b),
          y: Math.min(c, d),
          width: Math.abs(a - b) + 1,
          height: Math.abs(c - d) + 1,
        };
        expectEffectsToMatch([{ kind: 'moduleText', ...box, ...rest }]);
      }),
      { seed: 7806, numRuns: 150 },
    );
  });

  it('is not painted over by a neighbour that goes as a picture', () => {
    const line = { kind: 'moduleText', text: 'Neighbours', width: 70, height: 8 } as const;
    expectEffectsToMatch([line, { ...line, y: 8, reverse: true }]);
    expectProvenOnEveryLink(module, [
      line,
      { ...line, y: 8 },
      { kind: 'ellipse', x: 90, width: 16, height: 16 },
    ]);
  });
});

describe('a text-mode screen', () => {
  it('shows ROM characters and user characters in 7-dot cells, and nothing that was drawn', () => {
    const expected = lettered(lettered(blank(), 'x', 0, 0, 7), '21°', 0, 8, 7)
      .blit(marked(16), 7, 0)
      .blit(marked(15), 28, 8);
    expect(expectEffectsToMatch(...screen('x♥\n21° O'))).toEqual(expected);
    expectProvenOnEveryLink(module, ...screen('x♥\n21° O'));
  });

  it('gives the slots first to characters that the module lacks', () => {
    const glass = expectEffectsToMatch(...screen('ABCDEFGH♥'));
    expect(glass.crop({ x: 49, y: 0, width: 14, height: 7 })).toEqual(
      lettered(new Bitmap(14, 7), 'H', 0, 0, 7).blit(marked(16), 7, 0),
    );
    expect(problemsOf(...screen('ABCDEFGH♥'))).toEqual([expect.stringMatching(/^a warning: All 8 .*"H"/)]);
  });

  function runOver(resident: { code: number; dots: Bitmap }[], text: string) {
    const { elements, assets } = effectsOf(...screen(text));
    const { start, stop } = effects.compile(elements, blank(), assets, resident);
    const emulator = showing(blank())
      .write(wire([...controls.defineCharacters!(resident, false), ...start]))
      .finish();
    return { emulator, stop, codes: [...emulator.memory().stores.DDRAM!.slice(0, text.length)] };
  }

  it("keeps to the codes of the project's user characters", () => {
    const resident = [3, 2, 1].map((bits, code) => ({ code, dots: marked(bits) }));
    const { emulator, codes } = runOver(resident, 'ACE');
    expect(codes).toEqual([2, 0, 3]);
    expect(emulator.memory().userCharacters).toEqual([...resident, { code: 3, dots: marked(5) }]);
  });

  it('borrows an idle slot when all are taken, and gives it back', () => {
    const resident = Array.from({ length: 8 }, (_, code) => ({ code, dots: marked(code + 1) }));
    const { emulator, stop, codes } = runOver(resident, 'A♥');
    expect(codes).toEqual([0, 1]);
    expect(emulator.glass().dots).toEqual(blank().blit(marked(1), 0, 0).blit(marked(16), 7, 0));
    expect(emulator.write(wire(stop)).finish().memory().userCharacters).toEqual(resident);
  });
});

describe('problems', () => {
  const text = { kind: 'moduleText', text: 'A', width: 20, height: 8 } as const;
  const lcd = { kind: 'characterScreen', ...GLASS, text: 'A' } as const;

  it.each<[string, Sketches, RegExp]>([
    ['text on row 15', [{ ...text, y: 8 }], /^a warning: .*sent as a picture/],
    ['text at column 15', [{ ...text, x: 15 }], /^a warning: .*sent as a picture/],
    ['overlapping texts', [text, { ...text, x: 10 }], /^b error: .*overlaps/],
    ['text beside a text-mode screen', [text, lcd], /^a error: .*whole glass/],
    ['a second text-mode screen', [lcd, lcd], /^b error: .*whole glass/],
    ['a 17th column', [{ ...lcd, text: 'x'.repeat(17) }], /^a warning: .*left out/],
    ['a third line', [{ ...lcd, text: 'a\nb\nc' }], /^a warning: .*left out/],
    ['a character that the LCD font lacks', [{ ...lcd, text: '~' }], /^a warning: .*lacks "~"/],
  ])('include %s', (_, sketches, problem) =>
    expect(problemsOf(sketches)).toEqual([expect.stringMatching(problem)]),
  );

  it('include a glyph larger than a user character', () => {
    const fonts = [{ ...MARKS, glyphs: [{ ...MARKS.glyphs[0]!, rows: art('######') }] }];
    expect(problemsOf([{ ...lcd, font: 'marks' }], { fonts })).toEqual([expect.stringMatching(/crops "A"/)]);
  });

  it('do not include the defaults', () => {
    for (const [kind, { defaults }] of Object.entries(effects.kinds)) {
      expect(problemsOf([{ kind, ...defaults }] as Sketches)).toEqual([]);
    }
  });
});

describe('the conversation', () => {
  const { ask, judge, proves } = conversation.confirmation(links[0])!;

  it('is acknowledged by an address read that leaves the glass alone', () => {
    const emulator = showing(noise(1)).write(wire(ask)).finish();
    expect([proves, judge(Uint8Array.from(emulator.replies), wire(ask))]).toEqual(['acknowledged', 'maybe']);
    expect(emulator.glass().dots).toEqual(noise(1));
  });

  it('is not acknowledged by silence, noise or an echo', () => {
    expect(['', 'FF', '0F FF'].map((reply) => judge(bytes(reply), wire(ask)))).toEqual([
      'incomplete',
      'wrong',
      'wrong',
    ]);
  });

  it.each(links)('recovers from a cut at any byte on $id', (link) => {
    const { elements, assets } = effectsOf(...screen('A♥\nx'));
    const program = [
      ...controls.open(link),
      ...controls.brightness(25),
      ...effects.compile(elements, blank(), assets).start,
      step.area({ left: 0, top: 0, right: 111, bottom: 16, action: 'fill' }),
      step.setFont({ font: '10x14' }),
      step.setCursor({ x: 2, y: 14 }),
      step.image({
        left: 0,
        top: 0,
        right: 39,
        bottom: 6,
        order: 'bands',
        data: new Uint8Array(40).fill(0xf2),
      }),
    ];
    expect(unrecoveredCuts(module, link, program)).toEqual([]);
  });

  it('has fillers that leave an idle module alone', () => {
    const emulator = showing(noise(1));
    for (const filler of conversation.fillers(links[0])) emulator.write(filler);
    expect([emulator.finish().glass().dots, emulator.warnings]).toEqual([noise(1), []]);
  });
});

describe('the guide', () => {
  rig.itGivesTheFirstAnswerOfEachCheck();

  it('asks about 0Fh with a stream that the emulator answers in neither of the other ways', () => {
    const { bytes: stream, answers } = guide.checks().find(({ id }) => id === 'data-0f')!;
    expect(hexBytes(stream)).toBe('0F F1 00 00 01 07 76 0F 0F 80');
    const shown = showing(blank()).write(stream).finish().glass().dots.toRows();
    expect(answers.map(({ rows }) => rows)).not.toContainEqual(shown);
  });

  it.each([
    [9600, 'J6'],
    [19200, 'J6, J5 1-2'],
    [38400, 'J6, J5 3-4'],
  ])('at %d baud links %s', (baud, linked) => {
    const { jumpers } = guide.wiring({ link: 'uart', baud, parity: 'none', flowControl: false });
    expect(jumpers.flatMap(({ jumper, setting }) => (setting === 'Linked' ? jumper : [])).join(', ')).toBe(
      linked,
    );
  });
});
