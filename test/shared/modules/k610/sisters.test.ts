import { describe, expect, it } from 'vitest';
import { hexBytes } from '@shared/base/bytes';
import { settingsOf } from '@shared/devices/settings';
import { getModule } from '@shared/modules/registry';
import { Bitmap } from '@shared/raster/bitmap';
import { bytes } from '../../../support/dots';
import { CYCLIST, expectProvenOnEveryLink, extent, lettered } from '../../../support/itron';
import { rigFor } from '../../../support/noritake';
import { describeReference } from '../../../support/reference';

const tall = getModule('gu126x64d-k610a4');
const a4 = getModule('gu144x40d-k610a4');
const a8 = getModule('gu240x64d-k612a8');
const { show, start, blank, wire } = rigFor(a4);

/** The datasheet's picture of horizontal bytes. */
const ICON = '1C 5C 48 3E 1D 1D 14 36';
const icon = () => Bitmap.from(8, 8, (x, y) => bytes(ICON)[y]! & (0x80 >> x));
const dotsAt = (...places: [number, number][]) =>
  places.reduce((glass, [x, y]) => glass.fill({ x, y, width: 1, height: 1 }), blank());
const ascii = (text: string) => hexBytes(new TextEncoder().encode(text));

describeReference('sister-captures', "other drivers' streams", () => {
  rigFor(tall).itMatchesCaptures(['graphlcd-full'], 'sister-captures');
  rigFor(a8).itMatchesCaptures(['pw-areas'], 'sister-captures');
});

describe("the GU144X40D-K610A4's datasheet", () => {
  it('draws horizontal bytes downwards', () => {
    expect(show('1A 40 10 28 10 18 08', ICON)).toEqual(blank().blit(icon(), 0x28, 0x10));
  });

  it('draws vertical bytes from row 12, once bit 7 is set', () => {
    expect(show('1A 80 10 50 0C 18 14', CYCLIST.upper, '10 50 14 18 14', CYCLIST.lower)).toEqual(
      blank().blit(CYCLIST.dots(), 0x50, 0x0c),
    );
  });

  it.each(['', '1A 80 19'])('has horizontal bytes after power-up, and after "%s"', (before) => {
    expect(show(before, '10 02 03 18 02 81 40')).toEqual(dotsAt([2, 3], [9, 3], [11, 3]));
  });

  it('masks the bits of an area write that lie outside it', () => {
    expect(show('1F 00 00 09 01 80 7F 01 80')).toEqual(dotsAt([0, 0], [9, 0], [7, 1], [8, 1]));
  });

  it('runs macro 0 at power-up, and only then', () => {
    const body = ['10 27 11', ascii('PLEASE WAIT'), '10 0F 1D', ascii('INITIALISING SYSTEM')].join(' ');
    const emulator = start(`1B 00 24 ${body}`).finish();
    expect(extent(emulator.glass().dots)).toBe('dark');
    const expected = lettered(
      lettered(blank(), 'PLEASE WAIT', 0x27, 10, 6),
      'INITIALISING SYSTEM',
      0x0f,
      22,
      6,
    );
    expect(emulator.powerCycle().glass().dots).toEqual(expected);
  });

  it('stamps a macro at the cursor', () => {
    expect(show('1B 01 0C 1A 40 18 08', ICON, '10 0F 09 01 10 7B 08 01')).toEqual(
      blank().blit(icon(), 0x0f, 9).blit(icon(), 0x7b, 8),
    );
  });

  it.each([
    ['erased', '1B 00 05 11 00 00 03 03 1B 4D', 'dark'],
    ['locked out', '1B 4C 1B 00 05 11 00 00 03 03', 'dark'],
    ['unlocked again', '1B 4C 1B 55 1B 00 05 11 00 00 03 03', '0,0 4x4'],
  ])('keeps no macro but a stored one: %s', (_, stream, lit) => {
    expect(extent(start(stream).finish().powerCycle().glass().dots)).toBe(lit);
  });

  it('answers with the bare checksum', () => {
    expect(hexBytes(start('1B 43 19 31 32 33 1B 43').finish().replies)).toBe('5E 0D');
  });

  it('has no windows, in its commands or its palette', () => {
    expect(start('1B 80').finish().warnings[0]?.kind).toBe('unknown');
    // Bit 4 of its write mode is the underscore cursor.
    expect(Object.keys(a4.effects.kinds)).toEqual(['moduleText', 'cursor']);
    expect(a4.profile.romFonts.map(({ id }) => id)).toEqual(['5x7', '5x5', '10x14']);
    expect(hexBytes(wire(a4.controls.open(a4.links[0])))).toBe('19 1B 42 1A 80');
  });

  it('has its own baud rates', () => {
    expect(settingsOf(a4, { port: 'COM1' }).baud).toBe(19200);
    expect(settingsOf(a4, { port: 'COM1', baud: 4800 }).baud).toBe(4800);
    expect(() => settingsOf(a4, { port: 'COM1', baud: 76800 })).toThrow(/4800, 9600, 19200.* 38400/);
  });

  it('is wired on CON1', () => {
    const { connections } = a4.guide.wiring({ link: 'uart', baud: 19200, parity: 'none', flowControl: true });
    expect(
      Object.fromEntries(connections.map(({ signal, pin }) => [signal, pin.replace('CON1 ', '')])),
    ).toEqual({
      VDD: '1',
      RXD: '3',
      GND: '5',
      TXD: '7',
      '/RES': '8',
      MB: '9',
      HB: '10',
    });
  });
});

describe('what public drivers do', () => {
  it('spells the switch to binary in hex, and sets a spare bit of the write mode', () => {
    const rig = rigFor(tall);
    expect(rig.show('60 31 42 60 34 32 19 1A 04 10 60 40 48')).toEqual(
      lettered(rig.blank(), 'H', 0x60, 57, 6),
    );
  });

  it('names the row below the glass for a window', () => {
    expect(extent(rigFor(a8).show('19 1B 80 1B 82 00 00 EF 40 1B 83 02 1B 84'))).toBe('0,0 240x64');
  });

  it('scrolls an A8 at 315 dots a second, which the A7 cannot', () => {
    const emulator = rigFor(a8).start('1B 80 1B 82 00 00 EF 07 1B 91 08 1B 90 22 00 48 00').runTo(200);
    expect(emulator.glass().dots.inkBounds()?.x).toBe(240 - 63);
    expect(rigFor(getModule('gu112x16g-k610a7')).start('1B 91 08').finish().warnings[0]?.kind).toBe('range');
  });
});

describe.each([tall, a4, a8, getModule('k610-256x32')])('the $profile.name', (module) => {
  const { width, height } = module.profile;
  rigFor(module).itGivesTheFirstAnswerOfEachCheck();

  it('proves each of its effects on every link, in the far corner', () => {
    for (const [kind, { defaults }] of Object.entries(module.effects.kinds)) {
      const box = { x: width - 40, y: height - 16, width: 40, height: 16 };
      const picture = { kind: 'ellipse', x: 0x60, y: 3, width: 25, height: height - 5 } as const;
      expectProvenOnEveryLink(module, [picture, { kind, ...defaults, ...box } as typeof picture]);
    }
  });
});

it('leaves out the lines that the module cannot scroll sideways, and says so', () => {
  const sketch = { kind: 'ticker', content: 'moduleText', romFont: '5x5', dotsPerSecond: 35 } as const;
  const ticker = { ...sketch, width: 100, height: 64, text: [...'123456789'].join('\n') };
  expect(rigFor(a8).problemsOf([ticker])).toEqual([expect.stringMatching(/scrolls 8 lines/)]);
  expectProvenOnEveryLink(a8, [ticker]);
});

it('says that a K612 has RS-232 levels', () => {
  const { cautions } = a8.guide.wiring({ link: 'uart', baud: 19200, parity: 'none', flowControl: false });
  expect(cautions.join()).toContain('has RS-232 levels');
});

it.each([
  ['a reset under a window', '1B 80 1B 84 19', /Remove them first/],
  ['a window that was never selected', '19 1B 82 00 00 07 07', /Select one first/],
  ['a line', '10 00 00 1B 9A 07 07', /either end/],
])('the emulator doubts %s, so that no program holds one', (_, stream, doubt) => {
  const { doubts } = rigFor(a8).start(stream).finish();
  expect(doubts.map(({ message }) => message)).toEqual([expect.stringMatching(doubt)]);
});
