import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hexBytes, indexOfBytes } from '@shared/base/bytes';
import { compileJob } from '@shared/compile/compile';
import { prove } from '@shared/compile/prove';
import { Emulator } from '@shared/emulate/emulator';
import type { DisplayModule } from '@shared/module-contract/display-module';
import { policyOf } from '@shared/module-contract/evidence';
import { gu7000 } from '@shared/modules/gu7000';
import { MODELS, noritake } from '@shared/modules/gu7000/models';
import { getModule } from '@shared/modules/registry';
import { createProject } from '@shared/project/project';
import { wireBytes } from '@shared/protocol/link';
import { Bitmap } from '@shared/raster/bitmap';
import { animation, SEQUENCE } from '../../../support/compiling';
import { bytes } from '../../../support/dots';
import { glyph, rigFor } from '../../../support/noritake';

/** One of each kind of glass and controller. */
const KINDS = [
  'gu112x16g-7002',
  'gu280x16g-7000',
  'gu140x32f-7000b',
  'gu140x32f-7903',
  'gu256x64d-7000',
  'nagp1250',
];
const UNLISTED = ['gu7000-32x16', 'gu7000-101x24', 'gu7000-512x128'];

const text = fc.string({ unit: fc.constantFrom(...'Ail \né€Жｱ╡┼漢가简體'), maxLength: 50, size: 'max' });
const settings = { seed: 7000, numRuns: 25 };
const commandsIn = (module: DisplayModule, project: ReturnType<typeof createProject>) => {
  const compiled = compileJob(project, module, SEQUENCE);
  prove(compiled);
  return compiled.program.map(({ command }) => command);
};

describe.each(KINDS.map((id) => getModule(id)))('$profile.name', (module) => {
  const { profile, effects, controls } = module;
  const { expectEffectsToMatch, problemsOf, showing, noise, wire, paintAll, blank } = rigFor(module);
  const look = {
    text,
    romFont: fc.constantFrom(...profile.romFonts.map(({ id }) => id)),
    proportional: fc.boolean(),
    magnifyX: fc.constantFrom(1, 1, 2, 3),
    magnifyY: fc.constantFrom(1, ...effects.kinds.moduleText!.choices!.magnifyY!),
  };
  const isSound = (sketch: Parameters<typeof problemsOf>[0][number]) =>
    !problemsOf([sketch]).some((problem) => problem.includes('error:'));

  it('prints module text as it is drawn', () => {
    const element = fc.record({
      ...look,
      kind: fc.constant('moduleText' as const),
      reverse: fc.boolean(),
      x: fc.nat(profile.width - 20),
      y: fc.constantFrom(0, 3, 8, 13),
      width: fc.constant(profile.width),
      height: fc.constant(profile.height),
    });
    fc.assert(
      fc.property(element.filter(isSound), (sketch) => void expectEffectsToMatch([sketch])),
      settings,
    );
  });

  it('fills user windows as they are drawn', () => {
    const element = fc.record({
      ...look,
      kind: fc.constant('window' as const),
      overflow: fc.constantFrom('overwrite' as const, 'scrollUp' as const, 'scrollLeft' as const),
      x: fc.nat(40),
      width: fc.constantFrom(42, 48, 53),
      height: fc.constantFrom(8, 16, profile.height),
    });
    fc.assert(
      fc.property(element.filter(isSound), (sketch) => void expectEffectsToMatch([sketch])),
      settings,
    );
  });

  it('brings a ticker back to its still picture', () => {
    const element = fc.record({
      text,
      romFont: look.romFont,
      proportional: look.proportional,
      kind: fc.constant('ticker' as const),
      content: fc.constantFrom('text' as const, 'moduleText' as const),
      direction: fc.constantFrom('left' as const, 'right' as const),
      width: fc.constant(profile.width),
      height: fc.constantFrom(8, 16, profile.height),
    });
    fc.assert(
      fc.property(element.filter(isSound), (sketch) => void expectEffectsToMatch([sketch])),
      { ...settings, numRuns: 10 },
    );
  });

  it.each([
    ['left', -1],
    ['right', 1],
  ] as const)('slides %s, showing nothing but the two pictures', (direction, sign) => {
    const [from, to] = [noise(1), noise(2)];
    const steps = controls.transition!({ kind: 'slide', direction, durationMs: 900 }, from, to, () =>
      paintAll(to),
    )!;
    const frames = Array.from({ length: profile.width + 1 }, (_, moved) =>
      blank()
        .blit(from, sign * moved, 0)
        .blit(to, sign * (moved - profile.width), 0),
    );
    const emulator = showing(from).write(wire(steps));
    const seen = new Set<number>();
    for (let ms = 5; ms < 900; ms += 50) {
      const { dots } = emulator.runTo(ms).glass();
      seen.add(frames.findIndex((frame) => frame.equals(dots)));
    }
    expect(seen.has(-1)).toBe(false);
    expect(seen.size).toBeGreaterThan(5);
    expect(emulator.finish().glass().dots).toEqual(to);
    expect([...emulator.warnings, ...emulator.doubts]).toEqual([]);
  });

  it('stores as many user characters as its profile says', () => {
    const { codes, sizes } = profile.userCharacters[0]!;
    const characters = codes.map((code, index) => ({
      code,
      dots: noise(code).crop({ x: 0, y: 0, ...sizes[index % 2]! }),
    }));
    const emulator = showing(blank())
      .write(wire(controls.defineCharacters!(characters, false)))
      .finish();
    expect(
      emulator.memory().userCharacters.toSorted((a, b) => codes.indexOf(a.code) - codes.indexOf(b.code)),
    ).toEqual(characters);
    expect(characters).toHaveLength(profile.id === 'nagp1250' ? 224 : 16);
  });
});

it.each([...MODELS.map(({ id }) => id), ...UNLISTED])(
  'the emulated %s gives the first answer to each hardware check, and no other',
  (id) => {
    const module = getModule(id);
    const [link] = module.links;
    for (const { id: check, bytes: stream, answers } of module.guide.checks()) {
      const emulator = new Emulator(module)
        .write(wireBytes(link, module.controls.open(link)))
        .write(stream)
        .finish();
      const rows = emulator.glass().dots.toRows().join();
      const pictures = answers.flatMap((answer) => answer.rows?.join() ?? []);
      expect(new Set(answers.map(({ label }) => label)).size, check).toBe(answers.length);
      expect(new Set(pictures).size, check).toBe(pictures.length);
      if (answers[0]!.rows) expect(rows === pictures[0], check).toBe(true);
      expect(emulator.warnings, check).toHaveLength(Number(check === 'seventeenth-download'));
    }
    const checks = module.guide.checks().map((check) => check.id);
    for (const { check } of module.moves!) if (check) expect(checks).toContain(check);
  },
);

it.each(['gu140x32f-7000b', 'gu140x32f-7903', 'nagp1250'])(
  "recovers from a cut at any byte of the %s's own commands",
  (id) => {
    const module = getModule(id);
    const { controls, effects, painter, profile } = module;
    const { effectsOf, noise, expectRecoveryFromEveryCut } = rigFor(module);
    const area = { x: 9, y: 8, width: 4, height: 16 };
    const text = { text: 'é가A', romFont: '8x16', reverse: true, y: id.endsWith('b') ? 3 : 8 };
    const { elements, assets } = effectsOf([{ kind: 'moduleText', width: 60, height: 16, ...text }]);
    expectRecoveryFromEveryCut([
      ...controls.defineCharacters!(
        [{ code: profile.userCharacters[0]!.codes[0]!, dots: new Bitmap(7, 8).fill() }],
        false,
      ),
      ...painter.write(noise(1), area),
      ...(painter.store?.recall(area, { x: 0, y: 0 }) ?? []),
      ...effects.compile(elements, noise(1), assets).start,
    ]);
  },
);

it('prints with user characters of several sets on the NAGP1250', () => {
  const module = getModule('nagp1250');
  const { blank, noise, showing, wire } = rigFor(module);
  const format = module.painter.glyphs!.formats[0]!;
  const characters = [0x41, 0xc0, 0xf1].map((code) => ({
    code,
    dots: noise(code).crop({ x: 0, y: 0, width: 7, height: 8 }),
  }));
  const steps = [
    ...module.controls.defineCharacters!(characters, false),
    ...module.painter.glyphs!.print([{ x: 0, y: 24, format, codes: characters.map(({ code }) => code) }]),
  ];
  const expected = characters.reduce(
    (dots, character, index) => dots.blit(character.dots, 7 * index, 24),
    blank(),
  );
  // The built-in A is back afterwards.
  expect(showing(blank()).write(wire(steps)).write(bytes('0B "A"')).finish().glass().dots).toEqual(
    expected.blit(glyph('A'), 1, 0),
  );
});

describe('design properties', () => {
  const module = getModule('gu112x16g-7002');
  const { effectsOf, blank, wire, problemsOf, expectEffectsToMatch } = rigFor(module);
  const compile = (...sketch: Parameters<typeof effectsOf>) => {
    const { elements, assets } = effectsOf(...sketch);
    return module.effects.compile(elements, blank(), assets);
  };
  const blink = { kind: 'blink' as const, width: 112, height: 16, onMs: 280, offMs: 140 };

  it('count a blink, which then holds the module up and leaves a still glass', () => {
    const { start, moving } = compile([{ ...blink, repeat: 3 }]);
    expect(hexBytes(wire(start))).toBe('1F 28 61 11 01 14 0A 03');
    expect([start[0]!.waitMs, moving]).toEqual([1260, []]);
    expect(problemsOf([{ ...blink, repeat: 200 }])).toEqual([expect.stringMatching(/error: .*84 s/)]);
  });

  it('set text proportionally, with a space two dots wide', () => {
    const sketch = { kind: 'moduleText' as const, width: 112, height: 8, text: 'H H', proportional: true };
    expect(hexBytes(wire(compile([sketch]).start))).toBe('1F 28 67 03 02 1F 24 00 00 00 00 48 20 48');
    expect(expectEffectsToMatch([sketch]).crop({ x: 0, y: 0, width: 15, height: 8 })).toEqual(
      new Bitmap(15, 8).blit(glyph('H'), 0, 0).blit(glyph('H'), 9, 0),
    );
    expect(problemsOf([{ ...sketch, text: 'i'.repeat(24) }])).toEqual([]);
  });
});

it("sends the 7903's text as Noritake's library does", () => {
  const module = getModule('gu140x32f-7903');
  const { effectsOf, blank, wire } = rigFor(module);
  const sent = (romFont: string, words: string) => {
    const { elements, assets } = effectsOf([
      { kind: 'moduleText', width: 140, height: 16, romFont, text: words },
    ]);
    return hexBytes(wire(module.effects.compile(elements, blank(), assets).start));
  };
  expect(sent('8x16', '日本語')).toBe(
    '1F 28 67 01 02 1F 24 00 00 00 00 1F 28 67 02 01 1F 28 67 0F 00 93 FA 96 7B 8C EA 1F 28 67 02 00 1F 28 67 01 01',
  );
  expect(sent('8x16-korean', '한국말')).toContain('0F 01 C7 D1 B1 B9 B8 BB');
  expect(sent('8x16-simplified', '简体字')).toContain('0F 02 BC F2 CC E5 D7 D6');
  expect(sent('8x16-traditional', '繁體字')).toContain('0F 03 C1 63 C5 E9 A6 72');
});

it('never spells the way into rewrite mode, even in a picture', () => {
  const module = getModule('gu140x32f-7903');
  const { blank, paintAll, wire, showing } = rigFor(module);
  const entry = bytes('1C 7C 4D D0 "MODEIN"');
  const picture = blank().blit(
    Bitmap.from(3, 32, (x, y) => ((entry[x * 4 + (y >> 3)] ?? 0) << (y & 7)) & 0x80),
    0,
    0,
  );
  expect(indexOfBytes(wire(paintAll(picture)), entry)).toBe(-1);
  expect(showing(picture).glass().dots).toEqual(picture);
});

describe('evidence', () => {
  const digits = (id: string) =>
    createProject(id, {
      screens: ['8080', '0808', '8800'].map((words) => ({
        id: words,
        name: words,
        elements: [{ kind: 'text', id: 'a', x: 0, y: 0, width: 100, height: 16, text: words, scale: 2 }],
      })),
      sequences: [
        {
          id: SEQUENCE.content.id,
          name: 'All',
          plays: 9,
          steps: ['8080', '0808', '8800'].map((screen) => ({ id: screen, show: { kind: 'screen', screen } })),
        },
      ],
    });
  const answered = (id: string, check: string, answer: number) =>
    getModule(id, { answers: { [id]: { [check]: answer } } });

  it('magnifies download characters only once the owner has seen that work', () => {
    const id = 'gu112x16g-7002';
    expect(commandsIn(getModule(id), digits(id))).not.toContain('magnify');
    expect(commandsIn(answered(id, 'magnified-download', 0), digits(id))).toContain('magnify');
    expect(commandsIn(answered(id, 'magnified-download', 1), digits(id))).not.toContain('magnify');
  });

  it('scrolls an unlisted size only once its ring is confirmed, and a listed one until it is denied', () => {
    const slides = (module: DisplayModule) => {
      const project = digits(module.profile.id);
      for (const step of project.sequences[0]!.steps) step.transition.kind = 'slide';
      return commandsIn(module, project).includes('scroll');
    };
    expect(slides(getModule('gu7000-144x16'))).toBe(false);
    expect(slides(answered('gu7000-144x16', 'memory-ring', 0))).toBe(true);
    expect(slides(getModule('gu140x16j-7003'))).toBe(true);
    expect(slides(answered('gu140x16j-7003', 'memory-ring', 1))).toBe(false);
  });
});

describe('the compiler', () => {
  it("draws with a B model's dot-unit commands, unless it is told to be plain", () => {
    const id = 'gu140x32f-7000b';
    const { blank, noise } = rigFor(getModule(id));
    const pictures = [1, 2].map((seed) =>
      blank().blit(noise(seed).crop({ x: 0, y: 0, width: 40, height: 32 }), 50, 0),
    );
    expect(commandsIn(getModule(id), animation(id, pictures, 1))).toContain('dotImage');
    expect(commandsIn(getModule(id), animation(id, pictures, 9))).toContain('dotCopy');
    expect(
      commandsIn(getModule(id, { plain: true }), animation(id, pictures, 9)).filter((name) =>
        name.startsWith('dot'),
      ),
    ).toEqual([]);
  });

  it.each([3, -3])('pans a 140x16 by %i dots a frame', (shift) => {
    const module = getModule('gu140x16g-7003');
    const { noise, blank } = rigFor(module);
    const pictures = Array.from({ length: 9 }, (_, frame) => blank().blit(noise(1), -shift * frame, 0));
    expect(commandsIn(module, animation(module.profile.id, pictures, 1))).toContain('scroll');
  });

  it('serves a new size from one row', () => {
    const row = noritake('GU160X32D-7050', 'sister', {
      dotSize: { width: 0.3, height: 0.3 },
      dotPitch: { width: 0.45, height: 0.45 },
    });
    const module = gu7000.createModule(row, policyOf(row.id));
    const { noise, show } = rigFor(module);
    expect(module.profile).toMatchObject({ id: 'gu160x32d-7050', width: 160, height: 32 });
    expect(module.links.map(({ name }) => name)).toEqual(['RS-232', '8-bit parallel']);
    expect(show('1F 24 9F 00 03 00 1F 28 66 11 01 00 01 00 01 01').get(159, 31)).toBe(1);
    expect(commandsIn(module, animation(row.id, [noise(1), noise(2)], 2))).toContain('image');
  });
});
