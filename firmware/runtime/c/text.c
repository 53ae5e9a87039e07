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
    while (count--) gd_append(t, gd_read_symbol(at));
}

/* Zeros go between the sign and the digits, spaces before the sign. */
GD_HELPER void gd_append_number(gd_text *t, int32_t value, gd_at *at) {
    uint8_t decimals = gd_byte(at), reversed[10], count = gd_figures(value, reversed, decimals + 1), pad, sign;
    int8_t spare = (int8_t)(gd_byte(at) - count - (decimals != 0));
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
    while ((part = gd_byte(&at)) != GD_TEXT_END) {
        if (part == GD_LITERAL) {
            gd_append_literal(t, &at);
#if GD_TEXT_FIELDS
        } else if (part == GD_HELD) {
            const uint8_t *held = values + gd_word(&at);
            uint8_t count = *held++;
            for (; count--; held += GD_HELD_BYTES) {
                gd_append(t, (gd_symbol)(GD_HELD_BYTES > 1 ? held[0] | (unsigned)held[1] << 8 : held[0]));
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
    t->spacing = gd_small(style);
    t->room = -1;
    gd_smalls(&at, t->font, GD_FONT_SMALLS);
    t->glyph_count = gd_word(&at);
    t->glyphs = at;
}

/* A character's picture, how far it moves the pen, and the room that it takes at the end of a line. */
GD_APART gd_at gd_glyph(const gd_text *t, uint16_t index, gd_coord *step, gd_coord *closing) {
    gd_symbol symbol = t->symbols[index];
    gd_at at = gd_locate(gd_pick(t->glyphs, symbol < t->glyph_count ? symbol : 0));
    *step = gd_small(&at) + t->spacing;
    *closing = gd_small(&at);
#if GD_KERNING
    {
        uint16_t pairs = gd_word(&at);
        while (pairs--) {
            gd_symbol next = gd_read_symbol(&at);
            gd_coord dots = gd_small(&at);
            if (index + 1 < t->length && t->symbols[index + 1] == next) *step += dots;
        }
    }
#endif
    return at;
}

/* The width of the line from start, where it ends, and where the next begins. A room below 0 never wraps. */
GD_APART gd_coord gd_line(const gd_text *t, uint16_t start, uint16_t *end, uint16_t *next) {
    gd_coord pen = 0, width = 0, step, closing;
    uint16_t at;
#if GD_WRAPS
    gd_coord width_at_space = 0;
    uint16_t space = start;
#endif
    for (at = start; at < t->length && t->symbols[at] != GD_NEWLINE; at++) {
        gd_glyph(t, at, &step, &closing);
#if GD_WRAPS
        if (t->symbols[at] == GD_SPACE) {
            space = at;
            width_at_space = width;
        }
        if (t->room >= 0 && at > start && pen + closing > t->room) {
            *end = *next = at;
            if (space == start) return width;
            *end = space;
            *next = space + 1;
            if (*next == t->length || t->symbols[*next] == GD_NEWLINE) ++*next;
            return width_at_space;
        }
#endif
        width = pen + closing;
        pen += step;
    }
    *end = at;
    *next = at + 1;
    return width;
}

/* The width of the widest line, and the height of all. */
GD_HELPER gd_coord gd_measure(const gd_text *t, gd_coord pitch, gd_coord *height) {
    gd_coord widest = 0;
    uint16_t start, end;
    *height = t->font[GD_LINE_HEIGHT] - pitch;
    for (start = 0; start <= t->length; *height += pitch) {
        gd_coord width = gd_line(t, start, &end, &start);
        if (width > widest) widest = width;
    }
    return widest;
}

/* An alignment is 0 for the start, 1 for the centre and 2 for the end. */
GD_HELPER gd_coord gd_aligned(gd_coord slack, uint8_t alignment) {
    return alignment == 2 ? slack : alignment ? slack / 2 : 0;
}

GD_APART void gd_write_lines(const gd_canvas *c, const gd_text *t, gd_coord left, gd_coord y, gd_coord width,
                             uint8_t across, gd_coord pitch) {
    uint16_t start, end, next;
    for (start = 0; start <= t->length; start = next, y += pitch) {
        gd_coord x = left, step, closing;
        if (across || t->room >= 0) {
            x += gd_aligned(width - gd_line(t, start, &end, &next), across);
        } else {
            for (end = start; end < t->length && t->symbols[end] != GD_NEWLINE;) end++;
            next = end + 1;
        }
        if (y + t->font[GD_INK_BOTTOM] <= c->clip.top || y + t->font[GD_INK_TOP] >= c->clip.bottom) continue;
        for (; start < end; start++, x += step) {
            gd_at picture = gd_glyph(t, start, &step, &closing);
            if (x + t->font[GD_INK_RIGHT] > c->clip.left && x + t->font[GD_INK_LEFT] < c->clip.right) gd_picture(c, picture, x, y);
        }
    }
}

enum { GD_WRAP_AT, GD_PITCH, GD_BOX_WIDTH, GD_BOX_HEIGHT, GD_ACROSS, GD_DOWN, GD_TEXT_SMALLS };

GD_APART void gd_set_text_in_box(const gd_canvas *c, gd_at at, gd_coord x, gd_coord y, gd_text *t) {
    gd_coord form[GD_TEXT_SMALLS];
    gd_fill_text(t, gd_follow(&at), c->values);
    gd_use_font(t, &at);
    gd_smalls(&at, form, GD_TEXT_SMALLS);
    t->room = form[GD_WRAP_AT];
#if GD_LOWERS
    if (form[GD_DOWN]) {
        gd_coord height;
        gd_measure(t, form[GD_PITCH], &height);
        y += gd_aligned(form[GD_BOX_HEIGHT] - height, (uint8_t)form[GD_DOWN]);
    }
#endif
    gd_write_lines(c, t, x, y, form[GD_BOX_WIDTH], (uint8_t)form[GD_ACROSS], form[GD_PITCH]);
}

GD_APART void gd_draw_text(const gd_canvas *c, gd_at at, gd_coord x, gd_coord y) {
    gd_text t;
    gd_set_text_in_box(c, at, x, y, &t);
}
#endif
