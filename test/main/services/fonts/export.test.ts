import freetype from '@julusian/freetype2';
import { decode } from 'fast-png';
import { expect, it } from 'vitest';
import { exportFont } from '@main/services/fonts/export-font';
import { BUNDLED_FONTS } from '@shared/fonts/bundled';
import { blankFont, copyOfBundled } from '@shared/fonts/new-font';
import { AWKWARD_BDF, AWKWARD_SHAPES, readFont, shapesOf } from '../../../support/fonts';

const awkward = async () => (await readFont(AWKWARD_BDF)).font;
const text = ({ bytes }: { bytes: Uint8Array }) => new TextDecoder().decode(bytes);

it.each(['bdf', 'png'] as const)(
  '%s keeps every dot, offset and advance, the cell, the name and the notice',
  async (format) => {
    const described = {
      name: 'Caf\u00e9 "漢字"',
      notice: 'Free, "as is"',
      width: 12,
      height: 8,
      baseline: 6,
    };
    const { bytes, notes } = exportFont({ ...(await awkward()), ...described }, format);
    const { font } = await readFont(bytes);
    expect(shapesOf(font)).toEqual(AWKWARD_SHAPES);
    expect(font).toMatchObject(described);
    expect(notes).toEqual([]);
  },
);

it('writes BDF that FreeType reads alike, whatever the font is called', async () => {
  const { bytes } = exportFont({ ...(await awkward()), name: 'a-b\nENDFONT', notice: 'one\ntwo' }, 'bdf');
  const face = freetype.NewMemoryFace(Buffer.from(bytes));
  face.selectSize(0);
  const { bitmap, bitmapLeft, bitmapTop, metrics } = face.loadChar(0x6a);
  expect([...bitmap!.buffer]).toEqual([0x20, 0x20, 0x20, 0xc0]);
  expect([bitmapLeft, bitmapTop, metrics.horiAdvance / 64]).toEqual([-1, 2, 3]);
});

it('writes hex as it read it', async () => {
  const file = `0041:0000000018242442427E424242420000\n01F600:${'8001'.repeat(16)}\n`;
  const exported = exportFont((await readFont(file)).font, 'hex');
  expect([text(exported), exported.notes]).toEqual([file, []]);
});

it("puts a small font on hex's baseline, and says whose spacing changes", async () => {
  const exported = exportFont(await awkward(), 'hex');
  expect(text(exported)).toContain(`006A:${'00'.repeat(12)}202020C0\n`);
  expect(exported.notes.join()).toContain('j (U+006A)');
});

it('refuses to clip a tall font into hex, and to export an empty one', () => {
  const tall = blankFont({ width: 24, height: 24 }, false);
  const bar = { code: 0x7c, left: 0, top: 0, advance: 24, rows: Array(24).fill('#') };
  expect(() => exportFont({ ...tall, glyphs: [bar] }, 'hex')).toThrow(/span 24 rows.*Export as BDF/);
  expect(() => exportFont({ ...tall, glyphs: [] }, 'bdf')).toThrow(/has no glyphs/);
});

it('lays a sheet out in rows of 16 cells', () => {
  const font = copyOfBundled(
    BUNDLED_FONTS.get('bundled:5x7')!,
    Array.from({ length: 17 }, (_, index) => 0x44 + index),
  );
  const { width, height, data } = decode(exportFont(font, 'png').bytes);
  expect([width, height]).toEqual([80, 14]);
  // The bar of the seventeenth letter, T.
  expect([...data.slice(7 * 80, 7 * 80 + 6)]).toEqual([255, 255, 255, 255, 255, 0]);
});
