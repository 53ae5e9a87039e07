/* ---- Texts with fields in them, laid out as the editor does. ---- */

enum { GD_MISSING, GD_NEWLINE, GD_SPACE, GD_ZERO, GD_MINUS = GD_ZERO + 10, GD_PLUS, GD_POINT };
enum { GD_TEXT_END, GD_LITERAL, GD_NUMBER, GD_LABEL, GD_HELD };

GD_HELPER gd_symbol gd_read_symbol(gd_at *at) {
    return (gd_symbol)(sizeof(gd_symbol) > 1 ? gd_word(at) : gd_byte(at));
}

GD_APART void gd_append(gd_text *t, gd_symbol symbol) {
    t->symbols[t->length++] = symbol;
}

GD_HELPER void gd_append_literal(gd_text *t, gd_at *at) {
    uint16_t count = gd_word(at);
    if (sizeof(gd_symbol) == 1) {
        gd_read_bytes(at, (uint8_t *)t->symbols + t->length, count);
        t->length += count;
    } else {
        gd_symbol *symbol = t->symbols + t->length;
        gd_at here = *at;
        for (t->length += count; count--; here += 2) *symbol++ = (gd_symbol)GD_READ_WORD(here);
        *at = here;
    }
}

/* Zeros go between the sign and the digits, spaces before the sign. */
GD_HELPER void gd_append_number(gd_text *t, int32_t value, gd_at *at) {
    uint8_t decimals = gd_byte(at), reversed[10], count = gd_figures(value, reversed, decimals + 1), pad, sign;
    int8_t spare = (int8_t)(gd_byte(at) - count - (decimals != 0));
#if GD_SLICES
    t->figures += count;
#endif
    pad = gd_byte(at);
    sign = gd_byte(at);
    if (value < 0) sign = GD_MINUS;
    if (sign) spare--;
    if (sign && pad == GD_ZERO) gd_append(t, sign);
    while (spare-- > 0) gd_append(t, pad);
    if (sign && pad != GD_ZERO) gd_append(t, sign);
    while (count) {
        if (count == decimals) gd_append(t, GD_POINT);
        gd_append(t, (gd_symbol)(GD_ZERO + reversed[--count]));
    }
}

GD_APART void gd_fill_text(gd_text *t, gd_at at, const uint8_t *values) {
    uint8_t part;
    t->length = 0;
#if GD_SLICES
    t->figures = 0;
#endif
    while ((part = gd_byte(&at)) != GD_TEXT_END) {
        if (part == GD_LITERAL) {
            gd_append_literal(t, &at);
#if GD_TEXT_FIELDS
        } else if (part == GD_HELD) {
            const uint8_t *held = values + gd_word(&at);
            uint8_t count = *held++;
            gd_symbol *symbol = t->symbols + t->length;
            for (t->length += count; count--; held += GD_HELD_BYTES) {
                *symbol++ = (gd_symbol)(GD_HELD_BYTES > 1 ? held[0] | (unsigned)held[1] << 8 : held[0]);
            }
#endif
#if GD_LABELS
        } else if (part == GD_LABEL) {
            uint16_t index = (uint16_t)gd_value(values, &at);
            gd_at label = gd_locate(gd_pick(gd_follow(&at), index));
            gd_append_literal(t, &label);
#endif
        } else {
            int32_t value = gd_value(values, &at);
            gd_append_number(t, value, &at);
        }
    }
}

#if GD_FONTS
/* Reads a style's font and letter spacing. */
GD_HELPER void gd_use_font(gd_text *t, gd_at *style) {
    gd_at at = gd_follow(style);
    t->spacing = gd_read_coord(style);
    t->room = -1;
    gd_read_coords(&at, t->font, GD_FONT_COORDS);
    t->glyph_count = gd_word(&at);
    t->glyphs = at;
}

/* A character's picture, how far it moves the pen, and the room that it takes at the end of a line. */
GD_APART gd_at gd_glyph(gd_canvas *c, const gd_text *t, uint16_t index, gd_coord *step, gd_coord *closing) {
    gd_symbol symbol = t->symbols[index];
    gd_at at = gd_locate(gd_pick(t->glyphs, symbol < t->glyph_count ? symbol : 0));
    *step = gd_read_coord(&at) + t->spacing;
    *closing = gd_read_coord(&at);
#if GD_KERNING
    {
        uint16_t pairs = gd_word(&at);
        GD_TIRE(c, 4 * pairs);
        while (pairs--) {
            gd_symbol next = gd_read_symbol(&at);
            gd_coord dots = gd_read_coord(&at);
            if (index + 1 < t->length && t->symbols[index + 1] == next) *step += dots;
        }
    }
#endif
    (void)c;
    return at;
}

GD_HELPER void gd_start_line(design_gd_cursor *p, uint16_t start) {
    p->start = p->at = p->end = start;
    p->next = 0;
    p->pen = p->width = 0;
    p->writing = false;
}

/* Finds the width of the cursor's line, where it ends, and where the next begins. A room below 0 never wraps. */
GD_APART void gd_line(gd_canvas *c, const gd_text *t) {
    design_gd_cursor *p = &c->cursor;
    for (; p->at < t->length && t->symbols[p->at] != GD_NEWLINE; p->at++) {
        gd_coord step, closing;
        if (GD_STOPS(c)) return;
        GD_STEP(c, GD_STEP_EFFORT);
        gd_glyph(c, t, p->at, &step, &closing);
#if GD_WRAPS
        if (t->symbols[p->at] == GD_SPACE) {
            p->end = p->at;
            p->width_at_space = p->width;
        }
        if (t->room >= 0 && p->at > p->start && p->pen + closing > t->room) {
            if (p->end == p->start) {
                p->end = p->next = p->at;
                return;
            }
            p->next = p->end + 1;
            if (p->next == t->length || t->symbols[p->next] == GD_NEWLINE) p->next++;
            p->width = p->width_at_space;
            return;
        }
#endif
        p->width = p->pen + closing;
        p->pen += step;
    }
    p->end = p->at;
    p->next = p->at + 1;
}

/* Finds the width of the widest line, and the height of all. */
GD_HELPER void gd_measure(gd_canvas *c, const gd_text *t, gd_coord pitch) {
    design_gd_cursor *p = &c->cursor;
    while (!p->measured && !GD_STOPS(c)) {
        gd_line(c, t);
        if (GD_STOPPED(c)) return;
        GD_STEP(c, GD_STEP_EFFORT);
        if (p->width > p->widest) p->widest = p->width;
        p->measured = p->next > t->length;
        p->height += p->measured ? t->font[GD_LINE_HEIGHT] : pitch;
        gd_start_line(p, p->measured ? 0 : p->next);
    }
}

/* An alignment is 0 for the start, 1 for the centre and 2 for the end. */
GD_HELPER gd_coord gd_aligned(gd_coord slack, uint8_t alignment) {
    return alignment == 2 ? slack : alignment ? slack / 2 : 0;
}

GD_APART void gd_write_lines(gd_canvas *c, const gd_text *t, gd_coord left, gd_coord top, gd_coord width, uint8_t across,
                             gd_coord pitch) {
    design_gd_cursor *p = &c->cursor;
    for (; p->start <= t->length && !GD_STOPS(c); p->y += pitch) {
        gd_coord y = top + p->y;
        bool below = y + t->font[GD_INK_TOP] >= c->clip.bottom;
        bool seen = !below && y + t->font[GD_INK_BOTTOM] > c->clip.top;
#if GD_SLICES
        if (below && pitch >= 0) return;
        if (!p->writing)
#endif
        {
#if GD_ALIGNS
            if ((across && seen) || t->room >= 0) {
                gd_line(c, t);
                if (GD_STOPPED(c)) return;
            } else
#else
            across = 0;
#endif
            {
                uint16_t end = p->start;
                while (end < t->length && t->symbols[end] != GD_NEWLINE) end++;
                p->end = end;
                p->next = end + 1;
            }
            p->pen = left + gd_aligned(width - p->width, across);
            p->at = p->start;
            p->writing = true;
        }
        for (; seen && p->at < p->end; p->at++) {
            gd_coord x = p->pen, step, closing;
            gd_at picture;
            if (GD_STOPS(c)) return;
            picture = gd_glyph(c, t, p->at, &step, &closing);
            if (x + t->font[GD_INK_LEFT] < c->clip.right) {
                if (x + t->font[GD_INK_RIGHT] > c->clip.left) gd_picture(c, picture, x, y);
            } else if (t->spacing >= t->font[GD_FORWARD_SPACING]) {
                break;
            }
            if (GD_STOPPED(c)) return;
            GD_SETTLE(c);
            GD_STEP(c, GD_STEP_EFFORT);
            p->pen += step;
        }
        GD_STEP(c, GD_STEP_EFFORT);
        gd_start_line(p, p->next);
    }
}

/* Reads a link to a text, and a style. */
GD_HELPER void gd_take_text(gd_canvas *c, gd_text *t, gd_at *at) {
    gd_fill_text(t, gd_follow(at), c->values);
    gd_use_font(t, at);
    GD_TIRE(c, GD_START_EFFORT + t->length + t->figures * GD_STEP_EFFORT);
}

enum { GD_WRAP_AT, GD_PITCH, GD_BOX_WIDTH, GD_BOX_HEIGHT, GD_ACROSS, GD_DOWN, GD_TEXT_COORDS };

GD_APART void gd_set_text_in_box(gd_canvas *c, gd_at at, gd_coord x, gd_coord y, gd_text *t) {
    gd_coord form[GD_TEXT_COORDS];
    gd_take_text(c, t, &at);
    gd_read_coords(&at, form, GD_TEXT_COORDS);
    t->room = form[GD_WRAP_AT];
#if GD_LOWERS
    if (form[GD_DOWN]) {
        gd_measure(c, t, form[GD_PITCH]);
        y += gd_aligned(form[GD_BOX_HEIGHT] - c->cursor.height, (uint8_t)form[GD_DOWN]);
    }
#endif
    gd_write_lines(c, t, x, y, form[GD_BOX_WIDTH], (uint8_t)form[GD_ACROSS], form[GD_PITCH]);
}

GD_APART void gd_draw_text(gd_canvas *c, gd_at at, gd_coord x, gd_coord y) {
    gd_text t;
#if GD_SLICES
#else
    gd_zero(&c->cursor, sizeof c->cursor);
#endif
    gd_set_text_in_box(c, at, x, y, &t);
}
#endif
