import { describe, expect, it } from 'vitest';
import { getModule } from '@shared/modules/registry';
import { art } from '../../../support/design';
import { bytes, litDots } from '../../../support/dots';
import { extent, lettered } from '../../../support/itron';
import { rigFor } from '../../../support/noritake';

const gu112x16gK610a7 = getModule('gu112x16g-k610a7');

const { blank, show, start } = rigFor(gu112x16gK610a7);

const glassAt = (stream: string, ms: number) => start(stream).runTo(ms).glass().dots;
const extentsAt = (stream: string, ...times: number[]) => times.map((ms) => extent(glassAt(stream, ms)));
/** Halfway between two steps, at the default 70 dots a second. */
const afterSteps = (steps: number) => ((steps + 0.5) * 1000) / 70;

/** A filling window of 20 by 10 dots at (10, 2). */
const BOX = '1B 82 0A 02 1D 0B 1B 83 02';
/** Only the top left dot is lit. */
const CORNER_PATTERN = `1B 83 03 1B 8E 80 ${'00 '.repeat(31)}`;

describe('windows', () => {
  it('fill and invert what is under them, as in the datasheet, and give it back', () => {
    const text = '10 00 07 "NORITAKE" 10 09 0F "ITRON"';
    const windows = '1B 80 1B 82 00 00 0A 0F 1B 83 02 1B 84 1B 81 1B 82 20 00 2F 0F 1B 83 00 1B 84';
    const plain = lettered(lettered(blank(), 'NORITAKE', 0, 0, 6), 'ITRON', 9, 8, 6);
    const filled = plain.clone().fill({ x: 0, y: 0, width: 11, height: 16 });
    expect(show(text, windows)).toEqual(filled.clone().invert({ x: 32, y: 0, width: 16, height: 16 }));
    expect(show(text, windows, '1B 85')).toEqual(filled);
    expect(show(text, windows, '1B 85 1B 80 1B 85')).toEqual(plain);
  });

  it('do nothing until shown', () => expect(extent(show(BOX))).toBe('dark'));

  it('hide what is drawn later', () => {
    expect(extent(show(BOX, '1B 83 01 1B 84 11 00 00 FF FF').invert())).toBe('10,2 20x10');
  });
});

describe('flashing', () => {
  it('inverts for half of every second, endlessly, as in the datasheet', () => {
    const stream = '1B 80 1B 82 11 00 3F 07 1B 83 00 1B 86 FF';
    expect(extentsAt(stream, 250, 750, 1_000_250)).toEqual(['17,0 47x8', 'dark', '17,0 47x8']);
  });

  it('has separate on and off times', () => {
    const stream = `${BOX} 1B 87 3C 1B 86 FF`;
    expect(extentsAt(stream, 99, 101, 2099, 2101)).toEqual(['10,2 20x10', 'dark', 'dark', '10,2 20x10']);
  });

  it('takes a new speed while it runs', () => {
    expect(extentsAt(`${BOX} 1B 86 FF 1B 87 44`, 100, 200, 350)).toEqual([
      '10,2 20x10',
      'dark',
      '10,2 20x10',
    ]);
  });

  it('ends after its count, or when stopped', () => {
    expect(extentsAt(`${BOX} 1B 86 02`, 1250, 2250)).toEqual(['10,2 20x10', 'dark']);
    expect(extentsAt(`${BOX} 1B 86 FF 1B 86 00`, 250)).toEqual(['dark']);
    expect(extentsAt(`${BOX} 1B 86 FF 1B 85`, 250)).toEqual(['dark']);
  });
});

describe('wipes', () => {
  it.each([
    ['00', '10,2 3x10', '10,2 20x10'],
    ['01', '27,2 3x10', '10,2 20x10'],
    ['02', '10,2 20x3', '10,2 20x10'],
    ['03', '10,9 20x3', '10,2 20x10'],
    ['04', '13,2 17x10', 'dark'],
    ['05', '10,2 17x10', 'dark'],
    ['06', '10,5 20x7', 'dark'],
    ['07', '10,2 20x7', 'dark'],
    ['08', '17,2 6x10', '10,2 20x10'],
    ['09', '13,2 14x10', 'dark'],
    ['0A', '10,4 20x6', '10,2 20x10'],
    ['0B', '10,5 20x4', 'dark'],
  ])('%s covers %s after three steps, and %s at the end', (wipe, early, last) => {
    const stream = `${BOX} 1B 88 ${wipe}`;
    expect([extent(glassAt(stream, afterSteps(3))), extent(show(stream))]).toEqual([early, last]);
  });

  it('run at the set speed, halt and go on', () => {
    expect(extentsAt(`${BOX} 1B 89 01 1B 88 00`, 1010)).toEqual(['10,2 17x10']);
    const halted = `${BOX} 1B 88 00 1B 9F 0A 1B 89 00 1B 9F 64 1B 89 04`;
    expect(extentsAt(halted, 1000, 1100 + afterSteps(2))).toEqual(['10,2 7x10', '10,2 9x10']);
  });

  it('use up the window when they uncover', () => {
    expect(extent(show(BOX, '1B 88 04 1B 9F FC 1B 88 00'))).toBe('dark');
  });

  it('uncover text that was written behind the curtain, as in the datasheet', () => {
    const curtain = '1B 80 1B 82 00 00 FF FF 1B 83 03 1B 88 02 1B 9F FC 1B 8D 07 1B 8F 06';
    const text = '1D 10 00 07 "Welcome to" 10 00 0F "Noritake Itron"';
    expect(show(curtain, text)).toEqual(show(curtain));
    expect(show(curtain, text, '1B 88 07')).toEqual(show(text));
  });
});

describe('waiting for an effect', () => {
  it.each([
    ['wipe 1', `${BOX} 1B 88 00 1B 9F FC`, 20_000 / 70],
    ['wipe 2', `1B 81 ${BOX} 1B 88 02 1B 9F FD`, 10_000 / 70],
    ['flash 1', '1B 86 03 1B 9F FA', 3000],
    ['flash 2', '1B 81 1B 86 02 1B 9F FB', 2000],
    ['a scroll', '1B 90 02 07 "A" 00 1B 9F F8', 600],
    ['the other window', '1B 86 03 1B 9F FB', 0],
    ['an endless flash', '1B 86 FF 1B 9F FA', 0],
    ['an endless scroll', '1B 90 02 00 "A" 00 1B 9F F8', 0],
  ])('%s', (_, stream, ms) => expect(start(stream).drain().nowMs).toBeCloseTo(ms));
});

describe('patterns', () => {
  it("tile the datasheet's staggered boxes, and invert them", () => {
    const half = '86 FC FE 86 7E 86 00 86 FC 86 86 FE 86 7E 86 00';
    const stream = `1B 80 1B 82 00 00 FF FF 1B 83 03 1B 84 1B 8E ${half} ${half}`;
    expect(show(stream).crop({ x: 100, y: 0, width: 8, height: 8 }).toRows()).toEqual(
      art('######.. #....##. #....##. #....##. #....##. #######. .######. ........'),
    );
    expect(show(stream, '1B 8F 08')).toEqual(show(stream).invert());
  });

  it.each([
    ['00', '(16,0)'],
    ['03', '(16,0)'],
    ['07', '(10,0) (26,0)'],
    ['06', '(14,0)'],
  ])('with options %s start at %s', (options, dots) => {
    expect(litDots(show('1B 82 0A 00 1D 0B', CORNER_PATTERN, '1B 84 1B 8F', options))).toBe(dots);
  });

  it('travel with a wipe when tied to its moving edge', () => {
    const lowestRow = `1B 83 03 1B 8E 00 01 ${'00 '.repeat(30)}`;
    expect(litDots(glassAt(`1B 82 00 00 0F 0F ${lowestRow} 1B 8F 05 1B 88 02`, afterSteps(6)))).toBe('(0,5)');
  });

  it('belong to one window each', () => {
    const stream = `1B 82 00 00 0F 0F ${CORNER_PATTERN} 1B 84 1B 81 1B 82 20 00 20 01 1B 83 03 1B 8D 00 1B 84`;
    expect(litDots(show(stream))).toBe('(0,0) (32,0) (32,1)');
    expect(start(stream).finish().memory().stores['Window 1 pattern']).toEqual(
      bytes(`80 ${'00 '.repeat(31)}`),
    );
  });

  it('come in 16 different built-in kinds', () => {
    const pictures = Array.from({ length: 16 }, (_, n) =>
      litDots(show(`${BOX} 1B 83 03 1B 84 1B 8D ${n.toString(16)}`)),
    );
    expect(new Set(pictures).size).toBe(16);
  });
});

describe('scrolling', () => {
  const AREA = { x: 10, y: 0, width: 30, height: 8 };
  const scroll = (mode: string, repeat: string, text: string) =>
    `1B 82 0A 00 27 07 1B 90 ${mode} ${repeat} ${text} 00`;
  const inWindow = (...texts: [string, number, number][]) =>
    blank().blit(
      texts.reduce((glass, [text, x, y]) => lettered(glass, text, x, y, 6), blank()),
      0,
      0,
      'copy',
      AREA,
    );

  it("brings in the datasheet's two lines from the right, once", () => {
    const stream = '1B 80 1B 82 00 00 47 0F 1D 1B 90 02 01 "Scrolling" 0D "Text Message" 00';
    const both = (x: number) => lettered(lettered(blank(), 'Scrolling', x, 0, 6), 'Text Message', x, 8, 6);
    expect(glassAt(stream, afterSteps(20))).toEqual(both(52).fill({ x: 72, y: 0, width: 40, height: 16 }, 0));
    expect(show(stream)).toEqual(both(0));
  });

  it('goes right, up and down', () => {
    expect(glassAt(scroll('03', '01', '"AB"'), afterSteps(9))).toEqual(inWindow(['AB', 7, 0]));
    expect(glassAt(scroll('00', '01', '"A" 0D "B"'), afterSteps(11))).toEqual(
      inWindow(['A', 10, -3], ['B', 10, 5]),
    );
    expect(glassAt(scroll('01', '01', '"A" 0D "B"'), afterSteps(11))).toEqual(
      inWindow(['A', 10, -5], ['B', 10, 3]),
    );
  });

  it('repeats end to end, or with a window of spaces between', () => {
    expect(show(scroll('02', '02', '"AB"'))).toEqual(inWindow(['ABAB', 16, 0]));
    expect(extent(show(scroll('22', '01', '"AB"')))).toBe('dark');
    expect(glassAt(scroll('22', '00', '"AB"'), afterSteps(42 * 1000 + 12))).toEqual(inWindow(['AB', 28, 0]));
  });

  it("clears the window's contents, or pushes them out", () => {
    expect(extent(glassAt(`10 14 03 16 ${scroll('02', '01', '" "')}`, afterSteps(4)))).toBe('dark');
    expect(litDots(glassAt(`10 14 03 16 ${scroll('12', '01', '" "')}`, afterSteps(4)))).toBe('(16,3)');
  });

  it('looks the same however often the glass is read', () => {
    const emulator = start(scroll('03', '00', '"Hello"'));
    for (let ms = 0; ms < 3000; ms += 37) emulator.runTo(ms).glass();
    expect(emulator.runTo(3000).glass().dots).toEqual(glassAt(scroll('03', '00', '"Hello"'), 3000));
  });

  it('keeps its speed, with the fastest for sideways only', () => {
    expect(start(`1B 91 05 ${scroll('02', 'AF', '"A"')}`).settle().nowMs).toBeCloseTo(6000);
    expect(start(`1B 91 05 ${scroll('00', '8C', '"A"')}`).settle().nowMs).toBeCloseTo(8000);
  });

  it.each(['1B 91 00', '1B 85'])('stands still after %s', (stop) => {
    expect(glassAt(`${scroll('02', '00', '"AB"')} 1B 9F 0A ${stop}`, 9000)).toEqual(inWindow(['AB', 33, 0]));
  });

  it('warns of a ninth line, and of a text that overfills its buffer', () => {
    const kinds = (text: string) =>
      start(scroll('02', '01', text))
        .finish()
        .warnings.map(({ kind }) => kind);
    expect(kinds('"A" 0D '.repeat(8))).toEqual([]);
    expect(kinds('"A" 0D '.repeat(9))).toEqual(['range']);
    expect(kinds('41 '.repeat(255))).toEqual([]);
    expect(kinds('41 '.repeat(256))[0]).toBe('range');
  });
});
