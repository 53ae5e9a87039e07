/* ---- The elements that follow fields. Each is drawn with its top left at the canvas's x and y, which it may move. ---- */

/* Draws the part of an element that never changes, such as its border, as turn 0. */
GD_NOINLINE void gd_draw_fixed_part(gd_canvas *c, gd_at link) {
    if (gd_takes_turn(c, 0)) gd_picture(c, gd_follow(link));
}

GD_HELPER void gd_draw_picture(gd_canvas *c, gd_at at) {
    gd_picture(c, gd_follow(at + GD_PICTURE_DOTS));
}

#if GD_PICKS
GD_HELPER void gd_draw_pick(gd_canvas *c, gd_at at) {
    int32_t value = gd_value(c->values, at + GD_PICK_SLOT);
    uint16_t count = gd_word(at + GD_PICK_COUNT);
    uint16_t index = value < 0 ? 0 : (uint16_t)((value >= count ? count : (uint16_t)value) + 1u);
    gd_picture(c, gd_locate(gd_pick(at + GD_PICK_BYTES, index)));
}
#endif

/* How many steps of a gauge's scale its value reaches. */
GD_HELPER uint16_t gd_reading(const gd_canvas *c, gd_at slot, gd_at scale) {
    int32_t value = gd_value(c->values, slot);
#if GD_FIELD_RANGES
    uint16_t steps = gd_word(scale + GD_SCALE_STEPS);
    if (steps >= GD_BY_FIELDS_STEPS) {
        int32_t least = gd_value(c->values, scale + GD_SCALE_LEAST), most = gd_value(c->values, scale + GD_SCALE_MOST);
        steps = (uint16_t)(steps - GD_BY_FIELDS_STEPS);
        if (most <= least || value <= least) return 0;
        return value >= most ? steps : gd_share((uint32_t)value - (uint32_t)least, (uint32_t)most - (uint32_t)least, steps);
    }
#endif
    return gd_level(value, scale);
}

#if GD_GAUGES
/* Draws the frame, makes the first step the area, and gives how many steps are lit. */
GD_NOINLINE gd_coord gd_begin_gauge(gd_canvas *c, gd_at at, gd_coord *pitch) {
    gd_draw_fixed_part(c, at + GD_GAUGE_FRAME);
    gd_read_coords(gd_read_coords(at + GD_GAUGE_BYTES, c->area, GD_GAUGE_PITCH_X), pitch, 2);
    c->area[GD_GAUGE_X] += c->x;
    c->area[GD_GAUGE_Y] += c->y;
    return (gd_coord)gd_reading(c, at + GD_GAUGE_SLOT, at + GD_GAUGE_SCALE);
}

/* A bar's steps are single dots that join up. */
GD_HELPER void gd_draw_bar(gd_canvas *c, gd_at at) {
    gd_coord pitch[2], lit = gd_begin_gauge(c, at, pitch), *along = c->area + !pitch[0];
    if (pitch[0] + pitch[1] < 0) along[GD_GAUGE_X] -= lit - 1;
    along[GD_GAUGE_WIDTH] = lit;
    if (gd_takes_turn(c, 1)) gd_fill_area(c);
}

GD_HELPER void gd_draw_meter(gd_canvas *c, gd_at at) {
    gd_coord pitch[2], lit = gd_begin_gauge(c, at, pitch);
    for (; lit-- && !GD_STOPPED(c); c->area[GD_GAUGE_X] += pitch[0], c->area[GD_GAUGE_Y] += pitch[1]) {
        GD_USE_EFFORT(c, GD_SKIP_EFFORT);
        if (c->area[GD_GAUGE_X] >= c->clip.right || c->area[GD_GAUGE_X] + c->area[GD_GAUGE_WIDTH] <= c->clip.left) continue;
        if (gd_takes_turn(c, (uint16_t)~lit)) gd_fill_area(c);
    }
}
#endif

#if GD_SEVEN_SEGMENTS
/* What does not fit shows as dashes. */
GD_HELPER void gd_draw_digits(gd_canvas *c, gd_at at) {
    int32_t value = gd_value(c->values, at + GD_DIGITS_SLOT);
    uint8_t reversed[10], negative = value < 0, figures = GD_READ(at + GD_DIGITS_LEAST), digit;
    uint8_t digits = GD_READ(at + GD_DIGITS_COUNT), room = (uint8_t)(digits - negative);
    gd_at face = gd_follow(at + GD_DIGITS_FACE);
    gd_coord left = c->x;
    if (GD_READ(at + GD_DIGITS_LEADING_ZEROS) && figures < room) figures = room;
    figures = gd_decimal_digits(value, reversed, figures);
    GD_USE_EFFORT(c, figures * GD_STEP_EFFORT);
    gd_draw_fixed_part(c, at + GD_DIGITS_POINT);
    for (digit = 0; digit < digits; digit++) {
        uint8_t lit = GD_FACE_MINUS, segment;
        if (figures <= room) {
            if (digit < figures) lit = reversed[digit];
            else if (!negative || digit > figures) return;
        }
        c->x = left + (int16_t)gd_word(at + GD_DIGITS_BYTES + 2u * digit);
        if (c->x >= c->clip.right || c->x + (gd_coord)gd_word(at + GD_DIGITS_WIDTH) <= c->clip.left) continue;
        if (!gd_takes_turn(c, (uint16_t)(digit + 1u))) continue;
        for (segment = 0, lit = GD_READ(face + lit); lit; segment++, lit = (uint8_t)(lit >> 1)) {
            if (lit & 1) gd_picture(c, gd_locate(gd_pick(face + GD_FACE_SEGMENTS, segment)));
        }
    }
}
#endif

#if GD_MENUS
#include "menu.c"
#endif

#if GD_DIALS
#include "dials.c"
#endif

#if GD_SPECTRA
#include "spectrum.c"
#endif

#if GD_TRENDS
/* A trend graph shows the levels in its track, which is its history, and then the present value's at the right edge. */
GD_HELPER void gd_draw_trend(gd_canvas *c, gd_at at) {
    uint8_t present = (uint8_t)(gd_level(gd_value(c->values, at + GD_TREND_SLOT), at + GD_TREND_SCALE) + 1), before = 0;
    const uint8_t *past = c->values + gd_word(at + GD_TREND_TRACK) + 1;
    uint8_t count = GD_READ(at + GD_TREND_LENGTH), bars = GD_READ(at + GD_TREND_BARS);
    uint16_t index = 0;
    gd_coord step;
    gd_read_coords(at + GD_TREND_BYTES, c->area, GD_TREND_COORDS);
    step = c->area[GD_TREND_STEP];
    c->x += c->area[GD_TREND_X];
    c->y += c->area[GD_TREND_HEIGHT];
    /* It starts one value to the left of the tile, so that the line joins up across the tile's edge. */
    if (c->clip.left - c->x > step) index = (uint16_t)((uint16_t)(c->clip.left - c->x) / (uint16_t)step - 1u);
    for (c->x += (gd_coord)index * step; index <= count && c->x < c->clip.right && !GD_STOPPED(c); index++, c->x += step) {
        uint8_t level = index < count ? past[index] : present, high = level, low = level;
        if (before > level) high = before;
        else if (before) low = before;
        before = level;
        GD_USE_EFFORT(c, 2 * GD_SKIP_EFFORT);
        if (!level || c->y - high >= c->clip.bottom || (!bars && c->y - low < c->clip.top)) continue;
        if (!gd_takes_turn(c, index)) continue;
        if (bars) {
            gd_fill(c, c->x + (step > 1), c->y - level, step - (step > 1), level);
        } else {
            if (step > 1) gd_fill(c, c->x, c->y - level, step, 1);
            gd_fill(c, c->x, c->y - high, 1, high - low + 1);
        }
    }
}
#endif

GD_HELPER void gd_draw_live(gd_canvas *c, gd_at at) {
    c->x += (int16_t)gd_word(at + GD_LIVE_X);
    c->y += (int16_t)gd_word(at + GD_LIVE_Y);
#if defined(GD_NEAR)
    ((gd_drawer)gd_word(at + GD_LIVE_DRAWER))(c, at + GD_LIVE_BYTES);
#else
    gd_drawer_of(GD_READ(at + GD_LIVE_DRAWER))(c, at + GD_LIVE_BYTES);
#endif
}
