import { concatBytes } from '../../base/bytes';
import type { Bitmap } from '../../raster/bitmap';
import type { Point } from '../../raster/rect';
import { DIGIT_MASKS, MINUS_MASK } from '../../render/seven-segment';
import { numbers, type Snippet } from './source';
import { CHUNK } from './transmit';

/** There is no frame buffer: a driver draws one small window of the glass at a time, and sends it. */
export const CANVAS: Snippet = {
  code: `/* The part of the glass being drawn: up to GD_CHUNK columns of 8 dots, bit 7 on top. */
#define GD_CHUNK ${CHUNK}
static uint8_t gd_dots[GD_CHUNK], gd_columns;
static int16_t gd_left, gd_top;

/* The element being drawn: its box, and its own dots before they are blended. */
static uint8_t gd_layer[GD_CHUNK];
static int16_t gd_x, gd_y, gd_width, gd_height;

enum { GD_SET, GD_CLEAR, GD_INVERT };

/* Starts an element, and says whether any of it is in view. */
static bool gd_begin(int16_t x, int16_t y, int16_t width, int16_t height) {
    gd_x = x;
    gd_y = y;
    gd_width = width;
    gd_height = height;
    return x < gd_left + gd_columns && x + width > gd_left && y < gd_top + 8 && y + height > gd_top;
}

/* Cuts a span of the box down to the box and to the view, in the view's terms. */
static bool gd_clip(int32_t *start, int32_t *end, int16_t box, int16_t offset, int16_t view) {
    *start = (*start < 0 ? 0 : *start) + offset;
    *end = (*end > box ? box : *end) + offset;
    if (*start < 0) *start = 0;
    if (*end > view) *end = view;
    return *start < *end;
}

/* Lights a rectangle of the element, or flips it. */
static void gd_fill(int32_t x, int32_t y, int32_t width, int32_t height, bool flip) {
    int32_t right = x + width, bottom = y + height;
    uint8_t rows;
    if (!gd_clip(&y, &bottom, gd_height, gd_y - gd_top, 8)) return;
    if (!gd_clip(&x, &right, gd_width, gd_x - gd_left, gd_columns)) return;
    rows = (uint8_t)((0xFF >> y) & ~(0xFF >> bottom));
    for (; x < right; x++) gd_layer[x] = flip ? gd_layer[x] ^ rows : gd_layer[x] | rows;
}

static void gd_blend(uint8_t blend) {
    uint8_t column;
    for (column = 0; column < gd_columns; column++) {
        if (blend == GD_SET) gd_dots[column] |= gd_layer[column];
        if (blend == GD_CLEAR) gd_dots[column] &= (uint8_t)~gd_layer[column];
        if (blend == GD_INVERT) gd_dots[column] ^= gd_layer[column];
        gd_layer[column] = 0;
    }
}`,
};

/** Dots as `gd_sprite` reads them: left, top, width and height of the ink, then its bits row by row. */
export function spriteBytes(dots: Bitmap, at: Point = { x: 0, y: 0 }): Uint8Array {
  const ink = dots.inkBounds();
  if (!ink) return numbers(0, 0, 0, 0);
  const bits = new Uint8Array(Math.ceil((ink.width * ink.height) / 8));
  dots
    .crop(ink)
    .dots.forEach((lit, index) => (bits[index >> 3] = (bits[index >> 3] ?? 0) | (lit << (index & 7))));
  return concatBytes([numbers(at.x + ink.x, at.y + ink.y, ink.width, ink.height), bits]);
}

export const SPRITE: Snippet = {
  needs: [CANVAS],
  code: `/* Draws stored dots, and gives what is stored after them. A scale of 0 only skips them. */
static const uint8_t *gd_sprite(const uint8_t *at, int32_t x, int32_t y, uint8_t scale, bool flip) {
    int32_t width, height, row, column;
    x += gd_number(&at) * scale;
    y += gd_number(&at) * scale;
    width = gd_number(&at);
    height = gd_number(&at);
    if (scale && gd_x + x < gd_left + gd_columns && gd_x + x + width * scale > gd_left) {
        for (row = 0; row < height; row++, y += scale) {
            if (gd_y + y + scale <= gd_top || gd_y + y >= gd_top + 8) continue;
            for (column = 0; column < width; column++) {
                int32_t index = row * width + column;
                if ((GD_READ(at + (index >> 3)) >> (index & 7)) & 1) gd_fill(x + column * scale, y, scale, scale, flip);
            }
        }
    }
    return at + ((width * height + 7) >> 3);
}`,
};

export const LEVEL: Snippet = {
  code: `/* How many steps of a gauge are lit. */
static int32_t gd_level(int32_t value, int32_t least, int32_t most, int32_t steps) {
    if (value >= most) return steps;
    if (value <= least) return 0;
    return (int32_t)(((int64_t)value - least) * steps / ((int64_t)most - least));
}`,
};

export const MENU: Snippet = {
  needs: [SPRITE],
  code: `/* The sprites are the highlight, then each item. The list scrolls just far enough to show the chosen one. */
static void gd_menu(const uint8_t *sprites, int32_t chosen, int16_t count, int16_t shown, int32_t across, int32_t down) {
    const uint8_t *at = gd_sprite(sprites, 0, 0, 0, false);
    int32_t first = chosen < shown ? 0 : chosen >= count ? count - shown : chosen - shown + 1, place;
    for (place = -first; place < shown; place++) {
        at = gd_sprite(at, place * across, place * down, place >= 0, false);
        if (first + place == chosen) gd_sprite(sprites, place * across, place * down, 1, true);
    }
}`,
};

export const SEVEN_SEGMENT: Snippet = {
  needs: [SPRITE],
  code: `static const uint8_t gd_digit_segments[] GD_ROM = {${DIGIT_MASKS.join(', ')}};

/* The layout is each digit's left edge, from the last, then segments a to g. What does not fit shows as dashes. */
static void gd_seven_segment(const uint8_t *layout, int32_t value, uint8_t digits, uint8_t least, bool zeros) {
    uint32_t rest = value < 0 ? 0u - (uint32_t)value : (uint32_t)value, probe;
    uint8_t figures = 0, digit, segment, negative = value < 0;
    const uint8_t *segments = layout;
    for (probe = rest; probe; probe /= 10) figures++;
    if (figures < least) figures = least;
    if (zeros && figures < digits - negative) figures = digits - negative;
    for (digit = 0; digit < digits; digit++) gd_number(&segments);
    for (digit = 0; digit < digits; digit++, rest /= 10) {
        int32_t x = gd_number(&layout);
        const uint8_t *at = segments;
        uint8_t lit = digit < figures ? GD_READ(gd_digit_segments + rest % 10) : 0;
        if (figures + negative > digits || (negative && digit == figures)) lit = ${MINUS_MASK};
        for (segment = 0; segment < 7; segment++) at = gd_sprite(at, x, 0, (lit >> segment) & 1, false);
    }
}`,
};
