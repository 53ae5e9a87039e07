/* ---- A single line that scrolls is drawn for every frame, so it has a short cut past measuring, aligning and clipping. ---- */

GD_HELPER bool gd_is_running_line(const uint8_t *position) {
    return position[GD_POSITION_EXTENT + 1] & GD_POSITION_ONE_LINE >> 8;
}

#if GD_KERNING
#else
/* Passes over the glyphs whose pens are not beyond a limit, reading only their advances. */
GD_NOINLINE void gd_skip_glyphs(gd_cursor *p, const gd_text *t, gd_coord limit) {
    gd_coord step = t->spacing + GD_COORD_LEAST, pen = 0;
    const gd_symbol *symbol = t->symbols;
    gd_at glyphs = t->glyphs;
    gd_symbol last = (gd_symbol)(t->glyph_count - 1u);
    gd_count left;
    for (left = t->length; left && pen <= limit; left--) {
        gd_symbol own = *symbol++;
        uint8_t advance = GD_READ(gd_follow(glyphs + (own > last ? 0u : own) * (unsigned)GD_LINK_BYTES));
        if (advance == GD_COORD_ESCAPE) break;
        pen += advance + step;
    }
    p->at = (gd_count)(t->length - left);
    p->pen = pen;
}

/* Draws a glyph at x on a tile of one band. False for one that is not a single stored piece of small sizes. */
GD_NOINLINE bool gd_draw_plain_glyph(gd_canvas *c, gd_at at, gd_coord x) {
    uint8_t style, width, height, rows;
    gd_coord y;
    if (GD_READ(at + GD_GLYPH_CLOSING) == GD_COORD_ESCAPE) return false;
    at += GD_GLYPH_COORDS;
    style = GD_READ(at++);
    if (style != (GD_PIECE_STYLE_STORED | GD_PIECE_STYLE_LAST)) return !style;
    if ((rows = GD_READ(at++)) == GD_COORD_ESCAPE) return false;
    x += rows + GD_COORD_LEAST;
    if ((rows = GD_READ(at++)) == GD_COORD_ESCAPE) return false;
    y = c->y + rows + GD_COORD_LEAST;
    if ((width = GD_READ(at++)) == GD_COORD_ESCAPE || (height = GD_READ(at++)) == GD_COORD_ESCAPE) return false;
    width = (uint8_t)(width + GD_COORD_LEAST);
    height = (uint8_t)(height + GD_COORD_LEAST);
    if (x >= c->clip.right || x + width <= c->clip.left) return true;
    c->seen.left = (uint8_t)(x < c->clip.left ? c->clip.left : x);
    c->seen.right = (uint8_t)(x + width > c->clip.right ? c->clip.right : x + width);
    at += (uint8_t)(c->seen.left - x);
    for (height = (uint8_t)(height + 7) >> 3; height-- && y < 8; y += 8, at += width) {
        uint8_t factor;
        if (y <= -8) continue;
        factor = (uint8_t)(1 << (-y & 7));
        rows = (uint8_t)(y > 0 ? factor - 1 : -factor);
        gd_mix_stored(c, c->dots + c->seen.left, at, factor, rows & c->seen.top);
    }
    return true;
}

/* Takes the cursor as far along its line as plain glyphs go. Meanwhile `seen.top` holds the rows of the clip. */
GD_HELPER void gd_write_plain_glyphs(gd_canvas *c, const gd_text *t) {
    gd_cursor *p = &c->cursor;
    gd_coord limit = c->clip.right - t->font[GD_FONT_INK_LEFT], x;
    gd_count index;
    if (t->spacing < t->font[GD_FONT_FORWARD_SPACING]) return;
    gd_skip_glyphs(p, t, c->clip.left - c->x - t->font[GD_FONT_INK_RIGHT]);
    GD_USE_EFFORT(c, 2 * p->at);
    if (c->bands > 1) return;
    c->seen.top = (uint8_t)(0xFFu >> c->clip.top & 0xFF00u >> c->clip.bottom);
    for (x = c->x + p->pen, index = p->at; index < t->length && x < limit; index++) {
        gd_symbol own = t->symbols[index];
        gd_at glyph = gd_follow(t->glyphs + (own < t->glyph_count ? own : 0u) * (unsigned)GD_LINK_BYTES);
        uint8_t advance = GD_READ(glyph + GD_GLYPH_ADVANCE);
        if (advance == GD_COORD_ESCAPE || !gd_draw_plain_glyph(c, glyph, x)) break;
        x += advance + GD_COORD_LEAST + t->spacing;
    }
    GD_USE_EFFORT(c, (index - p->at) * GD_STEP_EFFORT);
    p->at = x < limit ? index : t->length;
    p->pen = x - c->x;
}
#endif

/* Writes from the canvas's x and y. */
GD_NOINLINE void gd_write_running_line(gd_canvas *c, gd_text *t) {
    if (c->y + t->font[GD_FONT_INK_TOP] >= c->clip.bottom || c->y + t->font[GD_FONT_INK_BOTTOM] <= c->clip.top) return;
#if GD_KERNING
#else
    if (!c->cursor.end) gd_write_plain_glyphs(c, t);
#endif
    c->cursor.end = t->length;
    gd_write_glyphs(c, t, c->x);
}

GD_HELPER void gd_set_running_line(gd_canvas *c, gd_text *t, gd_at at) {
    gd_take_text(c, t, at + GD_TEXT_LETTERING);
    /* The short cut cannot stop halfway, so it waits for the next poll if filling the text in has used this one up. */
    if (!GD_RESUMED(c)) {
        gd_step(c);
        if (GD_STOPS(c)) return;
    }
#if GD_LOWERS
    gd_read_coords(at + GD_TEXT_BYTES, t->form, GD_TEXT_COORDS);
    c->y += gd_aligned(t->form[GD_TEXT_HEIGHT] - t->font[GD_FONT_HEIGHT], t->form[GD_TEXT_DOWN]);
#endif
    gd_write_running_line(c, t);
}
