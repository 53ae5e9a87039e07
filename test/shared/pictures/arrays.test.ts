import { describe, expect, it } from 'vitest';
import { isPicture } from '@main/services/pictures/decode';
import { utf8 } from '../../support/pictures';
import { framesOf, notesOf, projectOf, rowsOf } from '../../support/read-picture';

/** Every bit order and every size is as smooth as another here, so only the file can tell. */
const STEPS = ['##..............', '####............', '######..........', '#######.........'];
const HIGH = '0xC0, 0x00, 0xF0, 0x00, 0xFC, 0x00, 0xFE, 0x00';
const LOW = '0x03, 0x00, 0x0F, 0x00, 0x3F, 0x00, 0x7F, 0x00';
const PAGES = '15, 15, 14, 14, 12, 12, 8, 0, 0, 0, 0, 0, 0, 0, 0, 0';
const ESCAPED = String.raw`\xc0\x00\xf0\x00\xfc\x00\xfe\x00`;
const SCREEN = '#define SCREEN_WIDTH 8\n#define SCREEN_HEIGHT 8\n';
const perDot = (on: string, off: string, row = (values: string) => values) =>
  STEPS.map((dots) => row([...dots].map((dot) => (dot === '#' ? on : off)).join(', '))).join(',\n');

describe('an array is read as its file says', () => {
  it.each(
    Object.entries({
      drawXBM: `${SCREEN}byte a[] = {${LOW}};\nvoid f() { u8g2.drawXBM(x + 1, max(y, 2), 16, 4, a); }`,
      'drawXBitmap with constants': `const int W = 16, H = 4;\nbyte a[] = {${LOW}};\nvoid f() { tft.drawXBitmap(0, 0, a, W, H, 1); }`,
      _bits: `static const unsigned char image_a_16x4_bits[] U8X8_PROGMEM = {${LOW}};`,
      "Lopaka's _bits for Adafruit": `byte image_a_bits[] = {${HIGH}};\nvoid f() { display.drawBitmap(3, 4, image_a_bits, 16, 4, 1); }`,
      'an XBM drawn otherwise': `#define a_width 16\n#define a_height 4\nbyte a_bits[] = {${HIGH}};\nvoid f() { d.drawBitmap(0, 0, a_bits, a_width, a_height, 1); }`,
      "U8g2's width in bytes": `${SCREEN}byte a[] = {${HIGH}};\nvoid f() { u8g2.drawBitmap(0, 0, 16 / 8, 4, a); }`,
      Arduboy: `byte a[] = {${PAGES}};\nvoid f() { arduboy.drawBitmap(0, 0, a, 16, 4, WHITE); }`,
      'its own constants': `#define MY_LOGO_W 16\n#define MY_LOGO_H 4\n#define ICON_W 8\n#define ICON_H 8\n${SCREEN}byte myLogoBitmap[] = {${HIGH}};`,
      'its own comment': `${SCREEN}// 'a', 8x2px\nbyte a[] = {1, 2};\n// 'b', 16x4px\nbyte b[] = {${HIGH}};`,
      'a structure': `const uint8_t data[] = {${HIGH}};\nconst tImage a = { data, 16, 4, 8 };\n${SCREEN}`,
      'leading size bytes': `${SCREEN}byte a[] = {16, 4, ${PAGES}};`,
      'leading size names': `#define A_W 16\n#define A_H 4\nbyte a[] = {A_W, A_H, ${HIGH}};`,
      'leading constants, the height first': `const int aHeight = 4, aWidth = 2 * 8;\nbyte a[] = {aHeight, (aWidth), ${PAGES}};`,
      'leading names in two bytes each': `enum { W = 16, H = (W >> 2) };\nbyte a[] = {W & 0xFF, W >> 8, H & 0xFF, H >> 8, ${HIGH}};`,
      "leading names of an XBM's": `#define a_width 16\n#define a_height 4\nbyte a_bits[] = {a_width, a_height, ${LOW}};`,
      'a height of more rows than it has': `byte a[] = {${HIGH}};\nvoid f() { d.drawBitmap(0, 0, a, 16, 5, 1); }`,
      'a height twice its own': `#define a_width 16\n#define a_height 8\nbyte a_bits[] PROGMEM = {${LOW}};`,
      'the branch that is compiled': `#define NEW 1\n// 16x4\nbyte a[] = {\n#if NEW\n${HIGH}\n#else\n1, 2\n#endif\n};`,
      'leading size words': `byte a[] = {16, 0, 4, 0, ${HIGH}};`,
      'one value a dot, in rows': `int a[4][16] = {${perDot('1', '0', (row) => `{${row}}`)}};`,
      'one value a dot, in lines': `byte a[] = {\n${perDot('1', '0')}\n};`,
      'one shade a dot': `// 16x4\nbyte a[] = {${perDot('0xff', '0x00')}};`,
      RGB565: `// 16x4\nconst uint16_t a[] = {${perDot('0xF800', '0x0000')}};`,
      'RGB565 in bytes': `byte a[] = {${perDot('0x07, 0xE0', '0, 0')}};\nvoid f() { tft.pushImage(0, 0, 16, 4, (uint16_t *)a); }`,
      'a word a row': 'uint16_t a[] = {\n0b1100000000000000,\n0xF000,\n0xFC00,\n0xFE00\n};',
      'a bare list': `// 'a', 16x4px\n${HIGH}`,
      'a bare list in braces': `{ /* 16 x 4 */ ${HIGH} };`,
      'bare hex': '# 16x4\nC0 00 F0 00\nFC 00 FE 00\n',
      'bare dots': perDot('1', '0'),
      'Python bytes': `import framebuf\n# it's a logo\nlogo = bytearray(b'${ESCAPED}')\nfb = framebuf.FrameBuffer(logo, 16, 4, framebuf.MONO_HLSB)`,
      'Python bytes in the call': String.raw`fb = framebuf.FrameBuffer(bytearray(b"\x03\x00\x0f\x00?\x00\x7f\x00"), 16, 4, framebuf.MONO_HMSB)`,
      'Python bytes on several lines': `WIDTH = 16\nHEIGHT = 4\nDATA = (\n  b'${ESCAPED.slice(0, 16)}'\n  b'${ESCAPED.slice(16)}'\n)\nx = 1`,
      'a Python list': `a = bytearray([${PAGES}])\nFrameBuffer(a, 16, 4, MONO_VLSB)`,
      'Python rows': `a = [\n${perDot('1', '0', (row) => `[${row}]`)}\n]`,
      Rust: `// 16x4\nconst A: [u8; 8] = [${HIGH}];`,
      'a C string': `// 16x4\nconst char a[] = "${ESCAPED}";`,
    }),
  )('%s', async (_, source) => expect(await framesOf(utf8(source))).toEqual([STEPS]));

  it("unpacks the UNO R4's three words", async () => {
    const rows = await rowsOf(
      utf8('const uint32_t a[] = {0xC0080000, 0x0, 0x1};\nvoid f() { matrix.loadFrame(a); }'),
    );
    expect([rows[0], rows[1], rows[7]]).toEqual(['##..........', '#...........', '...........#']);
  });
});

describe('several arrays', () => {
  const array = (name: string, value: number) => `// '${name}', 8x1px\nconst byte ${name}[] = {${value}};\n`;
  const run = array('run1', 0x80) + array('run10', 0x20) + array('run2', 0x40);
  const dots = async (source: string, options = {}) =>
    (await framesOf(utf8(source), options)).flat().map((row) => row.indexOf('#'));

  it('are frames in the order of their numbers, or of a table that is not just alphabetical', async () => {
    expect(await dots(run)).toEqual([0, 1, 2]);
    expect(await dots(`${run}const byte *all[3] = {run1, run10, run2};`)).toEqual([0, 1, 2]);
    expect(await dots(`${run}const byte *all[] = {run10, run2, run1, run2};`)).toEqual([2, 1, 0, 1]);
    expect(await dots("// 'a0', 8x1px\n0x80,\n// 'a1', 8x1px\n0x40")).toEqual([0, 1]);
  });

  it("are not frames for being in image2cpp's list of icons, or for being assigned to one name", async () => {
    const icons = `${array('cool', 0x80)}${array('dry', 0x40)}const byte *epd_bitmap_allArray[2] = {cool, dry};`;
    expect([await dots(icons), await notesOf(utf8(icons))]).toEqual([
      [0],
      expect.stringContaining('Left out: dry.'),
    ]);
    const python = `if hot:\n  a = b'/*@@@'\nelse:\n  a = b'\\x01@@@@'\nFrameBuffer(a, 8, 5, MONO_HMSB)`;
    expect((await rowsOf(utf8(python), { layout: { name: 'a (2)' } }))[0]).toBe('#.......');
  });

  it("take the sketch's delay", async () => {
    const { pictures } = await projectOf(utf8(`${run}void loop() { delay(250); }`));
    expect(pictures[0]!.frames[0]!.durationMs).toBe(250);
  });

  it('are named when left out, and can be chosen', async () => {
    const source = `${run}${array('stop', 1)}int tune[] = {440, 880};`;
    expect(await notesOf(utf8(source))).toContain('The frames are run1, run2, run10. Left out: stop, tune.');
    expect(await dots(source, { layout: { frames: ['stop', 'run2'] } })).toEqual([7, 1]);
    await expect(dots(source, { layout: { name: 'go' } })).rejects.toThrow(
      'has no array go. Choose from run1',
    );
  });

  it('may be the rows of one', async () => {
    const source = `#define FRAME_WIDTH (16)\n#define FRAME_HEIGHT (4)\nconst byte frames[][8] = {{${HIGH}}, {${HIGH}}};`;
    expect(await framesOf(utf8(source))).toEqual([STEPS, STEPS]);
  });
});

it('knows a long bare list by its start', () => {
  expect(isPicture(utf8(`// 128x64\n${'0x1f,\n'.repeat(20_001)}`))).toBe(true);
});

it('infers only what is not given', async () => {
  expect(
    await rowsOf(utf8(`byte a[] = {${LOW}};`), { layout: { width: 16, height: 4, firstBit: 'low' } }),
  ).toEqual(STEPS);
});

it('takes neither prose, settings nor a font in Python for a picture', async () => {
  expect(
    ['Dear diary', 'size = (128, 64)', '1, 2', '{"a": [1, 2, 3, 4, 5, 6]}'].map((text) =>
      isPicture(utf8(text)),
    ),
  ).toEqual(Array(4).fill(false));
  await expect(rowsOf(utf8(`font = b'${ESCAPED}'`))).rejects.toThrow('holds a font');
});

describe('an array that is named as an XBM', () => {
  const source = (rows: string[], highFirst: boolean) => {
    const bytes = rows.flatMap((row) =>
      row.match(/.{1,8}/g)!.map((dots) => {
        const bits = [...dots.padEnd(8, '.')].map((dot) => Number(dot === '#'));
        return parseInt((highFirst ? bits : bits.reverse()).join(''), 2);
      }),
    );
    return utf8(
      `#define a_width ${rows[0]!.length}\n#define a_height ${rows.length}\nconst byte a_bits[] = {${bytes}};`,
    );
  };
  const ramp = (width: number) =>
    Array.from({ length: 16 }, (_, y) => '#'.repeat(1 + ((y * (width - 1)) >> 4)).padEnd(width, '.'));

  it.each([7, 12, 16, 21, 24])('is read with either bit first, %i wide', async (width) => {
    for (const highFirst of [true, false])
      expect(await rowsOf(source(ramp(width), highFirst))).toEqual(ramp(width));
  });
});
