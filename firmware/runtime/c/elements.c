/* ---- The elements that follow fields. Each is drawn with its box's top left at x, y. ---- */

enum { GD_PICTURE, GD_TEXT, GD_PICK, GD_BAR, GD_METER, GD_DIGITS, GD_MENU, GD_TREND };

/* What comes ahead of an element's first turn. */
GD_HELPER void gd_draw_fixed_part(gd_canvas *c, gd_at picture, gd_coord x, gd_coord y) {
    if (gd_takes_turn(c, 0)) gd_picture(c, picture, x, y);
}

#if GD_PICKS
/* The pictures are those for a value below 0, for each value, and for one past them all. */
GD_HELPER void gd_draw_pick(gd_canvas *c, gd_at at, gd_coord x, gd_coord y) {
    int32_t value = gd_value(c->values, &at);
    uint16_t count = gd_word(&at);
    uint16_t index = (uint16_t)(value < 0 ? 0 : value >= count ? count + 1 : value + 1);
    gd_picture(c, gd_locate(gd_pick(at, index)), x, y);
}
#endif

#if GD_GAUGES
enum { GD_FIRST_X, GD_FIRST_Y, GD_FIRST_WIDTH, GD_FIRST_HEIGHT, GD_PITCH_X, GD_PITCH_Y, GD_GAUGE_COORDS };

/* A first step's box, and how far each is from the one before. A bar's steps join up. */
GD_APART void gd_draw_gauge(gd_canvas *c, gd_at at, gd_coord x, gd_coord y, bool joined) {
    int32_t value = gd_value(c->values, &at);
    gd_coord lit = (gd_coord)gd_level(value, &at), step[GD_GAUGE_COORDS];
    gd_draw_fixed_part(c, gd_follow(&at), x, y);
    gd_read_coords(&at, step, GD_GAUGE_COORDS);
    step[GD_FIRST_X] += x;
    step[GD_FIRST_Y] += y;
    if (joined) {
        gd_coord *along = step[GD_PITCH_X] ? step : step + 1;
        if (along[GD_PITCH_X] < 0) along[GD_FIRST_X] -= lit - 1;
        along[GD_FIRST_WIDTH] = lit;
        lit = 1;
    }
    for (; lit-- && !GD_STOPPED(c); step[GD_FIRST_X] += step[GD_PITCH_X], step[GD_FIRST_Y] += step[GD_PITCH_Y]) {
        GD_TIRE(c, GD_SKIP_EFFORT);
        if (step[GD_FIRST_X] >= c->clip.right || step[GD_FIRST_X] + step[GD_FIRST_WIDTH] <= c->clip.left) continue;
        if (!gd_takes_turn(c, (uint16_t)(0xFFFF - (unsigned)lit))) continue;
        gd_fill(c, step[GD_FIRST_X], step[GD_FIRST_Y], step[GD_FIRST_WIDTH], step[GD_FIRST_HEIGHT]);
    }
}
#endif

#if GD_SEVEN_SEGMENTS
/* The face is the lit segments of 0 to 9 and of a minus, then the segments. What does not fit shows as dashes. */
GD_APART void gd_draw_digits(gd_canvas *c, gd_at at, gd_coord x, gd_coord y) {
    int32_t value = gd_value(c->values, &at);
    uint8_t reversed[10], figures, negative = value < 0, digits, least, digit;
    gd_at face;
    gd_coord width;
    digits = gd_byte(&at);
    least = gd_byte(&at);
    if (gd_byte(&at) && least < digits - negative) least = (uint8_t)(digits - negative);
    figures = gd_figures(value, reversed, least);
    GD_TIRE(c, figures * GD_STEP_EFFORT);
    gd_draw_fixed_part(c, gd_follow(&at), x, y);
    face = gd_follow(&at);
    width = gd_read_coord(&at);
    for (digit = 0; digit < digits && !GD_STOPPED(c); digit++) {
        gd_coord left = x + gd_read_coord(&at);
        uint8_t lit = digit < figures ? GD_READ(face + reversed[digit]) : 0, segment;
        if (figures + negative > digits || (negative && digit == figures)) lit = GD_READ(face + 10);
        if (left >= c->clip.right || left + width <= c->clip.left || !gd_takes_turn(c, digit + 1u)) continue;
        for (segment = 0; lit; segment++, lit >>= 1) {
            if (lit & 1) gd_picture(c, gd_locate(gd_pick(face + 11, segment)), left, y);
        }
    }
}
#endif

#if GD_MENUS
enum { GD_IN_ROW = 1, GD_CENTRED = 2, GD_OUTLINED = 4, GD_INVERTED = 8, GD_REFITTED = 16 };

/* Draws an item in its cell, or with no cell only gives its width. A centred one has no indent. */
GD_APART gd_coord gd_menu_item(gd_canvas *c, gd_at at, const gd_box *cell, gd_coord indent) {
    gd_coord width = gd_read_coord(&at), slack;
#if GD_MENU_FIELDS
    gd_text t;
    bool live = width < 0;
    if (live) {
        gd_take_text(c, &t, &at);
        gd_measure(c, &t, t.font[GD_LINE_HEIGHT] + 1);
        width = c->cursor.widest;
    }
    if (!cell || GD_STOPPED(c)) return width;
#endif
    /* Halves round down, as the editor's do. */
    slack = cell->right - cell->left - width;
    if (!indent) indent = (slack - (slack < 0)) / 2;
#if GD_MENU_FIELDS
    if (live) {
        slack = cell->bottom - cell->top - c->cursor.height + 1;
        gd_write_lines(c, &t, cell->left + indent, cell->top + (slack - (slack < 0)) / 2, 0, 0, t.font[GD_LINE_HEIGHT] + 1);
        return width;
    }
#endif
    gd_picture(c, at, cell->left + indent, cell->top);
    return width;
}

GD_HELPER void gd_highlight(gd_canvas *c, const gd_box *cell, uint8_t style, gd_at pointer) {
    gd_coord width = cell->right - cell->left, height = cell->bottom - cell->top;
    gd_pen(c, 0, 0xFF);
    gd_picture(c, pointer, cell->left, cell->top);
    if (style & GD_INVERTED) gd_blit(c, cell, 0, GD_SOLID);
#if GD_MENU_OUTLINES
    if (style & GD_OUTLINED) {
        gd_fill(c, cell->left, cell->top, width, 1);
        if (height > 1) gd_fill(c, cell->left, cell->bottom - 1, width, 1);
        gd_fill(c, cell->left, cell->top + 1, 1, height - 2);
        if (width > 1) gd_fill(c, cell->right - 1, cell->top + 1, 1, height - 2);
    }
#else
    (void)width;
    (void)height;
#endif
    gd_pen(c, 0xFF, 0xFF);
}

/* The list scrolls just far enough to show the chosen item. */
GD_APART void gd_draw_menu(gd_canvas *c, gd_at at, gd_coord x, gd_coord y) {
    int32_t value = gd_value(c->values, &at);
    gd_box whole = c->clip, cell;
    uint8_t style = gd_byte(&at);
    gd_coord count, shown, chosen, width, height, indent, item;
    gd_at pointer;
    count = gd_read_coord(&at);
    shown = gd_read_coord(&at);
    width = gd_read_coord(&at);
    height = gd_read_coord(&at);
    indent = gd_read_coord(&at);
    pointer = gd_follow(&at);
#if GD_MENU_FIELDS
    if (style & GD_REFITTED) {
        /* The width is the whole menu's, to be shared out by the widest item. */
        if (!GD_RESUMED(c)) c->slice.widest_item = 0;
        for (item = (gd_coord)c->slice.turn; item < count; item++) {
            gd_coord own;
            if (!gd_takes_turn(c, (uint16_t)item)) return;
            own = gd_menu_item(c, gd_locate(gd_pick(at, (uint16_t)item)), NULL, 0);
            if (GD_STOPPED(c)) return;
            GD_STEP(c, GD_STEP_EFFORT);
            if (own > c->slice.widest_item) c->slice.widest_item = own;
        }
        shown = width / (c->slice.widest_item + indent + 2);
        shown = shown < 1 ? 1 : shown > count ? count : shown;
        width /= shown;
    }
#endif
    chosen = (gd_coord)(value < 0 ? -1 : value > count ? count : value);
    item = chosen < shown ? 0 : chosen == count ? count - shown : chosen - shown + 1;
    for (; shown-- && !GD_STOPPED(c); item++) {
        cell.left = x;
        cell.top = y;
        cell.right = x + width;
        cell.bottom = y + height;
        if (style & GD_IN_ROW) x += width;
        else y += height;
        c->clip = cell;
        GD_TIRE(c, GD_STEP_EFFORT / 2);
        if (!gd_narrow(&c->clip, &whole) || !gd_takes_turn(c, (uint16_t)(count + item))) continue;
        gd_menu_item(c, gd_locate(gd_pick(at, (uint16_t)item)), &cell, style & GD_CENTRED ? 0 : indent);
        if (item == chosen && !GD_STOPPED(c)) gd_highlight(c, &cell, style, pointer);
    }
    c->clip = whole;
}
#endif

#if GD_TRENDS
/* The past levels of its track, then the present value's, the newest at the right edge. */
GD_APART void gd_draw_trend(gd_canvas *c, gd_at at, gd_coord x, gd_coord y) {
    int32_t value = gd_value(c->values, &at);
    uint8_t present = (uint8_t)(gd_level(value, &at) + 1), before = 0;
    const uint8_t *past = c->values + gd_word(&at) + 1;
    uint16_t count = gd_byte(&at), index;
    bool bars = gd_byte(&at);
    gd_coord step = gd_read_coord(&at);
    x += gd_read_coord(&at);
    y += gd_read_coord(&at);
    /* It starts one value ahead of the tile, for the line to join. */
    index = (uint16_t)(c->clip.left - x > step ? (c->clip.left - x) / step - 1 : 0);
    for (x += (gd_coord)index * step; index <= count && x < c->clip.right && !GD_STOPPED(c); index++, x += step) {
        uint8_t level = index < count ? past[index] : present;
        GD_TIRE(c, 2 * GD_SKIP_EFFORT);
        if (level && x + step > c->clip.left && y - (level > before ? level : before) < c->clip.bottom &&
            gd_takes_turn(c, index)) {
            if (bars) {
                gd_fill(c, x + (step > 1), y - level, step - (step > 1), level);
            } else if (y - (before && before < level ? before : level) >= c->clip.top) {
                if (step > 1 || !before) gd_fill(c, x, y - level, step, 1);
                if (before > level) gd_fill(c, x, y - before, 1, before - level + 1);
                else if (before) gd_fill(c, x, y - level, 1, level - before + 1);
            }
        }
        before = level;
    }
}
#endif

GD_HELPER void gd_draw_element(gd_canvas *c, gd_at at, gd_coord x, gd_coord y) {
    uint8_t kind = gd_byte(&at);
    x += gd_read_coord(&at);
    y += gd_read_coord(&at);
    if (kind == GD_PICTURE) gd_picture(c, gd_follow(&at), x, y);
#if GD_FONTS
    if (kind == GD_TEXT) gd_draw_text(c, at, x, y);
#endif
#if GD_PICKS
    if (kind == GD_PICK) gd_draw_pick(c, at, x, y);
#endif
#if GD_GAUGES
    if (kind == GD_BAR || kind == GD_METER) gd_draw_gauge(c, at, x, y, kind == GD_BAR);
#endif
#if GD_SEVEN_SEGMENTS
    if (kind == GD_DIGITS) gd_draw_digits(c, at, x, y);
#endif
#if GD_MENUS
    if (kind == GD_MENU) gd_draw_menu(c, at, x, y);
#endif
#if GD_TRENDS
    if (kind == GD_TREND) gd_draw_trend(c, at, x, y);
#endif
}
