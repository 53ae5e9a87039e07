/* ---- Ending a text in an ellipsis: the steps of shared/fonts/ellipsis.ts. ---- */

/* What a cursor is doing with its line, until it is writing. */
enum { GD_MEASURING_LINE, GD_CUTTING_END, GD_CUTTING_START, GD_LINE_IS_WHOLE };

/* Reads the next glyph that takes room, without any kerning into the next line. False at the line's end. */
GD_NOINLINE bool gd_next_glyph(gd_canvas *c, gd_text *t) {
    gd_cursor *p = &c->cursor;
#if GD_WRAPS
    while (p->at < p->end && gd_is_zero_width(p, t, 0)) p->at++;
#endif
    if (p->at >= p->end || GD_STOPS(c)) return false;
    gd_step(c);
    gd_glyph(c, t);
#if GD_WRAPS
    if (p->at + 1 == p->end) t->glyph[GD_GLYPH_ADVANCE] -= t->kerning;
#endif
    return true;
}

/* Narrows the cursor's line to what fits beside the ellipsis, and finds its width and where the ellipsis stands. */
GD_HELPER void gd_cut_line(gd_canvas *c, gd_text *t, gd_at at) {
    gd_cursor *p = &c->cursor;
    gd_coord room = t->form[GD_TEXT_WIDTH], width = (int16_t)gd_word(at + GD_SHORTENED_WIDTH);
#if GD_RIGHT_TO_LEFT
    if (p->cutting == GD_CUTTING_START) {
        gd_coord step = (int16_t)gd_word(at + GD_SHORTENED_STEP);
        for (; gd_next_glyph(c, t); p->at++) {
            if (t->symbols[p->at] != GD_SYMBOL_SPACE && step + p->width <= room) break;
            p->width -= t->glyph[GD_GLYPH_ADVANCE];
        }
        if (GD_STOPPED(c)) return;
        p->width = p->at < p->end ? step + p->width : width;
        p->pen = step;
        return;
    }
#endif
    for (; gd_next_glyph(c, t) && (p->pen += t->glyph[GD_GLYPH_ADVANCE]) + width <= room; p->at++) {
        if (t->symbols[p->at] == GD_SYMBOL_SPACE) continue;
        p->kept = (gd_count)(p->at + 1);
        p->ellipsis_x = p->pen;
    }
    if (GD_STOPPED(c)) return;
#if GD_WRAPS
    p->hyphenated = false;
#endif
    p->at = p->start;
    p->end = p->kept;
    p->pen = 0;
    p->width = p->ellipsis_x + width;
}

/* Makes the cursor's line ready for writing, unless the poll must stop. */
GD_HELPER void gd_fit_line(gd_canvas *c, gd_text *t, gd_at at, bool last) {
    gd_cursor *p = &c->cursor;
    gd_coord left;
    if (p->cutting == GD_MEASURING_LINE) {
        gd_measure_line(c, t);
        if (GD_STOPPED(c)) return;
        p->cutting = GD_LINE_IS_WHOLE;
        if (p->width > t->form[GD_TEXT_WIDTH] || (last && p->next <= t->length)) {
            p->cutting = gd_runs_backwards(at + GD_SHORTENED_RIGHT_TO_LEFT, t) ? GD_CUTTING_START : GD_CUTTING_END;
        }
        p->at = p->kept = p->start;
        p->pen = p->ellipsis_x = 0;
    }
    if (p->cutting != GD_LINE_IS_WHOLE) gd_cut_line(c, t, at);
    if (GD_STOPPED(c)) return;
    left = gd_aligned(t->form[GD_TEXT_WIDTH] - p->width, t->form[GD_TEXT_ACROSS]);
    p->pen += left;
    p->ellipsis_x += left;
    p->writing = true;
}

GD_HELPER void gd_draw_shortened(gd_canvas *c, gd_at at) {
    gd_text t;
    gd_cursor *p = &c->cursor;
    gd_coord left = c->x, top = c->y;
    uint16_t lines = gd_word(at + GD_SHORTENED_LINES);
    gd_take_text(c, &t, at + GD_SHORTENED_BYTES + GD_TEXT_LETTERING);
    gd_read_coords(at + GD_SHORTENED_BYTES + GD_TEXT_BYTES, t.form, GD_TEXT_COORDS);
#if GD_LOWERS
    if (t.form[GD_TEXT_DOWN]) {
        gd_coord most = (int16_t)gd_word(at + GD_SHORTENED_HEIGHT);
        gd_measure(c, &t);
        top += gd_aligned(t.form[GD_TEXT_HEIGHT] - (p->height < most ? p->height : most), t.form[GD_TEXT_DOWN]);
    }
#endif
    while (p->start <= t.length && p->line < lines && !GD_STOPS(c)) {
        c->y = top + p->y;
        if (!p->writing) gd_fit_line(c, &t, at, p->line + 1u == lines);
        if (GD_STOPPED(c)) return;
        gd_write_glyphs(c, &t, left);
        if (GD_STOPPED(c)) return;
        p->at = p->end;
        c->x = left + p->ellipsis_x;
        if (p->cutting != GD_LINE_IS_WHOLE) gd_picture(c, gd_follow(at + GD_SHORTENED_ELLIPSIS));
        if (GD_STOPPED(c)) return;
        GD_CHECKPOINT(c);
        gd_step(c);
        gd_start_line(p, p->next);
        p->cutting = GD_MEASURING_LINE;
        p->line++;
        p->y += t.form[GD_TEXT_PITCH];
    }
}
