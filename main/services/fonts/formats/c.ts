import { hex } from '@shared/base/bytes';
import { cIdentifier } from '@shared/base/identifiers';
import { cByteLines, cComment } from '@shared/export/c-text';
import { describeCharacter } from '@shared/fonts/characters';
import type { Font } from '@shared/project/assets';
import { Bitmap } from '@shared/raster/bitmap';
import { packArea } from '@shared/raster/packing';

const LAYOUT = [
  "A glyph's dots run column by column from the left, in (height + 7) / 8 bytes for each",
  'column, top byte first. Bit 7 is the top dot, and a set bit is lit.',
];

const GLYPH_TYPE = `#ifndef GLOWDOT_FONT_GLYPH_DEFINED
#define GLOWDOT_FONT_GLYPH_DEFINED
typedef struct {
    uint32_t code;          /* Unicode code point */
    uint32_t offset;        /* of its first byte in the font's dots */
    uint16_t width, height; /* of its dots */
    int16_t left, top;      /* of its dots, from the pen and from the top of the line */
    int16_t advance;        /* of the pen */
} glowdot_font_glyph;
#endif`;

function finder(name: string, count: string): string {
  return `/* The glyph of a code point, or NULL. */
const glowdot_font_glyph *${name}_find(uint32_t code)
{
    uint32_t low = 0, high = ${count};
    while (low < high) {
        const uint32_t middle = low + (high - low) / 2;
        if (${name}_glyphs[middle].code == code) return &${name}_glyphs[middle];
        if (${name}_glyphs[middle].code < code) low = middle + 1;
        else high = middle;
    }
    return NULL;
}`;
}

/** One C99 file that needs only the standard headers. */
export function writeC(font: Font): string {
  const name = `font_${cIdentifier(font.name, 'f')}`;
  const macro = name.toUpperCase();
  const dotLines: string[] = [];
  let offset = 0;
  const glyphLines = font.glyphs.map(({ code, left, top, advance, rows }) => {
    const dots = Bitmap.fromRows(rows);
    const bytes = packArea(dots, dots.bounds, 'columns');
    const comment = cComment(describeCharacter(code));
    if (bytes.length) dotLines.push(`    ${comment}`, ...cByteLines(bytes));
    const fields = [`0x${hex(code, 4)}`, offset, dots.width, dots.height, left, top, advance];
    offset += bytes.length;
    return `    { ${fields.join(', ')} }, ${comment}`;
  });
  const heading = [
    `${font.name}, exported by Glowdot.`,
    ...(font.notice ? [font.notice] : []),
    '',
    ...LAYOUT,
  ];
  return `${cComment(heading)}
#include <stddef.h>
#include <stdint.h>

${GLYPH_TYPE}

#define ${macro}_WIDTH ${font.width}
#define ${macro}_HEIGHT ${font.height}
#define ${macro}_BASELINE ${font.baseline}
#define ${macro}_GLYPH_COUNT ${font.glyphs.length}

extern const uint8_t ${name}_dots[];
extern const glowdot_font_glyph ${name}_glyphs[];
const glowdot_font_glyph *${name}_find(uint32_t code);

const uint8_t ${name}_dots[] = {
${dotLines.join('\n') || '    0x00,'}
};

/* In order of code. */
const glowdot_font_glyph ${name}_glyphs[] = {
${glyphLines.join('\n')}
};

${finder(name, `${macro}_GLYPH_COUNT`)}
`;
}
