/* ---- Putting dots on a tile, eight at a time. There is no frame buffer. ---- */

/* The style of a blit that has no stored dots. */
enum { GD_SOLID = 0 };

/* A lit dot of a source erases the tile's, then flips it, as these masks say. */
GD_HELPER void gd_pen(gd_canvas *c, uint8_t erase, uint8_t flip) {
    c->erase = erase;
    c->flip = flip;
}

/* Finds the part of the area that lies within the clip, and says whether there is any. */
GD_NOINLINE bool gd_sees_area(gd_canvas *c) {
    gd_coord start = c->area[GD_PIECE_X], end = start + c->area[GD_PIECE_WIDTH];
    if (start < c->clip.left) start = c->clip.left;
    if (end > c->clip.right) end = c->clip.right;
    if (start >= end) return false;
    c->seen.left = (uint8_t)start;
    c->seen.right = (uint8_t)end;
    start = c->area[GD_PIECE_Y];
    end = start + c->area[GD_PIECE_HEIGHT];
    if (start < c->clip.top) start = c->clip.top;
    if (end > c->clip.bottom) end = c->clip.bottom;
    c->seen.top = (uint8_t)start;
    c->seen.bottom = (uint8_t)end;
    return start < end;
}

GD_HELPER void gd_clip_to_seen(gd_canvas *c) {
    c->clip = c->seen;
}

GD_NOINLINE void gd_mix_even(const gd_canvas *c, uint8_t *dots, uint8_t lit) {
    uint8_t keep = (uint8_t)~(lit & c->erase), flip = lit & c->flip, bands = c->bands;
    uint8_t count = (uint8_t)(c->seen.right - c->seen.left);
    for (; count--; dots += bands) *dots = (*dots & keep) ^ flip;
}

/* Rotates a byte left by multiplying it by a power of two, which on an AVR is quicker than shifting. */
GD_HELPER uint8_t gd_rotated(uint8_t byte, uint8_t factor) {
    uint16_t product = (uint16_t)(byte * factor);
    return (uint8_t)(product | product >> 8);
}

GD_NOINLINE void gd_mix_stored(const gd_canvas *c, uint8_t *dots, gd_at at, uint8_t factor, uint8_t rows) {
    uint8_t erase = rows & c->erase, flip = rows & c->flip, bands = c->bands;
    uint8_t count = (uint8_t)(c->seen.right - c->seen.left);
    for (; count--; dots += bands, at++) {
        uint8_t lit = gd_rotated(GD_READ(at), factor);
        *dots = (uint8_t)((*dots & ~(lit & erase)) ^ (lit & flip));
    }
}

#if GD_PACKED
/* Mixes one packed band into the tile's bands above and below `lower`. */
GD_NOINLINE void gd_mix_packed(gd_canvas *c, uint8_t *lower, gd_at at, uint8_t factor, uint8_t upper_rows, uint8_t lower_rows) {
    uint8_t run[GD_PACKING_RUN], count = (uint8_t)(c->seen.right - c->seen.left);
    uint16_t column = (uint16_t)(c->seen.left - c->area[GD_PIECE_X]);
    for (; count; at += 1u + GD_READ(at)) {
        const uint8_t *byte;
        uint8_t taken;
        if (column >= GD_PACKING_RUN) {
            column -= GD_PACKING_RUN;
            continue;
        }
        taken = (uint8_t)(GD_PACKING_RUN - column);
        if (taken > count) taken = count;
        count = (uint8_t)(count - taken);
        gd_unpack(at + 1, run, (uint8_t)(column + taken));
        GD_USE_EFFORT(c, 2 * column + 3u * taken);
        for (byte = run + column, column = 0; taken--; lower += c->bands) {
            uint8_t both = gd_rotated(*byte++, factor), lit = both & upper_rows;
            if (lit) lower[-1] = (uint8_t)((lower[-1] & ~(lit & c->erase)) ^ (lit & c->flip));
            lit = both & lower_rows;
            if (lit) *lower = (uint8_t)((*lower & ~(lit & c->erase)) ^ (lit & c->flip));
        }
    }
}

GD_NOINLINE gd_at gd_skip_band(gd_at at, gd_coord width) {
    for (; width > 0; width -= GD_PACKING_RUN) at += 1u + GD_READ(at);
    return at;
}
#endif

/* Draws what is seen of the area. Each stored band falls on the end of one of the tile's bands and the start of the next. */
GD_NOINLINE void gd_draw_seen(gd_canvas *c, gd_at at, uint8_t style) {
    uint16_t above = (uint16_t)(c->seen.top - c->area[GD_PIECE_Y]), stride = 1;
    uint8_t rows = (uint8_t)(0xFF >> (above & 7)), end = (uint8_t)(c->seen.top + 8u - (above & 7u));
    uint8_t factor = (uint8_t)(1 << (-end & 7)), upper = (uint8_t)(end & 7 ? factor - 1 : 0xFF);
    uint8_t *lower = c->dots + (uint8_t)(c->seen.left * c->bands) + (end >> 3);
    if (style & GD_PIECE_STYLE_STORED) {
        stride = (uint16_t)c->area[GD_PIECE_WIDTH];
        at += (uint16_t)(c->seen.left - c->area[GD_PIECE_X]);
    }
#if GD_PACKED
    if (style & GD_PIECE_STYLE_PACKED) {
        for (stride = 0; above >= 8; above -= 8) at = gd_skip_band(at, c->area[GD_PIECE_WIDTH]);
    }
#endif
    if (style) at += (above >> 3) * stride;
    for (;; end = (uint8_t)(end + 8), rows = 0xFF, lower++) {
        uint8_t past = end > c->seen.bottom ? (uint8_t)(end - c->seen.bottom) : 0, half;
        rows = gd_rotated((uint8_t)(rows & 0xFF << past), factor);
#if GD_PACKED
        if (style & GD_PIECE_STYLE_PACKED) {
            gd_mix_packed(c, lower, at, factor, rows & upper, rows & (uint8_t)~upper);
            at = gd_skip_band(at, c->area[GD_PIECE_WIDTH]);
        } else
#endif
        for (half = 0; half < 2; half++, upper = (uint8_t)~upper) {
            uint8_t lit = rows & upper;
            if (!lit) continue;
            GD_USE_EFFORT(c, (uint8_t)(c->seen.right - c->seen.left + 7));
            if (style & GD_PIECE_STYLE_STORED) gd_mix_stored(c, lower + half - 1, at, factor, lit);
            else gd_mix_even(c, lower + half - 1, style ? lit & gd_rotated(GD_READ(at), factor) : lit);
        }
        if (end >= c->seen.bottom) return;
        if (style) at += stride;
    }
}

/* Draws the area with stored dots, or all lit. */
GD_HELPER void gd_blit(gd_canvas *c, gd_at at, uint8_t style) {
    GD_USE_EFFORT(c, GD_STEP_EFFORT);
    if (!gd_sees_area(c)) return;
#if GD_SLICES
    if (c->skip) {
        c->skip--;
        return;
    }
    if (GD_STOPS(c)) return;
    c->blits++;
#endif
    gd_draw_seen(c, at, style);
    gd_step(c);
}

GD_NOINLINE void gd_fill_area(gd_canvas *c) {
    gd_blit(c, 0, GD_SOLID);
}

GD_NOINLINE void gd_fill(gd_canvas *c, gd_coord x, gd_coord y, gd_coord width, gd_coord height) {
    c->area[GD_PIECE_X] = x;
    c->area[GD_PIECE_Y] = y;
    c->area[GD_PIECE_WIDTH] = width;
    c->area[GD_PIECE_HEIGHT] = height;
    gd_fill_area(c);
}

/* Draws a picture at the canvas's x and y. */
GD_NOINLINE void gd_picture(gd_canvas *c, gd_at at) {
    uint8_t style;
    while (!GD_STOPPED(c) && (style = GD_READ(at + GD_PIECE_STYLE)) != 0) {
        uint16_t length;
        at = gd_read_coords(at + GD_PIECE_BYTES, c->area, GD_PIECE_COORDS);
        if ((c->area[GD_PIECE_X] += c->x) >= c->clip.right) return;
        c->area[GD_PIECE_Y] += c->y;
        length = (uint16_t)(c->area[GD_PIECE_HEIGHT] + 7) >> 3;
        if (style & GD_PIECE_STYLE_STORED) length = (uint16_t)(length * (uint16_t)c->area[GD_PIECE_WIDTH]);
#if GD_PACKED
        if (style & GD_PIECE_STYLE_PACKED) {
            length = gd_word(at);
            at += 2;
        }
#endif
        gd_blit(c, at, style);
        if (style & GD_PIECE_STYLE_LAST) return;
        at += length;
    }
}
