// Fonts as microcontroller libraries keep them, in C or C++ source.
import { decodeTextFile } from '@shared/base/text-file';
import { fontDeclarations } from '../c-source/declarations';
import { findGfxFonts } from '../c-source/gfx';
import { findIndexedTables } from '../c-source/indexed-tables';
import { findPlainTables } from '../c-source/plain-tables';
import { findU8g2Fonts } from '../c-source/u8g2';
import { speaksOfFont } from '../read/says-font';
import { severalFonts } from '../read/several';
import { FontFault, type FontSource } from '../read/source';
import type { FontFile, FontFormat } from './format';
import { sheet } from './sheet';

/** Their glyphs are packed in ways of their own, which must not be taken for a plain table. */
const OTHER_LIBRARIES = [
  { sign: /\blv_font_t\b/, name: 'an LVGL font' },
  { sign: /\bu8g_fntpgm_uint8_t\b/, name: 'a font of u8glib, the library before u8g2' },
  { sign: /\bglowdot_font_glyph\b/, name: "Glowdot's own export for firmware" },
  { sign: /\bGFXglyph\b/, name: 'a part of an Adafruit GFX font, without its bitmaps or its GFXfont' },
];
const REMEDY = 'Import the BDF or TTF file that it was made from.';

function openSource(file: FontFile): FontSource | Promise<FontSource> {
  const source = decodeTextFile(file.bytes);
  const declarations = fontDeclarations(source);
  const saysFont = speaksOfFont(source, file.name);
  const other = OTHER_LIBRARIES.find(({ sign }) => sign.test(source));
  const kinds = [
    { format: 'Adafruit GFX', find: findGfxFonts },
    { format: 'u8g2', find: findU8g2Fonts },
    { format: 'C table', find: findIndexedTables },
    { format: 'C table', table: true, find: () => (other ? [] : findPlainTables(declarations, saysFont)) },
  ];
  for (const { find, ...info } of kinds) {
    const [first, ...others] = find(declarations);
    if (first) return severalFonts({ ...info, unknownCharset: true }, [first, ...others]);
  }
  if (other) throw new FontFault(`it is ${other.name}, which Glowdot does not read`, REMEDY);
  if (!saysFont && sheet.recognises(file)) return sheet.open(file);
  throw new FontFault(
    'none of its arrays is an Adafruit GFX font, a u8g2 font or a table of equal glyphs',
    REMEDY,
  );
}

export const cSource: FontFormat = {
  name: 'an Adafruit GFX, u8g2 or plain font table in C',
  recognises: ({ start }) =>
    !/^\s*(<|\{|P[1-6]\s)|\0|^#define (\w+)_width[^]*\2_bits\[/.test(start) &&
    /\][^=;{}]{0,200}(=\s*["{/]|\{)|\bGFXfont\b/.test(start),
  open: openSource,
};
