/* ---- Laying texts out as the editor does. ---- */

/* Loads a text's font and spacing from its record. Wrapping and alignment start switched off. */
GD_NOINLINE void gd_take_text(gd_canvas *c, gd_text *t, gd_at at) {
    gd_at font = gd_follow(at + GD_LETTERING_STYLE + GD_STYLE_FONT);
    t->spacing = (int16_t)gd_word(at + GD_LETTERING_STYLE + GD_STYLE_SPACING);
    t->glyph_count = gd_word(font + GD_FONT_COUNT);
    t->glyphs = gd_read_coords(font + GD_FONT_BYTES, t->font, GD_FONT_COORDS);
    t->form[GD_TEXT_WRAP_AT] = -1;
    t->form[GD_TEXT_ACROSS] = GD_ALIGN_START;
    gd_fill_text(t, gd_follow(at + GD_LETTERING_TEXT), c->values);
    GD_USE_EFFORT(c, GD_START_EFFORT + t->length + t->figures * GD_STEP_EFFORT);
}

/* Reads the glyph at the cursor, with letter spacing and kerning in its advance, and gives its picture. */
GD_NOINLINE gd_at gd_glyph(gd_canvas *c, gd_text *t) {
    gd_symbol symbol = t->symbols[c->cursor.at];
    gd_at at = gd_locate(gd_pick(t->glyphs, symbol < t->glyph_count ? symbol : 0));
    at = gd_read_coords(at, t->glyph, GD_GLYPH_COORDS);
    t->glyph[GD_GLYPH_ADVANCE] += t->spacing;
#if GD_WRAPS
    t->kerning = 0;
#endif
#if GD_KERNING
    {
        uint16_t pairs = gd_word(at), next = (uint16_t)(c->cursor.at + 1);
#if GD_WRAPS
        while (pairs && gd_is_zero_width(&c->cursor, t, (int)(next - c->cursor.at))) next++;
#endif
        GD_USE_EFFORT(c, 4 * pairs);
        for (at += 2; pairs--;) {
            bool kerned = next < t->length && t->symbols[next] == gd_symbol_at(at);
            gd_coord dots;
            at = gd_read_coords(at + sizeof(gd_symbol), &dots, 1);
            if (kerned) t->glyph[GD_GLYPH_ADVANCE] += dots;
#if GD_WRAPS
            if (kerned) t->kerning = dots;
#endif
        }
    }
#endif
    return at;
}

GD_HELPER void gd_start_line(gd_cursor *p, gd_count start) {
    p->start = p->at = p->end = start;
    p->pen = p->width = 0;
    p->writing = false;
#if GD_WRAPS
    p->kerning = p->rank = 0;
    p->hyphenated = false;
#endif
}

/* Finds the width of the cursor's line, where it ends, and where the next begins. */
GD_NOINLINE void gd_measure_line(gd_canvas *c, gd_text *t) {
    gd_cursor *p = &c->cursor;
    for (; p->at < t->length && t->symbols[p->at] != GD_SYMBOL_NEWLINE; p->at++) {
        if (GD_STOPS(c)) return;
        gd_step(c);
        gd_glyph(c, t);
#if GD_WRAPS
        if (gd_wraps(t)) {
            GD_USE_EFFORT(c, GD_STEP_EFFORT);
            if (gd_ends_line(p, t)) return;
            if (gd_is_zero_width(p, t, 0)) continue;
        }
#endif
        p->width = p->pen + t->glyph[GD_GLYPH_CLOSING];
        p->pen += t->glyph[GD_GLYPH_ADVANCE];
    }
    p->end = p->at;
    p->next = (gd_count)(p->at + 1);
#if GD_WRAPS
    p->hyphenated = false;
#endif
}

/* Finds the width of the widest line, and the height of all. */
GD_HELPER void gd_measure(gd_canvas *c, gd_text *t) {
    gd_cursor *p = &c->cursor;
    while (!p->measured && !GD_STOPS(c)) {
        gd_measure_line(c, t);
        if (GD_STOPPED(c)) return;
        gd_step(c);
        if (p->width > p->widest) p->widest = p->width;
        p->measured = p->next > t->length;
        p->height += p->measured ? t->font[GD_FONT_HEIGHT] : t->form[GD_TEXT_PITCH];
        gd_start_line(p, p->measured ? 0 : p->next);
    }
}

GD_HELPER gd_coord gd_aligned(gd_coord slack, gd_coord alignment) {
    return alignment == GD_ALIGN_END ? slack : alignment == GD_ALIGN_CENTRE ? slack / 2 : 0;
}

/* Writes the rest of the cursor's line at the canvas's y. */
GD_HELPER void gd_write_glyphs(gd_canvas *c, gd_text *t, gd_coord left) {
    gd_cursor *p = &c->cursor;
    for (; p->at < p->end && !GD_STOPS(c); p->at++) {
        gd_at picture = gd_glyph(c, t);
#if GD_WRAPS
        if (gd_is_zero_width(p, t, 0)) {
            if (!p->hyphenated || p->at + 1 < p->end) continue;
            p->pen = gd_aligned(t->form[GD_TEXT_WIDTH] - p->width, t->form[GD_TEXT_ACROSS]) + p->width - t->glyph[GD_GLYPH_CLOSING];
        }
#endif
        c->x = left + p->pen;
        if (c->x + t->font[GD_FONT_INK_LEFT] < c->clip.right) {
            if (c->x + t->font[GD_FONT_INK_RIGHT] > c->clip.left) gd_picture(c, picture);
        } else if (t->spacing >= t->font[GD_FONT_FORWARD_SPACING]) {
            break;
        }
        if (GD_STOPPED(c)) break;
        GD_CHECKPOINT(c);
        gd_step(c);
        p->pen += t->glyph[GD_GLYPH_ADVANCE];
    }
}

/* Writes from the canvas's x and y, which it moves. */
GD_NOINLINE void gd_write_lines(gd_canvas *c, gd_text *t) {
    gd_cursor *p = &c->cursor;
    gd_coord left = c->x, top = c->y;
    while (p->start <= t->length && !GD_STOPS(c)) {
        bool below, seen;
        c->y = top + p->y;
        below = c->y + t->font[GD_FONT_INK_TOP] >= c->clip.bottom;
        seen = !below && c->y + t->font[GD_FONT_INK_BOTTOM] > c->clip.top;
#if GD_SLICES
        if (below && t->form[GD_TEXT_PITCH] >= 0) break;
        if (!p->writing)
#endif
        {
#if GD_ALIGNS
            if ((t->form[GD_TEXT_ACROSS] && seen) || t->form[GD_TEXT_WRAP_AT] >= 0) {
                gd_measure_line(c, t);
                if (GD_STOPPED(c)) break;
                p->pen = gd_aligned(t->form[GD_TEXT_WIDTH] - p->width, t->form[GD_TEXT_ACROSS]);
                p->at = p->start;
            } else
#endif
            {
                gd_count end = p->start;
                while (end < t->length && t->symbols[end] != GD_SYMBOL_NEWLINE) end++;
                p->end = end;
                p->next = (gd_count)(end + 1);
            }
            p->writing = true;
        }
        if (seen) gd_write_glyphs(c, t, left);
        if (GD_STOPPED(c)) break;
        gd_step(c);
        gd_start_line(p, p->next);
        p->y += t->form[GD_TEXT_PITCH];
    }
}

GD_NOINLINE void gd_set_text_in_box(gd_canvas *c, gd_text *t, gd_at at) {
    gd_take_text(c, t, at + GD_TEXT_LETTERING);
    gd_read_coords(at + GD_TEXT_BYTES, t->form, GD_TEXT_COORDS);
#if GD_LOWERS
    if (t->form[GD_TEXT_DOWN]) {
        gd_measure(c, t);
        c->y += gd_aligned(t->form[GD_TEXT_HEIGHT] - c->cursor.height, t->form[GD_TEXT_DOWN]);
    }
#endif
    gd_write_lines(c, t);
}

GD_HELPER void gd_draw_text(gd_canvas *c, gd_at at) {
    gd_text t;
#if GD_SLICES
#else
    gd_zero(&c->cursor, sizeof c->cursor);
#endif
    gd_set_text_in_box(c, &t, at);
}
