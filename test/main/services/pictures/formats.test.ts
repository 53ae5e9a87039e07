import { describe, expect, it } from 'vitest';
import { decodePicture, isPicture } from '@main/services/pictures/decode';
import { encodeGif, encodePbm, encodePng } from '@shared/pictures/encode';
import { Bitmap } from '@shared/raster/bitmap';
import { bytes } from '../../../support/dots';
import { gifOf, jpegOf, oneBitBmp, pngOf, svgOf, utf8 } from '../../../support/pictures';
import { framesOf, notesOf, projectOf, rowsOf } from '../../../support/read-picture';

const TEN_WIDE = ['#........#', '.##.....#.', '#########.'];
const TEXT_FORMS = {
  PBM: 'P1\n# a comment\n10 3\n1000000001\n0 1 1 0 0 0 0 0 1 0\n1111111110\n',
  PGM: 'P2 10 3 9\n9 0 0 0 0 0 0 0 4 5\n0 9 9 0 0 0 0 0 9 0\n9 9 9 9 9 9 9 9 9 0\n',
  PPM: `P3\n10 3\n255\n${TEN_WIDE.join('\n').replace(/#/g, '0 255 0 ').replace(/\./g, '0 0 255 ')}`,
  XBM: '#define a_width 10\n#define a_height 3\nstatic char a_bits[] = {\n 0x01, 0x02, 0x06, 0x01, 0xFF, 0x01 };\n',
  C: "// 'a', 10x3px\nconst uint8_t a[] PROGMEM = {\n 0x80, 0x40, 0x60, 0x80, 0xFF, 0x80\n};\n",
  SVG: new TextDecoder().decode(
    svgOf('\n<path d="M0 0h1v1H0zM9 0h1v1H9zM1 1h2v1H1zM8 1h1v1H8zM0 2h9v1H0z"/>\n', 10, 3),
  ),
};

describe('a width that is not a multiple of 8', () => {
  it.each(
    Object.entries({
      PNG: pngOf(TEN_WIDE),
      GIF: gifOf([{ rows: TEN_WIDE }]),
      JPEG: jpegOf(TEN_WIDE),
      BMP: oneBitBmp(['1000000001', '0110000010', '1111111110'], [0, 255]),
      'binary PBM': bytes('"P4" 0A "10 3" 0A 80 7F 60 80 FF 80'),
      'binary PBM with a CRLF header': bytes('"P4" 0D 0A "10 3" 0D 0A 80 40 60 80 FF 80'),
      'binary PGM': bytes('"P5 10 3 255 "', TEN_WIDE.join('').replace(/#/g, 'F0 ').replace(/\./g, '0D ')),
      '16-bit PPM': bytes(
        '"P6 10 3 1000 "',
        TEN_WIDE.join('').replace(/#/g, '03 00 '.repeat(3)).replace(/\./g, '00 FF '.repeat(3)),
      ),
    }),
  )('comes out whole from a %s, whatever the file is called', async (_, file) => {
    expect(await rowsOf(file)).toEqual(TEN_WIDE);
  });

  it.each(Object.entries(TEXT_FORMS))(
    'reads the same from %s with a BOM, CRLF or UTF-16',
    async (_, text) => {
      const windows = `\ufeff${text.replace(/\n/g, '\r\n')}`;
      for (const file of [
        utf8(text),
        utf8(windows),
        Buffer.from(windows, 'utf16le'),
        Buffer.from(text, 'utf16le').swap16(),
      ]) {
        expect(await rowsOf(file)).toEqual(TEN_WIDE);
      }
    },
  );
});

it("obeys a 1-bit BMP's palette", async () => {
  expect(await rowsOf(oneBitBmp(['110'], [0, 255]))).toEqual(['##.']);
  expect(await rowsOf(oneBitBmp(['110'], [255, 0]))).toEqual(['..#']);
});

describe('JPEG orientation', () => {
  // How a camera stores an upright F, by the EXIF standard's table of what row 0 and column 0 are.
  const upright = ['###', '#..', '##.', '#..'];
  const stored = [
    upright,
    ['###', '..#', '.##', '..#'],
    ['..#', '.##', '..#', '###'],
    ['#..', '##.', '#..', '###'],
    ['####', '#.#.', '#...'],
    ['#...', '#.#.', '####'],
    ['...#', '.#.#', '####'],
    ['####', '.#.#', '...#'],
  ];
  it.each(stored.map((rows, index) => ({ rows, orientation: index + 1 })))(
    '$orientation is undone',
    async ({ rows, orientation }) => {
      expect(await rowsOf(jpegOf(rows, orientation, 'MM'))).toEqual(upright);
      expect(await rowsOf(jpegOf(rows, orientation, 'II'))).toEqual(upright);
    },
  );
});

describe('an animated GIF', () => {
  it('builds each frame on the last, as its disposal says', async () => {
    const file = gifOf([
      { rows: ['#..#'] },
      { rows: ['# '], x: 2, disposal: 3 },
      { rows: ['#'], x: 1 },
      { rows: ['##'], disposal: 2 },
      { rows: ['#.###'], x: 2 },
    ]);
    expect((await framesOf(file)).flat()).toEqual(['#..#', '#.##', '##.#', '##.#', '..#.']);
  });

  it('becomes a sequence with its delays and repeats', async () => {
    const { sequences } = await projectOf(
      gifOf(
        [
          { rows: ['#.'], delay: 25 },
          { rows: ['.#'], delay: 4 },
        ],
        2,
      ),
    );
    expect(sequences).toMatchObject([
      {
        plays: 3,
        steps: [
          { show: { frame: 0 }, durationMs: 250 },
          { show: { frame: 1 }, durationMs: 40 },
        ],
      },
    ]);
  });

  it('keeps every frame when none has a delay', async () => {
    expect(
      await framesOf(
        gifOf([
          { rows: ['#.'], delay: 0 },
          { rows: ['.#'], delay: 0 },
        ]),
      ),
    ).toEqual([['#.'], ['.#']]);
  });

  it('puts the rows of a short interlaced frame in order', async () => {
    const file = gifOf([{ rows: ['#..', '..#', '.#.'] }]);
    file[file.indexOf(0x2c) + 9]! |= 0x40;
    expect(await rowsOf(file)).toEqual(['#..', '.#.', '..#']);
  });
});

describe('an SVG', () => {
  it('says that its flowed text is left out', async () => {
    const text = '<flowRoot><flowPara>Hi</flowPara></flowRoot>';
    expect(await notesOf(svgOf(`<rect width="1" height="1"/>${text}`))).toMatch(/has flowed text.*outlines/);
    await expect(rowsOf(svgOf(text))).rejects.toThrow(
      /art.dat comes out empty: it has flowed text.*outlines/,
    );
  });

  it('takes its size from the view box, and needs no namespace', async () => {
    expect(await rowsOf(utf8('<svg viewBox="0 0 3 1"><path fill="#fff" d="M1 0h1v1H1z"/></svg>'))).toEqual([
      '.#.',
    ]);
  });

  it('draws a picture embedded in it', async () => {
    const data = Buffer.from(pngOf(['##..', '..##'])).toString('base64');
    expect(await rowsOf(svgOf(`<image width="4" height="2" href="data:image/png;base64,${data}"/>`))).toEqual(
      ['##..', '..##'],
    );
  });
});

it('does not take a project, a stream or prose for a picture', () => {
  const others = [
    utf8('{"text": "a[] = {1}"}'),
    bytes('1B 40 1F 28 66 11 00'),
    utf8('BMW makes cars, and P1 is one.'),
  ];
  expect(others.map(isPicture)).toEqual([false, false, false]);
});

describe('written pictures', () => {
  const dots = Bitmap.fromRows(TEN_WIDE);

  it('are plain PBMs in lines of at most 70 characters', () => {
    expect(new TextDecoder().decode(encodePbm(dots))).toBe('P1\n10 3\n1000000001\n0110000010\n1111111110\n');
    expect(new TextDecoder().decode(encodePbm(new Bitmap(72, 1)))).toBe(`P1\n72 1\n${'0'.repeat(70)}\n00\n`);
  });

  it('read back dot for dot, with their timing', async () => {
    expect(await rowsOf(encodePng(dots))).toEqual(TEN_WIDE);
    const frames = [dots, new Bitmap(10, 3), dots].map((each) => ({
      glass: { dots: each, brightness: 0.25 },
      durationMs: 35,
    }));
    const { pictures, sequences } = await projectOf(encodeGif(frames, { plays: 1 }));
    expect(pictures[0]!.frames.map(({ rows }) => rows)).toEqual(
      frames.map(({ glass }) => glass.dots.toRows()),
    );
    expect(sequences[0]).toMatchObject({
      plays: 1,
      steps: [{ durationMs: 40 }, { durationMs: 30 }, { durationMs: 40 }],
    });
  });

  it('can look like the glass, with its dot shape and brightness', async () => {
    const look = { dotSize: { width: 0.4, height: 0.7 }, dotPitch: { width: 0.5, height: 0.8 } };
    const file = encodeGif(
      [1, 0.25].map((brightness) => ({ glass: { dots, brightness }, durationMs: 100 })),
      { look },
    );
    const { width, height, frames } = await decodePicture({ name: 'glass.gif', bytes: file });
    const green = (frame: number, x: number) => frames[frame]!.rgba[x * 4 + 1]!;
    const [bright, dim, unlit, gap] = [green(0, 0), green(1, 0), green(0, 5), green(0, 4)];
    expect([width, height]).toEqual([50, 24]);
    expect([bright > dim, dim > unlit, unlit > gap]).toEqual([true, true, true]);
  });
});
