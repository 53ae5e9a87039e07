import type { Field } from '../../../protocol/field';
import { byte, choice, flag, payload, selecting, word } from '../../../protocol/fields';
import { BAND } from '../../../raster/rect';
import { ESC, FONT, US } from '../../noritake/gu-series/codes';
import {
  CODE_PAGES,
  FIRST_CHARACTER,
  LAST_CHARACTER,
  magnifyUpTo,
  OVERFLOWS,
  TEXT_COMMANDS,
} from '../../noritake/gu-series/commands';
import type { Gu3000Model } from '../models';
import { mostMagnifiedOf } from '../profile';
import { FONT_CODES, FONTS, WIDTH_CODES, type FontSize } from './fonts';
import { strict } from './layout';

/** Glyphs for consecutive codes from `first`. Each is its columns, with the top dot in a column's highest bit. */
export type Download = { first: number; glyphs: readonly (readonly number[])[] };

/** The first and last code, then each glyph behind its own column count. */
function downloadField(size: FontSize): Field<Download> {
  const { width, height } = FONTS[size];
  const weights = Array.from({ length: height / BAND }, (_, band) => 2 ** (height - BAND * (band + 1)));
  const glyph = {
    kind: 'list',
    item: { kind: 'number', min: 0, max: 2 ** height - 1 },
    min: 0,
    max: width,
  } as const;
  return {
    form: {
      kind: 'group',
      members: {
        first: { kind: 'number', min: FIRST_CHARACTER, max: LAST_CHARACTER },
        glyphs: { kind: 'list', item: glyph, min: 1, max: LAST_CHARACTER - FIRST_CHARACTER + 1 },
      },
    },
    write: ({ first, glyphs }) => [
      first,
      first + glyphs.length - 1,
      ...glyphs.flatMap((columns) => [
        columns.length,
        ...columns.flatMap((column) => weights.map((weight) => Math.floor(column / weight) % 0x100)),
      ]),
    ],
    read(input) {
      const first = input.take();
      const last = first < FIRST_CHARACTER ? 0 : input.take();
      const glyphs: number[][] = [];
      for (let code = first; code <= last && !input.short; code++) {
        const length = input.take();
        if (length > width) {
          input.complain(`has a glyph of ${length} columns, more than ${width}`);
          break;
        }
        glyphs.push(
          Array.from({ length }, () => weights.reduce((sum, weight) => sum + input.take() * weight, 0)),
        );
      }
      return { first, glyphs };
    },
  };
}

const define = (size: FontSize) =>
  strict({
    title: `Define ${size} characters`,
    summary: 'Stores glyphs under consecutive codes, 16 at most of each size.',
    code: [ESC, 0x26, FONT_CODES[size]],
    fields: { characters: downloadField(size) },
    rule: ({ characters: { first, glyphs } }) =>
      first + glyphs.length - 1 > LAST_CHARACTER ? 'the codes run past FFh' : undefined,
  });

const TWO_BYTE_CODE = word(0, 0xffff, 'high-first');

export function textCommands(model: Gu3000Model) {
  const most = mostMagnifiedOf(model);
  const { codePage, overflow, twoByteSet } = TEXT_COMMANDS;
  return {
    ...TEXT_COMMANDS,
    clearLine: strict({
      title: 'Clear line',
      summary: "Blanks the cursor's line and moves to its start.",
      code: [0x18],
    }),
    clearToEnd: strict({
      title: 'Clear to end',
      summary: 'Blanks the line from the cursor onwards.',
      code: [0x19],
    }),
    codePage: strict({ ...codePage, fields: { page: choice({ ...CODE_PAGES, flash: 0xff }) } }),
    overflow: strict({
      ...overflow,
      fields: { mode: selecting(choice({ ...OVERFLOWS, scrollingLeft: 5 })) },
    }),
    scrollQuality: strict({
      title: 'Scroll quality',
      summary: 'Lets sideways scrolling slow down rather than flicker.',
      code: [US, 0x6d],
      fields: { steady: flag() },
    }),
    fontSize: strict({
      title: 'Font size',
      summary: 'Chooses the one-byte font.',
      code: [...FONT, 0x01],
      fields: { size: choice(FONT_CODES) },
    }),
    twoByteType: strict({
      ...twoByteSet,
      title: 'Two-byte type',
      summary: 'The same as Two-byte set. On a GU-7000 this code is the character width.',
      code: [...FONT, 0x03],
    }),
    characterWidth: strict({
      title: 'Character width',
      summary: 'Fixed, or proportional with ever more blank around each glyph.',
      code: [...FONT, 0x04],
      fields: { width: choice(WIDTH_CODES) },
    }),
    magnify: strict(magnifyUpTo(most.x, most.y)),
    bold: strict({
      title: 'Bold',
      summary: 'Thickens the characters that follow.',
      code: [...FONT, 0x41],
      fields: { on: flag() },
    }),
    define6x8: define('6x8'),
    define8x16: define('8x16'),
    define12x24: define('12x24'),
    define16x32: define('16x32'),
    deleteDownload: strict({
      title: 'Delete download character',
      summary: 'Gives a code its built-in character back.',
      code: [ESC, 0x3f],
      fields: { size: choice(FONT_CODES), code: byte(FIRST_CHARACTER, LAST_CHARACTER) },
    }),
    defineTwoByte: strict({
      title: 'Define two-byte character',
      summary: 'Stores a glyph under one of the 16 codes from EC40h (Japanese) or FEA1h.',
      code: FONT,
      fields: {
        size: selecting(choice({ '16x16': 0x10, '32x32': 0x14 })),
        code: TWO_BYTE_CODE,
        data: payload(128),
      },
      dataLength: ({ size }) => (size === '16x16' ? 32 : 128),
    }),
    deleteTwoByte: strict({
      title: 'Delete two-byte character',
      summary: 'Forgets a two-byte download character.',
      code: FONT,
      fields: { size: selecting(choice({ '16x16': 0x11, '32x32': 0x15 })), code: TWO_BYTE_CODE },
    }),
  };
}
