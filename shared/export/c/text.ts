import { concatBytes } from '../../base/bytes';
import { glyphFor, missingGlyph } from '../../fonts/layout';
import type { Typeface } from '../../project/typeface';
import { bitmapOf } from '../../raster/bitmap';
import { SPRITE, spriteBytes } from './drawing';
import { numbers, type Snippet } from './source';

const threeBytes = (value: number): number[] => [value & 0xff, (value >> 8) & 0xff, value >> 16];

export function codePointsOf(text: string): number[] {
  return Array.from(text, (character) => character.codePointAt(0) ?? 0);
}

/** Cell width, cell height and count; an index of code and offset; then each advance and sprite. Code 0 is missing. */
export function fontBytes(typeface: Typeface, wanted: Iterable<number>): Uint8Array {
  const codes = [...wanted]
    .filter((code) => code === 0x20 || (code > 0 && typeface.glyph(code)))
    .sort((a, b) => a - b);
  const records = [missingGlyph(typeface), ...codes.map((code) => glyphFor(typeface, code))].map(
    ({ advance, rows, left, top }) =>
      concatBytes([numbers(advance), spriteBytes(bitmapOf(rows), { x: left, y: top })]),
  );
  let offset = 0;
  const index = records.map((record, at) => {
    const entry = [...threeBytes(codes[at - 1] ?? 0), ...threeBytes(offset)];
    offset += record.length;
    return entry;
  });
  return concatBytes([numbers(typeface.width, typeface.height, records.length), ...index, ...records]);
}

/** The driver defines `gd_code`, wide enough for its characters, and `GD_TEXT_LENGTH`. */
const TEXT_BUFFER: Snippet = { code: 'static gd_code gd_text[GD_TEXT_LENGTH];\nstatic int32_t gd_length;' };

export const APPEND_STORED: Snippet = {
  needs: [TEXT_BUFFER],
  code: `static void gd_append_stored(const uint8_t *at) {
    int32_t count = gd_number(&at);
    while (count--) gd_text[gd_length++] = (gd_code)gd_number(&at);
}`,
};

export const APPEND_TEXT: Snippet = {
  needs: [TEXT_BUFFER],
  code: `static void gd_append_text(const gd_code *codes, uint8_t count) {
    while (count--) gd_text[gd_length++] = *codes++;
}`,
};

export const APPEND_NUMBER: Snippet = {
  needs: [TEXT_BUFFER],
  code: `static void gd_append_number(int32_t value, uint8_t decimals, int8_t width, bool zeros, bool plus) {
    uint32_t rest = value < 0 ? 0u - (uint32_t)value : (uint32_t)value;
    uint8_t reversed[11], count = 0, sign = value < 0 ? '-' : plus ? '+' : 0;
    do {
        if (decimals && count == decimals) reversed[count++] = '.';
        reversed[count++] = (uint8_t)('0' + rest % 10);
        rest /= 10;
    } while (rest || count <= decimals);
    if (sign && zeros) gd_text[gd_length++] = sign;
    for (; width > count + (sign != 0); width--) gd_text[gd_length++] = zeros ? '0' : ' ';
    if (sign && !zeros) gd_text[gd_length++] = sign;
    while (count) gd_text[gd_length++] = reversed[--count];
}`,
};

export const STORE_TEXT: Snippet = {
  code: `/* Keeps UTF-8 as character codes, and says whether they changed. */
static bool gd_store_text(gd_code *codes, uint8_t *length, uint8_t most, const char *text) {
    const uint8_t *at = (const uint8_t *)(text ? text : "");
    uint8_t count = 0;
    bool changed = false;
    for (; *at && count < most; count++) {
        uint32_t code = *at++;
        uint8_t more = code >= 0xF0 ? 3 : code >= 0xE0 ? 2 : code >= 0xC0;
        bool broken = code >= 0x80 && !more;
        if (more) code &= 0x3Fu >> more;
        for (; more && (*at & 0xC0) == 0x80; more--) code = code << 6 | (*at++ & 0x3F);
        if (broken || more || code != (gd_code)code) code = 0;
        if (codes[count] != code) changed = true;
        codes[count] = (gd_code)code;
    }
    if (count != *length) changed = true;
    *length = count;
    return changed;
}`,
};

/** The same layout as `layoutText`. */
export const DRAW_TEXT: Snippet = {
  needs: [SPRITE, TEXT_BUFFER],
  code: `static const uint8_t *gd_index;
static int32_t gd_cell_width, gd_glyph_count, gd_spacing;

static uint32_t gd_read_three(const uint8_t *at) {
    return GD_READ(at) | (uint32_t)GD_READ(at + 1) << 8 | (uint32_t)GD_READ(at + 2) << 16;
}

/* A character's sprite and advance. The first glyph stands for any that the font lacks. */
static const uint8_t *gd_glyph(gd_code code, int32_t *advance) {
    int32_t low = 0, high = gd_glyph_count;
    const uint8_t *at;
    while (high - low > 1) {
        int32_t middle = (low + high) >> 1;
        if (gd_read_three(gd_index + 6 * middle) > code) high = middle;
        else low = middle;
    }
    if (gd_read_three(gd_index + 6 * low) != code) low = 0;
    at = gd_index + 6 * gd_glyph_count + gd_read_three(gd_index + 6 * low + 3);
    *advance = gd_number(&at);
    return at;
}

/* The width of the line from start, where it ends, and where the next begins. A room below 0 never wraps. */
static int32_t gd_line(int32_t start, int32_t room, int32_t *end, int32_t *next) {
    int32_t pen = 0, width = 0, space = start, width_at_space = 0, advance, at;
    for (at = start; at < gd_length && gd_text[at] != '\\n'; at++) {
        int32_t reach;
        gd_glyph(gd_text[at], &advance);
        reach = pen + (advance < gd_cell_width ? advance : gd_cell_width);
        if (gd_text[at] == ' ') {
            space = at;
            width_at_space = width;
        }
        if (room >= 0 && at > start && reach > room) {
            *end = *next = at;
            if (space == start) return width;
            *end = space;
            *next = space + 1;
            if (*next == gd_length || gd_text[*next] == '\\n') ++*next;
            return width_at_space;
        }
        width = reach;
        pen += advance + gd_spacing;
    }
    *end = at;
    *next = at + 1;
    return width;
}

/* Draws gd_text in the element's box, and empties it. Alignments are 0 (start), 1 (centre) and 2 (end). */
static void gd_draw_text(const uint8_t *font, uint8_t across, uint8_t down, bool wrap, int8_t letter_spacing,
                         int8_t line_spacing, uint8_t scale) {
    int32_t room = wrap ? gd_width / scale : -1, height, pitch, lines = 0, start, end, next, advance, x, y;
    gd_cell_width = gd_number(&font);
    height = gd_number(&font);
    gd_glyph_count = gd_number(&font);
    gd_index = font;
    gd_spacing = letter_spacing;
    pitch = (height + line_spacing) * scale;
    for (start = 0; start <= gd_length; start = next, lines++) gd_line(start, room, &end, &next);
    y = (gd_height - (lines - 1) * pitch - height * scale) * down / 2;
    for (start = 0; start <= gd_length; start = next, y += pitch) {
        x = (gd_width - gd_line(start, room, &end, &next) * scale) * across / 2;
        for (; start < end; start++) {
            gd_sprite(gd_glyph(gd_text[start], &advance), x, y, scale, false);
            x += (advance + letter_spacing) * scale;
        }
    }
    gd_length = 0;
}`,
};
