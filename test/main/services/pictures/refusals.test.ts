import fc from 'fast-check';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { pathToFileURL } from 'node:url';
import { deflateSync } from 'node:zlib';
import { afterAll, describe, expect, it } from 'vitest';
import { decodePicture } from '@main/services/pictures/decode';
import { UserError } from '@shared/base/errors';
import { LIMITS } from '@shared/base/limits';
import { scratchFolder } from '../../../support/cli';
import { bytes } from '../../../support/dots';
import { asepriteOf, fixture, gifOf, jpegOf, oneBitBmp, pngOf, svgOf, utf8 } from '../../../support/pictures';
import { notesOf, rowsOf } from '../../../support/read-picture';

const ROWS = ['#..#.##.#+', '.##...#. #', '##.#+.##..'];
const GOOD = {
  PNG: pngOf(ROWS),
  GIF: gifOf([{ rows: ROWS }, { rows: ['#.', '.#'], x: 1, disposal: 2 }], 0),
  JPEG: jpegOf(ROWS, 6),
  BMP: oneBitBmp(['1001', '0110'], [0, 255]),
  PBM: utf8('P1 # c\n4 2\n1001\n0110'),
  PGM: bytes('"P5 3 2 200 " 00 10 20 30 40 C8'),
  XBM: utf8('#define a_width 9\n#define a_height 2\nchar a_bits[] = {1,0,0x7e,1};'),
  C: utf8("// 8x4\nconst char a[] = {0x18, /* c */ 0b11, 'x', 7};"),
};
const OTHERS = {
  ...Object.fromEntries(
    'lossy-alpha.webp three.webp poster.png fax.tif alpha.tif cmyk.tif jpeg.tif palette.tif bitmap.ico sizes.ico'
      .split(' ')
      .map((name) => [name, fixture(name)]),
  ),
  Aseprite: asepriteOf(10, 3, [{}], [[{ rows: ROWS }], [0]]),
  Python: utf8("a = bytearray(b'\\x18<~\\xff\\x00\\x18')\nFrameBuffer(a, 8, 6, MONO_HLSB)"),
  'bare list': utf8("// 'a', 8x6px\n0x18, 0x3c, 0x7e, 0xff, 0x00, 0x18"),
  sketch: utf8(
    '#define W 2\nshort a0[] = {0xF800, 0}, a1[] = {0, 31};\nshort *t[] = {a0, a1};\nf() { pushImage(0, 0, W, 1, t[i]); }',
  ),
};
const decode = (file: Uint8Array) => decodePicture({ name: 'art.dat', bytes: file });

function patched(file: Uint8Array, at: number, hex: string) {
  const copy = Uint8Array.from(file);
  copy.set(bytes(hex), at);
  return copy;
}

describe('an oversized picture is refused from its header', () => {
  it.each(
    Object.entries({
      PNG: patched(GOOD.PNG, 16, '00 00 FF FF 00 00 FF FF'),
      GIF: patched(GOOD.GIF, 6, 'FF FF FF FF'),
      JPEG: patched(GOOD.JPEG, Buffer.from(GOOD.JPEG).indexOf('ffc0', 0, 'hex') + 5, 'FF FF FF FF'),
      BMP: patched(GOOD.BMP, 18, 'FF FF 00 00 FF FF 00 00'),
      WebP: patched(fixture('three.webp'), 24, 'FE FF 00 FE FF 00'),
      ICO: patched(fixture('bitmap.ico'), 26, 'FF FF 00 00 FE FF 01 00'),
      TIFF: patched(patched(fixture('grey-alpha.tif'), 18, 'FF FF'), 30, 'FF FF'),
      Aseprite: patched(OTHERS.Aseprite, 8, 'FF FF FF FF'),
      PBM: utf8('P4 65535 65535 '),
      XBM: utf8('#define a_width 65535\n#define a_height 65535\nchar a_bits[] = {1};'),
    }),
  )('%s', async (_, file) => {
    await expect(decode(file)).rejects.toThrow(
      'art.dat is 65535x65535 pixels, and the limit is 16,384 a side.',
    );
  });

  it('by its area, its frames or its length', async () => {
    await expect(decode(utf8('P5 10000 10000 255 '))).rejects.toThrow('the limit is 50,000,000 in all');
    await expect(decode(gifOf(Array(2001).fill({ rows: ['#'] })))).rejects.toThrow('has 2,001 frames');
    await expect(decode(new Uint8Array(LIMITS.pictureBytes + 1))).rejects.toThrow(
      'the limit for a picture is 32 MiB',
    );
  });
});

describe('a broken picture is refused with its name and the cause', () => {
  it.each(Object.entries(GOOD))('%s cut short', async (_, file) => {
    await expect(decode(file.subarray(0, -4))).rejects.toThrow(
      /art\.dat.*(cut short|damaged|no closing brace)/,
    );
  });

  it.each([
    [new Uint8Array(), 'art.dat is empty.'],
    [utf8('Dear diary'), 'art.dat is not a picture that Glowdot can read. Use a PNG'],
    [utf8('%PDF-1.7'), 'art.dat is in PDF format'],
    [fixture('lossy.webp').subarray(0, -9), 'art.dat is cut short'],
    [fixture('sizes.ico').subarray(0, -9), 'art.dat is cut short'],
    [fixture('deep.tif').subarray(0, -9), 'art.dat is cut short'],
    [OTHERS.Aseprite.subarray(0, -9), 'art.dat is cut short'],
    [utf8('P1 0 0 '), 'art.dat holds no pixels.'],
    [utf8('P2 1 1 9 10'), 'holds the value 10, where 9 is the highest allowed'],
    [patched(GOOD.PNG, 29, '00 00'), 'art.dat is a damaged PNG'],
    [utf8('<svg><g></svg>'), 'art.dat is a damaged SVG'],
  ])('case %#', async (file, message) => {
    await expect(decode(file)).rejects.toThrow(message);
  });

  it('a PNG that unpacks to far more than it says', async () => {
    const packed = deflateSync(Buffer.alloc(1 << 24));
    const length = Buffer.alloc(4);
    length.writeUInt32BE(packed.length);
    const file = Buffer.concat([
      GOOD.PNG.subarray(0, 33),
      length,
      utf8('IDAT'),
      packed,
      Buffer.alloc(4),
      GOOD.PNG.subarray(-12),
    ]);
    await expect(decode(file)).rejects.toThrow('do not have the lengths that it gives');
  });

  it('a GIF with a code that refers to itself', async () => {
    // In 3-bit codes: clear, then the undefined code 6 three times.
    const file = bytes(
      '"GIF89a" 04 00 01 00 80 00 00 00 00 00 FF FF FF 2C 00 00 00 00 04 00 01 00 00 02 02 B4 0D 00 3B',
    );
    await expect(decode(file)).rejects.toThrow('its compressed pixels make no sense');
  });
});

describe('an SVG reaches nothing outside itself', () => {
  const inScratch = scratchFolder(afterAll);
  const white = pngOf(['####', '####']);
  const mark = '<rect width="1" height="1" fill="#fff"/>';
  const linking = (href: string) =>
    svgOf(
      `<style>@import url("${href}");</style><image width="4" height="2" xlink:href="${href}"/><use href="${href}#a"/>${mark}`,
    );

  it('reads no file', async () => {
    const path = inScratch('white.png');
    writeFileSync(path, white);
    for (const href of [path, pathToFileURL(path).href])
      expect(await rowsOf(linking(href))).toEqual(['#...', '....']);
    expect(await notesOf(linking(path))).toContain('links to other files, which Glowdot never opens');
  });

  it('expands no outside entity', async () => {
    const path = inScratch('part.xml');
    writeFileSync(path, mark);
    const doctype = utf8(`<!DOCTYPE svg [<!ENTITY part SYSTEM "${pathToFileURL(path).href}">]>`);
    await expect(decode(Buffer.concat([doctype, svgOf('&part;')]))).rejects.toThrow(/damaged SVG.*entity/);
  });

  it('asks no server and runs no script', async () => {
    let connections = 0;
    const server = createServer((_, response) => response.end(white)).on('connection', () => connections++);
    await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/white.png`;
    try {
      expect(await rowsOf(linking(url))).toEqual(['#...', '....']);
      const script = `<script>fetch("${url}"); document.querySelector("rect").remove()</script>`;
      expect(await rowsOf(svgOf(mark + script))).toEqual(['#...', '....']);
      expect(connections).toBe(0);
    } finally {
      server.close();
    }
  });
});

describe('fuzzing', () => {
  const edit = fc.record({ at: fc.nat(), remove: fc.nat(2), insert: fc.uint8Array({ maxLength: 2 }) });

  it.each(Object.entries({ ...GOOD, ...OTHERS }))(
    'a mangled %s gives whole frames or a refusal that names it',
    async (name, good) => {
      const property = fc.asyncProperty(
        fc.array(edit, { minLength: 1, maxLength: 4 }),
        fc.boolean(),
        async (edits, inPlace) => {
          const file = [...good];
          for (const { at, remove, insert } of edits)
            file.splice(at % file.length, inPlace ? insert.length : remove, ...insert);
          const outcome = await decode(Uint8Array.from(file)).catch((error: unknown) => error as UserError);
          if (outcome instanceof UserError)
            expect(outcome.reason).toMatch(/^(?!.*(undefined|of null)).*art\.dat/);
          else
            for (const { rgba } of outcome.frames)
              expect(rgba.length).toBe(outcome.width * outcome.height * 4);
        },
      );
      await fc.assert(property, { seed: 5, numRuns: name in GOOD ? 400 : 200 });
    },
  );
});
