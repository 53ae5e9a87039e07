import { describe, expect, it } from 'vitest';
import { hexBytes } from '@shared/base/bytes';
import { prove } from '@shared/compile/prove';
import { blankGlass } from '@shared/compile/target';
import { compileUpdate } from '@shared/compile/update';
import { planUserCharacters } from '@shared/fonts/user-characters';
import { getLink } from '@shared/module-contract/display-module';
import { getModule } from '@shared/modules/registry';
import { createProject } from '@shared/project/project';
import { wireBytes } from '@shared/protocol/link';
import type { Program } from '@shared/protocol/program';
import { Bitmap } from '@shared/raster/bitmap';
import { drawLine, drawOutline } from '@shared/raster/draw';
import { noise } from '../../support/arbitraries';
import { animation, bench, drawingBytes, picturesOf, SEQUENCE } from '../../support/compiling';
import { bytes, parsePlainPbm } from '../../support/dots';
import { chainBaselineBytes, baselineBytes, baselineLink, wholeFrameBytes } from '../../support/baseline';
import { MODULES } from '../../support/modules';
import { describeReference, readReference } from '../../support/reference';
import { compileJob } from '../../support/with-module';
import { WORKLOADS } from '../../support/workloads';

const [GP, GU7002, K610, GU7806, GU300] = MODULES.map(({ profile }) => profile.id) as [
  string,
  string,
  string,
  string,
  string,
];

const blank = (id: string) => blankGlass(getModule(id));
const uses = (program: Program, name: string) => program.filter(({ command }) => command === name).length;

function update(id: string, from: Bitmap, edit: (glass: Bitmap) => unknown, link?: string) {
  const module = getModule(id);
  const to = from.clone();
  edit(to);
  return wireBytes(getLink(module, link), compileUpdate(module, getLink(module, link), from, to));
}

function proved(...parameters: Parameters<typeof animation>) {
  const compiled = compileJob(animation(...parameters), SEQUENCE);
  prove(compiled);
  return compiled;
}

describe('the baseline', () => {
  const dotsAt = (...places: [number, number][]) =>
    Bitmap.from(256, 64, (x, y) => places.some(([px, py]) => px === x && py === y));

  it('joins near bytes, parts far ones and takes whole columns where that is less', () => {
    expect(baselineBytes(GP, dotsAt(), dotsAt([0, 0], [5, 0]))).toBe(8 + 6);
    expect(baselineBytes(GP, dotsAt(), dotsAt([0, 0], [50, 0]))).toBe(2 * (8 + 1));
    expect(baselineBytes(GP, dotsAt(), dotsAt([3, 0], [3, 30], [3, 63], [90, 9]))).toBe(8 + 8 + (8 + 1));
    expect(baselineBytes(GP, dotsAt(), dotsAt().invert())).toBe(2056);
  });
});

describe('one update', () => {
  const box = { x: 2, y: 1, width: 40, height: 11 };
  const busy = noise({ width: 112, height: 16 }, 1);
  const TALL = 'gu126x64d-k610a4';
  const tallBox = { ...box, height: 60 };
  const tallBusy = noise({ width: 126, height: 64 }, 1);

  it.each(MODULES)('sends nothing when nothing changes on the $profile.name', ({ profile }) => {
    expect(update(profile.id, noise(profile, 1), () => undefined)).toHaveLength(0);
  });

  it.each<[string, string, Bitmap, (glass: Bitmap) => unknown, string]>([
    ['fills', K610, busy, (glass) => glass.fill(box), '11 02 01 29 0B'],
    ['clears', K610, busy, (glass) => glass.fill(box, 0), '12 02 01 29 0B'],
    ['inverts', K610, busy, (glass) => glass.invert(box), '13 02 01 29 0B'],
    ['outlines', K610, blank(K610), (glass) => drawOutline(glass, box), '14 02 01 29 0B'],
    ['fills across bands', TALL, tallBusy, (glass) => glass.fill(tallBox), '11 02 01 29 3C'],
    ['clears across bands', TALL, tallBusy, (glass) => glass.fill(tallBox, 0), '12 02 01 29 3C'],
    ['inverts across bands', TALL, tallBusy, (glass) => glass.invert(tallBox), '13 02 01 29 3C'],
    ['outlines across bands', TALL, blank(TALL), (glass) => drawOutline(glass, tallBox), '14 02 01 29 3C'],
    ['sets a dot', K610, blank(K610), (glass) => glass.set(3, 2), '10 03 02 16'],
    ['inverts', GU7806, busy, (glass) => glass.invert(box), '0F F1 02 01 29 0B 49'],
    ['clears', GU7806, busy, (glass) => glass.fill(glass.bounds, 0), '0F F1 00 00 6F 10 43'],
    ['clears', GU7002, busy, (glass) => glass.fill(glass.bounds, 0), '0C'],
    ['clears', GU300, blank(GU300).invert(), (glass) => glass.invert(), '01 4F 4C'],
    [
      'runs on into the next column',
      GU300,
      blank(GU300),
      (glass) => [glass.set(0, 31), glass.set(1, 0)],
      '01 47 00 03 00 02 53 80 01',
    ],
    [
      'clears a box',
      GP,
      blank(GP).invert(),
      (glass) => glass.fill({ x: 2, y: 8, width: 100, height: 16 }, 0),
      '1B 5C 42 31 11 00 64 02 1B 5C 48 31 1B 5C 32 4A 1B 5C 48 30',
    ],
  ])('%s on the %s', (_, id, from, edit, expected) => {
    expect(update(id, from, edit)).toEqual(bytes(expected));
  });

  it.each<[string, string, Bitmap, (glass: Bitmap) => unknown, string]>([
    [
      'line-ends',
      K610,
      blank(K610),
      (glass) => drawLine(glass, { x: 4, y: 15 }, { x: 19, y: 0 }),
      '10 04 0F 1B 9A 13 00',
    ],
    ['row-16', GU7806, busy, (glass) => glass.invert(), '0F F1 00 00 6F 10 49'],
    [
      'image-rows',
      GU7806,
      blank(GU7806),
      (glass) =>
        glass.blit(
          Bitmap.from(24, 1, (x) => x % 2 === 0 || x === 23),
          3,
          7,
        ),
      '0F F1 03 07 1A 07 68 AA AA AB',
    ],
  ])('takes the short way only after the check %s has passed on the %s', (check, id, from, edit, short) => {
    const to = from.clone();
    edit(to);
    const isShort = (answers: Record<string, number>) => {
      const module = getModule(id, { answers: { [id]: answers } });
      const [link] = module.links;
      return hexBytes(wireBytes(link, compileUpdate(module, link, from, to))) === short;
    };
    expect([isShort({}), isShort({ [check]: 0 }), isShort({ [check]: 1 })]).toEqual([false, true, false]);
  });

  it('writes one strip for a line of dots that straddles the bands', () => {
    const sent = update(K610, blank(K610), (glass) => glass.blit(noise({ width: 60, height: 8 }, 3), 10, 4));
    expect(sent.subarray(0, 5)).toEqual(bytes('10 0A 04 18 3C'));
    expect(sent).toHaveLength(5 + 60);
  });

  it('fills a HID report where the serial link would send two commands', () => {
    const twoDots = (glass: Bitmap) => [glass.set(0, 0), glass.set(40, 0)];
    expect(update(GP, blank(GP), twoDots)).toHaveLength(2 * 9);
    expect(update(GP, blank(GP), twoDots, 'hid')).toHaveLength(65);
  });

  it('prefers a few image bytes to a slow area command on a fast bus', () => {
    const bar = (glass: Bitmap) => glass.fill({ x: 0, y: 0, width: 2, height: 8 });
    expect(update(K610, blank(K610), bar)).toEqual(bytes('11 00 00 01 07'));
    expect(update(K610, blank(K610), bar, 'spi')).toEqual(bytes('10 00 00 18 02 FF FF'));
  });

  it('sends a row of bytes 0Fh as a strip on the 7806AC, not as a command for each', () => {
    const stripes = (glass: Bitmap) =>
      [4, 12, 20, 28].reduce((dots, x) => dots.fill({ x, y: 8, width: 4, height: 1 }), glass);
    const painted = getModule(GU7806).painter.write(stripes(blank(GU7806)), {
      x: 0,
      y: 8,
      width: 32,
      height: 1,
    });
    expect(painted.map(({ bytes: sent }) => sent.length)).toEqual([6 + 32]);
  });

  it('keeps a whole frame of noise within 1.5 times the baseline on the 7806AC', () => {
    for (let seed = 0; seed < 20; seed++) {
      const sent = update(GU7806, busy, (glass) => glass.blit(noise(glass, seed + 2), 0, 0));
      expect(sent.length).toBeLessThanOrEqual(1.5 * wholeFrameBytes(GU7806, busy));
    }
  });
});

describe('a sequence', () => {
  const marquee = (id: string, shift: number, frames: number) => {
    const { bounds } = blank(id);
    const band = noise({ width: bounds.width + Math.abs(shift) * frames, height: bounds.height }, 5);
    const offsets = Array.from({ length: frames }, (_, frame) => Math.abs(shift) * frame);
    return (shift > 0 ? offsets : offsets.reverse()).map((x) => band.crop({ ...bounds, x }));
  };

  it.each([
    [2, 20],
    [-3, 50],
    [9, 70],
    [-25, 30],
  ])('scrolls the 7002 by %i dots for %i frames, and comes home', (shift, frames) => {
    const pictures = marquee(GU7002, shift, frames);
    const compiled = proved(GU7002, pictures, 2);
    expect(uses(compiled.program, 'scroll')).toBeGreaterThanOrEqual(frames - 1);
    expect(drawingBytes(compiled)).toBeLessThan(chainBaselineBytes(GU7002, pictures) / 2);
  });

  it('pans through one long picture in data memory', () => {
    const pictures = marquee(GP, 4, 20);
    const compiled = proved(GP, pictures);
    expect(uses(compiled.program, 'boxFromMemory')).toBeGreaterThanOrEqual(19);
    expect(drawingBytes(compiled)).toBeLessThan(3 * 2056);
  });

  it('recalls the frames of a loop from data memory', () => {
    const { repeat, link } = proved(
      GP,
      [1, 2, 3].map((seed) => noise(blank(GP), seed)),
      0,
    );
    expect(uses(repeat!.program, 'boxFromMemory')).toBe(3);
    expect(wireBytes(link, repeat!.program).length).toBeLessThanOrEqual(3 * 21);
  });

  it('draws what does not fit in data memory', () => {
    const { repeat } = proved(
      GP,
      Array.from({ length: 12 }, (_, seed) => noise(blank(GP), seed)),
      0,
    );
    expect(uses(repeat!.program, 'boxFromMemory')).toBe(10);
  });

  it('inverts menu items on the 7002 with XOR and a solid glyph', () => {
    const { program } = compileJob(WORKLOADS.menu!(getModule(GU7002).profile, 12), SEQUENCE);
    expect(program.filter((step) => step.bytes.join() === bytes('1F 77 03').join()).length).toBeGreaterThan(
      5,
    );
  });

  it.each(MODULES)('meets the targets over typical updates on the $profile.name', (module) => {
    const { profile } = module;
    const total = { ours: 0, baseline: 0, whole: 0 };
    for (const make of Object.values(WORKLOADS)) {
      const compiled = compileJob(make(profile, 40), { ...SEQUENCE, link: baselineLink(module).id });
      prove(compiled);
      total.ours += drawingBytes(compiled);
      total.baseline += chainBaselineBytes(profile.id, [blankGlass(module), ...picturesOf(compiled.program)]);
      total.whole += 40 * wholeFrameBytes(profile.id, blankGlass(module));
    }
    expect(total.ours).toBeLessThanOrEqual(total.baseline * ([GP, K610].includes(profile.id) ? 0.7 : 1));
    expect(total.ours).toBeLessThanOrEqual(total.whole / 5);
  });
});

describe.each([
  [GP, { width: 8, height: 16 }, 8],
  [GU7002, { width: 7, height: 8 }, 7],
  [GU7002, { width: 5, height: 7 }, 6],
])('a downloaded font on the %s, %o', (id, size, advance) => {
  const connection = { answers: { gp1212a02a: { 'glyphs-8x16': 0 } } };
  const module = getModule(id, connection);
  const glyphs = [0x41, 0x42].map((code) => ({
    code,
    left: 0,
    top: 0,
    advance,
    rows: noise(size, code).toRows(),
  }));
  const line = (name: string, text: string, font: string, y: number) =>
    ({ kind: 'text', id: name, text, font, x: 7, y, width: 100, height: size.height }) as const;
  const project = createProject(id, {
    connection,
    fonts: [{ id: 'own', name: 'Own', ...size, baseline: size.height, download: true, glyphs }],
    screens: [
      {
        id: 'main',
        name: 'Main',
        elements: [
          line('a', 'ABBAABAB', 'own', 0),
          { ...line('b', 'WMWMWMWMWMWMWMW', 'bundled:5x7', module.profile.height - 8), height: 8 },
        ],
      },
    ],
  });
  const compiled = compileJob(project, { content: { kind: 'screen', id: 'main' } });
  const planned = planUserCharacters(project, module.profile).characters;

  it('is printed by its codes', () => {
    prove(compiled);
    const [a, b] = planned.map(({ code }) => code);
    const printed = compiled.program.filter(
      ({ command, sources }) => command === 'character' && sources?.includes('a'),
    );
    expect(printed.map((step) => step.bytes[0])).toEqual([a, b, b, a, a, b, a, b]);
  });

  it("keeps its slots beside the compiler's own glyphs", () => {
    const { emulator, send } = bench(module);
    send(compiled.program);
    const held = emulator.memory().userCharacters;
    expect(held.length).toBeGreaterThan(planned.length);
    for (const { code, dots } of planned)
      expect(held.some((each) => each.code === code && each.dots.equals(dots))).toBe(true);
  });
});

describeReference('captures', "beside third-party drivers' streams", () => {
  it.each([
    [GP, 'box-input'],
    [GP, 'corners'],
    [GP, 'flag'],
    [GU7002, 'gu7003-picture'],
    [GU7002, 'noritake-download-5x7'],
    [GU7002, 'noritake-fills-or-xor'],
    [GU7002, 'noritake-window-clip'],
    [K610, 'graphlcd-full'],
    [GU7806, 'graphlcd-full'],
    [GU7806, 'graphlcd-partial-top'],
    [GU300, 'corners'],
    [GU300, 'flag'],
  ])('is no larger, set-up aside, on the %s for %s', (id, name) => {
    const project = animation(id, [parsePlainPbm(readReference('captures', id, `${name}.pbm`))]);
    // One driver's stream magnifies a download character, which we do only once the owner has seen it work.
    project.connection.answers = { [GU7002]: { 'magnified-download': 0 } };
    const compiled = compileJob(project, SEQUENCE);
    prove(compiled);
    // A driver may leave magnification on; our streams end in the resting state.
    const restoring = compiled.program.filter(
      (step) => step.bytes.join() === bytes('1F 28 67 40 01 01').join(),
    );
    expect(drawingBytes(compiled) - restoring.length * 6).toBeLessThanOrEqual(
      readReference('captures', id, `${name}.bin`).length,
    );
  });
});
